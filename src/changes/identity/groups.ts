// Which commits belong together: one group for each pull request, however it was merged.

import { enclosingMerges } from '../../history/graph.js'
import type { Commit, History, Person, PullRequest } from '../../history/history.js'
import { findImports, withoutImported } from '../../history/imports.js'
import { isQueueBatch, namedPull } from '../../history/landings.js'
import { isFromIntegration, isLongLived, soundsPromoting } from '../../history/promotions.js'
import type { Squashed } from '../../history/squashes.js'
import { groupBy, isDefined, unique } from '../../shared/lists.js'
import { plural } from '../../shared/text.js'
import type { LeftOut } from '../change.js'
import { importTitle } from './import-title.js'
import { titleOfMerge } from './merge-title.js'

export interface Group {
  commits: Commit[]
  pull?: PullRequest
  leftOut?: LeftOut
  /** Where neither a pull request nor a commit says what it is. */
  title?: string
  /** For a group without commits or a pull request: all that the commit which carries it says of it. */
  carried?: Squashed & { author: Person; files?: string[] }
  /** A queue's merge of several pull requests, with those of their commits that cannot be told apart. */
  isBatch?: boolean
  hidesWork?: boolean
}

export const isMerge = (commit: Commit): boolean => commit.parents.length > 1

/** Whether the marked commits are all of the work: its merge, or every commit that is not a merge. */
export function isWhole({ commits }: Pick<Group, 'commits'>, marked: boolean[]): boolean {
  const merges = commits.map(isMerge)
  return (
    Boolean(marked.at(-1) && merges.at(-1)) ||
    (marked.includes(true) && marked.every((mark, index) => mark || merges[index]))
  )
}

/** The pull request that a commit is the merge or squash of. From git alone, each commit speaks for itself. */
function ownPull(commit: Commit, history: History): PullRequest | undefined {
  if (isQueueBatch(commit)) return undefined
  const pull = history.pulls.get(history.pullOf.get(commit.sha) ?? 0)
  if (!pull || history.confirmed || pull.merge?.sha === commit.sha) return pull
  return {
    ...pull,
    ...namedPull(commit, history.repository),
    files: commit.files,
    merge: { sha: commit.sha, subject: commit.subject },
  }
}

/** Gathers each commit under its own pull request, else under that of the merge that brought it in. */
function gather(commits: Commit[], history: History): { groups: Group[]; inner: Map<Group | undefined, Group[]> } {
  const merges = enclosingMerges(commits)
  const groupOf = new Map<string, Group>()
  const numbered = new Map<number, Group>()
  const outerOf = new Map<Group, Group | undefined>()
  // Newest first, so that a merge is placed before the commits it brought.
  for (const commit of commits.toReversed()) {
    const pull = ownPull(commit, history)
    const outer = groupOf.get(merges.get(commit.sha)?.sha ?? '')
    const isOuters = (outer?.pull ?? outer?.isBatch) && (!pull || pull.number === outer?.pull?.number)
    const ofSamePull = history.confirmed ? numbered.get(pull?.number ?? 0) : undefined
    const known = isOuters ? outer : ofSamePull
    const group = known ?? { commits: [], pull, isBatch: isMerge(commit) && isQueueBatch(commit) }
    if (!known) outerOf.set(group, outer)
    if (pull) numbered.set(pull.number, group)
    group.commits.push(commit)
    groupOf.set(commit.sha, group)
  }
  const groups = [...outerOf.keys()].reverse()
  for (const group of groups) group.commits.reverse()
  return { groups, inner: groupBy(groups, (group) => outerOf.get(group)) }
}

/** The commits of a pull request that only carried others' work each stand alone; its merge is left out. */
export function dissolve({ commits, pull }: Group, leftOut: LeftOut): Group[] {
  const merges = commits.filter(isMerge)
  const loose = commits.filter((commit) => !isMerge(commit)).map((commit) => ({ commits: [commit] }))
  return merges.length ? [...loose, { commits: merges, pull, leftOut }] : loose
}

/** Imported commits are accounted for, but give no entry, credit or version step. */
const importedGroup = (merge: Commit, commits: Commit[]): Group => ({
  commits,
  title: `Imported history: ${plural(commits.length, 'commit')}`,
  leftOut: { reason: 'imported', detail: `It is another project's, which ${merge.sha.slice(0, 7)} brought in.` },
})

const PROMOTION: LeftOut = { reason: 'promotion', detail: 'It merges work that is listed on its own.' }

/** GitHub gives every commit of a rebased promotion to that pull request. */
const isRebasedPromotion = ({ commits, pull }: Group): boolean =>
  commits.length > 1 && (isFromIntegration(pull) || (isLongLived(pull?.branch) && soundsPromoting(pull?.title ?? '')))

export function groupCommits(commits: Commit[], history: History): Group[] {
  const imports = findImports(commits)
  const { groups, inner } = gather(withoutImported(commits, imports), history)
  const absorbed = new Set<Group>()
  const absorb = (others: Group[]): Commit[] => {
    for (const other of others) absorbed.add(other)
    return others.flatMap((other) => other.commits)
  }
  const importEntry = (merge: Commit): Group => ({
    commits: [merge],
    title: importTitle(merge, imports.get(merge) ?? []),
  })
  const resolved = groups.flatMap((group): Group[] => {
    const { pull } = group
    if (group.isBatch) return [group]
    if (!group.commits.some(isMerge)) return isRebasedPromotion(group) ? dissolve(group, PROMOTION) : [group]
    const [merge] = group.commits
    if (merge && imports.has(merge) && !pull) return [importEntry(merge)]
    const carried = inner.get(group) ?? []
    if (!pull) {
      const title =
        merge &&
        carried.every((other) => !other.pull) &&
        titleOfMerge(
          merge,
          carried.flatMap((other) => other.commits),
        )
      if (!title) return [{ ...group, leftOut: { reason: 'merge-commit', detail: 'It only joins branches.' } }]
      return [{ title, commits: [...absorb(carried), ...group.commits] }]
    }
    const numbers = unique(carried.map((other) => other.pull?.number).filter(isDefined))
    const [fromLongLived, titledSo] = [isLongLived(pull.branch), soundsPromoting(pull.title)]
    const hasOwnWork = !group.commits.every(isMerge)
    // Git cannot tell "(#12)" on a topic branch's commit from an issue's number, so one alone is taken for that.
    if (
      !history.confirmed &&
      numbers.length === 1 &&
      !fromLongLived &&
      !titledSo &&
      !carried.some((other) => other.commits.some(isMerge))
    ) {
      return [{ pull, commits: [...absorb(carried), ...group.commits] }]
    }
    const isPromotion = numbers.length
      ? fromLongLived || titledSo || !hasOwnWork
      : fromLongLived && titledSo && group.commits.length > 2
    if (!isPromotion) return [group]
    const importing = group.commits.slice(0, -1).filter((commit) => imports.has(commit))
    const rest = group.commits.filter((commit) => !importing.includes(commit))
    return [...importing.map(importEntry), ...dissolve({ ...group, commits: rest }, PROMOTION)]
  })
  const position = new Map(commits.map((commit, index) => [commit, index]))
  const end = (group: Group): number => position.get(group.commits.at(-1) as Commit) ?? 0
  const foreign = [...imports].map(([merge, imported]) => importedGroup(merge, imported))
  return [...resolved.filter((group) => !absorbed.has(group)), ...foreign].sort((a, b) => end(a) - end(b))
}
