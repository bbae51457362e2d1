// What we write in reStructuredText, as docutils reads it.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { ROOT, scratch } from '../__tests__/support/processes.js'
import { BLOCK_HELPERS } from '../src/render/block-helpers.js'
import { blockText, inlineText } from '../src/render/escape.js'
import { withoutLiveDirectives } from '../src/text/rst-directives.js'
import { markdownToRst } from '../src/text/to-rst.js'
import { tool } from './tools.js'

const IN_TITLES = [
  ...['.. ', '.. include:: a.txt', '.. raw:: html', '.. |a| raw:: html', '.. _a:', ' ', ' ', ' ', '\u00a0', '\u2028'],
  ...':: : :raw: | |a| _ __ [1] \\ ` `` * ** a word A. (i) #. 1. - --all + >>> ==== ~~~~ ( ) " < > . / • « »'.split(
    ' ',
  ),
  ...['[b](https://a.io/b_)', 'https://a.io/c_', '@bo', '✨', '日本', '&amp;'],
]
const IN_BODIES = [
  ...IN_TITLES,
  ...['\n', '\n', '\n\n', '\n\n', '\t', '\n- ', '\n  - ', '\n   ', '\n> ', '\n# ', '\n```\n', '\n```js\n'],
  ...['\n\n| a | b |\n|---|---|\n| ', '::\n\n   ', '\n\n.. code:: rst\n\n   ', '\n\n.. note:: '],
]
const OF_A_LINE = 'document bullet_list list_item paragraph literal reference'.split(' ')
const OF_A_BODY = [
  ...OF_A_LINE,
  ...'enumerated_list strong emphasis literal_block inline table tgroup colspec thead tbody row entry'.split(' '),
]

const hostile = (pieces, maxLength) =>
  fc
    .sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength, size: 'max' }), { seed: 1, numRuns: 500 })
    .map((chosen) => chosen.join(''))

/** What docutils makes of each text, once `write` has made it reStructuredText. */
function readAll(texts, write) {
  const [folder, written] = [scratch(), texts.map(write)]
  writeFileSync(join(folder, 'all.json'), JSON.stringify(written))
  const read = JSON.parse(tool(folder, 'python', join(ROOT, 'real-tools/read-rst.py'), 'all.json'))
  return read.map((each, index) => ({ ...each, source: texts[index], rst: written[index] }))
}

const isFaulty = ({ warnings, elements }, allowed) => warnings || elements.some((name) => !allowed.includes(name))
const squeezed = (text) => text.replace(/\s/g, '')

/** The characters that Markdown shows. An address keeps its angle brackets. */
function shown(markdown) {
  const [{ children }] = new MarkdownIt().parseInline(markdown, {})
  const bracket = { link_open: '<', link_close: '>' }
  return squeezed(children.map(({ type, content }) => bracket[type] ?? content).join(''))
}

test.each([0, 12])('a title shows as it does in Markdown, with lines wrapped at %i', (width) => {
  const titles = hostile(IN_TITLES, 8).map((title) => inlineText(title, 'markdown'))
  const read = readAll(titles, (title) => BLOCK_HELPERS.item(markdownToRst(title), '- ', width))
  expect(read.filter((each) => isFaulty(each, OF_A_LINE) || squeezed(each.text) !== shown(each.source))).toEqual([])
})

test('a Markdown body gives only text, lists, code and tables', () => {
  const write = (body) => BLOCK_HELPERS.item(`Title\n\n${markdownToRst(blockText(body, 'markdown'))}`)
  expect(readAll(hostile(IN_BODIES, 16), write).filter((each) => isFaulty(each, OF_A_BODY))).toEqual([])
})

test('a fragment in reStructuredText runs no include or raw directive', () => {
  const fragments = hostile(IN_BODIES, 16).map((text) => text.trim())
  const live = (write) =>
    readAll(fragments, (text) => BLOCK_HELPERS.item(write(text))).filter(({ warnings }) =>
      warnings.includes('directive disabled'),
    )
  expect(live((text) => text)).not.toEqual([])
  expect(live(withoutLiveDirectives)).toEqual([])
})

test('headings with wide letters keep their ranks', () => {
  const [read] = readAll(['## ⚡ 2.0\n\n#### 👩‍💻 日本語\n\na\n\n### ✨ Less\n\nb'], (text) => markdownToRst(text))
  expect(read).toMatchObject({ warnings: '', elements: ['document', 'paragraph', 'section', 'title'] })
})
