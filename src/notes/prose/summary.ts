// One sentence, or a few words, for the whole release: whole titles, or counts.
import { type Change, isGrave } from '../../changes/change.js'
import { roleOf } from '../../changes/roles.js'
import type { Config } from '../../settings/config-schema.js'
import { groupBy, isDefined, unique, uniqueBy } from '../../shared/lists.js'
import { capitalize, joinWithAnd, plural, uncapitalize } from '../../shared/text.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'
import { sentencesOf, wordCount } from '../../text/sentences.js'
import { presentTense } from './tense.js'
import { areaOf, asName, featureName, thingAdded, withoutArticle } from './topic.js'

const COUNTED: [kinds: Kind[], one: string, many?: string][] = [
  [['added'], 'new feature'],
  [['changed'], 'improvement'],
  [['removed'], 'removal'],
  [['deprecated'], 'deprecation'],
  [['security'], 'security fix', 'security fixes'],
  [['fixed'], 'fix', 'fixes'],
]

const MOST_NAMED = 3
const MOST_CLAUSE_CHARACTERS = 80
const MOST_NAMED_CHARACTERS = 140
const MOST_TAGLINE_CHARACTERS = 70

/** A fix's title that tells the fault or the cure. Most tell what was done to the code. */
const TELLS_OUTCOME = /^(?:Fixes|Repairs|Restores|Prevents|Avoids|Keeps|Stops|No longer|Correctly) /

const isPlainFix = ({ kind }: Change): boolean => kind === 'fixed'

function countsOf(changes: Change[]): string[] {
  const counts = COUNTED.flatMap(([kinds, one, many]) => {
    const { length } = changes.filter((change) => !change.breaking && kinds.includes(change.kind))
    return length ? plural(length, one, many) : []
  })
  const breaking = changes.filter((change) => change.breaking).length
  return [...(breaking ? [plural(breaking, 'breaking change')] : []), ...counts]
}

const firstSentence = ({ title }: Change): string => (sentencesOf(title)[0] ?? title).replace(/\.$/, '')

/** The whole title as a clause: "adds a watch mode to the CLI". Undefined where it does not fit into a sentence. */
function clauseOf(change: Change): string | undefined {
  const present = presentTense(firstSentence(change))
  if (!present || present.length > MOST_CLAUSE_CHARACTERS || /[:;,]/.test(present)) return undefined
  if (isPlainFix(change) && !TELLS_OUTCOME.test(present)) return undefined
  return uncapitalize(change.kind === 'added' ? present.replace(/^Supports /, 'Adds support for ') : present)
}

const listOf = (items: string[]): string =>
  items.length === 2 && items[0]?.includes(' and ') ? items.join(', and ') : joinWithAnd(items)

/** Plain names share one verb: "adds tables and charts". */
function joinClauses(changes: Change[]): string {
  const things = changes.map(thingAdded).filter(isDefined)
  const others = changes.filter((change) => !thingAdded(change)).map(clauseOf)
  return listOf([...(things.length ? [`adds ${joinWithAnd(things)}`] : []), ...others.filter(isDefined)])
}

/** "a problem in Tray" */
function problemsIn(fixes: Change[], config: Config): string {
  const areas = fixes.map((change) => areaOf(change, config))
  const count = fixes.length === 1 ? 'a problem' : `${fixes.length} problems`
  return areas.every(isDefined) ? `${count} in ${joinWithAnd(unique(areas))}` : count
}

/** What must not be missed is counted by name. Failing that, the fixes are. */
function countOfRest(changes: Change[]): string {
  const named = changes.filter(changes.some(isGrave) ? isGrave : isPlainFix)
  const others = changes.length - named.length
  return joinWithAnd([...countsOf(named), ...(others ? [plural(others, 'other change')] : [])])
}

/** One sentence: what the release leads with, best first, and a count of the rest. */
export function composeSummary(leading: Change[], listed: Change[], needsNoAction: boolean, config: Config): string {
  const forUsers = listed.filter((change) => isUserFacing(change.kind))
  const canNameAll = forUsers.length <= MOST_NAMED && forUsers.every(clauseOf)
  const candidates = canNameAll ? unique([...leading, ...forUsers]) : leading
  const named = uniqueBy(candidates.filter(clauseOf), clauseOf).slice(0, MOST_NAMED)
  const told = named.filter((_, at) => joinClauses(named.slice(0, at + 1)).length <= MOST_NAMED_CHARACTERS)
  const clauses = joinClauses(told)
  const rest = countOfRest(forUsers.filter((change) => !told.includes(change)))
  if (clauses) return `This release ${clauses}${rest && `, along with ${rest}`}.`
  if (rest && forUsers.length <= MOST_NAMED && forUsers.every((change) => isPlainFix(change) && !change.breaking))
    return `This release fixes ${problemsIn(forUsers, config)}.`
  if (rest) return `This release brings ${joinWithAnd(countsOf(forUsers))}.`
  return needsNoAction && listed.length === 0
    ? 'This is a maintenance release with no user-facing changes.'
    : 'This is a maintenance release.'
}

/** The plain names among the changes. Failing those, the first one's heading in the docs, or its whole title. */
function namesOf(changes: Change[]): string | undefined {
  const fits = (text: string | undefined): boolean => text !== undefined && text.length <= MOST_TAGLINE_CHARACTERS
  const [lead] = changes
  const [first, ...more] = unique(changes.map(featureName).filter(isDefined)).slice(0, MOST_NAMED)
  if (!first) return lead && [lead.passage?.heading, firstSentence(lead)].find(fits)
  const names = [asName(first), ...more.map(withoutArticle)]
  return joinWithAnd(fits(names.join()) ? names : names.slice(0, 2))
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
