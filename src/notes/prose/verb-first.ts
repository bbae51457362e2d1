// An entry for a style in which each starts with a verb, and names its product but not its team.
import type { Change } from '../../changes/change.js'
import { withoutPart } from '../../changes/parts.js'
import { sentenceCase } from '../../changes/title.js'
import type { Config } from '../../settings/config-schema.js'
import { sameText } from '../../shared/text.js'
import type { Kind } from '../../text/kinds.js'
import { maskCode } from '../../text/markdown.js'
import { midSentence } from './casing.js'
import { NAMES_WORK, presentTense } from './tense.js'

const TAGS = /^(?:\[[^\]]*\] *)+(?!\()/

const NAMES_FAULT = /^(?:missing|wrong|incorrect|broken) /i
/** "Anomaly Detection: Add a filter" */
const PLACE_FIRST = /^((?:\p{Lu}\S* ){0,3}\p{Lu}\S*): (.+)/u

/** A title that can only be a thing: "A new ruler", "`--quiet` flag", "IPv6 support", "Dark mode". */
const NAMES_THING = /^(?:an?|the|new|support for) |^`|^(?:\S+ ){1,2}support$|^\w+ \w*[^s]$/i

const isClause = (text: string): boolean =>
  /\b(?:is|are|was|can|now|will|should|must|has|no longer)\b/i.test(maskCode(text))

const FOR_A_THING: Partial<Record<Kind, string>> = { added: 'Adds', removed: 'Removes', deprecated: 'Deprecates' }
const FOR_WORK: [RegExp, string][] = [
  [/^fix/i, 'Fixes'],
  [/^(?:improve|enhance)/i, 'Improves'],
  [/^refactor/i, 'Refactors'],
]

/** The names that the config knows: its glossary's terms and labels, and its areas. */
export const productNames = ({ glossary, areas = [] }: Config): string[] => [
  ...Object.keys(glossary?.terms ?? {}),
  ...(glossary?.uiLabels ?? []),
  ...areas.map(({ title }) => title),
]

const placedIn = (text: string, place: string): string =>
  / in |: /.test(text) ? `${text} (${place})` : `${text} in ${place}`

/** A tag that names a product says where the change is, so it moves into the sentence. */
export function withProduct(text: string, { subject, scope }: Change, config: Config): string {
  const tags = [...(TAGS.exec(subject)?.[0].split(/[[\]]/) ?? []), scope].map((tag) => tag?.trim())
  const product = productNames(config).find((name) => tags.some((tag) => sameText(tag, name)))
  if (!product || text.toLowerCase().includes(product.toLowerCase())) return text
  return placedIn(text, product)
}

function withVerbInFront(plain: string, change: Change): string {
  const [, thing, work = ''] = NAMES_WORK.exec(plain) ?? []
  if (thing)
    return `${FOR_WORK.find(([noun]) => noun.test(work))?.[1] ?? 'Updates'} ${midSentence(thing.trim(), change)}`
  const words = midSentence(plain, change)
  if (change.kind === 'fixed') return `Fixes ${NAMES_FAULT.test(plain) && !isClause(plain) ? '' : 'an issue: '}${words}`
  if (change.kind === 'security') return `Fixes a security issue: ${words}`
  const [, who, what] = /^((?:\S+ ){1,5})can (?:now )?(?!not\b|no\b|only\b)(.+)/.exec(words) ?? []
  if (who) return `Allows ${who}to ${what}`
  const verb = FOR_A_THING[change.kind]
  // No verb can be put before a sentence, or before what may be one, without saying something else.
  return verb && NAMES_THING.test(plain) && !isClause(plain) ? `${verb} ${words}` : plain
}

/** `isGuess` when the title did not clearly start with a verb. */
export function verbFirst(change: Change): { text: string; isGuess: boolean } {
  const plain = sentenceCase(withoutPart(change.title).replace(TAGS, '')) || change.title
  const [, place, order = ''] = PLACE_FIRST.exec(plain) ?? []
  const there = place && presentTense(sentenceCase(order))
  const present = there ? placedIn(there, place) : presentTense(plain)
  return present ? { text: present, isGuess: false } : { text: withVerbInFront(plain, change), isGuess: true }
}
