import { entriesIn } from '../../src/documents/changelog/entries.js'
import { parseChangelog } from '../../src/documents/changelog/parse.js'
import { decode } from '../../src/shared/encoding.js'
import { rstToMarkdown } from '../../src/text/from-rst.js'

function entriesOf(text, dialect) {
  const changelog = parseChangelog(text, dialect)
  return entriesIn(changelog.sections[0].body, changelog).map(({ words, kinds, scope }) => ({ words, kinds, scope }))
}

test.each([
  ['markdown', '## 1.0.0 - 2026-01-01\n\n### Bug fixes\n\n- Stop a rattle (#2)\n- cli:\n  - Keep the row\n'],
  ['rst', '1.0.0\n-----\n\nBug fixes\n~~~~~~~~~\n\n- Stop a rattle (#2)\n- cli:\n\n  - Keep the row\n'],
])('no-break spaces in %s are spaces', (dialect, text) => {
  expect(entriesOf(text.replaceAll(' ', '\u00a0'), dialect)).toEqual([
    { words: 'Stop a rattle', kinds: ['fixed'] },
    { words: 'Keep the row', kinds: ['fixed'], scope: 'cli' },
  ])
})

const stairs = (depth) => Array.from({ length: depth }, (_, level) => `${'  '.repeat(level)}- a\n`).join('')
const read = (text) => decode(Buffer.from(text), 'CHANGES.md').text

test('a file with a list that is too deep is refused', () => {
  expect(() => read(stairs(2000))).toThrow('CHANGES.md, line 41: a list is nested deeper than the limit of 40 levels')
  expect(() => read(`${'- '.repeat(5000)}a`)).toThrow('line 1: a list is nested deeper')
})

test.each([stairs(40), '- '.repeat(60), `${' '.repeat(200)}- a`])('a list within the limit is read (%#)', (text) => {
  expect(read(text)).toBe(text)
})

test('a deep list that comes from no file does not overflow the stack', () => {
  const list = `${'- '.repeat(20_000)}a`
  expect(rstToMarkdown(list)).toBe(list)
})
