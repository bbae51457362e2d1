import { UserError } from '../../shared/errors.js'
import { isDefined, unique } from '../../shared/lists.js'
import type { Distance, Revision } from '../source.js'
import { allNodes, encodePath, type GitHubRepository, PAGE_INFO, type Page } from './repository.js'

interface Target {
  oid?: string
  committedDate?: string
  target?: Target
}

export interface NewestTags {
  /** Most recent first. A tag of something other than a commit has no revision. */
  revisions: Map<string, Revision | undefined>
  isAll: boolean
}

const COMMIT = '... on Commit { oid committedDate }'

export async function readNewestTags(github: GitHubRepository): Promise<NewestTags> {
  const order = 'orderBy: { field: TAG_COMMIT_DATE, direction: DESC }'
  const page = await github.lookup<Page<{ name: string; target: Target | null }>>({
    field: `refs(refPrefix: "refs/tags/", first: 100, ${order}) { nodes { name target { ${COMMIT} ... on Tag { target { ${COMMIT} } } } } ${PAGE_INFO} }`,
  })
  const revisionOf = ({ oid, committedDate = '' }: Target = {}): Revision | undefined =>
    oid ? { sha: oid, date: committedDate } : undefined
  const tags = (page?.nodes ?? [])
    .filter(isDefined)
    .map(({ name, target }) => [name, revisionOf(target?.target ?? target ?? undefined)] as const)
  return { revisions: new Map(tags), isAll: !page?.pageInfo.hasNextPage }
}

export async function tagsStartingWith(
  github: GitHubRepository,
  prefix: string,
  newest: NewestTags,
): Promise<string[]> {
  const recent = [...newest.revisions.keys()]
  if (newest.isAll) return recent
  // One request, however many tags there are; GraphQL would need one after another for every hundred.
  const matching = await github.get<{ ref: string }[]>(`/git/matching-refs/tags${prefix && `/${encodePath(prefix)}`}`)
  if (!matching) throw new UserError('GitHub did not list the tags. Run again, or set "from".')
  return unique([...recent, ...matching.map(({ ref }) => ref.slice('refs/tags/'.length))])
}

/** How far a commit is from a ref. Infinite when the two cannot be compared. */
export async function distanceFrom(github: GitHubRepository, ref: string, sha: string): Promise<Distance> {
  const found = await github.lookup<{ compare: { aheadBy: number; behindBy: number } | null }>({
    field: 'ref(qualifiedName: $ref) { compare(headRef: $head) { aheadBy behindBy } }',
    variables: { ref: ['String!', ref], head: ['String!', sha] },
  })
  return { ahead: found?.compare?.aheadBy ?? Infinity, behind: found?.compare?.behindBy ?? Infinity }
}

interface Listed {
  tagName: string
  isDraft: boolean
}

export async function readPublishedTags(github: GitHubRepository): Promise<Set<string>> {
  const read = (after: string | null): Promise<Page<Listed> | undefined> =>
    github.lookup({
      field: `releases(first: 100, after: $after) { nodes { tagName isDraft } ${PAGE_INFO} }`,
      variables: { after: ['String', after] },
    })
  const releases = await allNodes(await read(null), read)
  return new Set(releases.flatMap(({ tagName, isDraft }) => (isDraft ? [] : tagName)))
}
