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
