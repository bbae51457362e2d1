// The built action, as a process.
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { TOKEN } from './support/processes.js'
import { cleanups, project, START } from './support/project.js'
import { listen } from './support/server.js'

const HISTORY = [
  START,
  'feat(api): add CSV export (#2)',
  'Tidy the reader (#3)',
  { m: 'fix: keep the header (#4)', tag: 'v1.1.0' },
]
const ref = 'refs/tags/v1.1.0'

test('a tag push needs no input and no checkout, and sets every output and the summary', async () => {
  const { action, github } = await project(HISTORY)
  const { code, outputs, summary, log } = await action({ ref })
  expect([code, github.writes]).toEqual([0, []])
  expect(outputs).toMatchObject({
    version: 'v1.1.0',
    'previous-tag': 'v1.0.0',
    'next-version': 'v1.1.0',
    bump: 'minor',
    'has-changes': 'true',
  })
  expect(outputs.notes).toMatch(/^## \[1\.1\.0\] - 2026-03-02\n\n### Added\n\n- \*\*api:\*\* Add CSV export \(#2\)/)
  expect(readFileSync(outputs['notes-file'], 'utf8')).toBe(`${outputs.notes}\n`)
  expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8'))).toMatchObject({
    schemaVersion: 1,
    metrics: { commits: 3 },
  })
  expect(summary).toMatch(/CSV export.*## Left out.*#3 Tidy the reader \| internal.*## Worth a second look/s)
  expect(log.replace(`::add-mask::${TOKEN}`, '')).not.toContain(TOKEN)
})

test('a release event fills the release that a person published', async () => {
  const { action, repo } = await project(HISTORY)
  repo.releases = [{ id: 5, tag_name: 'v1.1.0', body: 'Checksums.' }]
  const { outputs } = await action({
    event: 'release',
    ref,
    payload: { release: { tag_name: 'v1.1.0' } },
    inputs: { publish: 'release' },
  })
  expect([outputs['release-id'], repo.releases]).toEqual([
    '5',
    [{ id: 5, tag_name: 'v1.1.0', body: expect.stringMatching(/^Checksums\..*#2/s) }],
  ])
})

test('a manual run drafts the next version, and nothing for an empty range', async () => {
  const { action, repo } = await project([...HISTORY, 'fix: later (#5)'])
  const job = { event: 'workflow_dispatch', inputs: { publish: 'release' } }
  expect((await action({ ...job, sha: repo.commit('v1.1.0').sha })).outputs).toMatchObject({
    'has-changes': 'false',
    bump: 'none',
  })
  expect(repo.releases).toEqual([])
  await action(job)
  expect(repo.releases).toMatchObject([{ tag_name: 'v1.1.1', draft: true }])
})

test("a release pull request gets the notes for its head, with its branch's version", async () => {
  const { action, repo } = await project([
    START,
    'feat: a (#2)',
    { m: 'chore: prepare', on: 'release/1.1.0', from: 'main' },
    'feat: later (#3)',
  ])
  repo.pulls.set(50, { number: 50, state: 'OPEN', body: 'Ship on Friday.' })
  const payload = {
    pull_request: {
      number: 50,
      head: { ref: 'release/1.1.0', sha: repo.commit('release/1.1.0').sha },
      base: { ref: 'main' },
    },
  }
  const { outputs } = await action({
    event: 'pull_request',
    ref: 'refs/pull/50/merge',
    payload,
    inputs: { publish: 'pull-request' },
  })
  expect(outputs).toMatchObject({ version: 'v1.1.0', 'pull-request-url': 'https://github.com/acme/widget/pull/50' })
  expect(repo.pulls.get(50).body).toMatch(/^Ship on Friday\.\n.*#2/s)
  expect(repo.pulls.get(50).body).not.toContain('#3')
})

test('a refused write fails the step, and the notes are still in the outputs', async () => {
  const { action, github } = await project(HISTORY)
  github.denied = ['contents: write']
  const { code, log, outputs } = await action({ ref, inputs: { publish: 'release' } })
  expect([code, log, outputs.notes]).toEqual([
    1,
    expect.stringMatching(/::error::.*contents: write/),
    expect.stringContaining('#2'),
  ])
})

test('an error is one annotated line, which cannot carry a command', async () => {
  const { action, write } = await project(HISTORY)
  write('.github/release-notes.yml', 'project: A\n"x\\n::warning::a ##[error]b": 1\n')
  const { code, log } = await action({ ref })
  expect([code, log.trim().split('\n').slice(1)]).toEqual([
    1,
    [expect.stringMatching(/^::error file=\.github\/release-notes\.yml,line=2::/)],
  ])
  expect(log).not.toContain('##[')
})

test('check annotates the file and fails on errors', async () => {
  const { action, write } = await project(HISTORY)
  write('notes.md', '- A (#2)\n- B (#44)\n')
  const { code, log } = await action({ ref, inputs: { check: 'notes.md' } })
  expect([code, log]).toEqual([
    1,
    expect.stringMatching(/::error file=notes\.md,line=2::#44.*\n::warning file=notes\.md::#4 /),
  ])
})

test('an enterprise server is reached through a proxy', async () => {
  const { action, github } = await project(HISTORY)
  const proxy = await listen(() => {})
  cleanups.push(proxy.close)
  const tunnels = []
  proxy.server.on('connect', (request, socket) => {
    tunnels.push(request.url)
    const target = connect(Number(new URL(github.url).port), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    target
      .on('error', () => {})
      .pipe(socket.on('error', () => {}))
      .pipe(target)
  })
  // The name is reserved and never resolves: only the proxy, on loopback, is connected to.
  const env = {
    GITHUB_API_URL: 'http://ghe.invalid/api/v3',
    GITHUB_SERVER_URL: 'https://ghe.invalid',
    http_proxy: proxy.url,
  }
  // Publishing is what takes REST.
  const { outputs } = await action({ ref, env, inputs: { publish: 'release' } })
  expect(outputs.notes).toContain('https://ghe.invalid/acme/widget/compare/v1.0.0...v1.1.0')
  expect(new Set(tunnels)).toEqual(new Set(['ghe.invalid:80']))
  expect(new Set(github.requests.map(({ path }) => path.replace(/\/repos.*/, '')))).toEqual(
    new Set(['/api/graphql', '/api/v3']),
  )
})

test('the job summary has every finding of a check, as annotations stop at ten', async () => {
  const { action, write } = await project([START, 'fix: a (#2)'])
  write('notes.md', Array.from({ length: 12 }, (_, index) => `- Something (#${index + 70})\n`).join(''))
  const { summary } = await action({ inputs: { check: 'notes.md' } })
  expect(summary.match(/^\| error \| \d+ \|/gm)).toHaveLength(12)
})
