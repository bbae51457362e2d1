import { memoize, once, unique, uniqueBy } from '../../shared/lists.js'
import { sameText } from '../../shared/text.js'
import { enclosedRange } from '../graph.js'
import { type Commit, emptyIndex, type Person, type PullIndex, type PullRequest } from '../history.js'
import { closedNumbers, isQueueBatch, namedPull, pullFrom, queuedPulls, trailedPull } from '../landings.js'
import { boundedBody, boundedTitle } from '../messages.js'
import { pickedShas } from '../origins.js'
import { readRangeByRange } from '../read-ahead.js'
import type { CommitList, Newcomer, OpenIssue, Source } from '../source.js'
import { associatedPull, lookupCommit, readAncestors, readCoAuthors, readNewestCommits } from './commits.js'
import { listFolder, objectId, readFile, readPatches } from './files.js'
import { listRange } from './listing.js'
import { isFirstTimer } from './newcomers.js'
import { readDiscussion, readPull, recentMerges } from './pulls.js'
import { allNodes, type GitHubRepository, PAGE_INFO, type Page } from './repository.js'
import { distanceFrom, type NewestTags, readNewestTags, tagsStartingWith } from './tags.js'

async function openIssues(github: GitHubRepository, label: string): Promise<OpenIssue[]> {
  const read = (after: string | null): Promise<Page<OpenIssue> | undefined> =>
    github.lookup({
      field: `issues(first: 50, after: $after, states: OPEN, labels: [$label]) { nodes { number title body } ${PAGE_INFO} }`,
      variables: { label: ['String!', label], after: ['String', after] },
    })
  const issues = await allNodes(await read(null), read)
  return issues.map(({ number, title, body }) => ({ number, title: boundedTitle(title), body: boundedBody(body) }))
}

/** A tool that pushes the commit itself leaves the pull request closed, or merged into a branch of the tool's. */
function wasLandedBy(pull: PullRequest, commit: Commit, repository: string): boolean {
  if (pickedShas(commit.body).length > 0 && pull.merge) return false
  const isNamed = trailedPull(commit.body, repository) === pull.number || queuedPulls(commit).length > 0
  return isNamed || (!pull.merge && pull.title.includes(namedPull(commit, repository)?.title || commit.subject))
}

/** A maintainer's own fix can close someone's pull request too, and that is not their work. */
const isSameWork = (pull: PullRequest, { author, subject }: Commit): boolean =>
  !pull.merge && (sameText(pull.author?.login, author.login) || sameText(pull.title, subject))

export function openGitHubSource(github: GitHubRepository): Source {
  const pullNumbered = memoize((number: number) => readPull(github, number))
  const pullWith = memoize((sha: string) => associatedPull(github, sha))
  const coAuthorsOf = memoize((sha: string) => readCoAuthors(github, sha))
  const justMerged = once(() => recentMerges(github))
  const authors: Person[] = []
  let newestCommits: Promise<Commit[]> = Promise.resolve([])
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

  async function closedBy(commit: Commit): Promise<number | undefined> {
    const closed = await Promise.all(closedNumbers(commit.body, github.name).map(({ number }) => pullNumbered(number)))
    return closed.findLast((pull) => pull && isSameWork(pull, commit))?.number
  }

  /** Most subjects name their pull request, and one lookup both confirms it and gets the details. */
  async function identify(index: PullIndex, commit: Commit): Promise<void> {
    if (isQueueBatch(commit))
      return void (await Promise.all(queuedPulls(commit).map(({ number }) => record(index, number))))
    const named = namedPull(commit, github.name)
    const pull = named && !named.home ? await pullNumbered(named.number) : undefined
    if (pull?.merge?.sha === commit.sha) return record(index, pull.number, commit.sha)
    const [associated, recent] = await Promise.all([pullWith(commit.sha), justMerged()])
    const number =
      recent.get(commit.sha) ??
      associated ??
      (pull && wasLandedBy(pull, commit, github.name) ? pull.number : await closedBy(commit))
    await Promise.all([record(index, pull?.number), record(index, number, commit.sha)])
    // In a mirror, the message is all there is of another forge's pull request.
    if (number || !named?.home) return
    const earlier = index.pulls.get(named.number)
    if (earlier && !earlier.home) return
    index.pulls.set(named.number, earlier ?? pullFrom(named, commit))
    index.pullOf.set(commit.sha, named.number)
  }

  async function addHandles(commit: Commit): Promise<void> {
    if (commit.coAuthors.some((person) => !person.login)) commit.coAuthors = await coAuthorsOf(commit.sha)
  }

  const describe = (index: PullIndex, commits: Commit[]): Promise<unknown> =>
    Promise.all(commits.flatMap((commit) => [identify(index, commit), addHandles(commit)]))

  async function withPulls(commits: Commit[]): Promise<CommitList> {
    const index = emptyIndex()
    await describe(index, commits)
    return { commits, ...index }
  }

  async function listWithPulls(from: string | undefined, to: string): Promise<CommitList> {
    const index = emptyIndex()
    const details: Promise<unknown>[] = []
    let count = 0
    const commits = await listRange(github, from, to, (page, total) => {
      count += page.length
      github.log.progress(`Reading ${count} of ${total} commits`)
      // Starts while later pages are still coming. A failure surfaces below.
      const work = describe(index, page)
      work.catch(() => {})
      details.push(work)
    })
    await Promise.all(details)
    return { commits, ...index }
  }

  async function commits(from: string | undefined, to: string): Promise<CommitList> {
    const known = enclosedRange(await newestCommits, from, to)
    const list = await (known ? withPulls(known) : listWithPulls(from, to))
    const people = list.commits.map((commit) => commit.author)
    authors.push(...uniqueBy(people, (author) => author.email))
    return list
  }

  const emailsOf = ({ person }: Newcomer): string[] =>
    unique(authors.flatMap(({ login, email }) => (email && sameText(login, person.login) ? email : [])))

  return {
    name: 'github',
    commits,
    withPulls,
    readAhead(base, tips) {
      return readRangeByRange(this, base, tips)
    },
    ancestors: (sha, most, until) => readAncestors(github, sha, most, until),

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
    prefetch(to) {
      // They hold the whole range of most releases, which saves a round trip.
      newestCommits = readNewestCommits(github, to).catch(() => [])
      Promise.all([newestTags(), this.defaultBranch()]).catch(() => {})
    },
    distances: (tags, sha) => Promise.all(tags.map((tag) => distanceFrom(github, `refs/tags/${tag}`, sha))),

    async findPulls(numbers, shas) {
      const index = emptyIndex()
      await Promise.all([
        ...numbers.map((number) => record(index, number)),
        ...shas.map(async (sha) => record(index, await pullWith(sha), sha)),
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
    areFirstTimers: (candidates, from) =>
      Promise.all(candidates.map((each) => isFirstTimer(github, each, emailsOf(each), from))),
    discussion: (pull) => readDiscussion(github, pull),
    openIssues: (label) => openIssues(github, label),
  }
}
