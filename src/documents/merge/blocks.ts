// Notes as a list of blocks, the unit that a merge keeps, replaces or drops. It knows Markdown, but no template.

import { createHash } from 'node:crypto'
import { unique } from '../../shared/lists.js'
import { eachLine, mapProse } from '../../shared/markdown.js'

/** What a marker remembers of a block. */
export interface Print {
  type: 'heading' | 'item' | 'text'
  hash: string
  /** The changes it cites: `12` for a pull request, `c1a2b3c4` for a commit, `u…` for a list item that is a handle. */
  refs: string[]
  /** A hash of its letters alone, which stays the same when only counts and dates change. */
  shape?: string
}

export interface Block extends Print {
  text: string
  /** Blank lines before it. */
  gap: number
  /** For a heading; 7 for anything else. */
  level: number
}

const digest = (text: string, length: number): string =>
  createHash('sha1').update(text).digest().readUIntBE(0, 6).toString(36).padStart(10, '0').slice(-length)

/** Formatters and editors change these without changing what is said. */
const normalized = (text: string): string =>
  text
    .replace(/^[*+] /, '- ')
    .replace(/&#(\d{3,6});/g, (_, code) => String.fromCodePoint(Number(code)))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n')

const REF =
  /(?:(?<![\w&])#|(?<=[ ([])!|\/pull\/|\/merge_requests\/)(\d{1,9})\b|(?:\/commit\/|\(|, | in )([\da-f]{7})(?:[\da-f]{33})?(?=[),]| —|$)/g

export function refsIn(text: string): string[] {
  const refs: string[] = []
  mapProse(text, (prose) => {
    for (const [, number, sha] of prose.matchAll(REF)) refs.push(number ?? `c${sha}`)
    return ''
  })
  return unique(refs)
}

export const handleRef = (handle: string): string => `u${digest(handle.toLowerCase(), 5)}`

/** As opposed to a handle's. */
export const isChangeRef = (ref: string): boolean => !ref.startsWith('u')

export const citesChange = ({ refs }: Print): boolean => refs.some(isChangeRef)

/** An entry is known by the references that end its first line; a title may mention other numbers. */
function refsOfBlock(type: Print['type'], text: string): string[] {
  const [first = ''] = text.split('\n', 1)
  if (type === 'heading' || /^\s*(?:```|~~~|<!--)/.test(first)) return []
  const handle = type === 'item' && /^[-*+] \[?@([\w-]+)\]?(?:\(\S+\))?$/.exec(first)?.[1]
  if (handle) return [handleRef(handle)]
  const tail = Math.max(first.lastIndexOf(' ('), first.lastIndexOf(' in '))
  const leading = /^[-*+] #(\d{1,9}) /.exec(first)?.[1]
  const closing = leading ? [leading] : refsIn(first.slice(Math.max(0, tail)))
  return closing.length ? closing : refsIn(first)
}

function toBlock(lines: string[], gap: number): Block {
  const text = lines.join('\n')
  const hashes = /^(#{1,6})(?: |$)/.exec(text)?.[1]?.length
  const level = hashes ?? (lines.length === 2 && /^={3,}\s*$/.test(lines[1] ?? '') ? 1 : 7)
  const type = level < 7 ? 'heading' : ITEM.test(text) ? 'item' : 'text'
  const letters = type === 'item' ? '' : text.toLowerCase().replace(/s\b|\P{L}/gu, '')
  return {
    type,
    text,
    gap,
    level,
    hash: digest(normalized(text), 6),
    refs: refsOfBlock(type, text),
    shape: letters ? digest(letters, 4) : undefined,
  }
}

const ITEM = /^(?:[-*+]|\d{1,9}[.)]) /

/** A list item with its indented lines, a code block, a comment, a heading, or any other single line. */
export function toBlocks(text: string): Block[] {
  const groups: { lines: string[]; gap: number }[] = []
  let blanks: string[] = []
  let inComment = false
  eachLine(text, (line, isFenced, opens) => {
    const last = groups.at(-1)
    // An entry added inside someone's comment would never be seen.
    const isCode = (isFenced && !opens) || inComment
    inComment = (inComment || (!isFenced && /^\s*<!--/.test(line))) && !line.includes('-->')
    if (!isCode && !line.trim()) {
      blanks.push(line)
      return
    }
    const isNested = /^[ \t]/.test(line) && ITEM.test(last?.lines[0] ?? '')
    const isUnderline = blanks.length === 0 && last?.lines.length === 1 && /^={3,}\s*$/.test(line)
    if (last && (isCode || isNested || isUnderline)) last.lines.push(...blanks, line)
    else groups.push({ lines: [line], gap: blanks.length })
    blanks = []
  })
  return groups.map(({ lines, gap }) => toBlock(lines, gap))
}

export const toText = (blocks: Block[]): string =>
  blocks.map(({ text, gap }, index) => (index ? '\n'.repeat(gap + 1) : '') + text).join('')

/** For each block, the index of the heading it is under (its own, for a heading), or -1. */
export function sectionsOf(blocks: Print[]): number[] {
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
