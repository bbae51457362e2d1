// What the CLI does when it is told little.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../src/run/run.js'
import { settingsFor } from '../src/settings/command-line.js'
import { parseFlags } from '../src/settings/flags.js'
import { buildHistory, git, type Step } from './support/history.js'
import { runCli, scratch } from './support/processes.js'
import './support/project.js'

function clone(history: Step[], name = 'widget') {
  const root = join(scratch(), name)
  mkdirSync(root)
  buildHistory(root, history)
  const cli = (args: string[] = [], folder = '') => runCli(join(root, folder), args)
  /** The heading's version, and what is cited. It needs no process of its own. */
  const gist = async (args: string[] = [], folder = '') => {
    const results = []
    const keep = (kept) => results.push(kept)
    const quiet = { progress() {}, info() {}, notice() {}, warn() {}, published() {} }
    await run(await settingsFor(parseFlags(args), join(root, folder), {}), {
      ...quiet,
      rendered: keep,
      backfilled: keep,
    })
    return results
      .flat()
      .flatMap(({ notes }) => notes.match(/(?<=^## \[)[^\]]+|#\d+/gm))
      .join(' ')
  }
  return { root, cli, gist }
}

const PLAIN: Step[] = [
  { m: 'Add tabs (#1)', tag: 'v1.0.0' },
  { m: 'Add splits (#2)', tag: ['v1.1.0', 'v1.1.0-rc.1', 'v1', 'deploy-7'] },
  { m: 'Add export (#3)' },
]

const crate = (name: string) => `[package]\nname = "${name}"\n\n[[bin]]\nname = "other"\n`
const MONOREPO: Step[] = [
  { m: 'Start (#1)', tag: 'v0.1.0', date: '2020-01-01' },
  {
    m: 'Split the crates (#2)',
    tag: ['widget-v1.0.0', 'widget-macros-v0.3.0', 'api/v2.0.0'],
    files: {
      'main/Cargo.toml': crate('widget'),
      'crates/macros/Cargo.toml': crate('widget-macros'),
      'services/api/main.c': '',
      'site/package.json': '{}',
    },
  },
  { m: 'Add tabs (#3)', files: ['main/src/lib.rs'] },
  { m: 'Add a derive (#4)', files: ['crates/macros/src/lib.rs'], tag: 'widget-macros-v0.4.0' },
  { m: 'Add a route (#5)', files: ['services/api/main.c'] },
  { m: 'Add an attribute (#6)', files: ['crates/macros/src/lib.rs'] },
  { m: 'Add a search box (#7)', files: ['site/index.js'] },
]

test.each([
  [['v1.0.0..v1.1.0'], '1.1.0 #2'],
  [['--dry-run', 'v1.0.0...v1.1.0'], '1.1.0 #2'],
  [['v1.0.0..'], 'Unreleased #2 #3'],
  [['v1.0.0'], '1.0.0 #1'],
  [['--latest'], '1.1.0 #2'],
  [['--backfill'], '1.1.0 #2 1.0.0 #1'],
])('%j', async (args, expected) => {
  expect(await clone(PLAIN).gist(args)).toEqual(expected)
})

test.each([
  [['-l', 'v1.0.0..'], '--latest cannot go with a range'],
  [['v1.0.0..', '--from', 'v1.1.0'], 'Use one of them'],
  [['v1.0.0', 'v1.1.0'], 'Give one range'],
])('%j is refused', (args, message) => expect(clone(PLAIN).gist(args)).rejects.toThrow(message))

test('with HEAD on a tag it prints that release, unless told otherwise', async () => {
  const { gist, cli } = clone(PLAIN.slice(0, 2))
  expect(await Promise.all([gist(), gist(['--latest']), gist(['--version', 'v2.0.0'])])).toEqual([
    '1.1.0 #2',
    '1.1.0 #2',
    '2.0.0',
  ])
  expect((await cli(['--unreleased'])).stderr).toContain('Nothing has landed since v1.1.0')
})

test('--latest without a release says so', async () => {
  expect(await clone([{ m: 'Add tabs (#1)' }]).cli(['--latest'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('found no release tag'),
  })
})

test('-o replaces a file of notes, but not a changelog', async () => {
  const { cli, root } = clone(PLAIN)
  await cli(['--latest', '-o', 'out/notes.md'], 'src')
  expect(await cli(['-o', 'out/notes.md'], 'src')).toEqual({ code: 0, stdout: '', stderr: '' })
  expect(readFileSync(join(root, 'src/out/notes.md'), 'utf8')).toMatch(/^## \[Unreleased\].*#3/s)

  const changelog = '## 1.1.0\n\n- Splits.\n\n## 1.0.0\n\n- Tabs.\n'
  writeFileSync(join(root, 'CHANGELOG.md'), changelog)
  expect((await cli(['-o', 'CHANGELOG.md'])).stderr).toContain('use --publish file')
  expect(readFileSync(join(root, 'CHANGELOG.md'), 'utf8')).toBe(changelog)
  expect(await cli(['-o', 'src'])).toMatchObject({ code: 3, stderr: expect.stringContaining('cannot be written') })
})

test.each([
  ['', [], 'Unreleased #3'],
  ['crates/macros/src', [], 'Unreleased #6'],
  ['crates/macros', ['--latest'], '0.4.0 #4'],
  ['crates/macros', ['--version', '0.5.0'], '0.5.0 #6'],
  ['crates/macros', ['widget-macros-v0.3.0..'], 'Unreleased #4 #6'],
  ['services/api', [], 'Unreleased #5'],
  ['site', [], 'Unreleased #7'],
  ['', ['--version', 'v0.2.0'], '0.2.0 #3 #4 #5 #6 #7'],
  ['', ['--version', '1.1.0'], '1.1.0 #3'],
  ['', ['--paths', 'crates/macros/**'], 'Unreleased #6'],
  ['', ['--tag-pattern', 'widget-macros-v*'], 'Unreleased #5 #6 #7'],
])('in the folder "%s" of a monorepo, with %j', async (folder, args, expected) => {
  expect(await clone(MONOREPO).gist(args, folder)).toBe(expected)
})

test("a package's tag at HEAD decides at the root, and the guess is told", async () => {
  const { cli, root } = clone(MONOREPO)
  git(root, 'checkout', '-q', 'widget-macros-v0.4.0')
  expect(await cli()).toMatchObject({
    stdout: expect.stringMatching(/^## \[0\.4\.0\][^#]*### Added\s+- Add a derive \(#4\)\s*$/),
    stderr: "Notes for widget-macros: --tag-pattern 'widget-macros-v[0-9]*' --paths crates/macros\n",
  })
})

test('a package writes its own changelog', async () => {
  const { gist, root } = clone([...MONOREPO, { m: 'docs: start a changelog', files: { 'CHANGELOG.md': '# All\n' } }])
  await gist(['--publish', 'file'], 'crates/macros')
  expect(git(root, 'status', '--short')).toBe('?? crates/macros/CHANGELOG.md')
  expect(readFileSync(join(root, 'crates/macros/CHANGELOG.md'), 'utf8')).toContain('Add an attribute')
})

test("the root's changelog gets every change from the folder of a package that has no tags", async () => {
  const { gist, root } = clone([
    { m: 'Start (#1)', tag: 'v1.0.0', files: { 'CHANGELOG.md': '# Changelog\n', 'site/package.json': '{}' } },
    { m: 'Add tabs (#2)', files: ['src/a.js'] },
  ])
  await gist(['--publish', 'file'], 'site')
  expect(readFileSync(join(root, 'CHANGELOG.md'), 'utf8')).toContain('Add tabs')
})

test("a package at the root leaves out the others' folders", async () => {
  const { gist } = clone(
    [
      {
        m: 'Start (#1)',
        tag: ['acme-server-v1.0.0', '@acme/client@1.0.0'],
        files: { 'pyproject.toml': '[project]\nname = "acme_server"\n', 'js/package.json': '{"name":"@acme/client"}' },
      },
      { m: 'Add a route (#2)' },
      { m: 'Add retries (#3)', files: ['js/index.js'] },
    ],
    'other',
  )
  expect([await gist(), await gist([], 'js')]).toEqual(['Unreleased #2', 'Unreleased #3'])
})

test('with no main package, it warns, lists commands that work, and goes on', async () => {
  const { cli, gist } = clone(MONOREPO, 'tools')
  const { code, stdout, stderr } = await cli()
  expect(stderr).toContain('warning: This repository releases 3 packages')
  expect(stdout).toContain('#6')
  const commands = stderr.match(/(?<=^release-notes ).*/gm)
  expect([code, commands.length]).toEqual([0, 3])
  expect(await gist(commands[0].replaceAll("'", '').split(' '))).toBe('Unreleased #6')
})

test('a lone family with a prefix is the whole project', async () => {
  const { gist } = clone([
    { m: 'Start (#1)', tag: 'widget-1.0', files: ['widget/a.c'] },
    { m: 'Add tabs (#2)', files: ['lib/b.c'] },
  ])
  expect(await gist()).toBe('Unreleased #2')
})
