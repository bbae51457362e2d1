// What makes lifted sentences a paragraph that can stand alone.

const MOST_SENTENCES = 4
const MOST_CHARACTERS = 600

/** "Use it to open the popup." */
const ORDER_ABOUT_IT =
  /^\p{Lu}\p{Ll}+ (?:it|them|this|these|that)(?:$|[.,]| (?:to|when|if|in|on|with|for|as|from|by)\b)/u

export const needsWhatCameBefore = (sentence: string): boolean =>
  ORDER_ABOUT_IT.test(sentence) ||
  /^(?:\(|(?:It|Its|They|Their|That|These|Those|Both|Such|So|But|And|Or|Also|Then|Instead|Otherwise|However|Alternatively|Additionally|Similarly|Finally|Here|Now (?:it|they|\w+ed)|You can (?:now )?\w+ (?:it|them)|All other|The same|To do (?:so|this)|This(?! (?:change|release)\b))\b)/.test(
    sentence,
  )

/** The first sentences, as many as make a short paragraph. */
export const upTo = (sentences: string[], most = MOST_SENTENCES): string[] =>
  sentences.slice(0, most).filter((_, at) => at === 0 || sentences.slice(0, at + 1).join(' ').length <= MOST_CHARACTERS)
