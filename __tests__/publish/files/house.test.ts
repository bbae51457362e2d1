// Writing into a changelog that people have kept by hand.
import { project, SOURCES, visible } from '../../support/project.js'

const WORK = [
  'feat: watch folders (#20)',
  'docs: explain watching (#21)',
  { m: 'fix: stop a crash on empty input (#22)', by: 'grace', tag: 'v1.1.0' },
]

async function released(path, text, work = WORK, inputs = {}) {
  const { notes, read, checkOut } = await project([
    { m: 'Start (#1)', tag: 'v1.0.0', files: { [path]: text } },
    ...work,
  ])
  checkOut()
  const run = () => notes({ source: 'git', publish: 'file', version: 'v1.1.0', ...inputs })
  const { report } = await run()
  const written = read(path)
  await run()
  expect(read(path)).toBe(written)
  return { written, report }
}

describe('the new section has the form of the old ones', () => {
  const link = (number) => `[#${number}](https://github.com/acme/widget/pull/${number})`

  test.each([
    [
      'line tags and a slash before the date',
      'CHANGELOG.md',
      '',
      '## 1.1.0 / 2026-03-23\n\n* [FEATURE] Watch folders. #20\n* [BUGFIX] Stop a crash on empty input. #22\n\n',
      '## 1.0.0 / 2026-01-15\n\n* [FEATURE] Add boxes. #1\n* [FEATURE] Add lids. #2\n* [BUGFIX] Close lids. #3\n',
    ],
    [
      'a date in italics under the heading',
      'CHANGELOG.md',
      '',
      '### v1.1.0\n\n_23 March 2026_\n\n- Watch folders (#20)\n- Stop a crash on empty input (#22)\n\n',
      '### v1.0.0\n\n_15 January 2026_\n\n- Add boxes (#1)\n- Add lids (#2)\n- Close lids (#3)\n',
    ],
    [
      'labels, links and credits',
      'HISTORY.md',
      '# History\n\n',
      `## v1.1.0 (March 23, 2026)\n\nFEATURES:\n\n- Watch folders (${link(20)}) - @ada\n\nBUG FIXES:\n\n- Stop a crash on empty input (${link(22)}) - @grace\n\n`,
      `## v1.0.0 (January 15, 2026)\n\nFEATURES:\n\n- Add boxes (${link(1)}) - @ada\n- Add lids (${link(2)}) - @bob\n\nBUG FIXES:\n\n- Close lids (${link(3)}) - @ada\n`,
    ],
    [
      'one plain list, in the past tense where a word is surely a verb',
      'CHANGES.md',
      'Changes\n=======\n\n',
      '1.1.0\n-----\n\n* Watch folders (#20)\n* Stopped a crash on empty input (#22)\n\n',
      '1.0.0\n-----\n\n* Added boxes (#1)\n* Added lids (#2)\n* Fixed the hinge (#3)\n',
    ],
    [
      'reStructuredText with roles',
      'docs/changelog.rst',
      'Changelog\n=========\n\n',
      '1.1.0 (2026-03-23)\n------------------\n\nFeatures:\n\n- Watch folders (:pr:`20`).\n\nBug fixes:\n\n- Stop a crash on empty input (:pr:`22`).\n\n',
      '1.0.0 (2026-01-15)\n------------------\n\nFeatures:\n\n- Add boxes (:pr:`1`).\n- Add lids (:pr:`2`).\n\nBug fixes:\n\n- Close lids (:pr:`3`).\n',
    ],
    [
      'front matter',
      'CHANGELOG.md',
      '---\ntitle: Changelog\n---\n\n',
      '## 1.1.0\n\n### New\n\n- Watch folders (#20)\n\n### Fixes\n\n- Stop a crash on empty input (#22)\n\n',
      '## 1.0.0\n\n### New\n\n- Add boxes (#1)\n- Add lids (#2)\n\n### Fixes\n\n- Close lids (#3)\n',
    ],
  ])('%s', async (_, path, head, added, old) => {
    const { written, report } = await released(path, head + old)
    expect(written).toBe(head + added + old)
    expect(report.profile.name).toBe('house')
  })

  test('reference links get their definitions beside the others', async () => {
    const address = (number) => `[#${number}]: https://github.com/acme/widget/pull/${number}\n`
    const old = `## 1.0.0\n\n- Add boxes ([#1])\n- Add lids ([#2])\n- Close lids ([#3])\n\n${[1, 2, 3].map(address).join('')}`
    expect((await released('CHANGELOG.md', old)).written).toBe(
      `## 1.1.0\n\n- Watch folders ([#20])\n- Stop a crash on empty input ([#22])\n\n${old}${address(20)}${address(22)}`,
    )
  })

  test("a credit that cannot be given takes its words with it, and a release's remark is not repeated", async () => {
    const section = (version, remark, number) =>
      `## ${version} (2026-01-15)${remark}\n\n- Add part ${number} by @ada in #${number}\n\n`
    const old = section('1.0.0', ' - a rebuild', 3) + section('0.9.1', ' - a rebuild', 2) + section('0.9.0', '', 1)
    const work = [{ m: 'feat: watch folders (#20)', email: 'ada@example.com', tag: 'v1.1.0' }]
    expect((await released('CHANGELOG.md', old, work)).written).toBe(
      `## 1.1.0 (2026-03-23)\n\n- Watch folders #20\n\n${old}`,
    )
  })

  test('a profile that was asked for is used instead', async () => {
    const old = '## 1.0.0 / 2026-01-15\n\n* [FEATURE] Add boxes. #1\n* [BUGFIX] Close lids. #3\n'
    const { written } = await released('CHANGELOG.md', old, WORK, { profile: 'keep-a-changelog' })
    expect(written).toMatch(/^## \[1\.1\.0\] - 2026-03-23\n\n### Added/m)
  })
})

describe('a hand-written pending section', () => {
  const OLD = '## 1.0.0 - 2026-01-15\n\n### Features\n\n- Add boxes (#1)\n\n### Bug fixes\n\n- Close lids (#3)\n'
  const PENDING = 'This one is for watchers.\n\n### Features\n\n- Folders can now be *watched*,\n  at last (#20)\n\n'
  const work = (text) => [{ m: 'feat: watch folders (#20)', files: { 'CHANGELOG.md': text, 'a.c': 'a' } }, WORK[2]]
  const SECTION = `## 1.1.0 - 2026-03-23\n\n${PENDING}### Bug fixes\n\n- Stop a crash on empty input (#22)\n\n`

  test('becomes the version, gains only what it lacks, and leaves a fresh heading', async () => {
    const { written } = await released(
      'CHANGELOG.md',
      `## Unreleased\n\n${OLD}`,
      work(`## Unreleased\n\n${PENDING}${OLD}`),
    )
    expect(written).toBe(`## Unreleased\n\n${SECTION}${OLD}`)
  })

  test('leaves none where the project keeps none between releases', async () => {
    const { written } = await released('CHANGELOG.md', OLD, work(`## Unreleased\n\n${PENDING}${OLD}`))
    expect(written).toBe(SECTION + OLD)
  })

  test('keeps the lines of work that landed after the tag', async () => {
    const later = '- Export tables (#23)\n'
    const history = [
      ...work(`## Unreleased\n\n${PENDING}${OLD}`),
      {
        m: 'feat: export (#23)',
        files: { 'CHANGELOG.md': `## Unreleased\n\n${PENDING.slice(0, -1)}${later}\n${OLD}` },
      },
    ]
    const { written } = await released('CHANGELOG.md', `## Unreleased\n\n${OLD}`, history)
    expect(written).toBe(`## Unreleased\n\n### Features\n\n${later}\n${SECTION}${OLD}`)
  })
})

describe('with no changelog', () => {
  test('the style is that of the releases that people wrote', async () => {
    const { repo, notes } = await project([{ m: 'Start (#1)', tag: 'v1.0.0' }, ...WORK])
    const body = '## ✨ New\n\n* Add boxes. #1\n* Add lids. #2\n\n## 🐛 Fixes\n\n* Close lids. #3\n'
    repo.releases.push({ id: 1, tag_name: 'v1.0.0', body })
    const { text } = await notes({ profile: 'house', version: 'v1.1.0' })
    expect(text).toContain('## ✨ New\n\n* Watch folders. #20\n\n## 🐛 Fixes\n\n* Stop a crash on empty input. #22')
  })

  test.each(SOURCES)('and no releases, it is Keep a Changelog (%s)', async (source) => {
    const { notes } = await project([{ m: 'Start (#1)', tag: 'v1.0.0' }, ...WORK])
    const [house, plain] = [await notes({ source, profile: 'house' }), await notes({ source })]
    expect(visible(house.text)).toBe(visible(plain.text))
  })
})

test.each(SOURCES)('a project that announces its docs goes on doing so (%s)', async (source) => {
  const docs = [2, 3, 4, 5]
  const text = `## 1.0.0\n\n### Docs\n\n${docs.map((number) => `- Explain part ${number} (#${number})\n`).join('')}\n## 0.9.0\n\n### Added\n\n- Start (#1)\n`
  const { notes } = await project([
    { m: 'Start (#1)', tag: 'v0.9.0' },
    ...docs.map((number) => `docs: explain part ${number} (#${number})`),
    { m: 'Release 1.0.0', tag: 'v1.0.0', files: { 'CHANGELOG.md': text } },
    ...WORK,
  ])
  expect((await notes({ source, profile: 'house', version: 'v1.1.0' })).text).toContain(
    '### Docs\n\n- Explain watching (#21)',
  )
})
