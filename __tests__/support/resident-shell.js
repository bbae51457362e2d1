// Runs the tests' own git commands from one small shell for each test file. Node starts a process by forking itself,
// which for a worker of several hundred megabytes costs more than the command does.
import { execFileSync, spawn } from 'node:child_process'
import { mkdtempSync, openSync, readFileSync, readSync, writeFileSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const quoted = (word) => `'${String(word).replaceAll("'", "'\\''")}'`

function start() {
  const folder = mkdtempSync(join(tmpdir(), 'notes-shell-'))
  const path = (name) => join(folder, name)
  execFileSync('mkfifo', [path('commands'), path('codes')])
  // It ends when the worker's end of the pipe closes.
  spawn('sh', ['-c', 'sh <commands >codes; rm -r "$PWD"'], { cwd: folder, stdio: 'ignore' }).unref()
  return { path, commands: openSync(path('commands'), 'w'), codes: openSync(path('codes'), 'r') }
}

let shell

/** As `execFileSync('git', args, { cwd, input })`. */
export function runGit(cwd, args, input) {
  shell ??= start()
  if (input) writeFileSync(shell.path('input'), input)
  const command = ['git', '-C', cwd, ...args].map(quoted).join(' ')
  writeSync(shell.commands, `${command} <${input ? 'input' : '/dev/null'} >output 2>errors; echo $?\n`)
  const code = Buffer.alloc(4)
  readSync(shell.codes, code)
  if (!code.toString().startsWith('0')) throw new Error(`${command} failed: ${readFileSync(shell.path('errors'))}`)
  return readFileSync(shell.path('output'))
}
