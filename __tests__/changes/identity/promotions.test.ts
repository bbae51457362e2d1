import { project, SOURCES, START } from '../../support/project.js'

const DEVELOP = [
  { m: 'feat: add tabs (#2)', on: 'develop', from: 'main', id: 'tabs', by: 'bo', date: '2026-03-02T09:10:00Z' },
  { m: 'fix: keep the scroll position (#3)', on: 'develop', id: 'scroll', date: '2026-03-02T09:11:00Z' },
]
const LIST = '* feat: add tabs (#2)\n\n* fix: keep the scroll position (#3)'
const fromDevelop = { branch: 'develop', body: '' }
const later = { m: 'fix: close the file (#5)', on: 'develop' }
const unnumbered = DEVELOP.map((step) => ({ ...step, m: step.m.replace(/ \(#\d\)/, '') }))
const copyOf = ({ m, by, date }) => ({ m, by, date })

const SHIPPED = [
  ['cherry-picks', DEVELOP, DEVELOP.map(({ m, id }) => ({ m: `${m}\n\n(cherry picked from commit <sha:${id}>)` }))],
  ['cherry-picks that do not say so', DEVELOP, DEVELOP.map(({ m }) => ({ m }))],
  ['a rebase', unnumbered, unnumbered.map(copyOf)],
  ['a squash', DEVELOP, [{ m: `Release 1.1.0 (#4)\n\n${LIST}`, pr: fromDevelop }]],
  [
    'a squash of direct commits',
    unnumbered,
    [{ m: `Release 1.1.0 (#4)\n\n${LIST.replace(/ \(#\d\)/g, '')}`, pr: fromDevelop }],
  ],
]
const tagged = (steps) => [...steps.slice(0, -1), { ...steps.at(-1), tag: 'v1.1.0' }]

describe.each(SOURCES)('from %s', (source) => {
  test.each(SHIPPED)('what shipped by %s is left out, by whichever parent it arrives', async (_, work, copies) => {
    const { notes, repo } = await project([
      START,
      ...work,
      ...tagged(copies),
      later,
      { m: "Merge branch 'main' into develop", on: 'back', from: 'develop', merge: 'main' },
      { m: 'Merge pull request #6 from acme/develop\n\nRelease', merge: 'develop' },
    ])
    for (const branch of ['main', 'back']) {
      const { listed, report } = await notes({ source }, { to: repo.commit(branch).sha, branch })
      expect([listed, report.nextVersion]).toEqual([['5'], 'v1.1.1'])
    }
  })

  test("develop's draft starts at its squashed release, though that was never merged back", async () => {
    const { notes, repo } = await project([
      START,
      ...DEVELOP,
      { m: `Release 1.1.0 (#4)\n\n${LIST}`, tag: 'v1.1.0', pr: fromDevelop },
      later,
    ])
    const { listed, report } = await notes({ source }, { to: repo.commit('develop').sha, branch: 'develop' })
    expect([listed, report.nextVersion]).toEqual([['5'], 'v1.1.1'])
  })

  test('a merge that was picked whole is its pull request, and ships once', async () => {
    const m = 'Merge pull request #7 from bo/topic\n\nFix the crash'
    const { notes } = await project([
      START,
      DEVELOP[0],
      { m: 'wip', on: 'topic', from: 'develop' },
      { m, on: 'develop', merge: 'topic' },
      { m, tag: 'v1.0.1', pr: false },
      { m: 'Merge pull request #8 from acme/develop\n\nRelease', merge: 'develop' },
    ])
    expect((await notes({ source, to: 'v1.0.1' })).change(7).title).toBe('Fix the crash')
    expect((await notes({ source })).listed).toEqual(['2'])
  })

  test('a topic branch that was picked before it was merged is left out, unless the pick was reverted', async () => {
    const topic = (name) => ({ m: `fix: stop the crash on ${name}`, on: name, from: 'v1.0.0', id: `${name}-fix` })
    const pick = (name) => ({
      m: `${topic(name).m}\n\n(cherry picked from commit <sha:${name}-fix>)`,
      id: `${name}-pick`,
    })
    const { notes } = await project([
      START,
      ...['save', 'load'].flatMap((name) => [topic(name), pick(name)]),
      { m: 'Revert "fix: stop the crash on load"\n\nThis reverts commit <sha:load-pick>.', tag: 'v1.0.1' },
      { m: 'Merge pull request #2 from bo/save\n\nFix saving', merge: 'save' },
      { m: 'Merge pull request #3 from bo/load\n\nFix loading', merge: 'load' },
    ])
    expect((await notes({ source })).listed).toEqual(['3'])
  })

  test.each(['hotfix', 'main'])('a pull request that merges %s after its release is left out', async (branch) => {
    const { notes } = await project([
      START,
      DEVELOP[0],
      { m: 'fix: stop the crash', on: 'hotfix', from: 'main' },
      { m: 'Merge pull request #3 from acme/hotfix\n\nfix: stop the crash', merge: 'hotfix', tag: 'v1.0.1' },
      { m: `Merge pull request #4 from acme/${branch}\n\nfix: bring the fix over`, on: 'develop', merge: branch },
      { m: 'Merge pull request #5 from acme/develop\n\nRelease', merge: 'develop' },
    ])
    const { listed, change } = await notes({ source })
    expect([listed, change(4).reason]).toEqual([['2'], 'already-shipped'])
  })

  test('the only pull request of a squash with any title has shipped', async () => {
    const { notes } = await project([
      START,
      DEVELOP[0],
      { m: `Ship it (#4)\n\n* ${DEVELOP[0].m}`, tag: 'v1.1.0' },
      later,
      { m: 'Merge pull request #6 from acme/develop\n\nOctober', merge: 'develop' },
    ])
    expect((await notes({ source })).listed).toEqual(['5'])
  })

  test('a namesake from before the branch left is no copy', async () => {
    const m = 'fix: repair the table of contents'
    const { notes } = await project([
      { m, files: ['src/a.c'] },
      { m, on: 'topic', from: 'main', files: ['src/a.c'] },
      START,
      { m: "Merge branch 'topic'", merge: 'topic' },
    ])
    expect((await notes({ source })).listed).toHaveLength(1)
  })

  test.each(['Release 1.1.0', 'chore: weekly rollout', 'Develop', 'Update production', 'feat: release 1.1'])(
    'each pull request in the squash "%s" is an entry',
    async (title) => {
      const { notes } = await project([
        START,
        ...DEVELOP,
        { m: 'feat!: drop cookies (#7)', on: 'develop' },
        {
          m: `${title} (#9)\n\n${LIST}\n\n* feat!: drop cookies (#7)\n\n* fix: flush on exit\n\n* ci: cache`,
          pr: fromDevelop,
        },
      ])
      const { listed, change, report, warnings } = await notes({ source })
      expect([listed, report.nextVersion, warnings]).toEqual([['2', '3', '7', 'Flush on exit'], 'v2.0.0', []])
      expect([change(2).kind, change(3).kind, change(9).reason]).toEqual(['added', 'fixed', 'promotion'])
    },
  )

  test('a second squash does not repeat what the first one listed', async () => {
    const { notes } = await project([
      START,
      ...DEVELOP,
      { m: `Release 1.1.0 (#4)\n\n${LIST}`, tag: 'v1.1.0', pr: fromDevelop },
      later,
      { m: `Release 1.1.1 (#6)\n\n${LIST}\n\n* ${later.m}`, pr: fromDevelop },
    ])
    expect((await notes({ source })).listed).toEqual(['5'])
  })

  test('a feature made of pull requests, and a release that quotes its changelog, are no promotions', async () => {
    const { notes } = await project([
      START,
      ...DEVELOP,
      `Add a workspace (#8)\n\n${LIST}`,
      { m: `Release 1.1.0 (#9)\n\n${LIST}`, files: ['CHANGELOG.md', 'src/version.py'] },
    ])
    expect((await notes({ source })).listed).toEqual(['8'])
  })

  test.each([
    ['* fix: expire logins\n\n* feat!: drop cookies', 'Drop cookies.'],
    ['fix: expire logins\nfeat!: drop cookies', 'Drop cookies.'],
    ['* feat: drop cookies\n\nBREAKING CHANGE: Use tokens.\n\n* wip', 'Use tokens.'],
    ['* wip\n* refactor(auth)!: drop cookies', 'Drop cookies.'],
    [
      `Squashed commit of the following:\n\ncommit ${'a'.repeat(40)}\nAuthor: Bo <bo@example.com>\n\n    feat!: drop cookies`,
      'Drop cookies.',
    ],
    ['* feat!: drop cookies\n\n* Revert "feat!: drop cookies"', undefined],
    ['Titles look like this:\n\n```\n* feat!: drop cookies\n```', undefined],
  ])('a marked line in a squash is breaking: %j', async (body, migration) => {
    const { change } = await (await project([START, `Login rework (#2)\n\n${body}`])).notes({ source })
    expect([Boolean(change(2).breaking), change(2).migration ?? undefined]).toEqual([Boolean(migration), migration])
  })
})

test("GitHub gives the pull requests in a squash their own labels and authors, also from the description's list", async () => {
  const { notes } = await project([
    START,
    { ...DEVELOP[0], pr: { labels: ['breaking'] } },
    DEVELOP[1],
    { m: 'Ship it (#4)', pr: { branch: 'develop', body: '- [x] #2 Tabs @bo\n- [x] #3\n- Mend the clock (#70)' } },
  ])
  const { listed, change } = await notes()
  expect(listed).toEqual(['2', '3', 'Mend the clock (#70)'])
  expect(change(2)).toMatchObject({ breaking: true, authors: [{ login: 'bo' }] })
})

test.each([
  '- https://github.com/acme/widget/pull/2\n- Scrolling by @bo in https://github.com/acme/widget/pull/3',
  '1. Tabs #2\n2. Scrolling #3',
])('a description may cite what it promotes as %j', async (body) => {
  const { notes } = await project([START, ...DEVELOP, { m: 'Sprint 12 (#4)', pr: { branch: 'uat', body } }])
  expect((await notes()).listed).toEqual(['2', '3'])
})

test('a squash of develop that lists nothing is not hidden, and its branch has shipped', async () => {
  const { notes, repo } = await project([
    START,
    ...DEVELOP,
    { m: 'chore: sync from a fork (#8)', pr: { branch: 'develop', isFromFork: true } },
    { m: 'Release 1.1.0 (#4)', tag: 'v1.1.0', pr: { ...fromDevelop, tip: 'scroll' } },
    later,
    { m: 'Merge pull request #6 from acme/develop\n\nRelease', merge: 'develop' },
  ])
  expect((await notes({ to: 'v1.1.0' })).listed).toEqual(['4'])
  expect((await notes({}, { to: repo.commit('main').sha, branch: 'main' })).listed).toEqual(['5'])
})

test('the commits of a rebased promotion stand alone', async () => {
  const { notes } = await project([
    START,
    { m: 'feat: add tabs', id: 'tabs' },
    { m: 'fix: close the file', pr: { number: 4, title: 'Weekly rollout', branch: 'develop', commits: ['tabs'] } },
  ])
  expect((await notes()).listed).toEqual(['Add tabs', 'Close the file'])
})

test.each([
  ['Merge two caches into one', ['2']],
  ['Release the lock before waiting', ['2']],
  ['Merge develop', ['Add a', 'Repair b']],
  ['Release 2026.03 to users', ['Add a', 'Repair b']],
])('the commits that "%s" squashed are listed only if it is a promotion', async (title, expected) => {
  const { notes } = await project([START, `${title} (#2)\n\n* feat: add a\n\n* fix: repair b`])
  expect((await notes({ source: 'git' })).listed).toEqual(expected)
})
