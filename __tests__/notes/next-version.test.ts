import { releasesAmong } from '../../src/history/version.js'
import { nextVersion } from '../../src/notes/next-version.js'
import { changeOf, rangeAfter } from '../support/plain.js'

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
  expect(nextVersion([changeOf(message)], rangeAfter(tag), '2026-03-23').version).toBe(next)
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
  expect(nextVersion([changeOf('fix: a')], range, '2026-01-08').version).toBe(next)
})
