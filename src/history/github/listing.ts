// The commits of a range, checked against GitHub's own count.

import { UserError } from '../../shared/errors.js'
import { inMergeOrder } from '../graph.js'
import type { Commit } from '../history.js'
import { parseMessage, personOf } from '../messages.js'
import { checkCommitCount } from '../source.js'
import { historyPages } from './commits.js'
import { ifNoAnswer } from './failures.js'
import { type GitHubRepository, PAGE_SIZE } from './repository.js'

interface Comparison {
  total_commits: number
  ahead_by?: number
  commits: {
    sha: string
    parents: { sha: string }[]
    author: { login?: string } | null
    commit: {
      message: string
      author: { name?: string; email?: string; date?: string } | null
      committer?: { date?: string } | null
    }
  }[]
}

type PageListener = (commits: Commit[], total: number) => void

/** Over REST, because GraphQL's comparison cannot start at a SHA and stops at 1,000 commits. Returns the stated count. */
async function listComparison(
  github: GitHubRepository,
  from: string,
  to: string,
  onPage: PageListener,
): Promise<number> {
  async function read(page: number): Promise<Comparison> {
    const comparison = await github.get<Comparison>(`/compare/${from}...${to}`, { per_page: PAGE_SIZE, page })
    if (!comparison) {
      throw new UserError(
        `GitHub cannot compare ${from.slice(0, 7)} with ${to.slice(0, 7)}; they may share no history. Set "from" to another ref.`,
      )
    }
    checkCommitCount(countOf(comparison))
    const commits = comparison.commits.map(({ sha, parents, author, commit }) => ({
      sha,
      parents: parents.map((parent) => parent.sha),
      ...parseMessage(commit.message),
      authoredAt: Date.parse(commit.author?.date ?? ''),
      committedAt: Date.parse(commit.committer?.date ?? ''),
      author: personOf(commit.author?.name ?? '', commit.author?.email ?? '', author?.login),
    }))
    onPage(commits, countOf(comparison))
    return comparison
  }
  const first = await read(1)
  await Promise.all(
    Array.from({ length: Math.ceil(first.total_commits / PAGE_SIZE) - 1 }, (_, index) => read(index + 2)),
  )
  return countOf(first)
}

/** Where the list is capped, `total_commits` may be too. */
const countOf = ({ total_commits, ahead_by = 0 }: Comparison): number => Math.max(total_commits, ahead_by)

/** The whole history, for a first release. Returns the stated count. */
async function listHistory(github: GitHubRepository, to: string, onPage: PageListener): Promise<number> {
  let count = 0
  for await (const { commits, total } of historyPages(github, to)) {
    checkCommitCount(total)
    onPage(commits, total)
    count = total
  }
  return count
}

/** Reads both ends' histories until they meet. Slower than a comparison, but it needs no diff and has no cap. */
async function walkRange(
  github: GitHubRepository,
  from: string,
  to: string,
  stated: number | undefined,
): Promise<Commit[]> {
  const [ourPages, theirPages] = [historyPages(github, to), historyPages(github, from)]
  const [ours, theirs] = [new Map<string, Commit>(), new Set([from])]
  const sizes = { ours: 0, theirs: 0 }
  for (let isClosed = false, oldest = Infinity; ; ) {
    const [{ value: here }, { value: there }] = await Promise.all([
      isClosed ? { value: undefined } : ourPages.next(),
      theirPages.next(),
    ])
    for (const commit of here?.commits ?? []) ours.set(commit.sha, commit)
    for (const { sha, parents } of there?.commits ?? []) for (const each of [sha, ...parents]) theirs.add(each)
    Object.assign(sizes, { ours: here?.total ?? sizes.ours, theirs: there?.total ?? sizes.theirs })
    oldest = here?.reached ?? oldest
    const range = inMergeOrder(
      [...ours.values()].filter(({ sha }) => !theirs.has(sha)),
      to,
    )
    checkCommitCount(range.length)
    const parents = range.flatMap((commit) => commit.parents)
    isClosed = parents.every((sha) => ours.has(sha) || theirs.has(sha))
    // If the start is an ancestor, the sizes of the two histories give the count. Else dates must do, as they do for git.
    const count = stated ?? (parents.includes(from) ? sizes.ours - sizes.theirs : undefined)
    const isSettled = count === undefined ? !there || there.reached < oldest : range.length <= count
    if ((isClosed && isSettled) || (!here && !there)) return requireCount(range, count ?? range.length)
  }
}

function requireCount(commits: Commit[], count: number): Commit[] {
  if (commits.length === count) return commits
  throw new UserError(
    `GitHub listed only ${commits.length} of the range's ${count} commits. Use "source: git", or a shorter range.`,
  )
}

/** In merge order. `onPage` hears of each commit once, as early as possible. */
export async function listRange(
  github: GitHubRepository,
  from: string | undefined,
  to: string,
  onPage: PageListener,
): Promise<Commit[]> {
  const listed = new Map<string, Commit>()
  const add: PageListener = (commits, total) => {
    const fresh = commits.filter(({ sha }) => !listed.has(sha))
    for (const commit of fresh) listed.set(commit.sha, commit)
    onPage(fresh, total)
  }
  const ordered = (): Commit[] => inMergeOrder([...listed.values()], to)
  const count = await (from ? listComparison(github, from, to, add).catch(ifNoAnswer) : listHistory(github, to, add))
  if (!from || listed.size === count) return requireCount(ordered(), count ?? 0)
  const walked = await walkRange(github, from, to, count)
  add(walked, walked.length)
  return ordered()
}
