// The built CLI, as a process.

import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { helpText } from '../src/settings/help.js'
import { CLI_OPTIONS, OPTIONS } from '../src/settings/options.js'
import { readProjectFile } from './support/generated.js'
import { git } from './support/history.js'
import { ROOT, runCli, scratch, TOKEN } from './support/processes.js'
import { project, START } from './support/project.js'

async function clone() {
  const made = await project([START, { m: 'Totals (#2)', pr: { labels: ['bug'] } }, 'ci: cache (#3)'])
  made.checkOut()
  git(made.workspace, 'remote', 'add', 'origin', 'git@github.com:acme/widget.git')
  return {
    ...made,
    cli: (args, env) => runCli(join(made.workspace, 'src'), args, { GITHUB_API_URL: made.github.url, ...env }),
  }
}

test('it reads git without a token and GitHub with one, from any folder of the clone', async () => {
  const { cli } = await clone()
  expect(await cli([])).toEqual({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(
      /### Changed\n\n- Totals \(#2\).*github\.com\/acme\/widget\/compare\/v1\.0\.0\.\.\.main\n$/s,
    ),
  })
  expect((await cli([], { GH_TOKEN: TOKEN })).stdout).toContain('### Fixed')
})

test('--format json and --explain tell why', async () => {
  const { cli } = await clone()
  expect(JSON.parse((await cli(['--format', 'json'])).stdout).changes[1]).toMatchObject({
    pullRequests: [3],
    reason: 'internal',
  })
  expect((await cli(['--explain', '3'])).stdout).toMatch(
    /^#3 ci: cache\n +Result: +left out \(internal\).*\n +Kind: +internal, by title: the prefix "ci"/,
  )
  expect((await cli(['--explain', '--from', 'v1.0.0'])).stdout).toMatch(/^Range: v1\.0\.0\.\.main.*#2 Totals.*#3/s)
})

test("--version alone is the program's; with a value it is the release's", async () => {
  const { cli } = await clone()
  expect((await cli(['--version'])).stdout).toBe(`${JSON.parse(readProjectFile('package.json')).version}\n`)
  expect((await cli(['--version', 'v3.0.0'])).stdout).toMatch(/^## \[3\.0\.0\]/)
  expect((await cli(['--help'])).stdout).toMatch(/--tag-pattern GLOB.*Exit codes/s)
})

test.each([
  [['--check', '../notes.md'], 1, 'Checked notes.md: 1 error'],
  [['--form', 'v1'], 2, 'Did you mean "--format"?'],
  [['--from', 'v0'], 2, '"v0" (from) is not a tag'],
  [['--explain', '99'], 2, '#99 is not in the range'],
  [['--token', TOKEN], 3, 'rejected the token'],
])('%j exits with %d and one line', async (args, code, message) => {
  const { cli, write, github } = await clone()
  write('notes.md', '- A (#9)')
  github.fault = () => ({ status: 401, json: {} })
  const result = await cli(args)
  expect([result.code, result.stderr.trim().split('\n')]).toEqual([code, [expect.stringContaining(message)]])
})

test('outside a clone, it says so', async () => {
  expect((await runCli(scratch(), [])).stderr).toContain('is not a git clone')
})

test('the packed package runs with nothing else installed', async () => {
  const { workspace } = await clone()
  const folder = scratch()
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: ROOT })
  execFileSync('npm', ['install', '--offline', '--silent', '--prefix', folder, join(folder, readdirSync(folder)[0])])
  expect(
    execFileSync(join(folder, 'node_modules/.bin/release-notes'), ['--source', 'git'], { cwd: workspace }).toString(),
  ).toContain('- Totals (#2)')
})

test('--help has every flag once, the usual ones first', () => {
  const flags = helpText().match(/(?<=^ {2}--)[a-z-]+/gm)
  expect(flags.toSorted()).toEqual(Object.keys({ ...OPTIONS, ...CLI_OPTIONS }).sort())
  expect(flags[0]).toBe('latest')
})
