import { findChangelog } from '../../src/evidence/find-changelog.js'
import { project, SOURCES, START } from '../support/project.js'

const released = (...versions: string[]) => versions.map((version) => `## ${version}\n\n- Tabs\n\n`).join('')
const MANUAL = '# Changes\n\n## How a change is shown\n\n1. `green`: an added line\n2. `red`: a removed one\n'
const NEW = '# Changelog\n\nThe format is [Keep a Changelog](https://keepachangelog.com/en/1.1.0/).\n'

function find(files: Record<string, string>, { family = '', folders = [] } = {}) {
  const list = async (folder: string) => {
    const start = folder && `${folder}/`
    const names = Object.keys(files).flatMap((path) => (path.startsWith(start) ? path.slice(start.length) : []))
    return [...new Set(names.map((name) => name.split('/')[0]))]
  }
  const range = { family, version: `${family}1.2.0`, from: { kind: 'tag', name: `${family}1.1.0` } }
  return findChangelog({ list, read: async (path) => files[path] }, { folders, range, project: 'widget' }).then(
    (file) => file?.path,
  )
}

test.each([
  ['a page of the manual', { 'docs/changes.md': MANUAL }],
  ['the steps of a release', { 'RELEASES.md': '# Releases\n\n1. Bump the version\n2. Push the tag\n' }],
  ['a pointer to a site', { 'CHANGELOG.md': 'See https://github.com/acme/widget/releases.\n' }],
  ['a folder', { 'CHANGES/README.md': 'Fragments go here.\n' }],
  ["another package's", { 'packages/helper/CHANGELOG.md': released('1.1.0') }],
])('%s is no changelog', async (_, files) => {
  expect(await find(files)).toBeUndefined()
})

test.each([
  ['a new one', { 'Changelog.md': NEW }],
  ['one with only a pending section', { 'docs/changes.md': '## Unreleased\n\n- Tabs\n' }],
  ['one without headings', { NEWS: 'Version 1.1 (May)\n\n  Tabs exist.\n' }],
  ["one in a site's pages", { 'docs/_pages/releases.md': released('1.1.0') }],
  ['the one beside a pointer', { 'docs/changelog.md': released('1.0.0'), 'CHANGELOG.md': 'Moved to the site.\n' }],
  ['the one that a link leads to', { 'site/en/news.md': released('1.0.0'), 'CHANGELOG.md': 'site/en/news.md' }],
  ["the main package's", { 'crates/widget/CHANGELOG.md': released('1.1.0'), 'CHANGELOG.md': released('0.1.0') }],
  ['the one with the previous release', { 'NEWS.md': released('1.1.0'), 'CHANGELOG.md': released('0.1.0') }],
  ['the one with releases', { 'HISTORY.md': released('0.1.0'), 'CHANGELOG.md': NEW }],
  ["the root's of two alike", { 'CHANGELOG.md': released('1.1.0'), 'widget/CHANGELOG.md': released('1.1.0') }],
  ["the new line's", { 'CHANGELOG-1.2.md': released('1.2.0'), 'CHANGELOG-1.1.md': released('1.1.0') }],
])('%s is found', async (_, files) => {
  expect(await find(files)).toBe(Object.keys(files)[0])
})

test("a package's tags or folder lead to its own changelog", async () => {
  const files = { 'CHANGELOG.md': released('1.1.0'), 'packages/@acme-ui/CHANGELOG.md': released('1.1.0') }
  expect(await find(files, { family: '@acme/ui@' })).toBe('packages/@acme-ui/CHANGELOG.md')
  expect(await find({ ...files, 'api/CHANGELOG.md': NEW }, { folders: ['api'] })).toBe('api/CHANGELOG.md')
})

test.each(SOURCES)("from %s, neither a manual's page nor a copied changelog gives lines", async (source) => {
  const pending = '## Unreleased\n\n- Rows can be frozen.\n\n## 1.0.0\n\n- Tabs\n'
  const { notes } = await project([
    { ...START, files: { 'CHANGELOG.md': released('1.0.0') } },
    { m: 'Add a diff view (#2)', files: { 'src/a.c': '1', 'docs/changes.md': MANUAL } },
    { m: 'Rework the viewport (#3)', files: { 'src/a.c': '2', 'CHANGELOG.md': pending } },
    { m: 'Move the crate (#4)', files: { 'crates/widget/a.c': '2', 'crates/widget/CHANGELOG.md': pending } },
  ])
  const { text } = await notes({ source })
  expect(text.match(/diff view|green|frozen/g)).toEqual(['diff view', 'frozen'])
})

test('a folder named like the changelog does not hide it', async () => {
  const { notes, checkOut, read } = await project([
    { ...START, files: { 'CHANGES/README.md': 'Fragments go here.\n', 'CHANGES.md': released('1.0.0') } },
    'Add splits (#2)',
  ])
  checkOut()
  await notes({ publish: 'file', version: 'v1.1.0' })
  expect(read('CHANGES.md')).toContain('splits')
})
