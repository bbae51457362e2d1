// What a project announces, and where, as its last few releases show.

import type { ChangelogEntry } from '../../documents/changelog/entries.js'
import { isUserFacing, type Kind } from '../../settings/kinds.js'
import { indexBy } from '../../shared/lists.js'
import { type Change, countsForRelease, isGrave } from '../change.js'
import { UNDECIDED } from '../kinds/wording.js'
import { rolesOf } from '../roles.js'

export interface Habit {
  /** Earlier changes of the kind that came without a line of their own, and how many of them were announced. */
  seen: number
  announced: number
  /** How often each heading or tag was chosen. */
  groups: Map<string, number>
}

export type Habits = Map<Kind, Habit>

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
    const habit = habits.get(change.kind) ?? { seen: 0, announced: 0, groups: new Map() }
    const entry = entryOf(change)
    if (isTraceable && !rolesOf(change.files).has('changelog')) {
      habit.seen++
      habit.announced += Number(Boolean(entry))
    }
    if (entry?.group) habit.groups.set(entry.group, (habit.groups.get(entry.group) ?? 0) + 1)
    habits.set(change.kind, habit)
  }
  return habits
}

/** What is expected of a kind counts as this many observations, so that a few real ones move it and one does not. */
const PRIOR = 2
const NOUNS: Record<Kind, string> = {
  added: 'additions',
  changed: 'other changes',
  deprecated: 'deprecations',
  removed: 'removals',
  fixed: 'fixes',
  security: 'security fixes',
  dependency: 'dependency updates',
  docs: 'documentation changes',
  internal: 'internal changes',
}

/** Leaving out what users can notice takes far more evidence than listing what they cannot. */
function isAnnounced(kind: Kind, { seen, announced }: Habit): boolean {
  if (isUserFacing(kind)) return seen < 10 || announced / seen > 0.1
  const expected = kind === 'dependency' ? 0.8 : 0.1
  return (announced + PRIOR * expected) / (seen + PRIOR) > (kind === 'dependency' ? 0.33 : 0.45)
}

function usualGroup({ groups }: Habit, expected: string | undefined): string | undefined {
  const [best] = [...groups].sort((a, b) => b[1] - a[1])
  const total = [...groups.values()].reduce((sum, count) => sum + count, 0)
  return best && best[1] >= (groups.get(expected ?? '') ?? 0) + PRIOR && best[1] * 2 >= total ? best[0] : undefined
}

/** `expectedGroup` is where a kind goes when nothing is known. */
export function withHabits(change: Change, habits: Habits, expectedGroup: (kind: Kind) => string | undefined): Change {
  if (change.ownEntries) return { ...change, isAnnounced: true }
  const habit = habits.get(change.kind)
  if (!habit || change.leftOut || change.housekeeping || change.rule.startsWith('config')) return change
  const isCalledFeature = change.kind === 'added' && /^(?:title|labels)/.test(change.rule)
  const isListed = isGrave(change) || isCalledFeature || Boolean(change.floors) || isAnnounced(change.kind, habit)
  const group = usualGroup(habit, expectedGroup(change.kind))
  const counts = [
    habit.seen > 0 && `announced ${habit.announced} of ${habit.seen} ${NOUNS[change.kind]}`,
    group && `put ${habit.groups.get(group)} ${NOUNS[change.kind]} under "${group}"`,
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
    change.pulls.length === 0 && change.rule === UNDECIDED.rule && !change.leftOut && !isGrave(change)
  if (told < PRIOR + 1) return changes
  const detail = `It is a direct commit without a line in the changelog, where ${told} other changes have one.`
  const notes = [{ decision: 'Left out by habit', why: detail, alternative: 'Give it a line in the changelog' }]
  return changes.map((change) =>
    isAside(change) ? { ...change, isAnnounced: false, leftOut: { reason: 'habit', detail }, notes } : change,
  )
}
