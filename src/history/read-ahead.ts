import { memoize, unique } from '../shared/lists.js'
import { CommitStore } from './commit-store.js'
import type { Range } from './range.js'
import type { Source } from './source.js'

/** A source that has read the commits of all the ranges, each once. They follow one another, highest first. */
export async function readAhead(source: Source, ranges: Range[]): Promise<Source> {
  const ends = unique(ranges.flatMap(({ from, to }) => (from ? [to.sha, from.sha] : to.sha)))
  return ranges.length < 2 ? source : source.readAhead(ranges.at(-1)?.from?.sha, ends)
}

/** The source, asked only for what the store cannot tell. */
export const withStore = (source: Source, store: CommitStore): Source => ({
  ...source,
  commitAt: memoize((expression: string) => source.commitAt(expression)),
  commits(from, to) {
    const known = store.between(from, to)
    return known ? source.withPulls(known) : source.commits(from, to)
  },
  ancestors: async (sha, most, until) => store.ancestors(sha, most) ?? source.ancestors(sha, most, until),
})

/** For a source that lists one range at a time. */
export async function readRangeByRange(
  source: Source,
  base: string | undefined,
  [tip = '', ...others]: string[],
): Promise<Source> {
  const store = new CommitStore(base)
  const { commits } = await source.commits(base, tip)
  store.add(commits)
  const isBelowTip = (sha: string): boolean =>
    store.has(sha) || (sha === base && commits.some(({ parents }) => parents.includes(sha)))
  // What is left are release branches. The highest tag of each brings the lower ones along.
  for (const sha of base ? [...others, base] : others)
    if (!isBelowTip(sha)) store.add((await source.commits(tip, sha)).commits)
  return withStore(source, store)
}
