// The gallery's pages are the golden files: each is a profile's notes for the sample, with its example config.
import { PROFILE_NAMES } from '../../src/profiles/profiles.js'
import { expectFresh, readProjectFile } from '../support/generated.js'
import { project } from '../support/project.js'
import { SAMPLE } from '../support/sample.js'

const TAGS = { hotfix: 'v2.0.1', auto: 'v2.0.1', 'db-migration': 'v2.0.2' }

const CHANGELOG = `## 1.4.0 / 2026-01-15

* [CHANGE] Require a token for exports. #7
* [FEATURE] query: Add saved queries. #4
* [FEATURE] cli: Add shell completion. #5
* [BUGFIX] Fix the order of merged results. #6
`
const [FIRST, ...LATER] = SAMPLE
const HISTORIES = { house: [{ ...FIRST, files: { ...FIRST.files, 'CHANGELOG.md': CHANGELOG } }, ...LATER] }

test.each(PROFILE_NAMES)('%s', async (profile) => {
  const { notes, write, repo } = await project(HISTORIES[profile] ?? SAMPLE)
  repo.issues = [
    {
      number: 9,
      title: 'Exports time out above 2 GB',
      body: '## Workaround\n\nExport one dataset at a time.',
      labels: ['known-issue'],
    },
  ]
  const to = TAGS[profile] ?? 'v2.0.0'

  const bare = await notes({ to, profile })
  write('.github/release-notes.yml', readProjectFile(`docs/examples/${profile}.yml`))
  const { text, warnings } = await notes({ to })
  expectFresh(`docs/gallery/${profile}.md`, text)
  expect([bare.warnings, warnings]).toEqual([[], []])
  expect(bare.text).not.toMatch(/undefined|null|\[object|\{\{|\(\)/)

  write('notes.md', text)
  expect((await notes({ to, check: 'notes.md' })).problems).toEqual([])
})
