// Notes as a list of blocks, the unit that a merge keeps, replaces or drops. It knows the markup, but no template.

import { groupBy } from '../../shared/lists.js'
import { dedent, toLineFeeds } from '../../shared/text.js'
import { isFence } from '../../text/markdown.js'
import { type Dialect, LABEL, type Piece } from '../../text/pieces.js'
import { isDirective, scan, textOf } from '../../text/scan.js'
import { meaningOfTag } from '../changelog/meaning.js'
import { digest, isChangeRef, refsOfEntry } from './refs.js'

/** What a marker remembers of a block. */
export interface Fingerprint {
  type: 'heading' | 'item' | 'text'
  hash: string
  /** The changes or people that it stands for: see refs.ts. */
  refs: string[]
  /** The change that it tells of without citing it. A heading that has one opens that change's topic. */
  about?: string
  /** A hash of its letters alone, which stays the same when only counts and dates change. */
  shape?: string
  /** The hash of a person's text that stands in its place. Such a block is theirs from then on. */
  shown?: string
}

export interface Block extends Fingerprint {
  text: string
  /** Blank lines before it. */
  gap: number
  /** For a heading; 7 for anything else. */
  level: number
  /** A heading's text without its marks. */
  words?: string
  /** Lint directives and anchors that belong above it, with the line ends after them. */
  lead?: string
  /** For an edit from another place: the hash of the text that it was written over. */
  replaces?: string
}

/** Formatters and editors change these without changing what is said. */
const normalized = (text: string): string =>
  text
    .replace(/&#(\d{3,6});/g, (_, code) => String.fromCodePoint(Number(code)))
    .replace(/^[ \t]*(?:[-*+]|\d{1,9}[.)])(?=[ \t])/gm, '-')
    .replace(/^(?:> ?)+|\\/gm, '')
    .replaceAll('_', '*')
    .replace(/([-*])\1{2,}/g, '---')
    .replace(/\s+/g, ' ')
    .trim()

function toBlock({ type: kind, level = 7, words }: Piece, text: string, gap: number): Block {
  const type = kind === 'heading' || kind === 'item' ? kind : 'text'
  const letters = type === 'item' ? '' : text.toLowerCase().replace(/s\b|\P{L}/gu, '')
  const canCite = type !== 'heading' && kind !== 'comment' && kind !== 'definition' && !isFence(text)
  return {
    type,
    text,
    gap,
    level,
    words,
    hash: digest(normalized(words === undefined ? text : `${level} ${words}`), 6),
    refs: canCite ? refsOfEntry(FOLD_OPENER.exec(text)?.[1] ?? text) : [],
    shape: letters ? digest(letters, 4) : undefined,
  }
}

/** `<details><summary>Add tabs (#2)</summary>` */
const FOLD_OPENER = /^\s*<details\b.*?<summary>(.*?)<\/summary>/s
const FOLD_CLOSER = /<\/details>\s*$/

/** The line that opens or closes a folded list. */
export const isFoldTag = ({ type, text = '' }: Fingerprint & { text?: string }): boolean =>
  type === 'text' && /^<\/?details\b/.test(text)

/** A fold whose summary cites a change is one entry, with all that it holds. */
function withFoldedEntries(pieces: Piece[], lines: string[]): Piece[] {
  let end = 0
  return pieces.flatMap((piece, index) => {
    if (piece.start < end) return []
    const summary = FOLD_OPENER.exec(textOf(piece, lines))?.[1]
    if (!summary || refsOfEntry(summary).length === 0) return piece
    const last = pieces.find((other, at) => at >= index && FOLD_CLOSER.test(lines[other.end - 1] ?? ''))
    end = last?.end ?? 0
    return last ? { ...piece, type: 'item', end } : piece
  })
}

/** `* Bug fixes` or `- **Added:**`, above a nested list */
const GROUP_ITEM = /^ {0,3}[-*+] +([^\n]{2,40})\n\s*?^ +[-*+] /m

/** A list item that only names a kind of change is a heading, and the items nested in it are entries. */
function withGroupOpened(piece: Piece, lines: string[], dialect: Dialect): Piece[] {
  const match = piece.type === 'item' && piece.end > piece.start + 1 ? GROUP_ITEM.exec(textOf(piece, lines)) : null
  const words = match?.index === 0 ? match[1]?.replace(/[*_]{2}|:\W*$/g, '').trim() : undefined
  if (!words || !meaningOfTag(words)) return [piece]
  const start = piece.start + 1
  const nested = scan(dedent(lines.slice(start, piece.end).join('\n')).split('\n'), dialect)
  return [
    { type: 'heading', start: piece.start, end: start, level: LABEL, words },
    ...nested.map((each) => ({ ...each, start: each.start + start, end: each.end + start })),
  ]
}

export const indentOf = ({ text }: Block): number => text.search(/\S/)

export function toBlocks(text: string, dialect: Dialect = 'markdown'): Block[] {
  const lines = toLineFeeds(text).split('\n')
  const pieces = withFoldedEntries(scan(lines, dialect), lines).flatMap((piece) =>
    withGroupOpened(piece, lines, dialect),
  )
  const blocks: Block[] = []
  let first = 0
  for (const [index, piece] of pieces.entries()) {
    const own = textOf(piece, lines)
    if (isDirective(own) && index < pieces.length - 1) continue
    const { start } = pieces[first] as Piece
    const lead = start < piece.start ? `${lines.slice(start, piece.start).join('\n')}\n` : undefined
    blocks.push({ ...toBlock(piece, own, start - (pieces[first - 1]?.end ?? 0)), lead })
    first = index + 1
  }
  return blocks
}

export const toText = (blocks: Block[]): string =>
  blocks.map(({ text, gap, lead = '' }, index) => (index ? '\n'.repeat(gap + 1) : '') + lead + text).join('')

export const citesChange = ({ refs }: Fingerprint): boolean => refs.some(isChangeRef)

export const isUncitedBullet = ({ type, refs }: Fingerprint): boolean => type === 'item' && refs.length === 0

export const refsAmong = (blocks: Fingerprint[]): Set<string> => new Set(blocks.flatMap((block) => block.refs))

export const isTopic = (block: Fingerprint | undefined): boolean => block?.type === 'heading' && Boolean(block.about)

/** The hashes of the headings and texts that come more than once. */
export function repeatedIn(blocks: Fingerprint[]): Set<string> {
  const byHash = groupBy(
    blocks.filter(({ type }) => type !== 'item'),
    ({ hash }) => hash,
  )
  return new Set([...byHash].flatMap(([hash, same]) => (same.length > 1 ? hash : [])))
}

/** For each block, the index of the heading it is under (its own, for a heading), or -1. */
export function headingIndexes(blocks: Fingerprint[]): number[] {
  let section = -1
  return blocks.map(({ type }, index) => {
    if (type === 'heading') section = index
    return section
  })
}

/** Drops those of the `optional` headings that have no content left under them. */
export function withoutEmptyHeadings<T extends Block>(
  blocks: T[],
  optional: (heading: T) => boolean,
  isContent: (block: T) => boolean,
): T[] {
  const kept: T[] = []
  // Walking backwards: the deepest heading that what has been seen so far is still under.
  let contentLevel = 0
  for (const block of blocks.toReversed()) {
    if (block.type === 'heading' && optional(block) && contentLevel <= block.level) continue
    if (block.type === 'heading' || isContent(block)) contentLevel = block.level
    kept.push(block)
  }
  return kept.reverse()
}

/** As `filter`, but an entry that comes to open its list stands as far below the heading as the first one did. */
export function keepBlocks<T extends Block>(blocks: T[], keeps: (block: T) => boolean): T[] {
  let last = -1
  return blocks.flatMap((block, index) => {
    if (!keeps(block)) return []
    const opensList = block.type === 'item' && blocks[last]?.type !== 'item'
    const { gap } = (opensList && blocks[last + 1]) || block
    last = index
    return gap === block.gap ? block : { ...block, gap }
  })
}
