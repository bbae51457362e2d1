import { project, SOURCES, START } from '../../support/project.js'

const HISTORY = [
  START,
  { m: 'feat: add a (#12)\n\nFixes #90', by: 'bo', pr: { closes: [90] } },
  'fix: repair b (#13)',
  'feat: add c (#14)',
  { m: 'Revert #14 (#15)', tag: 'v1.1.0' },
]
const GOOD = '- A (#12)\n- B (#13)\n'

async function check(text, inputs = {}) {
  const { notes, write } = await project(HISTORY)
  write('notes.md', text)
  const { problems } = await notes({ check: 'notes.md', to: 'v1.1.0', ...inputs })
  return problems.map(({ level, line, message }) => `${line ?? '-'} ${level} ${message}`)
}

test.each([
  ['- C (#21)', '3 error #21 is not a pull request of this range. Did you mean #12?'],
  ['- C (GH-21)', '3 error #21 is not a pull request of this range. Did you mean #12?'],
  ['- C (:pr:`21`)', '3 error #21 is not a pull request of this range. Did you mean #12?'],
  ['As GH-1 did.', '3 error #1 is not a pull request of this range.'],
  ['As [it](https://github.com/acme/widget/pull/1) did.', '3 error #1 is not a pull request of this range.'],
  ['| #77 | A |', '3 error #77 is not a pull request of this range.'],
  ['- #1 Start', '3 error #1 is not a pull request of this range.'],
  ['**Since v0.9.0:**', '3 error The notes start from v0.9.0, but the range starts from v1.0.0.'],
  [
    '[1.1.0]: https://github.com/acme/widget/compare/v0.9.0...v1.1.0',
    '3 error The notes start from v0.9.0, but the range starts from v1.0.0.',
  ],
  ['Thanks to 5 contributors.', '3 error The notes say "5 contributors", but the range has 2.'],
  ['Thanks, @mallory!', '3 error @mallory contributed nothing to this range.'],
  ['### Removed', '3 error This section is empty.'],
  ['- TODO', '3 error This is a placeholder.'],
  ['- Again (#13)', '3 warning #13 is listed twice; it is also on line 2.'],
  ['- C (#14)', '3 warning #14 is listed, but is reverted. #15 reverts it.'],
])('%j is found', async (line, problem) => {
  expect(await check(GOOD + line)).toEqual([problem])
})

describe.each(SOURCES)('from %s', (source) => {
  test('right notes pass, with issues, code and other repositories in them', async () => {
    const text = [
      '**Since v1.0.0:** 4 merged PRs · 2 contributors',
      '- A, fixes #55 (#90, [#12](https://github.com/acme/widget/pull/12)) by @bo',
      '- B for `#77` and other/repo#5, broken since #1 by @ada in https://github.com/acme/widget/pull/13',
      'See https://github.com/acme/widget/issues/56 and https://github.com/other/repo/compare/v0.1...v0.2',
      '```\n- Sample (#78) @nobody\n```',
      '**Full Changelog**: https://github.com/acme/widget/compare/v1.0.0...v1.1.0',
    ]
    expect(await check(text.join('\n'), { source })).toEqual([])
  })

  test('a wrong number, a stranger and a reverted change are found', async () => {
    expect(await check(`${GOOD}- C (#21)\n- D (#14)\n\nThanks, @mallory!`, { source })).toEqual([
      expect.stringContaining('3 error #21 is not'),
      expect.stringContaining('4 warning #14 is listed, but is reverted'),
      expect.stringContaining('6 error @mallory'),
    ])
  })
})

test('a missing change is a warning', async () => {
  expect(await check('- A (#12)')).toEqual(['- warning #13 (Repair b) is not in the notes.'])
})

test("in a changelog, only the version's section is checked, with the file's line numbers", async () => {
  expect(await check(`# Log\n\n## 1.1.0\n\n${GOOD}- C (#33)\n\n## 1.0.0\n\n- Old (#1)\n`)).toEqual([
    '7 error #33 is not a pull request of this range.',
  ])
})

test.each([
  ['opensearch', '### Misc\n', 'Sections are'],
  ['lobehub', '#### Deep\n', 'no deeper'],
  ['hotfix', '## Highlights\n', 'A hotfix has no'],
  ['db-migration', '', 'roll back'],
  ['bitcoin', '', '"Credits"'],
  ['nasa-pds', '- No link\n', 'ends in a link'],
  ['huggingface', '- Again in #12\n', 'listed twice'],
  ['elastic', '', 'Bullets start with'],
  ['phoenix', '', 'no pull request numbers'],
  ['spice', '', "What's Changed"],
])('a hard rule of %s is an error', async (profile, text, message) => {
  expect(await check(text + GOOD, { profile })).toContainEqual(expect.stringMatching(new RegExp(` error .*${message}`)))
})

test("a changelog's link for the version is checked, and Unreleased stands in for a missing section", async () => {
  const older = '\n## [1.0.0]\n\n- Old (#1)\n\n'
  const links =
    '[1.1.0]: https://github.com/acme/widget/compare/v0.9.0...v1.1.0\n[1.0.0]: https://github.com/acme/widget/compare/v0.1.0...v1.0.0'
  expect(await check(`## [1.1.0]\n\n${GOOD}${older}${links}`)).toEqual([expect.stringMatching(/^10 error .*v0\.9\.0/)])
  expect(await check(`## Unreleased\n\n${GOOD}${older}`)).toEqual([])
  expect(await check(`## 1.0.1\n\n- A\n${older}`)).toEqual([expect.stringContaining('no section for v1.1.0')])
})

test('what an edits file excludes is not missed', async () => {
  const { notes, write } = await project(HISTORY)
  write('notes.md', '- A (#12)')
  write('edits.yml', 'changes: [{ pullRequests: [13], exclude: true }]')
  expect((await notes({ check: 'notes.md', edits: 'edits.yml', to: 'v1.1.0' })).problems).toEqual([])
})
