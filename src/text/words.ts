// Which words carry meaning, and how much one text says that another does not.

import { countShared } from '../shared/lists.js'
import { wordSet, wordsOf } from '../shared/text.js'

const FUNCTION_WORDS = wordSet(`
  a about across after all also an and any are as at be because been before being between both but by can could did do
  does each every for from had has have how if in instead into is it its just may more most no not now of on once one only
  or our over per s should so some such t than that the their them then there these they this those through to too under
  until up us via was we were what when where which while who will with within without would you your
`)

/** Any change may be told in these, so they do not say what it is about. */
const RELEASE_WORDS = wordSet(`
  new add adds added adding support supports supported fix fixes fixed feat feature introduce introduces implement
  implements allow allows use uses using pr change changes release option
`)

export const isFunctionWord = (word: string): boolean => FUNCTION_WORDS.has(word.toLowerCase())

/** Crude, but the same for `retry`, `retries` and `retried`. */
export const stemOfWord = (word: string): string =>
  word
    .toLowerCase()
    .replace(/(?<=..)(?:ie[sd]|y|ing|ed|es|e|(?<!s)s)$/, '')
    .replace(/(\p{L})\1$/u, '$1')
    .slice(0, 6)

/** The words that say what a text is about. */
export const topicWordsOf = (text: string): string[] =>
  wordsOf(text).filter((word) => word.length > 1 && !FUNCTION_WORDS.has(word) && !RELEASE_WORDS.has(word))

export const stemsOf = (text: string): Set<string> => new Set(topicWordsOf(text).map(stemOfWord))

export const sharedStems = (a: string, b: string): number => countShared(stemsOf(a), stemsOf(b))

/** Whether a reader who has read `known` learns anything from the text. */
export const saysMoreThan = (text: string, known: string): boolean => stemsOf(text).size - sharedStems(text, known) >= 2

/** The share of their words that two texts have in common, from 0 to 1. */
export const likeness = (a: Set<string>, b: Set<string>): number => (2 * countShared(a, b)) / (a.size + b.size || 1)
