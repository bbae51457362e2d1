// Searches and replaces in finished notes. A pattern sees the text as its author typed it, without our escapes.

import type { Replacement } from '../settings/look.js'

/** One character, with the backslash that escapes it. */
const CHARACTER = /\\[!-/:-@[-`{-~]|./gs

/** What a group carries over keeps its escapes, so that other people's text stays text. */
function withReplacement(text: string, { pattern, replace }: Replacement): string {
  const characters = text.match(CHARACTER) ?? []
  const typed = characters.map((character) => character.at(-1)).join('')
  const escaped = (start: number, end?: number): string => characters.slice(start, end).join('')
  let [result, offset] = ['', 0]
  for (const match of typed.matchAll(new RegExp(pattern, `dg${pattern.flags.replace('g', '')}`))) {
    const groups = (match.indices ?? []).map((span) => (span ? escaped(...span) : ''))
    result += escaped(offset, match.index) + replace(groups)
    offset = match.index + match[0].length
    if (!pattern.global) break
  }
  return result + escaped(offset)
}

export const withReplacements = (text: string, replacements: Replacement[]): string =>
  replacements.reduce(withReplacement, text)
