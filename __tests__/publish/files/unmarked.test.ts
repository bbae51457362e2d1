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
