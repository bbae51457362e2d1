import type { Change } from '../../changes/change.js'
import { joinWithAnd } from '../../shared/text.js'

/** Says what is required now, and what was. Where the title is about other work, that is the entry. */
export function withFloorText(change: Change): Change {
  if (!change.floors) return change
  const required = joinWithAnd(change.floors.map(({ runtime, from, to }) => `${runtime} ${to} or later (was ${from})`))
  const step = `Requires ${required}.`
  if (change.rule.startsWith('manifest') && !change.worded)
    return { ...change, title: `Require ${required}`, scope: undefined, worded: true }
  return { ...change, migration: [change.migration, step].filter(Boolean).join('\n\n') }
}
