import { releasesAmong } from '../../src/history/version.js'
import { nextVersion } from '../../src/notes/next-version.js'
import { changeOf, rangeAfter } from '../support/plain.js'

const nextOf = (changes, range, date = '2026-03-23') => nextVersion({ changes, range, date, config: { profile: '' } })

test.each([
  ['v1.2.3', 'fix: a', 'v1.2.4'],
  ['v1.2.3', 'feat: a', 'v1.3.0'],
  ['v1.2.3', 'fix!: a', 'v2.0.0'],
  ['0.2.3', 'feat!: a', '0.3.0'],
  ['v1.3.0-rc.1', 'feat: a', 'v1.3.0'],
  ['v1.3.0-rc.1', 'feat!: a', 'v2.0.0'],
  ['2.17.1.0', 'feat: a', '2.18.0.0'],
  ['v29.2', 'fix: a', 'v29.3'],
  ['2026.01.4', 'fix: a', '2026.03.0'],
  ['2026.3.0', 'feat: a', '2026.3.1'],
])('after %s, "%s" calls for %s', (tag, message, next) => {
  expect(nextOf([changeOf(message)], rangeAfter(tag)).version).toBe(next)
})

test.each([
  [['72'], '73'],
  [['r009'], 'r010'],
  [['build-2048'], 'build-2049'],
  [['REL7_1_2'], 'REL7_1_3'],
  [['1.09'], '1.10'],
  [['v2025-11-23'], 'v2026-01-08'],
  [['2026-01-08'], '2026-01-08.1'],
  [['2026-01-08-2'], '2026-01-08-3'],
  [['2025-11'], '2026-01'],
  [['2025-9-3'], '2026-1-8'],
  [['2026.01.08-1'], '2026.01.08-2'],
  [['20260108-1'], '20260108-2'],
  [['2025.11.23.1', '2025.11.23.0', '2025.09.05.0'], '2026.01.08.0'],
  [['2025.11.23.1', '2025.09.05'], '2026.01.08'],
  [['20251123-1', '20250905-1'], '20260108-1'],
  [['202511'], '202601'],
  [['20251123'], '20260108'],
  [['20260108'], '20260108.1'],
  [['2025.11.23', '2025.09.05'], '2026.01.08'],
  [['2025.11.23', '2025.9.15'], '2026.1.8'],
  [['2025.11.23'], '2026.01.08'],
  [['2025.11.2', '2025.09.0'], '2026.01.0'],
  [['2025.11', '2025.09'], '2026.01'],
  [['2025.3'], '2026.1'],
  [['2026.01'], '2026.01.1'],
  [['25.10', '25.04'], '26.01'],
  [['v26.01.1'], 'v26.01.2'],
])('a fix after %j on 8 January 2026 is %s', (tags, next) => {
  const range = { ...rangeAfter(tags[0]), releases: releasesAmong(tags) }
  expect(nextOf([changeOf('fix: a')], range, '2026-01-08').version).toBe(next)
})

test.each([
  ['v1.2.3', 'fix: a', 'major', 'v2.0.0'],
  ['v0.2.3', 'fix: a', 'Semver: Major', 'v1.0.0'],
  ['v1.2.3', 'fix: a', 'semver:minor', 'v1.3.0'],
  ['v1.2.3', 'fix: a', 'release/minor', 'v1.3.0'],
  ['v1.2.3', 'feat: a', 'semver-patch', 'v1.2.4'],
  ['v1.2.3', 'fix: a', 'priority: major', 'v1.2.4'],
  ['v1.2.3', 'fix: a', 'severity/minor', 'v1.2.4'],
])('after %s, "%s" with the label "%s" calls for %s', (tag, message, label, next) => {
  expect(nextOf([changeOf(message, { labels: [label] })], rangeAfter(tag)).version).toBe(next)
})

test("a label sets only its own change's step, also on a hidden change, but not on one that was undone", () => {
  const stepOf = (reason) => {
    const labelled = { ...changeOf('chore: a', { labels: ['major'] }), leftOut: { reason, detail: '' } }
    return nextOf([labelled, changeOf('feat: b'), changeOf('fix: c', { labels: ['patch'] })], rangeAfter('v1.0.0')).bump
  }
  expect(['internal', 'reverted', 'outside-paths'].map(stepOf)).toEqual(['major', 'minor', 'minor'])
})

test.each([
  ['dependabot[bot]', 'major', 'v1.0.1', false],
  ['renovate[bot]', 'semver:major', 'v1.0.1', false],
  ['acme-bot', 'semver:major', 'v1.0.1', false],
  ['dependabot[bot]', 'breaking', 'v2.0.0', true],
  ['ada', 'semver:major', 'v2.0.0', true],
])('a bump by %s with the label "%s" calls for %s', (login, label, next, isBreaking) => {
  const change = changeOf('Bump zod from 3.0.0 to 4.0.0', { labels: [label], authors: [{ name: login, login }] })
  expect([nextOf([change], rangeAfter('v1.0.0')).version, Boolean(change.breaking)]).toEqual([next, isBreaking])
})

test('a changeset sets the step', () => {
  const ownEntries = [{ file: '.changeset/a.md', title: 'Add a', kind: 'added' as const, step: 'patch' as const }]
  expect(nextOf([{ ...changeOf('feat: a'), ownEntries }], rangeAfter('v1.0.0')).version).toBe('v1.0.1')
})

test.each([
  ['rc', ['v1.0.0'], 'v1.1.0-rc.1'],
  ['rc', ['v1.1.0-rc.9', 'v1.1.0-rc.10'], 'v1.1.0-rc.11'],
  ['rc', ['v1.1.0-beta.3'], 'v1.1.0-rc.1'],
  ['rc', ['v1.0.0rc2', 'v1.0.0rc1'], 'v1.1.0rc1'],
  ['rc', ['v1.0.0-rc.1', 'v1.0.0-rc.0'], 'v1.1.0-rc.0'],
  ['rc', ['v1.1.0-RC01'], 'v1.1.0-RC02'],
  ['rc', ['v1.1.0-rc'], 'v1.1.0-rc.2'],
  ['beta', ['v1.0.0-rc1'], 'v1.1.0-beta1'],
  ['beta', ['v1.1.0b1'], 'v1.1.0b2'],
  ['alpha', ['v1.1.0-alpha.2.6'], 'v1.1.0-alpha.3'],
  ['rc', ['v1.1.0-rc.2-hotfix'], 'v1.1.0-rc.3'],
  ['rc', ['v1.1.0-rc.20260101'], 'v1.1.0-rc.20260102'],
  ['alpha', ['v1.1.0-alpha.4', 'v1.1.0-beta.1'], 'v1.1.0-beta.2'],
  ['canary', ['v1.1.0-rc.1'], 'v1.1.0-canary.1'],
  ['canary', ['v1.1.0-canary.4'], 'v1.1.0-canary.5'],
  ['rc', ['cli-v1.1.0-rc7'], 'v1.1.0-rc.1'],
])('the next %s of v1.1.0 after %j is %s', (identifier, tags, next) => {
  const range = { ...rangeAfter('v1.0.0'), prerelease: { identifier, tags } }
  expect(nextOf([changeOf('feat: a')], range).version).toBe(next)
})
