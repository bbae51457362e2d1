// The model's review of what it wrote.
import { completion, projectWithModel, readerAgainst } from '../support/model.js'
import { START } from '../support/project.js'

const HISTORY = [
  START,
  { m: 'feat: match names (#2)', pr: { body: 'Matching is case-insensitive.' } },
  'fix: header (#3)',
  'fix: footer (#4)',
]
const ANSWER = {
  summary: 'Everything is faster.',
  tagline: 'Names',
  changes: [
    { pullRequests: [2], title: 'Filter by name', kind: 'added', details: 'It is case-sensitive.', doubt: 'Hm.' },
    { pullRequests: [3], kind: 'security', breaking: true, highlight: true },
  ],
}
const withReader = (judge, answer: object = ANSWER) => projectWithModel(HISTORY, () => completion(answer), judge)
const PUBLISHED = { publish: 'release', version: 'v2.0.0' }

test('the reader gets statements and sources alone, and only what it supports stays', async () => {
  const { run, reviews } = await withReader(readerAgainst(/case-sensitive|faster|security|breaking/))
  const { text, report, result } = await run()
  expect(reviews[0].data.statements).toEqual([
    { id: 1, pullRequests: [2], title: 'Filter by name' },
    { id: 2, pullRequests: [2], details: 'It is case-sensitive.' },
    { id: 3, pullRequests: [3], kind: 'security' },
    { id: 4, pullRequests: [3], breaking: true },
    { id: 5, summary: 'Everything is faster.' },
    { id: 6, tagline: 'Names' },
  ])
  expect(reviews[0].data.sources[0].body).toBe('Matching is case-insensitive.')
  expect(JSON.stringify(reviews[0].messages)).not.toMatch(/Voice and audience|StyleSample|Hm\./)
  expect(text).toContain('Filter by name (#2)')
  expect(text + result.editsFile).not.toMatch(/case-sensitive|faster|security|breaking/i)
  expect(report.reviewNotes).toContainEqual(
    expect.objectContaining({
      decision: "Dropped the model's details for #2",
      why: 'The review found it contradicted in the sources: Its reason.',
    }),
  )
})

test('without a summary, only the sources of the changes that were written about are sent', async () => {
  const { run, reviews } = await withReader(undefined, { changes: [{ pullRequests: [3], title: 'Headers stay' }] })
  await run()
  expect([reviews[0].data.sources.length, reviews[0].data.wholeRelease]).toEqual([1, undefined])
})

test.each([
  ['not said', [{ id: 2, verdict: 'not said' }]],
  ['passed over', []],
  ['given an unknown verdict', [{ id: 2, verdict: 'mostly' }]],
  ['judged both ways', ['supported', 'contradicted'].map((verdict) => ({ id: 2, verdict }))],
])('a statement that is %s is dropped', async (_, verdicts) => {
  const { run } = await withReader(() => completion({ verdicts: [{ id: '1', verdict: 'Supported' }, ...verdicts] }))
  expect((await run()).text).toMatch(/^(?!.*case-sensitive).*Filter by name/s)
})

test.each([
  ['the endpoint answered HTTP 401', { status: 401, text: '' }],
  ['its answer had no verdicts', completion(ANSWER)],
  ['its answer was not JSON', completion('All fine!')],
])('when the review fails as %s, nothing is kept until a later run has reviewed it', async (why, fault) => {
  const judge = (call, count) => (count === 1 ? fault : readerAgainst()(call))
  const { run, notes, repo } = await withReader(judge)
  const { text, warnings } = await run(PUBLISHED)
  expect(text).toBe((await notes({ version: 'v2.0.0' })).text)
  expect(warnings).toEqual([expect.stringContaining(`could not be reviewed, as ${why}`)])
  await run(PUBLISHED)
  expect(repo.releases[0].body).toContain('Filter by name')
})

test('a second try is not kept unreviewed', async () => {
  const judge = (call, count) => (count === 1 ? readerAgainst(/case-sensitive/)(call) : { status: 401, text: '' })
  const { run } = await withReader(judge)
  expect((await run()).text).toMatch(/^(?!.*case-sensitive).*Filter by name/s)
})

test('a second run asks nothing about what was reviewed, kept or not', async () => {
  const { run, calls, reviews } = await withReader(readerAgainst(/case-sensitive|faster/))
  const { text, report } = await run(PUBLISHED)
  const asked = [calls.length, reviews.length]
  expect([(await run(PUBLISHED)).text, calls.length, reviews.length]).toEqual([text, ...asked])
  expect(text).toMatch(/breaking.*header/is)
  expect(report.reviewNotes.map(({ decision }) => decision)).toContain('The model marked #3 as breaking')
})
