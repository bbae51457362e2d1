import { toBlocks } from '../../../src/documents/merge/blocks.js'
import { HTML_COMMENT } from '../../../src/documents/merge/marker.js'
import { updateBody } from '../../../src/documents/merge/region.js'

const options = { meta: {}, syntax: HTML_COMMENT }
const entries = (count) => Array.from({ length: count }, (_, index) => `- Add widget ${index} (#${index * 3 + 1})`)
const update = (text, lines) => updateBody(text, toBlocks(`### Added\n\n${lines.join('\n')}`), options).text

test('a marker for 8,000 entries is under 10,000 characters', () => {
  expect(update('', entries(8000)).indexOf('\n')).toBeLessThan(10_000)
})

test('entries that share a hash still keep their edits and deletions, and the others are brought up to date', () => {
  const edit = (text) => text.replace('Add widget 300 ', 'My widget ').replace(/- Add widget 301 .*\n/, '')
  const next = entries(401).with(200, '- Add the right widget (#601)')
  const text = update(edit(update('', entries(400))), next)
  expect(text.match(/^- .*/gm)).toEqual(edit(next.join('\n')).split('\n'))
})
