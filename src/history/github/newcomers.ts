// Whether someone had anything merged before. `authorAssociation` cannot tell: it changes with the very merge in question.

import type { Newcomer } from '../source.js'
import { lookupCommit } from './commits.js'
import type { GitHubRepository } from './repository.js'

async function countMerged(github: GitHubRepository, terms: string): Promise<number | undefined> {
  const found = await github.lookup<{ issueCount: number }>({
    field: 'search(query: $search, type: ISSUE, first: 1) { issueCount }',
    variables: { search: ['String!', `repo:${github.name} is:pr is:merged ${terms}`] },
    topLevel: true,
    optional: true,
  })
  return found?.issueCount
}

/** `emails` are the addresses of their commits in the range that starts at `from`. In doubt, nobody is called new. */
export async function isFirstTimer(
  github: GitHubRepository,
  { person, since }: Newcomer,
  emails: string[],
  from: string,
): Promise<boolean> {
  if (!person.login) return false
  const author = `author:${person.login}`
  const [earlier, ever] = await Promise.all([
    countMerged(github, `${author} merged:<${since}`),
    countMerged(github, author),
  ])
  if (earlier || (ever && earlier === 0)) return !earlier
  // The search cannot see even this range's pull request: the profile is private, or the index is behind.
  if (emails.length === 0) return false
  const start = await lookupCommit<{ history: { nodes: unknown[] } }>(
    github,
    from,
    'history(first: 1, author: { emails: $emails }) { nodes { oid } }',
    { emails: ['[String!]', emails] },
  )
  return start?.history.nodes.length === 0
}
