import { setFlagsFromString } from 'node:v8'
import { LIMITS } from '../../shared/limits.js'
import { memoize } from '../../shared/lists.js'
import type { Commit } from '../history.js'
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

/** Each field becomes a string of its own. A slice of the whole output would keep all of it in memory. */
function fieldSplitter(onField: (field: string) => void): (chunk: Buffer) => void {
  let begun: Buffer[] = []
  return (chunk) => {
    let at = 0
    for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, at)) {
      if (begun.length === 0) onField(chunk.toString('utf8', at, end))
      else {
        onField(Buffer.concat([...begun, chunk.subarray(0, end)]).toString())
        begun = []
      }
      at = end + 1
    }
    if (at < chunk.length) begun.push(chunk.subarray(at))
  }
}

/** V8 grows its heap freely where memory is plentiful. These keep 50,000 commits under 400 MB; without them it is about 500. */
function saveMemoryAt(commitCount: number): void {
  if (commitCount === 3000) setFlagsFromString('--semi-space-growth-factor=1')
  // Collecting sooner costs time, so it is for very long histories only.
  if (commitCount === 20_000) setFlagsFromString('--heap-growing-percent=30')
}

/** A record is an empty field, six fixed ones, then its files, which are never empty. Paths and people recur, and are kept once. */
function recordParser(hasFiles: boolean, commits: Commit[]): (field: string) => void {
  const pathOf = memoize((field: string) => field.replace(/^\n/, ''))
  const authorOf = memoize((key: string) => personOf(...(key.split('\0') as [string, string])))
  let fixed: string[] | undefined
  return (field) => {
    if (!fixed) {
      if (field) commits.at(-1)?.files?.push(pathOf(field))
      else fixed = []
    } else if (fixed.push(field) === 6) {
      const [sha = '', parents, name, email, dates = ''] = fixed
      const { subject, body, coAuthors } = parseMessage(field)
      const [authoredAt = 0, committedAt] = dates.split(' ').map((seconds) => Number(seconds) * 1000)
      commits.push({
        sha,
        parents: parents ? parents.split(' ') : [],
        subject,
        body,
        coAuthors,
        authoredAt,
        committedAt,
        author: authorOf(`${name}\0${email}`),
        files: hasFiles ? [] : undefined,
      })
      fixed = undefined
      saveMemoryAt(commits.length)
    }
  }
}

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
  const commits: Commit[] = []
  const { child, done } = git.start(args)
  child.stdout.on('data', fieldSplitter(recordParser(options.files, commits)))
  child.stdin.end(asLines(revisions))
  await done
  return commits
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
