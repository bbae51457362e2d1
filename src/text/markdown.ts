// The top-level blocks of a Markdown text that someone else wrote.

import { once } from '../shared/lists.js'
import { markdownIt } from '../shared/on-demand.cjs'

export interface MarkdownBlock {
  type: 'heading' | 'paragraph' | 'list' | 'code' | 'other'
  /** The source lines; for a heading its words, for code its content. */
  text: string
  level?: number
  language?: string
}

const TYPES: Record<string, MarkdownBlock['type']> = {
  heading_open: 'heading',
  paragraph_open: 'paragraph',
  bullet_list_open: 'list',
  ordered_list_open: 'list',
  fence: 'code',
}

export const blockParser = once(() => {
  const parser = new (markdownIt())({ html: false })
  parser.core.ruler.enableOnly(['block'])
  return parser
})

/** Calls `visit` for each line, saying whether it is part of a fenced code block, and whether it opens one. */
export function eachLine(text: string, visit: (line: string, fenced: boolean, opens: boolean) => void): void {
  const hasFences = text.includes('```') || text.includes('~~~')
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

export function parseBlocks(markdown: string): MarkdownBlock[] {
  const text = visibleText(markdown)
  const lines = text.split('\n')
  const tokens = blockParser().parse(text, {})
  return tokens.flatMap((token, index): MarkdownBlock[] => {
    if (token.level > 0 || !token.map) return []
    const type = TYPES[token.type] ?? 'other'
    if (type === 'heading') return [{ type, text: tokens[index + 1]?.content ?? '', level: Number(token.tag.slice(1)) }]
    if (type === 'code') return [{ type, text: token.content.trimEnd(), language: token.info.trim().split(/\s/)[0] }]
    return [
      {
        type,
        text: lines
          .slice(...token.map)
          .join('\n')
          .trimEnd(),
      },
    ]
  })
}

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

export const outsideCode = (line: string, transform: (text: string) => string): string =>
  splitCodeSpans(line)
    .map((piece, index) => (index % 2 ? piece : transform(piece)))
    .join('')

/** Transforms what is neither fenced nor in a code span. */
export function mapProse(text: string, transform: (text: string) => string): string {
  const lines: string[] = []
  eachLine(text, (line, isFenced) => lines.push(isFenced ? line : outsideCode(line, transform)))
  return lines.join('\n')
}
