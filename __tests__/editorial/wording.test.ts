// Figures, claims and quotes, held against plain sources.
import { briefOf } from '../../src/editorial/briefs.js'
import { findUnbackedClaim, findUnbackedKind } from '../../src/editorial/vetting/claims.js'
import { findStrangeFigure } from '../../src/editorial/vetting/figures.js'
import { findFalseQuote, findUnquoted } from '../../src/editorial/vetting/quotes.js'
import { sourcesOf } from '../../src/editorial/vetting/sources.js'
import { changeOf } from '../support/plain.js'

const recordOf = (title, description = '', patches = [], more = {}) => ({
  change: { ...changeOf(title), ...more },
  description,
  discussion: '',
  patches,
})
const sources = (...parts: Parameters<typeof recordOf>) => sourcesOf(recordOf(...parts))
const objection = (text, known) => findStrangeFigure([text], known, false) ?? findUnbackedClaim([text], known, true)

const HARDWARE = sources(
  'feat: add `hf hardware` to list instances',
  `It covers 3 vendors and needs five flags. The default view goes from 52 to 43 rows.

  * Drop the \`$\` from \`hf hardware\` prices
  * Reported on 7130c37d and 91a4f00. Tested on Python 3.12.
  - [ ] This is a breaking change

  Is it faster? A failed call is retried 4 times, and a 429 waits 30 seconds.`,
  [
    { path: 'src/cli.py', hunks: '@@ -77,3 +77,9 @@\n+LIMIT = 250\n-def old_table():\n+def new_table():' },
    { path: 'docs/cli.md', hunks: '@@ -1 +1,4 @@\n+There are 7 regions.\n+```sh\n+hf hardware --top 88\n+```' },
  ],
)

test.each([
  'List the hardware of three vendors',
  'Deploying needs 5 options',
  'Covers seven regions',
  'Shows 43 rows',
  'Calls get four attempts',
  'HTTP 429 responses pause for 30s',
  'Works on Python 3.12',
  'Hides hardware when a region is removed',
  'Lets you drop a filter',
  'Rows are no longer dropped',
  'Lists instances, and `old_table` is removed',
  'There is no breaking change',
])('"%s" is kept', (text) => {
  expect(objection(text, HARDWARE)).toBeUndefined()
})

test.each([
  ['List 43 GPU types', '"43" is about something else'],
  ['Drops support for Python 3', 'figure "3"'],
  ['Drops support for Python 3.12', '"support for Python 3.12" is removed'],
  ['Remove `hf hardware`', 'is removed'],
  ['`new_table` was removed', 'is removed'],
  ['Lists 7130 instances', 'figure "7130"'],
  ['Lists 91 instances', 'figure "91"'],
  ['Lists 77 instances', 'figure "77"'],
  ['Lists 250 instances', 'figure "250"'],
  ['Lists 88 instances', 'figure "88"'],
  ['Lists are 4 times faster', 'figure "4 times"'],
  ['Waits 30 minutes', 'figure "30 minutes"'],
  ['Lists hundreds of instances', 'figure "hundreds"'],
  ['Lists h200 instances', 'figure "h200"'],
  ['Listing is faster', 'is faster'],
  ['This is a breaking change', 'is breaking'],
  ['Deprecate `hf instances`', 'is deprecated'],
  ['Rename `old_table` to `new_table`', 'is renamed'],
  ['Close a vulnerability', 'about security'],
])('"%s" is refused', (text, why) => {
  expect(objection(text, HARDWARE)).toContain(why)
})

test.each([
  ['Python 3.8 is no longer supported', 'feat: drop Python 3.8', '', true],
  ['Python 3.9 is no longer supported', 'feat: drop Python 3.8', 'We now need Python 3.9.', false],
  ['Deprecate the XML exporter', 'Tidy exporters', 'The XML exporter is deprecated, and will be removed.', true],
  ['Remove the XML exporter', 'Tidy exporters', 'The XML exporter is deprecated, and will be removed.', false],
  ['Remove the XML exporter', 'Tidy exporters', 'This does not remove the XML exporter.', false],
  ['Add the XML exporter', 'Remove the XML exporter', '', false],
  ['`load` is now called `read`', 'Rename `load` to `read`', '', true],
  ['Tables open faster', 'perf: cache the header', '', true],
  ['Remove duplicated rows', 'fix: print each row once', '', true],
  ['This is not a breaking change', 'feat!: new config', '', false],
])('"%s" for "%s", %j: %s', (text, title, description, isKept) => {
  expect(objection(text, sources(title, description)) === undefined).toBe(isKept)
})

test('a kind is a claim too', () => {
  expect(
    ['removed', 'deprecated', 'security', 'fixed'].map((kind) => Boolean(findUnbackedKind(kind, HARDWARE))),
  ).toEqual([true, true, true, false])
  expect(findUnbackedKind('deprecated', sources('Tidy exporters', 'XML is deprecated.'))).toBeUndefined()
})

test('own words are sources, heading and all, and come first in the brief', () => {
  const ownEntries = [{ file: 'CHANGELOG.md', kind: 'removed', title: 'The 12 legacy themes' }]
  const record = recordOf('Tidy', 'Why.', [], { pulls: [2], ownEntries })
  expect(objection('Remove twelve themes', sourcesOf(record))).toBeUndefined()
  expect(Object.entries(briefOf(record, 1))[1]).toEqual(['ownWords', 'The 12 legacy themes'])
})

test('a quote may differ in markup and skip words, but not change them', () => {
  expect(
    findFalseQuote(['Add hf hardware to LIST', 'It covers … five flags', 'def new_table()'], HARDWARE),
  ).toBeUndefined()
  expect(findFalseQuote(['It covers 4 vendors'], HARDWARE)).toContain('the quote "It covers 4 vendors"')
})

test('each sentence needs a quote that bears on it', () => {
  expect(findUnquoted(['Three vendors are listed.', 'Prices are in euros.'], ['It covers 3 vendors'])).toContain(
    'euros',
  )
})

test('a brief has the end of a long description, no test plan, and a share of each page', () => {
  const page = (path, line) => ({ path, hunks: `@@ -1 +1 @@\n context\n${`+${line}\n`.repeat(400)}` })
  const description = `Start.\n\n## Test plan\n\nRan it.\n\n## Notes\n\n${'Middle. '.repeat(900)}The end.\n\nCo-authored-by: A <a@b>`
  const { body, docsDiff } = briefOf(
    recordOf('feat: a', description, [page('docs/a.md', 'First page'), page('docs/b.md', 'Second page')]),
    1,
  )
  expect(body).toMatch(/^Start\.\n\n## Notes.*The end\.$/s)
  expect(docsDiff).toMatch(/^(?=.*First page)(?=.*Second page)(?!.*context)/s)
  expect(Math.max(body.length, docsDiff.length)).toBeLessThanOrEqual(3000)
})
