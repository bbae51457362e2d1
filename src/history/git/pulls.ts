// Git knows pull requests only from what commits say of them.

import { isDefined, once } from '../../shared/lists.js'
import { bySha, enclosingMerges } from '../graph.js'
import { type Commit, emptyIndex, type PullIndex } from '../history.js'
import { withoutImported } from '../imports.js'
import { namedPull, pullFrom, queuedPulls } from '../landings.js'

/** The pull requests that the commits' messages name. Where two name the same one, the earlier is the original. */
export function inferPulls(commits: Commit[], repository: string | undefined): PullIndex {
  const index = emptyIndex()
  const known = once(() => bySha(commits))
  for (const commit of withoutImported(commits)) {
    const named = namedPull(commit, repository)
    if (named) index.pullOf.set(commit.sha, named.number)
    for (const each of named ? [named] : queuedPulls(commit)) {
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
  const all = inferPulls(mainline, repository)
  const merges = once(() => enclosingMerges(mainline))
  const found = emptyIndex()
  for (const sha of shas) {
    const full = sha.length < 40 ? (mainline.find((commit) => commit.sha.startsWith(sha))?.sha ?? sha) : sha
    const number = all.pullOf.get(full) ?? all.pullOf.get(merges().get(full)?.sha ?? '')
    if (number) found.pullOf.set(sha, number)
  }
  const pulls = [...numbers, ...found.pullOf.values()].map((number) => all.pulls.get(number)).filter(isDefined)
  const tips = new Set(pulls.map((pull) => pull.merge?.sha))
  const landings = bySha(await withFiles(mainline.filter(({ sha }) => tips.has(sha))))
  for (const pull of pulls) found.pulls.set(pull.number, { ...pull, files: landings.get(pull.merge?.sha ?? '')?.files })
  return found
}
