import type { Config } from '../settings/config-schema.js'

/** A default config. Its template is the file of the same name in templates/. */
export interface Profile extends Config {
  /** The changes decide which profile is used; until they are read, this one's settings apply. */
  standsForOthers?: boolean
  /** Its sections and form come from the project's earlier notes. */
  learnsStyle?: boolean
}
