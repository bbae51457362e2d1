// The evidence that a writer gives for a text.

import { clip, wordsOf } from '../../shared/text.js'
import type { Sources } from './sources.js'
import { sharedTerms, termsOf } from './words.js'

/** Copying changes case, quotation marks, markup and line breaks, but not words. */
const wordsOnly = (text: string): string => ` ${wordsOf(text.normalize('NFKC').replace(/\\n/g, ' ')).join(' ')} `

export function findFalseQuote(quotes: string[], { everything }: Sources): string | undefined {
  if (quotes.length === 0) return undefined
  const source = wordsOnly(everything)
  const isThere = (part: string): boolean => !part.trim() || source.includes(part)
  // An excerpt can end in the middle of a word, or leave out lines, and a quote can skip words.
  const strange = quotes.find(
    (quote) =>
      !quote
        .split(/\w*…|\.{3}|\n/)
        .map(wordsOnly)
        .every(isThere),
  )
  return strange && `the quote "${clip(strange, 120)}" is not in the change's sources`
}

/** A real quote proves nothing about a sentence with which it has no word in common. */
export function findUnquoted(sentences: string[], quotes: string[]): string | undefined {
  const quoted = quotes.flatMap(termsOf)
  const isBare = (terms: string[]): boolean => terms.length > 1 && sharedTerms(terms, quoted).length === 0
  const bare =
    quotes.length > 0 ? sentences.find((sentence) => !sentence.endsWith(':') && isBare(termsOf(sentence))) : undefined
  return bare && `no quote bears on "${clip(bare, 120)}"`
}
