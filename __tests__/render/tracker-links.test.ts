import { PROFILE_NAMES } from '../../src/profiles/profiles.js'
import { inlineProse, inlineText, plainText } from '../../src/render/escape.js'
import { withTrackerLinks } from '../../src/render/tracker-links.js'
import { project, START } from '../support/project.js'

const links = [{ pattern: String.raw`SHOP-\d+`, url: 'https://tracker.example/{match}' }]
const LINK = '[SHOP-41](https://tracker.example/SHOP-41)'

test.each([
  ['Finish SHOP-41, at last', `Finish ${LINK}, at last`],
  ['Add vouchers [SHOP-41]', `Add vouchers ${LINK}`],
  ['Hurry!SHOP-41', `Hurry\\!${LINK}`],
  ['Read a\\SHOP-41', `Read a\\\\${LINK}`],
  ['Keep `SHOP-41`, WORKSHOP-41, shop-41 and SHOP-41b', 'Keep `SHOP-41`, WORKSHOP-41, shop-41 and SHOP-41b'],
  ['See https://old.example/SHOP-41', 'See https://old.example/SHOP-41'],
])('the title %s becomes %s', (title, expected) => {
  expect(withTrackerLinks(inlineText(title, 'markdown'), { links })).toBe(expected)
})

test("an author's own link stays", () => {
  const prose = 'See [SHOP-41](https://old.example/a)'
  expect(withTrackerLinks(inlineProse(prose, 'markdown'), { links })).toBe(prose)
})

test('a loose pattern lets no text out of the link', () => {
  const loose = { links: [{ pattern: String.raw`T:\S+|x*`, url: 'https://tracker.example/(a)?q={match}' }] }
  const linked = (title) => withTrackerLinks(inlineText(title, 'markdown'), loose)
  expect(linked('See T:1)&$&')).toBe('See [T:1)&$&](https://tracker.example/%28a%29?q=T:1%29%26$%26)')
  expect(linked('See T:<b>')).toBe('See T:\\<b>')
})

test('front matter gets the key alone', () => {
  expect(plainText(`Add vouchers (${LINK})`)).toBe('Add vouchers (SHOP-41)')
})

const HISTORY = [
  START,
  '[SHOP-41] Add vouchers (#2)',
  'fix(SHOP-42): round the totals (#3)',
  'SHOP-43 SHOP-44: Fix the cart (#4)',
]

test('keys that a title starts with follow its words', async () => {
  const { text } = await (await project(HISTORY, { links })).notes()
  expect(text.replace(/\[(SHOP-\d+)\]\(https:\/\/tracker\.example\/\1\)/g, '<$1>').match(/^- .*/gm)).toEqual([
    '- Add vouchers (<SHOP-41>) (#2)',
    '- Round the totals (<SHOP-42>) (#3)',
    '- Fix the cart (<SHOP-43>, <SHOP-44>) (#4)',
  ])
})

test.each(PROFILE_NAMES)('%s links every key, and doubts none', async (profile) => {
  const { text, warnings } = await (await project(HISTORY, { links })).notes({ profile, version: 'v1.1.0' })
  expect(new Set(text.match(/(?<=\]\(https:\/\/tracker\.example\/)SHOP-\d+/g)).size).toBe(4)
  expect(warnings).toEqual([])
})

test.each([
  ['CHANGELOG.md', '# Changes\n\n## 1.0.0\n\n* Add tabs.\n* Fix the zoom.\n', `* Add vouchers (${LINK})`],
  [
    'CHANGES.rst',
    'Changes\n=======\n\n1.0.0\n-----\n\n* Add tabs.\n* Fix the zoom.\n',
    '* Add vouchers (`SHOP-41 <https://tracker.example/SHOP-41>`__)',
  ],
])('the house style of %s has them', async (path, written, expected) => {
  const { notes, read } = await project([{ ...START, files: { [path]: written } }, HISTORY[1]], { links })
  await notes({ publish: 'file', version: 'v1.1.0' })
  expect(read(path)).toContain(expected)
})

test('an address without {match} is refused', async () => {
  const { notes } = await project(HISTORY, { links: [{ pattern: 'A', url: 'tracker.example' }] })
  await expect(notes()).rejects.toThrow('"links[0].url" is wrong: expected a web address with {match} in it')
})
