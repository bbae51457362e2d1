import { describedIn, symptomOf } from '../../../src/notes/prose/lifted.js'
import { changeOf } from '../../support/plain.js'

const FEATURE = 'feat: add dataset filters'
const FIX = 'fix: keep the header row'
const fromPull = (title, body) => describedIn(changeOf(title, { body })).join(' ')
const fromCommit = (title, body) => describedIn(changeOf(title, { body, commits: [{ body }] })).join(' ')

test.each([
  ['## Summary\n\nLarge catalogs can be narrowed to one dataset.', 'Large catalogs can be narrowed to one dataset.'],
  ['This PR adds a `dataset` argument to every query.', 'Adds a `dataset` argument to every query.'],
  ['Add a `dataset` argument and pass it to the planner.', 'Adds a `dataset` argument and passes it to the planner.'],
  [
    'Queries currently scan everything.\n\nYou can now name one dataset per query. I also tidied the planner.',
    'You can now name one dataset per query.',
  ],
  [
    'Adds a visitor to the query planner.\n\n## User-facing changes\n\nA query takes the name of one dataset.',
    'A query takes the name of one dataset.',
  ],
  [
    'A query can be limited to one dataset. Right now, clients discard rows themselves.',
    'A query can be limited to one dataset.',
  ],
])('a feature described as %j is told as %j', (body, expected) => {
  expect(fromPull(FEATURE, body)).toBe(expected)
})

test.each([
  ['review talk', '#41 landed after this branch was cut and now makes the filter a pass-through.'],
  ['a test plan', '## Test plan\n\nFilters can be checked against the staging catalog.'],
  ['a template', '<!-- Say why -->\nPlease describe your changes here.\n\n- [x] Filters can be turned off'],
  ['its title again', 'Adds filters for datasets.'],
  ['the problem', '## Problem\n\n### Impact\n\n- Adds 200 ms to a query without dataset filters'],
  ['the old state', 'There is no way to limit a query to one dataset.'],
  ['a source file', 'Adds a visitor to `src/planner.py` for dataset scans.'],
  ['half a thought', 'You can combine them with any other clause.'],
])('%s describes no feature', (_, body) => {
  expect(fromPull(FEATURE, body)).toBe('')
})

test.each([
  ['Exports now start with the column names.', true],
  ['Fixes an issue where exports lost their column names.', true],
  ['An export with one page did not have column names.', true],
  ['The header row is still dropped from paged exports.', false],
  ['Adds a guard around the row writer.', false],
  ['Updated the writer, which was skipping a row.', false],
  ['`Writer` now asks `Pager` for its offset.', false],
])('for a fix, %j is lifted: %s', (body, isLifted) => {
  expect(fromPull(FIX, body)).toBe(isLifted ? body : '')
})

test("a commit's message gives the fault, not how the fix works", () => {
  const fault = 'A paged export never printed its header row.'
  expect(fromCommit(FIX, `${fault}\n\nThe pager now hands the header row to each writer.`)).toBe(fault)
})

test('a fault may be told in any verb of the past, and how the fix works is not told in its place', () => {
  const fault = 'The tray painted its panel on a lighter colour, so in dark themes it stood out.'
  const inside = 'Weight variants now scale a single --tray-cast-alpha.'
  expect(fromCommit('fix: align the tray', `${fault} It had no edge.\n\n${inside}`)).toBe(fault)
  expect(fromCommit('fix: align the tray', inside)).toBe('')
})

test('a later commit of a squash is not the description', () => {
  const body = '* Add dataset filters\n\n* Answer the review\n\nDataset filters can now be nested at any depth.'
  expect(fromCommit(FEATURE, body)).toBe('')
})

test.each([
  [FIX, '[Bug] Exports have no column names', 'Exports have no column names'],
  [FIX, 'Why does my export look odd?', undefined],
  [FIX, 'Add the column names to exports', undefined],
  [FEATURE, 'Queries scan the whole catalog', undefined],
])('%s, closing %j, has the symptom %j', (title, issue, expected) => {
  expect(symptomOf(changeOf(title, { issues: [{ number: 1, title: issue, labels: [] }] }))).toBe(expected)
})
