import { git, longHistory } from '../../support/history.js'
import { project, START } from '../../support/project.js'

const publish = 'release'
const tagPush = (tag) => ({ to: `refs/tags/${tag}` })
const at = (repo, ref, branch = 'main') => ({ to: repo.commit(ref).sha, branch })
const names = (repo) => repo.releases.map(({ tag_name, draft }) => `${tag_name}${draft ? ' draft' : ''}`)

function tag(repo, name, ref) {
  git(repo.dir, 'tag', name, ref)
  repo.reload()
}

test('a rolling draft follows the version, keeps its edits, and is adopted by the tag', async () => {
  const { notes, repo, github } = await project([START, 'fix: repair a (#2)', 'feat: add b (#3)'])
  repo.releases = [{ id: 70, tag_name: 'v9.0.0', draft: true, body: 'Plans.' }]
  await notes({ publish }, at(repo, 'main~1'))
  expect(repo.releases[0]).toMatchObject({ tag_name: 'v1.0.1', name: 'v1.0.1', target_commitish: 'main' })
  repo.releases[0].body = repo.releases[0].body.replace('Repair a', 'Mend a').replaceAll('\n', '\r\n')

  await notes({ publish })
  expect(repo.releases[0]).toMatchObject({
    tag_name: 'v1.1.0',
    name: 'v1.1.0',
    body: expect.stringMatching(/## \[1\.1\.0\].*Add b.*Mend a/s),
  })
  await notes({ publish })
  expect(github.writes).toEqual([])

  tag(repo, 'v2.0.0', 'main')
  const { outputs } = await notes({ publish, draft: 'false' }, tagPush('v2.0.0'))
  expect(names(repo)).toEqual(['v2.0.0', 'v9.0.0 draft'])
  expect(repo.releases.map(({ body }) => body)).toEqual([expect.stringContaining('Mend a'), 'Plans.'])
  expect(outputs).toEqual({
    'release-id': '2',
    'release-url': expect.stringContaining('/releases/2'),
    'upload-url': expect.any(String),
  })
})

test('each branch and each tag family has its own draft', async () => {
  const { notes, repo } = await project([
    { ...START, tag: ['v1.0.0', 'cli-v3.0.0'] },
    'feat: a (#2)',
    { m: 'fix: b (#3)', on: 'old', from: 'v1.0.0' },
  ])
  for (let round = 0; round < 2; round++) {
    await notes({ publish })
    await notes({ publish, 'tag-pattern': 'cli-v*' })
    await notes({ publish }, at(repo, 'old', 'old'))
  }
  expect(names(repo)).toEqual(['v1.0.1 draft', 'cli-v3.1.0 draft', 'v1.1.0 draft'])
})

test("a tag on another branch, or a candidate, does not take main's draft", async () => {
  const { notes, repo } = await project([START, 'feat: a (#2)', { m: 'fix: b (#3)', on: 'old', from: 'v1.0.0' }])
  await notes({ publish })
  tag(repo, 'v1.0.1', 'old')
  tag(repo, 'v1.1.0-rc.1', 'main')
  await notes({ publish }, tagPush('v1.0.1'))
  await notes({ publish }, tagPush('v1.1.0-rc.1'))
  expect(names(repo)).toEqual(['v1.1.0-rc.1 draft', 'v1.0.1 draft', 'v1.1.0 draft'])
  expect(repo.releases[0].prerelease).toBe(true)
})

test('a draft whose tag was pushed is left to that release', async () => {
  const { notes, repo } = await project([START, 'feat: a (#2)', 'fix: b (#3)'])
  await notes({ publish }, at(repo, 'main~1'))
  tag(repo, 'v1.1.0', 'main~1')
  await notes({ publish })
  expect(names(repo)).toEqual(['v1.1.1 draft', 'v1.1.0 draft'])
})

test('a tag and a name that a person chose stay', async () => {
  const { notes, repo } = await project([START, 'fix: a (#2)', 'feat: b (#3)'])
  await notes({ publish }, at(repo, 'main~1'))
  Object.assign(repo.releases[0], { tag_name: 'v3.0.0', name: 'The big one' })
  await notes({ publish })
  expect(repo.releases).toMatchObject([
    { tag_name: 'v3.0.0', name: 'The big one', body: expect.stringContaining('#3') },
  ])
})

test('a draft is found behind a page of releases, and after losing its markers', async () => {
  const { notes, repo } = await project([START, 'fix: a (#2)', 'feat: b (#3)'])
  const published = Array.from({ length: 120 }, (_, id) => ({ id: id + 10, tag_name: `other-${id}` }))
  repo.releases = [...published, { id: 1, tag_name: 'v1.0.1', draft: true, body: '- Mine (#2)' }]
  await notes({ publish })
  expect(repo.releases).toHaveLength(121)
  expect(repo.releases.at(-1)).toMatchObject({
    tag_name: 'v1.1.0',
    body: expect.stringContaining('- Mine (#2)\n\n### Added\n\n- B (#3)'),
  })
})

test('an edit made, or a release published, during the run is seen', async () => {
  const { notes, repo, github } = await project([START, 'fix: a (#2)', { m: 'fix: b (#3)' }])
  await notes({ publish, version: 'v1.0.1', to: 'main~1' })
  github.fault = (_, { line }) =>
    void (
      /GET .*releases\/1$/.test(line) &&
      Object.assign(repo.releases[0], { draft: false, body: `${repo.releases[0].body}\nJust typed.` })
    )
  await notes({ publish, version: 'v1.0.1' })
  expect(repo.releases).toMatchObject([{ draft: false, body: expect.stringMatching(/#3.*Just typed/s) }])
})

test('a fix on an old line does not become the latest release', async () => {
  const { notes, repo } = await project([
    START,
    { m: 'feat!: a (#2)', tag: 'v2.0.0' },
    { m: 'fix: b (#3)', on: 'old', from: 'v1.0.0', tag: 'v1.0.1' },
  ])
  await notes({ publish, draft: 'false' }, tagPush('v2.0.0'))
  await notes({ publish, draft: 'false' }, tagPush('v1.0.1'))
  expect(repo.releases.map((release) => release.make_latest)).toEqual(['false', undefined])
})

test("the release starts from the merged release pull request's edited notes", async () => {
  const { notes, repo, github } = await project([
    START,
    'feat: add a (#2)',
    'feat: add secret (#3)',
    'Partly fix #90 (#4)',
    'fix: late (#5)',
    { m: 'Release 1.1.0 (#50)', tag: 'v1.1.0' },
  ])
  await notes({ publish: 'pull-request', 'pull-request': '50', to: 'main~2', version: 'v1.1.0' })
  const pull = repo.pulls.get(50)
  pull.body = `Checklist.\n\n${pull.body.replace('Add a', 'Polished').replace(/- Add secret.*\n/, '')}`
  await notes({ publish }, tagPush('v1.1.0'))
  expect(repo.releases[0].body).toContain('- Polished (#2)\n\n### Fixed\n\n- Partly fix #90 (#4)\n- Late (#5)\n')
  expect(repo.releases[0].body).not.toContain('Checklist')
  await notes({ publish }, tagPush('v1.1.0'))
  expect(github.writes).toEqual([])
})

test('an edited entry that was reverted is kept, with a warning', async () => {
  const { notes, repo } = await project([START, 'fix: a (#2)', 'fix: b (#3)', 'Revert #2 (#4)'])
  await notes({ publish }, at(repo, 'main~1'))
  repo.releases[0].body = repo.releases[0].body.replace('A (#2)', 'Mine (#2)')
  expect((await notes({ publish })).warnings).toEqual([
    expect.stringMatching(/no longer part of this release.*Mine \(#2\)/),
  ])
})

test("long notes are cut at an entry, and keep breaking changes and people's text", async () => {
  const history = longHistory(400).map((step, index) =>
    index ? { ...step, m: step.m.replace('widget', 'protracted '.repeat(28)), pr: {} } : step,
  )
  const { notes, repo, github } = await project([...history, 'fix!: the last one (#5000)'])
  repo.pulls.set(6000, { number: 6000, state: 'OPEN', body: 'Mine. '.repeat(3000) })
  const inputs = { publish: 'release, pull-request', 'pull-request': '6000', from: 'v1.0.0' }
  const { text } = await notes(inputs)
  expect(text.match(/^- /gm)).toHaveLength(401)
  for (const [body, limit] of [
    [repo.releases[0].body, 125_000],
    [repo.pulls.get(6000).body, 65_536],
  ]) {
    expect(limit - body.length).toBeLessThan(500)
    expect(body.match(/^- .*\(#\d+\)$/gm).length + Number(/(\d+) more entries.*compare\/v1\.0\.0/.exec(body)[1])).toBe(
      401,
    )
    expect(body).toContain('#5000')
  }
  expect(repo.pulls.get(6000).body).toContain('Mine. '.repeat(3000))
  await notes(inputs)
  expect(github.writes).toEqual([])
})

test('a dry run says what it would do', async () => {
  const { notes, github, read } = await project([START, 'fix: a (#2)'])
  const { infos } = await notes({ publish: 'release, file, notes-pr', 'dry-run': 'true' })
  expect(infos.filter((info) => info.startsWith('Dry run'))).toHaveLength(5)
  expect(github.writes).toEqual([])
  expect(() => read('CHANGELOG.md')).toThrow('ENOENT')
})

test('a pull request body closes no issue, and can link its mentions', async () => {
  const { notes, repo } = await project(
    [START, 'Fixes #90, closes: acme/other#5 and resolves https://github.com/acme/widget/issues/7 now (#2)'],
    { linkMentions: true },
  )
  repo.pulls.set(50, { number: 50, state: 'OPEN', body: 'Closes #91' })
  await notes({ publish: 'pull-request', 'pull-request': '50', profile: 'huggingface' })
  expect(repo.pulls.get(50).body).toMatch(/^Closes #91\n/)
  expect(repo.pulls.get(50).body).toContain(
    '- Fixes (#90), closes: (acme/other#5) and resolves (https://github.com/acme/widget/issues/7) now by [@ada](https://github.com/ada) in #2',
  )
})

test.each([
  ['release', 'contents: write', {}, 'Add "contents: write"'],
  ['pull-request', 'pull-requests: write', {}, 'Add "pull-requests: write"'],
  ['pull-request', 'pull-requests: write', { readOnlyToken: true }, "fork's"],
  ['notes-pr', 'contents: write', {}, 'Add "contents: write"'],
])('a refused %s names what is missing', async (place, permission, trigger, message) => {
  const { notes, repo, github } = await project([START, 'fix: a (#2)'])
  github.denied = [permission]
  await expect(notes({ publish: place, 'pull-request': '2' }, { ...at(repo, 'main'), ...trigger })).rejects.toThrow(
    message,
  )
})

test('a draft keeps its edits through a candidate, and through a fix tagged on an earlier commit', async () => {
  const { notes, repo } = await project([START, 'fix: a (#2)', 'feat: b (#3)', 'feat: secret (#4)', 'fix: c (#5)'])
  await notes({ publish }, at(repo, 'main~1'))
  const [draft] = repo.releases
  draft.body = draft.body.replace('- Secret (#4)\n', '')
  tag(repo, 'v1.0.1', 'main~3')
  await notes({ publish, draft: 'false' }, tagPush('v1.0.1'))
  tag(repo, 'v2.0.0-rc.1', 'main~1')
  await notes({ publish })
  expect(names(repo)).toEqual(['v1.0.1', 'v2.0.0 draft'])
  expect(draft.body.match(/#\d/g)).toEqual(['#3', '#5'])
})

test('an edited entry that has become breaking gets a warning', async () => {
  const { notes, repo } = await project([START, 'feat: a (#2)'])
  await notes({ publish })
  repo.releases[0].body = repo.releases[0].body.replace('A (#2)', 'Mine (#2)')
  repo.pulls.get(2).labels = ['breaking']
  expect((await notes({ publish })).warnings).toEqual([expect.stringMatching(/edited and stays.*Breaking/)])
})
