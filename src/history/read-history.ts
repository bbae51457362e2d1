import { globRoot } from '../shared/globs.js'
import { unique } from '../shared/lists.js'
import { forkPoint } from './graph.js'
import { type Commit, extendIndex, type History, type PullRequest } from './history.js'
import { pickedShas, revertedShas, stackedNumbers, statedOriginals, trailerNumbers } from './origins.js'
import type { Range } from './range.js'
import type { Source } from './source.js'

/** A backport of a backport of a backport is the longest chain followed. */
const LONGEST_CHAIN = 3

async function addOriginals(source: Source, history: History, since: string | undefined): Promise<void> {
  const { repository } = history
  const commits = [...history.commits, ...history.shipped]
  const namedBy = (pull: PullRequest): number[] => [
    ...statedOriginals(pull, repository),
    ...stackedNumbers({ subject: pull.title, body: '' }),
  ]
  let numbers = [
    ...commits.flatMap((commit) => [...stackedNumbers(commit), ...trailerNumbers(commit.body, repository)]),
    ...[...history.pulls.values()].flatMap(namedBy),
  ]
  let shas = unique([...commits.flatMap((commit) => pickedShas(commit.body)), ...history.revertedElsewhere]).filter(
    (sha) => !history.pullOf.has(sha),
  )
  for (let round = 0; round < LONGEST_CHAIN; round++) {
    numbers = unique(numbers).filter((number) => !history.pulls.has(number))
    if (numbers.length + shas.length === 0) return
    const found = await source.findPulls(numbers, shas, since)
    extendIndex(history, found)
    numbers = [...found.pulls.values()].flatMap(namedBy)
    shas = []
  }
}

async function findRevertedElsewhere(source: Source, history: History): Promise<void> {
  const shas = unique(history.commits.flatMap((commit) => revertedShas(commit.body))).filter(
    (sha) => !history.shas.has(sha),
  )
  const found = await Promise.all(shas.map((sha) => source.commitAt(sha)))
  history.revertedElsewhere = new Set(shas.filter((_, index) => found[index] && !history.shas.has(found[index].sha)))
}

/** Each costs a request, so only a short range gets them, and only for a profile that must know what was touched. */
const MOST_FILE_LISTS = 10

export async function addFileLists(source: Source, history: History): Promise<void> {
  const blind = withoutFiles(history).filter((commit) => commit.parents.length < 2)
  if (blind.length > MOST_FILE_LISTS) return
  const patches = await source.patches(blind.map((commit) => ({ commits: [commit.sha] })))
  for (const [index, commit] of blind.entries()) commit.files = patches[index]?.map((patch) => patch.path)
}

const withoutFiles = (history: History): Commit[] =>
  history.commits.filter((commit) => !commit.files && !history.pullOf.has(commit.sha))

/** GraphQL lists no files for a commit without a pull request, but can tell in bulk whether a folder changed. */
export async function probePaths(source: Source, history: History, globs: string[]): Promise<Set<string>> {
  const roots = globs.filter((glob) => !glob.startsWith('!')).map(globRoot)
  if (roots.length === 0 || roots.includes('')) return new Set()
  const blind = withoutFiles(history)
  const changed = await Promise.all(blind.map((commit) => source.changedPaths(commit, roots)))
  return new Set(blind.filter((_, index) => changed[index]?.length === 0).map((commit) => commit.sha))
}

export async function readHistory(
  source: Source,
  { from, to }: Range,
  repository: string | undefined,
): Promise<History> {
  const listed = await source.commits(from?.sha, to.sha)
  const shas = new Set(listed.commits.map((commit) => commit.sha))
  const history: History = {
    ...listed,
    shas,
    repository,
    shipped: [],
    revertedElsewhere: new Set(),
    confirmed: source.name === 'github',
  }
  // Measured from the fork point, this also finds a release branch that has been merged back.
  const fork = forkPoint(history.commits)
  if (from && fork && fork !== from.sha) {
    const shipped = await source.commits(fork, from.sha)
    history.shipped = shipped.commits
    extendIndex(history, shipped)
  }
  await findRevertedElsewhere(source, history)
  await addOriginals(source, history, fork)
  return history
}
