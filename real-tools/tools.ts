// Runs a tool that install.js has installed.
import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { ROOT } from '../__tests__/support/processes.js'

const FOLDERS = ['venv/bin', 'programs/bin', 'node_modules/.bin'].map((folder) =>
  join(ROOT, 'real-tools/.installed', folder),
)

/** The environment in which the tools are found by their names. */
export const TOOL_ENV = { ...process.env, PATH: [...FOLDERS, process.env.PATH].join(delimiter), NO_COLOR: '1' }

/** What the tool printed. A failure is an error, with all of its output. */
export function tool(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env: TOOL_ENV, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error ?? ''}\n${stdout}\n${stderr}`)
  return stdout
}
