// A section is pending, then perhaps a candidate's, and then final. This finds which sections a run has to do with.

import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import type { Dialect } from '../../text/pieces.js'
import { toBlocks } from '../merge/blocks.js'
import { isOfFamily } from '../merge/marker.js'
import { citedIn, isChangeRef } from '../merge/refs.js'
import { hasContent } from './pending.js'
import { findSections, type Section, textIn } from './sections.js'

/** The release that a run writes. */
export interface TargetRelease {
  family: string
  version?: Version
  /** The range ends at the version's tag, so nothing more can join it. */
  isTagged: boolean
  from?: Version
  /** The family's tags, highest first. */
  releases: Version[]
  /** Every change of the range, listed or not. */
  refs: Set<string>
  /** Whether a text tells of the range's work though it cites none of `refs`, for example by an issue. */
  isAboutRange?: (text: string) => boolean
  /** Candidates whose sections have no marker, and were written after their tags. Others shipped as they are, and stay. */
  lateCandidates?: Version[]
}

/** How many tags that were made without a run one run makes up for. */
const MOST_OVERTAKING = 10

const isBelow = (a: Version | undefined, b: Version | undefined): boolean =>
  Boolean(b && (!a || compareVersions(a, b) < 0))

export const hasTag = (version: Version | undefined, { releases }: Pick<TargetRelease, 'releases'>): boolean =>
  releases.some((release) => isSameVersion(release, version))

const isOpen = ({ region }: Section, family: string): boolean =>
  region !== undefined && isOfFamily(region.meta, family) && region.meta.state !== 'final'

const startOf = (section: Section | undefined): Version | undefined => parseVersion(section?.region?.meta.from)

/** A section that was written for a version that has not been tagged. Until it is, it goes on collecting what lands. */
export function preparedVersion(sections: Section[], target: TargetRelease): string | undefined {
  const isPrepared = (section: Section): boolean =>
    isOpen(section, target.family) && isBelow(target.from, section.version) && !hasTag(section.version, target)
  return sections.find(isPrepared)?.region?.meta.version
}

/** The same without a marker: the file's one section since the last tag, unless people already collect for a later one. */
export function preparedWithoutMarker(text: string, dialect: Dialect, target: TargetRelease): string | undefined {
  const { from } = target
  const { sections } = findSections(text, dialect)
  const [section, another] = sections.filter(({ version, isPending }) => !isPending && isBelow(from, version))
  const isCollecting = sections.some((each) => each.isPending && hasContent(toBlocks(textIn(text, each), dialect)))
  if (!from || !section?.version || another || isCollecting || section.region) return undefined
  return hasTag(section.version, target) ? undefined : from.prefix + section.version.bare
}

/** The tags up to the start of the range that have overtaken an open section, oldest first. Each needs its own notes first. */
export function overtakingTags(sections: Section[], { family, from, releases }: TargetRelease): Version[] {
  const hasBeenReleased = ({ version }: Section): boolean =>
    Boolean(version?.prerelease) &&
    releases.some((tag) => !tag.prerelease && isBelow(version, tag) && !isBelow(from, tag))
  const open = sections.filter(
    (section) => isOpen(section, family) && (!section.region?.meta.state || hasBeenReleased(section)),
  )
  const [origin] = open
    .filter((section) => isBelow(startOf(section), from))
    .sort((a, b) => Number(isBelow(startOf(a), startOf(b))) - Number(isBelow(startOf(b), startOf(a))))
  if (!origin || !from) return []
  const isWritten = (version: Version): boolean =>
    sections.some(
      (section) =>
        !section.isPending &&
        isSameVersion(section.version, version) &&
        (section.region?.meta.state || !open.includes(section)),
    )
  // People have gone on by hand since, and the gaps that they left are theirs.
  const isLeftBehind =
    hasTag(origin.version, { releases }) &&
    sections.some((section) => !section.region && !section.isPending && isBelow(origin.version, section.version))
  const tags = releases.filter(
    (tag) =>
      isBelow(startOf(origin), tag) && !isBelow(from, tag) && (!isLeftBehind || isSameVersion(tag, origin.version)),
  )
  return tags
    .filter(
      (tag) => !isWritten(tag) && !(tag.prerelease && tags.some((other) => !other.prerelease && isBelow(tag, other))),
    )
    .reverse()
    .slice(0, MOST_OVERTAKING)
}

export interface RelatedSections {
  /** The version's own section. */
  own?: Section
  /** Pending sections, which the release takes over as far as it has their changes. */
  pending: Section[]
  candidates: Section[]
  /** Other sections within the range. What they tell is not told again. */
  covering: Section[]
}

export function relatedSections(text: string, sections: Section[], target: TargetRelease): RelatedSections {
  const { family, version, from, isTagged, releases, refs } = target
  // Several packages may share a file, and their versions look alike.
  const isAnotherPackage = (section: Section): boolean => {
    if (section.region) return !isOfFamily(section.region.meta, family)
    const cited = family ? [...citedIn(textIn(text, section))].filter(isChangeRef) : []
    return cited.length > 0 && !cited.some((ref) => refs.has(ref)) && !target.isAboutRange?.(textIn(text, section))
  }
  const own = sections.find(
    (section) => !section.isPending && isSameVersion(section.version, version) && !isAnotherPackage(section),
  )
  // A fix for 1.x has no claim on what is pending for 2.x.
  const isOlderLine =
    !family &&
    version &&
    [
      ...releases,
      ...sections.flatMap((section) => (section.isPending || section.region ? [] : (section.version ?? []))),
    ].some((other) => isBelow(version, other) && !other.prerelease)
  const isPending = (section: Section): boolean => {
    if (section.region) {
      const isUnreleased = isOpen(section, family) && !hasTag(section.version, target)
      return isUnreleased && (isTagged ? isBelow(startOf(section), version) : !isOlderLine)
    }
    // Of two pending sections, one that names a higher version is a later release's.
    const isLater =
      version &&
      isBelow(version, section.version) &&
      section.version?.core !== version.core &&
      sections.some((other) => other !== section && other.isPending)
    return section.isPending && !isLater && (isTagged || !isOlderLine)
  }
  const pending = sections.filter((section) => section !== own && isPending(section))
  const firstPlain =
    pending.find((section) => !section.region && isSameVersion(section.version, version)) ??
    pending.find((section) => !section.region)
  // Once the version's heading is finished, a later run would take "Unreleased" above it, so this one does.
  const above = pending.find(
    (section) => !section.region && !section.version && section.start < (firstPlain?.start ?? 0),
  )
  const within = sections.filter(
    (section) =>
      section !== own &&
      !section.isPending &&
      !pending.includes(section) &&
      isBelow(from, section.version) &&
      (!version || isBelow(section.version, version)) &&
      (!section.region || !isAnotherPackage(section)),
  )
  const isLate = (section: Section): boolean =>
    !section.region && Boolean(target.lateCandidates?.some((candidate) => isSameVersion(candidate, section.version)))
  const candidates = within.filter(
    (section) => version && section.version?.prerelease && (isOpen(section, family) || isLate(section)),
  )
  return {
    own,
    pending: pending.filter((section) => section.region || section === firstPlain || section === above),
    candidates,
    covering: from ? within.filter((section) => !candidates.includes(section)) : [],
  }
}

/** Sections before the range that still have their markers, though no run will need them again. */
export const finishedSections = (sections: Section[], target: TargetRelease): Section[] =>
  sections.filter(({ version }, index) => {
    const isPast = hasTag(version, target) && target.from && !isBelow(target.from, version)
    return (
      isOpen(sections[index] as Section, target.family) && isPast && !(version?.prerelease && target.from?.prerelease)
    )
  })
