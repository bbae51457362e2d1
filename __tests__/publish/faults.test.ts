import { cleanUp, project, START } from '../support/project.js'

const BAD_GATEWAY = { status: 502, text: '<html>Bad gateway</html>' }

describe.each([BAD_GATEWAY, 'lost', 'cut-off'])('with %j at each request of a publishing run in turn', (fault) => {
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
    const { length } = github.requests
    cleanUp()
    return { state, length }
  }

  test('the end state is that of a clean run', async () => {
    const clean = await endState(0)
    expect(clean.state).toMatchObject({
      releases: [{ tag_name: 'v1.1.0' }],
      pulls: { length: 4 },
      commits: { length: 3 },
    })
    for (let position = 1; position <= clean.length; position++)
      expect((await endState(position)).state).toEqual(clean.state)
  })
})
