// Sentences, and how much one says that another does not.

import { oneLine, wordSet, wordsOf } from '../shared/text.js'
import { splitCodeSpans } from './markdown.js'

const BREAK = /(?<=[^.][.!?]\)?)(?<!\b(?:e\.g|i\.e|vs|etc|cf)\.) (?=\(?(?:[\p{Lu}`[]|\*\*|\p{Ll}+\p{Lu}))/gu

/** A full stop inside a code span ends nothing. */
export function sentencesOf(paragraph: string): string[] {
  const text = oneLine(paragraph)
  const masked = splitCodeSpans(text)
    .map((piece, index) => (index % 2 ? '`'.repeat(piece.length) : piece))
    .join('')
  const starts = [0, ...[...masked.matchAll(BREAK)].map(({ index }) => index + 1)]
  return starts.map((start, at) => text.slice(start, starts[at + 1]).trim()).filter(Boolean)
}

export const asSentence = (text: string): string => (/[.!?]\)?$/.test(text) ? text : `${text.replace(/:$/, '')}.`)

export const wordCount = (text: string): number => text.split(' ').length

const EMPTY_WORDS = wordSet(`a an the and or but of to for in on at by with from as into is are be been was were it its
  this that these those now new also can will not no when if so we you your has have add adds added adding support
  supports supported fix fixes fixed feat feature introduce introduces implement implements allow allows use uses
  using pr change changes release option`)

/** The words that carry meaning, cut short so that the forms of one word are equal. */
export const stemsOf = (text: string): Set<string> =>
  new Set(
    wordsOf(text)
      .filter((word) => !EMPTY_WORDS.has(word) && word.length > 1)
      .map((word) => word.replace(/(?<=...)(?:ies|ied|ing|ed|es|e|s|y)$/, '').slice(0, 6)),
  )

export function sharedStems(a: string, b: string): number {
  const known = stemsOf(b)
  return [...stemsOf(a)].filter((stem) => known.has(stem)).length
}

/** Whether a reader who has read `known` learns anything from the text. */
export const saysMoreThan = (text: string, known: string): boolean => stemsOf(text).size - sharedStems(text, known) >= 2
