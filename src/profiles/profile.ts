import type { Change } from '../changes/change.js'
import type { Config } from '../settings/config-schema.js'
import type { Range } from '../source/range.js'

export interface Choice {
  name: string
  why: string
}

/** A default config. Its template is the file of the same name in templates/. */
export interface Profile extends Config {
  /** For a profile that stands for others. */
  choose?(changes: Change[], range: Range, config: Config): Choice
}
