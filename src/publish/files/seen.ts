// Whoever writes a file has seen what landed before, and has chosen what to leave out.

import type { Change } from '../../changes/change.js'
import { ancestorsOf, bySha } from '../../history/graph.js'
import type { Release } from '../../notes/release.js'
import type { Publication } from '../publication.js'

/** None, for a commit outside the range. */
export function landedBy({ history, changes }: Release, sha = ''): Change[] {
  const seen = ancestorsOf(sha, bySha(history.commits))
  return changes.filter(({ commits }) => commits.every((commit) => seen.has(commit.sha)))
}

export async function landedByLastEdit({ access, release }: Publication, path: string): Promise<Change[]> {
  return landedBy(release, await access.source.lastCommitTo(release.range.to.sha, path))
}
