// The text that a release takes over: its own section, the pending ones and its candidates', merged with the notes.

import { compareVersions } from '../../history/version.js'
import { wordsOf } from '../../shared/text.js'
import type { Dialect } from '../../text/pieces.js'
import { adopt } from '../merge/adopt.js'
import {
  type Block,
  citesChange,
  type Fingerprint,
  isUncitedBullet,
  keepBlocks,
  refsAmong,
  toBlocks,
  toText,
} from '../merge/blocks.js'
import { carry } from '../merge/carry.js'
import { splitAtMarkers, wrap } from '../merge/marker.js'
import type { Merged } from '../merge/merge.js'
import { type PresentBlock, readPresent, type SavedNotes } from '../merge/reading.js'
import { citedIn } from '../merge/refs.js'
import { dialectFor, type MergeOptions, mergeWith, readRegion } from '../merge/region.js'
import { freshPending, standingBlocks } from './fresh.js'
import type { RelatedSections, TargetRelease } from './life.js'
import { INSERTION_COMMENT, isPendingLine, parseChangelog } from './parse.js'
import {
  asPending,
  hasContent,
  hasEntries,
  isPlaceholder,
  retitled,
  splitOff,
  withoutFrame,
  withoutPendingLine,
  withoutScaffolding,
} from './pending.js'
import { type Section, textIn } from './sections.js'

export interface ChangelogOptions extends MergeOptions, TargetRelease {
  /** The file as it was at the version's tag, and at the start of the range. */
  atTag?: string
  atStart?: string
  /** Git will tell when a version's section was written, so it needs no marker. */
  isTracked?: boolean
  /** The run was given no version, so it is not the day of the release. */
  isOnlyPrepared?: boolean
  /** The version's section has no date, though the releases beside it have. */
  lacksDate?: boolean
  /** The opening words that a person or a model gave the release. */
  summary?: string
}

/** A section that the release takes text from, and what stays in its place. */
export interface TakenSection {
  section: Section
  saved: SavedNotes
  remainder?: string
}

function readSection(text: string, section: Section, next: Block[], options: MergeOptions): SavedNotes {
  const dialect = dialectFor(options.syntax)
  if (section.region) return readRegion(section.region, next, dialect, options.changes)
  const { before, inside, after } = splitAtMarkers(textIn(text, section))
  return { base: [], declined: [], present: toBlocks(before + inside + after, dialect) }
}

/** Which entries of a pending section landed after the release's tag. */
function landedLater(section: Section, options: ChangelogOptions): (entry: PresentBlock) => boolean {
  const { version, isTagged, refs, atTag, releases } = options
  const wordsAtTag = atTag && ` ${wordsOf(atTag).join(' ')} `
  const isNewest = releases.every((release) => !version || compareVersions(release, version) <= 0)
  return (entry) => {
    if (!isTagged || entry.refs.some((ref) => refs.has(ref))) return false
    // We wrote it, for a change outside the range.
    if (entry.origin !== undefined) return citesChange(entry)
    // A person wrote it. The file at the tag tells when, unless the line may never have been committed.
    const isUncommitted = section.region && entry.refs.length === 0
    if (!wordsAtTag || isUncommitted) return !isNewest
    return !wordsAtTag.includes(` ${wordsOf(entry.text).join(' ')} `)
  }
}

/** Of a pending section, a tag has only what had landed by then. */
function takePending(text: string, section: Section, next: Block[], options: ChangelogOptions): TakenSection {
  const { version, from, atStart, syntax } = options
  const dialect = dialectFor(syntax)
  const whole = readSection(text, section, next, options)
  const { own, later } = splitOff(whole, landedLater(section, options))
  if (later) {
    const rest = asPending(later, dialect)
    const meta = { ...section.region?.meta, from: options.meta.version, version: undefined }
    return {
      section,
      saved: own,
      remainder: section.region ? wrap(toText(rest.present), rest, meta, syntax) : toText(rest.present),
    }
  }
  if (!version) return { section, saved: own }
  const isHandWritten = !section.region || !readPresent(whole)[0]?.isOurs
  const previous = atStart === undefined ? undefined : parseChangelog(atStart, dialect)
  const standing = standingBlocks(own.present, previous)
  // The line that waits for the date is replaced along with the title.
  const isReleased = (block: Block): boolean =>
    (block === own.present[1] && block.type === 'text' && isPendingLine(block.text)) ||
    (!standing.includes(block) && !isPlaceholder(block))
  return {
    section,
    saved: { ...own, present: keepBlocks(own.present, isReleased) },
    remainder: freshPending(own.present, { version, from, previous, isHandWritten }),
  }
}

/** A pending section without entries, above the place where a tool inserts releases, only points to the fragments. */
function isNotice(text: string, section: Section, dialect: Dialect): boolean {
  const below =
    text
      .slice(section.end, section.end + 200)
      .trim()
      .split('\n', 1)[0] ?? ''
  const blocks = toBlocks(textIn(text, section), dialect)
  return (
    !section.region &&
    !section.version &&
    INSERTION_COMMENT.test(below) &&
    hasContent(blocks) &&
    !blocks.some(({ type }) => type === 'item')
  )
}

/** In the order of merging: candidates from the oldest, then pending sections, then the release's own. */
export function takeSections(
  text: string,
  { own, pending, candidates }: RelatedSections,
  next: Block[],
  options: ChangelogOptions,
): TakenSection[] {
  const whole = (section: Section): TakenSection => ({ section, saved: readSection(text, section, next, options) })
  const isNeeded = ({ section, saved, remainder }: TakenSection): boolean => {
    if (section.region || hasContent(saved.present)) return true
    // An empty pending section is left alone if the release has another, or if it would only be put back.
    const isPutBack = remainder && options.isTagged && !section.version
    return !own && section === pending.findLast(({ region }) => !region) && !isPutBack
  }
  const taken = pending
    .filter((section) => !isNotice(text, section, dialectFor(options.syntax)))
    .map((section) => takePending(text, section, next, options))
    .filter(isNeeded)
  return [
    ...candidates.toReversed().map(whole),
    ...taken.filter(({ section }) => section.region),
    ...taken.filter(({ section }) => !section.region),
    ...(own ? [whole(own)] : []),
  ]
}

/** The notes come without the changes that people have told of, so an entry that cites nothing is news too. */
function adoptSection(present: Block[], next: Block[]): SavedNotes {
  const cited = citedIn(toText(present))
  const adopted = adopt(present, next, cited)
  const known = new Set([...cited, ...refsAmong(next), ...present.map(({ hash }) => hash)])
  const isNews = (block: Fingerprint): boolean =>
    isUncitedBullet(block) && !known.has(block.hash) && !known.has(block.about ?? '')
  if (!hasContent(present)) return { ...adopted, base: adopted.base.filter(({ type }) => type === 'heading') }
  // Notes without entries only say that there are none.
  if (!hasEntries(next) && !next.some(citesChange)) return { ...adopted, base: next }
  return { ...adopted, base: adopted.base.filter((block) => !isNews(block)) }
}

/** One text from several. The last section gives the frame, and nothing that a person wrote in the others is dropped. */
export function mergeSections(taken: TakenSection[], generated: Block[], options: ChangelogOptions): Merged {
  const dialect = dialectFor(options.syntax)
  const all = taken.map(({ section, saved }) => (section.region ? saved : adoptSection(saved.present, generated)))
  const last = all.pop() ?? { base: [], declined: [], present: [] }
  const others = all.map((saved, index) =>
    taken[index]?.section.region ? withoutPendingLine(saved) : withoutFrame(saved),
  )
  const { next, declined } = carry(others, generated, { keepsOrphans: true })
  // A frame without a marker is adopted again, so that the edits that were carried into the notes are news to it.
  const isAdoptedAgain = !taken.at(-1)?.section.region && others.length > 0
  const unedited = next.filter((block) => !block.shown)
  const frame = isAdoptedAgain ? adoptSection(last.present, unedited) : last
  // A candidate's lines are why their changes count as told, so they must still come along, under their headings.
  const carried = new Set(refsAmong(next.filter((block) => block.shown)))
  const told = [...(options.told ?? [])].filter((ref) => !carried.has(ref))
  const merged = mergeWith(retitled(frame, next, options, dialect), next, { ...options, declined, told })
  const kept = new Set(merged.blocks.map(({ hash }) => hash))
  const lost = others
    .flatMap(readPresent)
    .filter((block) => !block.isOurs && block.type !== 'heading' && !kept.has(block.hash))
  const blocks = [...merged.blocks, ...lost.map((block) => ({ ...block, gap: 1 }))]
  const wasPending = taken.some(({ section }) => section.isPending)
  return { ...merged, blocks: options.version && wasPending ? withoutScaffolding(blocks) : blocks }
}
