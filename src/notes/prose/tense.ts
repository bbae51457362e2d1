// A title in the tense that a style wants. It reuses the title's words and adds no facts.

import { anyOf, either } from '../../shared/patterns.js'
import { capitalize } from '../../shared/text.js'
import { outsideCode } from '../../text/markdown.js'
import { leadingVerb, mayBeNoun, thirdPerson } from '../../text/verbs.js'
import { isFunctionWord } from '../../text/words.js'

/** Words that make the first one a noun: "Log level is ignored", "Cache of tokens". */
const NOUN_FOLLOWS = /^(?:of\b|(?:\S+ ){0,2}(?:is|are|should|can|now|fix)\b)/i
const NAME_WORD = String.raw`(?!${either('a, an, the, for, of, in, on, to, with, from, after, before, and')}\b)\S+`
const WORK = either(
  'refactor(?:ing)?, rework, clean-?up, fix(?:es)?, improvements?, enhancements?, updates?, tweaks, changes',
)
/** "Copy panel refactor": a thing, and the work that was done on it. */
export const NAMES_WORK = new RegExp(`^((?:${NAME_WORD} ){1,4})(${WORK})$`, 'i')
/** What can only be a verb's object. */
const OBJECT_FOLLOWS = anyOf(
  [
    /^(?:an?|the|all|each|only|more|less|this|that|up|out|off|down|back|when|if|how)\b|^`/, // Cache the result
    /^[a-z]{3,}ed \w/, // Cache parsed queries
    /^(?:\S+ ){1,3}(?:as|by|into|when|before|after|instead|only|if|until|so) /, // Sort rows by name
    /^(?:\S+ ){0,2}\S+s (?:to|from) /, // Export tables to CSV
  ],
  '',
)
const FOLLOWING_VERB = either(`add, remove, fix, update, drop, improve, make, use, rename, allow, avoid, enable,
  disable, keep`)
/** "…and drop charts", but not "…and fix for charts". */
const SECOND_VERB = new RegExp(String.raw`((?:^|,? )and|,) (${FOLLOWING_VERB}) (?!(?:of|to|for|in)\b)`, 'g')
/** Any word that carries meaning is a verb before a pronoun: "and thread it through". */
const VERB_BEFORE_PRONOUN = /( and) ([a-z]{2,}(?:ss|[^s\W]))(?<!ed|ing|ly) (?=(?:it|them) )/g
/** "Always", "Don't" */
const ADVERB_FIRST = /^(Always|Only|Never|Correctly|Properly|Automatically|Gracefully|Don['’]?t|Do not) (.+)/i

/** After "Don't" comes a verb, whether or not we know it: "Don't forcibly inject". */
const NEGATED_ORDER =
  /^(?:Don['’]?t|Do not) ((?:[a-z]{3,}(?<!p)ly )?)(?!(?:be|have|do|go|ever|always|also|just)\b)([a-z]+(?:-[a-z]+)?) (.+)/

/** The verb that a title starts with, unless the word may as well be a noun or a name. */
function certainVerb(title: string): { verb: string; rest: string } | undefined {
  const found = leadingVerb(title)
  if (!found?.rest) return undefined
  const { verb, rest } = found
  if (/^(?:fix|ensure|add|make)$/.test(verb)) return found
  if (NOUN_FOLLOWS.test(rest) || (/^\w+ing$/.test(title.split(' ')[0] ?? '') && !OBJECT_FOLLOWS.test(rest)))
    return undefined
  if (!mayBeNoun(verb)) return found
  // "Supports" and "Exports" before a plain word are already in the tense; nothing is changed by taking them so.
  const isInflected = title.toLowerCase().startsWith(`${thirdPerson(verb)} `)
  return isInflected || OBJECT_FOLLOWS.test(rest) ? found : undefined
}

const conjugated = (whole: string, and: string, verb: string): string =>
  isFunctionWord(verb) ? whole : `${and} ${thirdPerson(verb)} `

/** "Add X and drop Y" → "Adds X and drops Y". Undefined when the title does not start with a verb. */
export function presentTense(title: string): string | undefined {
  const [, adverb, afterAdverb = title] = ADVERB_FIRST.exec(title) ?? []
  const { verb, rest = '' } = (adverb && !/^only/i.test(adverb) ? leadingVerb : certainVerb)(afterAdverb) ?? {}
  if (!verb || !rest) {
    const [, manner, order, object] = NEGATED_ORDER.exec(title) ?? []
    return order && `No longer ${manner}${thirdPerson(order)} ${object}`
  }
  if (verb === 'support' && rest.startsWith('for ')) return `Adds support ${rest}`
  // After "let" or an infinitive, a second verb may belong to the object.
  const object = outsideCode(verb === 'fix' ? rest.replace(/^for:? /, '') : rest, (text) =>
    /^(?:let|make|allow)$/.test(verb) || (/ to \w/.test(text) && !/^(?:add|fix)$/.test(verb))
      ? text
      : text.replace(SECOND_VERB, conjugated).replace(VERB_BEFORE_PRONOUN, conjugated),
  )
  const opening = adverb?.replace(/^do.*/i, 'No longer')
  return capitalize(`${opening ? `${opening} ` : ''}${thirdPerson(verb)} ${object}`)
}
