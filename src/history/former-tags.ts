// Where a release starts when the tags before it had another form.

import { familiesAmong } from './families.js'
import { previousTagOf, type Range } from './range.js'
import type { Source } from './source.js'
import { compareVersions, familyOf, PREVIEW, parseVersion, type Version } from './version.js'

/** As many as one request measures. */
const MOST_MEASURED = 40
/** These move, so they mark no release. */
const MOVING = /^(?:latest|stable|edge|tip|continuous|v?\d+)$/i

/** The tags that look like releases, most recent first. Where the end is a tag and no version, so may they be. */
function likelyReleases(tags: string[], { version }: Range): string[] {
  const versions = new Set(familiesAmong(tags).flatMap(({ releases }) => releases.map(({ tag }) => tag)))
  const isNamedFreely = version !== undefined && !parseVersion(version)
  return tags.filter((tag) => versions.has(tag) || (isNamedFreely && !MOVING.test(tag)))
}

/** A tag with a name of its own and a lower number than the last is another package's first release. */
function follows(version: Version | undefined, tag: string): boolean {
  const last = parseVersion(tag)
  return !version || !last || !familyOf(version) || compareVersions(version, last) > 0
}

/** For a range whose family has no earlier tag: the nearest release that its end contains. */
export async function lastOfAnyForm(
  source: Source,
  range: Range,
  readPublished: () => Promise<Set<string>>,
): Promise<string | undefined> {
  const { to, version, releases } = range
  const own = new Set([to.name, version, ...releases.map(({ tag }) => tag)])
  const others = (await source.tags('')).filter((tag) => !own.has(tag) && !PREVIEW.test(tag))
  if (others.length === 0) return undefined
  const published = await readPublished()
  const known = others.filter((tag) => published.has(tag))
  const tags = (known.length > 0 ? known : likelyReleases(others, range)).slice(0, MOST_MEASURED)
  const distances = await source.distances(tags, to.sha)
  // A release that is tagged twice does not start at itself.
  const least = to.kind === 'tag' ? 1 : 0
  const earlier = distances
    .flatMap(({ ahead, behind }, index) => (behind === 0 && ahead >= least ? { ahead, tag: tags[index] ?? '' } : []))
    .sort((a, b) => a.ahead - b.ahead)
  const isStable = (tag: string): boolean => !parseVersion(tag)?.prerelease
  const { tag } = earlier.find((each) => !isStable(version ?? '') || isStable(each.tag)) ?? earlier[0] ?? {}
  return tag && follows(parseVersion(version), tag) ? tag : undefined
}

/** The last tag of a form that was used for a while between the range's two versions, and never before or since. */
export function formInBetween(tags: string[], range: Range): string | undefined {
  const [start, end] = [parseVersion(previousTagOf(range)), parseVersion(range.version)]
  const isBetween = (other: Version): boolean =>
    Boolean(start && end && compareVersions(start, other) < 0 && compareVersions(other, end) < 0)
  return familiesAmong(tags).find(({ releases }) =>
    releases.every((release) => familyOf(release) !== range.family && isBetween(release)),
  )?.releases[0]?.tag
}
