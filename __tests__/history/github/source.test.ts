import { pointsOf } from '../../support/graphql.js'
import { longHistory } from '../../support/history.js'
import { project, START } from '../../support/project.js'

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))

test('1,050 pull requests are read whole, within the limits on batches, requests and points', async () => {
  const { notes, github } = await project(longHistory(1050))
  github.latency = 5
  expect((await notes({ to: 'v1.1.0' })).listed).toHaveLength(1050)
  const queries = github.requests.flatMap(({ body }) => body.query ?? [])
  expect(github.requests.length).toBeLessThan(40)
  expect(Math.max(...github.requests.map(({ inFlight }) => inFlight))).toBeLessThanOrEqual(6)
  expect(Math.max(...queries.map((query) => query.split('...Pull').length - 1))).toBe(50)
  expect(queries.reduce((sum, query) => sum + pointsOf(query), 0)).toBeLessThan(100)
})

test('a first release pages through the whole history, and direct commits cost no request each', async () => {
  const { notes, github } = await project(many(230, (index) => `fix: repair part ${index}`))
  expect((await notes()).listed).toHaveLength(230)
  expect(github.requests.length).toBeLessThan(15)
})

test('hundreds of tags cost one more request', async () => {
  const { notes, github } = await project([
    { ...START, tag: ['api-v1.0.0'] },
    { m: 'fix: a (#2)', tag: many(450, (index) => `web-v1.${index}.0`) },
    { m: 'fix: b (#3)', tag: 'api-v1.0.1' },
  ])
  expect((await notes({ to: 'api-v1.0.1' })).report.previousTag).toBe('api-v1.0.0')
  expect(github.requests).toHaveLength(4)
})

test('a tag push takes two requests: refs, config and commits, then pull requests', async () => {
  const { notes, github } = await project(longHistory(30))
  await notes({ to: 'v1.1.0' })
  expect(github.requests).toHaveLength(2)
})

test('every connection is paged to its end', async () => {
  const coAuthors = many(25, (index) => `Co-authored-by: Person ${index} <p${index}@known.example>`).join('\n')
  const { notes } = await project([
    START,
    {
      m: `Rework it\n\n${coAuthors}`,
      files: many(230, (index) => `src/f${index}.c`),
      pr: {
        number: 40,
        forks: 12,
        labels: many(130, (index) => `l${index}`),
        closes: [...many(5, (index) => 50 + index), { number: 60, labels: [...many(30, String), 'bug'] }],
      },
    },
    ...many(31, (index) => `ci: later work (#${100 + index})`),
  ])
  const { files, labels, issues, authors, kind } = (await notes()).change(40)
  expect([files.length, labels.length, issues.length, authors.at(-1).login, kind]).toEqual([
    230,
    130,
    6,
    'p24',
    'fixed',
  ])
})

test('a merge that GitHub has not linked yet, and a deleted account', async () => {
  const { notes } = await project([
    START,
    { m: 'fix: a (#2)', name: 'Gone', email: 'gone@example.com' },
    { m: 'Repair c', pr: { number: 3, unlinked: true } },
  ])
  const { listed, change } = await notes()
  expect(listed).toEqual(['2', '3'])
  expect(change(2).authors).toEqual([{ name: 'Gone', login: null }])
})

test('a range past the limit is refused at the first page', async () => {
  const { notes, github } = await project(longHistory(101))
  github.tamper = (answer, { line }) =>
    line.includes('/compare/') ? { json: { ...answer.json, total_commits: 100_001 } } : answer
  await expect(notes({ to: 'v1.1.0' })).rejects.toThrow('more than 100000 commits')
})

test('missing read permissions are named', async () => {
  const { notes, github } = await project([START, 'fix: a (#2)'])
  github.denied = ['issues']
  expect(await notes()).toMatchObject({ listed: ['2'], warnings: [expect.stringContaining('issues: read')] })
  github.denied = ['pull-requests']
  await expect(notes()).rejects.toThrow('pull-requests: read')
  await expect(notes({ repository: 'acme/other' })).rejects.toThrow('acme/other was not found')
})

test('100 pull requests cost what docs/figures.md says', async () => {
  const { notes, github } = await project(longHistory(100))
  await notes({ to: 'v1.1.0' })
  expect(github.requests.map(({ body }) => pointsOf(body.query))).toEqual([1, 3, 3])
})
