// A title in the tense and letter case that a project writes in.

import type { EntryForm } from '../../evidence/house/entry-form.js'
import { capitalize, wordSet } from '../../shared/text.js'
import { leadingVerb, thirdPerson } from '../../text/verbs.js'
import { presentTense } from './tense.js'

const IRREGULAR_PAST: Record<string, string> = {
  bind: 'bound',
  bring: 'brought',
  build: 'built',
  catch: 'caught',
  fall: 'fell',
  give: 'gave',
  hide: 'hid',
  keep: 'kept',
  let: 'let',
  make: 'made',
  override: 'overrode',
  read: 'read',
  rebuild: 'rebuilt',
  reset: 'reset',
  rewrite: 'rewrote',
  run: 'ran',
  send: 'sent',
  set: 'set',
  speed: 'sped',
  split: 'split',
  teach: 'taught',
  throw: 'threw',
  write: 'wrote',
}
const DOUBLES = wordSet('ban cap drop emit log map omit permit pin prefer skip stop strip trim unpin wrap')

function pastOf(verb: string): string {
  if (Object.hasOwn(IRREGULAR_PAST, verb)) return IRREGULAR_PAST[verb] ?? verb
  if (DOUBLES.has(verb)) return `${verb}${verb.slice(-1)}ed`
  return `${verb.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, 'i')}ed`
}

export function inHouseVoice(title: string, { tense, isLowerCase }: Pick<EntryForm, 'tense' | 'isLowerCase'>): string {
  const { verb, rest = '' } = leadingVerb(title) ?? {}
  const present = presentTense(title)
  // Only where the first word is surely a verb, and no second one would be left behind.
  if (!verb || present !== capitalize(`${thirdPerson(verb)} ${rest}`))
    return tense === 'present' && verb && present ? present : title
  const isEvent = tense === 'past' && !/^(?:ensure|allow|let|support)$/.test(verb)
  const word =
    tense === 'present'
      ? thirdPerson(verb)
      : isEvent || (tense === 'past' && /ed$/.test(title.split(' ', 1)[0] ?? ''))
        ? pastOf(verb)
        : verb
  return `${isLowerCase ? word : capitalize(word)} ${rest}`
}

export const NO_CHANGES = 'No user-facing changes.'
