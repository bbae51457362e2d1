// One section of a changelog, in its place among the others.
import type { Range } from '../../history/range.js'
import { compareVersions, familyOf, parseVersion, type Version } from '../../history/version.js'
import { type Block, toText } from '../merge/blocks.js'
import { findRegions, isOfFamily, type Meta, type Region, wrap } from '../merge/marker.js'
import {
  adoptPart,
  blocksOf,
  insertAt,
  newRegion,
  type Stamp,
  splice,
  type Update,
  updateRegion,
} from '../merge/region.js'
import { isDefinition, placeDefinition } from './links.js'
import { endOf, footerStart, isUnreleased, linesOf, releaseHeadings, startOf } from './outline.js'

type Known = Pick<Range, 'from' | 'releases'>

interface Section {
  start: number
  /** Undefined for Unreleased. */
  version?: Version
  region?: Region
}

/** Unreleased counts as the highest. */
const compare = (a: Version | undefined, b: Version | undefined): number =>
  a && b ? compareVersions(a, b) : Number(Boolean(b)) - Number(Boolean(a))

const ofFamily = (text: string, { family }: Meta): Region[] =>
  findRegions(text).filter(({ meta }) => isOfFamily(meta, family))

/** Some styles have no version in their headings, so a region speaks for itself. */
function sectionsOf(text: string): Section[] {
  const lines = linesOf(text)
  const [headings, regions] = [releaseHeadings(lines), findRegions(text)]
  const isIn = (region: Region, offset: number): boolean => region.start <= offset && offset < region.end
  return [
    ...regions.map((region) => ({
      region,
      start: region.start,
      version:
        parseVersion(region.meta.version) ??
        headings.find((heading) => heading.version && isIn(region, heading.start))?.version,
    })),
    ...headings
      .filter(({ start }) => !regions.some((region) => isIn(region, start)))
      .map((heading) => ({ start: startOf(heading, lines), version: heading.version })),
  ].sort((a, b) => a.start - b.start)
}

/** A section that was written for this same range under a version that has not been tagged. */
export function preparedRegion(text: string, meta: Meta, { releases }: Known): Region | undefined {
  const isPending = (version: Version | undefined): boolean =>
    version !== undefined && !releases.some((release) => compareVersions(release, version) === 0)
  return ofFamily(text, meta).find(
    (region) => region.meta.from === meta.from && isPending(parseVersion(region.meta.version)),
  )
}

/** An Unreleased section that a release has overtaken is that release's now. The next run must not take it back. */
function sealOvertaken(text: string, { meta, syntax }: Stamp, { from }: Known): string {
  const release = from?.kind === 'tag' ? parseVersion(from.name) : undefined
  const region = ofFamily(text, meta).find((each) => !each.meta.version)
  if (!from || !release || !region || compare(parseVersion(region.meta.from) ?? parseVersion('0.0'), release) >= 0)
    return text
  const sections = sectionsOf(text)
  const named = sections.find((section) => section.start === region.start)?.version
  if (!named && sections.some((section) => compare(section.version, release) === 0)) return text
  const rename = (block: Block): Block =>
    !named && block.type === 'heading' && isUnreleased(block.text)
      ? { ...block, text: `${'#'.repeat(block.level)} ${release.bare} - ${from.date.slice(0, 10)}` }
      : block
  const version = named && compare(named, release) !== 0 ? named.tag : from.name
  return splice(
    text,
    region.start,
    region.end,
    wrap(toText(blocksOf(region.body).map(rename)), region.base, { ...region.meta, version }, syntax),
  )
}

function ownRegion(text: string, { meta }: Stamp, sections: Section[], known: Known): Region | undefined {
  const [family, version] = [ofFamily(text, meta), parseVersion(meta.version)]
  const isOurs = (region: Region): boolean =>
    version ? compare(version, parseVersion(region.meta.version)) === 0 : region.meta.version === meta.version
  // Unreleased becomes the version, unless that is a fix on an older line.
  const isNewest =
    Boolean(meta.family) || sections.every((section) => !section.version || compare(section.version, version) <= 0)
  return (
    family.find(isOurs) ??
    (isNewest ? family.find((region) => !region.meta.version) : undefined) ??
    preparedRegion(text, meta, known)
  )
}

function placeSection(text: string, next: Block[], stamp: Stamp, known: Known): Update {
  const sections = sectionsOf(text)
  const region = ownRegion(text, stamp, sections, known)
  if (region) return updateRegion(text, region, next, stamp)

  const version = parseVersion(stamp.meta.version)
  const versions = sections.flatMap((section) => section.version ?? [])
  const direction =
    versions.length > 1 && versions.every((each, index) => index === 0 || compare(versions[index - 1], each) < 0)
      ? -1
      : 1
  const index = sections.findIndex((section) => compare(section.version, version) * direction <= 0)
  const [section, lines] = [sections[index], linesOf(text)]
  const startAt = (at: number): number => sections[at]?.start ?? footerStart(lines, text.length)
  const isNamed = !stamp.meta.version || (version && (!familyOf(version) || sections.every((each) => !each.region)))
  if (section && !section.region && isNamed && compare(section.version, version) === 0) {
    return adoptPart(text, section.start, endOf(section.start, startAt(index + 1), lines), next, stamp)
  }
  return { text: insertAt(text, startAt(index), newRegion(next, stamp)) }
}

/** Shifts the headings, so that the new release is neither inside its neighbours nor around them. */
function atLevelOf(text: string, blocks: Block[]): Block[] {
  const [first] = blocks
  const level = releaseHeadings(linesOf(text)).findLast((heading) => heading.version)?.level
  if (!level || first?.level !== 2) return blocks
  const shifted = (block: Block): string => block.text.replace(/^#+/, '#'.repeat(Math.min(6, block.level + level - 2)))
  return blocksOf(
    toText(blocks.map((block) => (block.type === 'heading' ? { ...block, text: shifted(block) } : block))),
  )
}

export function updateChangelog(existing: string | undefined, notes: string, stamp: Stamp, known: Known): Update {
  const text = sealOvertaken(existing?.trim() ? existing : '# Changelog\n', stamp, known)
  const blocks = blocksOf(notes)
  const update = placeSection(
    text,
    atLevelOf(
      text,
      blocks.filter((block) => !isDefinition(block)),
    ),
    stamp,
    known,
  )
  return {
    ...update,
    text: blocks
      .filter(isDefinition)
      .reduce((file, block) => placeDefinition(file, block.text, stamp.meta.version), update.text),
  }
}
