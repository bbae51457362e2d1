// A repository, the server that hosts it and a workspace: all that a test needs.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach } from '@jest/globals'
import { stringify } from 'yaml'
import type { Problem } from '../../src/notes/verify/verify.js'
import type { Previews } from '../../src/report/preview.js'
import type { Result } from '../../src/report/report.js'
import { toReport } from '../../src/report/report.js'
import { run } from '../../src/run/run.js'
import type { Inputs, Outputs } from '../../src/settings/options.js'
import { type Trigger, toSettings } from '../../src/settings/settings.js'
import { git, type Step } from './history.js'
import { type Job, removeScratch, runAction, scratch, TOKEN } from './processes.js'
import { host } from './repositories.js'
import { FakeGitHub } from './server.js'

export const START: Step = { m: 'Start (#1)', tag: 'v1.0.0' }

/** The real logic, without the real waits. */
const TIMING = {
  timeoutMs: 20_000,
  backoffMs: 1,
  settleMs: 1,
  writeGapMs: 0,
  rateLimitMs: 1,
  modelTimeoutMs: 20_000,
  headStartMs: 0,
}

export const cleanups: (() => void)[] = []

export function cleanUp(): void {
  for (const cleanup of cleanups.splice(0)) cleanup()
  removeScratch()
}
afterEach(cleanUp)

export { host }

export async function project(history: (string | Step)[], config?: object) {
  const repo = host('acme/widget', history)
  const github = await new FakeGitHub([repo]).start()
  cleanups.push(github.close)
  const workspace = scratch()
  const timing = { ...TIMING }

  function write(path: string, content: string | Buffer): void {
    mkdirSync(dirname(join(workspace, path)), { recursive: true })
    writeFileSync(join(workspace, path), content)
  }
  const configure = (values: object) => write('.github/release-notes.yml', stringify(values))
  if (config) configure(config)

  function checkOut(): void {
    if (existsSync(join(workspace, '.git')))
      git(workspace, 'fetch', '-q', '--force', '--update-head-ok', repo.dir, 'refs/*:refs/*')
    else repo.lendTo(workspace)
    git(workspace, 'reset', '-q', '--hard')
  }

  /** Runs the pipeline in this process, as for a push to main unless `trigger` says otherwise. */
  async function notes(
    inputs: Inputs = {},
    trigger: Trigger = { to: repo.commit('main').sha, branch: 'main' },
    atTerminal = false,
  ) {
    if (inputs.source === 'git' && !existsSync(join(workspace, '.git'))) checkOut()
    const env = { GITHUB_API_URL: github.url }
    const settings = toSettings(
      { token: TOKEN, date: '2026-03-23', ...inputs },
      { workspace, repository: repo.name, defaultSource: 'github', trigger, env },
    )
    const seen = {
      warnings: [] as string[],
      infos: [] as string[],
      notices: [] as string[],
      previews: undefined as Previews,
      diffs: {} as Record<string, string>,
      outputs: {} as Outputs,
      problems: [] as Problem[],
      result: undefined as Result,
      past: [] as Result[],
      skipped: [] as string[],
    }
    github.requests = []
    await run(
      { ...settings, timing },
      {
        progress() {},
        wouldChange: (place, diff) => Object.assign(seen.diffs, { [place]: diff }),
        info: (message) => seen.infos.push(message),
        notice: (message) => seen.notices.push(message),
        previewed: (previews) => Object.assign(seen, { previews, result: previews.result }),
        warn: (message) => seen.warnings.push(message),
        foundOwnStyle: atTerminal ? (path) => Object.assign(seen, { ownStyle: path }) : undefined,
        checked: (_, problems) => seen.problems.push(...problems),
        rendered: (result) => Object.assign(seen, { result }),
        skipped: (_, changes) => seen.skipped.push(...changes.map(({ title }) => title)),
        backfilled: (results) => seen.past.push(...results),
        published: (outputs) => Object.assign(seen.outputs, outputs),
      },
    )
    const report = seen.result && toReport(seen.result)
    const change = (number: number) => report.changes.find((each) => each.pullRequests.includes(number))
    const listed = report?.changes
      .filter((each) => each.section)
      .map((each) => each.pullRequests.join('+') || each.title)
    return { ...seen, text: seen.result?.notes, report, change, listed }
  }

  const action = (job: Partial<Job> = {}) =>
    runAction({
      apiUrl: github.url,
      workspace,
      ref: 'refs/heads/main',
      sha: repo.commit(job.ref ?? 'main')?.sha,
      ...job,
    })
  const read = (path: string) => readFileSync(join(workspace, path), 'utf8')
  return { repo, github, workspace, timing, write, read, configure, checkOut, notes, action }
}

export const SOURCES = ['github', 'git']

/** The text without its markers, as a reader sees it. */
export const visible = (text: string): string =>
  text
    .replace(/^(?:<!--|\{\/\*) release-notes:.*\r?\n?/gm, '')
    .replace(/(\r?\n){3,}/g, '$1$1')
    .trim()
