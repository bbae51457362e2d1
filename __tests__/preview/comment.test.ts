// The comment of a preview, and how many requests a preview takes.
import { VIEWER } from '../support/hosted.js'
import { AT_RELEASE_TIME, BY_CONTRIBUTORS, changelog, proposed, topic } from '../support/preview.js'
import { START } from '../support/project.js'

const PLAIN = [START, topic()]
const COMMENT = { preview: 'comment' }

test('one comment is written, left alone while nothing changes, and follows the pull request', async () => {
  const { preview, pull, github } = await proposed(PLAIN)
  const { summary } = await preview(COMMENT)
  expect(pull.thread).toMatchObject([{ body: `<!-- release-notes:preview -->\n${summary.trimEnd()}` }])
  pull.thread[0].body = pull.thread[0].body.replaceAll('\n', '\r\n')
  await preview({ ...COMMENT, source: 'git' })
  expect(github.writes).toEqual([])
  pull.title = 'chore: tidy the rows'
  await preview(COMMENT)
  expect(pull.thread).toMatchObject([{ body: expect.stringContaining('will leave out #50') }])
})

test.each([
  { title: 'test: cover the rows' },
  { title: 'Bump zlib from 1.2 to 1.3' },
  { labels: ['skip-changelog'] },
  { author: 'renovate[bot]' },
  { title: 'Release 1.1.0' },
  { state: 'MERGED' as const },
])('%j gets no comment', async (facts) => {
  const { preview, github } = await proposed(PLAIN, facts)
  await preview(COMMENT)
  expect(github.writes).toEqual([])
})

test('it is found past the first hundred, and nobody else can pass for it', async () => {
  const { preview, pull } = await proposed(PLAIN)
  const forged = '<!-- release-notes:preview -->\nForged'
  const others = Array.from({ length: 120 }, (_, id) => ({ id, body: forged, author: 'mallory' }))
  pull.thread.push(...structuredClone(others), { id: 120, body: `> ${forged}`, author: VIEWER })
  await preview(COMMENT)
  pull.title = 'fix: thaw the rows'
  await preview(COMMENT)
  expect(pull.thread).toMatchObject([...others, { body: `> ${forged}` }, { body: expect.stringContaining('Thaw') }])
})

test('a write whose answer is lost is not repeated', async () => {
  const { preview, pull, github } = await proposed(PLAIN)
  github.fault = (_, { isWrite }) => (isWrite ? 'lost' : undefined)
  await preview(COMMENT)
  expect([pull.thread.length, github.writes.length]).toEqual([1, 1])
})

test('each package has a comment of its own', async () => {
  const { preview, pull } = await proposed([START, topic(['a/rows.c', 'b/rows.c'])])
  for (const paths of ['a/**', 'b/**', 'a/**']) await preview({ ...COMMENT, paths })
  expect(pull.thread).toHaveLength(2)
})

test.each([
  [false, /Add "pull-requests: write"/],
  [true, /pull_request_target/],
])('a token that cannot write costs a notice (fork: %s)', async (isFromFork, remedy) => {
  const { preview, github } = await proposed(PLAIN, { isFromFork })
  github.denied = ['pull-requests: write']
  expect(await preview(COMMENT)).toMatchObject({
    notices: [expect.stringMatching(remedy)],
    warnings: [],
    bump: 'minor',
  })
})

test('a dry run writes none', async () => {
  const { preview, github } = await proposed(PLAIN)
  const { infos } = await preview({ ...COMMENT, 'dry-run': 'true' })
  expect([infos, github.writes]).toEqual([['Dry run: would write a comment on #50.'], []])
})

test("a stranger's words stay text", async () => {
  const words = '@octocat <img src=x> [a](https://evil.example) ```'
  const line = `### ${words}\n\n* Add rows ${words}\n  \`\`\`\`\n  <!-- release-notes:start -->\n  \`\`\`\`\n* ${'long '.repeat(20_000)}`
  const files = { 'src/a.c': '', 'CHANGELOG.md': changelog(line) }
  for (const [history, facts] of [
    [PLAIN, { title: `feat(${words}): add ${words}`, labels: [`breaking`, `${words} major`] }],
    [[...BY_CONTRIBUTORS, topic(files)], {}],
  ] as const) {
    const { preview, pull, github } = await proposed([...history], facts as object)
    await preview(COMMENT)
    const live = pull.thread[0].body
      .replace(/^<!--.*/, '')
      .replace(/^(`{3,})\n.*?\n\1$/gms, '')
      .replace(/(`+)[^`]+\1|\\./g, '')
    expect(live).not.toMatch(/[@<`]|\]\(|release-notes:start/)
    expect(github.requests.filter(({ body }) => body.query?.includes('octocat'))).toEqual([])
  }
})

describe('with no checkout, a preview and its comment take at most five requests', () => {
  const busy = Array.from({ length: 130 }, (_, index) => ({
    m: `Fix part ${index} (#${index + 100})`,
    tag: `v0.0.${index}`,
  }))
  const configured = {
    m: 'Configure (#4)',
    files: {
      '.github/release-notes.yml': 'template: .github/n.hbs\nprofile: house',
      '.github/n.hbs': '{{houseNotes}}',
    },
  }
  const written = topic({ 'package.json': '{}', 'src/a.c': '', 'CHANGELOG.md': changelog('* Add rows. #50') })
  test.each([
    ['no changelog', PLAIN, false],
    ['a line that is missing', [...BY_CONTRIBUTORS, topic()], true],
    ['a line that is there', [...BY_CONTRIBUTORS, written], false],
    ['notes that are written at release time', [...AT_RELEASE_TIME, topic()], false],
    ['a config, a template and a long history', [...busy, ...BY_CONTRIBUTORS, configured, topic()], true],
  ])('%s', async (_, history, isMissing) => {
    const { preview, github } = await proposed(history)
    expect((await preview({ preview: 'comment, require' })).fails).toBe(isMissing)
    expect(github.writes).toHaveLength(1)
    expect(github.requests.length).toBeLessThanOrEqual(5)
  })
})
