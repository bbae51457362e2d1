// What GitHub will not answer, however often it is asked.
import { longHistory } from '../../support/history.js'
import { project, START } from '../../support/project.js'
import { SLOW_DIFF } from '../../support/rest.js'

const refusing =
  (path, answer = SLOW_DIFF) =>
  (_, request) =>
    path.test(request.path) ? answer : undefined

test.each([422, 500])(
  'a diff that GitHub cannot make (%i) is asked for once, and costs only the example',
  async (status) => {
    const { notes, github } = await project([START, { m: 'feat: add export (#2)', files: ['src/a.py', 'docs/a.md'] }])
    github.fault = refusing(/files$/, { ...SLOW_DIFF, status })
    expect((await notes({ profile: 'spice' })).listed).toEqual(['2'])
    expect(github.requests.filter(({ path }) => path.endsWith('files'))).toHaveLength(1)
  },
)

test('without a comparison, the range is found in the histories of its ends', async () => {
  const [start, ...work] = longHistory(120)
  const { notes, github } = await project([
    start,
    { m: 'fix: old work', on: 'topic', from: 'main' },
    { m: work[0].m, on: 'stable', from: 'main', tag: 'v1.0.1' },
    ...work,
    { m: "Merge branch 'topic'", merge: 'topic' },
  ])
  const read = async () => [(await notes({ from: 'v1.0.1' })).text, (await notes({ from: 'v1.1.0' })).text]
  const compared = await read()
  github.fault = refusing(/compare/)
  expect(await read()).toEqual(compared)
})

test('a comparison that is cut short is completed, and a count that nothing reaches is a failure', async () => {
  const { notes, github } = await project(longHistory(105))
  const capped =
    (ahead_by) =>
    (answer, { line }) =>
      line.includes('/compare/')
        ? { json: { total_commits: 99, ahead_by, commits: answer.json.commits.slice(1) } }
        : answer
  github.tamper = capped(105)
  expect((await notes({ to: 'v1.1.0' })).listed).toHaveLength(105)
  github.tamper = capped(106)
  await expect(notes({ to: 'v1.1.0' })).rejects.toThrow("listed only 105 of the range's 106 commits")
})

test.each(['unseen', 'refused'])('where a search by author is %s, the history tells who is new', async (privacy) => {
  const { notes, repo } = await project(
    [
      { ...START, by: 'bo' },
      { m: 'Fix a (#2)', by: 'bo' },
      { m: 'Fix b (#3)', by: 'cy' },
      { m: 'Fix c (#4)', by: 'di' },
    ],
    { facts: ['newContributors'] },
  )
  repo.privateProfiles = { bo: privacy, cy: privacy }
  const { contributors } = (await notes()).report
  expect(contributors.filter(({ firstTime }) => firstTime).map(({ login }) => login)).toEqual(['cy', 'di'])
})
