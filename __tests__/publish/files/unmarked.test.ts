// A version's section has no marker in a clone, so git tells what a later run may add.
import { project, SOURCES, START } from '../../support/project.js'

const FILE = 'CHANGELOG.md'
const OLD = '## 1.0.0\n\n- Add tabs\n- Add splits\n- Fix rows\n- Fix cells\n- Add themes\n'
const FIRST = { ...START, files: { [FILE]: OLD } }
const [A, B, C] = ['feat: add maps (#2)', 'feat: add spies (#3)', 'feat: add charts (#4)']

async function clone(history, source = 'git') {
  const made = await project([FIRST, ...history])
  made.checkOut()
  const run = async (inputs = {}) => {
    await made.notes({ publish: 'file', source, version: 'v1.1.0', ...inputs })
    return made.read(FILE)
  }
  return { ...made, run }
}

test.each(SOURCES)('from %s, a committed section gains only what landed after it', async (source) => {
  const prepared = { m: 'Prepare 1.1.0', files: { [FILE]: `## 1.1.0\n\n- Find your way\n\n${OLD}` } }
  const { run, write } = await clone([A, B, prepared, C], source)
  expect(await run()).toMatch(/^## 1\.1\.0\n\n- Find your way\n- Add charts.*\n\n## 1\.0\.0/)
  const uncommitted = `## 1.1.0\n\n- Find the way\n\n${OLD}`
  write(FILE, uncommitted)
  expect(await run()).toBe(uncommitted)
})

test('a line under the last release does not keep its change out of this one', async () => {
  const { run } = await clone([{ m: A, files: { 'a.c': 'x', [FILE]: `${OLD}- Add maps (#2)\n` } }, B])
  expect(await run()).toMatch(/^## 1\.1\.0\n\n- Add maps.*\n- Add spies.*\n\n## 1\.0\.0/)
})

test("a candidate's edits and deletions reach the release", async () => {
  const { run, write } = await clone([A, { m: B, tag: 'v1.1.0-rc.1' }, C])
  const candidate = await run({ version: 'v1.1.0-rc.1' })
  expect(candidate).not.toContain('<!--')
  write(FILE, candidate.replace('Add maps', 'Find your way').replace(/- Add spies.*\n/, ''))
  expect(await run()).toMatch(/^## 1\.1\.0\n\n- Find your way.*\n- Add charts.*\n\n## 1\.0\.0/)
})

test("a candidate's lines keep their headings beside a pending section", async () => {
  const { notes, read } = await clone([{ m: A, tag: 'v1.1.0-rc.1' }, 'fix: repair rows (#3)'])
  for (const version of ['v1.1.0-rc.1', undefined, 'v1.1.0'])
    await notes({ publish: 'file', source: 'git', profile: 'keep-a-changelog', version })
  expect(read(FILE)).toMatch(/1\.1\.0\].*\n\n### Added\n\n- Add maps.*\n\n### Fixed\n\n- Repair rows.*\n\n## 1\.0\.0/)
})

describe('a change that the section has no line for, and will not gain', () => {
  const BREAKING = 'feat!: drop the spinner (#5)'
  const SECTION = `## 1.1.0\n\n- Add maps\n\n${OLD}`
  const prepared = { m: 'Prepare 1.1.0', files: { [FILE]: SECTION } }
  const inputs = { publish: 'file', source: 'git', version: 'v1.1.0' }

  test.each([
    ['landed before the last edit', [A, B, BREAKING, prepared, C]],
    ['is in the tag', [A, B, prepared, { m: BREAKING, tag: 'v1.1.0' }]],
    ['is not in an uncommitted section', [A, B, BREAKING], SECTION],
  ])('is offered if it %s, and a breaking one warns', async (_, history, uncommitted = undefined) => {
    const { notes, write } = await clone(history)
    if (uncommitted) write(FILE, uncommitted)
    const { skipped, warnings } = await notes(inputs)
    expect(skipped.toSorted()).toEqual(['Add spies', 'Drop the spinner'])
    expect(warnings).toEqual([expect.stringMatching(/#5 is breaking, and has no line.*Add one\.$/)])
  })

  test('is not offered if a candidate shipped it, or if the last run wrote its line', async () => {
    const candidate = { m: 'Prepare', tag: 'v1.1.0-rc.1', files: { [FILE]: `## 1.1.0-rc.1\n\n- Ways\n\n${OLD}` } }
    const { notes, run } = await clone([A, candidate, B, 'fix: keep the header'])
    expect(await run()).toContain('Keep the header')
    expect((await notes(inputs)).skipped).toEqual([])
  })

  test('is in the body of a notes pull request', async () => {
    const { notes, repo } = await clone([A, B, prepared, C])
    await notes({ ...inputs, source: 'github', publish: 'notes-pr' })
    const { body } = [...repo.pulls.values()].find(({ state }) => state === 'OPEN')
    expect(body).toMatch(/## Held back\n\n.*\n\n```\n- Add spies.*\n```/)
  })
})

test('an undated section gets its date from a run with the version, and from no other', async () => {
  const dated = OLD.replace('1.0.0', '1.0.0 - 2026-01-05')
  const before = `## 1.1.0\n\n- Add maps\n\n${dated}`
  const { run } = await clone([A, { m: 'Prepare 1.1.0', files: { [FILE]: before } }])
  expect(await run({ version: undefined })).toBe(before)
  expect(await run()).toBe(before.replace('1.1.0', '1.1.0 - 2026-03-23'))
})

test('two blank lines stand above a group where they always have', async () => {
  const wide = '## 1.0.0\n\n\n### Features\n\n* Add tabs\n\n\n### Bug Fixes\n\n* Fix rows\n'
  const { run } = await clone([{ m: A, files: { 'a.c': 'x', [FILE]: wide } }, 'fix: keep cells (#3)'])
  expect(await run()).toMatch(/^## 1\.1\.0\n\n\n### Features\n\n\* .*\n\n\n### Bug Fixes\n\n\* .*\n\n## 1\.0\.0/)
})

test("a package's section that cites only issues is not written twice", async () => {
  const made = await project([
    { ...FIRST, tag: 'lib/1.0.0' },
    { m: A, files: { 'a.c': 'x', [FILE]: `## Unreleased\n\n- Find your way on a map (#90)\n\n${OLD}` } },
    B,
  ])
  made.checkOut()
  made.write(FILE, `## 1.1.0\n\n- Find your way on a map (#90)\n\n${OLD}`)
  await made.notes({ publish: 'file', source: 'git', version: 'lib/1.1.0' })
  expect(made.read(FILE).match(/1\.1\.0/g)).toHaveLength(1)
})
