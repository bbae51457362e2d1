import { cleanUp, project, START } from '../support/project.js'

const BAD_GATEWAY = { status: 502, text: '<html>Bad gateway</html>' }

/** What a publishing run leaves on GitHub. */
async function endState(fault = () => undefined) {
  const { notes, github, repo } = await project([START, 'feat: add a (#2)'])
  repo.pulls.set(50, { number: 50, state: 'OPEN', body: 'Ship it.' })
  github.fault = (ordinal, request) => fault(ordinal, request, github.writes.length)
  await notes({ publish: 'release, pull-request, notes-pr', 'pull-request': '50' })
  const state = {
    releases: repo.releases,
    pulls: [...repo.pulls.values()].map(({ number, body }) => [number, body]),
    commits: repo.lines('log', '--format=%s %T', 'release-notes-unreleased'),
  }
  cleanUp()
  return { state, writes: github.writes.length }
}

let clean: Awaited<ReturnType<typeof endState>>
beforeAll(async () => {
  clean = await endState()
})

test('a clean run writes to each place', () => {
  expect(clean.state).toMatchObject({
    releases: [{ tag_name: 'v1.1.0' }],
    pulls: { length: 4 },
    commits: { length: 3 },
  })
  expect(clean.writes).toBeGreaterThan(3)
})

describe.each([BAD_GATEWAY, 'lost', 'cut-off'])('the end state is that of a clean run, with %j', (fault) => {
  test('at each write in turn', async () => {
    for (let position = 1; position <= clean.writes; position++) {
      const { state } = await endState((_, { isWrite }, writes) => (isWrite && writes === position ? fault : undefined))
      expect(state).toEqual(clean.state)
    }
  })

  test.each([0, 1, 2])('at every third read, from number %d', async (first) => {
    let reads = 0
    const { state } = await endState((_, { isWrite }) => (!isWrite && reads++ % 3 === first ? fault : undefined))
    expect(state).toEqual(clean.state)
  })
})
