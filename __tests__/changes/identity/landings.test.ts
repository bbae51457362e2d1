import { pullReference, releaseAddress } from '../../../src/history/forges.js'
import { git } from '../../support/history.js'
import { runCli } from '../../support/processes.js'
import { project, SOURCES, START } from '../../support/project.js'

const WIP = [
  { m: 'wip', on: 'topic', from: 'main' },
  { m: 'more wip', on: 'topic' },
]
const GITLAB = "Merge branch 'topic' into 'main'\n\nAdd CSV export\n\nCloses #4\n\nSee merge request acme/widget!7"
const GITEA = "Merge pull request 'Add CSV export' (#7) from topic into main"
const REVIEWED = 'Reviewed-on: https://codeberg.org/acme/widget/pulls/7'
const BATCH = 'Merge #2 #3\n\n2: Add a ruler r=ada a=bo\n\nDetails.\n\n3: Fix the zoom r=ada a=cy\n\nDetails.'
const LEXER = [
  { m: 'feat: add a tokenizer (#5)', on: 'lexer', by: 'zed', pr: false },
  { m: 'feat!: drop the old scanner', on: 'lexer', by: 'zed' },
]
const entriesIn = (text) => text.match(/(?<=^- ).*/gm)

describe.each(SOURCES)('from %s', (source) => {
  test.each([
    [GITLAB, '!7'],
    [`${GITEA}\n\n${REVIEWED}`, '#7'],
    [GITEA, '#7'],
    [GITLAB.replace("'main'", 'main'), '!7'],
    ['Merged in topic (pull request #7)\n\nAdd CSV export\n\nApproved-by: Bo', '#7'],
    ['Merged PR 7: Add CSV export', '!7'],
  ])("another forge's merge gives its title and number: %j", async (m, reference) => {
    const { notes } = await project([START, ...WIP, { m, merge: 'topic', pr: false }])
    const { text, warnings } = await notes({ source })
    expect([entriesIn(text), warnings]).toEqual([[`Add CSV export (${reference})`], []])
  })

  test('a batch gives an entry for each pull request', async () => {
    const { notes, repo } = await project([START, ...WIP, { m: BATCH, merge: 'topic' }])
    repo.pulls.set(2, { number: 2, state: 'CLOSED', title: '[Merged by Bors] - Add a ruler', body: '', author: 'bo' })
    repo.pulls.set(3, { number: 3, state: 'CLOSED', title: 'Fix the zoom', body: '', author: 'cy' })
    const { text, change } = await notes({ source })
    expect(entriesIn(text)).toEqual(['Add a ruler (#2)', 'Fix the zoom (#3)'])
    expect(change(3).authors).toMatchObject([{ login: 'cy' }])
  })

  test.each([
    'PR-URL: https://github.com/acme/widget/pull/3',
    'Pull Request resolved: https://github.com/acme/widget/pull/3',
    'PR Close #3',
    'GitHub-Pull-Request: acme/widget#3',
    'Closes #3 from bo/cache.',
  ])('commits with the trailer "%s" are that pull request', async (trailer) => {
    const { notes } = await project([
      START,
      { m: `Rework the cache\n\n${trailer}`, pr: { number: 3, closed: true, labels: ['bug'] } },
      `Resize the cache\n\n${trailer}`,
      'Add a parser\n\nPR-URL: https://github.com/other/project/pull/1',
    ])
    const { listed, change } = await notes({ source })
    expect([listed, change(3).labels]).toEqual([['3', 'Add a parser'], source === 'git' ? [] : ['bug']])
  })

  test.each([
    ["Add 'lexer/' from commit '<sha:lexer>'\n\ngit-subtree-dir: lexer", 'Import `lexer/` from its own repository'],
    ["Merge remote-tracking branch 'lexer/main'", 'Import the history of `lexer/main`'],
    ["Merge branch 'main' of https://example.com/acme/lexer.git", 'Import the history of `lexer`'],
    ['Bring the lexer in', 'Bring the lexer in'],
    ['Merge pull request #2 from acme/lexer\n\nBring the lexer in', '2'],
  ])('an imported history is one entry, without credit or a major step: %j', async (m, entry) => {
    const { notes } = await project([
      START,
      ...LEXER,
      { m, merge: 'lexer', pr: { author: 'ada' } },
      'fix: close the file (#5)',
    ])
    const { listed, report, change } = await notes({ source })
    expect([listed, change(5).title]).toEqual([[entry, '5'], 'Close the file'])
    expect(report.bump).not.toBe('major')
    expect(report.changes.flatMap((each) => each.commits)).toHaveLength(4)
    if (source === 'github' || entry !== '2') expect(report.contributors.map(({ login }) => login)).toEqual(['ada'])
  })

  test('an import stays one entry when it arrives in a promotion', async () => {
    const { notes } = await project([
      START,
      LEXER[1],
      { m: 'feat: add tabs (#3)', on: 'develop', from: 'main' },
      { m: "Merge remote-tracking branch 'lexer/main' into develop", on: 'develop', merge: 'lexer' },
      { m: 'Merge pull request #9 from acme/develop\n\nRelease', merge: 'develop' },
    ])
    expect((await notes({ source })).listed).toEqual(['3', 'Import the history of `lexer/main`'])
  })

  test.each([
    ['feat: add CSV export', 'second try', ['Add CSV export']],
    ["Merge branch 'topic'\n\nAdd CSV export", 'second try', ['Add CSV export']],
    ['feat: add CSV export', 'fix: keep the header', ['Keep the header']],
    ['Fix merge conflicts', 'Totals', ['Totals']],
  ])('the merge %j of wip and "%s", without a pull request, gives %j', async (m, last, entries) => {
    const { notes } = await project([START, WIP[0], { m: last, on: 'topic' }, { m, merge: 'topic' }])
    expect((await notes({ source })).listed).toEqual(entries)
  })

  test("GitLab's revert cancels its merge request", async () => {
    const revert = `Revert "Merge branch 'topic' into 'main'"`
    const { notes } = await project([
      START,
      ...WIP,
      { m: GITLAB, merge: 'topic' },
      { m: `${revert}\n\nThis reverts merge request !7`, on: 'undo', from: 'main' },
      { m: `Merge branch 'undo' into 'main'\n\n${revert}\n\nSee merge request acme/widget!8`, merge: 'undo' },
    ])
    expect((await notes({ source })).listed).toEqual([])
  })

  test('in a first release, an unrelated first commit does not make the project an import', async () => {
    const { notes } = await project([
      'Initial commit',
      { m: 'feat: add tabs', on: 'work' },
      { m: "Merge branch 'work'", merge: 'work' },
    ])
    expect((await notes({ source })).listed).toContain('Add tabs')
  })
})

test("a pushed commit is the pull request that it closes, if that was its author's", async () => {
  const { notes, repo } = await project([START, 'Add a ruler\n\nCloses #2', 'Fix the zoom\n\nCloses #3'])
  repo.pulls.set(2, { number: 2, state: 'CLOSED', title: 'Add rulers', body: '', author: 'ada' })
  repo.pulls.set(3, { number: 3, state: 'CLOSED', title: 'Drop the zoom', body: '', author: 'cy' })
  expect((await notes()).listed).toEqual(['2', 'Fix the zoom'])
})

test("a batch's pull requests keep their own commits where GitHub knows them", async () => {
  const { notes } = await project([
    START,
    { m: 'wip', on: 'topic', from: 'main', pr: { number: 2, title: 'Add a ruler' } },
    { m: 'oops', on: 'topic', pr: { number: 3, title: 'Fix the zoom' } },
    { m: BATCH, merge: 'topic' },
  ])
  const { listed, change } = await notes()
  expect([listed, change(2).commits.length]).toEqual([['2', '3'], 1])
})

test('a clone from GitLab gets its links, and a second run keeps an edit', async () => {
  const { workspace, checkOut, read, write } = await project([
    START,
    ...WIP,
    { m: GITLAB.replace('acme/', 'acme/tools/'), merge: 'topic' },
  ])
  checkOut()
  git(workspace, 'remote', 'add', 'origin', 'git@code.example.org:acme/tools/widget.git')
  const publish = () => runCli(workspace, ['--source', 'git', '--publish', 'file'])
  await publish()
  const edited = read('CHANGELOG.md').replace('Add CSV export', 'Export to CSV')
  expect(edited).toContain('([!7](https://code.example.org/acme/tools/widget/-/merge_requests/7))')
  expect(edited).toContain('https://code.example.org/acme/tools/widget/-/compare/v1.0.0...main')
  write('CHANGELOG.md', edited)
  expect([(await publish()).stderr.includes('warning'), read('CHANGELOG.md')]).toEqual([false, edited])
})

test.each([
  ['https://github.com', undefined, '#7', 'https://github.com/acme/widget/pull/7'],
  ['https://codeberg.org', undefined, '#7', 'https://codeberg.org/acme/widget/pulls/7'],
  ['https://gitlab.com', undefined, '#7', 'https://gitlab.com/acme/widget/-/issues/7'],
  [
    'https://gitlab.com',
    { forge: 'gitlab', project: 'bo/fork' },
    'bo/fork!7',
    'https://gitlab.com/bo/fork/-/merge_requests/7',
  ],
  ['https://bitbucket.org', { forge: 'bitbucket' }, '#7', 'https://bitbucket.org/acme/widget/pull-requests/7'],
  ['https://github.com', { forge: 'gitlab' }, '!7', undefined],
  [
    'https://github.com',
    { forge: 'gitea', server: 'https://git.example', project: 'a/b' },
    '#7',
    'https://git.example/a/b/pulls/7',
  ],
])('on %s, a pull request from %j is %s at %s', (serverUrl, home, text, url) => {
  const history = { repository: 'acme/widget', confirmed: false, pulls: new Map([[7, { home }]]) }
  expect(pullReference({ serverUrl, history }, 7)).toEqual({ text, url })
})

test("GitLab's release pages have their own address", () => {
  const history = { repository: 'acme/widget', confirmed: false, pulls: new Map() }
  expect(releaseAddress({ serverUrl: 'https://gitlab.com', history }, 'v1')).toBe(
    'https://gitlab.com/acme/widget/-/releases/v1',
  )
})
