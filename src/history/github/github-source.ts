import { UserError } from '../../shared/errors.js'
import { memoize, once } from '../../shared/lists.js'
import { inMergeOrder } from '../graph.js'
import { type Commit, emptyIndex, type PullIndex } from '../history.js'
import { boundedBody, boundedTitle, namedPull } from '../messages.js'
import type { CommitList, Newcomer, OpenIssue, Source } from '../source.js'
import { associatedPull, listComparison, listHistory, lookupCommit, readCoAuthors } from './commits.js'
import { listFolder, objectId, readFile, readPatches } from './files.js'
import { readDiscussion, readPull, recentMerges } from './pulls.js'
import { allNodes, type GitHubRepository, PAGE_INFO, type Page } from './repository.js'
import { distanceFrom, type NewestTags, readNewestTags, tagsStartingWith } from './tags.js'

/** `authorAssociation` cannot tell: it changes with the very merge in question. */
async function isFirstTimer(github: GitHubRepository, { person, since }: Newcomer): Promise<boolean> {
  if (!person.login) return false
  const earlier = await github.lookup<{ issueCount: number }>({
    field: 'search(query: $search, type: ISSUE, first: 1) { issueCount }',
    variables: { search: ['String!', `repo:${github.name} is:pr is:merged author:${person.login} merged:<${since}`] },
    topLevel: true,
  })
  return earlier?.issueCount === 0
}

async function openIssues(github: GitHubRepository, label: string): Promise<OpenIssue[]> {
  const read = (after: string | null): Promise<Page<OpenIssue> | undefined> =>
    github.lookup({
      field: `issues(first: 50, after: $after, states: OPEN, labels: [$label]) { nodes { number title body } ${PAGE_INFO} }`,
      variables: { label: ['String!', label], after: ['String', after] },
    })
  const issues = await allNodes(await read(null), read)
  return issues.map(({ number, title, body }) => ({ number, title: boundedTitle(title), body: boundedBody(body) }))
}

export function openGitHubSource(github: GitHubRepository): Source {
  const pullNumbered = memoize((number: number) => readPull(github, number))
  const justMerged = once(() => recentMerges(github))
  let knownTags: NewestTags | undefined
  const newestTags = once(async () => {
    knownTags = await readNewestTags(github)
    return knownTags
  })

  async function record(index: PullIndex, number: number | undefined, sha?: string): Promise<void> {
    const pull = number ? await pullNumbered(number) : undefined
    if (!pull) return
    index.pulls.set(pull.number, pull)
    if (sha) index.pullOf.set(sha, pull.number)
  }

  /** Most subjects name their pull request, and one lookup both confirms it and gets the details. */
  async function identify(index: PullIndex, commit: Commit): Promise<void> {
    const named = namedPull(commit, github.name)
    const pull = named && (await pullNumbered(named.number))
    if (pull?.merge?.sha === commit.sha) return record(index, pull.number, commit.sha)
    const [associated, recent] = await Promise.all([associatedPull(github, commit.sha), justMerged()])
    await Promise.all([record(index, pull?.number), record(index, recent.get(commit.sha) ?? associated, commit.sha)])
  }

  async function addHandles(commit: Commit): Promise<void> {
    if (commit.coAuthors.some((person) => !person.login)) commit.coAuthors = await readCoAuthors(github, commit.sha)
  }

  async function commits(from: string | undefined, to: string): Promise<CommitList> {
    const index = emptyIndex()
    const listed: Commit[] = []
    const details: Promise<unknown>[] = []
    const onPage = (page: Commit[], total: number): void => {
      listed.push(...page)
      github.log.progress(`Reading ${listed.length} of ${total} commits`)
      // Starts while later pages are still coming. A failure surfaces below.
      const work = Promise.all(page.flatMap((commit) => [identify(index, commit), addHandles(commit)]))
      work.catch(() => {})
      details.push(work)
    }
    const total = await (from ? listComparison(github, from, to, onPage) : listHistory(github, to, onPage))
    const ordered = inMergeOrder(listed, to)
    if (ordered.length !== total) {
      throw new UserError(
        `GitHub listed only ${listed.length} of the range's ${total} commits. Use "source: git", or a shorter range.`,
      )
    }
    await Promise.all(details)
    return { commits: ordered, ...index }
  }

  return {
    name: 'github',
    commits,

    async commitAt(expression) {
      const known =
        expression.startsWith('refs/tags/') && knownTags?.revisions.get(expression.slice('refs/tags/'.length))
      if (known) return known
      const commit = await lookupCommit<{ oid?: string; committedDate: string }>(
        github,
        `${expression}^{commit}`,
        'oid committedDate',
      )
      return commit?.oid ? { sha: commit.oid, date: commit.committedDate } : undefined
    },

    defaultBranch: once(
      async () => (await github.lookup<{ name: string }>({ field: 'defaultBranchRef { name }' }))?.name,
    ),
    tags: memoize(async (prefix: string) => tagsStartingWith(github, prefix, await newestTags())),
    warmUp() {
      Promise.all([newestTags(), this.defaultBranch()]).catch(() => {})
    },
    distances: (tags, sha) => Promise.all(tags.map((tag) => distanceFrom(github, `refs/tags/${tag}`, sha))),

    async findPulls(numbers, shas) {
      const index = emptyIndex()
      await Promise.all([
        ...numbers.map((number) => record(index, number)),
        ...shas.map(async (sha) => record(index, await associatedPull(github, sha), sha)),
      ])
      return index
    },

    async changedPaths({ sha, parents: [parent] }, paths) {
      const pairs = await Promise.all(
        paths.map((path) => Promise.all([objectId(github, sha, path), parent && objectId(github, parent, path)])),
      )
      return paths.filter((_, index) => pairs[index]?.[0] !== pairs[index]?.[1])
    },

    async releaseNotes(tag) {
      const release = await github.lookup<{ description: string | null }>({
        field: 'release(tagName: $tag) { description }',
        variables: { tag: ['String!', tag] },
      })
      return boundedBody(release?.description ?? '')
    },

    async lastCommitTo(sha, path) {
      type Found = { history: { nodes: { oid: string }[] } }
      const commit = await lookupCommit<Found>(github, sha, 'history(first: 1, path: $path) { nodes { oid } }', {
        path: ['String', path],
      })
      return commit?.history.nodes[0]?.oid
    },

    readFile: (revision, path) => readFile(github, revision, path),
    listFolder: (revision, path) => listFolder(github, revision, path),
    patches: (targets) => Promise.all(targets.map((target) => readPatches(github, target))),
    areFirstTimers: (candidates) => Promise.all(candidates.map((candidate) => isFirstTimer(github, candidate))),
    discussion: (pull) => readDiscussion(github, pull),
    openIssues: (label) => openIssues(github, label),
  }
}
