import { memoize } from '../shared/lists.js'
import { CommitStore } from './commit-store.js'
import type { Range } from './range.js'
import type { Source } from './source.js'

/** A source that has read the commits of all the ranges, each once. They follow one another, highest first. */
export async function readAhead(source: Source, ranges: Range[]): Promise<Source> {
  const [tip, base] = [ranges[0]?.to.sha, ranges.at(-1)?.from?.sha]
  if (!tip || ranges.length < 2) return source
  const store = new CommitStore(base)
  const { commits } = await source.commits(base, tip)
  store.add(commits)
  const ends = ranges.flatMap(({ from, to }) => (from ? [to.sha, from.sha] : to.sha))
  const isBelowTip = (sha: string): boolean =>
    store.has(sha) || sha === tip || (sha === base && commits.some(({ parents }) => parents.includes(sha)))
  // What is left are release branches. The highest tag of each brings the lower ones along.
  for (const sha of new Set(ends)) if (!isBelowTip(sha)) store.add((await source.commits(tip, sha)).commits)

  return {
    ...source,
    commitAt: memoize((expression: string) => source.commitAt(expression)),
    commits(from, to) {
      const known = store.between(from, to)
      return known ? source.withPulls(known) : source.commits(from, to)
    },
    ancestors: async (sha, most, until) => store.ancestors(sha, most) ?? source.ancestors(sha, most, until),
  }
}
