// The top-level pieces of a document, by line. Everything that reads or merges people's notes starts from these.

import { BULLET } from './markdown.js'

export type Dialect = 'markdown' | 'rst'

export interface Piece {
  /** An `item` is a whole list item; a `definition` gives a link's address. */
  type: 'heading' | 'item' | 'paragraph' | 'comment' | 'definition' | 'rule' | 'other'
  /** Its first line, and the one after its last, counted from 0. */
  start: number
  end: number
  /** A heading's rank: 1 to 6, or `LABEL`. */
  level?: number
  /** A heading's text without its marks. */
  words?: string
}

/** The rank of a line such as `Bug fixes:`, which does a heading's job. */
export const LABEL = 6.5

/** `**Bug fixes**`, `Bug fixes:` or `1.2.0 (2024-05-01)`, alone on a line. */
const LABEL_LINE = /^(?:(\*\*|__)([^*_\n]{1,60}?):?\1:?|([^\s#>|<*+-][^:.`\n]{1,40}):|(v?\d+\.\d+[^\n]{0,50}))\s*$/

/** The words of a line that stands alone above a list, as its heading. */
export function labelAt(lines: string[], index: number): string | undefined {
  const [, , bold, plain, version] = LABEL_LINE.exec(lines[index] ?? '') ?? []
  const words = bold ?? plain ?? version
  if (!words || (plain && plain.split(' ').length > 4)) return undefined
  const above = lines[index - 1]?.trim() ?? ''
  // Under another line, plain words may only be the end of a wrapped sentence.
  if (above && !/^(?:#|[-=~^*]{3,}$|<!--)/.test(above) && !bold && words !== words.toUpperCase()) return undefined
  const below = lines.slice(index + 1, index + 4).find((line) => line.trim()) ?? ''
  return BULLET.test(below) ? words : undefined
}

export function withoutTrailingBlanks(piece: Piece, lines: string[]): Piece {
  let { end } = piece
  while (end > piece.start + 1 && !lines[end - 1]?.trim()) end--
  return { ...piece, end }
}
