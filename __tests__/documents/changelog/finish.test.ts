// How v1.1.0 is written into changelogs that people keep.
import { withPastSections } from '../../../src/documents/changelog/fill.js'
import { updateChangelog } from '../../../src/documents/changelog/update.js'
import { toBlocks } from '../../../src/documents/merge/blocks.js'
import { HTML_COMMENT, RST_COMMENT } from '../../../src/documents/merge/marker.js'
import { parseVersion } from '../../../src/history/version.js'

const [version, from] = ['v1.1.0', 'v1.0.0'].map(parseVersion)
const OLD = '## 1.0.0\n\n- Tabs\n\n## 0.9.0\n\n- Splits\n'
const NOTES = '## 1.1.0\n\n- Add maps'

function released(before, notes = NOTES, atStart = OLD, dialect = 'markdown') {
  const options = { meta: { from: 'v1.0.0', version: 'v1.1.0' }, family: '', version, from, releases: [from] }
  const syntax = dialect === 'rst' ? RST_COMMENT : HTML_COMMENT
  const state = { isTagged: false, isTracked: true, refs: new Set(), atStart, syntax }
  return updateChangelog(before, toBlocks(notes, dialect), { ...options, ...state }).text
}

test.each([
  '## Master (Unreleased)',
  '## [Unreleased] - ReleaseDate',
  '## 1.0.1 - TBD',
  '## 1.1.0 (development version)',
  '## 1.1.0\n\nUnreleased',
  '## 1.1.0\n\n_Release date: TBD_',
  '## Unreleased\n\n- Nothing changed yet.',
])('nothing of %j is left in the release', (heading) => {
  expect(released(`${heading}\n\n- Rows\n\n${OLD}`)).toBe(`## 1.1.0\n\n- Rows\n- Add maps\n\n${OLD}`)
})

test("people's lines keep their order and spacing", () => {
  const lines = '* Rows  \n  \n\n*   Cells\n\n'
  expect(released(`## Unreleased\n${lines}${OLD}`, '## 1.1.0')).toBe(`## 1.1.0\n${lines}${OLD}`)
})

test('a code name stays', () => {
  expect(released(`## Unreleased - Brisk Otter\n\n- Rows\n\n${OLD}`)).toContain('## 1.1.0 - Brisk Otter\n')
})

test('the date takes the place of "Unreleased", and a section with lines is not called empty', () => {
  const notes = '## 1.1.0\n\nReleased 2026-03-01\n\nNo user-facing changes.'
  expect(released(`## 1.1.0\n\nUnreleased\n\n- Rows\n\n${OLD}`, notes, `## 1.0.0\n\nUnreleased\n`)).toBe(
    `## 1.1.0\n\nReleased 2026-03-01\n\n- Rows\n\n${OLD}`,
  )
})

test.each([
  ['## main', '## main', '## main'],
  ['## Unreleased\n\nAdd yours below.', '## Unreleased\n\nAdd yours below.', '## Unreleased\n\nAdd yours below.'],
  ['## Unreleased\n\n- Nothing yet!', '## Unreleased', '## Unreleased\n\n- Nothing yet!'],
  ['## 1.0.1 - TBD', '## 1.0.1 - TBD', '## 1.1.1 - TBD'],
])('where the last tag had %j, this one gets its like', (atTag, pending, fresh) => {
  expect(released(`${pending}\n\n- Rows\n\n${OLD}`, NOTES, `${atTag}\n\n${OLD}`)).toBe(
    `${fresh}\n\n## 1.1.0\n\n- Rows\n- Add maps\n\n${OLD}`,
  )
})

test('comments and definitions under the pending section go with it', () => {
  const rest = `- Rows ([#4])\n<!-- Ask first. -->\n\n[#4]: https://example.org/4\n\n${OLD}`
  expect(released(`## Unreleased\n\n${rest}`, '## 1.1.0', `## Unreleased\n\n${OLD}`)).toBe(
    `## Unreleased\n\n## 1.1.0\n\n${rest}`,
  )
})

test("a notice above a tool's insertion comment stays there", () => {
  const head = '## Unreleased\n\nSee the fragments.\n\n<!-- scriv-insert-here -->\n\n'
  expect(released(head + OLD)).toBe(`${head}${NOTES}\n\n${OLD}`)
})

test('a first section goes below the insertion comment', () => {
  const head = '# Changes\n\n<!-- towncrier release notes start -->\n'
  expect(released(head)).toBe(`${head}\n${NOTES}\n`)
})

test('a template at the foot is left alone', () => {
  const before = `${OLD}\n## Unreleased\n\n- Describe your change\n`
  expect(released(before)).toBe(`${NOTES}\n\n${before}`)
})

test.each(['\n\n\n', '\n\n---\n\n'])('releases stay %j apart', (between) => {
  const before = OLD.replace('\n\n## 0.9', `${between}## 0.9`)
  expect(released(before)).toBe(NOTES + between + before)
})

test('an anchor is continued', () => {
  const before = `<a name="v1-0-0"></a>\n${OLD}`
  expect(released(before)).toBe(`<a name="v1-1-0"></a>\n${NOTES}\n\n${before}`)
})

test('entries join groups that are list items', () => {
  const notes = '## 1.1.0\n\n* Features\n  * Add maps\n\n* Bug fixes\n  * Fix rows'
  expect(released(`## Unreleased\n\n* Features\n  * Rows\n\n* Thanks to all\n\n${OLD}`, notes)).toContain(
    '* Features\n  * Rows\n  * Add maps\n\n* Thanks to all\n\n* Bug fixes\n  * Fix rows\n',
  )
})

describe('a link definition', () => {
  const past = (section) => [section('1.0.0', 2), section('0.9.0', 1)].join('\n')

  test.each([
    ['v1.0.0...HEAD', 'v1.1.0...HEAD'],
    ['main...develop', 'main...develop'],
  ])('of Unreleased that compares %s then compares %s', (before, after) => {
    const link = (range) => `[Unreleased]: https://example.org/compare/${range}\n`
    const notes = '## [1.1.0]\n\n- Maps\n\n[1.1.0]: https://example.org/1.1.0'
    expect(released(`${OLD}\n${link(before)}`, notes)).toContain(link(after))
  })

  test('goes under its heading', () => {
    const section = (name) => `## [${name}]\n[${name}]: https://example.org/${name}\n\n- Maps\n`
    expect(released(past(section), '## [1.1.0]\n\n- Maps\n\n[1.1.0]: https://example.org/1.1.0')).toBe(
      `${section('1.1.0')}\n${past(section)}`,
    )
  })

  test('goes into the section that uses it', () => {
    const section = (name, number) => `## ${name}\n\n- Maps ([#${number}])\n\n[#${number}]: https://example.org\n`
    expect(released(past(section), section('1.1.0', 3))).toBe(`${section('1.1.0', 3)}\n${past(section)}`)
    const backfilled = { version, notes: toBlocks(section('1.1.0', 3)), meta: { version: 'v1.1.0' }, isOpen: false }
    expect(withPastSections(past(section), [backfilled], HTML_COMMENT)).toBe(`${section('1.1.0', 3)}\n${past(section)}`)
  })

  test('goes to the foot of a reStructuredText file', () => {
    const section = (name) => `\`${name}\`_\n--------\n\n- Maps\n`
    const target = (name) => `.. _${name}: https://example.org/${name}\n`
    const notes = `${section('1.1.0')}\n${target('1.1.0')}`
    expect(released(`${past(section)}\n${target('1.0.0')}`, notes, '', 'rst')).toBe(
      `${section('1.1.0')}\n${past(section)}\n${target('1.1.0')}${target('1.0.0')}`,
    )
  })
})

test.each([
  ['in its heading', (version, day) => `## ${version} - 2026-03-0${day}`],
  ['on a line of its own', (version, day) => `## ${version}\n\nReleased 2026-03-0${day}`],
])('a section without a date gets one %s, as the others have', (_, title) => {
  const old = `${title('1.0.0', 1)}\n\n- Tabs\n`
  const after = `${title('1.1.0', 2)}\n\n- Rows\n\n${old}`
  expect(released(`## 1.1.0\n\n- Rows\n\n${old}`, title('1.1.0', 2))).toBe(after)
  expect(released(after, title('1.1.0', 3))).toBe(after)
  expect(released(`## 1.1.0\n\n- Rows\n\n${OLD}`, title('1.1.0', 2))).toBe(`## 1.1.0\n\n- Rows\n\n${OLD}`)
})
