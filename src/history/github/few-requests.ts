// Sources for a run that must take few requests, and can do with what is recent.

import { isDefined, memoize, once } from '../../shared/lists.js'
import { ancestorsOf, bySha, inMergeOrder } from '../graph.js'
import { emptyIndex } from '../history.js'
import type { CommitList, Source } from '../source.js'
import { HISTORY_NODE, type HistoryNode, toCommit } from './commits.js'
import { PULL_FRAGMENT, type PullNode, toPull } from './pulls.js'
import type { GitHubRepository, Page } from './repository.js'
import { readNewestTags } from './tags.js'

/** It reads each file and folder once, and no more than the newest 100 tags if they have the prefix. */
export function sparing(source: Source, github: GitHubRepository): Source {
  const newestTags = once(() => readNewestTags(github))
  const filesAt = memoize((revision: string) => memoize((path: string) => source.readFile(revision, path)))
  const foldersAt = memoize((revision: string) => memoize((path: string) => source.listFolder(revision, path)))
  return {
    ...source,
    prefetch: () => void Promise.allSettled([newestTags(), source.defaultBranch()]),
    async tags(prefix) {
      const { revisions, isAll } = await newestTags()
      const names = [...revisions.keys()]
      return isAll || names.some((name) => name.startsWith(prefix)) ? names : source.tags(prefix)
    },
    commitAt: memoize(async (expression: string) => {
      const tag = /^refs\/tags\/(.+)/.exec(expression)?.[1]
      return (tag && (await newestTags()).revisions.get(tag)) || source.commitAt(expression)
    }),
    readFile: (revision, path) => filesAt(revision)(path),
    listFolder: (revision, path) => foldersAt(revision)(path),
  }
}

/** With their pull requests, these weigh as much as a full batch of lookups. */
const RECENT_COMMITS = 50

type Nodes<T> = Pick<Page<T>, 'nodes'>
type Associated = PullNode & { baseRepository: { nameWithOwner: string } | null }

const firstPage = <T>(page: Page<T> | null): Page<T> | null =>
  page && { ...page, pageInfo: { hasNextPage: false, endCursor: null } }

/** The last commits up to `sha`, newest first, and those of them that changed the file. */
async function readRecent(github: GitHubRepository, sha: string, path: string) {
  type Found = { all: Nodes<HistoryNode & { pulls: Nodes<Associated> | null }>; ofFile: Nodes<{ oid: string }> }
  const pulls = 'pulls: associatedPullRequests(first: 1) { nodes { ...Pull baseRepository { nameWithOwner } } }'
  const all = `all: history(first: ${RECENT_COMMITS}) { nodes { ${HISTORY_NODE} ${pulls} } }`
  const ofFile = `ofFile: history(first: ${RECENT_COMMITS}, path: $path) { nodes { oid } }`
  const found = await github.lookup<Found>({
    field: `object(expression: $sha) { ... on Commit { ${all} ${ofFile} } }`,
    variables: { sha: ['String', sha], path: ['String', path || null] },
    fragment: PULL_FRAGMENT,
    spare: 'files',
  })
  const nodes = (found?.all.nodes ?? []).filter(isDefined)
  const index = emptyIndex()
  for (const { oid, pulls } of nodes) {
    const pull = pulls?.nodes?.[0]
    if (!pull?.mergeCommit || !github.isNamed(pull.baseRepository?.nameWithOwner)) continue
    const brief = { files: firstPage(pull.files), labels: firstPage(pull.labels), closingIssuesReferences: null }
    index.pulls.set(pull.number, await toPull(github, { ...pull, ...brief }))
    index.pullOf.set(oid, pull.number)
  }
  const commits = nodes.map(toCommit)
  return { commits, known: bySha(commits), index, writers: new Set(found?.ofFile.nodes?.map((node) => node?.oid)) }
}

/** A source whose history is the last commits up to `sha`, read in one request. It knows which changed `path`. */
export function recentPast(source: Source, github: GitHubRepository, sha: string, path: string): Source {
  const recent = once(() => readRecent(github, sha, path))

  async function between(from: string | undefined, to: string): Promise<CommitList> {
    const { commits, known, index } = await recent()
    const earlier = ancestorsOf(from ?? '', known)
    const later = commits.filter((commit) => !earlier.has(commit.sha))
    return { commits: inMergeOrder(later, to), ...index }
  }

  /** `sha~150` is as far back as the commits go, unless they are the whole history. */
  async function oldest(): Promise<string | undefined> {
    const { known } = await recent()
    let commit = known.get(sha)
    while (commit && known.has(commit.parents[0] ?? '')) commit = known.get(commit.parents[0] ?? '')
    return commit?.parents[0]
  }

  return {
    ...source,
    commits: between,
    async commitAt(expression) {
      if (expression.startsWith('refs/')) return source.commitAt(expression)
      const found = expression.startsWith(`${sha}~`) ? await oldest() : undefined
      return found ? { sha: found, date: '' } : undefined
    },
    async distances(tags, head) {
      const [{ known }, ...tips] = await Promise.all([
        recent(),
        ...tags.map((tag) => source.commitAt(`refs/tags/${tag}`)),
      ])
      const distanceOf = async (tip = '') =>
        known.has(tip)
          ? { ahead: (await between(tip, head)).commits.length, behind: 0 }
          : { ahead: Infinity, behind: 0 }
      return Promise.all(tips.map((tip) => distanceOf(tip?.sha)))
    },
    ancestors: async (tip, most) => (await between(undefined, tip)).commits.reverse().slice(0, most),
    withPulls: async (commits) => ({ commits, ...(await recent()).index }),
    findPulls: async () => emptyIndex(),
    async changedPaths(commit, paths) {
      const { writers } = await recent()
      return paths.filter((each) => each === path && writers.has(commit.sha))
    },
  }
}
