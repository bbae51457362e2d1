import { isPageFor, isUserPage } from '../../../src/changes/user-docs.js'
import { choosePassage } from '../../../src/notes/prose/passage.js'

const signed = (sign, text) => text.replace(/^/gm, sign)
const created = (text, path = 'docs/filters.md') => ({ path, text, hunks: `@@ -0,0 +1,9 @@\n${signed('+', text)}` })
const OLD = '# Queries\n\nA query reads rows from the catalog.'
const extended = (added, removed = '') => ({
  path: 'docs/queries.md',
  text: `${OLD}\n\n${added}`,
  hunks: `@@ -3,1 +3,9 @@\n${signed('-', removed)}\n${signed('+', added)}`,
})
const passageOf = (page) => choosePassage([page], { title: 'Add dataset filters', kind: 'added' })
const INTRO = 'A filter narrows a query to one dataset.'

test('a new section gives its heading, its paragraph and the code under it', () => {
  const page = extended(
    '## Filter by dataset (advanced)\n\nPass a [dataset](./data.md) to narrow a query:\n\n```py\nq(d)\n```',
  )
  expect(passageOf(page)).toEqual({
    page: 'docs/queries.md',
    heading: 'Filter by dataset',
    sentences: ['Pass a dataset to narrow a query.'],
    example: { code: 'q(d)', language: 'py' },
  })
})

test('a lone sentence comes with the paragraph that gives its reason', () => {
  const reason = 'Scanning a whole catalog takes minutes.'
  const page = extended(`## Filters\n\n${reason}\n\n${INTRO}\n\n\`\`\`py\nq(dataset)\n\`\`\``)
  expect(passageOf(page).sentences).toEqual([reason, INTRO])
})

test('a reference entry gets its heading as its subject', () => {
  const page = extended('### useDatasetFilter\n\nReturns the active dataset filter of the page.')
  expect(passageOf(page).sentences).toEqual(['`useDatasetFilter` returns the active dataset filter of the page.'])
})

test.each([
  ['its opening paragraph', `${INTRO}\n\n## API`, INTRO],
  ['its description, before any detail', '## API', 'Narrow any query to the rows of one dataset.'],
])('a new page is told by %s', (_, opening, expected) => {
  const front = '---\ntitle: Filters\ndescription: "Narrow any query to the rows of one dataset"\n---'
  const page = created(`${front}\n\n${opening}\n\nFilters forward a dataset ref to the root element.`)
  expect(passageOf(page)).toMatchObject({ heading: 'Filters', sentences: [expected] })
})

test.each([
  ['moved', extended(INTRO, INTRO)],
  ['taken back by a later change', { ...extended(INTRO), text: OLD }],
  ['about the page', extended('This guide shows each dataset filter in turn.')],
  ['the start of a list', extended('Dataset filters take the following forms:')],
  ['a detail', extended('The log shows how long each dataset took to open.')],
  ['about something else', extended('Exports are written as JSON Lines by default.')],
])('text that is %s is not lifted', (_, page) => {
  expect(passageOf(page)).toBeUndefined()
})

test('only pages for users count', () => {
  const forUsers = ['README.md', 'docs/guide.rst', 'src/Alert/index.mdx', 'packages/cli/README.md']
  const others = ['docs/adr/7.md', 'app/stories/Layers.mdx', 'src/overlay/README.md', 'docs/release-notes/1.md']
  expect([...forUsers, ...others].filter(isUserPage)).toEqual(forUsers)
})

test("a README beside the code counts for a change of that folder's scope", () => {
  expect(['overlay', 'cli', undefined].map((scope) => isPageFor('src/overlay/README.md', scope))).toEqual([
    true,
    false,
    false,
  ])
})

test('a page that comes with work on an old thing does not describe that work', () => {
  const page = created(`# Filters\n\n${INTRO}`)
  expect(choosePassage([page], { title: 'Restyle the filter chip as a capsule', kind: 'changed' })).toBeUndefined()
})
