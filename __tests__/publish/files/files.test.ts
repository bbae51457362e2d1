import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '../../support/history.js'
import { scratch } from '../../support/processes.js'
import { project, START, visible } from '../../support/project.js'

const publish = 'file'
const WEB = 'https://github.com/acme/widget'
const OLD = `# Changelog\n\nOur intro: café.\n\n## [1.0.0] - 2026-01-01\n\n- First cut.\n\n[1.0.0]: ${WEB}/releases/tag/v1.0.0\n`
const HISTORY = [START, 'feat: add a (#2)', 'fix: repair b (#3)']
const entry = (title, number) => `- ${title} ([#${number}](${WEB}/pull/${number}))`

test('Unreleased is added, edited, and becomes the version; link references follow', async () => {
  const { notes, write, read } = await project(HISTORY)
  write('CHANGELOG.md', OLD)
  await notes({ publish })
  write('CHANGELOG.md', read('CHANGELOG.md').replace('Add a', 'Mine'))
  await notes({ publish, version: 'v1.1.0' })
  expect(visible(read('CHANGELOG.md'))).toBe(
    [
      '# Changelog\n\nOur intro: café.\n\n## [1.1.0] - 2026-03-23',
      `### Added\n\n${entry('Mine', 2)}\n\n### Fixed\n\n${entry('Repair b', 3)}`,
      '## [1.0.0] - 2026-01-01\n\n- First cut.',
      `[Unreleased]: ${WEB}/compare/v1.1.0...main\n[1.1.0]: ${WEB}/compare/v1.0.0...v1.1.0\n[1.0.0]: ${WEB}/releases/tag/v1.0.0`,
    ].join('\n\n'),
  )
  expect((await notes({ publish, version: 'v1.1.0' })).infos).toEqual([])
})

test.each([
  [
    'below an empty Unreleased and its comments',
    '# Log\n\n## Unreleased\n\n<!-- Released -->\n\n',
    '## 1.0.0 (1st May)\n',
  ],
  ['between two lines of releases', '## v2.0.0\n\n- New\n\n', '## v1.0.0\n'],
  ['above underlined headings', 'Changes\n=======\n\n', 'Version 1.0.0\n-------------\n'],
  ['past a heading inside code', '# Log\n\n```\n## 0.1.0\n```\n\n', '<a name="1.0.0"></a>\n## 1.0.0\n'],
  ['last when the oldest comes first', '## 0.9.0\n\n- A\n\n## 1.0.0\n\n- B\n\n', ''],
  ['at the end of a file with no release', '# Log\n\n', ''],
])('a section goes %s, and no other byte changes', async (_, above, below) => {
  const { notes, write, read } = await project(HISTORY)
  write('CHANGELOG.md', above + below)
  const { warnings } = await notes({ publish, version: 'v1.1.0' })
  const [before, rest] = read('CHANGELOG.md').split(/<!-- release-notes:start.*release-notes:end -->\n\n?/s)
  expect([before, rest.replace(/\n?\[1\.1\.0\]: .*\n/, '')]).toEqual([above, below])
  expect(warnings).toEqual([])
})

test('a hand-written section for the version gains only what it does not cite', async () => {
  const { notes, write, read } = await project(HISTORY)
  write('CHANGELOG.md', '# Log\n\n## 1.1.0\n\n### Added\n\n- Theirs (#2)\n\n## 1.0.0\n\n- Old (#1)\n')
  await notes({ publish, version: 'v1.1.0' })
  expect(visible(read('CHANGELOG.md'))).toBe(
    `# Log\n\n## 1.1.0\n\n### Added\n\n- Theirs (#2)\n\n### Fixed\n\n- Repair b (#3)\n\n## 1.0.0\n\n- Old (#1)`,
  )
})

test.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE without a BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a changelog in %s gets the same text, and keeps its form, name and mode', async (_, save) => {
  const { notes, write, read, workspace } = await project(HISTORY)
  write('plain/CHANGELOG.md', OLD)
  write('Changelog.md', save(OLD))
  chmodSync(join(workspace, 'Changelog.md'), 0o600)
  for (const to of ['main~1', 'main']) {
    await notes({ publish, to, version: 'v1.1.0', file: 'plain/CHANGELOG.md' })
    await notes({ publish, to, version: 'v1.1.0' })
  }
  expect(readFileSync(join(workspace, 'Changelog.md'))).toEqual(save(read('plain/CHANGELOG.md')))
  expect([statSync(join(workspace, 'Changelog.md')).mode & 0o777, readdirSync(workspace).sort()]).toEqual([
    0o600,
    ['Changelog.md', 'plain'],
  ])
})

test("without a checkout, the repository's changelog is the starting point", async () => {
  const { notes, read } = await project([{ ...START, files: { 'CHANGELOG.md': OLD } }, 'feat: add a (#2)'])
  await notes({ publish })
  expect(read('CHANGELOG.md')).toMatch(/Add a.*First cut/s)
})

test.each(['../out.md', 'link/out.md', 'dangling.md', '.git/hooks/pre-commit', '/tmp/out.md'])(
  '%s is outside the workspace',
  async (file) => {
    const { notes, workspace } = await project(HISTORY)
    const outside = scratch()
    symlinkSync(outside, join(workspace, 'link'))
    symlinkSync(join(outside, 'new.md'), join(workspace, 'dangling.md'))
    await expect(notes({ publish, file })).rejects.toThrow(`${file} is outside the workspace`)
    expect(readdirSync(outside)).toEqual([])
  },
)

test.each(['NEWS.ADOC', 'package.json'])('%s is in another format, and is left alone', async (file) => {
  const { notes, write, read } = await project(HISTORY)
  write(file, 'Theirs\n')
  await expect(notes({ publish, file })).rejects.toThrow(`${file} is neither Markdown nor reStructuredText`)
  expect(read(file)).toBe('Theirs\n')
})

test('a file that every release reuses is replaced only while it is the previous one', async () => {
  const files = { 'doc/release-notes.md': 'Widget 1.0.0\n\n- #1 Old\n' }
  const { notes, write, read, checkOut } = await project([{ ...START, files }, 'wallet: a (#2)', 'wallet: b (#3)'])
  checkOut()
  await notes({ publish, profile: 'bitcoin', version: 'v1.1.0', to: 'main~1' })
  write('doc/release-notes.md', read('doc/release-notes.md').replace('wallet: a', 'wallet: mine'))
  await notes({ publish, profile: 'bitcoin', version: 'v1.1.0' })
  expect(read('doc/release-notes.md')).toContain('- #2 wallet: mine\n- #3 wallet: b\n')
  expect(read('doc/release-notes.md')).not.toContain('Old')
})

test.each(['github', 'git'])(
  'from %s, a hand-written file gains only what landed since its last edit',
  async (source) => {
    const path = 'docs/release_notes/v1.1.0.md'
    const written =
      "# Widget v1.1.0\n\nOur words.\n\n## Contributors\n\n- @ada\n\n## What's Changed\n\n### Changelog\n\n- Theirs in #2\n"
    const { notes, read, checkOut } = await project([
      START,
      'feat: add a (#2)',
      { m: 'feat: add a secret (#3)', by: 'cy' },
      { m: 'Add release notes', files: { [path]: written } },
      { m: 'fix: repair b (#4)', by: 'bo' },
    ])
    checkOut()
    const inputs = { publish, source, profile: 'spice', version: 'v1.1.0' }
    await notes(inputs)
    expect(read(path).replace(/\]\(\S+?\)/g, ']')).toBe(
      "# Widget v1.1.0\n\nOur words.\n\n## What's New in v1.1.0\n\n### Bug Fixes\n\n- Repair b ([#4])\n\n## Contributors\n\n- @ada\n- [@bo]\n\n## What's Changed\n\n### Changelog\n\n- Theirs in #2\n- fix: repair b by [@bo] in [#4]\n",
    )
    expect((await notes(inputs)).infos).toEqual([])
  },
)

const outline = (text) => text.match(/^#+ .*\d.*|^#+ .*Unreleased.*|(?<=\[)#\d+/gm)

test.each([
  ['renamed it', (text) => text.replace('## [Unreleased]', '## 1.1.0 (May)'), '## 1.1.0 (May)'],
  ['did nothing', (text) => text, '## [1.1.0] - 2026-03-02'],
])(
  'an Unreleased section that a tag has overtaken stays with that release when a person %s',
  async (_, edit, heading) => {
    const { notes, write, read, repo } = await project(HISTORY)
    await notes({ publish, to: 'main~1' })
    write('CHANGELOG.md', edit(read('CHANGELOG.md')))
    git(repo.dir, 'tag', 'v1.1.0', 'main~1')
    repo.reload()
    await notes({ publish })
    expect(outline(read('CHANGELOG.md'))).toEqual(['## [Unreleased]', '#3', heading, '#2'])
    expect((await notes({ publish })).infos).toEqual([])
  },
)

test('a section for a version that is not tagged yet collects what lands, and can change its version', async () => {
  const { notes, read } = await project(HISTORY)
  await notes({ publish, to: 'main~1', version: 'v1.1.0' })
  await notes({ publish })
  expect(outline(read('CHANGELOG.md'))).toEqual(['## [1.1.0] - 2026-03-23', '#2', '#3'])
  await notes({ publish, version: 'v2.0.0' })
  expect(outline(read('CHANGELOG.md'))).toEqual(['## [2.0.0] - 2026-03-23', '#2', '#3'])
})

test("sections are in version order whatever their headings say, and at the file's heading level", async () => {
  const { notes, write, read } = await project([
    START,
    { m: 'feat: a (#2)', tag: 'v1.1.0' },
    { m: 'fix: b (#3)', tag: 'v1.1.1' },
  ])
  write('CHANGELOG.md', '### 1.0.0\n\n- Old\n')
  await notes({ publish, to: 'v1.1.0', profile: 'keep-a-changelog' })
  expect(visible(read('CHANGELOG.md'))).toMatch(/^### \[1\.1\.0\].*\n\n#### Added/)
  for (const to of ['v1.1.0', 'v1.1.1']) await notes({ publish, to, profile: 'hotfix', file: 'other/CHANGELOG.md' })
  expect(read('other/CHANGELOG.md').match(/version=\S+/g)).toEqual(['version=v1.1.1', 'version=v1.1.0'])
})
