// Gathers what a writer is told about a release, and what the answer is held against.

import { type Change, isListed } from '../changes/change.js'
import type { Source } from '../history/source.js'
import { arrange } from '../notes/arrange.js'
import { heaviestFirst } from '../notes/highlights.js'
import type { RangeContents, Release } from '../notes/release.js'
import { indexBy, unique } from '../shared/lists.js'
import type { Log } from '../shared/log.js'
import { clip } from '../shared/text.js'
import { targetsOf } from './apply.js'
import { BUDGET, readRecords } from './briefs.js'
import type { Edit, Edits } from './edits-schema.js'
import { FinalCode } from './vetting/final-code.js'
import { bareRecord, type ChangeRecord, joinSources, type Sources, sourcesOf } from './vetting/sources.js'

/** What was read about the changes that a writer may word. */
export interface Material {
  release: Release
  records: ChangeRecord[]
  /** The sources of those of the changes that were read. */
  sourcesFor(changes: Change[]): Map<Change, Sources>
  /** What a summary may draw on. That includes the outline that its writer saw. */
  wholeRelease(outline?: string): Sources
  final: FinalCode
}

/** The notes give each of a contributor's lines an entry. An edit names a change, so a writer sees that whole. */
export function arrangeForWriter(contents: RangeContents): Release {
  const release = arrange(contents)
  const owners = indexBy(contents.changes.filter(isListed), (change) => change.ownEntries ?? [])
  const whole = (change: Change): Change[] => (change.ownEntries?.[0] && owners.get(change.ownEntries[0])) ?? [change]
  return { ...release, changes: unique(release.changes.flatMap(whole)), listed: unique(release.listed.flatMap(whole)) }
}

export async function readMaterial(source: Source, release: Release, changes: Change[]): Promise<Material> {
  const { history, range, listed, project } = release
  const records = await readRecords(source, history, changes)
  const sources = new Map(records.map((record) => [record.change, sourcesOf(record)]))
  const changedFiles = [
    ...records.flatMap(({ patches }) => patches.map(({ path }) => path)),
    ...release.changes.flatMap((change) => change.files ?? []),
  ]
  return {
    release,
    records,
    sourcesFor: (wanted) => new Map([...sources].filter(([change]) => wanted.includes(change))),
    wholeRelease(outline = releaseOutline(release)) {
      const all = listed.map((change) => sources.get(change) ?? sourcesOf(bareRecord(change)))
      const joined = joinSources(all, [project, range.version ?? '', range.version?.replace(/\.0$/, '') ?? ''])
      return { ...joined, everything: `${joined.everything} ${outline}` }
    },
    final: new FinalCode(source, range.to.sha, changedFiles),
  }
}

export const changesNamedIn = (edits: Edits | undefined, changes: Change[]): Change[] =>
  (edits?.changes ?? []).flatMap((edit) => targetsOf(edit, changes).targets)

/** The changes that a writer may word, the most prominent first. A person has already worded those in `settled`. */
export function openChanges({ listed }: Release, settled: Edits): Change[] {
  const taken = new Set(changesNamedIn(settled, listed))
  return heaviestFirst(listed.filter((change) => !taken.has(change) && change.kind !== 'dependency'))
}

export function withinBudget(changes: Change[], spent: number, log: Log): Change[] {
  const room = Math.max(0, BUDGET.changes - spent)
  if (changes.length > room)
    log.warn(
      `The model's budget is ${BUDGET.changes} changes a release. The ${changes.length - room} least prominent keep their plain entries.`,
    )
  return changes.slice(0, room)
}

/** A line for each change as the edits so far leave it, the most prominent first. */
export function releaseOutline({ listed }: Release, edits: Edit[] = []): string {
  const lines = heaviestFirst(listed).flatMap((change) => {
    const edit = edits.findLast((each) => targetsOf(each, [change]).targets.length > 0)
    const kind = (edit?.breaking ?? change.breaking) ? 'breaking' : (edit?.kind ?? change.kind)
    return edit?.exclude ? [] : `${kind}: ${clip(edit?.title ?? change.title, 200)}`
  })
  return unique(lines).join('\n')
}
