// GitHub's own rules for releases and tokens.
import { project, START } from '../../support/project.js'

const publish = 'release'
const workflow = (m, more) => ({ m, files: ['src/a.c', '.github/workflows/ci.yml'], ...more })

test('a draft with an old target is still updated once its tag exists', async () => {
  const { notes, repo, github } = await project([
    START,
    workflow('fix: a (#2)', { tag: 'v1.0.1' }),
    workflow('fix: b (#3)'),
  ])
  github.denied = ['workflows: write']
  repo.releases = [{ id: 1, tag_name: 'v1.0.1', draft: true, body: '', target_commitish: repo.commit('v1.0.1').sha }]
  await notes({ publish, draft: 'false' }, { to: 'refs/tags/v1.0.1' })
  expect(repo.releases).toMatchObject([{ draft: false, target_commitish: 'main', body: expect.stringContaining('#2') }])
})

test("a branch's draft is never pointed at the default branch, and the refusal names the rule", async () => {
  const { notes, repo, github } = await project([START, workflow('fix: a (#2)', { on: 'old', from: 'main' })])
  github.denied = ['workflows: write']
  await expect(notes({ publish }, { to: repo.commit('old').sha, branch: 'old' })).rejects.toThrow(
    /old, has other files.*"workflows: write"/,
  )
  expect(repo.releases).toEqual([])
})

test('a draft on an older line warns that it cannot keep itself from becoming the latest', async () => {
  const { notes, repo } = await project([
    START,
    { m: 'feat!: a (#2)', tag: 'v2.0.0' },
    { m: 'fix: b (#3)', on: 'old', from: 'v1.0.0', tag: 'v1.0.1' },
  ])
  const trigger = { to: 'refs/tags/v1.0.1' }
  expect((await notes({ publish }, trigger)).warnings).toEqual([expect.stringContaining('Set as the latest release')])
  expect((await notes({ publish, draft: 'false' }, trigger)).warnings).toEqual([])
  expect(repo.releases).toMatchObject([{ draft: false, make_latest: 'false' }])
})

test.each([
  ['acme/widget', 'Add "contents: write"'],
  ['bo/widget', "fork's"],
])("Dependabot's run for a branch of %s is told: %s", async (full_name, advice) => {
  const { action, repo, github } = await project([START, 'fix: a (#2)'])
  github.denied = ['contents: write']
  const head = { ref: 'main', sha: repo.commit('main').sha, repo: { full_name } }
  const payload = { pull_request: { number: 9, head, base: head } }
  const { log } = await action({
    event: 'pull_request',
    payload,
    inputs: { publish },
    env: { GITHUB_ACTOR: 'dependabot[bot]' },
  })
  expect(log).toContain(advice)
})

describe('with immutable releases', () => {
  const trigger = { to: 'refs/tags/v1.0.1' }
  const published = { publish, draft: 'false' }

  async function locking() {
    const scene = await project([START, workflow('fix: a (#2)', { tag: 'v1.0.1' }), workflow('fix: b (#3)')])
    scene.repo.immutableTags = []
    return scene
  }
  const upload = async ({ outputs }) =>
    (await fetch(outputs['upload-url'].replace(/\{.*/, '?name=a.zip'), { method: 'POST', body: 'a' })).status

  test('a draft takes files and keeps them when it is published; then the log says that it is too late', async () => {
    const { notes, repo } = await locking()
    expect(await upload(await notes({ publish }, trigger))).toBe(201)
    const run = await notes(published, trigger)
    expect(repo.releases).toMatchObject([{ immutable: true, assets: ['a.zip'] }])
    expect([await upload(run), run.infos.at(-1)]).toEqual([422, expect.stringContaining('upload them to a draft')])
  })

  test('a published one gets its notes, and is never asked to move', async () => {
    const { notes, repo, github } = await locking()
    const target_commitish = repo.commit('v1.0.1').sha
    repo.releases = [{ id: 1, tag_name: 'v1.0.1', body: 'Mine.', immutable: true, target_commitish }]
    github.denied = ['workflows: write']
    await expect(notes(published, trigger)).rejects.toThrow(/"workflows: write".*it is immutable/)
    expect(github.writes).toHaveLength(1)
    github.denied = []
    await notes(published, trigger)
    expect(repo.releases[0].body).toMatch(/^Mine\..*#2/s)
  })

  test('a lost answer to the publishing costs no second write', async () => {
    const { notes, repo, github } = await locking()
    await notes({ publish }, trigger)
    github.fault = (_, { isWrite }) => (isWrite ? 'lost' : undefined)
    await notes(published, trigger)
    expect([github.writes.length, repo.releases]).toMatchObject([1, [{ draft: false }]])
  })

  test("a deleted one's tag is refused with the way out", async () => {
    const { notes, repo } = await locking()
    repo.immutableTags = ['v1.0.1']
    await expect(notes(published, trigger)).rejects.toThrow('Set "version" to another')
  })
})
