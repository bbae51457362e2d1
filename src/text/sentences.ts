// Where sentences begin and end.

import { oneLine } from '../shared/text.js'
import { BULLET, LIST_MARK, maskCode } from './markdown.js'

/** The space in "Done. Next" and "Done. `next`", but not in "e.g. Linux" or "3.x. only". */
const BREAK = /(?<=[^.][.!?]\)?)(?<!\b(?:e\.g|i\.e|vs|etc|cf)\.) (?=\(?(?:[\p{Lu}`[]|\*\*|\p{Ll}+\p{Lu}))/gu

/** A full stop inside a code span ends nothing. */
export function sentencesOf(paragraph: string): string[] {
  const text = oneLine(paragraph)
  const masked = maskCode(text, '`')
  const starts = [0, ...[...masked.matchAll(BREAK)].map(({ index }) => index + 1)]
  return starts.map((start, at) => text.slice(start, starts[at + 1]).trim()).filter(Boolean)
}

/** A blank line, the start of a list item, heading or table row, or the end of a heading. */
const BLOCK_BREAK = new RegExp(
  String.raw`\n[ \t]{0,12}(?:\n|${LIST_MARK} |(?=#{1,6} |\|))|(?<=\n#{1,6} [^\n]{1,200})\n`,
)

/** The sentences of a text with many blocks. A list item, a heading and a table's row each stand alone. */
export const sentencesOfBlocks = (markdown: string): string[] =>
  `\n${markdown}`
    .split(BLOCK_BREAK)
    .flatMap(sentencesOf)
    .map((sentence) => sentence.replace(BULLET, ''))
    .filter(Boolean)

export const asSentence = (text: string): string => (/[.!?]\)?$/.test(text) ? text : `${text.replace(/:$/, '')}.`)

export const wordCount = (text: string): number => text.split(' ').length
