import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { toBlocks } from '../../../src/documents/merge/blocks.js'
import { findRegions, HTML_COMMENT } from '../../../src/documents/merge/marker.js'
import { updateBody } from '../../../src/documents/merge/region.js'
import { visible } from '../../support/project.js'

const options = { meta: { from: 'v1.0.0' }, syntax: HTML_COMMENT }
const update = (text, notes) => updateBody(text, toBlocks(notes), options)

/** Notes with a count, sections and a last line, as templates write them. */
function notesOf(sections) {
  const filled = Object.entries(sections).filter(([, numbers]) => numbers.length)
  const count = filled.flatMap(([, numbers]) => numbers).length
  const lists = filled.map(
    ([title, numbers]) => `### ${title}\n\n${numbers.map((number) => `- Change ${number} (#${number})`).join('\n')}`,
  )
  return ['## Notes', `${count} merged PRs`, ...lists, 'The end.'].join('\n\n')
}

const FIRST = notesOf({ Added: [2, 3], Fixed: [4] })
const after = (edit, next) => update(edit(update('', FIRST).text), next)

test('a reworded entry stays, a deleted one stays gone, and the rest follows the new text', () => {
  const edit = (text) => `Intro.\n\n${text.replace('Change 2', 'My words').replace('- Change 3 (#3)\n', '')}\nOutro.\n`
  expect(visible(after(edit, notesOf({ Added: [2, 3, 5], Changed: [6], Fixed: [7] })).text)).toBe(
    'Intro.\n\n## Notes\n\n5 merged PRs\n\n### Added\n\n- My words (#2)\n- Change 5 (#5)\n\n### Changed\n\n- Change 6 (#6)\n\n### Fixed\n\n- Change 7 (#7)\n\nThe end.\n\nOutro.',
  )
})

test('a moved entry stays moved, and new ones do not follow it', () => {
  const edit = (text) => text.replace('- Change 3 (#3)\n', '').replace('(#4)', '(#4)\n- Change 3 (#3)')
  expect(after(edit, notesOf({ Added: [2, 3, 5], Fixed: [4] })).text).toContain(
    '(#2)\n- Change 5 (#5)\n\n### Fixed\n\n- Change 4 (#4)\n- Change 3 (#3)\n',
  )
})

test('a renamed section gets its new entries, and a deleted one comes back only for news', () => {
  const edit = (text) => text.replace('### Added', '### Shiny').replace('### Fixed\n\n- Change 4 (#4)\n\n', '')
  expect(visible(after(edit, notesOf({ Added: [2, 3, 5], Fixed: [4] })).text)).toMatch(
    /### Shiny\n\n.*2.*\n.*3.*\n.*5.*\n\nThe end/,
  )
  expect(after(edit, notesOf({ Added: [2, 3], Fixed: [4, 6] })).text).toContain(
    '(#3)\n\n### Fixed\n\n- Change 6 (#6)\n\nThe end.',
  )
})

test('an untouched entry follows a new label to its new section', () => {
  const { text } = after((before) => before.replace('Change 2', 'Mine'), notesOf({ Added: [2, 3, 4] }))
  expect(text).toContain('- Change 3 (#3)\n- Change 4 (#4)\n\nThe end.')
})

test('a rewritten line wins over a new count', () => {
  const { text } = after(
    (before) => before.replace('3 merged PRs', 'Lots of work'),
    notesOf({ Added: [2, 3, 5], Fixed: [4] }),
  )
  expect(text).toContain('## Notes\n\nLots of work\n\n### Added')
})

test('an edited entry that left the release is kept and reported', () => {
  const { text, orphans } = after((before) => before.replace('Change 4', 'Mine'), notesOf({ Added: [2, 3] }))
  expect(text).toContain('### Fixed\n\n- Mine (#4)')
  expect(orphans).toMatchObject([{ text: '- Mine (#4)' }])
})

test('an entry that a person added first is not added again', () => {
  const { text } = after(
    (before) => before.replace('(#4)', '(#4)\n- Early (#5)'),
    notesOf({ Added: [2, 3, 5], Fixed: [4] }),
  )
  expect(text.match(/#5/g)).toHaveLength(1)
})

test('a pull request that joins a reworded entry is still told', () => {
  const { text } = after((before) => before.replace('Change 3', 'Mine'), FIRST.replace('(#3)', '(#3, #8)'))
  expect(text).toContain('- Mine (#3)\n- Change 3 (#3, #8)')
})

test('CRLF is no edit, and is kept', () => {
  const saved = update('', FIRST).text.replaceAll('\n', '\r\n')
  expect(update(saved, FIRST).text).toBe(saved)
  const next = notesOf({ Added: [2, 5] })
  expect(update(saved, next).text).toBe(update('', next).text.replaceAll('\n', '\r\n'))
})

test.each([
  ['both markers deleted', (text) => text.replace(/<!--.*-->/g, '')],
  ['the end deleted', (text) => text.replace('<!-- release-notes:end -->', '')],
  ['the start deleted', (text) => text.replace(/<!--.*-->/, '')],
  ['the base garbled', (text) => text.replace('base=', 'base=?! ')],
  ['the start cut short', (text) => text.replace(/,\w+ -->/, '')],
  ['a later format', (text) => text.replace('start v2', 'start v9')],
])('with %s, everything stays and only uncited entries are added', (_, damage) => {
  const next = notesOf({ Added: [2, 3, 5], Fixed: [4] })
  const { text } = after((before) => damage(before.replace('Change 2', 'Mine')), next)
  expect(visible(text)).toBe(FIRST.replace('Change 2', 'Mine').replace('(#3)', '(#3)\n- Change 5 (#5)'))
  expect(findRegions(text)).toHaveLength(1)
  expect(update(text, next).text).toBe(text)
})

test('a region stored in format v1 still opens, with its edits', () => {
  const stored = readFileSync(new URL('../../fixtures/region-v1.md', import.meta.url), 'utf8')
  expect(findRegions(stored)[0].meta).toEqual({ from: 'v1.0.0' })
  expect(visible(update(stored, notesOf({ Added: [2, 3, 5] })).text)).toBe(
    '## Notes\n\n3 merged PRs\n\n### Added\n\n- My words (#2)\n- Change 5 (#5)\n\nThe end.',
  )
})

test('over random edits and new commits, no line that a person wrote is lost and a second run changes nothing', () => {
  const TITLES = ['Added', 'Changed', 'Fixed']
  const edit = fc.record({
    action: fc.constantFrom('reword', 'delete', 'move', 'item', 'prose', 'heading', 'nested', 'unmark', 'crlf'),
    at: fc.nat(60),
    to: fc.nat(60),
  })
  const round = fc.record({
    edits: fc.array(edit, { maxLength: 5 }),
    filing: fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 2, maxLength: 12 }),
  })

  const holds = (rounds) => {
    let [text, serial] = [update('', FIRST).text, 0]
    const seen = new Set([2, 3, 4])
    for (const { edits, filing } of rounds) {
      let lines = text.split(/\r?\n/)
      for (const { action, at, to } of edits) {
        const [index, mine] = [at % lines.length, `mine${serial++}`]
        const isMarker = lines[index].startsWith('<!--')
        if (action === 'unmark') lines = lines.filter((line, other) => !line.startsWith('<!--') || (other + to) % 2)
        else if (action === 'reword' && !isMarker) lines[index] += ` ${mine}`
        else if (action === 'delete') lines.splice(index, 1)
        else if (action === 'move' && !isMarker) lines.splice(to % lines.length, 0, ...lines.splice(index, 1))
        else
          lines.splice(index, 0, { item: `- ${mine}`, heading: `### ${mine}`, nested: `  - ${mine}` }[action] ?? mine)
      }
      const edited = lines.join(edits.some(({ action }) => action === 'crlf') ? '\r\n' : '\n')
      const next = notesOf(
        Object.fromEntries(
          TITLES.map((title, section) => [
            title,
            filing.flatMap((filed, index) => (filed === section ? index + 2 : [])),
          ]),
        ),
      )
      text = update(edited, next).text

      expect(text.split(/\r?\n/).map((line) => line.trim())).toEqual(
        expect.arrayContaining(lines.filter((line) => line.includes('mine')).map((line) => line.trim())),
      )
      for (const [, number] of next.matchAll(/#(\d+)/g)) {
        if (!seen.has(Number(number))) expect(text).toContain(`(#${number})`)
        seen.add(Number(number))
      }
      expect(update(text, next).text).toBe(text)
    }
  }
  fc.assert(fc.property(fc.array(round, { minLength: 1, maxLength: 4 }), holds), { seed: 20260323, numRuns: 80 })
})

test('a new entry does not land inside a comment', () => {
  const { text } = after(
    (before) => before.replace('- Change 3 (#3)', '<!--\n- Change 3 (#3)\n-->'),
    notesOf({ Added: [2, 3, 5], Fixed: [4] }),
  )
  expect(text.replace(/<!--.*?-->/gs, '')).toContain('- Change 5 (#5)')
})

test('text that only mentions a pull request is not taken for the notes', () => {
  const checklist = '- [x] Wait for #4\n- Thanks for #2 and #3!\n'
  expect(update(checklist, FIRST).text).toBe(`${checklist}\n${update('', FIRST).text}`)
})

test('notes that cite nothing still gain what is new after losing their markers', () => {
  const first = '# Tables\n\nThis release adds tables.\n\n# Fixes\n\n- Keep the header'
  const next = first.replace('# Fixes', '# Charts\n\nThis release adds charts.\n\n# Fixes').concat('\n- Close the file')
  expect(visible(update(first, next).text)).toBe(next)
})

test('the example at the head of merge.ts', () => {
  const base = '3 changes\n\n- Add tabs (#1)\n- Add spies (#2)\n- Add mpas (#3)'
  const present = update('', base).text.replace('Add tabs', 'Tabs at last!').replace('- Add spies (#2)\n', '')
  const next = '4 changes\n\n- Add tabs (#1)\n- Add spies (#2)\n- Add maps (#3)\n- Add charts (#4)'
  expect(visible(update(present, next).text)).toBe(
    '4 changes\n\n- Tabs at last! (#1)\n- Add maps (#3)\n- Add charts (#4)',
  )
})
