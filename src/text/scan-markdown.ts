import { labelOf } from './definitions.js'
import { frontMatterLength } from './front-matter.js'
import { BULLET, eachLine, readBlocks } from './markdown.js'
import { LABEL, labelAt, type Piece, withoutTrailingBlanks } from './pieces.js'

const FIELD = /^[\w-]+ ?[:=]/
/** A line with nothing but an anchor, a component's tag or a closing tag: `<a id="v2"></a>`, `<Update>`, `</div>`. */
const LONE_TAG = /^<(?:\/\w+|a (?:name|id)=[^>]*>\s*<\/a|a (?:name|id)=[^>]*|[A-Z]\w*(?: [^>]*)?)>\s*$/

/** Notes may also open with a rule, so here front matter must show fields. */
function frontMatterEnd(lines: string[]): number {
  const end = frontMatterLength(lines)
  const second = lines[1] ?? ''
  const opensLikeFields = FIELD.test(second) || /^# ?\S/.test(second)
  return opensLikeFields && lines.slice(0, end).some((line) => FIELD.test(line)) ? end : 0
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
    } else if (labelOf(line, 'markdown')) pieces.push({ type: 'definition', ...here })
    else if (LONE_TAG.test(line)) pieces.push({ type: 'other', ...here })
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

const TYPES: Record<string, Piece['type']> = { list_item: 'item', paragraph: 'paragraph', hr: 'rule' }

export function scanMarkdown(lines: string[]): Piece[] {
  const alone = standingAlone(lines)
  const masked = [...lines]
  // A rule ends whatever is open, and starts nothing.
  for (const { start, end } of alone) masked.fill('___', start, end)
  const parsed = readBlocks(masked.join('\n')).flatMap(({ name, start, end, level, content }): Piece[] => {
    if (name.endsWith('_list') || masked[start] !== lines[start]) return []
    if (name === 'heading') return [{ type: 'heading', start, end, level, words: content }]
    const piece = withoutTrailingBlanks({ type: TYPES[name] ?? 'other', start, end }, lines)
    return name === 'table' || name === 'blockquote' ? splitRows(piece, lines) : [piece]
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
