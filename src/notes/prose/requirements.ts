// What must be in place before upgrading.
import { type Change, countsForRelease, type RaisedFloor } from '../../changes/change.js'
import { groupBy } from '../../shared/lists.js'

/** One sentence for each runtime whose oldest version the release raises, though the change that did it be hidden. */
export function requirementsOf(changes: Change[]): string[] {
  const floors = changes.filter(countsForRelease).flatMap((change) => change.floors ?? [])
  return [...groupBy(floors, ({ runtime }) => runtime)].map(([runtime, own]) => {
    const [first, last] = [own[0], own.at(-1)] as [RaisedFloor, RaisedFloor]
    return `Requires ${runtime} ${last.to} or later (was ${first.from}).`
  })
}

/** A change's migration text, for notes that give the requirements a place of their own. */
export const withoutRequirement = ({ migration, floors }: Change): string | undefined =>
  floors ? migration?.replace(/(?:^|\n\n)Requires [^\n]* \(was [^\n]*\)\.$/, '') || undefined : migration
