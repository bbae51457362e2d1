// Joins changes that readers think of as one.

import { type Change, countsForRelease, identitiesOf, isGrave, isListed, nameOf } from '../changes/change.js'
import { describeBumps, foldBumps } from '../changes/kinds/bumps.js'
import { comparable } from '../changes/subject.js'
import { isUserFacing } from '../settings/kinds.js'
import { groupBy, unique, uniqueBy } from '../shared/lists.js'
import { wordsOf } from '../shared/text.js'
import { leadingVerb } from '../shared/verbs.js'

/** One change with the lead's words and everyone's facts. */
export function combine(parts: Change[], lead = parts[0] as Change): Change {
  if (parts.length === 1) return lead
  const all = <T>(pick: (change: Change) => T[] | undefined): T[] => parts.flatMap((part) => pick(part) ?? [])
  return {
    ...lead,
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
    bumps: foldBumps(all((part) => part.bumps)),
    highlight: parts.find((part) => part.highlight !== undefined)?.highlight,
    details: lead.details ?? parts.find((part) => part.details)?.details,
    notes: [...lead.notes],
  }
}

/** Joins changes that share a key, directly or through others, at the place of the first. */
function joinBy(changes: Change[], keysOf: (change: Change) => string[], join: (parts: Change[]) => Change): Change[] {
  const leaders = changes.map((_, index) => index)
  const leaderOf = (index: number): number => {
    let leader = index
    while (leaders[leader] !== leader) leader = leaders[leader] ?? leader
    leaders[index] = leader
    return leader
  }
  const firstWith = new Map<string, number>()
  for (const [index, change] of changes.entries()) {
    for (const key of keysOf(change)) {
      const [a, b] = [leaderOf(firstWith.get(key) ?? index), leaderOf(index)]
      leaders[Math.max(a, b)] = Math.min(a, b)
      if (!firstWith.has(key)) firstWith.set(key, index)
    }
  }
  const groups = groupBy(changes.entries(), ([index]) => leaderOf(index))
  return [...groups.values()].map((group) =>
    group.length > 1 ? join(group.map(([, change]) => change)) : (group[0]?.[1] as Change),
  )
}

/** A pull request can arrive as several commits, or as an original and its backport. */
export function joinSamePull(changes: Change[]): Change[] {
  const keysOf = (change: Change): string[] =>
    change.given ? [`${change.pulls} ${change.title}`] : countsForRelease(change) ? identitiesOf(change) : []
  return joinBy(changes, keysOf, (parts) => {
    const lead = parts.find((part) => part.kind === 'security') ?? parts.find((part) => isUserFacing(part.kind))
    return combine(parts, lead)
  })
}

export function foldDependencies(changes: Change[]): Change[] {
  const keysOf = (change: Change): string[] => {
    if (!isListed(change) || change.kind !== 'dependency' || change.worded) return []
    return change.bumps.length
      ? change.bumps.map((bump) => bump.name.toLowerCase())
      : [`title ${comparable(change.title)}`]
  }
  return joinBy(changes, keysOf, (parts) => {
    const folded = combine(parts)
    const title = folded.bumps.length ? describeBumps(folded.bumps) : folded.title
    const isUndone = folded.bumps.length > 0 && folded.bumps.every(({ from, to }) => from && from === to)
    const leftOut = isUndone
      ? { reason: 'reverted', detail: 'The library is back at the version it started from.' }
      : undefined
    return { ...folded, title, subject: title, leftOut }
  })
}

const PART =
  /[ ,:–—-]{0,4}[([]?\b(?:(?:part|pt\.?|phase) ?#?(?:\d+|[IVX]+\b)(?:(?:\/| of )(?:\d+|n))?[)\]]?|(?<=[([])\d+\/(?:\d+|n)[)\]]):?/i

export const withoutPart = (title: string): string => title.replace(PART, '').trim() || title

/** What the parts have in common: the words before the part's number, if there are any. */
const stemOf = (title: string): string => title.slice(0, Math.max(0, title.search(PART))) || withoutPart(title)

const topicWords = ({ title }: Change): string[] =>
  wordsOf(leadingVerb(title)?.rest ?? title)
    .filter((word) => word.length > 3 && !/^(?:support|with|from|when|option)$/.test(word))
    .map((word) => word.replace(/s$/, ''))

/** Only clear evidence joins: numbered parts of one title, alike features that close one issue, a stated follow-up. */
export function groupParts(changes: Change[]): Change[] {
  const keysOf = (change: Change): string[] => {
    if (!isListed(change) || !isUserFacing(change.kind) || isGrave(change) || change.worded || change.given) return []
    const stem = PART.test(change.title) ? stemOf(change.title) : ''
    const followed = /^follow[- ]?up (?:to|for|on|of) #(\d+)$/i.exec(change.title)?.[1]
    return [
      ...(stem.includes(' ') ? [`parts ${change.kind} ${change.scope} ${comparable(stem)}`] : []),
      ...(change.kind === 'added'
        ? change.issues.flatMap((issue) => topicWords(change).map((word) => `issue ${issue.number} ${word}`))
        : []),
      // Commits without a pull request that say the same thing, such as a bot's, are told once.
      change.pulls.length ? `#${followed ?? change.pulls[0]}` : `title ${change.scope} ${change.title}`,
    ]
  }
  return joinBy(changes, keysOf, (parts) => {
    const group = combine(parts)
    const note = {
      decision: `Grouped ${parts.map(nameOf).join(', ')}`,
      why: 'They are parts of one feature',
      alternative: 'List each on its own',
    }
    return { ...group, title: stemOf(group.title), subject: stemOf(group.subject), notes: [...group.notes, note] }
  })
}
