import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { git, type Step } from './support/history.js'
import { project, SOURCES, visible } from './support/project.js'

const HISTORY: (string | Step)[] = [
  { m: 'Add tabs (#1)', tag: 'v1.0.0' },
  { m: 'Add splits (#2)', tag: 'v1.1.0-rc.1' },
  { m: 'Add panes (#3)', tag: 'v1.1.0', date: '2026-03-03T10:00:00Z' },
  { m: 'Fix the zoom (#4)', on: '1.1', from: 'v1.1.0', tag: 'v1.1.1', date: '2026-03-04T10:00:00Z' },
  { m: 'Fix the zoom (#4)', date: '2026-03-04T11:00:00Z' },
  { m: 'Add blinking (#5)', id: 'blink', date: '2026-03-04T12:00:00Z' },
  { m: 'Revert "Add blinking (#5)" (#6)\n\nThis reverts commit <sha:blink>.', date: '2026-03-04T13:00:00Z' },
  { m: 'Add export (#7)', tag: 'v1.2.0', date: '2026-03-05T10:00:00Z' },
  { m: 'Add import (#8)', date: '2026-03-06T10:00:00Z' },
]
const FILE = { backfill: 'all', publish: 'file' }

const told = ({ past }) =>
  past.map(({ release }) => `${release.range.version}: ${release.listed.flatMap(({ pulls }) => pulls).join(' ')}`)
const headings = (text: string) => text.match(/(?<=^## \[?)[\w.-]+/gm)

test.each(SOURCES)('from %s, each release has what a run for it alone has', async (source) => {
  const { notes } = await project(HISTORY)
  const all = await notes({ backfill: 'all', source })
  expect(told(all)).toEqual(['v1.2.0: 7', 'v1.1.1: 4', 'v1.1.0: 2 3', 'v1.0.0: 1'])
  for (const { release, notes: text } of all.past)
    expect(text).toBe((await notes({ to: release.range.version, source, date: '' })).text)
  expect(all.infos).toContain('Read 4 of 4 releases, back to v1.0.0.')
})

test.each([
  [{ backfill: '2' }, ['v1.2.0: 7', 'v1.1.1: 4']],
  [{ backfill: 'ALL', from: 'v1.0.0', to: 'v1.1.1' }, ['v1.1.1: 4', 'v1.1.0: 2 3']],
  [{ backfill: 'all', to: 'v1.1.0-rc.1' }, ['v1.1.0-rc.1: 2', 'v1.0.0: 1']],
  [{ backfill: 'all', from: 'main~4', to: 'main' }, ['v1.2.0: 7', 'v1.1.1: 4']],
  [{ backfill: '2', version: 'v1.3.0' }, ['v1.3.0: 8', 'v1.2.0: 7']],
])('%j chooses the releases', async (inputs, expected) => {
  const { notes } = await project(HISTORY)
  expect(told(await notes(inputs))).toEqual(expected)
})

test('prereleases that no stable release covers have their own notes', async () => {
  const tags = ['v1.0.0-beta.1', 'v1.0.0', 'v1.1.0-rc.1', 'v1.1.0', 'v2.0.0-rc.1']
  const { notes } = await project(tags.map((tag, index) => ({ m: `Add part ${index} (#${index + 1})`, tag })))
  expect(told(await notes({ backfill: 'all' }))).toEqual([
    'v2.0.0-rc.1: 5',
    'v1.1.0: 3 4',
    'v1.0.0: 2',
    'v1.0.0-beta.1: 1',
  ])
})

test('the history is read once, however many releases it has', async () => {
  const { notes, github } = await project(
    Array.from({ length: 40 }, (_, index) => ({ m: `Add part ${index} (#${index + 1})`, tag: `v1.${index}.0` })),
  )
  expect((await notes({ backfill: 'all' })).past).toHaveLength(40)
  expect(github.requests.length).toBeLessThan(10)
})

test('a new changelog has every release, with no markers and its links at the end', async () => {
  const { notes, read } = await project(HISTORY)
  await notes(FILE)
  expect(read('CHANGELOG.md')).toMatch(
    /^# Changelog\n\n## \[1\.2\.0\] - 2026-03-05\n\n### Added\n\n- Add export .*\n\n## \[1\.1\.1\][^<]*Add tabs .*\n\n\[1\.2\.0\]: .*v1\.1\.1\.\.\.v1\.2\.0\n\[1\.1\.1\]: .*\n\[1\.1\.0\]: .*\n\[1\.0\.0\]: .*\n$/,
  )
})

test.each(['\n', '\r\n'])('written sections stay, the others take their style, and %j ends lines', async (end) => {
  const { notes, read, write } = await project(HISTORY)
  const written = '## 1.1.0 (2026-03-03)\n\n### Features\n\n* Side by side (#2)\n* Panes (#3)\n'.replaceAll('\n', end)
  write('CHANGELOG.md', `# History${end}${end}${written}`)
  expect(told(await notes(FILE))).toEqual(['v1.2.0: 7', 'v1.1.1: 4', 'v1.0.0: 1'])
  const filled = read('CHANGELOG.md')
  expect(headings(filled)).toEqual(['1.2.0', '1.1.1', '1.1.0', '1.0.0'])
  expect(filled).toContain(written)
  expect(filled).toContain(['## 1.2.0 (2026-03-05)', '', '### Features', '', '* Add export (#7)'].join(end))
  expect(filled.replaceAll(end, '')).not.toMatch(/[\r\n]/)

  const again = await notes(FILE)
  expect([again.infos, read('CHANGELOG.md')]).toEqual([['CHANGELOG.md already has 4 of 4 releases.'], filled])
})

test('a changelog that runs from old to new goes on so', async () => {
  const { notes, read, write } = await project(HISTORY)
  write('CHANGELOG.md', '## 1.0.0\n\n- Tabs.\n\n## 1.1.0\n\n- Splits.\n')
  await notes(FILE)
  expect(headings(read('CHANGELOG.md'))).toEqual(['1.0.0', '1.1.0', '1.1.1', '1.2.0'])
})

test('what a pending or a candidate section tells is not told twice', async () => {
  const { notes, read, write } = await project(HISTORY)
  const pending = '## [Unreleased]\n\n### Added\n\n- Bring data in (#8)\n- Take data out (#7)\n'
  write('CHANGELOG.md', `# Changelog\n\n${pending}\n## [1.1.0-rc.1] - 2026-03-02\n\n### Added\n\n- Side by side (#2)\n`)
  await notes(FILE)
  expect(
    read('CHANGELOG.md')
      .match(/(?<=^## \[)[\w.-]+|#\d/gm)
      .join(' '),
  ).toBe('Unreleased #8 1.2.0 #7 1.1.1 #4 1.1.0 #3 1.1.0-rc.1 #2 1.0.0 #1')
})

test("a candidate's section is taken over by its release", async () => {
  const { notes, read } = await project(HISTORY.slice(0, 3).map((step: Step, at) => (at < 2 ? step : step.m)))
  await notes(FILE)
  await notes({ publish: 'file', version: 'v1.1.0' })
  expect(headings(visible(read('CHANGELOG.md')))).toEqual(['1.1.0', '1.0.0'])
})

test('releases that are named by their date are found in the file', async () => {
  const { notes, read, write } = await project(
    ['2026-01-05', '2026-02-05'].map((tag, index) => ({ m: `Add part ${index} (#${index + 1})`, tag })),
  )
  write('CHANGELOG.md', '# Changelog\n\n## 2026-01-05\n\n- The first part.\n')
  expect(told(await notes(FILE))).toEqual(['2026-02-05: 2'])
  expect(headings(read('CHANGELOG.md'))).toEqual(['2026-02-05', '2026-01-05'])
})

test('where each release has a file, only missing files are written', async () => {
  const { notes, read, write } = await project(HISTORY, { layout: 'page' })
  write('notes/1.1.1.md', 'By hand.\n')
  await notes({ ...FILE, backfill: '2', file: 'notes/{version}.md' })
  expect([read('notes/1.1.1.md'), read('notes/1.2.0.md')]).toEqual(['By hand.\n', expect.stringContaining('#7')])
})

test('a dry run writes nothing, and a notes PR has the whole file', async () => {
  const { notes, workspace, repo } = await project(HISTORY)
  expect((await notes({ ...FILE, 'dry-run': 'true' })).diffs['CHANGELOG.md']).toContain('+## [1.0.0]')
  expect(existsSync(join(workspace, 'CHANGELOG.md'))).toBe(false)
  await notes({ backfill: 'all', publish: 'notes-pr' })
  expect(headings(git(repo.dir, 'show', 'release-notes-1.2.0:CHANGELOG.md'))).toHaveLength(4)
})

test('the action gives all notes, a report for each release, and the newest version', async () => {
  const { action } = await project(HISTORY)
  const { outputs, summary, log } = await action({ inputs: { backfill: '3' } })
  expect(headings(outputs.notes)).toEqual(['1.2.0', '1.1.1', '1.1.0'])
  expect(outputs).toMatchObject({ version: 'v1.2.0', 'previous-tag': 'v1.1.1', 'has-changes': 'true' })
  expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).releases[1].version).toBe('v1.1.1')
  expect(summary).toContain('| v1.1.0 | v1.0.0 | 2 | 2 |')
  expect(log).toContain('Read 3 of 3 releases')
})

test.each([
  [{ backfill: 'some' }, 'must be all, or a number'],
  [{ backfill: '-1' }, 'must be all, or a number'],
  [{ backfill: 'all', publish: 'release' }, 'writes only files'],
  [{ backfill: 'all', edits: 'edits.yml' }, '"edits" is for one release'],
  [{ backfill: 'all', profile: 'phoenix' }, 'site.catchUp'],
])('%j is refused', async (inputs, message) => {
  const { notes } = await project(HISTORY)
  await expect(notes(inputs)).rejects.toThrow(message)
})

test('without tags, it says that there is nothing to do', async () => {
  const { notes } = await project(['Add tabs (#1)'])
  expect((await notes(FILE)).warnings).toEqual([expect.stringContaining('no releases to backfill')])
})
