// What a project announces, and where, as its last few releases show.

import { type Change, countsForRelease, isGrave } from '../../changes/change.js'
import { isSetByHand, isStated } from '../../changes/kinds/rules.js'
import { rolesOf } from '../../changes/roles.js'
import type { ChangelogEntry } from '../../documents/changelog/entries.js'
import { meaningOfHeading } from '../../documents/changelog/meaning.js'
import { indexBy } from '../../shared/lists.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'

export interface Habit {
  /** Earlier changes of the kind that came without a line of their own, and how many of them were announced. */
  seen: number
  announced: number
  /** How often each heading or tag was chosen. */
  groups: Map<string, number>
}

/** Projects treat these apart from the rest of their kinds: a title that tells none, and upkeep of the product's code. */
type Sort = Kind | 'undecided' | 'rework'

export type Habits = Map<Sort, Habit>

function sortOf({ kind, rule, files }: Change): Sort {
  if (rule === 'undecided') return 'undecided'
  return kind === 'internal' && rolesOf(files).has('product') ? 'rework' : kind
}

/** `earlier` are changes as the rules see them, and `entries` what was written for their releases. */
export function habitsOf(earlier: Change[], entries: ChangelogEntry[]): Habits {
  const habits: Habits = new Map()
  const citing = indexBy(entries, ({ citations, mentions }) => [...citations, ...mentions].map(({ number }) => number))
  const work = earlier.filter((change) => countsForRelease(change) && !change.housekeeping && change.pulls.length > 0)
  const entryOf = ({ pulls, issues }: Change): ChangelogEntry | undefined =>
    [...pulls, ...issues.map(({ number }) => number)].flatMap((number) => citing.get(number) ?? [])[0]
  // Notes that cite little do not show what they left out.
  const isTraceable = new Set(work.map(entryOf)).size * 2 > entries.length
  for (const change of work) {
    const habit = habits.get(sortOf(change)) ?? { seen: 0, announced: 0, groups: new Map() }
    const entry = entryOf(change)
    if (isTraceable && !rolesOf(change.files).has('changelog')) {
      habit.seen++
      habit.announced += Number(Boolean(entry))
    }
    if (entry?.group) habit.groups.set(entry.group, (habit.groups.get(entry.group) ?? 0) + 1)
    habits.set(sortOf(change), habit)
  }
  return habits
}

/** What is expected of a kind counts as this many observations, so that a few real ones move it and one does not. */
const PRIOR = 2
const NOUNS: Record<Sort, string> = {
  added: 'additions',
  changed: 'other changes',
  deprecated: 'deprecations',
  removed: 'removals',
  fixed: 'fixes',
  security: 'security fixes',
  dependency: 'dependency updates',
  docs: 'documentation changes',
  internal: 'internal changes',
  undecided: 'changes of no clear kind',
  rework: 'internal changes to the code',
}

/** Leaving out what users can notice takes far more evidence than listing what they cannot. */
function isAnnounced(kind: Kind, { seen, announced }: Habit): boolean {
  if (isUserFacing(kind)) return seen < 10 || announced / seen > (kind === 'changed' ? 0.1 : 0)
  const expected = kind === 'dependency' ? 0.8 : 0.1
  return (announced + PRIOR * expected) / (seen + PRIOR) > (kind === 'dependency' ? 0.2 : 0.41)
}

/** No habit makes a fix of a feature, or the reverse, or guesses that a change to the code is upkeep. */
function contradicts(group: string, sort: Sort): boolean {
  const { kinds } = meaningOfHeading(group)
  if (sort === 'undecided') return kinds.length > 0 && !kinds.some(isUserFacing)
  if (sort === 'added') return kinds.join() === 'fixed'
  return sort === 'fixed' && kinds.includes('added')
}

/** What a title states gives way only to a clear majority. Where it states nothing, the likeliest heading will do. */
const SHARE_NEEDED: Partial<Record<Sort, number>> = { added: 2 / 3, fixed: 2 / 3, undecided: 0 }

function usualGroup({ groups }: Habit, sort: Sort, expected: string | undefined): string | undefined {
  const [group, count = 0] = [...groups].sort((a, b) => b[1] - a[1])[0] ?? []
  const total = [...groups.values()].reduce((sum, each) => sum + each, 0)
  const share = SHARE_NEEDED[sort] ?? 1 / 2
  const isUsual = count >= (groups.get(expected ?? '') ?? 0) + PRIOR && count >= total * share
  return group && isUsual && !contradicts(group, sort) ? group : undefined
}

/** `expectedGroup` is where a kind goes when nothing is known. */
export function withHabits(change: Change, habits: Habits, expectedGroup: (kind: Kind) => string | undefined): Change {
  if (change.ownEntries) return { ...change, isAnnounced: true }
  const sort = sortOf(change)
  const habit = habits.get(sort)
  if (!habit || change.leftOut || change.housekeeping || isSetByHand(change)) return change
  const isCalledFeature = change.kind === 'added' && isStated(change)
  const isListed = isGrave(change) || isCalledFeature || Boolean(change.floors) || isAnnounced(change.kind, habit)
  const group = usualGroup(habit, sort, expectedGroup(change.kind))
  const counts = [
    habit.seen > 0 && `announced ${habit.announced} of ${habit.seen} ${NOUNS[sort]}`,
    group && `put ${habit.groups.get(group)} ${NOUNS[sort]} under "${group}"`,
  ].filter(Boolean)
  const evidence = counts.length ? `The last releases ${counts.join(', and ')}.` : undefined
  const isUnusual = !isListed && (isUserFacing(change.kind) || change.kind === 'dependency')
  return {
    ...change,
    habit: evidence,
    isAnnounced: isListed,
    filedUnder: group,
    leftOut: isUnusual ? { reason: 'habit', detail: evidence ?? '' } : undefined,
    notes:
      isUnusual && isUserFacing(change.kind)
        ? [{ decision: 'Left out by habit', why: evidence ?? '', alternative: 'Give it a line in the changelog' }]
        : change.notes,
  }
}

/** Where contributors write the changelog, a direct commit without a line, and with no telling title, was not meant for it. */
export function withoutAsides(changes: Change[]): Change[] {
  const told = changes.filter(({ ownEntries }) => ownEntries).length
  const isAside = (change: Change): boolean =>
    change.pulls.length === 0 && change.rule === 'undecided' && !change.leftOut && !isGrave(change)
  if (told < PRIOR + 1) return changes
  const detail = `It is a direct commit without a line in the changelog, where ${told} other changes have one.`
  const notes = [{ decision: 'Left out by habit', why: detail, alternative: 'Give it a line in the changelog' }]
  return changes.map((change) =>
    isAside(change) ? { ...change, isAnnounced: false, leftOut: { reason: 'habit', detail }, notes } : change,
  )
}
