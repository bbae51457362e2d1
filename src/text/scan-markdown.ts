import { blockParser, eachLine } from './markdown.js'
import { BULLET, LABEL, labelAt, type Piece, withoutTrailingBlanks } from './pieces.js'

const FRONT_MATTER_LINES = 100

function frontMatterEnd(lines: string[]): number {
  const fence = lines[0]?.trimEnd()
  if ((fence !== '---' && fence !== '+++') || !/^(?:[\w-]+ ?[:=]|# ?\S)/.test(lines[1] ?? '')) return 0
  const end = lines.slice(1, FRONT_MATTER_LINES).findIndex((line) => line.trimEnd() === fence)
  return end >= 0 && lines.slice(1, end + 1).some((line) => /^[\w-]+ ?[:=]/.test(line)) ? end + 2 : 0
}

/** What a Markdown parser would run together with its neighbours, or not report at all. */
function standingAlone(lines: string[]): Piece[] {
  const body = frontMatterEnd(lines)
  const pieces: Piece[] = body ? [{ type: 'other', start: 0, end: body }] : []
  let [index, isInItem] = [-1, false]
  let comment: Piece | undefined
  eachLine(lines.join('\n'), (line, isFenced) => {
    index++
    if (index < body || (isFenced && !comment)) return
    const here = { start: index, end: index + 1 }
    if (/^\S/.test(line) || BULLET.test(line)) isInItem = BULLET.test(line)
    if (!comment && (isInItem ? /^(?:<!--|\{\/\*)/ : /^ {0,8}(?:<!--|\{\/\*)/).test(line)) {
      comment = { type: 'comment', ...here }
      pieces.push(comment)
    }
    if (comment) {
      comment.end = index + 1
      // One of our markers that lost its closing must not swallow the notes.
      if (/-->|\*\/\}|release-notes:(?:start|end)/.test(line)) comment = undefined
    } else if (/^\[[^\]]{1,200}\]: +\S+(?: +["'(].*)?\s*$/.test(line)) pieces.push({ type: 'definition', ...here })
    else if (/^<(?:\/\w+|a (?:name|id)=[^>]*>\s*<\/a|a (?:name|id)=[^>]*|[A-Z]\w*(?: [^>]*)?)>\s*$/.test(line))
      pieces.push({ type: 'other', ...here })
    else {
      const words = /^(?:={3,}|-{3,})\s*$/.test(lines[index + 1] ?? '') ? undefined : labelAt(lines, index)
      if (words) pieces.push({ type: 'heading', level: LABEL, words, ...here })
    }
  })
  return pieces
}

/** Rows of a table, and the parts of a callout, come and go one at a time. */
function splitRows(piece: Piece, lines: string[]): Piece[] {
  const rows: Piece[] = []
  const standsAlone = (line = ''): boolean => /^ *(?:\||>\s*$|> \[!)/.test(line)
  for (let index = piece.start; index < piece.end; index++) {
    const last = rows.at(-1)
    const isNew = standsAlone(lines[index]) || standsAlone(lines[index - 1]) || /^> ?[-*+] /.test(lines[index] ?? '')
    if (last && !isNew) last.end++
    else rows.push({ ...piece, start: index, end: index + 1 })
  }
  return rows
}

const TYPES: Record<string, Piece['type']> = { list_item_open: 'item', paragraph_open: 'paragraph', hr: 'rule' }

export function scanMarkdown(lines: string[]): Piece[] {
  const alone = standingAlone(lines)
  const masked = [...lines]
  // A rule ends whatever is open, and starts nothing.
  for (const { start, end } of alone) masked.fill('___', start, end)
  const tokens = blockParser().parse(masked.join('\n'), {})
  const parsed = tokens.flatMap(({ type, level, map, tag }, index): Piece[] => {
    if (!map || level !== (type === 'list_item_open' ? 1 : 0) || type.endsWith('list_open')) return []
    const [start, end] = map
    if (masked[start] !== lines[start]) return []
    if (type === 'heading_open')
      return [{ type: 'heading', start, end, level: Number(tag.slice(1)), words: tokens[index + 1]?.content ?? '' }]
    const piece = withoutTrailingBlanks({ type: TYPES[type] ?? 'other', start, end }, lines)
    return type === 'table_open' || type === 'blockquote_open' ? splitRows(piece, lines) : [piece]
  })
  return withEveryLine(
    [...alone, ...parsed].sort((a, b) => a.start - b.start),
    lines,
  )
}

/** The parser reports no wrapped link definition, and a code block may hold what was set apart. No line may be lost or doubled. */
function withEveryLine(pieces: Piece[], lines: string[]): Piece[] {
  const all: Piece[] = []
  let next = 0
  const fillTo = (end: number): void => {
    for (; next < end; next++) if (lines[next]?.trim()) all.push({ type: 'other', start: next, end: next + 1 })
  }
  for (const piece of pieces) {
    if (piece.end <= next) continue
    fillTo(piece.start)
    all.push({ ...piece, start: next })
    next = piece.end
  }
  fillTo(lines.length)
  return all
}
