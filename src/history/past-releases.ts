// Which releases a backfill tells of, and the range of each.

import { releaseBefore, resolveBaseline } from './baseline.js'
import type { Range } from './range.js'
import type { Source } from './source.js'
import { compareVersions, isSameVersion, parseVersion, type Version } from './version.js'

const publishedOf = ({ releases, unpublished = [] }: Range): Version[] =>
  releases.filter(({ tag }) => !unpublished.includes(tag))

/** A stable release reaches back to the stable one before it, and so tells of the prereleases between them. */
function withoutCovered(releases: Version[]): Version[] {
  const isStable = ({ prerelease }: Version): boolean => !prerelease
  const [highest, lowest] = [releases.findIndex(isStable), releases.findLastIndex(isStable)]
  return releases.filter(
    (release, index) =>
      (isStable(release) || index < highest || index > lowest) && !isSameVersion(release, releases[index - 1]),
  )
}

/** The family's releases, highest first. Those ends of `range` that the user gave are bounds. */
export async function pastReleases(
  source: Source,
  range: Range,
  given: { from: boolean; to: boolean },
): Promise<Version[]> {
  const all = publishedOf(range)
  const versionAt = async (ref: Range['from']): Promise<Version | undefined> => {
    const named = ref?.kind === 'tag' ? parseVersion(ref.name) : undefined
    if (named || !ref) return named
    const distances = await source.distances(
      all.map(({ tag }) => tag),
      ref.sha,
    )
    return all.find((_, index) => distances[index]?.behind === 0)
  }
  const [highest, start] = await Promise.all([
    given.to ? versionAt(range.to) : all[0],
    given.from ? versionAt(range.from) : undefined,
  ])
  return withoutCovered(all.filter((release) => highest && compareVersions(release, highest) <= 0)).filter(
    (release) => !start || compareVersions(release, start) > 0,
  )
}

/** The range that a run for this release alone would have. `range` is any of the same family. */
export async function rangeOfRelease(
  source: Source,
  range: Range,
  release: Version,
  cumulative = false,
): Promise<Range> {
  const { family, releases, unpublished } = range
  const to = await resolveBaseline(source, release)
  const from = await releaseBefore(source, release, { releases: publishedOf(range), recent: [] }, cumulative, to)
  const why = from ? `${from.name} is the release before ${release.tag} in its tag family.` : 'It is the first release.'
  return { to, from, version: release.tag, family, releases, unpublished, why }
}

/** Ranges that follow one another among the `releases`. What lies between two stretches need not be read. */
export function inStretches(ranges: Range[], releases: Version[]): Range[][] {
  const placeOf = ({ version }: Range): number => releases.findIndex(({ tag }) => tag === version)
  const stretches: Range[][] = []
  for (const [index, range] of ranges.entries()) {
    const higher = ranges[index - 1]
    if (higher && placeOf(range) === placeOf(higher) + 1) stretches.at(-1)?.push(range)
    else stretches.push([range])
  }
  return stretches
}
