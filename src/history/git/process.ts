import { spawn } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { sep } from 'node:path'
import { codeOf, UserError } from '../../shared/errors.js'
import { compareVersions, parseVersion } from '../version.js'

export type Git = (args: string[], input?: string) => Promise<Buffer>

// Whatever the user's git config says, the output keeps the shape that is parsed here.
const SETTINGS = [
  'core.quotePath=false',
  'log.showSignature=false',
  'log.showRoot=true',
  'log.follow=false',
  'diff.relative=false',
  'diff.suppressBlankEmpty=false',
  'core.attributesFile=/dev/null',
  'color.ui=false',
]
const ENVIRONMENT = {
  GIT_NO_LAZY_FETCH: '1',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_FLUSH: '0',
  GIT_TERMINAL_PROMPT: '0',
  LC_ALL: 'C',
}

/** The first with `--diff-merges=first-parent`. */
const LEAST_VERSION = '2.31'

/** A container job runs as another user than the one who owns the workspace. actions/checkout trusts it likewise. */
function trustedFolders(): string[] {
  const workspace = process.env.GITHUB_WORKSPACE
  return workspace && existsSync(workspace) ? [`safe.directory=${realpathSync(workspace).replaceAll(sep, '/')}`] : []
}

interface Outcome {
  failed: boolean
  stdout: Buffer
  stderr: string
}

function spawnGit(folder: string, args: string[], input: string): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn('git', args, { cwd: folder, env: { ...process.env, ...ENVIRONMENT } })
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []]
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk))
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
    child.on('error', (error) => {
      reject(
        codeOf(error) === 'ENOENT'
          ? new UserError(`git was not found. Install ${LEAST_VERSION} or later, or use "source: github".`)
          : error,
      )
    })
    child.on('close', (code) =>
      resolve({ failed: code !== 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() }),
    )
    // git may exit before it has read everything; its exit code then tells why.
    child.stdin.on('error', () => {}).end(input)
  })
}

/** An old git fails on the first log that it is asked for, so its version is read only after a failure. */
async function explain(stderr: string, folder: string): Promise<string> {
  if (/not a git repository/i.test(stderr)) {
    return `${folder} is not a git clone. Run inside one; in a workflow, add actions/checkout with "fetch-depth: 0".`
  }
  if (/dubious ownership|unsafe repository/i.test(stderr)) {
    return `git does not trust ${folder}, which another user owns. If you do, run: git config --global --add safe.directory "${folder}"`
  }
  const version = stderr
    ? parseVersion(/\d+\.\d+/.exec((await spawnGit(folder, ['--version'], '')).stdout.toString())?.[0])
    : undefined
  const least = parseVersion(LEAST_VERSION)
  if (version && least && compareVersions(version, least) < 0) {
    return `git ${version.tag} is too old. Install ${LEAST_VERSION} or later, or use "source: github".`
  }
  return `git failed: ${stderr.trim().split('\n')[0]}`
}

/** Runs git without a shell. Callers pass users' refs on standard input, where they cannot become options. */
export function gitIn(folder: string): Git {
  const settings = [...SETTINGS, ...trustedFolders()].flatMap((setting) => ['-c', setting])
  return async (args, input = '') => {
    const { failed, stdout, stderr } = await spawnGit(folder, [...settings, ...args], input)
    if (failed) throw new UserError(await explain(stderr, folder))
    return stdout
  }
}

/** For standard input. */
export const asLines = (items: string[]): string => `${items.join('\n')}\n`

export const linesOf = (output: Buffer): string[] => output.toString().split('\n').filter(Boolean)

export interface GitObject {
  sha: string
  type: string
  content: Buffer
}

/** Reads objects by name. All the names asked for in one turn of the event loop share a process, and one call of `prepare`. */
export function objectReader(
  git: Git,
  prepare?: (names: string[]) => Promise<void>,
): (name: string) => Promise<GitObject | undefined> {
  let batch: { names: string[]; objects: Promise<(GitObject | undefined)[]> } | undefined

  async function read(names: string[]): Promise<(GitObject | undefined)[]> {
    await new Promise(setImmediate)
    batch = undefined
    await prepare?.(names)
    const output = await git(['cat-file', '--batch'], asLines(names))
    let offset = 0
    return names.map(() => {
      const end = output.indexOf('\n', offset)
      const [, sha, type = '', size] = /^([\da-f]+) (\w+) (\d+)$/.exec(output.toString('utf8', offset, end)) ?? []
      offset = end + 1
      if (!sha) return undefined
      const content = output.subarray(offset, offset + Number(size))
      offset += content.length + 1
      return { sha, type, content }
    })
  }

  return async (name) => {
    if (/[\n\r\0]/.test(name)) return undefined
    const names = batch?.names ?? []
    batch ??= { names, objects: read(names) }
    const index = names.push(name) - 1
    return (await batch.objects)[index]
  }
}
