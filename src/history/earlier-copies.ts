// A branch that left before the previous release can bring work of which that release already has a copy. So can a
// squashed promotion, whose list starts where its branch last met this one.

import { indexBy, memoize, memoizeWeakly, unique } from '../shared/lists.js'
import { wordsOf } from '../shared/text.js'
import { splitNumbers } from '../text/citations.js'
import { ancestorsOf, bySha } from './graph.js'
import type { Commit, History } from './history.js'
import { withoutImported } from './imports.js'
import { pickedMerge, shasOf, stackedNumbers, statedOriginals, trailerNumbers } from './origins.js'
import { soundsPromoting } from './promotions.js'
import type { Source } from './source.js'
import { promotedIn, squashedIn } from './squashes.js'

/** How far back to look: one request's worth for a topic branch, and more for a long-lived one. */
const DEPTH = { topic: 100, longLived: 500 }

const titleKey = (title: string): string => wordsOf(splitNumbers(title).title).join(' ')

/** Whatever a copy may have in common with its original. `changes/identity/shipped.ts` decides whether it is one. */
function keysInMessage(commit: Commit, repository: string | undefined): string[] {
  const numbers = [
    ...stackedNumbers(commit),
    ...pickedMerge(commit, repository),
    ...trailerNumbers(commit.body, repository),
    ...statedOriginals({ title: commit.subject, body: commit.body }, repository),
  ]
  return [
    ...shasOf(commit).map((sha) => sha.slice(0, 7)),
    ...numbers.map((number) => `#${number}`),
    ...(commit.parents.length > 1 ? [] : [titleKey(commit.subject)]),
  ]
}

/** The releases of a backfill look back over the same commits. */
const readersFor = memoize((repository: string | undefined) => ({
  own: memoizeWeakly((commit: Commit) => keysInMessage(commit, repository)),
  listed: memoizeWeakly(({ body }: Commit) =>
    squashedIn(body, repository).map(({ number, title }) => (number ? `#${number}` : titleKey(title))),
  ),
}))

function keysOf(commit: Commit, { repository, pullOf }: History): string[] {
  const [number, keys] = [pullOf.get(commit.sha), readersFor(repository).own(commit)]
  return number ? [`#${number}`, ...keys] : keys
}

/** For each commit that descends from none of `known`, the commits before the range that it does descend from. */
function basesOf(commits: Commit[], known: (string | undefined)[], { shas }: History): Map<Commit, string[]> {
  const bases = new Map<string, string[]>()
  for (const { sha, parents } of commits)
    bases.set(sha, unique(parents.flatMap((parent) => (shas.has(parent) ? (bases.get(parent) ?? []) : parent))))
  const own = commits.map((commit) => [commit, bases.get(commit.sha) ?? []] as const)
  return new Map(own.filter(([, list]) => list.length > 0 && !list.some((sha) => known.includes(sha))))
}

/**
 * The commits up to `from` that may be copies of something in the range. Nothing is read unless the range has an old
 * branch or a squashed promotion. What follows `fork` is known already.
 */
export async function findEarlierCopies(
  source: Source,
  history: History,
  from: string,
  fork: string | undefined,
): Promise<Commit[]> {
  const { repository, pulls, pullOf } = history
  const commits = withoutImported(history.commits)
  const pullAt = (commit: Commit) => pulls.get(pullOf.get(commit.sha) ?? 0)
  const isStraight = commits.every(({ parents }) => parents.length < 2)
  const old = basesOf(isStraight ? [] : commits, [from, fork], history)
  const promoted = commits.flatMap((commit) => promotedIn(commit, pullAt(commit), repository))
  if (old.size + promoted.length === 0) return []

  // Pull requests are merged into a long-lived branch, and a topic branch has only commits.
  const isLong = promoted.length > 0 || [...old.keys()].some((commit) => pullAt(commit)?.merge?.sha === commit.sha)
  const until = promoted.length ? undefined : unique([...old.values()].flat())
  const earlier = await source.ancestors(from, isLong ? DEPTH.longLived : DEPTH.topic, until)
  const known = bySha(earlier)
  const behind = memoize((base: string) => ancestorsOf(base, known))
  const byKey = indexBy(old.keys(), (commit) => keysOf(commit, history))
  const repeated = new Set(promoted.map(({ number, title }) => (number ? `#${number}` : titleKey(title))))
  const isApart = (commit: Commit, other: Commit): boolean =>
    !old.get(other)?.some((base) => behind(base).has(commit.sha))

  const copies = earlier.filter((commit) => {
    const [own, listed] = [keysOf(commit, history), readersFor(repository).listed(commit)]
    if ([...listed, ...own.filter((key) => key.startsWith('#'))].some((key) => repeated.has(key))) return true
    // Only GitHub can say what a promotion without a list had on its branch.
    const mayPromote = isLong && history.confirmed && commit.parents.length === 1 && soundsPromoting(commit.subject)
    const others = mayPromote ? [...old.keys()] : [...own, ...listed].flatMap((key) => byKey.get(key) ?? [])
    return others.some((other) => isApart(commit, other))
  })
  // A copy that was reverted did not ship.
  const undoes = ({ subject, body }: Commit): boolean =>
    /^revert/i.test(subject) &&
    copies.some((copy) => body.includes(copy.sha) || subject.includes(splitNumbers(copy.subject).title))
  const wanted = new Set([...copies, ...earlier.filter(undoes)])
  return earlier.filter((commit) => wanted.has(commit)).reverse()
}
