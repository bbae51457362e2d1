// reStructuredText, as far as changelogs use it.

import { uniqueBy } from '../shared/lists.js'
import { labelOf } from './definitions.js'
import { BULLET } from './markdown.js'
import { LABEL, labelAt, type Piece, withoutTrailingBlanks } from './pieces.js'
import { ADORNMENT, type HeadingStyle } from './rst.js'

function directiveType(line: string): Piece['type'] {
  if (labelOf(line, 'rst')) return 'definition'
  return /^\.\. [\w|: -]+::/.test(line) ? 'other' : 'comment'
}

/** A heading's rank is the order in which its kind of underline first appears. */
export function scanRst(lines: string[]): Piece[] {
  const pieces: Piece[] = []
  const ranks: string[] = []
  const at = (index: number): string => lines[index] ?? ''
  const isTitle = (index: number): boolean =>
    /\S/.test(at(index)) && !ADORNMENT.test(at(index)) && !BULLET.test(at(index)) && ADORNMENT.test(at(index + 1))
  const endOf = (start: number, continues: (line: string) => boolean): number => {
    let end = start + 1
    while (end < lines.length && continues(at(end))) end++
    return end
  }

  function pieceAt(start: number): Piece {
    const line = at(start)
    const title = ADORNMENT.test(line) && isTitle(start + 1) ? start + 1 : start
    if (isTitle(title)) {
      const adornment = `${at(title + 1).charAt(0)}${title - start}`
      if (!ranks.includes(adornment)) ranks.push(adornment)
      const level = Math.min(6, ranks.indexOf(adornment) + 1)
      return { type: 'heading', start, end: title + 2, level, words: at(title).trim() }
    }
    if (ADORNMENT.test(line)) return { type: 'rule', start, end: start + 1 }
    const words = labelAt(lines, start)
    if (words) return { type: 'heading', start, end: start + 1, level: LABEL, words }
    const isDeeper = (other: string): boolean => !other.trim() || other.search(/\S/) > line.search(/\S/)
    if (BULLET.test(line)) return { type: 'item', start, end: endOf(start, isDeeper) }
    if (line.startsWith('.. release-notes:')) return { type: 'comment', start, end: start + 1 }
    if (/^\.\.(?: |$)/.test(line)) return { type: directiveType(line), start, end: endOf(start, isDeeper) }
    const end = endOf(start, (other) => /\S/.test(other) && !BULLET.test(other))
    return { type: 'paragraph', start, end: at(end - 1).endsWith('::') ? endOf(end - 1, isDeeper) : end }
  }

  for (let index = 0; index < lines.length; index++) {
    if (!at(index).trim()) continue
    const piece = withoutTrailingBlanks(pieceAt(index), lines)
    pieces.push(piece)
    index = piece.end - 1
  }
  return pieces
}

/** The styles of a file's headings, by rank. */
export function headingStyles({ pieces, lines }: { pieces: Piece[]; lines: string[] }): HeadingStyle[] {
  const styles = pieces
    .filter(({ type, start, end }) => type === 'heading' && end > start + 1)
    .map(({ start, end }) => ({ char: lines[end - 1]?.charAt(0) ?? '', hasOverline: end > start + 2 }))
  return uniqueBy(styles, ({ char, hasOverline }) => `${char}${hasOverline}`)
}
