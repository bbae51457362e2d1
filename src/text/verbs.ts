// The verbs that titles start with, in any of their forms.
import { wordSet } from '../shared/text.js'

const VERBS = wordSet(`
  accept add adjust adopt align allow anchor announce append apply attach avoid ban bind block bring build bump cache
  calculate cancel cap capture catch change check clamp clarify clean clear close collapse combine complete compute
  configure consider consolidate convert copy correct crash create decode decouple decrease deduplicate default defer
  define delay delete deprecate describe detect disable disallow discard display document downgrade drop eliminate
  emit enable encode enforce enhance ensure escape exclude expand explain export expose extend extract fail fall fetch
  filter finish fix flush force forward generalize generate give guard handle harden hide honor honour ignore
  implement import improve include increase inherit initialize inline install instrument integrate introduce invalidate keep let
  lift limit load lock log loosen lower make map mark match mention merge migrate mitigate modify move normalize offer
  omit open optimise optimize override parse pass patch pause permit persist pin polish port prefer prepare preserve
  prevent print promote propagate protect provide publish raise read rebuild recognize record recover redact redesign
  reduce refactor refine refresh refuse register reject relax release reload remove rename render reorder reorganize
  repair replace report require reset resolve respect restore restrict restructure restyle retain retire retry return
  reuse revamp revert rework rewrite run sanitize save send separate set share show silence simplify skip sort speed
  split stabilize standardize start stop store stream streamline strip suggest support suppress surface switch sync
  teach throw tidy tighten tolerate track treat trim truncate tune turn tweak unify unpin update upgrade use validate
  verify wait warn wrap write
`)

/** These also name things: "Copy panel", "Filter bar", "Saved queries". */
const ALSO_NOUNS = wordSet(`
  anchor block build cache cap capture check close complete compute copy crash default delay display document escape
  export fetch filter flush force forward guard import inline install limit load lock log map mark match mention merge
  open override pass patch pause pin port print read record refresh release reload render report reset retry return run
  save separate share sort speed split start store stream strip surface switch sync track trim write
`)

export const mayBeNoun = (verb: string): boolean => ALSO_NOUNS.has(verb)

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

/** At the start of a title these are seldom a past tense: "Bound the queue", "Sent folder". */
const SELDOM_PAST = wordSet('bound sent')

const BASE_OF_PAST = new Map(Object.entries(IRREGULAR_PAST).map(([verb, past]) => [past, verb]))

function baseForm(word: string): string | undefined {
  if (BASE_OF_PAST.has(word) && !SELDOM_PAST.has(word)) return BASE_OF_PAST.get(word)
  const stem = word.replace(/(?:ed|ing|es|s)$/, '')
  return [word, `${stem}e`, stem, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')].find((form) => VERBS.has(form))
}

/** The verb that a title starts with, in its base form, and what follows it. */
export function leadingVerb(title: string): { verb: string; rest: string } | undefined {
  const [, word = '', rest = ''] = /^([A-Za-z]+)(?: +(.*)|$)/s.exec(title) ?? []
  const verb = baseForm(word.toLowerCase())
  return verb ? { verb, rest } : undefined
}

export function thirdPerson(verb: string): string {
  if (/(?:s|x|z|ch|sh)$/.test(verb)) return `${verb}es`
  return /[^aeiou]y$/.test(verb) ? `${verb.slice(0, -1)}ies` : `${verb}s`
}

const DOUBLES = wordSet('ban cap drop emit log map omit permit pin prefer skip stop strip trim unpin wrap')

export function pastOf(verb: string): string {
  if (Object.hasOwn(IRREGULAR_PAST, verb)) return IRREGULAR_PAST[verb] ?? verb
  if (DOUBLES.has(verb)) return `${verb}${verb.slice(-1)}ed`
  return `${verb.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, 'i')}ed`
}
