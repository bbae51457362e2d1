import { longHistory } from '../../support/history.js'
import { project, START } from '../../support/project.js'

const BAD_GATEWAY = { status: 502, text: '<html>Bad gateway</html>' }
const graphqlError = (error, headers) => ({ headers, json: { data: null, errors: [{ message: 'No.', ...error }] } })
const pullsIn = ({ body }) => (body.query ?? '').split('...Pull').length - 1

test.each([
  ['a 502', BAD_GATEWAY],
  ['a reset', 'reset'],
  ['a hang', 'hang'],
  ['an empty 200', { text: '' }],
  ['a cut-off body', 'cut-off'],
  ['a 429', { status: 429, json: { message: 'Slow down' } }],
])('%s at any read costs a retry', async (_, fault) => {
  const { notes, github, timing } = await project(longHistory(3))
  const clean = await notes({ to: 'v1.1.0' })
  const count = github.requests.length
  if (fault === 'hang') timing.timeoutMs = 400
  for (let position = 1; position <= count; position++) {
    github.fault = (ordinal) => (ordinal === position ? fault : undefined)
    expect((await notes({ to: 'v1.1.0' })).text).toBe(clean.text)
    expect(github.requests.length).toBeGreaterThan(count)
  }
})

test.each([
  ['a 502', BAD_GATEWAY],
  ['a time-out', graphqlError({ message: 'Something went wrong. This may be the result of a timeout' })],
  ['a resource error', graphqlError({ type: 'RESOURCE_LIMITS_EXCEEDED' })],
])('batches shrink until %s stops', async (_, fault) => {
  const { notes, github } = await project(longHistory(120))
  github.fault = (_, request) => (pullsIn(request) > 5 ? fault : undefined)
  expect((await notes({ to: 'v1.1.0' })).listed).toHaveLength(120)
})

test('partial data is asked for again, not taken as it is', async () => {
  const { notes, github } = await project([START, { m: 'Totals (#2)', pr: { labels: ['bug'] } }])
  let faults = 1
  github.tamper = (answer, request) => {
    if (!pullsIn(request) || faults-- <= 0) return answer
    answer.json.data.repository.f0.labels = null
    return {
      json: {
        ...answer.json,
        errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'No.', path: ['repository', 'f0', 'labels'] }],
      },
    }
  }
  expect((await notes()).change(2).labels).toEqual(['bug'])
})

test.each([
  ['RATE_LIMITED', graphqlError({ type: 'RATE_LIMITED' }, { 'retry-after': '0' })],
  ['RATE_LIMIT', graphqlError({ type: 'RATE_LIMIT' })],
  [
    'a secondary limit',
    { status: 403, headers: { 'retry-after': '0.05' }, json: { message: 'You have exceeded a secondary rate limit.' } },
  ],
])('after %s, requests go one at a time', async (_, fault) => {
  const { notes, github } = await project(longHistory(250))
  github.latency = 10
  github.fault = (ordinal) => (ordinal === 1 ? fault : undefined)
  const { listed, infos } = await notes({ to: 'v1.1.0' })
  expect(listed).toHaveLength(250)
  expect(infos[0]).toContain('one request at a time')
  expect(Math.max(...github.requests.map(({ inFlight }) => inFlight))).toBe(1)
})

test.each([
  [BAD_GATEWAY, /no usable answer in \d attempts \(HTTP 502\)/],
  [{ status: 401, json: { message: 'Bad credentials' } }, /rejected the token/],
  [
    graphqlError(
      { type: 'RATE_LIMITED' },
      { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.round(Date.now() / 1000) + 3000) },
    ),
    /rate limit is used up. Run again in \d\d minute/,
  ],
])('a lasting fault ends the run, and says why', async (fault, message) => {
  const { notes, github } = await project(longHistory(200))
  github.fault = (_, request) => (pullsIn(request) ? fault : undefined)
  await expect(notes({ to: 'v1.1.0' })).rejects.toThrow(message)
  expect(github.requests.length).toBeLessThan(80)
})
