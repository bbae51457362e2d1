// What must be in place before upgrading.

import { type Change, countsForRelease, type RaisedFloor } from '../../changes/change.js'
import { groupBy } from '../../shared/lists.js'
import { joinWithAnd } from '../../shared/text.js'

const required = ({ runtime, from, to }: RaisedFloor): string => `${runtime} ${to} or later (was ${from})`

/** Says what is required now, and what was. Where the title is about other work, that is the entry. */
export function withFloorText(change: Change): Change {
  if (!change.floors) return change
  const all = joinWithAnd(change.floors.map(required))
  const step = `Requires ${all}.`
  if (change.rule === 'raised-floor' && !change.worded)
    return { ...change, title: `Require ${all}`, scope: undefined, worded: true }
  return { ...change, migration: [change.migration, step].filter(Boolean).join('\n\n') }
}

/** One sentence for each runtime whose oldest version the release raises, though the change that did it be hidden. */
export function requirementsOf(changes: Change[]): string[] {
  const floors = changes.filter(countsForRelease).flatMap((change) => change.floors ?? [])
  return [...groupBy(floors, ({ runtime }) => runtime).values()].map((own) => {
    const [first, last] = [own[0], own.at(-1)] as [RaisedFloor, RaisedFloor]
    return `Requires ${required({ ...last, from: first.from })}.`
  })
}

/** A change's migration text, for notes that give the requirements a place of their own. */
export const withoutRequirement = ({ migration, floors }: Change): string | undefined =>
  floors ? migration?.replace(/(?:^|\n\n)Requires [^\n]* \(was [^\n]*\)\.$/, '') || undefined : migration
