import { PROFILE_NAMES } from '../../src/profiles/profiles.js'
import { completion, projectWithModel } from '../support/model.js'
import { project, START } from '../support/project.js'

const HISTORY = [
  START,
  'feat: server (#2)',
  'feat: client (#3)',
  'fix: header (#4)',
  'feat: secret (#5)',
  'chore: flags (#6)',
  'fix: direct',
]

async function edited(edits, inputs = {}, history = HISTORY) {
  const made = await project(history)
  made.write('edits.json', JSON.stringify(edits).replace('SHA', made.repo.commit('main').sha.slice(0, 8)))
  return { ...made, ...(await made.notes({ edits: 'edits.json', version: 'v1.1.0', ...inputs })) }
}

test('edits rewrite, group, re-file, hide and bring back', async () => {
  const { text, change } = await edited({
    summary: 'Tables leave in one click.',
    changes: [
      { pullRequests: [2, 3], title: 'Export any table', details: 'Pick a format.' },
      { pullRequests: [4], kind: 'security' },
      { pullRequests: [5], exclude: true },
      { pullRequests: [6], title: 'Flags load sooner' },
      { commits: ['SHA'], exclude: true },
    ],
  })
  expect(text).toContain(
    'Tables leave in one click.\n\n### Added\n\n- Export any table (#2, #3)\n\n  Pick a format.\n\n### Changed\n\n- Flags load sooner (#6)\n\n### Security\n\n- Header (#4)\n',
  )
  expect([change(4).rule, change(5).reason]).toEqual(['edits: edits.json', 'edits'])
})

test.each(PROFILE_NAMES)('%s honours edits', async (profile) => {
  const changes = [
    {
      pullRequests: [2, 3],
      title: 'Adds spreadsheets',
      highlight: true,
      details: 'Pick a format.\n\nThen save it.',
      migration: 'Rename the key.',
    },
    { pullRequests: [4], title: 'Fixes headers', details: 'Rows stay.', migration: 'Clear the cache.' },
    { pullRequests: [5], exclude: true },
  ]
  const { text } = await edited({ summary: 'Tables leave in one click.', changes }, { profile })
  for (const words of [
    'Tables leave in one click.',
    'Adds spreadsheets',
    'Pick a format.',
    'Then save it.',
    'Rename the key.',
    'Fixes headers',
    'Rows stay.',
    'Clear the cache.',
  ])
    expect(text).toContain(words)
  expect(text).not.toMatch(/secret|\bserver\b|client/i)
})

test.each([
  [{ changes: [{ pullRequests: [2, 77], title: 'x' }] }, 'edits.json names #77, which is not in the range'],
  [{ changes: [{ pullRequests: [2], section: 'Wonders' }] }, 'no section "Wonders", only "Added", "Changed"'],
  [{ changes: [{ title: 'x' }] }, 'it needs "pullRequests" or "commits"'],
  [{ changes: [{ pullRequests: [2], titel: 'x' }] }, 'unknown key "changes[0].titel". Did you mean "title"?'],
])('%j is refused', async (edits, message) => {
  await expect(edited(edits)).rejects.toThrow(message)
})

test('an edit marks a change as breaking, or takes the mark away', async () => {
  const history = [START, 'feat!: server (#2)', 'chore: flags (#3)']
  const bumpWith = async (...changes) => {
    const { text, result } = await edited({ changes }, { version: undefined }, history)
    return [result.release.next.bump, text.match(/Breaking.*/gi)?.map((line) => /#\d/.exec(line)[0])]
  }
  const unmarked = { pullRequests: [2], breaking: false }
  expect(await bumpWith(unmarked)).toEqual(['minor', undefined])
  expect(await bumpWith(unmarked, { pullRequests: [3], breaking: true })).toEqual(['major', ['#3']])
})

test.each([
  ['keep-a-changelog', 'changed', /### Changed\n\n- Header/],
  ['huggingface', 'documentation', /📖 Documentation\n\n- fix: header/],
  ['lobehub', 'Platforms / Integrations', /Platforms \/ Integrations\n\n### Fixes\n\n- Header/],
])('%s files a change under the section "%s"', async (profile, section, filed) => {
  expect((await edited({ changes: [{ pullRequests: [4], section }] }, { profile })).text).toMatch(filed)
})

test.each(['lobehub', 'huggingface', 'spice'])("%s has the highlights in the file's order", async (profile) => {
  const changes = [4, 5, 2].map((number) => ({
    pullRequests: [number],
    title: `Thing ${number}`,
    details: `About ${number}.`,
    highlight: true,
  }))
  const { text } = await edited({ changes }, { profile })
  expect([...new Set(text.match(/About \d/g))]).toEqual(['About 4', 'About 5', 'About 2'])
})

test('an edit does not announce what was reverted', async () => {
  const { listed, report } = await edited({ changes: [{ pullRequests: [2], title: 'Mine' }] }, {}, [
    START,
    'feat: a (#2)',
    'Revert #2 (#3)',
  ])
  expect([listed, report.reviewNotes[0].decision]).toEqual([[], 'Ignored the edit for #2'])
})

test('an edit that states a wrong fact is not published', async () => {
  await expect(edited({ summary: 'Made of 40 merged PRs.' }, { publish: 'release' })).rejects.toThrow(
    'The notes say "40 merged PRs", but the range has 5',
  )
})

test('a reworded entry keeps its area, and loses its label', async () => {
  const { write, notes } = await project([START, '[CLI] Fix duplicated rows (#2)'], {
    areas: [{ title: 'Terminal', scopes: ['cli'] }],
  })
  write('edits.yml', 'changes: [{ pullRequests: [2], title: Every row is shown once }]')
  expect((await notes({ edits: 'edits.yml', profile: 'huggingface' })).text).toMatch(/Terminal\n\n- Every row/)
  expect((await notes({ edits: 'edits.yml' })).text).toContain('- Every row is shown once (#2)')
})

describe("a contributor's own entries", () => {
  const changelog =
    '# Changelog\n\n## Unreleased\n\n### Added\n\n- Export tables (#2)\n\n### Fixed\n\n- Keep the header (#2)\n'
  const history = [
    { ...START, files: { 'CHANGELOG.md': '# Changelog\n' } },
    { m: 'feat: csv (#2)', files: { 'CHANGELOG.md': changelog, 'src/csv.c': 'int csv;' } },
  ]
  const notesWith = async (edit) =>
    (await edited({ changes: [{ pullRequests: [2], ...edit }] }, { profile: 'keep-a-changelog' }, history)).text

  test('give way to a title', async () => {
    expect((await notesWith({ title: 'Mine' })).match(/^- .*/gm)).toEqual(['- Mine (#2)'])
  })

  test('take a kind', async () => {
    expect(await notesWith({ kind: 'changed' })).toContain(
      '### Changed\n\n- Export tables (#2)\n- Keep the header (#2)',
    )
  })

  test("are one brief, and outlast a model's echo of their kind and section", async () => {
    const { run, calls } = await projectWithModel(history, () =>
      completion({ changes: [{ pullRequests: [2], kind: 'added', section: 'Added' }] }),
    )
    expect((await run({ profile: 'keep-a-changelog' })).text).toContain('### Fixed\n\n- Keep the header')
    expect(calls[0].data.changes).toMatchObject([{ ownWords: 'Export tables\n\nKeep the header' }])
  })
})
