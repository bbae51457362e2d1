// A text in the forms by which it is compared with its sources.

import { wordsOf } from '../../shared/text.js'
import { BULLET, eachLine, isFence } from '../../text/markdown.js'
import { isFunctionWord, stemOfWord } from '../../text/words.js'

/** The stems of the words that carry meaning. Code names count by their parts. */
export const termsOf = (text: string): string[] =>
  wordsOf(text.replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2'))
    .filter((word) => !isFunctionWord(word))
    .map(stemOfWord)

export const sharedTerms = (a: string[], b: string[]): string[] => a.filter((term) => b.includes(term))

/** A text's lines outside code blocks, and those inside. */
export function splitCodeBlocks(text: string): { prose: string; code: string[] } {
  const [prose, code]: [string[], string[]] = [[], []]
  let mayIndent = true
  eachLine(text, (line, isFenced) => {
    const isIndented = mayIndent && /^(?: {4}|\t)/.test(line) && !BULLET.test(line.trimStart())
    if ((isFenced || isIndented) && line.trim() && !isFence(line)) code.push(line)
    prose.push(isFenced || isIndented ? '' : line)
    mayIndent = isFenced || isIndented || !line.trim()
  })
  return { prose: prose.join('\n'), code }
}
