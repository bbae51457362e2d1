// What must be in place before upgrading.

import { type Change, countsForRelease, type RaisedFloor } from '../../changes/change.js'
import { groupBy } from '../../shared/lists.js'
import { escapeRegExp } from '../../shared/patterns.js'
import { joinWithAnd } from '../../shared/text.js'

const required = ({ runtime, from, to }: RaisedFloor): string => `${runtime} ${to} or later (was ${from})`

/** "Require", "minimum", "3.1+", ">= 3.1", "older than" */
const SETS_FLOOR =
  /\b(?:requir|need|min(?:imum|imal)?\b|MSRV|oldest|lowest|baseline|at least|or (?:later|newer|higher|above)|older|below|before)|\d\+|[<>≥]/i

/** Whether a sentence names the runtime and the version, and as a limit: "Test on Ruby 3.1" does not. */
function states(text: string | undefined, { runtime, to }: RaisedFloor): boolean {
  const name = new RegExp(String.raw`\b(?:${runtime.replace('.js', '')}|MSRV|JDK)`, 'i')
  const version = new RegExp(String.raw`(?<![\d.])${escapeRegExp(to.replace(/(?:\.0)+$/, ''))}(?:\.[0x])*(?!\.?\d)`)
  return (text ?? '').split(/\. |\n\n/).some((each) => [name, version, SETS_FLOOR].every((sign) => sign.test(each)))
}

/** Says what is required now, and what was, unless the entry does. Where the title is about other work, that is the entry. */
export function withFloorText(change: Change): Change {
  const { floors = [], title, details, migration } = change
  if (floors.length > 0 && change.rule === 'raised-floor' && !change.worded)
    return { ...change, title: `Require ${joinWithAnd(floors.map(required))}`, scope: undefined, worded: true }
  const texts = [title, details, migration, ...(change.ownEntries ?? []).map((entry) => entry.title)]
  const unsaid = floors.filter((floor) => !texts.some((text) => states(text, floor)))
  if (unsaid.length === 0) return change
  const step = `Requires ${joinWithAnd(unsaid.map(required))}.`
  return { ...change, migration: [migration, step].filter(Boolean).join('\n\n') }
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
