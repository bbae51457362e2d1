// A changelog as a row of sections that a run can replace, with or without markers.

import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { toLineFeeds } from '../../shared/text.js'
import type { Dialect } from '../../text/pieces.js'
import { isDirective } from '../../text/scan.js'
import { type Block, toText } from '../merge/blocks.js'
import { findRegions, type MarkedRegion, type Syntax, wrap } from '../merge/marker.js'
import { type PresentBlock, readPresent } from '../merge/reading.js'
import { dialectFor, readRegion } from '../merge/region.js'
import { splice } from '../merge/splice.js'
import { isPendingLine, parseChangelog, type ReleaseName, releaseNamedBy } from './parse.js'

export interface Section extends ReleaseName {
  /** Offsets. */
  start: number
  end: number
  region?: MarkedRegion
}

export interface Outline {
  sections: Section[]
  /** The offset at which a section goes that is older than all. */
  footer: number
}

function headedSections(text: string, dialect: Dialect): Outline {
  const { sections: parsed, lines, footer } = parseChangelog(text, dialect)
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)]
  return {
    sections: parsed.map(({ version, isPending, start, end }) => ({
      version,
      isPending,
      start: starts[start] ?? 0,
      end: (starts[end - 1] ?? 0) + (lines[end - 1]?.length ?? 0),
    })),
    footer: starts[footer] ?? text.length,
  }
}

/** Some styles have no version in their headings, so a region speaks for itself. */
export function findSections(text: string, dialect: Dialect): Outline {
  const { sections, footer } = headedSections(text, dialect)
  const regions = findRegions(text)
  const marked = regions.map((region) => ({
    region,
    start: region.start,
    end: region.end,
    version: parseVersion(region.meta.version),
    isPending: !region.meta.version,
  }))
  const plain = sections.flatMap((section) => {
    const first = regions.find(({ start, end }) => end > section.start && start < section.end)
    // Its heading is the region's, or a directive above the marker leads to that.
    if (
      first &&
      !text
        .slice(section.start, Math.max(section.start, first.start))
        .split('\n')
        .some((line) => line.trim() && !isDirective(line.trim()))
    )
      return []
    return { ...section, end: first ? text.slice(0, first.start).trimEnd().length : section.end }
  })
  return {
    sections: [...marked, ...plain].sort((a, b) => a.start - b.start),
    footer: Math.max(footer, regions.at(-1)?.end ?? 0),
  }
}

export function isOldestFirst({ sections }: Outline): boolean {
  const versions = sections.flatMap((section) => section.version ?? [])
  return (
    versions.length > 1 &&
    versions.every((each, index) => index === 0 || compareVersions(versions[index - 1] as Version, each) < 0)
  )
}

/** The offset at which a new section goes. Without a version, it is a pending one. */
export function placeFor(version: Version | undefined, outline: Outline): number {
  const isRising = isOldestFirst(outline)
  const follows = (section: Section): boolean => {
    if (isRising)
      return Boolean(version) && (!section.version || compareVersions(section.version, version as Version) > 0)
    return !version || (section.version ? compareVersions(section.version, version) <= 0 : !section.isPending)
  }
  return outline.sections.find(follows)?.start ?? outline.footer
}

/** The region as its headings now describe it. */
function repaired(region: MarkedRegion, syntax: Syntax): string | undefined {
  const dialect = dialectFor(syntax)
  const saved = readRegion(region, [], dialect)
  const blocks = readPresent(saved)
  const titleLevel = blocks.find(({ type }) => type === 'heading')?.level ?? 0
  const titles = [...blocks.keys()].filter(
    (index) => blocks[index]?.level === titleLevel && releaseNamedBy(blocks[index] as Block),
  )
  if (titles.every((index) => blocks[index]?.isOurs)) return undefined
  const parts = titles.map((start, at) => blocks.slice(at ? start : 0, titles[at + 1]))
  const entries = (part: PresentBlock[]): number =>
    part.filter(({ type, origin }) => type === 'item' && origin !== undefined).length
  const own = parts.reduce((best, part) => (entries(part) > entries(best) ? part : best))
  const index = parts.indexOf(own)
  const titled = releaseNamedBy(blocks[titles[index] ?? 0] as Block)
  const name: ReleaseName | undefined = isPendingLine(blocks[(titles[index] ?? 0) + 1]?.text ?? '')
    ? { isPending: true }
    : titled
  const [named, inMarker] = [name?.isPending ? undefined : name?.version, parseVersion(region.meta.version)]
  const isRenamed = named
    ? !isSameVersion(named, inMarker) && named.core !== inMarker?.core
    : name?.isPending && inMarker
  if (parts.length === 1 && !isRenamed) return undefined
  const prefix = (inMarker ?? parseVersion(region.meta.from))?.prefix ?? region.meta.family ?? ''
  const meta = isRenamed ? { ...region.meta, version: named && prefix + named.bare, state: undefined } : region.meta
  return parts.map((part) => (part === own ? wrap(toText(part), saved, meta, syntax) : toText(part))).join('\n\n')
}

/** People release by hand too: they rename the heading, and put a new Unreleased above it, all between the markers. */
export function withRegionsRepaired(text: string, syntax: Syntax): string {
  return findRegions(text).reduceRight((file, region) => {
    const replacement = region.meta.state ? undefined : repaired(region, syntax)
    return replacement ? splice(file, region.start, region.end, replacement) : file
  }, text)
}

export const textIn = (text: string, { start, end }: Section): string => toLineFeeds(text.slice(start, end))
