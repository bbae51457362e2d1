import { parseChangelog } from '../../src/documents/changelog/parse.js'
import { leadOf } from '../../src/evidence/finished/lead.js'
import { sectionText } from '../../src/evidence/finished/section-text.js'
import { heldBackLines } from '../../src/render/held-back.js'
import { project, SOURCES, START, visible } from '../support/project.js'

const BLOB = 'https://github.com/acme/widget/blob/v1.1.0'

function textOf(text: string, dialect = 'markdown') {
  const changelog = parseChangelog(text, dialect)
  return sectionText(changelog.sections[0], changelog, { root: BLOB, path: 'docs/changelog.md' })?.trimEnd()
}

describe('a section as Markdown', () => {
  test.each([
    ['[the guide](guide.md#rows)', `[the guide](${BLOB}/docs/guide.md#rows)`],
    ['[`Grid`](../src/grid.ts "source")', `[\`Grid\`](${BLOB}/src/grid.ts "source")`],
    [
      '[licence](/LICENSE) and [before](#100)',
      `[licence](${BLOB}/LICENSE) and [before](${BLOB}/docs/changelog.md#100)`,
    ],
    ['[![shot](a.png)][Site]', `[![shot](${BLOB.replace('blob', 'raw')}/docs/a.png)](https://example.org)`],
    ['<img src="a.png">', `<img src="${BLOB.replace('blob', 'raw')}/docs/a.png">`],
    ['- [site]: rows by [@bo][]', '- [site](https://example.org): rows by [@bo](https://github.com/bo)'],
    ['- [x] `[site]` stays, as does [this]', '- [x] `[site]` stays, as does [this]'],
    ['Rows <!-- ask Bo -->freeze `<!-- -->`.', 'Rows freeze `<!-- -->`.'],
    ['- Rows can\n  freeze.\n  - Columns\n    too.', '- Rows can freeze.\n  - Columns too.'],
    ['```html\n<!-- [site] -->\n<b>\n```', '```html\n<!-- [site] -->\n<b>\n```'],
    ['### Added\n\n- Rows\n\n### Removed\n\n- None\n\n# The 1.x line of old', '### Added\n\n- Rows'],
  ])('%j', (body, expected) => {
    const footer = '[site]: https://example.org\n [@bo]: https://github.com/bo\n'
    expect(textOf(`## 1.1.0\n\n${body}\n\n## 1.0.0\n\n- Tabs\n\n${footer}`)).toBe(`## 1.1.0\n\n${expected}`)
  })

  test('from reStructuredText', () => {
    const text = [
      'News\n====\n\n1.1.0\n-----\n\n.. a comment',
      '.. warning::\n\n   Back up ``rows.db``\n   first.',
      'Fixes\n~~~~~\n\n- Rows freeze, as `the\n  guide`_ says (:issue:`7`, :user:`bo`).',
      '.. _the guide: https://example.org\n',
    ].join('\n\n')
    expect(textOf(text, 'rst')).toBe(
      '## 1.1.0\n\n**Warning:** Back up `rows.db` first.\n\n### Fixes\n\n- Rows freeze, as [the guide](https://example.org) says (#7, @bo).',
    )
  })

  test.each([
    '',
    '### Added\n\n### Fixed',
    '- Nothing changed yet.',
    'TBD',
    'Released 2026-03-01',
    '<!-- Write here -->',
  ])('with %j it is not finished', (body) =>
    expect(textOf(`## 1.1.0\n\n${body}\n\n## 1.0.0\n\n- Tabs\n`)).toBeUndefined(),
  )
})

test('its lead is its first words, its callouts and what it says of upgrading', () => {
  const text = [
    '## 1.1.0\n\nReleased 2026-03-01\n\nA small one.\n\n> [!WARNING]\n> Back up first.',
    'These are new in it, at long last:\n\n- Rows\n\n### Upgrading\n\n1. Stop it.\n2. Start it.\n\n### Fixed\n\nSome prose.',
  ].join('\n\n')
  expect(leadOf(text)).toEqual({
    opening: 'A small one.',
    warnings: '> [!WARNING]\n> Back up first.\n\n1. Stop it.\n2. Start it.',
  })
})

const OLD = '## 1.0.0\n\n- Tabs.\n'
const SECTION =
  '## 1.1.0\n\nFor people with [wide tables](https://example.org).\n\n**Warning:** back up first.\n\n### Added\n\n- Tables can be exported as CSV.\n- Rows freeze (#3).'
const WORK = [{ ...START, files: { 'CHANGELOG.md': OLD } }, 'feat: export tables as CSV (#2)', 'feat: pin rows (#3)']
const RELEASE = { m: 'Release 1.1.0 (#9)', tag: 'v1.1.0', files: { 'CHANGELOG.md': `${SECTION}\n\n${OLD}` } }
const TAG = { to: 'refs/tags/v1.1.0' }

test.each(SOURCES)('from %s it is the notes, and what it lacks is offered', async (source) => {
  const { notes } = await project([...WORK, 'fix: keep the header (#4)', 'feat!: drop XML (#5)', RELEASE])
  const { text, report, warnings, result } = await notes({ source }, TAG)
  expect(text).toBe(`${SECTION}\n`)
  expect(report.changes.map(({ reason }) => reason)).toEqual([null, null, 'held-back', 'held-back', 'housekeeping'])
  expect(report.bump).toBe('major')
  expect(heldBackLines(result)).toMatch(/Drop XML.*Keep the header/s)
  expect(warnings).toEqual([expect.stringContaining('#5 is breaking, and has no line in CHANGELOG.md')])
})

test.each([
  [{ ownWords: false }, {}],
  [{ unwritten: 'add' }, {}],
  [{ paths: ['src/**'] }, {}],
  [{}, { from: 'v1.1.0~2' }],
])('with %j and %j the notes are generated', async (config, inputs) => {
  const { notes } = await project([...WORK, 'fix: keep the header (#4)', RELEASE], config)
  expect((await notes(inputs, TAG)).text).toContain('Keep the header')
})

test("a package does not get another's section of the same version", async () => {
  const { notes } = await project([...WORK, RELEASE, { m: 'fix: quote paths (#4)', tag: 'helper-v1.1.0' }])
  expect((await notes({}, { to: 'refs/tags/helper-v1.1.0' })).text).not.toContain('wide tables')
})

test.each(['keep-a-changelog', 'lobehub', 'nasa-pds', 'spice'])(
  'its lead is in the notes of %s, once',
  async (profile) => {
    const { notes } = await project([...WORK, 'fix: keep the header (#4)', RELEASE])
    const { text } = await notes({ profile }, TAG)
    expect(text.match(/\[wide tables\]\(http|back up first|No action needed/g)).toEqual([
      '[wide tables](http',
      'back up first',
    ])
    expect(text).toMatch(/keeps? the header/i)
  },
)

test('a rolling draft becomes the section, and keeps what people wrote before and after', async () => {
  const { notes, repo } = await project([...WORK, 'fix: keep the header (#4)'])
  const edit = (from: string | RegExp, to: string) => {
    const [draft] = repo.releases
    draft.body = draft.body.replace(from, to)
  }
  await notes({ publish: 'release' })
  edit('### Added', 'Thanks to all who tested.\n\n### Added')
  edit('Pin rows', 'Pin any row')
  repo.replay([...WORK, 'fix: keep the header (#4)', RELEASE])
  await notes({ publish: 'release' }, TAG)
  edit('exported as CSV', 'saved as CSV')
  const edited = repo.releases[0].body
  expect((await notes({ publish: 'release' }, TAG)).warnings).toEqual([])
  expect(repo.releases.map(({ body }) => body)).toEqual([edited])
  expect(visible(edited).split('\n').filter(Boolean)).toEqual([
    '## 1.1.0',
    'For people with [wide tables](https://example.org).',
    '**Warning:** back up first.',
    'Thanks to all who tested.',
    '### Added',
    '- Tables can be saved as CSV.',
    '- Pin any row (#3)',
  ])
})

test("GitHub's categories name no style, so the section is still the notes", async () => {
  const { notes, write } = await project([...WORK, RELEASE])
  write('.github/release.yml', 'changelog: { categories: [{ title: Mended, labels: [bug] }] }')
  expect((await notes({}, TAG)).text).toBe(`${SECTION}\n`)
})

test('no line is offered for the steps that led to a first release', async () => {
  const { notes } = await project(['feat!: start over (#1)', 'fix: keep the header (#2)', RELEASE])
  const { text, result, warnings } = await notes({}, TAG)
  expect([text, heldBackLines(result), warnings]).toEqual([`${SECTION}\n`, '', []])
})
