// Work that is not merged yet, presented as the one commit that it will be.

import { inMergeOrder } from './graph.js'
import { type Commit, emptyIndex, type PullRequest } from './history.js'
import { namedPull } from './landings.js'
import type { Source } from './source.js'

export interface Ends {
  headSha: string
  baseSha: string
  baseBranch: string
}

export interface OpenPull extends Omit<PullRequest, keyof Ends>, Ends {
  /** A commit that may be its merge into the base. */
  mergeSha?: string
  /** It can be closed by the time that a run looks at it. */
  isOpen: boolean
  isMerged: boolean
  updatedAt?: string
  /** Its last commits, where GitHub has listed them. */
  commits?: Pick<Commit, 'sha' | 'parents'>[]
}

/** The pull requests that a merge queue tests together. */
export interface QueueGroup extends Ends {
  /** The number of the last one. */
  last?: number
}

export interface Proposal {
  /** A branch without a pull request has the number 0. */
  pull: OpenPull
  /** Two commits that differ by just this work. */
  from: string
  to: string
}

/** A pull request that only a commit tells of. */
export const asPull = ({ subject, body, author }: Commit, ends: Ends): OpenPull => ({
  ...ends,
  number: 0,
  title: subject,
  body,
  author,
  labels: [],
  issues: [],
  isOpen: true,
  isMerged: false,
})

/** The work in a merge group, in order. Each commit that names a pull request ends that one's work. */
export function queuedIn(group: QueueGroup, commits: Map<string, Commit>, repository: string | undefined): Proposal[] {
  const { headSha, baseSha, last } = group
  const landings: Proposal[] = []
  for (let at = commits.get(headSha); at && at.sha !== baseSha; at = commits.get(at.parents[0] ?? '')) {
    const named = namedPull(at, repository)
    const number = (at.sha === headSha && last) || named?.number
    const [later, from = baseSha] = [landings[0], at.parents[0]]
    if (later && (!number || number === later.pull.number)) later.from = from
    else landings.unshift({ pull: { ...asPull(at, group), ...named, number: number ?? 0 }, from, to: at.sha })
  }
  return landings
}

/** Where the branch last met its base. `commits` are those that the base lacks. */
export function lastMeeting(commits: Pick<Commit, 'sha' | 'parents'>[], head: string): string | undefined {
  const own = new Set(commits.map(({ sha }) => sha))
  const parents = inMergeOrder(commits, head).flatMap((commit) => commit.parents)
  return parents.findLast((sha) => !own.has(sha))
}

/** A source in which the range is that one commit. */
export function asMerged(source: Source, { pull, from, to }: Proposal): Source {
  const { number, title: subject, body, files, author = { name: '' } } = pull
  const commit: Commit = { sha: to, parents: [from], subject, body, files, author, coAuthors: [], authoredAt: 0 }
  const index = () => ({
    pulls: new Map([[number, { ...pull, merge: { sha: to, subject } }]]),
    pullOf: new Map([[to, number]]),
  })
  return {
    ...source,
    // Labels count as known only in what comes from GitHub, as a pull request does with either source.
    name: number ? 'github' : 'git',
    commits: async (start, end) =>
      end === to ? { commits: [commit], ...(number ? index() : emptyIndex()) } : source.commits(start, end),
    // Each costs a request, and none changes a line.
    patches: async (targets) => targets.map(() => undefined),
  }
}
