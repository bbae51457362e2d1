// The git source in the clones and with the configs that people have.
import { chmodSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '../../support/history.js'
import { runCli, scratch } from '../../support/processes.js'
import { project, START } from '../../support/project.js'

const page = (name) => ({ [`src/${name}.py`]: name, [`docs/${name}.md`]: `Use:\n\n\`\`\`python\n${name}()\n\`\`\`\n` })
const HISTORY = [
  {
    ...START,
    files: { '.github/release-notes.yml': 'profile: spice', 'docs/CHANGELOG.md': '## 1.0.0\n\n- First cut.\n' },
  },
  { m: 'feat: add export (#2)', files: page('export') },
  { m: 'feat: add reload (#3)', files: page('reload') },
]
const inputs = { source: 'git' }
const packsIn = (clone) => readdirSync(join(clone, '.git/objects/pack')).filter((name) => name.endsWith('.pack')).length

const cloned = (...options) => cloneOf(HISTORY, ...options)

async function cloneOf(history, ...options) {
  const made = await project(history)
  git(made.repo.dir, 'config', 'uploadpack.allowFilter', 'true')
  git(made.workspace, 'clone', '-q', ...options, `file://${made.repo.dir}`, '.')
  return made
}

test.each(['blob:none', 'tree:0'])(
  'a sparse clone with the filter %s gives the same notes, in a few fetches',
  async (filter) => {
    const { notes, workspace, read } = await cloned('--sparse', `--filter=${filter}`)
    const before = packsIn(workspace)
    const { text } = await notes(inputs)
    expect(text).toContain('export()')
    expect(text).toBe((await (await project(HISTORY)).notes(inputs)).text)
    // The last commit's folders, the config, the range's folders, the changelog, and the files of the diffs.
    expect(packsIn(workspace) - before).toBeLessThanOrEqual(5)
    await notes({ ...inputs, publish: 'file', file: 'docs/CHANGELOG.md', profile: 'keep-a-changelog' })
    expect(read('docs/CHANGELOG.md')).toMatch(/Add export.*First cut/s)
  },
)

test.each(['blob:none', 'tree:0'])('a backfill with the filter %s fetches for all releases at once', async (filter) => {
  const release = (_, index) => ({
    m: `feat: add part ${index} (#${index + 2})`,
    tag: `v1.${index + 1}.0`,
    files: { 'CHANGELOG.md': `## Unreleased\n\n- Parts now go up to ${index}. (#${index + 2})\n` },
  })
  const history = [START, ...Array.from({ length: 20 }, release)]
  const { notes, workspace } = await cloneOf(history, '--no-checkout', `--filter=${filter}`)
  const { past } = await notes({ ...inputs, backfill: 'all' })
  expect(past[5].notes).toContain('Parts now go up to 14')
  expect(packsIn(workspace)).toBeLessThanOrEqual(6)
})

test('a partial clone that cannot fetch says what to set', async () => {
  const { notes, workspace } = await cloned('--sparse', '--filter=blob:none')
  git(workspace, 'remote', 'set-url', 'origin', join(workspace, 'gone'))
  await expect(notes(inputs)).rejects.toThrow(/partial clone.*"persist-credentials"/)
})

test("the user's git config changes nothing", async () => {
  const { notes, workspace, write } = await cloned()
  const { text } = await notes(inputs)
  write('attributes', '*.md -diff\n')
  const config = `[color]\ndiff=always\nui=always\n[diff]\nmnemonicPrefix=true\norderFile=absent\nexternal=false\ncontext=0
    [i18n]\nlogOutputEncoding=UTF-16\n[log]\ndecorate=full\n[core]\nattributesFile=${join(workspace, 'attributes')}\n`
  write('settings', config)
  git(workspace, 'config', 'include.path', '../settings')
  expect((await notes(inputs)).text).toBe(text)
})

test("another user's clone is trusted as a job's workspace, and nowhere else", async () => {
  const { action, workspace } = await cloned()
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
  expect((await action({ inputs, env })).outputs.notes).toContain('#2')
  expect((await runCli(workspace, [], env)).stderr).toContain('git config --global --add safe.directory')
})

test('an old git is named as the cause', async () => {
  const bin = scratch()
  const script = `#!${process.execPath}
    if (process.argv[2] === '--version') console.log('git version 2.25.1')
    else console.error('fatal: unknown'), (process.exitCode = 128)`
  writeFileSync(join(bin, 'git'), script)
  chmodSync(join(bin, 'git'), 0o755)
  expect((await runCli(bin, [], { PATH: bin })).stderr).toContain('git 2.25 is too old. Install 2.31 or later')
})
