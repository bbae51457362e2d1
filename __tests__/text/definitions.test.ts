import { entriesOfText } from '../../src/evidence/fragments/entries.js'
import { definitionsIn } from '../../src/text/definitions.js'

const read = (text) => definitionsIn(text).map(({ name, address, isLoose }) => [name, address, isLoose])

test.each([
  ['[1.2.0]: https://a.example/1', '1.2.0', 'https://a.example/1', false],
  ['[the guide]: <docs/a.md> "A guide"\r\n', 'the guide', 'docs/a.md', false],
  ['.. _1.2.0: https://a.example/1', '1.2.0', 'https://a.example/1', false],
  ['.. _`the guide`: https://a.example/1', 'the guide', 'https://a.example/1', false],
  ['  [guide]: docs/a.md', 'guide', 'docs/a.md', true],
  ['[guide]:\n  https://a.example/1', 'guide', 'https://a.example/1', true],
  ['.. _guide:\n   https://a.example/1', 'guide', 'https://a.example/1', true],
])('%j is a definition', (text, ...expected) => expect(read(text)).toEqual([expected]))

test.each(['[cli]: a flag is new', '.. _v2:\n2.0.0\n-----', '  [^1]: docs/a.md', '  [note]: soon'])(
  '%j is none',
  (text) => expect(read(text)).toEqual([]),
)

test('a definition with a quoted name goes with the entry that uses it', () => {
  const text = '- Add a flag.\n- Follow `the guide`_.\n\n.. _`the guide`: https://a.example/1\n'
  const [first, second] = entriesOfText(text, { dialect: 'rst', kinds: [] }).map((entry) => JSON.stringify(entry))
  expect(first).not.toContain('a.example')
  expect(second).toContain('a.example')
})
