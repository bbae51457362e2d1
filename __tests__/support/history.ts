// Builds a real git repository from a list of commits.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runGit } from './run-git.js'

export interface PullFacts {
  number?: number
  title?: string
  body?: string
  labels?: string[]
  /** null for a deleted account. */
  author?: string | null
  branch?: string
  isFromFork?: boolean
  /** The id of its branch's last commit, where a squash left that behind. */
  tip?: string
  /** A tool pushed its commit and closed it, so GitHub links neither to the other. */
  closed?: boolean
  closes?: (number | { number: number; title?: string; labels?: string[] })[]
  comments?: string[]
  /** Ids of the commits of a rebase merge. */
  commits?: string[]
  /** GitHub has not linked it to its commit yet. */
  unlinked?: boolean
  /** How many other repositories' pull requests GitHub lists before it. */
  forks?: number
}

export interface Step {
  m: string
  id?: string
  on?: string
  from?: string
  merge?: string
  tag?: string | string[]
  by?: string
  name?: string
  email?: string
  date?: string
  /** null deletes a file. */
  files?: string[] | Record<string, string | Buffer | null>
  /** false: the number in the subject is not a pull request that this commit merged. */
  pr?: PullFacts | false
}

export interface BuiltStep extends Step {
  sha: string
}

/** Files that never reach the disk are much cheaper to write and to remove. */
const CONFIG =
  '[core]\nfsync = none\nlogAllRefUpdates = false\n[fastimport]\nunpackLimit = 0\n[maintenance]\nauto = false\n'

/** `git init` without a process. `borrowed` names the object folders of other repositories to read from. */
export function initRepository(dir: string, borrowed: string[] = [], refs: { ref: string; oid: string }[] = []): void {
  for (const folder of ['objects/info', 'refs']) mkdirSync(join(dir, '.git', folder), { recursive: true })
  const write = (path: string, text: string) => text && writeFileSync(join(dir, '.git', path), text)
  write('HEAD', 'ref: refs/heads/main\n')
  write('config', CONFIG)
  write('objects/info/alternates', borrowed.join('\n'))
  write('packed-refs', refs.map(({ ref, oid }) => `${oid} ${ref}\n`).join(''))
}

export const objectsOf = (dir: string): string => join(dir, '.git', 'objects')

export const git = (cwd: string, ...args: string[]): string =>
  runGit(cwd, ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false', ...args])
    .toString()
    .trimEnd()

const FIRST_DAY = Date.UTC(2026, 2, 2, 9)

/** Commits and refs, with no files checked out. */
export function importHistory(dir: string, history: (string | Step)[]): BuiltStep[] {
  initRepository(dir)
  const steps = history.map((step) => (typeof step === 'string' ? { m: step } : step))
  const marksFile = join(dir, '.git', 'marks')
  const marks = new Map<string, string>()
  let shas = new Map<string, string>()
  let script: (string | Buffer)[] = []
  const data = (content: string | Buffer) => script.push(`data ${Buffer.byteLength(content)}\n`, content, '\n')
  const importSoFar = () => {
    const args = [
      'fast-import',
      '--quiet',
      '--force',
      `--import-marks-if-exists=${marksFile}`,
      `--export-marks=${marksFile}`,
    ]
    runGit(dir, args, Buffer.concat(script.map((part) => Buffer.from(part))))
    script = []
    shas = new Map(
      readFileSync(marksFile, 'utf8')
        .split('\n')
        .map((line) => line.split(' ') as [string, string]),
    )
    return shas
  }

  for (const [index, step] of steps.entries()) {
    const {
      on = 'main',
      by = 'ada',
      name = by,
      email = `${by}@users.noreply.github.com`,
      files = [`src/file-${index}.c`],
    } = step
    const message = step.m.replace(
      /<sha:([^>]+)>/g,
      (_, id) => shas.get(marks.get(id)) ?? importSoFar().get(marks.get(id)),
    )
    const who = `${name} <${email}> ${(step.date ? Date.parse(step.date) : FIRST_DAY + index * 60_000) / 1000} +0000`
    const [mark, parent] = [`:${index + 1}`, marks.get(step.from ?? on)]
    script.push(`commit refs/heads/${on}\nmark ${mark}\nauthor ${who}\ncommitter ${who}\n`)
    data(message)
    script.push(parent ? `from ${parent}\n` : '', step.merge ? `merge ${marks.get(step.merge)}\n` : '')
    for (const [path, content] of Array.isArray(files)
      ? files.map((file) => [file, `${index}\n`])
      : Object.entries(files)) {
      script.push(content === null ? `D ${path}\n` : `M 100644 inline ${path}\n`)
      if (content !== null) data(content)
    }
    const tags = [step.tag ?? []].flat()
    // Projects use both kinds of tag, so the tests do too.
    for (const tag of tags)
      script.push(
        index % 2 ? `reset refs/tags/${tag}\nfrom ${mark}\n\n` : `tag ${tag}\nfrom ${mark}\ntagger ${who}\ndata 0\n`,
      )
    for (const label of [on, step.id ?? on, ...tags]) marks.set(label, mark)
  }
  importSoFar()
  return steps.map((step, index) => ({ ...step, sha: shas.get(`:${index + 1}`) }))
}

export function buildHistory(dir: string, history: (string | Step)[]): BuiltStep[] {
  const steps = importHistory(dir, history)
  git(dir, 'reset', '-q', '--hard')
  return steps
}

/** `count` squash merges between v1.0.0 and v1.1.0. */
export function longHistory(count: number): Step[] {
  const verbs = ['feat(api): add', 'fix(cli): repair', 'perf: speed up', 'Add', 'Fix a crash in']
  const change = (_: unknown, index: number): Step => ({
    m: `${verbs[index % verbs.length]} widget ${index} (#${index + 2})`,
    by: `dev${index % 50}`,
    files: [`src/file-${index % 50}.c`],
    tag: index === count - 1 ? 'v1.1.0' : undefined,
    pr: { body: 'A sentence that describes the change. '.repeat(30) },
  })
  return [{ m: 'Start (#1)', tag: 'v1.0.0' }, ...Array.from({ length: count }, change)]
}
