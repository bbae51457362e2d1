import { project, START } from '../../support/project.js'

/** One history for a whole table; each row is a title, its facts, and what is expected of the change. */
async function classified(rows, config) {
  const steps = rows.map(([title, { files, by, ...pr }], index) => ({ m: `${title} (#${index + 2})`, files, by, pr }))
  const { change } = await (await project([START, ...steps], { entries: { fold: false }, ...config })).notes()
  return (pick) => rows.map(([title], index) => [title, pick(change(index + 2))])
}
const expected = (rows) => rows.map(([title, , value]) => [title, value])

test('the most deliberate evidence decides the kind', async () => {
  const rows = [
    ['feat: by the config', { labels: ['bug', 'ops'] }, 'internal'],
    ['feat: by a label', { labels: ['kind/bug'] }, 'fixed'],
    ['By a decorated label', { labels: ['Type: Bug 🐛'] }, 'fixed'],
    ['By the gravest label', { labels: ['enhancement', 'security'] }, 'security'],
    ['Add a debugger', { labels: ['debug', 'not-a-bug'] }, 'added'],
    ['fix: add a check', { body: '- [x] New feature' }, 'fixed'],
    [':sparkles: dark mode', {}, 'added'],
    ['💄 style: rounder corners', {}, 'changed'],
    ['style: reformat', {}, 'internal'],
    ['ENH: faster sums', {}, 'added'],
    ['[BUG] totals', {}, 'fixed'],
    ['Totals', { body: '## Type\n- [x] Bug fix (non-breaking change)\n- [ ] New feature' }, 'fixed'],
    ['Add totals', { body: '## Checklist\n- [x] Tests\n- [x] Documentation' }, 'added'],
    ['Add a guard', { closes: [{ number: 90, labels: ['bug'] }] }, 'fixed'],
    ['Rework sums', { files: ['src/a.py', 'changelog.d/12.bugfix.rst'] }, 'fixed'],
    ['Fix the guide', { files: ['docs/guide.md'] }, 'docs'],
    ['fix: the nightly job', { files: ['.github/workflows/a.yml'] }, 'internal'],
    ['Add a case', { files: ['tests/a_test.py', 'Makefile'] }, 'internal'],
    ['Add Bo', { files: ['MAINTAINERS.md'] }, 'internal'],
    ['Fix a crash in the test command', { files: ['src/latest.py', 'tests/a.py'] }, 'fixed'],
    ['Drop Python 3.8', { files: ['pyproject.toml', '.github/workflows/a.yml'] }, 'removed'],
    ['chore: fix CVE-2026-12345', { files: ['build.gradle'] }, 'security'],
    ['feat: deprecate the XML export', {}, 'deprecated'],
    ['Remove the XML export', {}, 'removed'],
    ['Remove stale locks when the owner has died', {}, 'fixed'],
    ['solver: support extras', {}, 'added'],
    ['Prefix names with the fixture directory', {}, 'changed'],
    ['Refactor the reader', {}, 'internal'],
    ['Add a lint command', {}, 'added'],
    ['Set protocol version to 2', {}, 'changed'],
    ['feat: with its docs', { labels: ['documentation'], files: ['src/a.c', 'docs/a.md'] }, 'added'],
    ['remove: improve the message', {}, 'changed'],
    ['Feat/dark mode', {}, 'added'],
    ['fix：totals', {}, 'fixed'],
    ['Update bun 1.2.15 → 1.2.17 (patch)', { files: ['package.json'] }, 'dependency'],
    ['Bump version to 1.2.0', {}, 'internal'],
    ['Bump zod from 3.0.0 to 4.0.0', { files: ['package.json'] }, 'dependency'],
    ['chore(deps-dev): bump x from 1.0 to 2.0', { labels: ['dependencies'] }, 'internal'],
    ['Update the timeout to 30', {}, 'changed'],
  ]
  const read = await classified(rows, { kinds: { internal: { labels: ['ops'] } } })
  expect(read((change) => change.kind)).toEqual(expected(rows))
})

test('a word for docs or upkeep hides a change only when it does not name a feature', async () => {
  const rows = [
    ['Document viewer supports PDF', {}, 'changed'],
    ['Documents can be shared by link', {}, 'changed'],
    ['Update the Rust grammar', {}, 'changed'],
    ['Improve spelling suggestions', {}, 'changed'],
    ['Search docs by title', {}, 'changed'],
    ['Make the linter faster', {}, 'changed'],
    ['Fix false alarms in the lint command', {}, 'fixed'],
    ['Improve the refactor tool', {}, 'changed'],
    ['Improve the docs search', { files: ['docs/search.md'] }, 'docs'],
    ['Document that retries can fail', {}, 'docs'],
    ['Add more documentation for retries', {}, 'docs'],
    ['Document `retry` can fail', {}, 'docs'],
    ['Fix grammar', {}, 'docs'],
    ['Fix spelling in the reader', {}, 'docs'],
    ['Fix eslint warnings', {}, 'internal'],
  ]
  expect((await classified(rows))((change) => change.kind)).toEqual(expected(rows))
})

test('only deliberate markers are breaking', async () => {
  const rows = [
    ['A label', { labels: ['Breaking Change 💥'] }, true],
    ['feat(api)!: a bang', {}, true],
    ['[BREAKING] A tag', {}, true],
    ['Breaking Change: a prefix', {}, true],
    ['refactor: a footer', { body: 'Why.\n\nBREAKING-CHANGE: use b' }, true],
    ['A section', { body: '### ⚠️ Breaking changes\n\n`a` is gone.' }, true],
    ['A box', { body: '- [x] Breaking change (existing use stops working)' }, true],
    ['An action', { body: '```release-note\nACTION REQUIRED: rename a.\n```' }, true],
    ['A question', { body: '**Does this introduce a breaking change?**\n\n- [x] Yes\n- [ ] No' }, true],
    ['A callout', { body: '> [!WARNING]\n> BREAKING CHANGE: use b' }, true],
    ['A tight footer', { body: 'Rework the reader\nBREAKING CHANGE: use b' }, true],
    ['No action', { body: '```release-note\nFix paging. No action required.\n```' }, false],
    ['A box that says no', { body: '- [x] Breaking change: No' }, false],
    ['Compatible', { body: '## Breaking Changes\n\nThis change is fully backward compatible.' }, false],
    ['Prose', { body: 'This is no BREAKING CHANGE: it is fine.' }, false],
    ['Wrapped prose', { body: 'We avoid writing\nBREAKING CHANGE: here.' }, false],
    ['A comment', { body: '<!--\nBREAKING CHANGE: describe it\n-->' }, false],
    ['Code', { body: '```\nBREAKING CHANGE: sample\n```' }, false],
    ['A quotation', { body: '> BREAKING CHANGE: upstream' }, false],
    ['Unticked', { body: '## Breaking changes\n- [ ] Yes\n- [x] No' }, false],
    ['Non-breaking box', { body: '- [x] Non-breaking change' }, false],
    ['None', { body: '## Breaking changes\n\n_None._\n\n## Tests\n\nRan them.' }, false],
    ['A denial', { body: '**Breaking changes:** No breaking changes are expected.' }, false],
    ['Empty footer', { body: 'BREAKING CHANGE: N/A' }, false],
    ['Bump a from 1.0 to 2.0', { by: 'dependabot[bot]', body: '## Breaking changes\n\nTheirs.' }, false],
    ['Fix line breaking', { labels: ['non-breaking'] }, false],
  ]
  expect((await classified(rows))((change) => change.breaking)).toEqual(expected(rows))
})

test('migration text is kept whole, and ends at the trailers', async () => {
  const rows = [
    [
      'feat: a',
      { body: 'BREAKING CHANGE: call b.\nTokens stay.\n\n```js\nb()\n```\n\nSigned-off-by: A <a@b.c>' },
      'call b.\nTokens stay.\n\n```js\nb()\n```',
    ],
    [
      'feat!: b',
      { body: '## Migration\r\n\r\n1. Stop.\r\n2. Start.\r\n\r\n## Tests\r\n\r\nRan.' },
      '1. Stop.\n2. Start.',
    ],
  ]
  expect((await classified(rows))((change) => change.migration)).toEqual(expected(rows))
})

test('titles lose their markers and keep a useful scope', async () => {
  const rows = [
    ['✨ feat(cli): add a watch mode.', {}, 'cli|Add a watch mode'],
    ['[Backport 2.x] [CLI] fix colours [skip ci]', {}, 'CLI|Fix colours'],
    ['ABC-123: fix `a: b` pairs', {}, '|Fix `a: b` pairs'],
    ['fix: iOS crashes', {}, '|iOS crashes'],
    ['Reverting a file keeps its mode', {}, '|Reverting a file keeps its mode'],
    ['Fix for: empty input', {}, '|Fix for: empty input'],
    ['fix: part 2', { body: '```release-note\nreuse connections\n```' }, '|Reuse connections'],
  ]
  expect((await classified(rows))((change) => `${change.scope ?? ''}|${change.title}`)).toEqual(expected(rows))
})

test('each exclusion is named in the report', async () => {
  const rows = [
    ['feat: a', { labels: ['Skip Changelog'] }, 'Skip Changelog'],
    ['feat: b', { labels: ['QUIET'] }, 'QUIET'],
    ['feat: c', { by: 'sync[bot]' }, 'excluded-author'],
    ['feat: d (beta)', {}, 'excluded-title'],
    ['feat: e', { files: ['labs/e.c'] }, 'excluded-path'],
    ['feat: f', { files: ['labs/e.c', 'src/f.c'] }, null],
    ['feat: g', { body: '```release-note\nNone.\n```' }, 'release-note-none'],
    ['chore!: h', {}, null],
    ['Release 1.2.0', {}, 'housekeeping'],
  ]
  const exclude = { labels: ['quiet'], authors: ['sync'], titles: ['\\(beta\\)'], paths: ['labs'] }
  expect((await classified(rows, { exclude }))((change) => change.reason)).toEqual(expected(rows))
})

test('bumps fold for each library, from the first version to the last', async () => {
  const bot = (m, by, body = '') => ({ m, by: `${by}[bot]`, files: ['package.json'], pr: { body } })
  const { notes } = await project([
    START,
    bot('Bump a from 1.0.0 to 1.1.0 in / (#2)', 'dependabot'),
    bot('fix(deps): update dependency b to v2.1.0 (#3)', 'renovate', '| [b](https://b.example) | `2.0.0` -> `2.1.0` |'),
    bot(
      'Bump the core group with 2 updates (#4)',
      'dependabot',
      'Updates `a` from 1.1.0 to 1.2.0\nUpdates `c` from 3.0 to 3.1',
    ),
    bot('fix(deps): update dependency b to v2.2.0 (#5)', 'renovate'),
  ])
  expect((await notes()).text).toContain(
    '- Bump `a` from 1.0.0 to 1.2.0 and `c` from 3.0 to 3.1 (#2, #4)\n- Bump `b` from 2.0.0 to v2.2.0 (#3, #5)\n',
  )
})

test('parts of one feature share an entry only on clear evidence, with a review note', async () => {
  const { notes } = await project([
    START,
    'Add exports, part 1 (#2)',
    'Add exports (2/2) (#3)',
    { m: 'Add a sync server (#4)', pr: { closes: [90] } },
    { m: 'Add a sync client (#5)', pr: { closes: [90] } },
    { m: 'Add exports to the CLI (#6)', pr: { closes: [90] } },
  ])
  const { listed, report, change } = await notes()
  expect([listed, change(2).title]).toEqual([['2+3', '4+5', '6'], 'Add exports'])
  expect(report.reviewNotes[0]).toMatchObject({
    change: '#2',
    decision: 'Grouped #2, #3',
    alternative: 'List each on its own',
  })
})

test('a release note keeps its links, its list and its second block', async () => {
  const body =
    '```release-note:bug\n- See [docs](https://example.com/a)\n- Two\n- Three\n```\n```release-note:feature\nMore.\n```'
  const { text } = await (await project([START, { m: 'fix: a (#2)', pr: { body } }])).notes()
  expect(text).toContain('- See [docs](https://example.com/a) (#2)\n\n  - Two\n  - Three\n\n  More.\n')
})

test('a bump that was undone is not announced', async () => {
  const { listed } = await (
    await project([START, 'Bump a from 1.0.0 to 2.0.0 (#2)', 'Bump a from 2.0.0 to 1.0.0 (#3)'])
  ).notes()
  expect(listed).toEqual([])
})
