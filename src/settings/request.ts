import type { Range } from '../history/range.js'
import type { Config } from './config-schema.js'
import type { UserFile } from './user-files.js'

export interface Request {
  range: Range
  /** The user's own config, without the profile's. */
  config: Config
  template?: UserFile
  edits?: UserFile
  toCheck?: UserFile
  startList?: UserFile
}
