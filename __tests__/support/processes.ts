// Runs the built action as the runner does, and the built CLI as a shell does.
import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { parse } from 'yaml'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const TOKEN = 'test-token-0123456789'

const folders: string[] = []

export const makeFolder = (): string => realpathSync(mkdtempSync(join(tmpdir(), 'notes-test-')))

/** A folder that is removed after the test. */
export function scratch(): string {
  folders.push(makeFolder())
  return folders.at(-1)
}

export function removeScratch(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true })
}

async function node(args: string[], cwd: string, env: Record<string, string>) {
  const child = spawn(process.execPath, args, { cwd, env: { PATH: process.env.PATH, ...env } })
  const [stdout, stderr, code] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    new Promise((done) => child.on('close', done)),
  ])
  return { stdout, stderr, code }
}

export const runCli = (cwd: string, args: string[], env: Record<string, string> = {}) =>
  node([join(ROOT, 'dist/cli/index.js'), ...args], cwd, env)

export interface Job {
  apiUrl: string
  workspace: string
  inputs?: Record<string, string>
  event?: string
  ref: string
  sha: string
  payload?: object
  env?: Record<string, string>
}

export async function runAction({ apiUrl, workspace, inputs = {}, event = 'push', ref, sha, payload = {}, env }: Job) {
  const manifest = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'))
  const temp = scratch()
  const files = {
    GITHUB_EVENT_PATH: join(temp, 'event'),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
  }
  for (const [name, path] of Object.entries(files))
    writeFileSync(path, name === 'GITHUB_EVENT_PATH' ? JSON.stringify(payload) : '')
  const given = { token: TOKEN, ...inputs }
  const values = Object.entries<{ default?: string }>(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    given[name] ?? input.default ?? '',
  ])
  const context = {
    GITHUB_REPOSITORY: 'acme/widget',
    GITHUB_API_URL: apiUrl,
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event,
    GITHUB_REF: ref,
    GITHUB_SHA: sha,
    RUNNER_TEMP: temp,
  }
  const { stdout, stderr, code } = await node([join(ROOT, manifest.runs.main)], workspace, {
    ...files,
    ...context,
    ...Object.fromEntries(values),
    ...env,
  })
  const outputs = [...readFileSync(files.GITHUB_OUTPUT, 'utf8').matchAll(/^([\w-]+)<<(\S+)\n(.*?)\n\2$/gms)].map(
    ([, name, , value]) => [name, value],
  )
  return {
    code,
    log: stdout + stderr,
    outputs: Object.fromEntries(outputs),
    summary: readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8'),
  }
}
