import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeOutput } from '../../src/publish/output-file.js'
import { scratch } from '../support/processes.js'
import '../support/project.js'

const NOTES = '## [1.1.0] - 2026-01-01\n\n- Splits\n'

function replace(name: string, text: string): string {
  const path = join(scratch(), name)
  writeFileSync(path, text)
  writeOutput(path, NOTES)
  return readFileSync(path, 'utf8')
}

test.each([
  ['CHANGELOG.md', '## 1.0.0\n\n- Tabs\n'],
  ['notes.md', '# Changelog\n\n## 1.0.0\n\n- Tabs\n'],
  ['notes.md', '## 1.1.0\n\n- Splits\n\n## 1.1.0-rc.1\n\n- Tabs\n'],
  ['NEWS.rst', '1.0.0\n~~~~~\n\n- Tabs\n'],
  ['CHANGES.md', '## 2025-05-01\n\n- Tabs\n'],
])('%s keeps the release in %j', (name, text) => {
  expect(() => replace(name, text)).toThrow('1 other release, which --output would erase')
})

test.each([
  ['RELEASE_NOTES.md', '## 1.0.0\n\n- Tabs\n'],
  ['CHANGELOG.md', '## 1.1.0\n\n- Tabs\n'],
])('%s with %j is replaced', (name, text) => {
  expect(replace(name, text)).toBe(NOTES)
})
