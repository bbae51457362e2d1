import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { sep } from 'node:path'
import { codeOf, UserError } from '../../shared/errors.js'
import { compareVersions, parseVersion } from '../version.js'

export interface Running {
  child: ChildProcessWithoutNullStreams
  /** Settles when git has exited and its output has been read. */
  done: Promise<void>
}

export interface Git {
  (args: string[], input?: string): Promise<Buffer>
  /** For output that is read as it comes. The caller ends standard input. */
  start(args: string[]): Running
}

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

function spawnGit(folder: string, args: string[], explain: (stderr: string) => Promise<string>): Running {
  const child = spawn('git', args, { cwd: folder, env: { ...process.env, ...ENVIRONMENT } })
  const stderr: Buffer[] = []
  child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
  // git may exit before it has read everything; its exit code then tells why.
  child.stdin.on('error', () => {})
  const exit = new Promise((resolve, reject) => {
    child.on('close', resolve).on('error', (error) => {
      reject(
        codeOf(error) === 'ENOENT'
          ? new UserError(`git was not found. Install ${LEAST_VERSION} or later, or use "source: github".`)
          : error,
      )
    })
  })
  const done = exit.then(async (code) => {
    if (code !== 0) throw new UserError(await explain(Buffer.concat(stderr).toString()))
  })
  return { child, done }
}

async function outputOf({ child, done }: Running, input = ''): Promise<Buffer> {
  const chunks: Buffer[] = []
  child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk))
  child.stdin.end(input)
  await done
  return Buffer.concat(chunks)
}

/** An old git fails on the first log that it is asked for, so its version is read only after a failure. */
async function explain(stderr: string, folder: string): Promise<string> {
  if (/not a git repository/i.test(stderr)) {
    return `${folder} is not a git clone. Run inside one; in a workflow, add actions/checkout with "fetch-depth: 0".`
  }
  if (/dubious ownership|unsafe repository/i.test(stderr)) {
    return `git does not trust ${folder}, which another user owns. If you do, run: git config --global --add safe.directory "${folder}"`
  }
  const stated = stderr && (await outputOf(spawnGit(folder, ['--version'], async () => '')).catch(() => ''))
  const version = parseVersion(/\d+\.\d+/.exec(stated.toString())?.[0])
  const least = parseVersion(LEAST_VERSION)
  if (version && least && compareVersions(version, least) < 0) {
    return `git ${version.tag} is too old. Install ${LEAST_VERSION} or later, or use "source: github".`
  }
  return `git failed: ${stderr.trim().split('\n')[0]}`
}

/** Runs git without a shell. Callers pass users' refs on standard input, where they cannot become options. */
export function gitIn(folder: string): Git {
  const settings = [...SETTINGS, ...trustedFolders()].flatMap((setting) => ['-c', setting])
  const start = (args: string[]): Running =>
    spawnGit(folder, [...settings, ...args], (stderr) => explain(stderr, folder))
  return Object.assign((args: string[], input?: string) => outputOf(start(args), input), { start })
}

/** For standard input. */
export const asLines = (items: string[]): string => `${items.join('\n')}\n`

export const linesOf = (output: Buffer): string[] => output.toString().split('\n').filter(Boolean)
