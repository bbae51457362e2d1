// One sentence, or a few words, for the whole release.
import { type Change, isGrave } from '../../changes/change.js'
import { roleOf } from '../../changes/roles.js'
import type { Config } from '../../settings/config-schema.js'
import { groupBy, isDefined, unique, uniqueBy } from '../../shared/lists.js'
import { capitalize, joinWithAnd, plural, uncapitalize } from '../../shared/text.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'
import { sentencesOf, wordCount } from '../../text/sentences.js'
import { presentTense } from './tense.js'
import { areaOf, topicOf } from './topic.js'

const COUNTED: [kinds: Kind[], one: string, many?: string][] = [
  [['added'], 'new feature'],
  [['changed'], 'improvement'],
  [['removed'], 'removal'],
  [['deprecated'], 'deprecation'],
  [['security'], 'security fix', 'security fixes'],
  [['fixed'], 'fix', 'fixes'],
]

const MOST_NAMED = 3

function countsOf(changes: Change[]): string[] {
  const counts = COUNTED.flatMap(([kinds, one, many]) => {
    const { length } = changes.filter((change) => !change.breaking && kinds.includes(change.kind))
    return length ? plural(length, one, many) : []
  })
  const breaking = changes.filter((change) => change.breaking).length
  return [...(breaking ? [plural(breaking, 'breaking change')] : []), ...counts]
}

const firstSentence = ({ title }: Change): string => (sentencesOf(title)[0] ?? title).replace(/\.$/, '')

/** "adds a watch mode to the CLI". Undefined where the title does not fit into a sentence. */
function clauseOf(change: Change): string | undefined {
  const present = presentTense(firstSentence(change))
  if (present && present.length <= 80 && !/[:;,]/.test(present))
    return uncapitalize(change.kind === 'added' ? present.replace(/^Supports /, 'Adds support for ') : present)
  const topic = topicOf(change)
  return topic && `adds ${topic.phrase}`
}

const listOf = (items: string[]): string =>
  items.length === 2 && items[0]?.includes(' and ') ? items.join(', and ') : joinWithAnd(items)

/** New things share one verb, and lose their places: in "adds tables and charts to reports", one would go for both. */
function joinClauses(changes: Change[]): string {
  // "X support" would claim too much without its "for Y".
  const things = changes.filter(
    (change) => topicOf(change) && !/\S support (?:for|in|to) /.test(change.title.replace(/^\w+ /, '')),
  )
  if (things.length < 2) return listOf(changes.map(clauseOf).filter(isDefined))
  const isSupport = (change: Change): boolean => /^(?:Add\w* )?support/i.test(change.title)
  const phrasesOf = (some: Change[]): string[] => unique(some.flatMap((change) => topicOf(change)?.phrase ?? []))
  const supported = listOf(phrasesOf(things.filter(isSupport)))
  const objects = [
    ...phrasesOf(things.filter((change) => !isSupport(change))),
    ...(supported ? [`support for ${supported}`] : []),
  ]
  const others = changes.filter((change) => !things.includes(change))
  return listOf([`adds ${listOf(objects)}`, ...others.map(clauseOf).filter(isDefined)])
}

/** What must not be missed is counted by name. Failing that, the fixes are. */
function countOfRest(changes: Change[]): string {
  const named = changes.filter(changes.some(isGrave) ? isGrave : ({ kind }) => kind === 'fixed')
  const others = changes.length - named.length
  return joinWithAnd([...countsOf(named), ...(others ? [plural(others, 'other change')] : [])])
}

/** One sentence: what the release leads with, best first, and a count of the rest. */
export function composeSummary(leading: Change[], listed: Change[], needsNoAction: boolean): string {
  const forUsers = listed.filter((change) => isUserFacing(change.kind))
  const canNameAll = forUsers.length <= MOST_NAMED && forUsers.every(clauseOf)
  const candidates = canNameAll ? unique([...leading, ...forUsers]) : leading
  const named = uniqueBy(candidates.filter(clauseOf), clauseOf)
  // A new thing says more than work on an old one.
  const things = named.filter(topicOf)
  const told = (things.length > 1 && !canNameAll ? things : named).slice(0, MOST_NAMED)
  const clauses = joinClauses(told)
  const rest = countOfRest(forUsers.filter((change) => !told.includes(change)))
  if (clauses) return `This release ${clauses}${rest && `, along with ${rest}`}.`
  if (rest) return `This release brings ${joinWithAnd(countsOf(forUsers))}.`
  return needsNoAction && listed.length === 0
    ? 'This is a maintenance release with no user-facing changes.'
    : 'This is a maintenance release.'
}

const isWords = (name: string): boolean => !/^`-/.test(name) && wordCount(name) <= 6

function namesOf(changes: Change[]): string | undefined {
  const names = changes.flatMap((change, at) => {
    const topic = topicOf(change)
    const heading = change.passage?.heading
    if (topic && isWords(topic.name)) return [[topic.name, topic.phrase.replace(/^(?:an? |the )?(?:new )?/, '')]]
    const chosen = heading ?? (change.breaking || (change.worded && !change.ownEntries) ? change.title : undefined)
    return chosen && at === 0 && changes.length === 1 && isWords(chosen) ? [[chosen, chosen]] : []
  })
  const shown = uniqueBy(names, ([name]) => name)
    .slice(0, 3)
    .map(([name = '', phrase = ''], at) => (at ? phrase : name))
  return joinWithAnd(shown.join().length > 70 ? shown.slice(0, 2) : shown) || undefined
}

/** The theme: what the highlights are, or the one area that most of the release is about. Else there is none. */
export function composeTagline(highlights: Change[], listed: Change[], config: Config): string | undefined {
  const forUsers = listed.filter((change) => isUserFacing(change.kind))
  const [area, own = []] =
    [...groupBy(forUsers, (change) => areaOf(change, config))].sort((a, b) => b[1].length - a[1].length)[0] ?? []
  const isTheme = area && own.length > 1 && own.length * 3 >= forUsers.length * 2
  const work = own.every(({ kind }) => kind === 'fixed' || kind === 'security') ? 'fixes' : 'improvements'
  return namesOf(highlights) ?? (isTheme ? `${area.replace(/^[^\p{L}\p{N}]+/u, '')} ${work}` : undefined)
}

/** For a page that must have a title, with or without a theme. */
export function composeTitle(ranked: Change[], listed: Change[]): string {
  const [only] = [ranked, listed].find(({ length }) => length === 1) ?? []
  const named = namesOf(ranked.filter(({ kind }) => kind === 'added'))
  if (named) return named
  if (only && wordCount(firstSentence(only)) <= 12) return firstSentence(only)
  const nouns = { added: 'new features', changed: 'improvements', fixed: 'fixes' }
  const kinds = Object.entries(nouns).flatMap(([kind, noun]) =>
    listed.some((change) => change.kind === kind) ? noun : [],
  )
  return capitalize(joinWithAnd(kinds)) || 'Maintenance release'
}

/** Names that say nothing of a place: `src`, `utils`, `v2`. */
const PLAIN_FOLDER =
  /^(?:src|lib|app|apps|packages?|pkg|internal|main|java|crates|server|core|index|utils?|common|mod|__init__|.{1,2}|.*\d.*)$/i

/** Where the product changed: the deepest name that all of a change's files have in their paths. */
function placeOf({ files = [] }: Change): string | undefined {
  const [first = [], ...others] = files
    .filter((file) => roleOf(file) === 'product')
    .map((file) => file.replace(/\.\w+$/, '').split('/'))
  const name = first.findLast((part, at) => !PLAIN_FOLDER.test(part) && others.every((other) => other[at] === part))
  return name && `\`${name}\``
}

/** The parts of the product that the changes are in, or else how many they are. */
export function composeScope(listed: Change[], config: Config): string {
  const places = listed.map((change) => areaOf(change, config) ?? placeOf(change))
  return (
    (places.every(isDefined) && unique(places).join(', ')) || capitalize(joinWithAnd(countsOf(listed))) || 'Maintenance'
  )
}

export const cutNotice = (count: number, url: string | undefined): string =>
  `…and ${plural(count, 'more entry', 'more entries')} that did not fit.${url ? ` [See every change](${url}).` : ''}`
