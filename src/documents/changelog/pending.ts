// What becomes of a pending section's text when a version takes it over.

import { isSameVersion, type Version } from '../../history/version.js'
import { wordsOf } from '../../shared/text.js'
import { dateIn, withoutDates } from '../../text/dates.js'
import type { Dialect } from '../../text/pieces.js'
import { underlined } from '../../text/rst.js'
import {
  type Block,
  citesChange,
  isTopic,
  isUncitedBullet,
  keepBlocks,
  toBlocks,
  withoutEmptyHeadings,
} from '../merge/blocks.js'
import { type PresentBlock, readPresent, type SavedNotes } from '../merge/reading.js'
import { isPendingLine, PENDING, PLACEHOLDER, releaseNamedBy, VERSION_IN_TEXT } from './parse.js'

export const isPlaceholder = ({ type, text }: Block): boolean =>
  (type === 'item' || (type === 'text' && /^[*_(> ]*\w/.test(text))) && PLACEHOLDER.test(text)

/** `- None`, `Coming soon`, or `Unreleased` where the date will be. */
export const isWaiting = (block: Block): boolean =>
  block.type !== 'heading' && (isPlaceholder(block) || isPendingLine(block.text))

/** Whether a section has more than headings and what waits for contributors. */
export const hasContent = (blocks: Block[]): boolean =>
  blocks.some((block) => block.type !== 'heading' && !isWaiting(block))

export const hasEntries = (blocks: Block[]): boolean =>
  blocks.some(
    (block) =>
      (isUncitedBullet(block) && !isPlaceholder(block) && !/:\W*$/.test(block.text)) ||
      (block.type === 'item' && citesChange(block)) ||
      isTopic(block),
  )

/** Without the empty headings and bullets that wait for contributors. */
export const withoutScaffolding = (blocks: Block[]): Block[] =>
  withoutEmptyHeadings(
    keepBlocks(blocks, (block) => !isPlaceholder(block)),
    (heading) => heading !== blocks[0],
    () => true,
  )

/** Parts the entries of later work from a section. Other text goes with the larger part. */
export function splitOff(
  saved: SavedNotes,
  isLater: (entry: PresentBlock) => boolean,
): { own: SavedNotes; later?: SavedNotes } {
  const blocks = readPresent(saved)
  const entries = blocks.filter((block) => block.type === 'item' && !isPlaceholder(block))
  const later = new Set(entries.filter(isLater))
  if (later.size === 0) return { own: saved }
  const isMostlyLater = later.size * 2 > entries.filter(({ refs }) => refs.length > 0 || saved.base.length === 0).length
  const goesLater = (block: PresentBlock): boolean => {
    const entry = blocks[block.attachedTo ?? -1] ?? block
    const isPlaced = entry.type === 'item' && (entry.refs.length > 0 || saved.base.length === 0)
    return isPlaced ? later.has(entry) : isMostlyLater
  }
  const part = (side: boolean): SavedNotes => {
    const isShared = (block: PresentBlock): boolean =>
      block.type === 'heading' || (block.isOurs && block.type === 'text')
    const gone = new Set(blocks.flatMap((block) => (isShared(block) || goesLater(block) === side ? [] : block.origin)))
    return {
      present: withoutScaffolding(keepBlocks(blocks, (block) => isShared(block) || goesLater(block) === side)),
      base: saved.base.filter((_, index) => !gone.has(index)),
      declined: saved.declined,
    }
  }
  return { own: part(false), later: part(true) }
}

/** Words that only say that a section is pending. */
const PENDING_WORDS = `changes change version release released releasedate date next main master trunk head dev develop
  development current branch pending wip yet x`

/** What a title says beside its version, its date and that it is pending, such as a code name. */
function remarkIn(words: string, replacement: string): string {
  const rest = withoutDates(words.replace(/\]\([^)]*\)|<[^>]*>`_*/g, '')).replace(
    new RegExp(`v?(?:${VERSION_IN_TEXT.source})`, 'gi'),
    '',
  )
  const remark = (PENDING.test(rest.trim()) ? rest.trim().replace(new RegExp(PENDING.source, 'gi'), '') : rest).replace(
    /^[^\p{L}]+|[^\p{L}\p{N}.!]+$/gu,
    '',
  )
  const known = new Set(wordsOf(`${replacement} ${PENDING_WORDS}`))
  return wordsOf(remark).every((word) => known.has(word) || /^(?:x+|y+|m+|d+)$/.test(word)) ? '' : remark
}

function withRemark(title: string, remark: string): string {
  const [line, underline] = title.split('\n').slice(-2)
  return underline ? underlined(`${line} - ${remark}`, underline.charAt(0)) : `${title} - ${remark}`
}

const isDateLine = (block: Block | undefined): boolean =>
  block?.type === 'text' && block.text.length < 40 && Boolean(dateIn(block.text))

/** In its heading, or on the line below. */
export const isDated = ([title, first]: Block[]): boolean => Boolean(dateIn(title?.text ?? '')) || isDateLine(first)

export const withoutPendingLine = (saved: SavedNotes): SavedNotes => ({
  ...saved,
  present: saved.present.filter(({ text }, index) => index !== 1 || !isPendingLine(text)),
})

/** A section without a marker that is merged into another brings its lines, and neither its date nor the lack of one. */
export function withoutFrame(saved: SavedNotes): SavedNotes {
  const { base, present, declined } = withoutPendingLine(saved)
  const kept = present.filter((block, index) => index !== 1 || !isDateLine(block))
  const hashes = new Set(kept.map(({ hash }) => hash))
  return { base: base.filter(({ type, hash }) => type !== 'text' || hashes.has(hash)), present: kept, declined }
}

/** What a style puts between its title and its first list, such as a date. */
function openingOf(next: Block[]): Block[] {
  const end = next.findIndex(({ type }, index) => index > 0 && type !== 'text')
  return next.slice(1, end < 0 ? undefined : end)
}

/** A title that a person wrote stays, unless it names another release than the section now is, or lacks its date. */
export function retitled(
  saved: SavedNotes,
  next: Block[],
  { version, summary = '', lacksDate }: { version?: Version; summary?: string; lacksDate?: boolean },
  dialect: Dialect,
): SavedNotes {
  const [[title, ...below], [wanted]] = [saved.present, next]
  const name = title?.type === 'heading' && releaseNamedBy(title)
  if (!name || wanted?.type !== 'heading') return saved
  const waitsForDate = below[0]?.type === 'text' && isPendingLine(below[0].text)
  const isPending = name.isPending || waitsForDate
  if (version ? !isPending && !lacksDate && isSameVersion(name.version, version) : isPending) return saved
  if (readPresent(saved)[0]?.isOurs && !waitsForDate && !lacksDate) return saved

  const remark = remarkIn(title.words ?? '', wanted.words ?? '')
  const text = remark ? withRemark(wanted.text, remark) : wanted.text
  const opening = openingOf(next)
  const [first] = opening
  const ownLine = first && (dateIn(first.text) || first.text.includes('/compare/')) ? [first] : []
  // A candidate's date is not the release's.
  const replacesLine = waitsForDate || (!isPending && ownLine.length > 0 && isDateLine(below[0]))
  const rest = below.slice(Number(replacesLine))
  const hasDateLine = isDateLine(rest[0])
  const dateLines = hasDateLine ? [] : ownLine
  // The rest of the opening is news to a pending section, unless it may only say that there are no entries.
  const isNews = (block: Block): boolean =>
    !dateLines.includes(block) &&
    !(hasDateLine && dateIn(block.text)) &&
    (hasEntries(next) || !hasContent(rest) || wordsOf(block.text).join() === wordsOf(summary).join())
  const news = new Set(opening.filter(isNews).map(({ hash }) => hash))
  const body =
    dateLines.length > 0 && !replacesLine ? rest.map((block, index) => (index ? block : { ...block, gap: 1 })) : rest
  return {
    ...saved,
    present: [{ ...(toBlocks(text, dialect)[0] as Block), lead: title.lead }, ...dateLines, ...body],
    base: [
      wanted,
      ...dateLines,
      ...saved.base.filter(
        ({ type, hash }, index) => (index > 0 || type !== 'heading') && !news.has(hash) && hash !== dateLines[0]?.hash,
      ),
    ],
  }
}

/** The title of later work that was collected under a version's name. */
export function asPending(saved: SavedNotes, dialect: Dialect): SavedNotes {
  const [title, ...rest] = saved.present
  const name = title?.type === 'heading' && releaseNamedBy(title)
  if (!name || name.isPending) return saved
  const hashes = /^#+ /.exec(title.text)?.[0]
  const words = title.words?.startsWith('[') ? '[Unreleased]' : 'Unreleased'
  const text = hashes ? hashes + words : underlined('Unreleased', title.text.slice(-1))
  const pending = toBlocks(text, dialect)
  return { ...saved, present: [...pending, ...rest], base: [...pending, ...saved.base.slice(1)] }
}
