// Git knows pull requests only from what commits say of them.

import { isDefined, memoize, memoizeWeakly, once } from '../../shared/lists.js'
import { bySha, enclosingMerges } from '../graph.js'
import { type Commit, emptyIndex, type PullIndex } from '../history.js'
import { withoutImported } from '../imports.js'
import { namedPull, pullFrom, queuedPulls } from '../landings.js'

/** A backfill asks about each commit for many releases. */
const landingsIn = memoize((repository: string | undefined) =>
  memoizeWeakly((commit: Commit) => {
    const named = namedPull(commit, repository)
    return { number: named?.number, all: named ? [named] : queuedPulls(commit) }
  }),
)

/** The pull requests that the commits' messages name. Where two name the same one, the earlier is the original. */
export function inferPulls(commits: Commit[], repository: string | undefined, only?: Set<number>): PullIndex {
  const index = emptyIndex()
  const known = once(() => bySha(commits))
  const landingOf = landingsIn(repository)
  for (const commit of withoutImported(commits)) {
    const { number, all } = landingOf(commit)
    if (number && !only) index.pullOf.set(commit.sha, number)
    for (const each of all) {
      if (only && !only.has(each.number)) continue
      // On GitLab "(#12)" is an issue, and yields to the merge request of that number.
      const earlier = index.pulls.get(each.number)
      if (!earlier || (each.home && !earlier.home))
        index.pulls.set(
          each.number,
          pullFrom(each, commit, commit.parents[1] ? known().get(commit.parents[1]) : undefined),
        )
    }
  }
  return index
}

/** Picks the wanted pull requests out of the default branch, and only then reads their files. */
export async function pickPulls(
  withFiles: (commits: Commit[]) => Promise<Commit[]>,
  mainline: Commit[],
  repository: string | undefined,
  numbers: number[],
  shas: string[],
): Promise<PullIndex> {
  const own = once(() => bySha(withoutImported(mainline)))
  const merges = once(() => enclosingMerges(mainline))
  const numberAt = (sha = ''): number | undefined => {
    const commit = own().get(sha)
    return commit && landingsIn(repository)(commit).number
  }
  const found = emptyIndex()
  for (const sha of shas) {
    const full = sha.length < 40 ? (mainline.find((commit) => commit.sha.startsWith(sha))?.sha ?? sha) : sha
    const number = numberAt(full) ?? numberAt(merges().get(full)?.sha)
    if (number) found.pullOf.set(sha, number)
  }
  const wanted = new Set([...numbers, ...found.pullOf.values()])
  const all = inferPulls(mainline, repository, wanted)
  const pulls = [...wanted].map((number) => all.pulls.get(number)).filter(isDefined)
  const tips = new Set(pulls.map((pull) => pull.merge?.sha))
  const landings = bySha(await withFiles(mainline.filter(({ sha }) => tips.has(sha))))
  for (const pull of pulls) found.pulls.set(pull.number, { ...pull, files: landings.get(pull.merge?.sha ?? '')?.files })
  return found
}
