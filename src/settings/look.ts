// How notes look when a config describes that in another tool's terms. A named style, and any file, keep their own.

import type { UserFile } from './user-files.js'

export interface Replacement {
  pattern: RegExp
  /** What takes a match's place, given the match and then its groups. */
  replace(groups: string[]): string
}

export interface Look {
  template: UserFile
  /** The config's own words. The template reads them as `texts`, so that none is taken for a tag. */
  texts: string[]
  /** Made in the finished notes, in order. */
  replacements: Replacement[]
  namesNewContributors: boolean
}
