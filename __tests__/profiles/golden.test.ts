// The gallery's pages are the golden files: each is a profile's notes for the sample, with its example config.
import { PROFILE_NAMES } from '../../src/profiles/profiles.js'
import { expectFresh, readProjectFile } from '../support/generated.js'
import { project } from '../support/project.js'
import { SAMPLE } from '../support/sample.js'

const TAGS = { hotfix: 'v2.0.1', auto: 'v2.0.1', 'db-migration': 'v2.0.2' }

test.each(PROFILE_NAMES)('%s', async (profile) => {
  const { notes, write, repo } = await project(SAMPLE)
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
