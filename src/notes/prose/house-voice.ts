// A title in the tense and letter case that a project writes in.

import type { EntryForm } from '../../evidence/house/entry-form.js'
import { capitalize, wordSet } from '../../shared/text.js'
import { leadingVerb, pastOf, thirdPerson } from '../../text/verbs.js'
import { presentTense } from './tense.js'

/** These tell what holds from now on, and would say something else in the past. */
const LASTING = wordSet('ensure allow let support')

function formOf(verb: string, tense: EntryForm['tense'], wasPast: boolean): string {
  if (tense === 'present') return thirdPerson(verb)
  return tense === 'past' && (wasPast || !LASTING.has(verb)) ? pastOf(verb) : verb
}

export function inHouseVoice(title: string, { tense, isLowerCase }: Pick<EntryForm, 'tense' | 'isLowerCase'>): string {
  const { verb, rest = '' } = leadingVerb(title) ?? {}
  const present = presentTense(title)
  // Only where the first word is surely a verb, and no second one would be left behind.
  if (!verb || present !== capitalize(`${thirdPerson(verb)} ${rest}`))
    return tense === 'present' && verb && present ? present : title
  const word = formOf(verb, tense, /^\S*ed(?: |$)/.test(title))
  return `${isLowerCase ? word : capitalize(word)} ${rest}`
}

export const NO_CHANGES = 'No user-facing changes.'
