import type { Facts } from '../facts/facts.js'
import type { Release } from '../notes/release.js'
import type { Dialect } from '../text/pieces.js'
import type { Flavor } from './escape.js'
import type { Writer } from './writer.js'

/** What is at hand while a change is turned into template values. */
export interface Scene {
  release: Release
  /** Undefined for another repository's release. */
  facts?: Facts
  write: Writer
  flavor: Flavor
  /** The markup of the place that the notes go to. */
  dialect: Dialect
  /** The words that the template uses. */
  names: Set<string>
  /** Set when the change is another repository's, in a roll-up. */
  component?: string
}
