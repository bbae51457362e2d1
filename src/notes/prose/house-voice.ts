// A title in the tense and letter case that a project writes in.

import type { Change } from '../../changes/change.js'
import { parseTitle } from '../../changes/title.js'
import type { Voice } from '../../evidence/house/voice.js'
import { capitalize, wordSet } from '../../shared/text.js'
import { leadingVerb, pastOf, thirdPerson } from '../../text/verbs.js'
import { presentTense } from './tense.js'

/** These tell what holds from now on, and would say something else in the past. */
const LASTING = wordSet('ensure allow let support')

function formOf(verb: string, tense: Voice['tense'], wasPast: boolean): string {
  if (tense === 'present') return thirdPerson(verb)
  return tense === 'past' && (wasPast || !LASTING.has(verb)) ? pastOf(verb) : verb
}

/** The title's words as its author typed them. */
function asTyped(subject: string): string {
  const { words } = parseTitle(subject)
  const start = subject.toLowerCase().lastIndexOf(words.toLowerCase())
  return start < 0 ? words : subject.slice(start, start + words.length)
}

export function inHouseVoice({ title, subject }: Change, { copies, tense, isLowerCase }: Voice): string {
  if (copies === 'subject') return subject
  if (copies) return isLowerCase ? asTyped(subject) : parseTitle(subject).words
  const { verb, rest = '' } = leadingVerb(title) ?? {}
  const present = presentTense(title)
  // Only where the first word is surely a verb, and no second one would be left behind.
  if (!verb || present !== capitalize(`${thirdPerson(verb)} ${rest}`))
    return tense === 'present' && verb && present ? present : title
  const word = formOf(verb, tense, /^\S*ed(?: |$)/.test(title))
  return `${isLowerCase ? word : capitalize(word)} ${rest}`
}
