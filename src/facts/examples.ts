import type { Change } from '../changes/change.js'
import { type CodeExample, codeExample, ownBody } from '../changes/description.js'
import { isMerge } from '../changes/identity/groups.js'
import type { History } from '../history/history.js'
import type { DiffTarget } from '../history/source.js'

export function diffTargetOf({ commits }: Change, history: History): DiffTarget {
  const last = commits.at(-1)
  // A merge's diff already holds its branch's.
  const shas = (last && isMerge(last) ? [last] : commits.slice(-3)).map((commit) => commit.sha)
  return { pull: history.pullOf.get(last?.sha ?? ''), commits: shas }
}

/** From the docs that a change added, where the example was reviewed, else from its description. */
export const findExamples = (changes: Change[]): Map<Change, CodeExample> =>
  new Map(
    changes.flatMap((change) => {
      const example = change.passage?.example ?? codeExample(ownBody(change))
      return example ? [[change, example]] : []
    }),
  )
