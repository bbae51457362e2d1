// Markdown that someone else wrote: its blocks, fences, lists and code spans.

import MarkdownIt from 'markdown-it'
import { once } from '../shared/lists.js'

export interface MarkdownBlock {
  type: 'heading' | 'paragraph' | 'list' | 'code' | 'other'
  /** The source lines; for a heading its words, for code its content. */
  text: string
  level?: number
  language?: string
}

const TYPES: Record<string, MarkdownBlock['type']> = {
  paragraph: 'paragraph',
  bullet_list: 'list',
  ordered_list: 'list',
}

/** What opens a list item, for use in a pattern: `-` or `1.`. */
export const LIST_MARK = String.raw`(?:[-*+]|\d{1,9}[.)])`
export const BULLET = new RegExp(String.raw`^ {0,3}${LIST_MARK}(?:[ \t\u00a0]+|$)`)
const OUTER_BULLET = new RegExp(`^${LIST_MARK}[ \\u00a0]+`, 'm')

/** Whether a line, seen alone, opens or closes a code block. */
export const isFence = (line: string): boolean => /^\s*(?:```|~~~)/.test(line)

export const hasFence = (text: string): boolean => text.includes('```') || text.includes('~~~')

const blockParser = once(() => {
  const parser = new MarkdownIt({ html: false })
  parser.core.ruler.enableOnly(['block'])
  return parser
})

/** Calls `visit` for each line, saying whether it is part of a fenced code block, and whether it opens one. */
export function eachLine(text: string, visit: (line: string, fenced: boolean, opens: boolean) => void): void {
  const hasFences = hasFence(text)
  let fence: string | undefined
  for (const line of text.split('\n')) {
    if (!hasFences) {
      visit(line, false, false)
      continue
    }
    const [, marks, rest = ''] = /^[ \t]{0,12}(`{3,}(?!`)|~{3,}(?!~))(.*)/s.exec(line) ?? []
    const opens = marks !== undefined && !fence && !(marks.startsWith('`') && rest.includes('`'))
    if (opens) fence = marks
    visit(line, fence !== undefined, opens)
    if (!opens && fence && marks?.startsWith(fence) && !rest.trim()) fence = undefined
  }
}

/** Drops what GitHub does not show at first sight: comments, and folded `<details>`, where bots quote other projects. */
export function visibleText(text: string): string {
  if (!/<!--|<details/i.test(text)) return text
  const kept: string[] = []
  let [inComment, folds] = [false, 0]
  eachLine(text, (line, fenced) => {
    const wasHidden = inComment || folds > 0
    let shown = ''
    for (const piece of fenced && !inComment
      ? [line]
      : line.split(/(?<!`)(<!--|-->|<details[^<>]{0,40}>|<\/details>)/i)) {
      if (inComment) inComment = piece !== '-->'
      else if (fenced) shown += folds ? '' : piece
      else if (piece === '<!--') inComment = true
      else if (/^<details[^>]*>$/i.test(piece)) folds++
      else if (/^<\/details>$/i.test(piece)) folds = Math.max(0, folds - 1)
      else if (!folds) shown += piece
    }
    if (shown || !wasHidden) kept.push(shown)
  })
  return kept.join('\n')
}

/** Some keyboards and editors put a no-break space after a bullet or `#`, or in an indentation. */
export const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ')

/** The top-level blocks and their list items, by line. The `name` is markdown-it's: `paragraph`, `list_item`, `hr`. */
export function readBlocks(text: string) {
  const tokens = blockParser().parse(withPlainSpaces(text), {})
  return tokens.flatMap(({ type, map, level, tag, info, content }, index) => {
    const name = type.replace(/_open$/, '')
    if (!map || level !== (name === 'list_item' ? 1 : 0)) return []
    const block = { name, start: map[0], end: map[1], info, content, level: 0 }
    return name === 'heading' ? { ...block, content: tokens[index + 1]?.content ?? '', level: Number(tag[1]) } : block
  })
}

/** What a reader sees of a description or a page. `scan` is for a document that must be put together again. */
export function parseBlocks(markdown: string): MarkdownBlock[] {
  const text = visibleText(markdown)
  const lines = text.split('\n')
  return readBlocks(text).flatMap(({ name, start, end, level, content, info }): MarkdownBlock[] => {
    if (name === 'list_item') return []
    if (name === 'heading') return [{ type: 'heading', text: content, level }]
    if (name === 'fence') return [{ type: 'code', text: content.trimEnd(), language: info.trim().split(/\s/)[0] }]
    return [{ type: TYPES[name] ?? 'other', text: lines.slice(start, end).join('\n').trimEnd() }]
  })
}

/** The items of a list without their bullets, each with what is nested in it. */
export const itemsOf = (list: MarkdownBlock): string[] =>
  list.text
    .split(OUTER_BULLET)
    .map((item) => item.trim())
    .filter(Boolean)

export function fenced(code: string, language = ''): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language.replace(/[^\w+#-]/g, '')}\n${code}\n${fence}`
}

/** Splits a line into text and code spans; the odd pieces are the spans, backticks included. */
export function splitCodeSpans(line: string): string[] {
  if (!line.includes('`')) return [line]
  const runs = [...line.matchAll(/`+/g)]
  const nextOfSameLength = new Map<number, number>()
  const closers: (number | undefined)[] = []
  for (let index = runs.length - 1; index >= 0; index--) {
    const length = runs[index]?.[0].length ?? 0
    closers[index] = nextOfSameLength.get(length)
    nextOfSameLength.set(length, index)
  }
  const pieces: string[] = []
  let offset = 0
  for (const [index, opener] of runs.entries()) {
    const closer = runs[closers[index] ?? -1]
    if (!closer || opener.index < offset) continue
    const end = closer.index + closer[0].length
    pieces.push(line.slice(offset, opener.index), line.slice(opener.index, end))
    offset = end
  }
  return [...pieces, line.slice(offset)]
}

type Transform = (text: string) => string

const unchanged: Transform = (text) => text

/** Rewrites a line's `prose` and its `code` spans, each in its own way. */
export const mapSpans = (line: string, { prose = unchanged, code = unchanged }): string =>
  splitCodeSpans(line)
    .map((piece, index) => (index % 2 ? code(piece) : prose(piece)))
    .join('')

export const outsideCode = (line: string, prose: Transform): string => mapSpans(line, { prose })

export const replaceCode = (line: string, standIn: string): string => mapSpans(line, { code: () => standIn })

/** Hides the code spans from a search, and keeps every position. */
export const maskCode = (line: string, mask = 'x'): string =>
  mapSpans(line, { code: (span) => mask.repeat(span.length) })

export const withoutBackticks = (span: string): string => span.replace(/^`+|`+$/g, '')

export const codeSpansOf = (line: string): string[] =>
  splitCodeSpans(line).flatMap((piece, index) => (index % 2 ? withoutBackticks(piece).trim() : []))

/** Transforms each line that is not fenced. */
export function mapLines(text: string, transform: Transform): string {
  const lines: string[] = []
  eachLine(text, (line, isFenced) => lines.push(isFenced ? line : transform(line)))
  return lines.join('\n')
}

/** Transforms what is neither fenced nor in a code span. */
export const mapProse = (text: string, transform: Transform): string =>
  mapLines(text, (line) => outsideCode(line, transform))

/** Comments inside code stay. */
export function withoutComments(text: string): string {
  const masked: string[] = []
  eachLine(text, (line, isFenced) => masked.push(isFenced ? 'x'.repeat(line.length) : maskCode(line)))
  const comments = [...masked.join('\n').matchAll(/(?:\n +)?<!--[\s\S]{0,5000}?-->/g)]
  return comments.reduceRight(
    (rest, { index, 0: found }) => rest.slice(0, index) + rest.slice(index + found.length),
    text,
  )
}

/** Puts each paragraph on one line. Lines that were broken on purpose stay, as do HTML and quotations. */
export function unwrapped(text: string): string {
  const lines = text.split('\n')
  const continuing = new Set<number>()
  for (const { type, map } of blockParser().parse(text, {})) {
    if (type !== 'paragraph_open' || !map || /^\s*(?:<|:::|!!!|\$\$)/.test(lines[map[0]] ?? '')) continue
    for (let index = map[0] + 1; index < map[1]; index++)
      if (!/(?: {2}|\\)$/.test(lines[index - 1] ?? '') && !/^\s*[<>]/.test(lines[index] ?? '')) continuing.add(index)
  }
  return lines
    .map((line, index) => (continuing.has(index) ? ` ${line.trimStart()}` : `\n${line}`))
    .join('')
    .slice(1)
}
