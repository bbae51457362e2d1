import { entriesIn } from '../../../src/documents/changelog/entries.js'
import { parseChangelog } from '../../../src/documents/changelog/parse.js'
import { isChangelogPath, rankChangelogs } from '../../../src/documents/changelog/places.js'

const releases = (text, dialect = 'markdown') =>
  parseChangelog(text, dialect).sections.map(
    ({ version, isPending }) => `${version?.bare ?? ''}${isPending ? '?' : ''}`,
  )

function entries(body, dialect = 'markdown') {
  const changelog = parseChangelog(`${dialect === 'rst' ? '1.0.0\n=====' : '## 1.0.0'}\n\n${body}\n`, dialect)
  return entriesIn(changelog.sections[0].body, changelog)
}

describe('releases', () => {
  test.each([
    [
      'versions that were never released, and a maintenance line that waits',
      '## 2.0.1\n\n## 2.0.0 (not released)\n\n## 1.9.1 (unreleased)\n\n## 1.8.0 (June 1, 2024) - Not released\n\n## 1.0.0',
      ['2.0.1', '2.0.0', '1.9.1?', '1.8.0', '1.0.0'],
    ],
    [
      'Keep a Changelog',
      '# Changelog\n\n## [Unreleased]\n\n## [1.1.0] - 2026-01-02\n\n## [1.0.0]',
      ['?', '1.1.0', '1.0.0'],
    ],
    ['underlined headings', 'History\n=======\n\n2.0 (2026-01-02)\n---\n\n- a\n\n1.0\n---\n', ['2.0', '1.0']],
    ['a slash before the date', '## main / unreleased\n\n## 0.3.0 / 2026-01-02', ['?', '0.3.0']],
    ['a version that is not out yet', '## 2.0.0 (unreleased)\n\n## 1.0.0 (2026-01-02)', ['2.0.0?', '1.0.0']],
    ['a date to fill in', '## 2.0.0 - YYYY-MM-DD\n\n## 1.0.0 - 2026-01-02', ['2.0.0?', '1.0.0']],
    ['patches of lower rank', '## 1.1.0\n\n### Fixed\n\n### 1.0.1\n\n## 1.0.0', ['1.1.0', '1.0.1', '1.0.0']],
    ['a version in the title', '# Changelog for 3.1\n\n## 3.1.1\n\n## 3.1.0', ['3.1.1', '3.1.0']],
    ['a guide between releases', '## 2.0.0\n\n## Upgrading from 1.0\n\n## 1.0.0', ['2.0.0', '1.0.0']],
    ['front matter', '---\ntitle: 9.9.9\n# 8.0.0\n---\n\n## 1.0.0', ['1.0.0']],
    ['a heading in code', '## 2.0.0\n\n```\n## 1.5.0\n```\n\n## 1.0.0', ['2.0.0', '1.0.0']],
    ['a template in a comment', '<!--\n## 0.0.0\n-->\n\n## 1.0.0', ['1.0.0']],
    ['CRLF', '# Changelog\r\n\r\n## Next\r\n\r\n## v1.0.0\r\n', ['?', '1.0.0']],
  ])('with %s', (_, text, expected) => expect(releases(text)).toEqual(expected))

  test.each([
    'Unreleased',
    '[Unreleased]',
    'Upcoming',
    'vNext',
    'master',
    'HEAD',
    'In development',
    'Not yet released',
  ])('"%s" is pending', (name) => expect(releases(`## ${name}\n\n## 1.0.0`)).toEqual(['?', '1.0.0']))

  test('in reStructuredText, whose ranks follow first use', () => {
    const text =
      '=========\nChangelog\n=========\n\nUnreleased\n~~~~~~~~~~\n\nFixed\n^^^^^\n\n- a\n\n`v1.0.0 <https://example.com/0.9.0>`__\n~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~\n'
    expect(releases(text, 'rst')).toEqual(['?', '1.0.0'])
  })
})

describe('entries', () => {
  test.each([
    ['### Fixed\n\n- Stop a crash', ['fixed']],
    ['### 🐛 Bug Fixes\n\n- Stop a crash', ['fixed']],
    ['Bug fixes:\n\n- Stop a crash', ['fixed']],
    ['**Bug fixes**\n\n* Stop a crash', ['fixed']],
    ['BUG FIXES:\n* Stop a crash', ['fixed']],
    ['* [BUGFIX] Stop a crash', ['fixed']],
    ['- Bugfix: Stop a crash', ['fixed']],
    ['- **Fixed:** Stop a crash', ['fixed']],
    ['### Fixed\n\n#### Parser\n\n- Stop a crash', ['fixed']],
    ['### Improvements\n\n- Stop a crash', ['changed', 'added']],
    ['### Test runner\n\n- Stop a crash', []],
    ['- Stop a crash', []],
  ])('%j gives the kind', (body, kinds) => expect(entries(body)).toMatchObject([{ words: 'Stop a crash', kinds }]))

  test.each([
    ['(#12)', 'markdown'],
    ['#12', 'markdown'],
    ['([#12](https://github.com/acme/widget/pull/12))', 'markdown'],
    ['[#12]', 'markdown'],
    ['([#12][], [@ada][])', 'markdown'],
    ['(GH-12)', 'markdown'],
    ['by @ada in https://github.com/acme/widget/pull/12', 'markdown'],
    ['(#12, Ada Lovelace)', 'markdown'],
    ['({pr}`12`)', 'markdown'],
    ['(:pr:`12`)', 'rst'],
    ['`#12 <https://github.com/acme/widget/pull/12>`__', 'rst'],
  ])('%s is a citation', (citation, dialect) => {
    expect(entries(`- Stop a crash ${citation}`, dialect)).toMatchObject([
      { words: 'Stop a crash', citations: [{ number: 12 }] },
    ])
  })

  test('a number in code cites nothing', () => {
    expect(entries('- Accept `#12` as a colour')).toMatchObject([{ words: 'Accept `#12` as a colour', citations: [] }])
  })

  test('a wrapped entry is one line, and what is nested in it is its details', () => {
    expect(entries('- Read the config\n  from two places (#3)\n  - the home folder\n  - the project')).toMatchObject([
      { words: 'Read the config from two places', details: '- the home folder\n- the project' },
    ])
  })

  test('an item that only names a component gives its name to what is nested in it', () => {
    expect(entries('- `parser`:\n  - Accept tabs (#3)\n  - Reject nulls (#4)')).toMatchObject([
      { scope: 'parser', words: 'Accept tabs' },
      { scope: 'parser', words: 'Reject nulls' },
    ])
  })

  test.each([
    ['### Breaking changes\n\n- Drop the cache', true],
    ['### Backwards incompatible\n\n- Drop the cache', true],
    ['- **Breaking:** Drop the cache', true],
    ['- [BREAKING] Drop the cache', true],
    ['### Non-breaking changes\n\n- Drop the cache', false],
  ])('%j breaking: %s', (body, breaking) =>
    expect(entries(body)).toMatchObject([{ words: 'Drop the cache', breaking }]),
  )

  test.each([
    '- None',
    '* Your contribution here.',
    '### Contributors\n\n- Ada Lovelace',
    '### Known issues\n\n- It is slow',
  ])('%j is no entry', (body) => expect(entries(body)).toEqual([]))

  test('reStructuredText becomes Markdown', () => {
    expect(
      entries('- Let :class:`~widget.Box` take ``None``, see `the guide <https://example.com/g>`_.', 'rst'),
    ).toMatchObject([{ words: 'Let `Box` take `None`, see [the guide](https://example.com/g)' }])
  })
})

describe('places', () => {
  test.each(['CHANGELOG.md', 'Changelog.md', 'CHANGES.rst', 'HISTORY', 'docs/release-notes.md', 'NEWS.txt'])(
    '%s is a changelog',
    (path) => expect(isChangelogPath(path)).toBe(true),
  )

  test.each(['bin/history', 'src/changes.ts', 'vendor/lib/CHANGELOG.md', 'tests/fixtures/CHANGELOG.md'])(
    '%s is not ours',
    (path) => expect(isChangelogPath(path)).toBe(false),
  )

  test("a package's own comes before the root's, and another package's is none", () => {
    const all = ['CHANGELOG.md', 'packages/a/CHANGELOG.md', 'packages/b/CHANGELOG.md']
    expect(rankChangelogs(all, ['packages/a/src'])).toEqual(['packages/a/CHANGELOG.md', 'CHANGELOG.md'])
  })
})
