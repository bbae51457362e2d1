import { LIMITS } from '../../shared/limits.js'
import { bySha } from '../graph.js'
import { type Commit, emptyIndex, type PullIndex } from '../history.js'
import { withoutImported } from '../imports.js'
import { namedPull, pullFrom, queuedPulls } from '../landings.js'
import { parseMessage, personOf } from '../messages.js'
import type { Patch } from '../source.js'
import { asLines, type Git } from './process.js'

/** Each overrides something that a git config can change. */
export const LOG = ['log', '--no-color', '--encoding=UTF-8']
export const DIFFS = [
  '--diff-merges=first-parent',
  '--no-renames',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules=none',
  '-O/dev/null',
]
const PATCHES = [
  '--patch',
  '--no-prefix',
  '--unified=3',
  '--inter-hunk-context=0',
  '--diff-algorithm=myers',
  '--submodule=short',
]

export const isoDate = (seconds: string | undefined): string =>
  new Date(Math.min(Number(seconds) || 0, 253402300799) * 1000).toISOString().replace('.000', '')

/** `revisions` go to standard input. Without `files`, git opens no tree, which is several times faster. */
export async function readLog(
  git: Git,
  revisions: string[],
  options: { files: boolean; walk: boolean; most?: number },
): Promise<Commit[]> {
  const args = [
    ...LOG,
    '-z',
    '--format=%x00%H%x00%P%x00%an%x00%ae%x00%at %ct%x00%B',
    ...(options.walk ? [`--max-count=${options.most ?? LIMITS.commits + 1}`] : ['--no-walk', '--ignore-missing']),
    ...(options.files ? ['--name-only', ...DIFFS] : []),
    '--stdin',
  ]
  const fields = (await git(args, asLines(revisions))).toString().split('\0')
  const commits: Commit[] = []
  // A record is an empty field, six fixed ones, then its files, which are never empty.
  for (let at = 1; at + 5 < fields.length; at++) {
    const [sha = '', parents = '', name = '', email = '', dates = '', message = ''] = fields.slice(at, at + 6)
    const [authored, committed] = dates.split(' ')
    const files: string[] = []
    for (at += 6; fields[at]; at++) files.push((fields[at] ?? '').replace(/^\n/, ''))
    commits.push({
      sha,
      parents: parents ? parents.split(' ') : [],
      ...parseMessage(message),
      authoredAt: Number(authored) * 1000,
      committedAt: Number(committed) * 1000,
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
  for (const commit of withoutImported(commits)) {
    const named = namedPull(commit, repository)
    if (named) index.pullOf.set(commit.sha, named.number)
    for (const each of named ? [named] : queuedPulls(commit)) {
      // On GitLab "(#12)" is an issue, and yields to the merge request of that number.
      const earlier = index.pulls.get(each.number)
      if (!earlier || (each.home && !earlier.home))
        index.pulls.set(each.number, pullFrom(each, commit, known.get(commit.parents[1] ?? '')))
    }
  }
  return index
}

export async function readPatches(git: Git, shas: string[]): Promise<Map<string, Patch[]>> {
  if (shas.length === 0) return new Map()
  const args = [...LOG, '--no-walk', '--format=%x00%H', ...PATCHES, ...DIFFS, '--stdin']
  const records = (await git(args, asLines(shas)))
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
