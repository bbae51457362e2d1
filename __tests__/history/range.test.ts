import { git } from '../support/history.js'
import { project, SOURCES, START } from '../support/project.js'

describe.each(SOURCES)('from %s', (source) => {
  test.each([
    ['numbers, not text', ['v0.9.0', 'v0.10.0'], 'v0.11.0', 'v0.10.0'],
    ['its own family', ['api-v1.0.0', 'v1.5.0', 'web-v1.0.5'], 'api-v1.1.0', 'api-v1.0.0'],
    ['a scoped package', ['@acme/ui@1.0.0', '@acme/ui-kit@1.0.5'], '@acme/ui@1.1.0', '@acme/ui@1.0.0'],
    ['a family that gained a v', ['1.0.0'], 'v1.1.0', '1.0.0'],
    ['four numbers', ['2.17.0.0', '2.17.1.0'], '2.18.0.0', '2.17.1.0'],
    ['a calendar', ['2025.12.1', '2026.01.0'], '2026.02.0', '2026.01.0'],
    [
      'no floating or nightly tag',
      ['v1.2.0', 'v1.2', 'v1', 'v1.2.1-nightly.4', 'v1.2.1-canary.0'],
      'v1.3.0-rc.1',
      'v1.2.0',
    ],
    ['no prerelease for a stable version', ['v1.0.0', 'v1.1.0rc1'], 'v1.1.0', 'v1.0.0'],
    ['a prerelease when there is nothing else', ['v0.1.0-beta'], 'v0.2.0', 'v0.1.0-beta'],
    ['the previous candidate', ['v1.0.0', 'v1.1.0.rc2', 'v1.1.0.rc9'], 'v1.1.0.rc10', 'v1.1.0.rc9'],
    ['build numbers', ['v1.0.0+k1', 'v1.1.0+k1'], 'v1.1.0+k2', 'v1.1.0+k1'],
    ['no higher version', ['v1.0.0', 'v2.0.0'], 'v1.0.1', 'v1.0.0'],
    ['nothing for a first release', [], 'v0.1.0', null],
  ])('the previous tag follows %s', async (_, earlier, to, previous) => {
    const { notes } = await project(
      [...earlier, to].map((tag, index) => ({ m: `feat: add ${index} (#${index + 1})`, tag })),
    )
    expect((await notes({ source, to })).report).toMatchObject({ previousTag: previous, version: to })
  })

  test('each release line has its own baseline and next version, however many newer tags there are', async () => {
    const newer = Array.from({ length: 12 }, (_, index) => ({ m: `feat: add ${index}`, tag: `v2.${index}.0` }))
    const { notes } = await project([
      START,
      ...newer,
      { m: 'fix: a (#3)', on: 'old', from: 'v1.0.0', tag: 'v1.0.1' },
      { m: 'fix: b (#4)', on: 'old' },
      'feat: c (#5)',
    ])
    expect((await notes({ source })).report).toMatchObject({ previousTag: 'v2.11.0', nextVersion: 'v2.12.0' })
    expect((await notes({ source, to: 'old' })).report).toMatchObject({ previousTag: 'v1.0.1', nextVersion: 'v1.0.2' })
  })

  test('a tag made off the branch is a baseline, but a later release is not', async () => {
    const { notes } = await project([
      START,
      'feat: a (#2)',
      { m: 'Build', on: 'build', from: 'main', tag: 'v1.1.0' },
      'feat: b (#3)',
    ])
    expect((await notes({ source })).listed).toEqual(['3'])
    expect((await notes({ source, to: 'main~1' })).listed).toEqual(['2'])
  })

  test('the range follows the graph, not dates', async () => {
    const { notes } = await project([
      'Start',
      { m: 'Old work', on: 'old', from: 'main', date: '2020-01-01' },
      { m: 'fix: a (#3)', tag: 'v1.0.0' },
      { m: 'Merge pull request #2 from bo/old\n\nAdd an old thing', merge: 'old' },
    ])
    expect((await notes({ source })).listed).toEqual(['2'])
  })

  test.each([
    ['release/1.1.0', 'v1.1.0'],
    ['release-v1.1', 'v1.1.0'],
    ['release/1.0', null],
    ['release/1.x', null],
    ['dependabot/npm/zod-4.1.0', null],
  ])('the branch %s names the version %s', async (on, version) => {
    const { notes } = await project([START, { m: 'feat: a (#2)', on, from: 'main' }])
    expect((await notes({ source, to: on })).report).toMatchObject({ version, previousTag: 'v1.0.0' })
  })

  test('tag-pattern and paths select one package, direct commits included', async () => {
    const { notes } = await project([
      { m: 'Start', tag: ['api/v1.0.0', 'v3.0.0'] },
      { m: 'feat: page lists (#2)', files: ['packages/api/a.ts'] },
      { m: 'feat!: go dark (#3)', files: ['packages/web/a.ts'], tag: 'v4.0.0' },
      { m: 'fix: inside', files: ['packages/api/b.ts'] },
      { m: 'fix: outside', files: ['packages/web/b.ts'] },
    ])
    const { listed, report } = await notes({ source, 'tag-pattern': 'api/v*', paths: 'packages/api/**, packages/core' })
    expect(listed).toEqual(['2', 'Inside'])
    expect(report).toMatchObject({ previousTag: 'api/v1.0.0', nextVersion: 'api/v1.1.0', metrics: { pullRequests: 1 } })
  })

  test('a tag dates the notes', async () => {
    const { notes } = await project([START, { m: 'fix: a (#2)', tag: 'v1.0.1', date: '2026-05-06T23:30:00Z' }])
    expect((await notes({ source, to: 'v1.0.1', date: '' })).text).toMatch(/^## \[1\.0\.1\] - 2026-05-06/)
  })

  test.each(['v9.9.9', '--output=pwned', 'main\n--all', 'main:src', '"){x}'])(
    'the ref %j is unknown, and nothing more',
    async (from) => {
      const { notes } = await project([START])
      await expect(notes({ source, from })).rejects.toThrow(`"${from}" (from) is not a tag, branch or commit`)
    },
  )
})

test.each([
  ['0.2.3', '0.2.4'],
  ['v1.3.0-rc.1', 'v1.3.0'],
  ['2.17.1.0', '2.17.2.0'],
  ['v29.2', 'v29.3'],
  ['2026.01.4', '2026.03.0'],
])('%s is a baseline, and leads to %s', async (tag, next) => {
  const { notes } = await project([{ m: 'Start', tag }, 'fix: a'])
  expect((await notes({ source: 'git' })).report.nextVersion).toBe(next)
})

test('a shallow clone is refused, with the fix', async () => {
  const { notes, repo, workspace } = await project([START, 'fix: a (#2)'])
  git(workspace, 'clone', '-q', '--depth=1', `file://${repo.dir}`, '.')
  await expect(notes({ source: 'git' })).rejects.toThrow('fetch-depth: 0')
})

test('the git source makes no request', async () => {
  const { notes, github } = await project([START, 'fix: a (#2)'])
  expect((await notes({ source: 'git', token: '' })).listed).toEqual(['2'])
  expect(github.requests).toEqual([])
})

test('tags that are overlooked, and swapped ends, get a warning', async () => {
  const { notes } = await project([{ m: 'Start', tag: 'widget-1.0.0' }, 'fix: a (#2)'])
  expect((await notes()).warnings).toEqual([expect.stringMatching(/widget-1\.0\.0.*tag-pattern/)])
  expect((await notes({ from: 'main', to: 'widget-1.0.0' })).warnings).toEqual([expect.stringContaining('swapped')])
})

test.each([
  ['2026-03-03', 0],
  ['2027-03-03', 1],
])("a module's tag of %s, after the last plain one, gives %d warnings", async (date, count) => {
  const { notes } = await project([START, { m: 'fix: a (#2)', tag: 'module/v0.1.0', date }])
  expect((await notes()).warnings).toHaveLength(count)
})
