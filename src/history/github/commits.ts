// Lists of commits, and what GitHub knows about a single one.
import { UserError } from '../../shared/errors.js'
import type { Commit, Person } from '../history.js'
import { parseMessage, personOf } from '../messages.js'
import { checkCommitCount } from '../source.js'
import { allNodes, type GitHubRepository, PAGE_INFO, PAGE_SIZE, type Page } from './repository.js'

interface GitActor {
  name: string | null
  email: string | null
  user: { login: string } | null
}

interface Comparison {
  total_commits: number
  commits: {
    sha: string
    parents: { sha: string }[]
    author: { login?: string } | null
    commit: { message: string; author: { name?: string; email?: string; date?: string } | null }
  }[]
}

interface HistoryNode {
  oid: string
  message: string
  authoredDate: string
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
async function commitConnection<T>(
  github: GitHubRepository,
  sha: string,
  connection: string,
  onPage?: (page: Page<T>) => void,
): Promise<T[]> {
  const read = async (after: string | null): Promise<Page<T> | undefined> => {
    const page = (
      await lookupCommit<{ page?: Page<T> }>(github, sha, `page: ${connection}`, { after: ['String', after] })
    )?.page
    if (page) onPage?.(page)
    return page
  }
  return allNodes(await read(null), read)
}

export type PageListener = (commits: Commit[], total: number) => void

/** Over REST, because GraphQL's comparison cannot start at a SHA and stops at 1,000 commits. Returns the stated count. */
export async function listComparison(
  github: GitHubRepository,
  from: string,
  to: string,
  onPage: PageListener,
): Promise<number> {
  async function read(page: number): Promise<number> {
    const comparison = await github.get<Comparison>(`/compare/${from}...${to}`, { per_page: PAGE_SIZE, page })
    if (!comparison) {
      throw new UserError(
        `GitHub cannot compare ${from.slice(0, 7)} with ${to.slice(0, 7)}; they may share no history. Set "from" to another ref.`,
      )
    }
    checkCommitCount(comparison.total_commits)
    const commits = comparison.commits.map(({ sha, parents, author, commit }) => ({
      sha,
      parents: parents.map((parent) => parent.sha),
      ...parseMessage(commit.message),
      authoredAt: Date.parse(commit.author?.date ?? ''),
      author: personOf(commit.author?.name ?? '', commit.author?.email ?? '', author?.login),
    }))
    onPage(commits, comparison.total_commits)
    return comparison.total_commits
  }
  const total = await read(1)
  await Promise.all(Array.from({ length: Math.ceil(total / PAGE_SIZE) - 1 }, (_, index) => read(index + 2)))
  return total
}

/** The whole history, for a first release. Returns the stated count. */
export async function listHistory(github: GitHubRepository, to: string, onPage: PageListener): Promise<number> {
  const node = `oid message authoredDate author { ${ACTOR} } parents(first: 100) { nodes { oid } }`
  let total = 0
  await commitConnection<HistoryNode>(
    github,
    to,
    `history(first: 100, after: $after) { totalCount nodes { ${node} } ${PAGE_INFO} }`,
    (page) => {
      total = (page as Page<HistoryNode> & { totalCount: number }).totalCount
      checkCommitCount(total)
      const toCommit = ({ oid, message, authoredDate, author, parents }: HistoryNode): Commit => ({
        sha: oid,
        parents: parents.nodes.map((parent) => parent.oid),
        ...parseMessage(message),
        authoredAt: Date.parse(authoredDate),
        author: toPerson(author),
      })
      onPage(
        (page.nodes ?? []).flatMap((commit) => (commit ? toCommit(commit) : [])),
        total,
      )
    },
  )
  return total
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
