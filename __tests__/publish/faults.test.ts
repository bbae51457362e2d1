import { cleanUp, project, START } from '../support/project.js'

const BAD_GATEWAY = { status: 502, text: '<html>Bad gateway</html>' }

// To a read, these faults are all one. After a write, the run must find out whether it took effect.
describe.each([
  [BAD_GATEWAY, 'request'],
  ['lost', 'write'],
  ['cut-off', 'write'],
])('with %j at each %s of a publishing run in turn', (fault, target) => {
  async function endState(position) {
    const { notes, github, repo } = await project([START, 'feat: add a (#2)'])
    repo.pulls.set(50, { number: 50, state: 'OPEN', body: 'Ship it.' })
    github.fault = (ordinal) => (ordinal === position ? fault : undefined)
    await notes({ publish: 'release, pull-request, notes-pr', 'pull-request': '50' })
    const state = {
      releases: repo.releases,
      pulls: [...repo.pulls.values()].map(({ number, body }) => [number, body]),
      commits: repo.lines('log', '--format=%s %T', 'release-notes-unreleased'),
    }
    cleanUp()
    return { state, requests: github.requests }
  }

  test('the end state is that of a clean run', async () => {
    const clean = await endState(0)
    expect(clean.state).toMatchObject({
      releases: [{ tag_name: 'v1.1.0' }],
      pulls: { length: 4 },
      commits: { length: 3 },
    })
    expect(clean.requests.some(({ isWrite }) => isWrite)).toBe(true)
    for (const [index, { isWrite }] of clean.requests.entries())
      if (isWrite || target === 'request') expect((await endState(index + 1)).state).toEqual(clean.state)
  })
})
