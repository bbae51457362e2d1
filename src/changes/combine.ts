// Makes one change of several.

import { groupBy, unique, uniqueBy } from '../shared/lists.js'
import { isUserFacing } from '../text/kinds.js'
import { foldBumps } from './bump-chains.js'
import { type Change, countsForRelease, identitiesOf } from './change.js'

/** One change with the lead's words and everyone's facts. */
export function combine(parts: Change[], lead = parts[0] as Change): Change {
  if (parts.length === 1) return lead
  const all = <T>(pick: (change: Change) => T[] | undefined): T[] => parts.flatMap((part) => pick(part) ?? [])
  return {
    ...lead,
    subjects: unique(all((part) => part.subjects ?? [part.subject])),
    parts: all((part) => part.parts ?? [part]),
    commits: all((part) => part.commits),
    pulls: unique(all((part) => part.pulls)),
    labels: unique(all((part) => part.labels)),
    issues: uniqueBy(
      all((part) => part.issues),
      (issue) => issue.number,
    ),
    authors: uniqueBy([...lead.authors, ...all((part) => part.authors)], (person) => person.login ?? person.name),
    files: parts.some((part) => part.files) ? unique(all((part) => part.files)) : undefined,
    breaking: parts.find((part) => part.breaking)?.breaking,
    migration: unique(parts.flatMap((part) => part.migration ?? [])).join('\n\n') || undefined,
    bumps: foldBumps(parts.map((part) => part.bumps)),
    highlight: parts.find((part) => part.highlight !== undefined)?.highlight,
    details: lead.details ?? parts.find((part) => part.details)?.details,
    notes: [...lead.notes],
  }
}

/** Joins changes that share a key, directly or through others, at the place of the first. */
export function joinBy(
  changes: Change[],
  keysOf: (change: Change) => string[],
  join: (parts: Change[]) => Change,
): Change[] {
  const leaders = changes.map((_, index) => index)
  const leaderOf = (index: number): number => {
    let leader = index
    while (leaders[leader] !== leader) leader = leaders[leader] ?? leader
    leaders[index] = leader
    return leader
  }
  const firstWith = new Map<string, number>()
  changes.forEach((change, index) => {
    for (const key of keysOf(change)) {
      const first = firstWith.get(key)
      if (first === undefined) firstWith.set(key, index)
      else {
        const [a, b] = [leaderOf(first), leaderOf(index)]
        leaders[Math.max(a, b)] = Math.min(a, b)
      }
    }
  })
  if (leaders.every((leader, index) => leader === index)) return changes
  const groups = groupBy(changes.keys(), leaderOf)
  return [...groups.values()].map((group) => {
    const parts = group.map((index) => changes[index] as Change)
    return parts.length > 1 ? join(parts) : (parts[0] as Change)
  })
}

/** A pull request can arrive as several commits, or as an original and its backport. */
export function joinSamePull(changes: Change[]): Change[] {
  const keysOf = (change: Change): string[] => {
    if (change.given) return [`${change.pulls} ${change.title}`]
    return countsForRelease(change) ? identitiesOf(change) : []
  }
  return joinBy(changes, keysOf, (parts) => {
    const lead = parts.find((part) => part.kind === 'security') ?? parts.find((part) => isUserFacing(part.kind))
    return combine(parts, lead)
  })
}
