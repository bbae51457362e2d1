// Which tag a release starts from.

import { tagMatcher } from '../shared/globs.js'
import { unique } from '../shared/lists.js'
import { type ResolvedRef, resolveRef } from './refs.js'
import type { Distance, Source } from './source.js'
import {
  compareVersions,
  familyOf,
  floatsAmong,
  isSerial,
  parseVersion,
  releasesAmong,
  type Version,
} from './version.js'

/** What every tag that matches the pattern starts with. */
export const literalStart = (pattern: string): string => pattern.replace(/[*?[{(!\\].*|@\(.*/, '')

export interface Family {
  /** Highest first. */
  releases: Version[]
  /** The same, most recently tagged first. */
  recent: Version[]
}

/** Serial tags are releases where they are the project's habit. Beside dotted versions, an odd one is a build's. */
function inOwnScheme(recent: Version[], version: Version | undefined): Version[] {
  const serials = recent.filter(isSerial)
  const [latest, before] = recent
  const isPointRelease = (release: Version | undefined): boolean =>
    serials.some(({ numbers }) => numbers[0] === release?.numbers[0])
  const isHabit = version
    ? isSerial(version) || isPointRelease(version)
    : isPointRelease(latest) && (!before || isPointRelease(before))
  return isHabit ? recent : recent.filter((release) => !isSerial(release))
}

export async function readFamily(source: Source, pattern: string | undefined, version?: Version): Promise<Family> {
  const family = version ? familyOf(version) : ''
  const tags = await source.tags(pattern ? literalStart(pattern) : family)
  const matches = pattern && tagMatcher(pattern)
  const members = releasesAmong(tags).filter((release) =>
    matches ? matches(release.tag) : familyOf(release) === family,
  )
  const named = new Map(members.map((release) => [release.tag, release]))
  const recent = inOwnScheme(
    tags.flatMap((tag) => named.get(tag) ?? []),
    version,
  )
  const kept = new Set(recent)
  return { releases: members.filter((release) => kept.has(release)), recent }
}

/** A whole number is a version unless it floats, as `v1` does beside `v1.2.3`. */
export async function versionNamed(source: Source, name: string | undefined): Promise<Version | undefined> {
  const version = parseVersion(name)
  if (version?.numbers.length !== 1) return version
  const others = (await source.tags(familyOf(version))).flatMap((tag) => parseVersion(tag) ?? [])
  return floatsAmong(others)(version) ? undefined : version
}

export const resolveBaseline = (source: Source, { tag }: Version): Promise<ResolvedRef> =>
  resolveRef(source, `refs/tags/${tag}`, 'the previous tag')

/** A patch that was made after the release is not what it followed, and would hide the fixes that both have. */
export async function releaseBefore(
  source: Source,
  version: Version,
  family: Family,
  cumulative: boolean,
  to: ResolvedRef,
): Promise<ResolvedRef | undefined> {
  const best = highestBelow(version, family, cumulative)
  const from = best && (await resolveBaseline(source, best))
  if (!from || to.kind !== 'tag' || Date.parse(from.date) <= Date.parse(to.date)) return from
  // Clocks can be wrong, and an ancestor is earlier whatever they say.
  if ((await source.distances([from.name], to.sha))[0]?.behind === 0) return from
  const releases = family.releases.filter((release) => release !== best)
  return (await releaseBefore(source, version, { ...family, releases }, cumulative, to)) ?? from
}

export function highestBelow(version: Version, { releases }: Family, cumulative: boolean): Version | undefined {
  const lower = releases.filter((release) => compareVersions(release, version) < 0)
  if (version.prerelease && !cumulative) return lower[0]
  return lower.find((release) => !release.prerelease) ?? lower[0]
}

type Measured = Distance & { version: Version }

/** The tag that leaves the fewest commits. It measures a widening window, so that old tags cost nothing. */
export async function nearestTag(
  source: Source,
  family: Family,
  sha: string,
  onDefaultBranch: boolean,
): Promise<Version | undefined> {
  const measured: Measured[] = []
  const tieBreak = (a: Measured, b: Measured): number =>
    (onDefaultBranch ? 0 : Math.sign(a.behind) - Math.sign(b.behind)) || compareVersions(b.version, a.version)
  // Off the default branch's tip, a tag that contains the commit is a later release, not an earlier one.
  const isEarlier = (tag: Measured): boolean => onDefaultBranch || tag.ahead > 0 || tag.behind === 0

  for (let size = 8; ; size *= 4) {
    const window = unique([...family.releases.slice(0, size), ...family.recent.slice(0, 8)])
    const versions = window.filter((version) => !measured.some((tag) => tag.version === version))
    const distances = await source.distances(
      versions.map((version) => version.tag),
      sha,
    )
    measured.push(...versions.map((version, index) => ({ version, ...(distances[index] as Distance) })))
    const ranked = measured.filter(isEarlier).sort((a, b) => a.ahead - b.ahead || tieBreak(a, b))
    const [best, worst] = [ranked[0], ranked.at(-1)]
    const passedTheBest = ranked.some((tag) => tag.behind === 0) || (onDefaultBranch && best?.ahead !== worst?.ahead)
    if (passedTheBest || size >= family.releases.length) return best?.version
  }
}

const HALF_A_YEAR_MS = 183 * 24 * 3600 * 1000

/** The newest tag, if it has a prefix and plain versions were never used, or were given up long before it. */
export async function overlookedTag(source: Source, plain: Version | undefined): Promise<string | undefined> {
  const versions = (await source.tags('')).flatMap((tag) => parseVersion(tag) ?? [])
  const [newest] = versions.filter((version) => !plain || !isSerial(version))
  if (!newest || familyOf(newest) === '') return undefined
  if (!plain) return newest.tag
  const dateOf = async ({ tag }: Version): Promise<number> =>
    Date.parse((await source.commitAt(`refs/tags/${tag}`))?.date ?? '')
  const [latest, last] = await Promise.all([dateOf(newest), dateOf(plain)])
  return latest - last > HALF_A_YEAR_MS ? newest.tag : undefined
}
