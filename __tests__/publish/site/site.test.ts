import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from '@mdx-js/mdx'
import { parse } from 'yaml'
import { addToNavigation } from '../../../src/publish/site/navigation.js'
import { project, START, visible } from '../../support/project.js'

const INDEX =
  '---\ntitle: Notes\n---\n\n<Update label="04.01.2026">\nNewer\n</Update>\n\n<Update label="12.30.2025">\nOlder\n</Update>\n'
const NAVIGATION = `{
  // Kept.
  "navigation": {
    "tabs": [
      {
        "tab": "Release Notes",
        "pages": [
          "docs/release-notes",
          { "group": "04.2026", "pages": [] },
          { "group": "12.2025", "pages": [] }
        ]
      }
    ]
  }
}
`
const inputs = { profile: 'phoenix', publish: 'file' }

async function site(history, config) {
  const made = await project(history, config)
  made.write('docs/release-notes.mdx', INDEX)
  made.write('docs.json', NAVIGATION)
  const pages = () =>
    readdirSync(join(made.workspace, 'docs'), { recursive: true })
      .filter((path) => path.endsWith('.mdx'))
      .sort()
  return { ...made, pages }
}

test('four files stay in step and compile, whatever the titles hold', async () => {
  const body =
    'import {x} from <y> and more words here, see #77.\n\nRun `pip install widget` first.\n\n```js\nf({ a: <b> })\n```'
  const { notes, read, pages } = await site([
    START,
    { m: 'feat: "quoted" <Tags> & {braces} (#2)', pr: { body } },
    { m: "feat!: drop it's `<a>` } { (#3)", pr: { body: 'BREAKING CHANGE: use <b>\n\nexport {x}\n\n```\nunclosed {' } },
    { m: 'fix: a < b (#4)', tag: 'v2.0.0' },
  ])
  await notes({ ...inputs, to: 'v2.0.0' })
  const [, page, year] = pages()
  const href = `docs/${page.replace('.mdx', '')}`
  expect([page, year]).toEqual([
    expect.stringMatching(/^release-notes\/03-2026\/03-23-2026-[a-z-]+\.mdx$/),
    'release-notes/2026.mdx',
  ])
  for (const path of pages()) await compile(read(`docs/${path}`).replace(/^---\n.*?\n---\n/s, ''))
  expect(parse(read(`docs/${page}`).split('---\n')[1]).title).toBe('03.23.2026: "quoted" <Tags> & {braces}')
  expect(visible(read(`docs/${page}`))).toMatch(/^# Breaking Change: Drop/m)
  expect(visible(read(`docs/${page}`))).not.toMatch(/#\d|pip install/)
  expect(read('docs/release-notes.mdx')).toMatch(new RegExp(`04.01.2026.*03.23.2026.*\\(/${href}\\).*12.30.2025`, 's'))
  expect(read(`docs/${year}`)).toContain(`<Card href="/${href}"`)
  expect(read('docs.json')).toMatch(new RegExp(`// Kept.*"04.2026".*"03.2026".*"${href}".*"12.2025"`, 's'))
  expect((await notes({ ...inputs, to: 'v2.0.0' })).infos).toEqual([])
})

test('two releases of one date share a page and an update', async () => {
  const { notes, read, pages } = await site([
    START,
    { m: 'feat: add tables (#2)', tag: 'v1.1.0' },
    { m: 'feat: add charts (#3)', tag: 'v1.2.0' },
  ])
  for (const to of ['v1.1.0', 'v1.2.0']) await notes({ ...inputs, to })
  expect(pages()).toHaveLength(3)
  expect(read(`docs/${pages()[1]}`)).toMatch(/1\.1\.0\+.*tables.*^# Charts.*1\.2\.0\+/ms)
  expect(read('docs/release-notes.mdx').match(/<Update label="03/g)).toHaveLength(1)
})

test('catching up writes the releases that have no entry, one for each date', async () => {
  const release = (title, tag, date) => ({ m: title, tag, date })
  const { notes, pages, read } = await site(
    [
      release('feat: add old', 'v1.0.0', '2025-12-30'),
      release('feat: add tables', 'v1.1.0', '2026-01-10T08:00Z'),
      release('feat: add charts', 'v1.2.0', '2026-01-10T18:00Z'),
      release('ci: nothing for users', 'v1.2.1', '2026-01-20'),
      release('feat: add maps', 'v1.3.0', '2026-02-02'),
    ],
    { site: { catchUp: 10 } },
  )
  await notes(inputs)
  expect(pages().slice(1, -1)).toEqual([
    'release-notes/01-2026/01-10-2026-tables-and-charts.mdx',
    'release-notes/02-2026/02-02-2026-maps.mdx',
  ])
  expect(read('docs/release-notes.mdx').match(/\d\d\.\d\d\.\d{4}(?=")/g)).toEqual([
    '04.01.2026',
    '02.02.2026',
    '01.10.2026',
    '12.30.2025',
  ])
  expect((await notes(inputs)).infos).toEqual([])
})

test('a release with nothing for users writes nothing', async () => {
  const { notes, pages, github } = await site(
    [START, 'ci: a (#2)', { m: 'feat: b (#3)', pr: { labels: ['beta'] }, tag: 'v1.1.0' }],
    { exclude: { labels: ['beta'] } },
  )
  await notes({ ...inputs, publish: 'file, release', to: 'v1.1.0' })
  expect([pages(), github.writes]).toEqual([['release-notes.mdx'], []])
})

test.each([
  ['malformed navigation', ({ write }) => write('docs.json', '{\n"a": }'), 'docs.json, line 2'],
  ['a missing tab', ({ write }) => write('docs.json', '{}'), 'docs.json has no tab "Release Notes"'],
  [
    'a missing index',
    ({ configure }) => configure({ site: { root: 'site' } }),
    'site/release-notes.mdx does not exist',
  ],
  [
    'a dead link',
    ({ configure }) => configure({ docLinks: [{ folder: 'guide', url: '/nowhere/{page}' }] }),
    '/nowhere/a, which is not a page',
  ],
])('%s is named, and no file changes', async (_, spoil, message) => {
  const made = await site([START, { m: 'feat: add a (#2)', files: ['src/a.c', 'guide/a.md'] }])
  spoil(made)
  await expect(made.notes(inputs)).rejects.toThrow(message)
  expect([made.pages(), made.read('docs/release-notes.mdx')]).toEqual([['release-notes.mdx'], INDEX])
})

test('a release gets highlights on top, and its earlier body folded, once', async () => {
  const { notes, repo, github } = await project([START, { m: 'feat: add tables (#2)', tag: 'v1.1.0' }])
  repo.releases = [{ id: 1, tag_name: 'v1.1.0', body: '### Features\n\n* add tables (#2)' }]
  for (let round = 0; round < 2; round++) await notes({ profile: 'phoenix', publish: 'release', to: 'v1.1.0' })
  expect(visible(repo.releases[0].body)).toBe(
    '## Highlights\n\nThis release adds tables.\n\n<details>\n<summary>Earlier notes</summary>\n\n### Features\n\n* add tables (#2)\n\n</details>',
  )
  expect(github.writes).toEqual([])
})

test('a run on another day updates the entry that the version has', async () => {
  const { notes, pages, read } = await site([START, 'feat: add tables (#2)', 'feat: add charts (#3)'])
  await notes({ ...inputs, version: 'v1.1.0', to: 'main~1' })
  await notes({ ...inputs, version: 'v1.1.0', date: '2026-03-24' })
  expect([pages().length, read(`docs/${pages()[1]}`)]).toEqual([3, expect.stringContaining('charts')])
})

const TABLES = [START, { m: 'feat: add tables (#2)', tag: 'v1.1.0' }]
const PAGE = 'docs/release-notes/03-2026/03-23-2026-tables'
const group = (name, ...pages) => ({ group: name, pages })

test.each([
  [[group(' ', 'index', group('03.2026'))], [group(' ', 'index', group('03.2026', PAGE))]],
  [[group(' ', 'index', group('02.2026'))], [group(' ', 'index', group('03.2026', PAGE), group('02.2026'))]],
  [[group('2026', group('04.2026'))], [group('2026', group('04.2026'), group('03.2026', PAGE))]],
  [[group('2025', group('12.2025'))], [group('2026', group('03.2026', PAGE)), group('2025', group('12.2025'))]],
])('a month goes where nested navigation keeps its months: %j', (groups, expected) => {
  const text = addToNavigation(JSON.stringify({ tab: 'Notes', groups }), 'docs.json', 'Notes', '03.2026', PAGE)
  expect(JSON.parse(text).groups).toEqual(expected)
})

test('an update has a dated heading and its version', async () => {
  const { notes, read } = await site(TABLES)
  await notes({ ...inputs, to: 'v1.1.0' })
  expect(visible(read('docs/release-notes.mdx'))).toContain(
    `## [03.23.2026: Tables](/${PAGE})\n\n**Available in widget 1.1.0+**`,
  )
})

test("a site's own update component and card are followed", async () => {
  const { notes, read, write } = await site(TABLES)
  write('docs/release-notes.mdx', '<OurUpdate label="01.05.2026" href="/a" title="A">\nOlder\n</OurUpdate>\n')
  write('docs/release-notes/2026.mdx', '<Card href="/a/01-05-2026-a" arrow="true" title="01.05.2026" icon="star"/>\n')
  for (let round = 0; round < 2; round++) await notes({ ...inputs, to: 'v1.1.0' })
  expect(visible(read('docs/release-notes.mdx'))).toContain(
    `<OurUpdate label="03.23.2026" href="/${PAGE}" title="Tables">\n\n**Available in`,
  )
  expect(read('docs/release-notes/2026.mdx')).toContain('arrow="true" title="03.23.2026" icon="star"')
})

test("catching up is not misled by another package's versions or another release of the day", async () => {
  const release = (name, tag) => ({ m: `feat: add ${name}`, tag, date: '2026-01-10' })
  const { notes, read, write } = await site(
    ['old', 'tables', 'charts', 'maps'].map((name, minor) => release(name, `v1.${minor}.0`)),
    { site: { catchUp: 10 } },
  )
  write(
    'docs/release-notes.mdx',
    '<Update label="01.10.2026">\n**Available in widget 1.0.0+ through 1.1.0+, widget-client 1.2.0+**\n</Update>\n',
  )
  await notes(inputs)
  const index = read('docs/release-notes.mdx')
  expect(index).toContain('**Available in widget 1.2.0–1.3.0**')
  expect(index).not.toMatch(/tables/i)
  expect((await notes(inputs)).infos).toEqual([])
})
