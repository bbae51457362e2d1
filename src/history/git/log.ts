import { LIMITS } from '../../shared/limits.js'
import { bySha } from '../graph.js'
import { type Commit, emptyIndex, type PullIndex } from '../history.js'
import { namedPull, parseMessage, personOf } from '../messages.js'
import type { Patch } from '../source.js'
import type { Git } from './process.js'

const DIFFS = ['--diff-merges=first-parent', '--no-renames', '--no-ext-diff', '--no-textconv']

export const isoDate = (seconds: string | undefined): string =>
  new Date(Math.min(Number(seconds) || 0, 253402300799) * 1000).toISOString().replace('.000', '')

/** `revisions` go to standard input. Without `files`, git opens no tree, which is several times faster. */
export async function readLog(
  git: Git,
  revisions: string[],
  options: { files: boolean; walk: boolean },
): Promise<Commit[]> {
  const args = [
    'log',
    '-z',
    '--encoding=UTF-8',
    '--format=%x00%H%x00%P%x00%an%x00%ae%x00%at%x00%B',
    ...(options.walk ? [`--max-count=${LIMITS.commits + 1}`] : ['--no-walk', '--ignore-missing']),
    ...(options.files ? ['--name-only', ...DIFFS] : []),
    '--stdin',
  ]
  const fields = (await git(args, `${revisions.join('\n')}\n`)).toString().split('\0')
  const commits: Commit[] = []
  // A record is an empty field, six fixed ones, then its files, which are never empty.
  for (let at = 1; at + 5 < fields.length; at++) {
    const [sha = '', parents = '', name = '', email = '', authored, message = ''] = fields.slice(at, at + 6)
    const files: string[] = []
    for (at += 6; fields[at]; at++) files.push((fields[at] ?? '').replace(/^\n/, ''))
    commits.push({
      sha,
      parents: parents ? parents.split(' ') : [],
      ...parseMessage(message),
      authoredAt: Number(authored) * 1000,
      author: personOf(name, email),
      files: options.files ? files : undefined,
    })
  }
  return commits
}

/** The pull requests that the commits' messages name. Where two name the same one, the earlier is the original. */
export function inferPulls(commits: Commit[], repository: string | undefined): PullIndex {
  const index = emptyIndex()
  const known = bySha(commits)
  for (const commit of commits) {
    const named = namedPull(commit, repository)
    if (!named) continue
    index.pullOf.set(commit.sha, named.number)
    if (index.pulls.has(named.number)) continue
    // Whoever pressed the button is the author of a merge commit; the work is on its second parent.
    const { author } = known.get(commit.parents[1] ?? '') ?? commit
    const merge = { sha: commit.sha, subject: commit.subject }
    index.pulls.set(named.number, { ...named, labels: [], issues: [], author, files: commit.files, merge })
  }
  return index
}

export async function readPatches(git: Git, shas: string[]): Promise<Map<string, Patch[]>> {
  if (shas.length === 0) return new Map()
  const args = ['log', '--no-walk', '--format=%x00%H', '--patch', '--no-prefix', ...DIFFS, '--stdin']
  const records = (await git(args, `${shas.join('\n')}\n`))
    .toString()
    .split(/^\0(?=[\da-f]{40,64}$)/m)
    .slice(1)
  const toPatch = (diff: string): Patch => {
    // The header holds the path twice, with a space between.
    const paths = diff.slice(0, diff.indexOf('\n'))
    const start = diff.indexOf('\n@@')
    return { path: paths.slice(0, (paths.length - 1) / 2), hunks: start < 0 ? undefined : diff.slice(start + 1) }
  }
  return new Map(
    records.map((record) => {
      const [sha = '', ...diffs] = record.split(/^diff --git /m)
      return [sha.trim(), diffs.map(toPatch)]
    }),
  )
}
