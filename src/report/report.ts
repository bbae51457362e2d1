// The ledger: every commit of the range in exactly one change, with the rule that decided it. Its fields are public.

import { type Change, type LeftOut, nameOf, type ReviewNote } from '../changes/change.js'
import { describeVerdict } from '../changes/kinds/rules.js'
import { previousTagOf } from '../history/range.js'
import type { ResolvedRef } from '../history/refs.js'
import type { Release } from '../notes/release.js'
import type { Composition } from '../render/render.js'

export interface Result extends Composition {
  notes: string
  editsFile?: string
}

export const reviewNotes = ({ changes, notes }: Release): (ReviewNote & { change?: Change })[] => [
  ...changes.flatMap((change) => change.notes.map((note) => ({ ...note, change }))),
  ...notes,
]

/** An excluding label stands for itself. */
export const describeReason = ({ label, reason }: LeftOut): string => label ?? reason

export function sectionTitles({ sections, highlights }: Release): Map<Change, string> {
  const filed = sections.flatMap(({ rule, changes }) => changes.map((change) => [change, rule.title] as const))
  return new Map([...highlights.map((change) => [change, 'Highlights'] as const), ...filed.reverse()])
}

export function toReport({ release, facts }: Composition) {
  const { range, config } = release
  const sections = sectionTitles(release)
  const end = ({ name, sha }: ResolvedRef) => ({ name, sha })
  // A change that has several entries has a row for each, and its commits in the first.
  const accounted = new Set<string>()
  const isFirstTold = (sha: string): boolean => !accounted.has(sha) && Boolean(accounted.add(sha))
  return {
    schemaVersion: 1,
    repository: release.history.repository ?? null,
    profile: { name: config.profile, why: release.profileWhy ?? null, voice: config.voice },
    range: { from: range.from ? end(range.from) : null, to: end(range.to), why: range.why },
    version: range.version ?? null,
    previousTag: previousTagOf(range) ?? null,
    nextVersion: release.next.version,
    bump: release.next.bump,
    date: release.date,
    metrics: { ...release.metrics, issues: release.metrics.issues ?? null },
    changes: release.changes.map((change) => ({
      pullRequests: change.pulls,
      commits: change.commits.map((commit) => commit.sha).filter(isFirstTold),
      title: change.title,
      originalTitle: change.subject,
      scope: change.scope ?? null,
      kind: change.kind,
      rule: describeVerdict(change),
      ownWords: change.ownEntries?.[0]?.file ?? null,
      section: sections.get(change) ?? null,
      reason: change.leftOut ? describeReason(change.leftOut) : null,
      explanation: change.leftOut?.detail ?? null,
      breaking: Boolean(change.breaking),
      migration: change.migration ?? null,
      highlight: release.highlights.includes(change),
      backport: change.isBackport,
      authors: change.authors.map(({ name, login }) => ({ name, login: login ?? null })),
      labels: change.labels,
      issues: change.issues.map((issue) => issue.number),
      files: change.files ?? null,
      body: change.body,
    })),
    contributors: release.contributors.map((contributor) => ({
      name: contributor.person.name,
      login: contributor.person.login ?? null,
      pullRequests: contributor.count,
      bot: contributor.isBot,
      team: contributor.isTeam,
      firstTime: facts.newContributors?.includes(contributor) ?? null,
    })),
    reviewNotes: reviewNotes(release).map(({ change, decision, why, alternative }) => ({
      change: change ? nameOf(change) : null,
      decision,
      why,
      alternative: alternative ?? null,
    })),
  }
}

export const reportJson = (composition: Composition): string => `${JSON.stringify(toReport(composition), null, 2)}\n`

export const backfillJson = (all: Composition[]): string =>
  `${JSON.stringify({ schemaVersion: 1, releases: all.map(toReport) }, null, 2)}\n`
