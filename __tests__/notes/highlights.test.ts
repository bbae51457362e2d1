import { pickHighlights } from '../../src/notes/highlights.js'
import { changeOf } from '../support/plain.js'

const EARNED_ONLY = { highlights: { min: 0, max: 5, repeat: true } }
const closing = (...numbers) => ({ issues: numbers.map((number) => ({ number, labels: [] })) })
const picked = (changes, config = EARNED_ONLY) =>
  pickHighlights(changes, config, false).map((parts) => parts.map(({ title }) => title))

test.each([
  ['a label', 'fix: thing', { labels: ['highlight'] }, 1],
  ['a new page', 'feat: thing', { newPages: ['docs/thing.md'] }, 1],
  ['a minor changeset', 'feat: thing', { ownEntries: [{ step: 'minor' }] }, 1],
  ['a closed issue', 'feat: thing', closing(1), 1],
  ['two closed issues', 'fix: thing', closing(1, 2), 1],
  ['one closed issue', 'fix: thing', closing(1), 0],
  ['a patch changeset', 'feat: thing', { ownEntries: [{ step: 'patch' }] }, 0],
  ['many files', 'feat: thing', { files: Array.from({ length: 99 }, (_, at) => `src/${at}.c`) }, 0],
  ['a label, and an edit against it', 'feat: thing', { labels: ['highlight'], highlight: false }, 0],
])('with %s, %j', (_, title, evidence, count) => {
  expect(picked([{ ...changeOf(title), ...evidence }])).toHaveLength(count)
})

test.each([
  ['an issue', ['Speed up the planner', closing(1)], ['Add filters', closing(1)]],
  ['a scope and an identifier', ['perf(api): speed up `max_rows`'], ['feat(api): add `max_rows`']],
  [
    'a new page',
    ['Improve the planner', { files: ['src/a.c', 'docs/filters.md'] }],
    ['Add filters', { files: ['src/b.c', 'docs/filters.md'], newPages: ['docs/filters.md'] }],
  ],
])('changes that share %s are one highlight, led by the addition', (_, part, addition) => {
  const [first, second] = [changeOf(...part), changeOf(...addition)]
  expect(picked([first, second, changeOf('feat(api): add charts')])).toEqual([[second.title, first.title]])
})

describe('features with no evidence', () => {
  const plain = ['feat: add charts', 'feat: refine the layout', 'feat: frame refactor'].map((title) => changeOf(title))
  const earned = changeOf('feat: add maps', closing(1))
  const list = { highlights: { min: 3, max: 5, repeat: true } }

  test('stand in where nothing stands out, if they are new things', () => {
    expect(picked(plain, list)).toEqual([['Add charts']])
    expect(picked([...plain, earned], list)).toEqual([['Add maps']])
  })

  test('get no section with nothing to say in it', () => {
    expect(picked(plain, { highlights: { min: 3, max: 5, repeat: false } })).toEqual([])
  })

  test('each get a topic on a docs site, if there are words for it', () => {
    const site = { highlights: { min: 3, max: 3, repeat: false }, facts: ['examples'], headsEachFeature: true }
    const described = changeOf('feat: add pins', { body: 'You can now keep a query at the top of the list.' })
    expect(picked([...plain, earned, described], site)).toEqual([['Add pins']])
  })
})
