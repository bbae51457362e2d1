// What a preview requires of a pull request.
import { AT_RELEASE_TIME, BY_CONTRIBUTORS, changelog, proposed, topic } from '../support/preview.js'
import { SOURCES } from '../support/project.js'

const writing = (text: string) => topic({ 'src/rows.c': '', 'CHANGELOG.md': text })

describe.each(SOURCES)('from %s', (source) => {
  test('where contributors write the lines, a change for users is given its own', async () => {
    const { preview } = await proposed([...BY_CONTRIBUTORS, topic()])
    const { fails, wanted, bump } = await preview({ source })
    expect([fails, bump]).toEqual([true, 'minor'])
    expect(wanted).toEqual({
      instruction: 'Add this to CHANGELOG.md, under "Unreleased":',
      text: '* Add frozen rows. #50',
    })
    expect(await preview({ source, profile: 'opensearch' })).toMatchObject({ wanted })
    expect(await preview({ source, preview: 'summary' })).toMatchObject({ fails: false, wanted })
  })

  test('where the notes are written at release time, nothing is required unless the config says so', async () => {
    const { preview, configure } = await proposed([...AT_RELEASE_TIME, topic()])
    expect(await preview({ source })).toMatchObject({ fails: false, lines: '* Add frozen rows. #50' })
    configure({ unwritten: 'suggest' })
    expect((await preview({ source })).fails).toBe(true)
  })

  test('a line counts though the base has moved on, and what the base gained does not', async () => {
    const later = {
      m: 'Add menus (#4)',
      files: { 'src/a.c': '', 'CHANGELOG.md': changelog('* Add menus. #4', '* Add more. #3') },
    }
    const withLine = await proposed([...BY_CONTRIBUTORS, writing(changelog('* Freeze rows.')), later])
    expect(await withLine.preview({ source })).toMatchObject({ fails: false, lines: '* Freeze rows.' })
    const without = await proposed([
      ...BY_CONTRIBUTORS,
      topic(),
      later,
      { m: 'Merge main', on: 'topic', merge: 'main', files: later.files },
    ])
    expect(await without.preview({ source })).toMatchObject({ fails: true, faults: [] })
  })

  test('a line that the merge would put into a release made meanwhile is an error', async () => {
    const own = changelog('* Add menus. #4\n* Add frozen rows. #50')
    const released = (text: string) => text.replace('## Unreleased', '## Unreleased\n\n## 1.2.0')
    const { preview, payload, repo } = await proposed([
      ...BY_CONTRIBUTORS,
      { m: 'Add menus (#4)', files: { 'src/a.c': '', 'CHANGELOG.md': changelog('* Add menus. #4') } },
      writing(own),
      { m: 'Release 1.2.0', tag: 'v1.2.0', files: { 'CHANGELOG.md': released(changelog('* Add menus. #4')) } },
      { m: 'Merge', on: 'trial', from: 'main', merge: 'topic', files: { 'CHANGELOG.md': released(own) } },
    ])
    const { faults } = await preview({ source }, payload(), { GITHUB_SHA: repo.commit('trial').sha })
    expect(faults).toEqual([{ file: 'CHANGELOG.md', line: 4, message: expect.stringContaining('under 1.2.0') }])
  })
})

test.each([
  { title: 'refactor: split the row code' },
  { title: 'docs: explain rows' },
  { labels: ['skip-changelog'] },
  { body: '```release-note\nNONE\n```' },
  { title: 'Bump zlib from 1.2 to 1.3 for CVE-2026-1234', author: 'dependabot[bot]' },
  { title: 'Release 1.2.0' },
  { title: 'Add release notes for 1.2.0', author: 'github-actions[bot]' },
  { state: 'CLOSED' as const },
  { state: 'MERGED' as const },
])('%j needs no line', async (facts) => {
  const { preview } = await proposed([...BY_CONTRIBUTORS, topic()], facts)
  expect(await preview()).toMatchObject({ fails: false, wanted: undefined })
})

test.each(['develop', 'release/1.2.0'])('a pull request from %s needs no line', async (branch) => {
  const { preview } = await proposed([...BY_CONTRIBUTORS, { ...topic(), on: branch }], {
    branch,
    title: 'Winter is here',
  })
  expect(await preview()).toMatchObject({ fails: false, isQuiet: true })
})

test('a heading is pasted only if the pending section lacks it', async () => {
  const text = '## [Unreleased]\n\n### Added\n\n- Tabs (#1)\n- Themes (#2)\n\n### Removed\n\n- Splits (#3)\n'
  const { preview, pull } = await proposed([{ m: 'Start', files: { 'CHANGELOG.md': text } }, topic()])
  expect((await preview()).wanted).toMatchObject({
    instruction: expect.stringContaining('"Unreleased" and "Added"'),
    text: expect.stringMatching(/^- /),
  })
  pull.title = 'fix: thaw rows'
  expect((await preview()).wanted.text).toMatch(/^### Fixed\n\n- /)
})

test('before a first release, the lines that wait show who writes them', async () => {
  const files = { 'CHANGELOG.md': '## Unreleased\n\n- Add tabs (#1)\n- Add themes (#2)\n- Add splits (#3)\n' }
  const { wanted } = await (await proposed([{ m: 'Start', files }, topic()])).preview()
  expect(wanted.text).toBe('- Add frozen rows (#50)')
})

test.each([
  ['a new line', changelog('', '* Add frozen rows.'), {}, [7]],
  ['a new line of upkeep', changelog('', '* Tidy up.'), { title: 'chore: tidy up' }, [7]],
  ['a corrected word', changelog('* Add rows. #50').replace('themes', 'skins'), {}, []],
  ['a forgotten line, under a skip label', changelog('', '* Add menus. #4'), { labels: ['skip-changelog'] }, []],
  ['a section that is finished', changelog().replace('Unreleased', '1.2.0\n\n* Add rows. #50'), {}, []],
])('in a released section, %s is judged', async (_, text, facts, lines) => {
  const { faults, fails } = await (await proposed([...BY_CONTRIBUTORS, writing(text)], facts)).preview()
  expect([faults.map(({ line }) => line), fails]).toEqual([lines, lines.length > 0])
})
