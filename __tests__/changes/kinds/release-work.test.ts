import { changeOf } from '../../support/plain.js'
import { project, SOURCES, START } from '../../support/project.js'

const JOB = ['.github/workflows/release.yml', 'package.json']

test.each([
  ['Release v1.1.0 / v0.7.0', ['version.go', 'versions.yaml'], true],
  ['1.1.0 - @acme/widget', ['package.json'], true],
  ['fix(release): keep the workspaces field', JOB, true],
  ['Fix the publish workflow for tags', JOB, true],
  ['fix(release): keep the workspaces field', [...JOB, 'src/publish.ts'], false],
  ['fix(publish): ship the type definitions', ['package.json'], false],
  ['Release locks held since 1.1.0', ['src/lock.c'], false],
])('%j in %j is part of releasing: %s', (title, files, expected) => {
  expect(changeOf(title, { files }).housekeeping).toBe(expected)
})

test.each([
  ['Reject anchored names', 'A bundle could write any file (CVE-2031-40404).', 'security'],
  ['fix: reject anchored names', 'See GHSA-aaaa-bbbb-cccc.', 'security'],
  ['fix: quiet the scanner', 'We are not affected by CVE-2031-40404.', 'fixed'],
  ['fix: accept long names again', 'This regressed with CVE-2031-40404.', 'fixed'],
  ['feat: list advisories', 'It shows CVE-2031-40404 in the table.', 'added'],
  ['Bump tar from 1.0.0 to 1.0.1', 'Bumps tar. Its notes: fixes CVE-2031-40404.', 'dependency'],
])('%j, described as %j, is %s', (title, body, kind) => {
  expect(changeOf(title, { body }).kind).toBe(kind)
})

test.each(SOURCES)("from %s, a fix from an advisory's private fork has words of its own", async (source) => {
  const { notes } = await project([
    START,
    'Merge commit from fork\n\n* Reject anchored names\n\n* Add a test',
    'Merge pull request from GHSA-aaaa-bbbb-cccc',
  ])
  expect((await notes({ source })).text).toMatch(
    /### Security\n\n- Reject anchored names \(.*\n- Fix a security issue \(/,
  )
})
