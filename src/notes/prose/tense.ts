// A title in the tense that a style wants. It reuses the title's words and adds no facts.

import { capitalize } from '../../shared/text.js'
import { outsideCode } from '../../text/markdown.js'
import { leadingVerb, mayBeNoun, thirdPerson } from '../../text/verbs.js'

/** Words that make the first one a noun: "Log level is ignored", "Cache of tokens". */
const NOUN_FOLLOWS = /^(?:of\b|(?:\S+ ){0,2}(?:is|are|was|should|must|can|now|does(?:n't)?|fails?|fix)\b)/i
/** "Copy panel refactor": a thing, and the work that was done on it. */
export const NAMES_WORK =
  /^((?:(?!(?:a|an|the|for|of|in|on|to|with|from|after|before|and)\b)\S+ ){1,4})(refactor(?:ing)?|redesign|rework|clean-?up|fix(?:es)?|improvements?|enhancements?|updates?|tweaks|changes)$/i
/** What can only be a verb's object: "Cache the result", "Cache parsed queries", "Sort rows by name". */
const OBJECT_FOLLOWS =
  /^(?:(?:an?|the|all|any|each|every|no|only|more|less|its|their|your|this|that|it|them|up|out|off|down|back|when|if|whether|why|how)\b|`|[a-z]{3,}ed \w|(?:\S+ ){1,3}(?:as|by|into|when|before|after|instead|once|only|if|until|unless|while|so) |(?:\S+ ){0,2}\S+s (?:to|from) )/
const SECOND_VERB =
  /((?:^|,? )and|, then|,) (add|remove|fix|update|drop|improve|make|use|deprecate|rename|introduce|allow|expose|avoid|enable|disable|keep|upgrade|perform) (?!of\b|to\b|for\b|in\b)/g

/** Any word is a verb before a pronoun: "and thread it through". */
const VERB_BEFORE_PRONOUN =
  /( and) (?!(?:for|to|in|on|of|with|if|when|so|then|now|that|as)\b)([a-z]{2,}(?:ss|[^s\W]))(?<!ed|ing|ly) (?=(?:it|them) )/g

/** The verb that a title starts with, unless the word may as well be a noun or a name. */
export function certainVerb(title: string): { verb: string; rest: string } | undefined {
  const found = leadingVerb(title)
  if (!found?.rest) return undefined
  const { verb, rest } = found
  if (/^(?:fix|ensure|add|make)$/.test(verb)) return found
  if (NOUN_FOLLOWS.test(rest) || (/^\w+ing$/.test(title.split(' ')[0] ?? '') && !OBJECT_FOLLOWS.test(rest)))
    return undefined
  if (!mayBeNoun(verb)) return found
  // "Supports" and "Exports" before a plain word are already in the tense; nothing is changed by taking them so.
  const isInflected =
    title.toLowerCase().startsWith(`${thirdPerson(verb)} `) &&
    !/^(?:for|in|on|to|with|page|tab|view|panel)\b/.test(rest)
  return !NAMES_WORK.test(title) && (isInflected || OBJECT_FOLLOWS.test(rest)) ? found : undefined
}

const conjugated = (_: string, and: string, verb: string): string => `${and} ${thirdPerson(verb)} `

/** "Add X and drop Y" → "Adds X and drops Y". Undefined when the title does not start with a verb. */
export function presentTense(title: string): string | undefined {
  const [, adverb, afterAdverb = title] =
    /^(Always|Only|Never|Correctly|Properly|Automatically|Gracefully|Don['’]?t|Do not|No longer) (.+)/i.exec(title) ??
    []
  const { verb, rest = '' } = (adverb && !/^only/i.test(adverb) ? leadingVerb : certainVerb)(afterAdverb) ?? {}
  if (!verb || !rest) return undefined
  if (verb === 'support' && rest.startsWith('for ')) return `Adds support ${rest}`
  // After "stop" and "let", a second verb may belong to the object.
  const object = outsideCode(verb === 'fix' ? rest.replace(/^for:? /, '') : rest, (text) =>
    /^(?:let|make|allow)$/.test(verb) || (/ to \w/.test(text) && !/^(?:add|fix)$/.test(verb))
      ? text
      : text.replace(SECOND_VERB, conjugated).replace(VERB_BEFORE_PRONOUN, conjugated),
  )
  const opening = adverb?.replace(/^do.*/i, 'No longer')
  return capitalize(`${opening ? `${opening} ` : ''}${thirdPerson(verb)} ${object}`)
}
