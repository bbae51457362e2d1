// What makes lifted sentences a paragraph that can stand alone.

import { either } from '../../shared/patterns.js'

const MOST_SENTENCES = 4
const MOST_CHARACTERS = 600

/** "Use it to open the popup." */
const ORDER_ABOUT_IT = /^\p{Lu}\p{Ll}+ (?:it|them|this|these|that)(?:[.,]| (?:to|in|with|for|from|by)\b)/u
/** "It opens the popup.", "However, …", "You can combine them." */
const REFERS_BACK = new RegExp(
  `^${either(`It, Its, They, Their, That, These, Those, Both, So, But, And, Or, Also, Then, Instead, Otherwise, However,
    Alternatively, Additionally, Similarly, Finally, Here, Now it, You can (?:now )?\\w+ (?:it|them), All other, The same,
    This(?! change\\b)`)}\\b`,
)

export const needsWhatCameBefore = (sentence: string): boolean =>
  sentence.startsWith('(') || ORDER_ABOUT_IT.test(sentence) || REFERS_BACK.test(sentence)

/** The first sentences, as many as make a short paragraph. */
export const upTo = (sentences: string[], most = MOST_SENTENCES): string[] =>
  sentences.slice(0, most).filter((_, at) => at === 0 || sentences.slice(0, at + 1).join(' ').length <= MOST_CHARACTERS)
