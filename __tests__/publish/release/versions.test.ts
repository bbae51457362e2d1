import { git } from '../../support/history.js'
import { project, SOURCES, START } from '../../support/project.js'

const publish = 'release'
const CANDIDATE = [START, { m: 'feat: add a (#2)', tag: 'v1.1.0-rc.1' }, 'fix: repair a (#3)']

describe('prerelease', () => {
  test.each(SOURCES)(
    'from %s, it covers what landed since the last candidate, or all if cumulative',
    async (source) => {
      const { notes, configure } = await project(CANDIDATE)
      const next = await notes({ source, prerelease: 'rc' })
      expect([next.report.nextVersion, next.listed]).toEqual(['v1.1.0-rc.2', ['3']])
      configure({ range: { cumulative: true } })
      const whole = await notes({ source, prerelease: 'rc' })
      expect([whole.report.nextVersion, whole.listed]).toEqual(['v1.1.0-rc.2', ['2', '3']])
    },
  )

  test('the draft becomes the candidate and then the release, with its edits', async () => {
    const { notes, repo, github } = await project(CANDIDATE)
    await notes({ publish, prerelease: 'rc' })
    expect(repo.releases).toMatchObject([{ tag_name: 'v1.1.0-rc.2', draft: true, prerelease: true }])
    await notes({ publish, prerelease: 'rc' })
    expect(github.writes).toEqual([])

    repo.releases[0].body = repo.releases[0].body.replace('Repair a', 'Mend a')
    await notes({ publish, prerelease: 'false' })
    expect(repo.releases).toMatchObject([
      { tag_name: 'v1.1.0', name: 'v1.1.0', prerelease: false, body: expect.stringMatching(/Add a.*Mend a/s) },
    ])
  })

  test("the candidate's tag adopts the draft", async () => {
    const { notes, repo } = await project(CANDIDATE)
    await notes({ publish, prerelease: 'rc' })
    git(repo.dir, 'tag', 'v1.1.0-rc.2', 'main')
    repo.reload()
    const { report } = await notes({ publish, prerelease: 'rc', draft: 'false' }, { to: 'refs/tags/v1.1.0-rc.2' })
    expect(report.version).toBe('v1.1.0-rc.2')
    expect(repo.releases).toMatchObject([{ tag_name: 'v1.1.0-rc.2', draft: false, prerelease: true }])
  })

  test('a stage that was left is not gone back to, and the report says so', async () => {
    const { report } = await (await project(CANDIDATE)).notes({ prerelease: 'alpha' })
    expect(report.reviewNotes).toMatchObject([{ decision: 'Suggested v1.1.0-rc.2' }])
  })

  test('a given version is the one that it leads to, unless that is tagged', async () => {
    const { notes } = await project(CANDIDATE)
    const { report } = await notes({ prerelease: 'rc', version: 'v2.0.0' })
    expect(report).toMatchObject({ version: 'v2.0.0-rc.1', nextVersion: 'v2.0.0-rc.1', previousTag: 'v1.1.0-rc.1' })
    expect((await notes({ prerelease: 'rc', version: 'v1.0.0' })).report.version).toBe('v1.0.0')
  })

  test.each(['true', 'rc.1', 'r c'])('"%s" is no identifier', async (prerelease) => {
    await expect((await project([START])).notes({ prerelease })).rejects.toThrow('an identifier such as rc')
  })
})

describe('make-latest', () => {
  const LINES = [
    START,
    { m: 'feat!: a (#2)', tag: 'v2.0.0' },
    { m: 'fix: b (#3)', on: 'old', from: 'v1.0.0', tag: ['v1.0.1', 'v1.0.2-rc.1'] },
  ]

  test.each([
    ['v2.0.0', 'false', 'false'],
    ['v1.0.1', 'TRUE', 'true'],
    ['v1.0.1', 'auto', 'false'],
    ['v1.0.2-rc.1', 'true', 'false'],
  ])('%s with %s is sent as %s', async (tag, value, sent) => {
    const { notes, repo } = await project(LINES)
    await notes({ publish, draft: 'false', from: 'v1.0.0', 'make-latest': value }, { to: `refs/tags/${tag}` })
    expect(repo.releases).toMatchObject([{ make_latest: sent }])
  })

  test.each([
    [{ draft: true }, 'true'],
    [{ prerelease: true }, 'true'],
    [{}, 'false'],
  ])('below a release with %j, a fix is the latest: %s', async (state, expected) => {
    const { notes, repo } = await project(LINES)
    repo.releases = [{ id: 1, tag_name: 'v2.0.0', ...state }]
    await notes({ publish, draft: 'false' }, { to: 'refs/tags/v1.0.1' })
    expect(repo.releases.find(({ tag_name }) => tag_name === 'v1.0.1').make_latest ?? 'true').toBe(expected)
  })

  test('a published release is corrected once', async () => {
    const { notes, repo, github } = await project(LINES)
    const run = (value) => notes({ publish, draft: 'false', 'make-latest': value }, { to: 'refs/tags/v2.0.0' })
    await run('auto')
    await run('false')
    expect(repo.releases).toMatchObject([{ make_latest: 'false' }])
    await run('false')
    expect(github.writes).toEqual([])
  })

  test('a draft cannot record it, and the run says so', async () => {
    const { notes } = await project([START, 'fix: a (#2)'])
    expect((await notes({ publish, 'make-latest': 'false' })).warnings).toEqual([expect.stringContaining('Untick')])
    await expect(notes({ 'make-latest': 'legacy' })).rejects.toThrow('Choose from: auto, true, false')
  })
})

describe('range.publishedOnly', () => {
  const HISTORY = [START, { m: 'feat: a (#2)', tag: 'v1.1.0' }, { m: 'fix: b (#3)', tag: 'v1.1.1' }, 'fix: c (#4)']

  async function withReleases() {
    const scene = await project(HISTORY, { range: { publishedOnly: true } })
    const others = Array.from({ length: 120 }, (_, id) => ({ id: id + 10, tag_name: `other-${id}` }))
    scene.repo.releases = [{ id: 2, tag_name: 'v1.1.0', draft: true }, ...others, { id: 1, tag_name: 'v1.0.0' }]
    return scene
  }

  test.each(SOURCES)('from %s, tags without a published release are passed over, and not reused', async (source) => {
    const { notes } = await withReleases()
    expect((await notes({ source, to: 'v1.1.1' })).listed).toEqual(['2', '3'])
    expect((await notes({ source })).report).toMatchObject({ previousTag: 'v1.0.0', nextVersion: 'v1.1.2' })
  })

  test('without a token, every tag counts, with a warning', async () => {
    const { report, warnings } = await (await withReleases()).notes({ source: 'git', token: '' })
    expect([report.previousTag, warnings]).toEqual(['v1.1.1', [expect.stringContaining('needs GitHub')]])
  })
})

test('a label that asks for less than a breaking change needs gets a review note', async () => {
  const { notes } = await project([START, { m: 'feat!: drop a (#2)', pr: { labels: ['semver:minor'] } }])
  const { report } = await notes()
  expect(report.nextVersion).toBe('v1.1.0')
  expect(report.reviewNotes).toContainEqual(expect.objectContaining({ decision: 'Suggested a minor step' }))
})
