// Lists of commits, and what GitHub knows about a single one.

import { UserError } from '../../shared/errors.js'
import { isDefined } from '../../shared/lists.js'
import type { Commit, Person } from '../history.js'
import { parseMessage, personOf } from '../messages.js'
import { allNodes, type GitHubRepository, PAGE_INFO, type Page } from './repository.js'

interface GitActor {
  name: string | null
  email: string | null
  user: { login: string } | null
}

export interface HistoryNode {
  oid: string
  message: string
  authoredDate: string
  committedDate: string
  author: GitActor | null
  parents: { nodes: { oid: string }[] }
}

interface Association {
  number: number
  merged: boolean
  baseRepository: { nameWithOwner: string } | null
  mergeCommit: { oid: string } | null
}

const ACTOR = 'name email user { login }'
const toPerson = (actor: GitActor | null): Person => personOf(actor?.name ?? '', actor?.email ?? '', actor?.user?.login)

export const HISTORY_NODE = `oid message authoredDate committedDate author { ${ACTOR} } parents(first: 100) { nodes { oid } }`
export const toCommit = ({ oid, message, authoredDate, committedDate, author, parents }: HistoryNode): Commit => ({
  sha: oid,
  parents: parents.nodes.map((parent) => parent.oid),
  ...parseMessage(message),
  authoredAt: Date.parse(authoredDate),
  committedAt: Date.parse(committedDate),
  author: toPerson(author),
})

export function lookupCommit<T>(
  github: GitHubRepository,
  expression: string,
  selection: string,
  variables: Record<string, [string, unknown]> = {},
): Promise<T | undefined> {
  return github.lookup<T>({
    field: `object(expression: $expression) { ... on Commit { ${selection} } }`,
    variables: { expression: ['String', expression], ...variables },
  })
}

/** Every node of one of a commit's connections. `connection` takes `$after`. */
async function commitConnection<T>(github: GitHubRepository, sha: string, connection: string): Promise<T[]> {
  const read = async (after: string | null): Promise<Page<T> | undefined> =>
    (await lookupCommit<{ page?: Page<T> }>(github, sha, `page: ${connection}`, { after: ['String', after] }))?.page
  return allNodes(await read(null), read)
}

/** One page of a ref's history. It leaves out the count, for which GitHub would walk all of it. */
export async function readNewestCommits(github: GitHubRepository, ref: string): Promise<Commit[]> {
  type Found = { history?: Pick<Page<HistoryNode>, 'nodes'> }
  const found = await lookupCommit<Found>(
    github,
    `${ref}^{commit}`,
    `history(first: 100) { nodes { ${HISTORY_NODE} } }`,
  )
  return (found?.history?.nodes ?? []).filter(isDefined).map(toCommit)
}

interface HistoryPage {
  commits: Commit[]
  /** The size of the whole history. */
  total: number
  /** The commit date of the last one. */
  reached: number
}

/** A commit's history, newest first, a request at a time. */
export async function* historyPages(github: GitHubRepository, sha: string): AsyncGenerator<HistoryPage, undefined> {
  const selection = `history(first: 100, after: $after) { totalCount nodes { ${HISTORY_NODE} } ${PAGE_INFO} }`
  type Found = { history?: Page<HistoryNode> & { totalCount: number } }
  for (let after: string | null = null; ; ) {
    const found: Found | undefined = await lookupCommit<Found>(github, sha, selection, { after: ['String', after] })
    if (!found?.history) throw new UserError('GitHub stopped answering in the middle of a list. Run again.')
    const nodes = (found.history.nodes ?? []).filter(isDefined)
    const commits = nodes.map(toCommit)
    yield { commits, total: found.history.totalCount, reached: Date.parse(nodes.at(-1)?.committedDate ?? '') }
    if (!found.history.pageInfo.hasNextPage) return undefined
    after = found.history.pageInfo.endCursor
  }
}

export async function readAncestors(
  github: GitHubRepository,
  sha: string,
  most: number,
  until?: string[],
): Promise<Commit[]> {
  const found: Commit[] = []
  for await (const { commits } of historyPages(github, sha)) {
    found.push(...commits)
    if (found.length >= most || until?.every((wanted) => found.some((commit) => commit.sha === wanted))) break
  }
  return found
}

/** The merged pull request that brought a commit into this repository. GitHub lists those of forks too. */
export async function associatedPull(github: GitHubRepository, sha: string): Promise<number | undefined> {
  const nodes = 'nodes { number merged baseRepository { nameWithOwner } mergeCommit { oid } }'
  const all = await commitConnection<Association>(
    github,
    sha,
    `associatedPullRequests(first: 10, after: $after) { ${nodes} ${PAGE_INFO} }`,
  )
  const ours = all.filter((pull) => pull.merged && github.isNamed(pull.baseRepository?.nameWithOwner))
  return (ours.find((pull) => pull.mergeCommit?.oid === sha) ?? ours[0])?.number
}

/** The people in the Co-authored-by trailers, with their handles. */
export async function readCoAuthors(github: GitHubRepository, sha: string): Promise<Person[]> {
  const authors = await commitConnection<GitActor>(
    github,
    sha,
    `authors(first: 20, after: $after) { nodes { ${ACTOR} } ${PAGE_INFO} }`,
  )
  return authors.slice(1).map(toPerson)
}
