// A section is pending, then perhaps a candidate's, and then final. This finds which sections a run has to do with.
import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { isOfFamily } from '../merge/marker.js'
import { citedIn, isChangeRef } from '../merge/refs.js'
import type { Slot } from './slots.js'

/** The release that a run writes. */
export interface Occasion {
  family: string
  version?: Version
  /** The range ends at the version's tag, so nothing more can join it. */
  isTagged: boolean
  from?: Version
  /** The family's tags, highest first. */
  releases: Version[]
  /** Every change of the range, listed or not. */
  refs: Set<string>
}

/** How many tags that were made without a run one run makes up for. */
const MOST_OVERTAKING = 10

const isBelow = (a: Version | undefined, b: Version | undefined): boolean =>
  Boolean(b && (!a || compareVersions(a, b) < 0))

export const hasTag = (version: Version | undefined, { releases }: Pick<Occasion, 'releases'>): boolean =>
  releases.some((release) => isSameVersion(release, version))

const isOpen = ({ region }: Slot, family: string): boolean =>
  region !== undefined && isOfFamily(region.meta, family) && region.meta.state !== 'final'

const startOf = (slot: Slot | undefined): Version | undefined => parseVersion(slot?.region?.meta.from)

/** A section that was written for a version that has not been tagged. Until it is, it goes on collecting what lands. */
export function preparedVersion(slots: Slot[], occasion: Occasion): string | undefined {
  const isPrepared = (slot: Slot): boolean =>
    isOpen(slot, occasion.family) && isBelow(occasion.from, slot.version) && !hasTag(slot.version, occasion)
  return slots.find(isPrepared)?.region?.meta.version
}

/** The tags up to the start of the range that have overtaken an open section, oldest first. Each needs its own notes first. */
export function overtakingTags(slots: Slot[], { family, from, releases }: Occasion): Version[] {
  const hasBeenReleased = ({ version }: Slot): boolean =>
    Boolean(version?.prerelease) &&
    releases.some((tag) => !tag.prerelease && isBelow(version, tag) && !isBelow(from, tag))
  const open = slots.filter((slot) => isOpen(slot, family) && (!slot.region?.meta.state || hasBeenReleased(slot)))
  const [origin] = open
    .filter((slot) => isBelow(startOf(slot), from))
    .sort((a, b) => Number(isBelow(startOf(a), startOf(b))) - Number(isBelow(startOf(b), startOf(a))))
  if (!origin || !from) return []
  const isWritten = (version: Version): boolean =>
    slots.some(
      (slot) =>
        !slot.isPending && isSameVersion(slot.version, version) && (slot.region?.meta.state || !open.includes(slot)),
    )
  // People have gone on by hand since, and the gaps that they left are theirs.
  const isLeftBehind =
    hasTag(origin.version, { releases }) &&
    slots.some((slot) => !slot.region && !slot.isPending && isBelow(origin.version, slot.version))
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

export interface Succession {
  /** The version's own section. */
  own?: Slot
  /** Pending sections, which the release takes over as far as it has their changes. */
  pending: Slot[]
  candidates: Slot[]
  /** Other sections within the range. What they tell is not told again. */
  covering: Slot[]
}

export function successionOf(slots: Slot[], occasion: Occasion, textOf: (slot: Slot) => string): Succession {
  const { family, version, from, isTagged, releases, refs } = occasion
  // Several packages may share a file, and their versions look alike.
  const isAnotherPackage = (slot: Slot): boolean => {
    if (slot.region) return !isOfFamily(slot.region.meta, family)
    const cited = family ? [...citedIn(textOf(slot))].filter(isChangeRef) : []
    return cited.length > 0 && !cited.some((ref) => refs.has(ref))
  }
  const own = slots.find((slot) => !slot.isPending && isSameVersion(slot.version, version) && !isAnotherPackage(slot))
  const isOlderLine =
    !family &&
    version &&
    [...releases, ...slots.flatMap((slot) => (slot.isPending || slot.region ? [] : (slot.version ?? [])))].some(
      (other) => isBelow(version, other) && !other.prerelease,
    )
  const isPending = (slot: Slot): boolean => {
    if (slot.region) {
      const isUnreleased = isOpen(slot, family) && !hasTag(slot.version, occasion)
      return isUnreleased && (isTagged ? isBelow(startOf(slot), version) : !isOlderLine)
    }
    const isLater =
      version &&
      isBelow(version, slot.version) &&
      slot.version?.core !== version.core &&
      slots.some((other) => other !== slot && other.isPending)
    return slot.isPending && !isLater && (isTagged || !isOlderLine)
  }
  const pending = slots.filter((slot) => slot !== own && isPending(slot))
  const firstPlain =
    pending.find((slot) => !slot.region && isSameVersion(slot.version, version)) ?? pending.find((slot) => !slot.region)
  const within = slots.filter(
    (slot) =>
      slot !== own &&
      !slot.isPending &&
      !pending.includes(slot) &&
      isBelow(from, slot.version) &&
      (!version || isBelow(slot.version, version)) &&
      (!slot.region || !isAnotherPackage(slot)),
  )
  const candidates = within.filter((slot) => version && slot.version?.prerelease && isOpen(slot, family))
  return {
    own,
    pending: pending.filter((slot) => slot.region || slot === firstPlain),
    candidates,
    covering: from ? within.filter((slot) => !candidates.includes(slot)) : [],
  }
}

/** Sections before the range that still have their markers, though no run will need them again. */
export const finishedSlots = (slots: Slot[], occasion: Occasion): Slot[] =>
  slots.filter(({ version }, index) => {
    const isPast = hasTag(version, occasion) && occasion.from && !isBelow(occasion.from, version)
    return (
      isOpen(slots[index] as Slot, occasion.family) && isPast && !(version?.prerelease && occasion.from?.prerelease)
    )
  })
