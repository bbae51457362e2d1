// One release's section of a changelog, in its place among the others.

import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { toLineFeeds, wordsOf } from '../../shared/text.js'
import type { Dialect } from '../../text/pieces.js'
import { underlined } from '../../text/rst.js'
import { adopt } from '../merge/adopt.js'
import { type Block, citesChange, refsAmong, toBlocks, toText } from '../merge/blocks.js'
import { carry } from '../merge/carry.js'
import { findRegions, type Meta, type Region, type Syntax, splitAtRemains, wrap } from '../merge/marker.js'
import type { Merged } from '../merge/merge.js'
import { type ReadBlock, readPresent, type Standing } from '../merge/reading.js'
import { citedIn, isChangeRef } from '../merge/refs.js'
import { dialectFor, isUpToDate, mergeWith, type Stamp, standingOf, type Update } from '../merge/region.js'
import { insertAt, splice } from '../merge/splice.js'
import { finishedSlots, hasTag, type Occasion, successionOf } from './life.js'
import { isSharedDefinition, placeDefinition, withoutUnusedDefinitions } from './links.js'
import { parseChangelog, releaseNamedBy } from './parse.js'
import { asPending, freshPending, retitled, splitOff, withoutScaffolding } from './pending.js'
import { placeFor, type Slot, slotsOf, withRegionsRepaired } from './slots.js'

export interface ChangelogStamp extends Stamp, Occasion {
  /** The file as it was at the version's tag, and at the start of the range. */
  atTag?: string
  atStart?: string
}

export interface ChangelogUpdate extends Update {
  /** The release's section is final, and was left as it is. */
  isFinal?: boolean
}

/** A section that the release takes text from, and what stays in its place. */
interface Source {
  slot: Slot
  standing: Standing
  remainder?: string
}

const textIn = (text: string, { start, end }: Slot): string => toLineFeeds(text.slice(start, end))

function standingIn(text: string, slot: Slot, next: Block[], dialect: Dialect): Standing {
  if (slot.region) return standingOf(slot.region, next, dialect)
  const { before, inside, after } = splitAtRemains(textIn(text, slot))
  return { base: [], declined: [], present: toBlocks(before + inside + after, dialect) }
}

/** Of a pending section, a tag has only what had landed by then. */
function takePending(text: string, slot: Slot, next: Block[], stamp: ChangelogStamp): Source {
  const { version, isTagged, refs, atTag, atStart, syntax, releases } = stamp
  const dialect = dialectFor(syntax)
  const whole = standingIn(text, slot, next, dialect)
  const tagged = atTag && ` ${wordsOf(atTag).join(' ')} `
  const isNewest = releases.every((release) => !version || compareVersions(release, version) <= 0)
  const isLater = (entry: ReadBlock): boolean => {
    if (!isTagged || entry.refs.some((ref) => refs.has(ref))) return false
    if (entry.origin !== undefined) return citesChange(entry)
    const isUncommitted = slot.region && entry.refs.length === 0
    return tagged && !isUncommitted ? !tagged.includes(` ${wordsOf(entry.text).join(' ')} `) : !isNewest
  }
  const { own, later } = splitOff(whole, isLater)
  if (later) {
    const rest = asPending(later, dialect)
    const meta = { ...slot.region?.meta, from: stamp.meta.version, version: undefined }
    return {
      slot,
      standing: own,
      remainder: slot.region ? wrap(toText(rest.present), rest, meta, syntax) : toText(rest.present),
    }
  }
  const isHandWritten = !slot.region || !readPresent(whole)[0]?.isOurs
  const previous = atStart === undefined ? undefined : parseChangelog(atStart, dialect)
  return {
    slot,
    standing: own,
    remainder: version && freshPending(own.present[0], stamp.meta.version ?? '', previous, isHandWritten),
  }
}

/** One text from several. The last source gives the frame, and nothing that a person wrote in the others is dropped. */
function mergeSources(sources: Source[], generated: Block[], stamp: ChangelogStamp): Merged {
  const dialect = dialectFor(stamp.syntax)
  const cited = citedIn(sources.map(({ standing }) => toText(standing.present)).join('\n'))
  const standings = sources.map(({ slot, standing }) =>
    slot.region ? standing : adopt(standing.present, generated, cited),
  )
  const frame = standings.pop() ?? { base: [], declined: [], present: [] }
  const { next, declined } = carry(standings, generated, { keepsOrphans: true })
  const isAdopted = !sources.at(-1)?.slot.region && standings.length > 0
  const carried = new Set(next.flatMap((block) => (block.shown || !isAdopted ? [] : block.hash)))
  const told = isAdopted
    ? adopt(
        frame.present,
        next.filter(({ hash }) => carried.has(hash)),
        citedIn(toText(frame.present)),
      )
    : frame
  const merged = mergeWith(retitled(told, next, stamp.version, dialect), next, { ...stamp, declined })
  const kept = new Set(merged.blocks.map(({ hash }) => hash))
  const lost = standings
    .flatMap(readPresent)
    .filter((block) => !block.isOurs && block.type !== 'heading' && !kept.has(block.hash))
  const blocks = [...merged.blocks, ...lost.map((block) => ({ ...block, gap: 1 }))]
  const wasPending = sources.some(({ slot }) => slot.isPending)
  return { ...merged, blocks: stamp.version && wasPending ? withoutScaffolding(blocks) : blocks }
}

const namesVersion = ([title]: Block[], version: Version | undefined): boolean =>
  title?.type === 'heading' && isSameVersion(releaseNamedBy(title)?.version, version)

/** A final section needs no marker, unless only that says whose it is. */
export function finalText(blocks: Block[], { family, version }: Meta, syntax: Syntax): string {
  if (namesVersion(blocks, parseVersion(version))) return toText(blocks)
  return wrap(toText(blocks), { base: [], declined: [] }, { family, version, state: 'final' }, syntax)
}

function sectionText(merged: Merged, { meta, syntax, version, isTagged }: ChangelogStamp): string {
  if (isTagged && !version?.prerelease) return finalText(merged.blocks, meta, syntax)
  return wrap(toText(merged.blocks), merged, meta, syntax)
}

function replaced(text: string, { start, end }: Slot, replacement: string | undefined): string {
  if (replacement) return splice(text, start, end, replacement)
  const rest = text.slice(end).replace(/^(?:[ \t]*(?:\r\n?|\n))+/, '')
  return rest ? text.slice(0, start) + rest : text.slice(0, start).replace(/(\r\n?|\n)\s*$/, '$1')
}

function inserted(text: string, section: string, { version, syntax }: ChangelogStamp): string {
  return insertAt(text, placeFor(version, slotsOf(text, dialectFor(syntax))), section)
}

function withFinishedSealed(text: string, stamp: ChangelogStamp): string {
  if (findRegions(text).length === 0) return text
  const dialect = dialectFor(stamp.syntax)
  return finishedSlots(slotsOf(text, dialect).slots, stamp).reduceRight(
    (file, slot) =>
      replaced(
        file,
        slot,
        finalText(toBlocks(slot.region?.body ?? '', dialect), slot.region?.meta ?? {}, stamp.syntax),
      ),
    text,
  )
}

function placeSection(text: string, next: Block[], given: ChangelogStamp): ChangelogUpdate {
  const dialect = dialectFor(given.syntax)
  const { own, pending, candidates, covering } = successionOf(slotsOf(text, dialect).slots, given, (slot) =>
    textIn(text, slot),
  )
  const hadMarkers = own && splitAtRemains(textIn(text, own)).hadMarkers
  if (own && (own.region ? own.region.meta.state === 'final' : hasTag(own.version, given) && !hadMarkers))
    return { text, isFinal: true }

  const elsewhere = covering.flatMap((slot) => [
    ...citedIn(textIn(text, slot)),
    ...refsAmong(slot.region?.base ?? []),
    ...(slot.region?.declined ?? []),
  ])
  const meta = { ...given.meta, state: given.isTagged ? 'tagged' : undefined }
  const stamp = { ...given, meta, told: [...(given.told ?? []), ...elsewhere.filter(isChangeRef)] }
  const whole = (slot: Slot): Source => ({ slot, standing: standingIn(text, slot, next, dialect) })
  const hasText = ({ standing }: Source): boolean => withoutScaffolding(standing.present).length > 1
  const taken = pending
    .map((slot) => takePending(text, slot, next, stamp))
    .filter(
      (source) =>
        source.slot.region ||
        hasText(source) ||
        (!own && !(source.remainder && stamp.isTagged && !source.slot.version)),
    )
  const sources = [
    ...candidates.toReversed().map(whole),
    ...taken.toSorted((a, b) => Number(!b.slot.region) - Number(!a.slot.region)),
    ...(own ? [whole(own)] : []),
  ]
  const merged = mergeSources(sources, next, stamp)
  const wasAdopted = sources.some(({ slot }) => !slot.region && splitAtRemains(textIn(text, slot)).hadMarkers)

  const last = sources.at(-1)
  const isAlone = sources.length === 1 && last?.slot.region && !last.remainder && !stamp.isTagged
  if (isAlone && isUpToDate(last.slot.region as Region, last.standing, merged, stamp)) return { ...merged, text }
  const section = sectionText(merged, stamp)
  const home = last && (last.slot === own || !stamp.version) ? last : undefined
  const cleared = sources
    .toSorted((a, b) => b.slot.start - a.slot.start)
    .reduce((file, source) => replaced(file, source.slot, source === home ? section : source.remainder), text)
  return { ...merged, wasAdopted, text: home ? cleared : inserted(cleared, section, stamp) }
}

export function orNewChangelog(existing: string | undefined, dialect: Dialect): string {
  return existing?.trim() ? existing : `${dialect === 'rst' ? underlined('Changelog', '=') : '# Changelog'}\n`
}

export function updateChangelog(existing: string | undefined, notes: Block[], stamp: ChangelogStamp): ChangelogUpdate {
  const text = withRegionsRepaired(orNewChangelog(existing, dialectFor(stamp.syntax)), stamp.syntax)
  const update = placeSection(
    text,
    notes.filter((block) => !isSharedDefinition(block)),
    stamp,
  )
  const definitions = update.isFinal ? [] : notes.filter(isSharedDefinition)
  const linked = definitions.reduce((file, block) => placeDefinition(file, block.text, stamp.meta.version), update.text)
  return { ...update, text: withFinishedSealed(linked === text ? text : withoutUnusedDefinitions(linked, text), stamp) }
}
