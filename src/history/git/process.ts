import { spawn } from 'node:child_process'
import { codeOf, UserError } from '../../shared/errors.js'

export type Git = (args: string[], input?: string) => Promise<Buffer>

// Whatever the user's git config says, the output keeps the shape that is parsed here.
const SETTINGS = [
  'core.quotePath=false',
  'log.showSignature=false',
  'log.showRoot=true',
  'log.follow=false',
  'diff.relative=false',
  'color.ui=false',
]
const ENVIRONMENT = {
  GIT_NO_LAZY_FETCH: '1',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_FLUSH: '0',
  LC_ALL: 'C',
}

function explain(stderr: string, folder: string): string {
  if (/not a git repository/i.test(stderr)) {
    return `${folder} is not a git clone. Run inside one; in a workflow, add actions/checkout with "fetch-depth: 0".`
  }
  return `git failed: ${stderr.trim().split('\n')[0]}`
}

/** Runs git without a shell. Callers pass users' refs on standard input, where they cannot become options. */
export function gitIn(folder: string): Git {
  return (args, input = '') =>
    new Promise((resolve, reject) => {
      const options = { cwd: folder, env: { ...process.env, ...ENVIRONMENT } }
      const child = spawn('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], options)
      const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []]
      child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk))
      child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
      child.on('error', (error) => {
        reject(
          codeOf(error) === 'ENOENT' ? new UserError('git was not found. Install it, or use "source: github".') : error,
        )
      })
      child.on('close', (code) => {
        if (code === 0) resolve(Buffer.concat(stdout))
        else reject(new UserError(explain(Buffer.concat(stderr).toString(), folder)))
      })
      // git may exit before it has read everything; its exit code then tells why.
      child.stdin.on('error', () => {}).end(input)
    })
}

export const linesOf = (output: Buffer): string[] => output.toString().split('\n').filter(Boolean)

export interface GitObject {
  sha: string
  type: string
  content: Buffer
}

/** Reads objects by name. All the names asked for in one turn of the event loop share a process. */
export function objectReader(git: Git): (name: string) => Promise<GitObject | undefined> {
  let batch: { names: string[]; objects: Promise<(GitObject | undefined)[]> } | undefined

  async function read(names: string[]): Promise<(GitObject | undefined)[]> {
    await new Promise(setImmediate)
    batch = undefined
    const output = await git(['cat-file', '--batch'], `${names.join('\n')}\n`)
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
