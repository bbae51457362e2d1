import { project, SOURCES, START } from '../../support/project.js'

const FEATURE = { m: 'feat!: add exports (#2)', id: 'a', by: 'bo' }

const branch = (first, second) => [
  { m: first, on: 't', from: 'main', id: 'a' },
  { m: second, on: 't', id: 'b' },
  { m: 'Merge pull request #2 from bo/t\n\nAdd a', merge: 't' },
]
const revertOf = (id, number = 3) => `Revert "${id}" (#${number})\n\nThis reverts commit <sha:${id}>.`

describe.each(SOURCES)('from %s', (source) => {
  test.each([
    'Revert "feat!: add exports (#2)"\n\nThis reverts commit <sha:a>.',
    'Exports were too slow\n\nThis reverts commit <sha:a> (feat!: add exports, 2026-03-02).',
    'Revert "feat!: add exports" (#3)\n\nReverts acme/widget#2',
    "Revert 'feat!: add exports' (#3)",
    'Revert add exports (#3)',
    'revert: feat!: add exports (#2) (#3)',
    'Revert #2 (#3)',
    'Back it out (#3)\n\nReverts https://github.com/acme/widget/pull/2',
    `Revert "feat!: add exports"\n\nThis reverts commit ${'1a'.repeat(20)}.`,
  ])('%j cancels its target, its credit and its bump', async (revert) => {
    const { notes } = await project([START, FEATURE, revert, { m: 'fix: b (#9)', by: 'cy' }])
    const { listed, report } = await notes({ source })
    expect(listed).toEqual(['9'])
    expect(report).toMatchObject({ nextVersion: 'v1.0.1', contributors: [{ login: 'cy' }] })
  })

  test.each([
    ['several at once', [FEATURE, 'Add b (#3)', 'Revert #2 and #3 (#4)'], []],
    [
      'a reapplied change',
      [FEATURE, 'Revert "feat!: add exports (#2)" (#3)', 'Reapply "feat!: add exports (#2)" (#4)'],
      ['2'],
    ],
    [
      'a reverted revert',
      [FEATURE, 'Revert "feat!: add exports" (#3)', 'Revert "Revert "feat!: add exports"" (#4)'],
      ['2'],
    ],
    [
      'a chain of three',
      [
        FEATURE,
        { m: 'Revert "x"\n\nThis reverts commit <sha:a>.', id: 'b' },
        { m: 'Reapply "x"\n\nThis reverts commit <sha:b>.', id: 'c' },
        'Revert "Reapply "x""\n\nThis reverts commit <sha:c>.',
      ],
      [],
    ],
    ['a change landed again', [FEATURE, 'Revert "feat!: add exports" (#3)', 'feat!: add exports (#4)'], ['4']],
    ['a partial revert', [FEATURE, 'Partially revert #2 (#3)'], ['2', '3']],
    ["another repository's number", [FEATURE, 'Back it out (#3)\n\nReverts other/repo#2'], ['2', '3']],
    ['shipped and unshipped at once', [FEATURE, 'Revert #1 and #2 (#3)'], ['3']],
    [
      'a merge',
      [
        { m: 'work', on: 't', from: 'main' },
        { m: 'Merge pull request #2 from bo/t\n\nAdd a', merge: 't', id: 'a' },
        'Revert "Merge"\n\nThis reverts commit <sha:a>, reversing\nchanges made to 1234567.',
      ],
      [],
    ],
    [
      'one commit of a branch',
      [
        { m: 'one', on: 't', from: 'main', id: 'a' },
        { m: 'two', on: 't' },
        { m: 'Merge pull request #2 from bo/t\n\nAdd a', merge: 't' },
        'Revert "one" (#3)\n\nThis reverts commit <sha:a>.',
      ],
      ['2', '3'],
    ],
    ['the commit that a branch is named for', [...branch('Add a', 'Tune it'), revertOf('a')], []],
    ['all of a branch but its upkeep', [...branch('Write the parser', 'chore: format'), revertOf('a')], []],
    ['each commit of a branch in turn', [...branch('one', 'two'), revertOf('b', 3), revertOf('a', 4)], []],
    ['one of two features of a branch', [...branch('Add a', 'feat: add b'), revertOf('a')], ['2', '3']],
    ['only the upkeep of a branch', [...branch('Add a', 'Fix typo'), revertOf('b')], ['2', '3']],
  ])('%s', async (_, history, expected) => {
    const { notes } = await project([START, ...history])
    expect((await notes({ source })).listed).toEqual(expected)
  })

  test('a revert of shipped work stays, and spares a namesake', async () => {
    const { notes } = await project([
      { m: 'Speed up the index (#1)', tag: 'v1.0.0' },
      'Speed up the index (#2)',
      'Revert "Speed up the index" (#3)\n\nThis reverts commit <sha:v1.0.0>.',
    ])
    expect((await notes({ source })).text).toContain('- Speed up the index (#2)\n- Revert "Speed up the index" (#3)')
  })

  test("a revert may name a backport's original", async () => {
    const { notes } = await project([
      START,
      { m: 'Add exports (#10)', id: 'original' },
      { m: 'Add exports (#10) (#20)', on: '1.0', from: 'v1.0.0' },
      { m: 'Undo it (#21)\n\nThis reverts commit <sha:original>.', on: '1.0' },
    ])
    expect((await notes({ source, to: '1.0' })).listed).toEqual([])
  })
})

describe.each(SOURCES)('from %s, a revert with a Refs footer', (source) => {
  test.each([
    ['revert: take the time features out\n\nRefs: <sha:clock>, <sha:timer>', []],
    ['revert: take the time features out\n\nRefs: #2, #3', []],
    ['revert: feat: add a clock\n\nRefs: #3', ['3']],
    ['revert: feat: add a clock\n\nRefs: #70', ['3']],
    ['fix: set the time\n\nRefs: <sha:clock>', ['2', '3', 'Set the time']],
  ])('%j leaves %j', async (m, listed) => {
    const { notes } = await project([
      START,
      { m: 'feat: add a clock (#2)', id: 'clock' },
      { m: 'feat: add a timer (#3)', id: 'timer' },
      m,
    ])
    expect((await notes({ source })).listed).toEqual(listed)
  })
})
