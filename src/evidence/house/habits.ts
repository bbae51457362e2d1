// Which sorts of change a project announces, and where, as its last releases show.

import type { Change } from '../../changes/change.js'
import { isStated } from '../../changes/kinds/rules.js'
import { rolesOf } from '../../changes/roles.js'
import { parseTitle } from '../../changes/title.js'
import type { WrittenEntry } from '../../documents/changelog/entries.js'
import { meaningOfHeading } from '../../documents/changelog/meaning.js'
import { groupBy, indexBy } from '../../shared/lists.js'
import { anyOf } from '../../shared/patterns.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'
import type { Example } from './examples.js'

/** Projects treat these apart from the rest of their kinds: a title that tells none, one that tells nothing, and upkeep of the product's code. */
type Sort = Kind | 'undecided' | 'vague' | 'rework'

/** What each sort is called, and the share that is announced where nothing else is known. */
const SORTS: Record<Sort, [noun: string, expected: number]> = {
  added: ['additions', 0.85],
  changed: ['other changes', 0.7],
  deprecated: ['deprecations', 0.9],
  removed: ['removals', 0.8],
  fixed: ['fixes', 0.85],
  security: ['security fixes', 0.95],
  dependency: ['dependency updates', 0.3],
  docs: ['documentation changes', 0.1],
  internal: ['internal changes', 0.1],
  undecided: ['changes of no clear kind', 0.6],
  vague: ['changes whose titles say nothing', 0.2],
  rework: ['internal changes to the code', 0.15],
}

/** "Update main.c", as GitHub's editor suggests, or "Various small fixes". */
const VAGUE = anyOf([
  /^(?:update|create|delete)[ds]? [\w/.-]+\.[a-z]{1,4}$/,
  /^(?:(?:an?|various|some|several|more|minor|small|misc|other|and|fix\w*|bug\w*|issues?|changes?|updat\w+|improv\w+|tweaks?|stuff|things|code)(?: |$))+$/,
])

function sortOf({ kind, rule, files, title }: Change): Sort {
  if (isUserFacing(kind) && VAGUE.test(title)) return 'vague'
  if (rule === 'undecided') return 'undecided'
  return kind === 'internal' && rolesOf(files).has('product') ? 'rework' : kind
}

/** A commit that nobody reviewed, and that neither adds nor fixes, is most often a maintainer tidying up. */
function expectedOf(change: Change): number {
  const sort = sortOf(change)
  const isTidying = change.pulls.length === 0 && !isStated(change) && ['changed', 'removed', 'undecided'].includes(sort)
  return SORTS[sort][1] * (isTidying ? 0.5 : 1)
}

const typeOf = ({ subject }: Change): string | undefined => parseTitle(subject).type

/** From coarse to fine: its sort, how it landed, and the type that its title states, by which generators go. */
function keysOf(change: Change): string[] {
  const sort = sortOf(change)
  const landing = `${sort} ${change.pulls.length > 0 ? 'pull' : 'direct'}`
  return [sort, landing, `${landing} ${typeOf(change) ?? ''}`]
}

/** One earlier change, and what became of it. */
interface Case {
  change: Change
  /** 1 or 0, or between them where an entry that could not be traced may have been its own. Undefined if it came with its line. */
  announced?: number
  group?: string
  /** Less for an older release, since habits change. */
  weight: number
}

export interface Habits {
  /** By each of the keys of their changes. */
  cases: Map<string, Case[]>
  /** The same by the type in the title alone. */
  byType: Map<string | undefined, Case[]>
  /** How readily the project announces what users can notice, against what is expected. */
  readiness: number
  /** The one line that stands for all of a release's dependency updates, where the project writes such a line. */
  bumpLine?: WrittenEntry
  /** A generator wrote the notes. It takes every change of a type or none, whatever its kind. */
  isGenerated: boolean
}

function casesOf({ changes, told, isPartial }: Example, early: Set<WrittenEntry>, weight: number): Case[] {
  const entriesOf = indexBy(told.keys(), (entry) => told.get(entry) ?? [])
  const work = changes.filter((change) => !change.housekeeping)
  const hadLine = (change: Change): boolean =>
    rolesOf(change.files).has('changelog') || (entriesOf.get(change)?.some((entry) => early.has(entry)) ?? false)
  const untraced = [...told].filter(([entry, about]) => about.length === 0 && !early.has(entry)).length
  const untold = work.filter((change) => isUserFacing(change.kind) && !entriesOf.has(change) && !hadLine(change))
  const chance = isPartial ? 0 : Math.min(1, untraced / untold.length)
  return work.map((change) => {
    const [entry] = entriesOf.get(change) ?? []
    // "Update dependencies (#1, #2, #3)" is no habit of giving each bump a line.
    const sharers = change.kind === 'dependency' ? (entry && told.get(entry)?.length) || 1 : 1
    const lineShare = entry ? 1 / sharers : 0
    const unsure = untold.includes(change) ? chance : 0
    return {
      change,
      weight,
      group: entry?.group,
      announced: hadLine(change) ? undefined : lineShare || unsure,
    }
  })
}

/** What is expected counts as this many cases, so that a few real ones move it and one does not. */
const PRIOR = 2

/** What a release counts for, against the one after it. */
const FADING = 0.85

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)
const decided = (cases: Case[] = []): Case[] => cases.filter(({ announced }) => announced !== undefined)
const weightOf = (cases: Case[]): number => sum(cases.map(({ weight }) => weight))
const announcedOf = (cases: Case[]): number => sum(cases.map(({ announced = 0, weight }) => announced * weight))
const estimate = (expected: number, cases: Case[]): number =>
  (announcedOf(cases) + PRIOR * expected) / (weightOf(cases) + PRIOR)

/** "Updated dependencies", "Various dependency updates": it names no library and no version. */
const ABOUT_ALL_BUMPS = /^(?=.*\b(?:updat|bump|upgrad))[^\d`]{0,20}\b(?:dependenc(?:y|ies)|deps)\b[^\d`]{0,20}$/i

/** The newest such line, if most of the releases that had updates have one. */
function bumpLineOf(examples: Example[], early: Set<WrittenEntry>): WrittenEntry | undefined {
  const lines = examples
    .filter(({ changes }) => changes.some(({ kind }) => kind === 'dependency'))
    .map(({ told }) => [...told.keys()].find((entry) => !early.has(entry) && ABOUT_ALL_BUMPS.test(entry.words)))
  const found = lines.filter(Boolean)
  return found.length > 1 && found.length * 2 >= lines.length ? found[0] : undefined
}

/** `early` are the entries that did not wait for their release, and so show nothing of what a release adds. */
export function habitsOf(examples: Example[], early: Set<WrittenEntry>, isGenerated = false): Habits {
  const all = examples.flatMap((example, age) => casesOf(example, early, FADING ** age))
  const forUsers = decided(all).filter(({ change }) => isUserFacing(change.kind))
  const expected = sum(forUsers.map(({ change, weight }) => weight * expectedOf(change)))
  return {
    cases: indexBy(all, ({ change }) => keysOf(change)),
    byType: groupBy(all, ({ change }) => typeOf(change)),
    isGenerated,
    bumpLine: isGenerated ? undefined : bumpLineOf(examples, early),
    readiness: Math.min(1.15, (announcedOf(forUsers) + 2 * PRIOR) / (expected + 2 * PRIOR)),
  }
}

/** The chance that the project would announce it. Each finer key corrects the estimate of the one before. */
function chanceOf(change: Change, { cases, byType, readiness, isGenerated }: Habits): number {
  const levels = keysOf(change).map((key) => decided(cases.get(key)))
  const distinct = levels.filter((own, index) => own.length !== levels[index - 1]?.length)
  const type = typeOf(change)
  // Until it is seen to do otherwise, a generator is taken to list what its title calls a feature or a fix.
  const isNews = isGenerated && (type === 'feat' || type === 'fix')
  const expected = isNews ? SORTS.fixed[1] : expectedOf(change) * readiness
  const ofType = type && isGenerated ? decided(byType.get(type)) : []
  const sameScope = ofType.filter((each) => (each.change.kind === 'dependency') === (change.kind === 'dependency'))
  if (isNews || sameScope.length > 0) return [sameScope, sameScope].reduce(estimate, expected)
  return [ofType, ...distinct].reduce(estimate, expected)
}

/** No habit raises an alarm, makes a fix of a feature or the reverse, or guesses that a change to the code is upkeep. */
function contradicts(group: string, sort: Sort): boolean {
  const { kinds, breaking } = meaningOfHeading(group)
  if (breaking || (kinds.join() === 'security' && sort !== 'security')) return true
  if (sort === 'undecided') return kinds.length > 0 && !kinds.some(isUserFacing)
  return sort === 'added' ? kinds.join() === 'fixed' : sort === 'fixed' && kinds.includes('added')
}

/** How often each heading was chosen, the commonest first. */
function tally(cases: Case[] = []): [group: string, count: number][] {
  const groups = groupBy(cases, ({ group }) => group)
  return [...groups]
    .flatMap(([group, own]): [string, number][] => (group ? [[group, weightOf(own)]] : []))
    .sort((a, b) => b[1] - a[1])
}

/** The commonest heading, if it has that share of all and that lead over the one expected. */
function winner(cases: Case[] | undefined, share: number, lead: number, expected?: string): string | undefined {
  const counts = tally(cases)
  const [group, count = 0] = counts[0] ?? []
  const rival = group === expected ? 0 : (new Map(counts).get(expected ?? '') ?? 0)
  return count >= rival + lead && count >= share * sum(counts.map(([, each]) => each)) ? group : undefined
}

/** The share of a sort's entries that moves it. Where a title states nothing, the likeliest heading will do. */
const SHARE_NEEDED: Partial<Record<Sort, number>> = { added: 2 / 3, fixed: 2 / 3, undecided: 0 }

/** The heading that changes with the same type got, else those of the same sort. */
function usualGroup(
  change: Change,
  { cases, byType, isGenerated }: Habits,
  expected: string | undefined,
): string | undefined {
  const [sort, type] = [sortOf(change), typeOf(change)]
  const ofType = type ? byType.get(type) : undefined
  // A generator never varies, so one case will do.
  const lead = isGenerated || !isUserFacing(change.kind) ? 0.1 : PRIOR - 0.5
  const groups = [
    winner(
      ofType?.filter((each) => sortOf(each.change) === sort),
      0.7,
      lead,
    ),
    isGenerated || change.kind !== 'dependency' ? winner(ofType, 0.8, lead) : undefined,
    winner(cases.get(sort), SHARE_NEEDED[sort] ?? 1 / 2, PRIOR - 0.5, expected),
  ]
  return groups.find((group) => group && !contradicts(group, sort))
}

export interface Habit {
  /** That the project would announce the change. */
  chance: number
  /** Whether there were earlier releases to go by. */
  isKnown: boolean
  /** Changes like it were nearly always announced, and not just now and then. */
  isSteady: boolean
  group?: string
  /** For display. */
  evidence?: string
}

const STEADY = 0.75

/** `expectedGroup` is where its kind goes when nothing is known. */
export function habitFor(change: Change, habits: Habits, expectedGroup: string | undefined): Habit {
  const sort = sortOf(change)
  const [noun] = SORTS[sort]
  const outcomes = decided(habits.cases.get(sort)).map(({ announced = 0 }) => announced)
  const group = usualGroup(change, habits, expectedGroup)
  const counts = [
    outcomes.length > 0 && `announced ${Math.round(sum(outcomes))} of ${outcomes.length} ${noun}`,
    group && `put such ${noun} under "${group}"`,
  ].filter(Boolean)
  const closest =
    keysOf(change)
      .map((key) => decided(habits.cases.get(key)))
      .findLast(({ length }) => length > 1) ?? []
  const isCalledFeature = change.kind === 'added' && isStated(change)
  return {
    chance: Math.max(chanceOf(change, habits), isCalledFeature ? habits.readiness * 0.7 : 0),
    isKnown: habits.cases.size > 0,
    isSteady: habits.isGenerated || announcedOf(closest) >= STEADY * weightOf(closest),
    group,
    evidence: counts.length ? `The last releases ${counts.join(', and ')}.` : undefined,
  }
}
