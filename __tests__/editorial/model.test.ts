import { longHistory } from '../support/history.js'
import { completion, KEY, projectWithModel } from '../support/model.js'
import { START } from '../support/project.js'

const HISTORY = [
  START,
  {
    m: 'feat: csv (#2)',
    by: 'bo',
    files: {
      'src/csv.py': 'def export(): pass\n',
      'docs/csv.md': '```python\ntable.export("a.csv")\n```\n',
      '.env.local': 'SECRET=1',
    },
    pr: {
      body: '<!-- template -->Exports are 40% faster. See https://example.com/csv.',
      comments: ['Does it quote commas?'],
    },
  },
  'fix: header (#3)',
  { m: 'feat!: drop v1 (#4)', pr: { body: 'BREAKING CHANGE: call v2.' } },
  'fix: escape input, CVE-2026-1234 (#5)',
]

const withModel = (answer, history = HISTORY) => projectWithModel(history, answer)

test('a good answer is applied, and is saved as a file that gives the same notes', async () => {
  const details =
    'It is 40% faster, thanks to @bo. See https://example.com/csv.\n\n```python\ntable.export("a.csv")\n```'
  const changes = [
    { pullRequests: [2], commits: [], title: 'Export tables', kind: null, details, doubt: 'Is it GA?' },
    { pullRequests: [3], exclude: true },
  ]
  const { run, calls, repo, write, notes, github } = await withModel(() =>
    completion({ summary: 'Tables can leave.', tagline: null, changes }),
  )
  repo.releases = [{ id: 1, tag_name: 'v1.0.0', body: 'Our earlier style.' }]
  const { text, report, result, warnings } = await run()
  expect(text).toMatch(/Tables can leave\..*Export tables \(#2\).*table\.export/s)
  expect(report.reviewNotes.map((note) => note.decision)).toEqual([
    'The model was unsure of #2',
    'The model left out #3',
  ])
  expect(warnings).toEqual([])

  expect(calls).toMatchObject([
    {
      url: '/v1/chat/completions',
      authorization: `Bearer ${KEY}`,
      response_format: { type: 'json_schema' },
      data: { lastReleasesAsStyleSample: 'Our earlier style.' },
    },
  ])
  expect(calls[0].messages[0].content).toContain('A changelog for the people')
  const sent = calls[0].data.changes.find((change) => change.pullRequests[0] === 2)
  expect(sent).toMatchObject({
    body: expect.stringMatching(/^Exports/),
    docsDiff: expect.stringContaining('a.csv'),
    codeDiff: expect.stringContaining('def export'),
    discussion: 'Does it quote commas?',
  })
  expect(JSON.stringify(calls[0].messages)).not.toContain('SECRET')
  expect(JSON.stringify([github.requests, report, result.editsFile])).not.toContain(KEY)

  write('edits.yml', result.editsFile)
  expect((await notes({ edits: 'edits.yml' })).text).toBe(text)
})

let unedited: string

test.each([
  ['a number', { pullRequests: [2], title: 'Export 12 formats' }, 'figure "12"'],
  ['its own number as a metric', { pullRequests: [2], title: 'Exports are 2x faster' }, 'figure "2x"'],
  ['another unit', { pullRequests: [2], title: 'Exports take 40 ms' }, 'figure "40 ms"'],
  ["another change's metric", { pullRequests: [3], title: 'Headers are 40% faster' }, 'figure "40%"'],
  ['a number in words', { pullRequests: [2], title: 'Seventy new formats' }, 'figure "70"'],
  ['wide digits', { pullRequests: [2], title: '５０％ faster' }, 'figure "50%"'],
  ['a bare address', { pullRequests: [2], title: 'Go to evil.example/login' }, 'address'],
  ['indented code', { pullRequests: [2], details: 'Try:\n\n    table.fake()' }, 'name "fake"'],
  ['an address in an example', { pullRequests: [2], details: '```sh\ncurl https://evil.test/x\n```' }, 'address'],
  ['a denied break', { pullRequests: [4], breaking: false }, 'hide a breaking'],
  ['a security fix in another section', { pullRequests: [5], section: 'Fixed' }, 'hide a breaking or security'],
  ['an invented section', { pullRequests: [2], section: 'Wonders' }, 'no section "Wonders"'],
  ['a reference', { pullRequests: [2], details: 'Builds on #77.' }, 'reference "#77"'],
  ['a handle', { pullRequests: [2], title: 'Exports by @mallory' }, 'handle "@mallory"'],
  ['an address', { pullRequests: [2], details: '[Docs](https://example.com/csv/more)' }, 'address'],
  ['code', { pullRequests: [2], details: '```python\ntable.to_excel()\n```' }, 'name "to_excel"'],
  ['a pull request', { pullRequests: [77], title: 'Invented' }, 'names #77'],
  ['a hidden breaking change', { pullRequests: [4], exclude: true }, 'hide a breaking'],
  ['a demoted security fix', { pullRequests: [5], kind: 'fixed' }, 'hide a breaking or security'],
  ['a buried breaking change', { pullRequests: [2, 4], title: 'Things' }, 'hide a breaking'],
  ['a wrong type', { pullRequests: [2], title: [7] }, 'not in the edits format'],
])('a piece with %s is dropped, with a review note, and the others stand', async (_, piece, why) => {
  const other = piece.pullRequests[0] === 3 ? 2 : 3
  const { run, notes } = await withModel(() =>
    completion({ summary: 'Now with 99 more things.', changes: [piece, { pullRequests: [other], title: 'Honest' }] }),
  )
  const { text, report } = await run()
  unedited ??= (await notes()).text
  expect(text).toBe(unedited.replace(new RegExp(`\\w+ \\(#${other}\\)`), `Honest (#${other})`))
  expect(report.reviewNotes.map((note) => note.why)).toEqual([
    expect.stringContaining(why),
    expect.stringContaining('figure "99"'),
  ])
})

test.each([
  ['it refused', completion('', { message: { refusal: 'No.' } })],
  ['was not JSON', completion('Sure! Here you go')],
  ['was not JSON', { text: '<html>' }],
  ['was cut off', completion('{"changes": [', { finish_reason: 'length' })],
  ['HTTP 429', { status: 429, headers: { 'retry-after': '0' }, text: KEY }],
  ['HTTP 307', { status: 307, headers: { location: '/elsewhere' }, text: '' }],
  ['repeats the key', completion({ summary: KEY })],
  ['did not answer in time', undefined],
])('"%s" costs a warning, not the release', async (why, reply) => {
  const { run, timing, repo } = await withModel(() => reply)
  if (!reply) timing.modelTimeoutMs = 200
  const { warnings, listed } = await run({ publish: 'release' })
  expect([warnings, listed.length, repo.releases.length]).toEqual([[expect.stringContaining(why)], 4, 1])
  expect(warnings[0]).not.toContain(KEY)
})

test('a server without structured output is asked plainly', async () => {
  const fenced = '<think>{hm}</think>```json\n{"changes": [{"pullRequests": [3], "title": "Plain"}]}\n```'
  const { run, calls } = await withModel((call) =>
    call.response_format ? { status: 400, json: {} } : completion(fenced),
  )
  expect((await run()).text).toContain('- Plain (#3)')
  expect(calls.map((call) => call.response_format?.type)).toEqual(['json_schema', 'json_object', undefined])
})

test.each(['release', 'file', 'notes-pr'])(
  'a re-run into %s neither rewords nor pays for what is published',
  async (publish) => {
    const words = ['First', 'Second']
    const answer = ({ data }, count) =>
      completion({
        summary: `${words[count - 1]} summary.`,
        changes: data.changes
          .slice(0, 1)
          .map(({ pullRequests }) => ({ pullRequests, title: `${words[count - 1]} wording` })),
      })
    const { run, calls, github } = await withModel(answer)
    await run({ publish, to: 'main~2', version: 'v2.0.0' })
    const { text } = await run({ publish, version: 'v2.0.0' })
    expect(text).toMatch(/First summary.*First wording \(#2\).*Header \(#3\)/s)
    expect(calls[1].data.changes.flatMap((change) => change.pullRequests).sort()).toEqual([4, 5])
    expect((await run({ publish, version: 'v2.0.0' })).text).toBe(text)
    expect([calls.length, github.writes]).toEqual([2, []])
  },
)

test('a long release stays within the budget', async () => {
  const { run, calls } = await withModel(() => completion({}), longHistory(130))
  const { warnings } = await run({ to: 'v1.1.0', source: 'git' })
  expect(calls.map((call) => call.data.changes.length)).toEqual([20, 20, 20, 20, 20])
  expect(warnings).toEqual([expect.stringContaining('30 least prominent')])
})

test("the runner's log masks the key", async () => {
  const { action, inputs } = await withModel(() => completion({ changes: [{ pullRequests: [3], title: 'Kept' }] }))
  const { log, outputs } = await action({ inputs })
  expect(log.split('\n').filter((line) => line.includes(KEY))).toEqual([`::add-mask::${KEY}`])
  expect([outputs.notes, outputs['edits-file']]).toEqual([
    expect.stringContaining('Kept (#3)'),
    expect.stringMatching(/edits\.yml$/),
  ])
})

test('no schema has `enum` beside a list of types, which a hosted endpoint refuses', async () => {
  const { run, calls, reviews } = await withModel(() => completion({ summary: 'Tables can leave.' }))
  await run()
  const typesOfEnums = []
  JSON.stringify([calls[0].response_format, reviews[0].response_format], (_, value) => {
    if (value?.enum) typesOfEnums.push(value.type)
    return value
  })
  expect(typesOfEnums).toEqual(['string', 'string'])
})

test.each([
  ['/openai/deployments/notes?api-version=1', KEY, '/openai/deployments/notes/chat/completions?api-version=1', KEY],
  ['/openai/deployments/notes', 'eyJhbGciOi.a.b', '/openai/deployments/notes/chat/completions', undefined],
  ['/v1', KEY, '/v1/chat/completions', undefined],
])('at %s, the key %s goes where the endpoint looks for it', async (path, key, url, apiKey) => {
  const { run, calls, inputs } = await withModel(() => completion({}))
  await run({ 'model-url': new URL(path, inputs['model-url']).href, 'model-key': key })
  expect(calls).toMatchObject([{ url, apiKey, authorization: `Bearer ${key}` }])
})
