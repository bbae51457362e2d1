// Blocks that cite nothing: a docs site's topics and bullets, and highlights.
import { toBlocks } from '../../../src/documents/merge/blocks.js'
import { HTML_COMMENT } from '../../../src/documents/merge/marker.js'
import { updateBody } from '../../../src/documents/merge/region.js'
import { withHiddenRefs } from '../../../src/documents/merge/uncited.js'
import { visible } from '../../support/project.js'

const changes = ['Tables', 'Charts', 'Maps'].map((name, index) => ({
  refs: [String(index + 2)],
  title: `Add ${name.toLowerCase()}`,
  names: () => [name],
  wordings: () => [`# Add ${name.toLowerCase()}`, `- Add ${name.toLowerCase()}`],
}))
const OPTIONS = { meta: {}, syntax: HTML_COMMENT }

/** Merges twice, and the second time must change nothing. */
function update(text, ...parts) {
  const run = (body) =>
    updateBody(body, withHiddenRefs(toBlocks(parts.join('\n\n')), changes), { ...OPTIONS, changes }).text
  const once = run(text)
  expect(run(once)).toBe(once)
  return once
}

/** As an older version wrote it, whose marker does not say what a block is about. */
const withOldMarker = (...parts) => updateBody('', toBlocks(parts.join('\n\n')), OPTIONS).text

const topic = (name) => `# ${name}\n\nMarch 4\n\nAll about ${name.toLowerCase()}.`
const list = (...names) => `# Also new\n\nMarch 4\n\n${names.map((name) => `- Add ${name}`).join('\n')}`
const page = (...parts) => parts.join('\n\n')

describe.each([
  ["today's marker", () => update('', topic('Tables'), topic('Charts')), 'Tables'],
  ['an older marker and wording', () => withOldMarker(topic('Add tables'), topic('Charts')), 'Add tables'],
])('a topic under %s', (_, write, name) => {
  test('stays deleted', () => {
    const edited = write().replace(`${topic(name)}\n\n`, '')
    expect(visible(update(edited, `${topic('Tables')}\n\nMore.`, topic('Charts'), topic('Maps')))).toBe(
      page(topic('Charts'), topic('Maps')),
    )
  })

  test('stays deleted when it becomes a bullet, and opens no empty section', () => {
    const edited = write().replace(`${topic(name)}\n\n`, '')
    expect(visible(update(edited, topic('Charts'), list('tables')))).toBe(topic('Charts'))
  })

  test('stays whole if it was edited and becomes a bullet', () => {
    const edit = (text) => text.replace(`# ${name}`, '# Grids')
    expect(visible(update(edit(write()), topic('Charts'), list('tables', 'maps')))).toBe(
      page(edit(topic(name)), topic('Charts'), list('maps')),
    )
  })

  test('becomes a bullet if only another was edited', () => {
    const edit = (text) => text.replace('All about charts', 'Mine')
    expect(visible(update(edit(write()), topic('Charts'), list('tables')))).toBe(
      page(edit(topic('Charts')), list('tables')),
    )
  })
})

test('a deleted or reworded bullet does not come back as a topic', () => {
  const edited = update('', list('tables', 'charts')).replace('- Add tables\n', '').replace('Add charts', 'Pies')
  expect(visible(update(edited, topic('Tables'), topic('Charts'), topic('Maps')))).toBe(
    page(topic('Maps'), '# Also new\n\n- Pies'),
  )
})

test('a highlight whose old wording is unknown stays deleted, and a new one is still added', () => {
  const entries = '## All\n\n- Add tables (#2)\n- Add charts (#3)'
  const edited = withOldMarker('## Best', '- Grids for all\n- Add charts', entries).replace('- Grids for all\n', '')
  const next = ['## Best', '- **Maps**\n- **Tables**\n- **Charts**', `${entries}\n- Add maps (#4)`]
  expect(visible(update(edited, ...next))).toBe(page(...next).replace('- **Tables**\n', ''))
})
