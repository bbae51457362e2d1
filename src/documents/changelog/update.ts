// One release's section of a changelog, in its place among the others.

import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { toLineFeeds, wordsOf } from '../../shared/text.js'
import type { Dialect } from '../../text/pieces.js'
import { underlined } from '../../text/rst.js'
import { adopt } from '../merge/adopt.js'
import { type Block, citesChange, refsAmong, toBlocks, toText } from '../merge/blocks.js'
import { carry } from '../merge/carry.js'
import { findRegions, type MarkedRegion, type Meta, type Syntax, splitAtMarkers, wrap } from '../merge/marker.js'
import type { Merged } from '../merge/merge.js'
import { type PresentBlock, readPresent, type SavedNotes } from '../merge/reading.js'
import { citedIn, isChangeRef } from '../merge/refs.js'
import { dialectFor, isUpToDate, type MergeOptions, mergeWith, readRegion, type Update } from '../merge/region.js'
import { insertAt, splice } from '../merge/splice.js'
import { finishedSections, hasTag, relatedSections, type TargetRelease } from './life.js'
import { isSharedDefinition, placeDefinition, withoutUnusedDefinitions } from './links.js'
import { parseChangelog, releaseNamedBy } from './parse.js'
import { asPending, freshPending, retitled, splitOff, withoutScaffolding } from './pending.js'
import { findSections, placeFor, type Section, withRegionsRepaired } from './sections.js'

export interface ChangelogOptions extends MergeOptions, TargetRelease {
  /** The file as it was at the version's tag, and at the start of the range. */
  atTag?: string
  atStart?: string
}

export interface ChangelogUpdate extends Update {
  /** The release's section is final, and was left as it is. */
  isFinal?: boolean
}

/** A section that the release takes text from, and what stays in its place. */
interface TakenSection {
  section: Section
  saved: SavedNotes
  remainder?: string
}

const textIn = (text: string, { start, end }: Section): string => toLineFeeds(text.slice(start, end))

function readSection(text: string, section: Section, next: Block[], dialect: Dialect): SavedNotes {
  if (section.region) return readRegion(section.region, next, dialect)
  const { before, inside, after } = splitAtMarkers(textIn(text, section))
  return { base: [], declined: [], present: toBlocks(before + inside + after, dialect) }
}

/** Of a pending section, a tag has only what had landed by then. */
function takePending(text: string, section: Section, next: Block[], options: ChangelogOptions): TakenSection {
  const { version, isTagged, refs, atTag, atStart, syntax, releases } = options
  const dialect = dialectFor(syntax)
  const whole = readSection(text, section, next, dialect)
  const tagged = atTag && ` ${wordsOf(atTag).join(' ')} `
  const isNewest = releases.every((release) => !version || compareVersions(release, version) <= 0)
  const isLater = (entry: PresentBlock): boolean => {
    if (!isTagged || entry.refs.some((ref) => refs.has(ref))) return false
    if (entry.origin !== undefined) return citesChange(entry)
    const isUncommitted = section.region && entry.refs.length === 0
    return tagged && !isUncommitted ? !tagged.includes(` ${wordsOf(entry.text).join(' ')} `) : !isNewest
  }
  const { own, later } = splitOff(whole, isLater)
  if (later) {
    const rest = asPending(later, dialect)
    const meta = { ...section.region?.meta, from: options.meta.version, version: undefined }
    return {
      section,
      saved: own,
      remainder: section.region ? wrap(toText(rest.present), rest, meta, syntax) : toText(rest.present),
    }
  }
  const isHandWritten = !section.region || !readPresent(whole)[0]?.isOurs
  const previous = atStart === undefined ? undefined : parseChangelog(atStart, dialect)
  return {
    section,
    saved: own,
    remainder: version && freshPending(own.present[0], options.meta.version ?? '', previous, isHandWritten),
  }
}

/** One text from several. The last source gives the frame, and nothing that a person wrote in the others is dropped. */
function mergeSources(sources: TakenSection[], generated: Block[], options: ChangelogOptions): Merged {
  const dialect = dialectFor(options.syntax)
  const cited = citedIn(sources.map(({ saved }) => toText(saved.present)).join('\n'))
  const allSaved = sources.map(({ section, saved }) =>
    section.region ? saved : adopt(saved.present, generated, cited),
  )
  const frame = allSaved.pop() ?? { base: [], declined: [], present: [] }
  const { next, declined } = carry(allSaved, generated, { keepsOrphans: true })
  const isAdopted = !sources.at(-1)?.section.region && allSaved.length > 0
  const carried = new Set(next.flatMap((block) => (block.shown || !isAdopted ? [] : block.hash)))
  const told = isAdopted
    ? adopt(
        frame.present,
        next.filter(({ hash }) => carried.has(hash)),
        citedIn(toText(frame.present)),
      )
    : frame
  const merged = mergeWith(retitled(told, next, options.version, dialect), next, { ...options, declined })
  const kept = new Set(merged.blocks.map(({ hash }) => hash))
  const lost = allSaved
    .flatMap(readPresent)
    .filter((block) => !block.isOurs && block.type !== 'heading' && !kept.has(block.hash))
  const blocks = [...merged.blocks, ...lost.map((block) => ({ ...block, gap: 1 }))]
  const wasPending = sources.some(({ section }) => section.isPending)
  return { ...merged, blocks: options.version && wasPending ? withoutScaffolding(blocks) : blocks }
}

const namesVersion = ([title]: Block[], version: Version | undefined): boolean =>
  title?.type === 'heading' && isSameVersion(releaseNamedBy(title)?.version, version)

/** A final section needs no marker, unless only that says whose it is. */
export function finalText(blocks: Block[], { family, version }: Meta, syntax: Syntax): string {
  if (namesVersion(blocks, parseVersion(version))) return toText(blocks)
  return wrap(toText(blocks), { base: [], declined: [] }, { family, version, state: 'final' }, syntax)
}

function sectionText(merged: Merged, { meta, syntax, version, isTagged }: ChangelogOptions): string {
  if (isTagged && !version?.prerelease) return finalText(merged.blocks, meta, syntax)
  return wrap(toText(merged.blocks), merged, meta, syntax)
}

function replaced(text: string, { start, end }: Section, replacement: string | undefined): string {
  if (replacement) return splice(text, start, end, replacement)
  const rest = text.slice(end).replace(/^(?:[ \t]*(?:\r\n?|\n))+/, '')
  return rest ? text.slice(0, start) + rest : text.slice(0, start).replace(/(\r\n?|\n)\s*$/, '$1')
}

function inserted(text: string, section: string, { version, syntax }: ChangelogOptions): string {
  return insertAt(text, placeFor(version, findSections(text, dialectFor(syntax))), section)
}

function withFinishedSealed(text: string, options: ChangelogOptions): string {
  if (findRegions(text).length === 0) return text
  const dialect = dialectFor(options.syntax)
  return finishedSections(findSections(text, dialect).sections, options).reduceRight(
    (file, section) =>
      replaced(
        file,
        section,
        finalText(toBlocks(section.region?.body ?? '', dialect), section.region?.meta ?? {}, options.syntax),
      ),
    text,
  )
}

function placeSection(text: string, next: Block[], given: ChangelogOptions): ChangelogUpdate {
  const dialect = dialectFor(given.syntax)
  const { own, pending, candidates, covering } = relatedSections(
    findSections(text, dialect).sections,
    given,
    (section) => textIn(text, section),
  )
  const hadMarkers = own && splitAtMarkers(textIn(text, own)).hadMarkers
  if (own && (own.region ? own.region.meta.state === 'final' : hasTag(own.version, given) && !hadMarkers))
    return { text, isFinal: true }

  const elsewhere = covering.flatMap((section) => [
    ...citedIn(textIn(text, section)),
    ...refsAmong(section.region?.base ?? []),
    ...(section.region?.declined ?? []),
  ])
  const meta = { ...given.meta, state: given.isTagged ? 'tagged' : undefined }
  const options = { ...given, meta, told: [...(given.told ?? []), ...elsewhere.filter(isChangeRef)] }
  const whole = (section: Section): TakenSection => ({ section, saved: readSection(text, section, next, dialect) })
  const hasText = ({ saved }: TakenSection): boolean => withoutScaffolding(saved.present).length > 1
  const taken = pending
    .map((section) => takePending(text, section, next, options))
    .filter(
      (source) =>
        source.section.region ||
        hasText(source) ||
        (!own && !(source.remainder && options.isTagged && !source.section.version)),
    )
  const sources = [
    ...candidates.toReversed().map(whole),
    ...taken.toSorted((a, b) => Number(!b.section.region) - Number(!a.section.region)),
    ...(own ? [whole(own)] : []),
  ]
  const merged = mergeSources(sources, next, options)
  const wasAdopted = sources.some(({ section }) => !section.region && splitAtMarkers(textIn(text, section)).hadMarkers)

  const last = sources.at(-1)
  const isAlone = sources.length === 1 && last?.section.region && !last.remainder && !options.isTagged
  if (isAlone && isUpToDate(last.section.region as MarkedRegion, last.saved, merged, options))
    return { ...merged, text }
  const written = sectionText(merged, options)
  const home = last && (last.section === own || !options.version) ? last : undefined
  const cleared = sources
    .toSorted((a, b) => b.section.start - a.section.start)
    .reduce((file, source) => replaced(file, source.section, source === home ? written : source.remainder), text)
  return { ...merged, wasAdopted, text: home ? cleared : inserted(cleared, written, options) }
}

export function orNewChangelog(existing: string | undefined, dialect: Dialect): string {
  return existing?.trim() ? existing : `${dialect === 'rst' ? underlined('Changelog', '=') : '# Changelog'}\n`
}

export function updateChangelog(
  existing: string | undefined,
  notes: Block[],
  options: ChangelogOptions,
): ChangelogUpdate {
  const text = withRegionsRepaired(orNewChangelog(existing, dialectFor(options.syntax)), options.syntax)
  const update = placeSection(
    text,
    notes.filter((block) => !isSharedDefinition(block)),
    options,
  )
  const definitions = update.isFinal ? [] : notes.filter(isSharedDefinition)
  const linked = definitions.reduce(
    (file, block) => placeDefinition(file, block.text, options.meta.version),
    update.text,
  )
  return {
    ...update,
    text: withFinishedSealed(linked === text ? text : withoutUnusedDefinitions(linked, text), options),
  }
}
