import { project, SOURCES, START } from '../support/project.js'

const tagged = (tags) => [
  ...tags.map((tag, index) => ({ m: `fix: repair ${index} (#${index + 1})`, tag })),
  'fix: more (#90)',
]

test.each([
  [['9', '10', '11'], { to: '11' }, '10'],
  [['v9', 'v10'], {}, 'v10'],
  [['build-9', 'build-10'], { to: 'build-10' }, 'build-9'],
  [['2026-01-09', '2026-02-01', '2026-02-01.1'], { to: '2026-02-01.1' }, '2026-02-01'],
  [['2026-01-09', '2026-01-09a', '2026-01-09b'], { to: '2026-01-09b' }, '2026-01-09a'],
  [['2026-01-09T10-05-00Z', '2026-01-09T10-30-00Z'], { to: '2026-01-09T10-30-00Z' }, '2026-01-09T10-05-00Z'],
  [['2026-1-9', '2026-1-10'], { to: '2026-1-10' }, '2026-1-9'],
  [['2025-12', '2026-01'], { to: '2026-01' }, '2025-12'],
  [['20260108', '20260108-1', '20260109'], { to: '20260109' }, '20260108-1'],
  [['2026.01.08', '2026.01.08-1', '2026.01.09'], { to: '2026.01.09' }, '2026.01.08-1'],
  [['kit-1_9_0', 'kit-1_10_0'], { to: 'kit-1_10_0' }, 'kit-1_9_0'],
  [['v254', 'v255', 'v255.1'], { to: 'v255.1' }, 'v255'],
  [['v1.2.3', 'v1'], {}, 'v1.2.3'],
  [['v1.2.2', 'v1.2.3', '4711'], {}, 'v1.2.3'],
  [['v1.2.3', '2026-02-01'], {}, 'v1.2.3'],
])('among %j, %j starts at %s', async (tags, inputs, previous) => {
  const { report, warnings } = await (await project(tagged(tags))).notes(inputs)
  expect([report.previousTag, warnings]).toEqual([previous, []])
})

describe.each(SOURCES)('from %s', (source) => {
  test("an issue's number in a branch's name is no version", async () => {
    const { notes, repo } = await project(tagged(['v1.0.0']))
    const { report } = await notes({ source }, { to: repo.commit('main').sha, branch: 'hotfix/482' })
    expect([report.version ?? undefined, report.previousTag]).toEqual([undefined, 'v1.0.0'])
  })

  test('a bare version gets the prefix of the pattern', async () => {
    const { notes } = await project(tagged([['kit/v2.0.0', 'v9.0.0', 'REL_2_0']]))
    const versionOf = async (pattern, version) =>
      (await notes({ source, 'tag-pattern': pattern, version })).report.version
    expect(await versionOf('kit/v*', '2.0.1')).toBe('kit/v2.0.1')
    expect(await versionOf('kit/*', 'v2.0.1')).toBe('kit/v2.0.1')
    expect(await versionOf('REL_*', '2.1')).toBe('REL_2_1')
    expect(await versionOf('new@*', '0.1.0')).toBe('new@0.1.0')
  })

  test('a patch that was made after a release is not its start', async () => {
    const { notes } = await project([
      START,
      'fix: close the file (#2)',
      { m: 'feat: add export (#3)', tag: 'v1.1.0' },
      { m: 'fix: close the file (#2)', on: 'stable', from: 'v1.0.0', tag: 'v1.0.1' },
    ])
    const { listed, report } = await notes({ source, to: 'v1.1.0' })
    expect([listed, report.previousTag]).toEqual([['2', '3'], 'v1.0.0'])
  })
})
