import type { Change } from '../changes/change.js'
import type { Range } from '../history/range.js'
import type { Config } from '../settings/config-schema.js'

export interface Choice {
  name: string
  why: string
}

/** A default config. Its template is the file of the same name in templates/. */
export interface Profile extends Config {
  /** For a profile that stands for others. */
  choose?(changes: Change[], range: Range, config: Config): Choice
}
