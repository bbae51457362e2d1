import { host, project, START } from '../support/project.js'

const HISTORY = [START, 'feat: add a (#2)', { m: 'Tidy the reader (#3)' }, 'fix: repair b (#4)']
const inputs = { publish: 'notes-pr', profile: 'opensearch', version: 'v1.1.0' }
const BRANCH = 'release-notes-1.1.0'
const FILE = 'release-notes/widget.release-notes-1.1.0.md'
const opened = (repo) => [...repo.pulls.values()].filter((pull) => pull.state === 'OPEN')

test("one signed-off commit and one pull request; people's commits on the branch are kept", async () => {
  const { notes, repo, github } = await project(HISTORY, { notesPr: { footer: 'Signed as the DCO asks.' } })
  const { outputs } = await notes({ ...inputs, to: 'main~1' })
  expect(repo.commit(BRANCH).message).toBe(
    'Add release notes for v1.1.0\n\nSigned-off-by: github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>',
  )
  expect(opened(repo)).toMatchObject([
    {
      base: 'main',
      body: expect.stringMatching(
        /`v1\.0\.0\.\.v1\.1\.0`.*## Borderline calls.*#3 Tidy.*List it as changed.*Signed as the DCO/s,
      ),
    },
  ])
  expect(outputs['pull-request-url']).toContain(`/pull/${opened(repo)[0].number}`)

  const theirs = repo.commitFiles(BRANCH, 'Polish', {
    [FILE]: repo.git('show', `${BRANCH}:${FILE}`).replace('Add a', 'Mine'),
  })
  await notes(inputs)
  expect(repo.commit(BRANCH).parents).toEqual([theirs])
  expect(repo.git('show', `${BRANCH}:${FILE}`)).toMatch(/Mine.*Repair b/s)
  await notes(inputs)
  expect([github.writes, opened(repo).length]).toEqual([[], 1])
})

test('a push that races the commit is not overwritten', async () => {
  const { notes, repo, github } = await project(HISTORY)
  let raced = false
  github.fault = (_, { line }) => {
    if (line === 'mutation' && !raced) raced = Boolean(repo.commitFiles(BRANCH, 'Theirs', { 'other.txt': 'x' }))
  }
  await notes(inputs)
  expect(repo.lines('log', '--format=%s', `main..${BRANCH}`)).toEqual(['Add release notes for v1.1.0', 'Theirs'])
})

test('a branch whose pull request was merged starts again from the base', async () => {
  const { notes, repo } = await project(HISTORY)
  await notes({ ...inputs, to: 'main~1' })
  Object.assign(opened(repo)[0], { state: 'MERGED', headSha: repo.commit(BRANCH).sha })
  repo.commitFiles('main', 'Add release notes', { [FILE]: repo.git('show', `${BRANCH}:${FILE}`) })
  await notes(inputs)
  expect([repo.commit(BRANCH).parents, opened(repo).length]).toEqual([[repo.commit('main').sha], 1])
})

test('the branch can live in a fork, and without borderline calls there is no such heading', async () => {
  const { notes, repo, github } = await project([START, 'feat: add a (#2)'], {
    notesPr: { fork: 'bot/widget', signOff: 'Bot <bot@example.com>' },
  })
  const fork = host('bot/widget', [START])
  github.repos.push(fork)
  await notes(inputs)
  expect(fork.commit(BRANCH).message).toContain('Signed-off-by: Bot <bot@example.com>')
  expect(repo.commit(BRANCH)).toBeUndefined()
  expect(opened(repo)).toMatchObject([{ head: `bot:${BRANCH}`, body: expect.not.stringContaining('Borderline') }])
})

test('the setting that keeps Actions from opening pull requests is named', async () => {
  const { notes, github } = await project(HISTORY)
  github.fault = (_, { line }) =>
    /^POST .*pulls$/.test(line)
      ? { status: 403, json: { message: 'GitHub Actions is not permitted to create or approve pull requests.' } }
      : undefined
  await expect(notes(inputs)).rejects.toThrow('Allow GitHub Actions to create and approve pull requests')
})

test("a changelog's section has no marker, and a deleted line stays out as more lands", async () => {
  const { notes, repo } = await project(HISTORY)
  const run = (to) => notes({ publish: 'notes-pr', version: 'v1.1.0', file: 'CHANGELOG.md', to })
  const text = () => repo.git('show', `${BRANCH}:CHANGELOG.md`)
  await run('main~1')
  repo.commitFiles(BRANCH, 'Polish', { 'CHANGELOG.md': text().replace(/- Add a.*/, '- Mine') })
  await run('main')
  expect(text()).toMatch(/Mine.*Repair b/s)
  expect(text()).not.toMatch(/Add a|<!--/)
})
