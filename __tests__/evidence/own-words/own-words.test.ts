import { project, SOURCES } from '../../support/project.js'

const changelog = (pending) => `# Changelog\n\n## Unreleased\n\n${pending}\n\n## 1.0.0\n\n### Added\n\n- Start (#1)\n`
const START = { m: 'Start (#1)', tag: 'v1.0.0', files: { 'CHANGELOG.md': changelog('') } }
const writing = (m, pending, more = {}) => ({
  m,
  files: { 'CHANGELOG.md': changelog(pending), [`src/${m.length}.c`]: m },
  ...more,
})

describe.each(SOURCES)('from %s', (source) => {
  const notesOf = async (history, config) => (await project(history, config)).notes({ source })

  const CITED = [START, writing('chore: tidy the loop (#2)', '### Fixed\n\n- Stop a hang on empty input (#2)')]

  test('a line gives the words and the kind, and the report names its file', async () => {
    const { text, change } = await notesOf(CITED)
    expect(text).toMatch(/### Fixed\n\n- Stop a hang on empty input \(/)
    expect(change(2)).toMatchObject({ kind: 'fixed', rule: 'own words: "Fixed" in CHANGELOG.md' })
  })

  test('"ownWords: false" reads none', async () => {
    expect((await notesOf(CITED, { ownWords: false })).change(2).title).toBe('Tidy the loop')
  })

  test('a line that cites nothing belongs to the change that added it, in its latest wording', async () => {
    const { change } = await notesOf([
      START,
      writing('wip (#2)', '### Added\n\n- Watch the folders for chnages'),
      writing('More work (#3)', '### Added\n\n- Watch the folders for chnages\n- Export tables as CSV'),
      {
        m: 'Fix a typo in the changelog (#4)',
        files: { 'CHANGELOG.md': changelog('### Added\n\n- Watch the folders for changes\n- Export tables as CSV') },
      },
    ])
    expect([2, 3].map((number) => change(number).title)).toEqual([
      'Watch the folders for changes',
      'Export tables as CSV',
    ])
    expect(change(4).section).toBeFalsy()
  })

  test('one change may have several entries, and one entry several changes', async () => {
    const lines = '### Added\n\n- Watch folders (#2, #3)\n\n### Removed\n\n- Drop polling (#3)'
    const { text } = await notesOf([START, 'Part one (#2)', writing('Part two (#3)', lines)])
    expect(text.match(/Watch folders/g)).toHaveLength(1)
    expect(text).toMatch(/- Watch folders .*#2.*#3/)
    expect(text).toMatch(/### Removed\n\n- Drop polling .*#3/)
  })

  test('an excluding label still excludes', async () => {
    const step = writing('Tidy (#2)', '- Stop a hang (#2)', { by: 'robot' })
    expect((await notesOf([START, step], { exclude: { authors: ['robot'] } })).listed).toEqual([])
  })

  test('a fragment counts after the release has deleted it', async () => {
    const { change } = await notesOf([
      START,
      { m: 'Rework (#2)', files: { 'src/a.c': 'a', '.changeset/a.md': '---\nwidget: major\n---\n\nDrop `sync`.\n' } },
      { m: 'Version Packages (#3)', files: { '.changeset/a.md': null } },
    ])
    expect(change(2)).toMatchObject({ title: 'Drop `sync`', breaking: true })
    expect(change(2).rule).toContain('.changeset/a.md')
  })

  test("in a monorepo, the package's own changelog speaks", async () => {
    const files = (line) => ({
      'CHANGELOG.md': changelog(line && '- Something in a package (#2)'),
      'packages/a/CHANGELOG.md': changelog(line),
      'packages/a/index.js': line,
    })
    const history = [
      { ...START, files: files('') },
      { m: 'Work (#2)', files: files('- Watch folders (#2)') },
    ]
    expect((await notesOf(history, { paths: ['packages/a'] })).change(2).title).toBe('Watch folders')
  })

  test('a file saved as UTF-16 with CRLF gives the same words', async () => {
    const saved = Buffer.from(`\ufeff${changelog('- Stop a hang (#2)').replaceAll('\n', '\r\n')}`, 'utf16le')
    expect(
      (await notesOf([START, { m: 'Tidy (#2)', files: { 'CHANGELOG.md': saved, 'a.c': 'a' } }])).change(2).title,
    ).toBe('Stop a hang')
  })

  test("a line is other people's text", async () => {
    const { text } = await notesOf([START, writing('Tidy (#2)', '- Escape <script> and <!-- in titles (#2)')])
    expect(text).toContain('Escape')
    expect(text).not.toMatch(/(?<![\\`])<(?:script|!--)/)
  })

  test('a raised floor is listed with both versions, and does not raise the version', async () => {
    const python = (version) => ({ 'pyproject.toml': `[project]\nrequires-python = ">=${version}"\n` })
    const { text, report } = await notesOf([
      { ...START, files: python('3.9') },
      { m: 'chore: tidy the metadata (#2)', files: python('3.10') },
    ])
    expect(text).toMatch(/Python.*3\.9.*3\.10|Python.*3\.10.*3\.9/)
    expect(JSON.stringify(report)).toContain('may be breaking')
    expect(report.nextVersion).toMatch(/^v1\./)
  })
})

test('cited lines and fragments cost no request for each pull request', async () => {
  const requestsFor = async (count) => {
    const numbers = Array.from({ length: count }, (_, index) => index + 2)
    const steps = numbers.map((number, index) => ({
      m: `Work (#${number})`,
      files:
        index % 2
          ? { [`newsfragments/${number}.feature.md`]: `Add widget ${number}.` }
          : {
              'CHANGELOG.md': changelog(
                numbers
                  .slice(0, index + 1)
                  .filter((_, at) => at % 2 === 0)
                  .map((each) => `- Add widget ${each} (#${each})`)
                  .join('\n'),
              ),
            },
    }))
    const { notes, github } = await project([START, ...steps])
    expect((await notes()).text.match(/Add widget/g)).toHaveLength(count)
    return github.requests.length
  }
  expect(await requestsFor(20)).toBe(await requestsFor(4))
})
