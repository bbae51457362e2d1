import { foldersOf } from '../shared/globs.js'
import { isDefined, unique } from '../shared/lists.js'
import { findEarlierCopies } from './earlier-copies.js'
import { forkPoint } from './graph.js'
import { type Commit, extendIndex, type History, type PullRequest } from './history.js'
import { withoutImported } from './imports.js'
import { pickedShas, refsFooter, revertedShas, stackedNumbers, statedOriginals, trailerNumbers } from './origins.js'
import type { Range } from './range.js'
import type { Source } from './source.js'
import { promotedIn } from './squashes.js'

/** A backport of a backport of a backport is the longest chain followed. */
const LONGEST_CHAIN = 3

function promotedNumbers(commit: Commit, { pulls, pullOf, repository }: History): number[] {
  return promotedIn(commit, pulls.get(pullOf.get(commit.sha) ?? 0), repository).flatMap(({ number }) => number ?? [])
}

async function addOriginals(source: Source, history: History, since: string | undefined): Promise<void> {
  const { repository } = history
  const commits = [...withoutImported(history.commits), ...history.shipped]
  const namedBy = (pull: PullRequest): number[] => [
    ...statedOriginals(pull, repository),
    ...stackedNumbers({ subject: pull.title, body: '' }),
  ]
  let numbers = [
    ...commits.flatMap((commit) => [...stackedNumbers(commit), ...trailerNumbers(commit.body, repository)]),
    ...[...history.pulls.values()].flatMap(namedBy),
    ...(history.confirmed ? commits.flatMap((commit) => promotedNumbers(commit, history)) : []),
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

/** What the previous release has that may turn up again in the range. */
async function addShipped(source: Source, history: History, from: string, fork: string): Promise<void> {
  // Measured from the fork point, this also finds a release branch that has been merged back.
  const [branch, copies] = await Promise.all([
    fork === from ? undefined : source.commits(fork, from),
    findEarlierCopies(source, history, from, fork),
  ])
  const onBranch = new Set(branch?.commits.map((commit) => commit.sha))
  const earlier = await source.withPulls(copies.filter((commit) => !onBranch.has(commit.sha)))
  const lists = [earlier, branch].filter(isDefined)
  history.shipped = lists.flatMap((list) => list.commits)
  for (const list of lists) extendIndex(history, list)
}

async function findRevertedElsewhere(source: Source, history: History): Promise<void> {
  const namedBy = ({ subject, body }: Commit): string[] => [
    ...revertedShas(body),
    ...(/revert/i.test(subject) ? refsFooter(body).shas : []),
  ]
  const reverts = history.commits.filter(({ subject, body }) => /revert/i.test(subject) || /revert/i.test(body))
  const shas = unique(reverts.flatMap(namedBy)).filter((sha) => !history.shas.has(sha))
  const found = await Promise.all(shas.map((sha) => source.commitAt(sha)))
  history.revertedElsewhere = new Set(shas.filter((_, index) => found[index] && !history.shas.has(found[index].sha)))
}

/** Each costs a request, so only a short range gets them, and only for a profile that must know what was touched. */
const MOST_FILE_LISTS = 10

export async function addFileLists(source: Source, history: History): Promise<void> {
  const unlisted = withoutFiles(history).filter((commit) => commit.parents.length < 2)
  if (unlisted.length > MOST_FILE_LISTS) return
  const patches = await source.patches(unlisted.map((commit) => ({ commits: [commit.sha] })))
  for (const [index, commit] of unlisted.entries()) commit.files = patches[index]?.map((patch) => patch.path)
}

const withoutFiles = (history: History): Commit[] =>
  history.commits.filter((commit) => !commit.files && !history.pullOf.has(commit.sha))

/** GraphQL lists no files for a commit without a pull request, but can tell in bulk whether a folder changed. */
export async function probePaths(source: Source, history: History, globs: string[]): Promise<Set<string>> {
  const roots = foldersOf(globs)
  if (roots.length === 0) return new Set()
  const unlisted = withoutFiles(history)
  const changed = await Promise.all(unlisted.map((commit) => source.changedPaths(commit, roots)))
  return new Set(unlisted.filter((_, index) => changed[index]?.length === 0).map((commit) => commit.sha))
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
  const fork = forkPoint(history.commits)
  if (from && fork) await addShipped(source, history, from.sha, fork)
  await findRevertedElsewhere(source, history)
  await addOriginals(source, history, fork)
  return history
}
