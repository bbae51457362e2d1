// Pull requests over GraphQL.
import type { LinkedIssue, Person, PullRequest } from '../history.js'
import { boundedBody, boundedTitle } from '../messages.js'
import { allNodes, type GitHubRepository, PAGE_INFO, type Page } from './repository.js'

interface Actor {
  __typename: string
  login: string
}

interface IssueNode {
  number: number
  title: string
  repository: { nameWithOwner: string }
  labels: Page<{ name: string }> | null
}

interface Connections {
  labels: { name: string }
  files: { path: string }
  closingIssuesReferences: IssueNode
}

export type PullNode = { [K in keyof Connections]: Page<Connections[K]> | null } & {
  number: number
  title: string
  body: string
  state: string
  baseRefName: string
  headRefName: string
  headRefOid: string
  isCrossRepository: boolean
  mergedAt: string | null
  author: Actor | null
  mergeCommit: { oid: string; messageHeadline: string } | null
}

const LABELS = `nodes { name } ${PAGE_INFO}`
const SELECTIONS: Record<keyof Connections, string> = {
  labels: LABELS,
  files: `nodes { path } ${PAGE_INFO}`,
  closingIssuesReferences: `nodes { number title repository { nameWithOwner } labels(first: 20) { ${LABELS} } } ${PAGE_INFO}`,
}

// Each linked issue's labels count as a connection. With three, a batch of 50 costs 3 points.
export const PULL_FRAGMENT = `fragment Pull on PullRequest {
  number title body state baseRefName headRefName headRefOid isCrossRepository mergedAt
  author { __typename login } mergeCommit { oid messageHeadline }
  labels(first: 20) { ${SELECTIONS.labels} }
  files(first: 100) { ${SELECTIONS.files} }
  closingIssuesReferences(first: 3) { ${SELECTIONS.closingIssuesReferences} }
}`

function personOfActor(actor: Actor | null): Person | undefined {
  if (!actor) return undefined
  const login = actor.__typename === 'Bot' ? `${actor.login}[bot]` : actor.login
  return { name: login, login }
}

function pageThrough<K extends keyof Connections>(
  github: GitHubRepository,
  owner: { field: 'pullRequest' | 'issue'; number: number },
  connection: K,
  first: Page<Connections[K]> | null,
): Promise<Connections[K][]> {
  return allNodes(first, async (after) => {
    const found = await github.lookup<{ page: Page<Connections[K]> }>({
      field: `${owner.field}(number: $number) { page: ${connection}(first: 100, after: $after) { ${SELECTIONS[connection]} } }`,
      variables: { number: ['Int!', owner.number], after: ['String', after] },
    })
    return found?.page
  })
}

async function toIssue(github: GitHubRepository, { number, title, labels }: IssueNode): Promise<LinkedIssue> {
  const all = await pageThrough(github, { field: 'issue', number }, 'labels', labels)
  return { number, title: boundedTitle(title), labels: all.map((label) => label.name) }
}

/** Undefined for an issue's number, and for a pull request that is still open. */
export async function readPull(github: GitHubRepository, number: number): Promise<PullRequest | undefined> {
  const node = await github.lookup<PullNode>({
    field: 'pullRequest(number: $number) { ...Pull }',
    variables: { number: ['Int!', number] },
    fragment: PULL_FRAGMENT,
  })
  return node && node.state !== 'OPEN' ? toPull(github, node) : undefined
}

/** Reads the further pages of its labels, files and issues. */
export async function toPull(github: GitHubRepository, node: PullNode): Promise<PullRequest> {
  const { number } = node
  const owner = { field: 'pullRequest', number } as const
  const [labels, files, issues] = await Promise.all([
    pageThrough(github, owner, 'labels', node.labels),
    pageThrough(github, owner, 'files', node.files),
    pageThrough(github, owner, 'closingIssuesReferences', node.closingIssuesReferences),
  ])
  const ours = issues.filter((issue) => github.isNamed(issue.repository.nameWithOwner))
  const { mergeCommit } = node
  return {
    number,
    title: boundedTitle(node.title),
    body: boundedBody(node.body),
    labels: labels.map((label) => label.name),
    issues: await Promise.all(ours.map((issue) => toIssue(github, issue))),
    author: personOfActor(node.author),
    files: node.files ? files.map((file) => file.path) : undefined,
    branch: node.headRefName,
    baseBranch: node.baseRefName,
    isFromFork: node.isCrossRepository,
    headSha: node.headRefOid,
    merge: mergeCommit
      ? { sha: mergeCommit.oid, subject: mergeCommit.messageHeadline, date: node.mergedAt ?? undefined }
      : undefined,
  }
}

/** The start of the review discussion: enough for a writer, never the whole thread. */
export async function readDiscussion(github: GitHubRepository, number: number): Promise<string[]> {
  type Remarks = { nodes: ({ body: string; author: Actor | null } | null)[] | null } | null
  const remarks = 'nodes { body author { __typename login } }'
  const node = await github.lookup<{ reviews: Remarks; comments: Remarks }>({
    field: `pullRequest(number: $number) { reviews(first: 10) { ${remarks} } comments(first: 10) { ${remarks} } }`,
    variables: { number: ['Int!', number] },
  })
  return [...(node?.reviews?.nodes ?? []), ...(node?.comments?.nodes ?? [])].flatMap((remark) =>
    remark?.body && remark.author?.__typename !== 'Bot' ? [boundedBody(remark.body)] : [],
  )
}

/** The merge commits of the most recently updated pull requests. GitHub links a commit to its own with some delay. */
export async function recentMerges(github: GitHubRepository): Promise<Map<string, number>> {
  const page = await github.lookup<{ nodes: (Pick<PullNode, 'number' | 'mergeCommit'> | null)[] | null }>({
    field:
      'pullRequests(first: 30, states: MERGED, orderBy: { field: UPDATED_AT, direction: DESC }) { nodes { number mergeCommit { oid } } }',
  })
  return new Map(
    (page?.nodes ?? []).flatMap((pull) => (pull?.mergeCommit ? [[pull.mergeCommit.oid, pull.number]] : [])),
  )
}
