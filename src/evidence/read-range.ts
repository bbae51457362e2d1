import type { History } from '../history/history.js'
import type { Range } from '../history/range.js'
import type { Config } from '../settings/config-schema.js'

/** A range whose history has been read, and the config that says which parts of the repository count. */
export interface ReadRange {
  range: Range
  history: History
  config: Config
}
