import { splitFrontMatter } from '../../src/text/front-matter.js'
import { codeSpansOf, itemsOf, maskCode, parseBlocks } from '../../src/text/markdown.js'
import { scan } from '../../src/text/scan.js'
import { sentencesOfBlocks } from '../../src/text/sentences.js'
import { leadingVerb, pastOf } from '../../src/text/verbs.js'
import { sharedStems } from '../../src/text/words.js'
import { yamlFields } from '../../src/text/yaml-fields.js'

test.each([
  ['---\ntitle: A\n---\n\n', '\nText'],
  ['---\r\ntitle: A\r\n---\r\n\r\n', 'Text'],
  ['---\n---\n', 'Text'],
  ['---\ntitle: A\n---', ''],
  ['', '---\nA rule that nothing closes'],
  ['', 'Text\n---\ntitle: A\n---\n'],
])('%j is the front matter before %j', (frontMatter, rest) => {
  expect(splitFrontMatter(frontMatter + rest)).toEqual([frontMatter, rest])
})

test('fields are read as YAML, and broken YAML has none', () => {
  expect(yamlFields('---\ntitle: 1.10\ndescription: >-\n  Two\n  lines\n---\n')).toEqual({
    title: '1.10',
    description: 'Two lines',
  })
  expect(yamlFields('title: [open')).toEqual({})
})

test('notes between two rules are no front matter', () => {
  const typesIn = (text) => scan(text.split('\n'), 'markdown').map(({ type }) => type)
  expect(typesIn('---\n- Add tabs\n---')).toEqual(['rule', 'item', 'rule'])
  expect(typesIn('+++\ntitle = "A"\n+++\n- Add tabs')).toEqual(['other', 'item'])
})

test('a code span may hold a backtick', () => {
  expect(codeSpansOf('Use `` a`b `` or `c`')).toEqual(['a`b', 'c'])
  expect(maskCode('Use ``a`b`` now')).toBe('Use xxxxxxx now')
})

test('an item keeps what is nested in it', () => {
  expect(itemsOf(parseBlocks('1. Stop\n   - gently\n2. Start')[0])).toEqual(['Stop\n   - gently', 'Start'])
})

test('sentences end at blocks, and not in code or after "e.g."', () => {
  expect(sentencesOfBlocks('# Use\nRun `a. B`, e.g. On\nLinux. Then wait.\n- One\n- Two')).toEqual([
    '# Use',
    'Run `a. B`, e.g. On Linux.',
    'Then wait.',
    'One',
    'Two',
  ])
})

test('the forms of a word are one, and empty words are none', () => {
  expect(sharedStems('Add retries for all skipped jobs', 'add a retry, and skip all of the job')).toBe(3)
})

test.each(['rewrite', 'throw', 'drop', 'copy', 'remove'])('the past of %j is read back', (verb) => {
  expect(leadingVerb(`${pastOf(verb)} the file`).verb).toBe(verb)
})
