import { asProjectName } from '../../../src/notes/prose/casing.js'
import { proseOf, wordsOfEntry } from '../../../src/notes/prose/entry.js'
import { composeSummary, composeTagline, composeTitle } from '../../../src/notes/prose/summary.js'
import { presentTense } from '../../../src/notes/prose/tense.js'
import { thingAdded } from '../../../src/notes/prose/topic.js'
import { changeOf } from '../../support/plain.js'

const changesOf = (...titles) => titles.map((title) => changeOf(title))

test.each([
  ['Add tables and drop charts', 'Adds tables and drops charts'],
  ['Fixed the legend', 'Fixes the legend'],
  ["Don't reset columns", 'No longer resets columns'],
  ["Don't forcibly inject headers", 'No longer forcibly injects headers'],
  ['Cache parsed queries', 'Caches parsed queries'],
  ['Copy panel refactor', undefined],
  ['Log level is ignored', undefined],
  ['Filter bar', undefined],
])('%j in the present tense is %j', (title, expected) => {
  expect(presentTense(title)).toBe(expected)
})

test.each([
  ['feat: add a watch mode', 'a watch mode'],
  ['feat: add POST /traces/move', '`POST /traces/move`'],
  ['Add support for Parquet', 'support for Parquet'],
  ['feat: add a watch mode to the CLI', undefined],
  ['Add form elements instead of freetext', undefined],
  ['feat: SQLite only, with notifications', undefined],
  ['feat: migrate Alert', undefined],
  ['Add tables, charts and maps', undefined],
])('%j has the plain name %j', (title, expected) => {
  expect(thingAdded(changeOf(title))).toBe(expected)
})

describe('a highlight', () => {
  const GAIN = 'You can now follow a query as its rows change.'
  const itemOf = (change) => [proseOf(change).headline, proseOf(change).lead]

  test.each([
    ['feat: add a watch mode', '', ['Watch mode', undefined]],
    ['feat: add a watch mode to help with long jobs', '', ['Add a watch mode to help with long jobs', undefined]],
    ['feat: add a watch mode to help with long jobs', GAIN, ['Add a watch mode to help with long jobs', GAIN]],
    ['feat(base-ui): migrate Alert', '', ['Migrate Alert', undefined]],
    [
      'fix: keep the header row',
      'Paged exports did not print column names.',
      ['Paged exports did not print column names', 'Keeps the header row.'],
    ],
  ])('%j with %j does not restate its headline', (title, body, expected) => {
    expect(itemOf(changeOf(title, { body }))).toEqual(expected)
  })

  test('takes own words, then its docs, then its description', () => {
    const described = changeOf('feat: add a watch mode', { body: GAIN })
    const documented = { ...described, passage: { sentences: ['With `--watch`, a query runs on every write.'] } }
    const worded = { ...documented, worded: true, details: 'Results stay fresh.' }
    expect([worded, documented, described].map((change) => proseOf(change).lead)).toEqual([
      'Results stay fresh.',
      'With `--watch`, a query runs on every write.',
      GAIN,
    ])
  })

  test('is not headed by a title that is about something else', () => {
    const title = 'Add `clearMocks` for clearing every mock function that is exposed on a scope object in one call'
    expect(itemOf({ ...changeOf('Split up the class'), title, worded: true, ownEntries: [] })).toEqual([
      title,
      undefined,
    ])
  })

  test('has no paragraph when only its title is known', () => {
    expect(proseOf(changeOf('feat: Commit query parameters')).description).toBe('')
  })

  test('is headed by its whole title', () => {
    const title = 'Allow container arguments without a custom image + support them in update'
    expect(proseOf(changeOf(title, { body: GAIN })).topic).toBe(title)
  })
})

test.each([
  [['feat: add charts to reports'], [], 'This release adds charts to reports.'],
  [['feat: add charts', 'feat: add a watch mode'], [], 'This release adds charts and a watch mode.'],
  [
    ['feat: add charts', 'Add Parquet support for exports'],
    [],
    'This release adds charts and adds Parquet support for exports.',
  ],
  [
    ['Support Parquet in exports', 'feat: add charts'],
    [],
    'This release adds charts and adds support for Parquet in exports.',
  ],
  [['feat: SQLite only, with notifications'], [], 'This release brings 1 new feature.'],
  [
    ['feat: add charts'],
    ['fix: totals', 'fix: paging', 'perf: faster start'],
    'This release adds charts, along with 2 fixes and 1 other change.',
  ],
  [
    ['feat: add charts'],
    ['feat!: drop XML', 'fix: totals', 'fix: paging'],
    'This release adds charts, along with 1 breaking change and 2 other changes.',
  ],
  [[], ['fix: keep the header', 'fix: repair totals'], 'This release keeps the header and repairs totals.'],
  [[], ['fix: keep the header', 'fix: log level'], 'This release fixes 2 problems.'],
  [[], ['fix(tray): rebuild the shadow from layers'], 'This release fixes a problem in Tray.'],
  [[], [], 'This is a maintenance release with no user-facing changes.'],
])('led by %j, with %j: %s', (first, others, expected) => {
  const leading = changesOf(...first)
  expect(composeSummary(leading, [...leading, ...changesOf(...others)], true, {})).toBe(expected)
})

test('a tagline is the theme, or absent', () => {
  const features = changesOf('feat: add charts', 'feat: add a watch mode')
  expect(composeTagline(features, features, {})).toBe('Charts and watch mode')
  expect(composeTagline([], changesOf('fix(cli): colors', 'fix(cli): paging'), {})).toBe('CLI fixes')
  expect(composeTagline([], changesOf('fix(cli): colors', 'fix(db): paging'), {})).toBeUndefined()
})

test.each([
  ['[Lens] Move the settings to a flyout', 'Moves the settings to a flyout in Lens'],
  ['[Team][Lens] Fixed the legend in pie charts', 'Fixes the legend in pie charts (Lens)'],
  ['[ML] Anomaly Detection: Add a filter action', 'Adds a filter action in Anomaly Detection'],
  ['Copy panel refactor', 'Refactors Copy panel'],
  ['feat: Enrich pipelines with pod names', 'Enrich pipelines with pod names'],
  ['feat: IPv6 support', 'Adds IPv6 support'],
  ['Users can now pin tabs', 'Allows users to pin tabs'],
  ['fix: missing label on the max_rows field', 'Fixes missing label on the `max_rows` field'],
  ['fix: Widgetsearch rules time out', 'Fixes an issue: Widgetsearch rules time out'],
])('%j, verb first, is %j', (title, expected) => {
  const config = { entries: { wording: 'verb-first' }, areas: [{ title: 'Lens' }] }
  expect(wordsOfEntry(changeOf(title), config)).toBe(expected)
})

test("a repository's name keeps a spelling of its own", () => {
  expect(['widget', 'widget-ui', 'k-NN'].map(asProjectName)).toEqual(['Widget', 'widget-ui', 'k-NN'])
})

test('a page with no theme is titled by its one feature, or else by its kinds', () => {
  const [feature, ...fixes] = changesOf('feat: show details on hover', 'fix: colors', 'fix: paging')
  expect(composeTitle([feature], [feature, ...fixes])).toBe('Show details on hover')
  expect(composeTitle([], fixes)).toBe('Fixes')
})
