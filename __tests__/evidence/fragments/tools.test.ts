import { fragmentAmong, readFragment } from '../../support/fragments.js'

test.each([
  ['.changeset/calm-owls.md', '---\n"widget": minor\n---\n\nWatch folders.\n', { step: 'minor' }],
  ['.changeset/spaces.md', '--- \n"widget": minor \n--- \n \nWatch folders. \n', { step: 'minor' }],
  ['newsfragments/12.feature.rst', 'Watch folders.\n', { kinds: ['added'], citations: [{ number: 12 }] }],
  ['changelog.d/+watch.bugfix.md', 'Watch folders.\n', { kinds: ['fixed'], citations: [] }],
  ['changes/12.removal', 'Watch folders.\n', { kinds: ['removed', 'deprecated'] }],
  [
    '.changes/unreleased/Added-20260102.yaml',
    'kind: Added\nbody: Watch folders\ncomponent: cli\ncustom:\n  PR: "12"\n',
    { kinds: ['added'], scope: 'cli', citations: [{ number: 12 }] },
  ],
  ['releasenotes/notes/watch-1a2b.yaml', 'features:\n  - |\n    Watch\n    folders.\n', { kinds: ['added'] }],
  [
    'changelog.d/20260102_ada.md',
    '### Fixed\n\n- Watch folders.\n\n<!--\n### Added\n\n- A bullet.\n-->\n',
    { kinds: ['fixed'] },
  ],
  ['changelog.d/20260102_ada.rst', 'Fixed\n-----\n\n- Watch folders.\n\n.. Added\n.. -----\n', { kinds: ['fixed'] }],
  ['.changelog/12.txt', '```release-note:bug\nWatch folders\n```\n', { kinds: ['fixed'], citations: [{ number: 12 }] }],
  [
    'changelog/fragments/17-watch.yaml',
    'kind: bug-fix\nsummary: Watch folders\ndescription: A cause.\n',
    { kinds: ['fixed'], details: undefined },
  ],
  [
    'changelog/fragments/17-watch.yaml',
    'kind: feature\nsummary: Watch folders\ndescription: Any depth.\n',
    { kinds: ['added'], details: 'Any depth.' },
  ],
  [
    'changelog/fragments/17-watch.yaml',
    'kind: breaking-change\nsummary: Watch folders\naction: Set `poll`.\n',
    { breaking: true, migration: 'Set `poll`.' },
  ],
  [
    '.chloggen/watch.yaml',
    'change_type: breaking\ncomponent: cli\nnote: Watch folders\nissues: [12]\nsubtext:\n',
    { breaking: true, scope: 'cli', citations: [{ number: 12 }] },
  ],
])('%s', async (path, text, expected) => {
  expect(await readFragment(path, text)).toMatchObject([{ words: 'Watch folders', ...expected }])
})

test('a major changeset is breaking, and its further text says how to migrate', async () => {
  expect(
    await readFragment('.changeset/a.md', '---\nwidget: major\n---\n\nDrop `sync`.\n\nCall `run` instead.\n'),
  ).toMatchObject([{ words: 'Drop `sync`', breaking: true, migration: 'Call `run` instead.' }])
})

test("reno's upgrade note goes with the entry", async () => {
  const text = 'fixes:\n  - Close the socket.\nupgrade:\n  - Set ``keep_alive`` again.\n'
  expect(await readFragment('releasenotes/notes/a.yaml', text)).toMatchObject([
    { words: 'Close the socket', migration: 'Set `keep_alive` again.' },
  ])
})

test.each([
  ['.changeset/README.md', 'This folder holds changesets.'],
  ['.changeset/empty.md', '---\n---\n'],
  ['.chloggen/TEMPLATE.yaml', 'change_type: bug_fix\nnote: Describe it\n'],
  ['.chloggen/broken.yaml', 'note: [unclosed'],
  ['.changelog/12.txt', '```release-note:none\n```\n'],
  ['newsfragments/12.misc', ''],
  ['newsfragments/13.misc.md', 'Tidy the tests.'],
  ['.changeset/none.md', '---\nwidget: none\n---\n\nTidy the tests.'],
])('%s says nothing', async (path, text) => expect(await readFragment(path, text)).toEqual([]))

const TOWNCRIER = `[tool.towncrier]
directory = "docs/pending"
ignore = ["notes-*.md"]
template = "docs/pending/layout.feature.j2"
[[tool.towncrier.type]]
directory = "shiny"
name = "New things"
[[tool.towncrier.type]]
name = "Chores"
showcontent = false
`

describe('which files are fragments', () => {
  test.each([
    'newsfragments/libfoo-1.2.bugfix',
    'newsfragments/gh-2.feature.1.rst',
    'src/widget/newsfragments/+a.b.doc.md',
    'newsfragments/config-loader.bugfix.md',
    'CHANGES/2.feature.rst',
    'news/12.vendor.rst',
    '.changeset/config-loader.md',
    '.changeset/template-cache.md',
    '.changeset/pre/calm-owls.md',
    'changelog/12.txt',
    'releasenotes/notes/config-file-1a2b.yaml',
  ])('%s is one', async (path) => expect((await fragmentAmong({}, path)).is).toBe('fragment'))

  test.each([
    'docs/release-notes/index.de.md',
    'docs/news/2026.pt-br.md',
    'docs/news/launch.draft.md',
    'docs/changes/12.png',
    'src/changes/diff.test.ts',
    'src/changes/apply.fix.ts',
    'changelog.d/README.md',
    '.changeset/AGENTS.md',
    '.changeset/.draft.md',
    'tests/fixtures/.changeset/a.md',
  ])('%s is none', async (path) => expect((await fragmentAmong({}, path)).is).not.toBe('fragment'))

  test.each([
    [{ 'pyproject.toml': TOWNCRIER }, 'docs/pending/12.shiny', 'fragment'],
    [{ 'pyproject.toml': TOWNCRIER }, 'docs/pending/12.chores.md', 'fragment'],
    [{ 'pyproject.toml': TOWNCRIER }, 'docs/pending/12.feature.md', 'misnamed'],
    [{ 'pyproject.toml': TOWNCRIER }, 'docs/pending/notes-1.md', 'other'],
    [{ 'pyproject.toml': TOWNCRIER }, 'docs/pending/layout.feature.j2', 'other'],
    [{ 'pyproject.toml': TOWNCRIER }, 'news/12.feature.md', 'other'],
    [
      { 'towncrier.toml': '[tool.towncrier]\npackage = "w"\npackage_dir = "src"' },
      'src/w/newsfragments/1.doc',
      'fragment',
    ],
    [{ 'setup.cfg': '[scriv]\nfragment_directory = notes.d' }, 'notes.d/ada.md', 'fragment'],
    [{ 'changelog.d/scriv.ini': '[scriv]\nskip_fragments = draft*' }, 'changelog.d/draft.md', 'other'],
    [{ '.changie.yaml': 'changesDir: log\nunreleasedDir: next' }, 'log/next/a.yaml', 'fragment'],
    [{ 'reno.yaml': 'notesdir: new' }, 'releasenotes/new/a.yaml', 'fragment'],
    [{ 'reno.yaml': 'ignore_notes: [1a2b]' }, 'releasenotes/notes/a-1a2b.yaml', 'other'],
    [{}, 'releasenotes/notes/a.yml', 'misnamed'],
  ])('with %j, %s is %s', async (files, path, is) => expect((await fragmentAmong(files, path)).is).toBe(is))
})

describe('what they say', () => {
  test("towncrier's config names the heading and the section", async () => {
    const files = { 'pyproject.toml': `${TOWNCRIER}[[tool.towncrier.section]]\nname = "Web"\npath = "web"` }
    expect((await fragmentAmong(files, 'docs/pending/web/012.shiny.md', 'Tabs.')).entries).toMatchObject([
      { group: 'New things', kinds: ['added'], scope: 'Web', fragment: { text: 'Tabs.', numbers: [12] } },
    ])
  })

  test('a type that hides its text shows only its number, unless it has none', async () => {
    const files = { 'towncrier.toml': '[tool.towncrier]\ndirectory = "news"\nissue_format = "GH-{issue}"' }
    const textOf = async (path) => (await fragmentAmong(files, path, 'Secret.')).entries[0].fragment.text
    expect([await textOf('news/12.misc'), await textOf('news/+a.misc')]).toEqual(['GH-12', 'Secret.'])
  })

  test("a changeset's pr, commit and author lines are no part of its text, except in code", async () => {
    const code = '```yaml\nuser: root\n```'
    const text = `---\nwidget: minor\n---\n\nPR: #2\nSave as CSV.\n\nauthor: @bo\nuser: cy\ncommit: 1a2b3c4d\n\n${code}\n`
    expect(await readFragment('.changeset/a.md', text)).toMatchObject([
      { pulls: [2], logins: ['bo', 'cy'], fragment: { text: `Save as CSV.\n\n${code}`, numbers: [2] } },
    ])
  })

  test.each([
    [['packages/web/**'], 'patch'],
    [['packages/web/src'], 'patch'],
    [['packages/api'], 'major'],
    [['packages/*'], 'major'],
    [['packages/cli'], undefined],
    [undefined, 'major'],
  ])('for the paths %j, a changeset asks for %s', async (paths, step) => {
    const manifests = ['api', 'web', 'cli'].map((name) => [`packages/${name}/package.json`, `{"name":"@acme/${name}"}`])
    const files = { ...Object.fromEntries(manifests), 'package.json': '{"name":"root","workspaces":["packages/*"]}' }
    const text = '---\n"@acme/api": major\n"@acme/web": patch\n---\n\nRework it.'
    expect((await fragmentAmong(files, '.changeset/a.md', text, { paths })).entries[0]?.step).toBe(step)
  })

  test.each([
    [{ 'pnpm-workspace.yaml': 'shellEmulator: true' }, false],
    [{ 'pnpm-workspace.yaml': 'packages: [packages/*]' }, true],
    [{ '.changeset/pre.json': '{"mode":"pre"}' }, true],
  ])('with %j, whether changesets must stay is %s', async (files, stays) => {
    const all = { ...files, 'package.json': '{"name":"widget","private":true}' }
    expect((await fragmentAmong(all, '.changeset/a.md')).setup.keepsFragments).toBe(stays)
  })

  test("scriv's paragraphs are entries, with their code and the addresses of their links", async () => {
    const text =
      'Fixed\n.....\n\nFiles open::\n\n    open()\n\n- See `the guide`_.\n\n.. _the guide: https://example.org/\n'
    expect((await readFragment('changelog.d/20260102_ada.rst', text)).map(({ fragment }) => fragment)).toMatchObject([
      { text: 'Files open::\n\n    open()', definitions: [] },
      { text: 'See `the guide`_.', definitions: ['.. _the guide: https://example.org/'] },
    ])
  })

  test("reno's prelude opens the notes, and a known issue says that it is one", async () => {
    const text = 'prelude: >\n  Meet ``tabs``.\nissues:\n  - Tabs flicker.\n'
    expect(await fragmentAmong({}, 'releasenotes/notes/a.yaml', text)).toMatchObject({
      opening: 'Meet `tabs`.',
      entries: [{ words: 'Known issue: Tabs flicker' }],
    })
  })

  test("changie's config gives a kind its heading and its step", async () => {
    const files = { '.changie.yaml': 'kinds:\n  - { key: new, label: New things, auto: minor }' }
    const { entries } = await fragmentAmong(files, '.changes/unreleased/a.yaml', 'kind: new\nbody: Tabs')
    expect(entries).toMatchObject([{ group: 'New things', step: 'minor' }])
  })
})
