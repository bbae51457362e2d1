// A pull request as it is now, and its comments.

import { isDefined } from '../../shared/lists.js'
import type { OpenPull } from '../proposal.js'
import { PULL_FRAGMENT, type PullNode, toPull } from './pulls.js'
import { allNodes, type GitHubRepository, PAGE_INFO, type Page } from './repository.js'

interface OpenNode extends PullNode {
  baseRefOid: string
  updatedAt: string
  commits: Pick<Page<{ commit: { oid: string; parents: { nodes: { oid: string }[] } } }>, 'nodes'>
}

const COMMITS = 'commits(last: 100) { nodes { commit { oid parents(first: 2) { nodes { oid } } } } }'

export async function readOpenPull(github: GitHubRepository, number: number): Promise<OpenPull | undefined> {
  const node = await github.lookup<OpenNode>({
    field: `pullRequest(number: $number) { ...Pull baseRefOid updatedAt ${COMMITS} }`,
    variables: { number: ['Int!', number] },
    fragment: PULL_FRAGMENT,
    spare: 'files',
  })
  if (!node) return undefined
  return {
    ...(await toPull(github, node)),
    headSha: node.headRefOid,
    baseSha: node.baseRefOid,
    baseBranch: node.baseRefName,
    mergeSha: node.mergeCommit?.oid,
    isOpen: node.state === 'OPEN',
    isMerged: node.state === 'MERGED',
    updatedAt: node.updatedAt,
    commits: node.commits.nodes
      ?.filter(isDefined)
      .map(({ commit }) => ({ sha: commit.oid, parents: commit.parents.nodes.map(({ oid }) => oid) })),
  }
}

export interface Comment {
  id: string
  body: string
}

/** The comments that the token's owner wrote, oldest first. */
export async function readOwnComments(github: GitHubRepository, number: number): Promise<Comment[]> {
  type Comments = Page<Comment & { viewerDidAuthor: boolean }>
  const read = async (after: string | null): Promise<Comments | undefined> => {
    const pull = await github.lookup<{ comments: Comments }>({
      field: `pullRequest(number: $number) { comments(first: 100, after: $after) { nodes { id: fullDatabaseId body viewerDidAuthor } ${PAGE_INFO} } }`,
      variables: { number: ['Int!', number], after: ['String', after] },
    })
    return pull?.comments
  }
  return (await allNodes(await read(null), read)).filter(({ viewerDidAuthor }) => viewerDidAuthor)
}
