// Second tries, small contexts, outages and the summary.
import { longHistory } from '../support/history.js'
import { completion, numbersIn, projectWithModel, readerAgainst } from '../support/model.js'
import { START } from '../support/project.js'

const HISTORY = [
  START,
  { m: 'feat: csv (#2)', pr: { body: `Exports use 3 threads. ${'More words. '.repeat(300)}` } },
  'fix: header (#3)',
  'fix: footer (#4)',
  'fix: margin (#5)',
]

const rewordAll = (call) =>
  completion({ changes: numbersIn(call).map((number) => ({ pullRequests: [number], title: 'Reworded' })) })
const reworded = (text) => text.match(/Reworded/g)?.length ?? 0

test('a false field falls alone, and is asked for once more with the objection', async () => {
  const answers = [
    {
      summary: '90 fixes.',
      changes: [
        { pullRequests: [2], title: 'Export tables', details: 'It uses 8 threads.' },
        { pullRequests: [3], title: 'Remove headers', details: 'The header stays.' },
        { pullRequests: [4], title: 'Footers stay' },
      ],
    },
    {
      summary: 'Tables can leave.',
      changes: [
        { pullRequests: [2], title: 'Second thoughts', details: 'It uses three threads.' },
        { pullRequests: [3], title: 'Remove every header' },
      ],
    },
  ]
  const { run, calls } = await projectWithModel(
    HISTORY,
    (_, count) => completion(answers[count - 1]),
    readerAgainst(/Remove/),
  )
  const { text, report } = await run()
  expect(calls.map(numbersIn)).toEqual([
    [2, 3, 4, 5],
    [2, 3],
  ])
  expect(calls[1].data.objections).toEqual([
    { pullRequests: [2], field: 'details', why: expect.stringContaining('"8"') },
    { pullRequests: [3], field: 'title', why: expect.stringContaining('contradicted in the sources: Its reason.') },
    { field: 'summary', why: expect.stringContaining('"90"') },
  ])
  expect(text).toMatch(/Tables can leave.*Export tables.*three threads.*Header \(#3\).*The header stays.*Footers stay/s)
  expect(report.reviewNotes.map((note) => note.decision)).toEqual(["Dropped the model's title for #3"])
})

test('a group whose title falls can come back as its parts', async () => {
  const group = completion({ changes: [{ pullRequests: [3, 4], title: 'Faster pages' }] })
  const { run } = await projectWithModel(
    HISTORY,
    (call, count) => (count === 1 ? group : rewordAll(call)),
    readerAgainst(/Faster/),
  )
  expect((await run()).text).toContain('- Reworded (#3)\n- Reworded (#4)')
})

test('the summary is asked for last, with every change in view', async () => {
  const answer = ({ data }) => completion({ summary: data.wholeRelease ? 'Of the whole.' : 'Of a part.' })
  const { run, calls } = await projectWithModel(longHistory(30), answer)
  const { text, listed } = await run({ to: 'v1.1.0', source: 'git' })
  expect(calls.map(({ data }) => data.wholeRelease?.split('\n').length)).toEqual([undefined, listed.length])
  expect(text).toContain('Of the whole.')
})

test.each([
  ['llama.cpp', { status: 400, json: { error: { type: 'exceed_context_size_error' } } }],
  ['OpenAI', { status: 400, json: { error: { code: 'context_length_exceeded' } } }],
  ['a proxy', { status: 413, text: '' }],
  ['a cut-off answer', completion('{"changes": [', { finish_reason: 'length' })],
])('an overflow, as told by %s, halves the request and then the brief', async (_, overflow) => {
  const fits = (call) => call.messages[1].content.length < 1500
  const { run, calls } = await projectWithModel(HISTORY, (call) => (fits(call) ? rewordAll(call) : overflow))
  const { text, warnings } = await run()
  expect([reworded(text), warnings]).toEqual([4, []])
  expect(numbersIn(calls[1]).length).toBeLessThanOrEqual(2)
  expect(calls.at(-1).response_format.type).toBe('json_schema')
})

test('a prompt that the server cut without a word is halved too', async () => {
  const history = [START, ...[2, 3, 4].map((number) => ({ ...HISTORY[1], m: `feat: part ${number} (#${number})` }))]
  const cut = { json: { ...completion({}).json, usage: { prompt_tokens: 2048 } } }
  const { run } = await projectWithModel(history, (call) => (numbersIn(call).length > 1 ? cut : rewordAll(call)))
  expect(reworded((await run()).text)).toBe(3)
})

test('429 and 5xx are tried again', async () => {
  const faults = [
    { status: 429, text: '' },
    { status: 503, headers: { 'retry-after': '0' }, text: '' },
    { status: 500, text: '' },
  ]
  const { run } = await projectWithModel(HISTORY, (call, count) => faults[count - 1] ?? rewordAll(call))
  const { text, warnings } = await run()
  expect([reworded(text), warnings]).toEqual([4, []])
})

test.each([
  { status: 401, text: '' },
  { status: 429, text: 'insufficient_quota' },
  { status: 429, headers: { 'retry-after': '3600' }, text: '' },
])('%j is not tried again', async (fault) => {
  const { run, calls } = await projectWithModel(HISTORY, () => fault)
  expect([(await run()).warnings.length, calls.length]).toEqual([1, 1])
})

test('what an outage left plain is offered on the next run, and what came before the model is not', async () => {
  let isDown = true
  const { run, notes, repo } = await projectWithModel(HISTORY, (call) =>
    isDown ? { status: 503, text: '' } : rewordAll(call),
  )
  const inputs = { publish: 'release', version: 'v2.0.0' }
  await notes({ ...inputs, to: 'main~3' })
  expect((await run(inputs)).warnings).toEqual([expect.stringContaining('HTTP 503')])
  isDown = false
  await run(inputs)
  expect(repo.releases[0].body).toMatch(/- csv \(#2\)/i)
  expect(reworded(repo.releases[0].body)).toBe(3)
})

test('a stored edit is written anew when a later change renames what it names', async () => {
  const history = [
    START,
    { m: 'feat: prices (#2)', files: { 'src/a.py': 'def show_prices(): pass\n' } },
    { m: 'feat: costs (#3)', files: { 'src/a.py': 'def show_costs(): pass\n' } },
  ]
  const names = ['show_prices', 'show_costs']
  const answer = (_, count) => completion({ changes: [{ pullRequests: [2], title: `Call \`${names[count - 1]}\`` }] })
  const { run, repo } = await projectWithModel(history, answer)
  const inputs = { publish: 'release', version: 'v2.0.0' }
  expect((await run({ ...inputs, to: 'main~1' })).text).toContain('show_prices')
  await run(inputs)
  expect(repo.releases[0].body).toMatch(/^(?!.*show_prices).*Call `show_costs`/s)
})
