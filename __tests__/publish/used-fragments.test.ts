import { existsSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '../support/history.js'
import { project, SOURCES, START, visible } from '../support/project.js'

const OLD =
  '## 1.0.0\n\n### Features\n\n- Tabs exist. (#91)\n- Rows exist. (#92)\n\n### Bugfixes\n\n- Tabs close. (#93)\n'
const CONFIG = '[tool.towncrier]\ndirectory = "news"\nfilename = "CHANGELOG.md"\n'
const start = (files = {}) => ({
  ...START,
  files: { 'CHANGELOG.md': `# Changelog\n\n${OLD}`, 'towncrier.toml': CONFIG, 'news/.gitkeep': '', ...files },
})
const adding = (m, files, more = {}) => ({ m, files: { [`src/${m.length}.c`]: m, ...files }, ...more })
const PINNING = adding('Rework tabs (#2)', { 'news/20.feature.md': 'Tabs can be *pinned*.\n' })
const changeset = (steps, text) => `---\n${steps}\n---\n\n${text}\n`

async function checkedOut(history, source = 'git') {
  const made = await project(history)
  made.checkOut()
  return {
    ...made,
    release: (inputs) => made.notes({ source, publish: 'file', version: 'v1.1.0', ...inputs }),
    left: (folder = 'news') => readdirSync(join(made.workspace, folder)).filter((name) => name !== '.gitkeep'),
  }
}

describe.each(SOURCES)('from %s', (source) => {
  test('each is carried over once, under its number and heading, and removed; a second run changes nothing', async () => {
    const { release, read, left, write } = await checkedOut(
      [
        start({ 'news/10.bugfix.md': 'A note that was forgotten.\n' }),
        PINNING,
        adding('Pin them too (#3)', { 'news/21.feature.md': 'Tabs can be *pinned*.\n', 'news/22.misc': '' }),
        adding('Drop the spinner', { 'news/+spin.removal.md': '`spin`\n', 'news/23.bugfix.md': 'Rows sort (#23).\n' }),
      ],
      source,
    )
    write('news/9.feature.md', 'Not yet committed.\n')
    expect((await release()).warnings).toEqual([])
    const text = read('CHANGELOG.md')
    expect(visible(text).slice(0, -OLD.length).split('\n').filter(Boolean)).toEqual([
      '# Changelog',
      '## 1.1.0',
      '### Features',
      '- Tabs can be *pinned*. (#20, #21)',
      '### Bugfixes',
      '- A note that was forgotten. (#10)',
      '- Rows sort (#23).',
      '### Deprecations and Removals',
      '- `spin`',
      '### Misc',
      '- #22',
    ])
    expect(left()).toEqual(['9.feature.md'])
    expect((await release()).infos.filter((line) => line.startsWith('Done'))).toEqual([])
    expect(read('CHANGELOG.md')).toBe(text)
  })
})

test("a tag and a full stop that the project's lines have are not written twice", async () => {
  const old = '# Changelog\n\n## 1.0.0\n\n- Added: tabs (#91).\n- Fixed: rows (#92).\n- Fixed: cells (#93).\n'
  const { release, read } = await checkedOut([
    { ...START, files: { 'CHANGELOG.md': old } },
    adding('Work (#2)', { '.changeset/a.md': changeset('widget: patch', 'Fixed: zoom, as in #2.') }),
  ])
  await release()
  expect(read('CHANGELOG.md')).toContain('\n- Fixed: zoom, as in #2.\n')
})

test('a dry run shows the removal and makes none', async () => {
  const { release, left } = await checkedOut([start(), PINNING])
  const { diffs } = await release({ 'dry-run': 'true' })
  expect(diffs['news/20.feature.md']).toContain('-Tabs can be *pinned*.')
  expect(left()).toEqual(['20.feature.md'])
})

test.each([
  ['there is no version yet', { version: '' }],
  ["the notes go to another file than the tool's", { file: 'docs/CHANGES.md' }],
  ['the notes are a page of their own', { profile: 'opensearch' }],
])('they stay where %s', async (_, inputs) => {
  const { release, left } = await checkedOut([start(), PINNING])
  await release(inputs)
  expect(left()).toEqual(['20.feature.md'])
})

test('"keepFragments" leaves them, and takes none from before the range', async () => {
  const { release, left, configure } = await checkedOut([start({ 'news/10.bugfix.md': 'Old news.\n' }), PINNING])
  configure({ keepFragments: true })
  expect((await release()).text).not.toContain('Old news')
  expect(left()).toEqual(['10.bugfix.md', '20.feature.md'])
})

test('one that was edited, left out, or announced before stays, with a warning', async () => {
  const { release, left, write, read, configure } = await checkedOut([
    start({ 'news/92.feature.md': 'Rows exist.\n' }),
    PINNING,
    adding('Secret work (#3)', { 'news/30.feature.md': 'Cells glow.\n' }),
  ])
  configure({ exclude: { titles: ['^Secret'] } })
  write('news/20.feature.md', 'Tabs can be pinned and moved.\n')
  const { warnings } = await release()
  expect(left()).toEqual(['20.feature.md', '30.feature.md', '92.feature.md'])
  expect(warnings.map((text) => /news\/\d+/.exec(text)?.[0])).toEqual(['news/92', 'news/30', 'news/20'])
  expect(read('CHANGELOG.md').match(/Rows exist/g)).toHaveLength(1)
})

test('a link to another fragment adds its number, and goes with it', async () => {
  const { release, left, read, workspace } = await checkedOut([start(), PINNING])
  symlinkSync('20.feature.md', join(workspace, 'news/21.feature.md'))
  git(workspace, 'add', '.')
  git(workspace, '-c', 'user.name=Ada', '-c', 'user.email=ada@example.com', 'commit', '-qm', 'Link the news')
  await release({ to: 'HEAD' })
  expect(read('CHANGELOG.md')).toContain('- Tabs can be *pinned*. (#20, #21)')
  expect(left()).toEqual([])
})

test("a notes pull request removes them in its commit, and names one that its branch hasn't got", async () => {
  const { notes, repo, github } = await project([start(), PINNING])
  const inputs = { publish: 'notes-pr', version: 'v1.1.0' }
  await notes(inputs)
  expect(repo.lines('diff', '--name-status', 'main', 'release-notes-1.1.0')).toEqual([
    'M\tCHANGELOG.md',
    'D\tnews/20.feature.md',
  ])
  expect([(await notes(inputs)).warnings, github.writes]).toEqual([[], []])
  repo.commitFiles('main', 'Sort rows', { 'news/23.bugfix.md': 'Rows sort.\n' })
  expect((await notes(inputs)).warnings).toEqual([expect.stringMatching(/news\/23\.bugfix\.md.*update the branch/)])
})

test("of a monorepo's changesets, only this package's part goes, and its manifest is left to the user", async () => {
  const files = {
    'package.json': '{"private":true,"workspaces":["*"]}',
    'web/package.json': '{"name":"web","version":"1.0.0"}',
    'web/CHANGELOG.md': '# web\n\n## 1.0.0\n\n### Patch Changes\n\n- Start.\n',
  }
  const { release, left, read } = await checkedOut([
    { ...START, tag: 'web@1.0.0', files },
    adding('Work (#2)', {
      'web/a.ts': 'a',
      '.changeset/api.md': changeset('api: major', 'Drop the route.'),
      '.changeset/both.md': changeset('api: patch\nweb: minor', 'Share the cache.'),
      '.changeset/web.md': changeset('web: patch', 'Fix the logo.'),
    }),
  ])
  const inputs = { version: 'web@1.1.0', 'tag-pattern': 'web@*', paths: 'web' }
  const { warnings } = await release(inputs)
  expect(read('web/CHANGELOG.md')).toMatch(/Minor Changes\s+- Share the cache.*Patch Changes\s+- Fix the logo/s)
  expect(left('.changeset')).toEqual(['api.md', 'both.md'])
  expect(read('.changeset/both.md')).toBe(changeset('api: patch', 'Share the cache.'))
  expect(warnings).toEqual([expect.stringMatching(/web\/package\.json.*npm version 1\.1\.0/)])
  expect((await release(inputs)).warnings).toEqual([])
})

test("reno's notes stay, and changie's user is told how to keep the section", async () => {
  const { release, workspace } = await checkedOut([
    start({ '.changie.yaml': 'changesDir: .changes\n', 'releasenotes/notes/old.yaml': 'fixes: [Old news.]' }),
    adding('Work (#2)', {
      'releasenotes/notes/a.yaml': 'fixes: [Rows sort.]',
      '.changes/unreleased/a.yaml': 'kind: Added\nbody: Cells glow',
    }),
  ])
  const { warnings, text } = await release()
  const isThere = (path) => existsSync(join(workspace, path))
  expect(['releasenotes/notes/a.yaml', '.changes/unreleased/a.yaml'].map(isThere)).toEqual([true, false])
  expect(text).not.toContain('Old news')
  expect(warnings).toEqual([expect.stringContaining('.changes/v1.1.0.md')])
})
