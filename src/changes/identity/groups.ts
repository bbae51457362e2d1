// Which commits belong together: one group for each pull request, however it was merged.

import { enclosingMerges } from '../../history/graph.js'
import type { Commit, History, PullRequest } from '../../history/history.js'
import { namedPull } from '../../history/messages.js'
import { groupBy, isDefined, unique } from '../../shared/lists.js'
import type { LeftOut } from '../change.js'

export interface Group {
  commits: Commit[]
  pull?: PullRequest
  leftOut?: LeftOut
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

const LONG_LIVED =
  /^(?:develop|development|dev|next|staging|stage|canary|beta|main|master|trunk|releases?(?:[/-].*)?|v?\d+\.(?:\d+\.)?x)$/i
const PROMOTING =
  /^(?:\W*(?:chore|release)(?:\([^)]*\))?: )?(?:release|promote|deploy|sync|merge|rollup|develop$|dev$|staging$|next$|v?\d+\.\d+)/i

/** The pull request that a commit is the merge or squash of. From git alone, each commit speaks for itself. */
function ownPull(commit: Commit, history: History): PullRequest | undefined {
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
    const isOuters = outer?.pull && (!pull || pull.number === outer.pull.number)
    const known = isOuters ? outer : history.confirmed ? numbered.get(pull?.number ?? 0) : undefined
    const group = known ?? { commits: [], pull }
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

export function groupCommits(commits: Commit[], history: History): Group[] {
  const { groups, inner } = gather(commits, history)
  const absorbed = new Set<Group>()
  const resolved = groups.flatMap((group): Group[] => {
    const { pull } = group
    if (!group.commits.some(isMerge)) return [group]
    if (!pull) return [{ ...group, leftOut: { reason: 'merge-commit', detail: 'It only joins branches.' } }]
    const carried = inner.get(group) ?? []
    const numbers = unique(carried.map((other) => other.pull?.number).filter(isDefined))
    const [fromLongLived, titledSo] = [LONG_LIVED.test(pull.branch ?? ''), PROMOTING.test(pull.title)]
    const hasOwnWork = !group.commits.every(isMerge)
    // Git cannot tell "(#12)" on a topic branch's commit from an issue's number, so one alone is taken for that.
    if (
      !history.confirmed &&
      numbers.length === 1 &&
      !fromLongLived &&
      !titledSo &&
      !carried.some((other) => other.commits.some(isMerge))
    ) {
      for (const other of carried) absorbed.add(other)
      return [{ pull, commits: [...carried.flatMap((other) => other.commits), ...group.commits] }]
    }
    const isPromotion = numbers.length
      ? fromLongLived || titledSo || !hasOwnWork
      : fromLongLived && titledSo && group.commits.length > 2
    return isPromotion
      ? dissolve(group, { reason: 'promotion', detail: 'It merges work that is listed on its own.' })
      : [group]
  })
  const position = new Map(commits.map((commit, index) => [commit, index]))
  const end = (group: Group): number => position.get(group.commits.at(-1) as Commit) ?? 0
  return resolved.filter((group) => !absorbed.has(group)).sort((a, b) => end(a) - end(b))
}
