// Sentences and words, in the forms by which a text is compared with its sources.

import { wordSet, wordsOf } from '../../shared/text.js'
import { eachLine } from '../../text/markdown.js'

const FUNCTION_WORDS = wordSet(`
  a about across after all also an and any are as at be because been before being between both but by can could did do
  does each every for from had has have how if in instead into is it its just may more most no not now of on once one only
  or our over per s should so some such t than that the their them then there these they this those through to too under
  until up us via was we were what when where which while who will with within without would you your
`)

export const isFunctionWord = (word: string): boolean => FUNCTION_WORDS.has(word.toLowerCase())

/** Crude, but the same for `retry`, `retries` and `retried`. */
export const stemOfWord = (word: string): string =>
  word
    .toLowerCase()
    .replace(/(?<=..)(?:ie[sd]|y|ing|ed|es|e|(?<!s)s)$/, '')
    .replace(/(\p{L})\1$/u, '$1')
    .slice(0, 6)

/** The stems of the words that carry meaning. Code names count by their parts. */
export const termsOf = (text: string): string[] =>
  wordsOf(text.replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2'))
    .filter((word) => !isFunctionWord(word))
    .map(stemOfWord)

export const sharedTerms = (a: string[], b: string[]): string[] => a.filter((term) => b.includes(term))

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** A text's lines outside code blocks, and those inside. */
export function splitCodeBlocks(text: string): { prose: string; code: string[] } {
  const [prose, code]: [string[], string[]] = [[], []]
  let mayIndent = true
  eachLine(text, (line, isFenced) => {
    const isIndented = mayIndent && /^(?: {4}|\t)(?! *(?:[-*+]|\d+\.) )/.test(line)
    if ((isFenced || isIndented) && line.trim() && !/^\s*(?:```|~~~)/.test(line)) code.push(line)
    prose.push(isFenced || isIndented ? '' : line)
    mayIndent = isFenced || isIndented || !line.trim()
  })
  return { prose: prose.join('\n'), code }
}

/** Wrapped lines are joined. A list item, a heading and a table's row each stand alone. */
export const sentencesOf = (prose: string): string[] =>
  `\n${prose}`
    .split(/\n[ \t]{0,12}(?:\n|(?:[-*+]|\d{1,3}[.)]) |(?=#{1,6} |\|))|(?<=\n#{1,6} [^\n]{1,200})\n/)
    .flatMap((block) => squeeze(block).split(/(?<=[.!?])(?<!\be\.g\.|\bi\.e\.|\bvs\.) /))
    .map((sentence) => sentence.replace(/^(?:[-*+]|\d{1,3}[.)])(?: |$)/, ''))
    .filter(Boolean)
