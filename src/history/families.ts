// The series of releases that a repository's tags form: one for each package of a monorepo.

import { escapeGlob } from '../shared/globs.js'
import { groupBy, unique } from '../shared/lists.js'
import { familyOf, isSerial, releasesAmong, type Version } from './version.js'

export interface TagFamily {
  /** The prefix without its separator. Empty for plain versions. */
  name: string
  /** A `tag-pattern` for these tags and no others. */
  pattern: string
  /** Most recently tagged first. */
  releases: Version[]
}

/** Fewer tags like `build-7` are somebody's bookmarks. */
const FEWEST_SERIALS = 3

/** `tags` and the result are most recent first. Families of whole numbers count only where there is no other. */
export function familiesAmong(tags: string[]): TagFamily[] {
  const named = new Map(releasesAmong(tags).map((release) => [release.tag, release]))
  const all = [
    ...groupBy(
      tags.flatMap((tag) => named.get(tag) ?? []),
      familyOf,
    ),
  ].map(([family, releases]) => {
    const prefixes = unique(releases.map(({ prefix }) => escapeGlob(prefix)))
    const start = prefixes.length > 1 ? `${escapeGlob(family)}{v,}` : prefixes[0]
    return { name: family.replace(/[-_/@.]+$/, ''), pattern: `${start}[0-9]*`, releases }
  })
  const dotted = all.filter(({ releases }) => !releases.every(isSerial))
  return dotted.length > 0 ? dotted : all.filter(({ name, releases }) => !name || releases.length >= FEWEST_SERIALS)
}
