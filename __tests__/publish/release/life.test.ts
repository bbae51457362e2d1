import { project, START } from '../../support/project.js'

const publish = 'release'

test('twin drafts are reported, and the edited one is kept', async () => {
  const { notes, repo } = await project([START, 'feat: add a (#2)'])
  await notes({ publish })
  const [first] = repo.releases
  repo.releases.unshift({ ...first, id: 50, body: first.body.replace('Add a', 'Introduce a') })
  const { warnings, outputs } = await notes({ publish })
  expect(outputs['release-id']).toBe('50')
  expect(warnings).toEqual([expect.stringContaining('more than one draft for v1.1.0')])
})

test("another project's notes, quoted by a bot with their markers, are not taken for ours", async () => {
  const other = await project([START, 'feat: add their gadget (#2)'])
  await other.notes({ publish })
  const body = `<details>\n\n${other.repo.releases[0].body.replace('Add their', 'Introduce their')}\n</details>`
  const bump = { m: 'Update dependency gadget to v1.1.0 (#3)', by: 'renovate[bot]', tag: 'v1.1.0', pr: { body } }
  const { notes, repo } = await project([START, 'feat: add a (#2)', bump])
  await notes({ publish }, { to: 'refs/tags/v1.1.0' })
  expect(repo.releases[0].body).toContain('- Add a')
  expect(repo.releases[0].body).not.toContain('their gadget')
})

test("a dry run's diff is in the log and the job summary", async () => {
  const { action, repo } = await project([START, 'feat: add a (#2)'])
  const { log, summary } = await action({ inputs: { publish, 'dry-run': 'true' } })
  for (const text of [log, summary]) expect(text).toContain('+- Add a')
  expect(repo.releases).toEqual([])
})

test("a draft's edit that is taken further in a candidate comes back to the draft, once", async () => {
  const history = [START, 'feat: add a (#2)']
  const { notes, repo } = await project(history)
  const reword = (release, from, to) => Object.assign(release, { body: release.body.replace(from, to) })
  await notes({ publish })
  const [draft] = repo.releases
  reword(draft, 'Add a', 'Offer a')
  repo.replay([START, { m: history[1], tag: 'v1.1.0-rc.1' }])
  await notes({ publish }, { to: 'refs/tags/v1.1.0-rc.1' })
  reword(
    repo.releases.find(({ tag_name }) => tag_name.includes('rc')),
    'Offer a',
    'Offer a, at last',
  )
  await notes({ publish })
  expect(draft.body).toContain('- Offer a, at last (')
  reword(draft, 'Offer a, at last', 'Offer a')
  await notes({ publish })
  expect(draft.body).toContain('- Offer a (')
})
