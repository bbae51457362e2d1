// Which sorts of change a project announces, and where, as its last releases show.

import type { Change } from '../../changes/change.js'
import { isStated } from '../../changes/kinds/rules.js'
import { rolesOf } from '../../changes/roles.js'
import { parseTitle } from '../../changes/title.js'
import type { WrittenEntry } from '../../documents/changelog/entries.js'
import { meaningOfHeading } from '../../documents/changelog/meaning.js'
import { groupBy, indexBy } from '../../shared/lists.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'
import type { Example } from './examples.js'

/** Projects treat these apart from the rest of their kinds: a title that tells none, and upkeep of the product's code. */
type Sort = Kind | 'undecided' | 'rework'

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
  rework: ['internal changes to the code', 0.15],
}

function sortOf({ kind, rule, files }: Change): Sort {
  if (rule === 'undecided') return 'undecided'
  return kind === 'internal' && rolesOf(files).has('product') ? 'rework' : kind
}

/** From coarse to fine: its sort, how it landed, and the type that its title states, by which generators go. */
function keysOf(change: Change): string[] {
  const sort = sortOf(change)
  const landing = `${sort} ${change.pulls.length > 0 ? 'pull' : 'direct'}`
  return [sort, landing, `${landing} ${parseTitle(change.subject).type ?? ''}`]
}

/** One earlier change, and what became of it. */
interface Case {
  change: Change
  /** 1 or 0, or between them where an entry that could not be traced may have been its own. Undefined if it came with its line. */
  announced?: number
  group?: string
}

export interface Habits {
  /** By each of the keys of their changes. */
  cases: Map<string, Case[]>
  /** The same by the type in the title alone. */
  byType: Map<string | undefined, Case[]>
  /** How readily the project announces what users can notice, against what is expected. */
  readiness: number
}

function casesOf({ changes, told, isPartial }: Example, early: Set<WrittenEntry>): Case[] {
  const entriesOf = indexBy(told.keys(), (entry) => told.get(entry) ?? [])
  const work = changes.filter((change) => !change.housekeeping)
  const hadLine = (change: Change): boolean =>
    rolesOf(change.files).has('changelog') || (entriesOf.get(change)?.some((entry) => early.has(entry)) ?? false)
  const untraced = [...told].filter(([entry, about]) => about.length === 0 && !early.has(entry)).length
  const untold = work.filter((change) => isUserFacing(change.kind) && !entriesOf.has(change) && !hadLine(change))
  const chance = isPartial ? 0 : Math.min(1, untraced / untold.length)
  return work.map((change) => {
    const [entry] = entriesOf.get(change) ?? []
    const unsure = untold.includes(change) ? chance : 0
    return { change, group: entry?.group, announced: hadLine(change) ? undefined : Number(Boolean(entry)) || unsure }
  })
}

/** What is expected counts as this many cases, so that a few real ones move it and one does not. */
const PRIOR = 2

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)
const outcomesOf = (cases: Case[] = []): number[] => cases.flatMap(({ announced }) => announced ?? [])
const estimate = (expected: number, outcomes: number[], weight = PRIOR): number =>
  (sum(outcomes) + weight * expected) / (outcomes.length + weight)

/** `early` are the entries that did not wait for their release, and so show nothing of what a release adds. */
export function habitsOf(examples: Example[], early: Set<WrittenEntry>): Habits {
  const all = examples.flatMap((example) => casesOf(example, early))
  const forUsers = all.filter(({ change, announced }) => isUserFacing(change.kind) && announced !== undefined)
  const expected = sum(forUsers.map(({ change }) => SORTS[sortOf(change)][1]))
  return {
    cases: indexBy(all, ({ change }) => keysOf(change)),
    byType: groupBy(all, ({ change }) => parseTitle(change.subject).type),
    readiness: Math.min(1.15, (sum(outcomesOf(forUsers)) + 2 * PRIOR) / (expected + 2 * PRIOR)),
  }
}

/** The chance that the project would announce it. Each finer key corrects the estimate of the one before. */
function chanceOf(change: Change, { cases, byType, readiness }: Habits): number {
  const { type } = parseTitle(change.subject)
  const levels = keysOf(change).map((key) => outcomesOf(cases.get(key)))
  const distinct = levels.filter((outcomes, index) => outcomes.length !== levels[index - 1]?.length)
  const chance = distinct.reduce((soFar, outcomes) => estimate(soFar, outcomes), SORTS[sortOf(change)][1] * readiness)
  // A generator takes every change of a type or none, whatever its kind.
  const ofType = type ? outcomesOf(byType.get(type)) : []
  const isUnanimous = ofType.length >= 3 && ofType.every((outcome) => outcome === ofType[0])
  return isUnanimous && change.kind !== 'dependency' ? estimate(chance, ofType) : chance
}

/** No habit makes a fix of a feature, or the reverse, or guesses that a change to the code is upkeep. */
function contradicts(group: string, sort: Sort): boolean {
  const { kinds, breaking } = meaningOfHeading(group)
  if (breaking) return true
  if (sort === 'undecided') return kinds.length > 0 && !kinds.some(isUserFacing)
  return sort === 'added' ? kinds.join() === 'fixed' : sort === 'fixed' && kinds.includes('added')
}

const commonestGroup = (
  cases: Case[] = [],
): { group?: string; count: number; total: number; of(name?: string): number } => {
  const groups = groupBy(
    cases.flatMap(({ group }) => group ?? []),
    (group) => group,
  )
  const [group, own = []] = [...groups].sort((a, b) => b[1].length - a[1].length)[0] ?? []
  return {
    group,
    count: own.length,
    total: [...groups.values()].flat().length,
    of: (name) => groups.get(name ?? '')?.length ?? 0,
  }
}

/** What a title states gives way only to a clear majority. Where it states nothing, the likeliest heading will do. */
function usualGroup(change: Change, { cases, byType }: Habits, expected: string | undefined): string | undefined {
  const sort = sortOf(change)
  const { type } = parseTitle(change.subject)
  const sameSort = byType.get(type)?.filter((each) => sortOf(each.change) === sort)
  for (const { group, count, total } of type ? [sameSort, byType.get(type)].map(commonestGroup) : []) {
    const isEnough = count >= (isUserFacing(change.kind) ? PRIOR : 1) && count >= total * 0.8
    if (group && isEnough && change.kind !== 'dependency' && !contradicts(group, sort)) return group
  }
  const { group, count, total, of } = commonestGroup(cases.get(sort))
  const clearShare = sort === 'added' || sort === 'fixed' ? 2 / 3 : 1 / 2
  const isUsual = count >= of(expected) + PRIOR && (sort === 'undecided' || count >= total * clearShare)
  return group && isUsual && !contradicts(group, sort) ? group : undefined
}

export interface Habit {
  /** That the project would announce the change. */
  chance: number
  /** How many earlier changes of its sort came without a line. */
  seen: number
  group?: string
  /** For display. */
  evidence?: string
}

/** `expectedGroup` is where its kind goes when nothing is known. */
export function habitFor(change: Change, habits: Habits, expectedGroup: string | undefined): Habit {
  const sort = sortOf(change)
  const [noun] = SORTS[sort]
  const outcomes = outcomesOf(habits.cases.get(sort))
  const group = usualGroup(change, habits, expectedGroup)
  const counts = [
    outcomes.length > 0 && `announced ${Math.round(sum(outcomes))} of ${outcomes.length} ${noun}`,
    group && `put such ${noun} under "${group}"`,
  ].filter(Boolean)
  const isCalledFeature = change.kind === 'added' && isStated(change)
  return {
    chance: Math.max(chanceOf(change, habits), isCalledFeature ? habits.readiness * 0.7 : 0),
    seen: outcomes.length,
    group,
    evidence: counts.length ? `The last releases ${counts.join(', and ')}.` : undefined,
  }
}
