import { project, SOURCES, START } from '../../support/project.js'

describe.each(SOURCES)('from %s', (source) => {
  test('a merged branch is one entry, and a direct commit is one', async () => {
    const { notes } = await project([
      START,
      { m: 'feat: start themes', on: 'topic', from: 'main', by: 'bo' },
      'fix: flush before exit',
      { m: "Merge branch 'main' into topic", on: 'topic', merge: 'main', by: 'bo' },
      { m: 'fix: address review', on: 'topic', by: 'bo' },
      { m: 'Merge pull request #2 from bo/topic\n\nAdd themes', merge: 'topic' },
    ])
    const { listed, change } = await notes({ source })
    expect(listed).toEqual(['Flush before exit', '2'])
    expect(change(2)).toMatchObject({ title: 'Add themes', authors: [{ login: 'bo' }] })
    expect(change(2).commits).toHaveLength(4)
  })

  test('a promotion lists what it carries, not itself', async () => {
    const { notes } = await project([
      START,
      { m: 'feat: add a (#2)', on: 'develop', from: 'main' },
      { m: 'fix: repair b', on: 'develop' },
      { m: 'Merge pull request #9 from acme/develop\n\nWeekly', merge: 'develop' },
    ])
    const { listed, change } = await notes({ source })
    expect(listed).toEqual(['2', 'Repair b'])
    expect(change(9).reason).toBe('promotion')
  })

  test("an issue's or another repository's number is not cited", async () => {
    const { notes } = await project([
      START,
      'Fix the parser (#90) (#2)',
      'Fix the printer (other/repo#1) (#3)',
      { m: 'Fix the lexer (#91)', on: 'topic', from: 'main', pr: false },
      { m: 'Merge pull request #4 from bo/topic\n\nFix the lexer', merge: 'topic' },
    ])
    const { text } = await notes({ source })
    expect(text).toContain('- Fix the parser (#2)\n- Fix the printer (#3)\n- Fix the lexer (#4)\n')
  })

  test("a backport has its original's title and author, and cites it first", async () => {
    const { notes } = await project([
      START,
      { m: 'Fix rounding in totals (#10)', by: 'bo' },
      { m: 'Close the socket on exit (#11)', by: 'cy', id: 'socket' },
      { m: 'Fix paging (#12)', by: 'di' },
      { m: 'Fix sorting (#13)', by: 'ed' },
      { m: '[Backport 1.0] Rounding (#20)\n\nBackport of #10.', on: '1.0', from: 'v1.0.0', by: 'backport[bot]' },
      { m: 'Socket (#21)\n\n(cherry picked from commit <sha:socket>)', on: '1.0' },
      { m: 'Fix paging (#12) (#22)', on: '1.0' },
      { m: 'Fix sorting (#13)', on: '1.0', by: 'ed', tag: 'v1.0.1' },
    ])
    const { report } = await notes({ source, to: 'v1.0.1' })
    expect(report.changes.map((change) => [change.pullRequests, change.title, change.authors[0].login])).toEqual([
      [[10, 20], 'Fix rounding in totals', 'bo'],
      [[11, 21], 'Close the socket on exit', 'cy'],
      [[12, 22], 'Fix paging', 'di'],
      [[13], 'Fix sorting', 'ed'],
    ])
    expect(report.metrics).toMatchObject({ pullRequests: 4, contributors: 4 })
  })

  test.each([
    ['a stacked number', '[1.0] Fix the leak (#10) (#20)'],
    ['the same number', 'Fix the leak in the reader (#10)'],
    ['a cherry-pick', 'Reworded\n\n(cherry picked from commit <sha:leak>)'],
    ['a trailer', 'Reworded\n\nGithub-Pull: acme/widget#10'],
    ['its body', 'Reworded (#20)\n\nThis is an automatic backport of pull request #10'],
    ['a marked title', '[1.0] Fix the leak in the reader (#20)'],
  ])('what shipped is known by %s', async (_, m) => {
    const { notes } = await project([
      START,
      { m: 'Fix the leak in the reader (#10)', id: 'leak' },
      'Fix paging (#11)',
      { m, on: '1.0', from: 'v1.0.0', by: 'bo', tag: 'v1.0.1' },
    ])
    const { listed, change } = await notes({ source, version: 'v1.1.0' })
    expect(listed).toEqual(['11'])
    expect(change(10).reason).toBe('already-shipped')
  })

  test('two unrelated commits with a common title do not match', async () => {
    const { notes } = await project([
      START,
      'Fix crash (#10)',
      { m: '[1.0] Fix crash (#20)', on: '1.0', from: 'v1.0.0', tag: 'v1.0.1' },
    ])
    expect((await notes({ source, version: 'v1.1.0' })).listed).toEqual(['10'])
  })

  test('a backport that was reverted before its release has not shipped', async () => {
    const { notes } = await project([
      START,
      'Fix the leak (#10)',
      { m: 'Fix the leak (#10) (#20)', on: '1.0', from: 'v1.0.0' },
      { m: 'Revert "Fix the leak (#10) (#20)" (#21)', on: '1.0', tag: 'v1.0.1' },
    ])
    expect((await notes({ source, version: 'v1.1.0' })).listed).toEqual(['10'])
  })

  test('a release branch that was merged back has still shipped its backports', async () => {
    const { notes } = await project([
      START,
      'Fix the leak (#10)',
      { m: 'Fix the leak (#10) (#20)', on: '1.0', from: 'v1.0.0', tag: 'v1.0.1' },
      { m: "Merge branch '1.0'", merge: '1.0' },
      'Fix paging (#11)',
    ])
    expect((await notes({ source })).listed).toEqual(['11'])
  })
})

test('a rebase merge is one entry', async () => {
  const { notes } = await project([
    START,
    { m: 'Read it', id: 'a' },
    { m: 'Use it', pr: { number: 3, title: 'Add a quiet flag', commits: ['a'] } },
  ])
  const { report } = await notes()
  expect(report.changes).toMatchObject([{ pullRequests: [3], title: 'Add a quiet flag' }])
})

test("a backport is known by its branch, and takes the original's labels and body", async () => {
  const { notes } = await project([
    START,
    { m: 'Totals round half up (#10)', pr: { labels: ['bug'], body: '```release-note\nTotals are exact.\n```' } },
    { m: 'For 1.0 (#20)', on: '1.0', from: 'v1.0.0', pr: { branch: 'backport/backport-10-to-1.0' } },
  ])
  expect((await notes({ to: '1.0' })).change(20)).toMatchObject({
    pullRequests: [10, 20],
    kind: 'fixed',
    title: 'Totals are exact.',
  })
})

test("an imported commit's number is not taken for our pull request of that number", async () => {
  const { notes } = await project([START, { m: 'Fix the vendored parser (#1)', pr: false }])
  expect((await notes()).listed).toEqual(['Fix the vendored parser'])
})

test('one commit that backports several pull requests tells them all', async () => {
  const { notes } = await project([
    START,
    'Fix paging (#10)',
    'Fix sorting (#11)',
    { m: 'Backport #10 and #11 to 1.0 (#20)', on: '1.0', from: 'v1.0.0' },
  ])
  expect((await notes({ to: '1.0' })).text).toContain('### Fixed\n\n- Fix paging; Fix sorting (#10, #11, #20)')
})
