import { contentOf, readEntry } from '../../src/documents/changelog/entries.js'
import { markupOf } from '../../src/publish/files/markup.js'
import { inlineText } from '../../src/render/escape.js'
import { dialectOf } from '../../src/text/dialect.js'
import { rstToMarkdown } from '../../src/text/from-rst.js'
import { withoutLiveDirectives } from '../../src/text/rst-directives.js'
import { markdownToRst } from '../../src/text/to-rst.js'

test.each([
  ['CHANGES.txt', '1.0\n---\n\n- Add ``tabs``\n', 'rst'],
  ['CHANGES', 'Changes\r\n=======\r\n', 'rst'],
  ['CHANGES.txt', 'Changes\n=======\n\n## 1.0\n\n- Add [tabs](https://a.io)\n', 'markdown'],
  ['CHANGES.txt', 'Changes\n=======\n\n<!-- release-notes:start v2 -->\n\n- ``a``\n- ``b``\n', 'markdown'],
  ['NEWS', '', 'markdown'],
  ['CHANGES.md', '1.0\n---\n', 'markdown'],
])('%s with %j is %s', (path, text, dialect) => expect(dialectOf(path, text)).toBe(dialect))

test.each([
  ['.. include:: /etc/passwd', '\\.. include:: /etc/passwd'],
  ['.. _target: https://a.io', '\\.. _target: https://a.io'],
  [':raw:`<b>`', ':raw:\\ ``<b>``'],
  [':sparkles: Add tabs', '\\:sparkles: Add tabs'],
  ['A. Smith', '\\A. Smith'],
  ['Open C:\\temp\\', 'Open C:\\\\temp\\\\'],
  ['Use |name|, [1]_ and __init__', 'Use \\|name\\|, [1]\\_ and __init\\_\\_'],
  ['Take *args', 'Take \\*args'],
  ['Use std::', 'Use std:\\:'],
  ['Parse `URL`s', 'Parse ``URL``\\ s'],
  ['Show ``` a`` :raw:`b` ```', 'Show a\\`\\` :raw:\\`b\\`'],
])('the title %j stays text', (title, rst) => expect(markdownToRst(inlineText(title, 'markdown'))).toBe(rst))

test.each([
  ['**Use `a` or [b](https://a.io/b_)**', '**Use** ``a`` **or** `b <https://a.io/b\\_>`__'],
  ['_soft_ and ***both***', '*soft* and **both**'],
  ['- a\n  - b\n    - c\n- d', '- a\n\n  - b\n\n    - c\n\n- d'],
  ['1. a\n1. b', '1. a\n2. b'],
  ['```js\na()\n```\n\n```mermaid\nb\n```', '.. code:: js\n\n   a()\n\n::\n\n   b'],
  [
    '| A | B |\n|---|---|\n| `a` | |',
    '.. list-table::\n   :header-rows: 1\n\n   * - A\n     - B\n   * - ``a``\n     -',
  ],
  ['## ✨ New\n\n#### Deep\n\n### Less', '✨ New\n------\n\nDeep\n~~~~\n\nLess\n~~~~'],
])('%j as reStructuredText', (markdown, rst) => expect(markdownToRst(markdown)).toBe(rst))

test.each([
  ['Log\n~~~\n\n1.0\n---\n\n- a\n', '2.0\n---\n\nAdded\n^^^^^'],
  ['===\nLog\n===\n\nUse\n---\n\n1.0\n---\n\n- a\n', '2.0\n---\n\nAdded\n~~~~~'],
  ['***\n1.0\n***\n\nFixed\n*****\n\n- a\n', '***\n2.0\n***\n\nAdded\n*****'],
  ['Log\n---\n', '2.0\n~~~\n\nAdded\n^^^^^'],
])('headings take their ranks from %j', (file, rst) => {
  expect(markdownToRst('## 2.0\n\n### Added', markupOf('CHANGES.rst', file).styles)).toBe(rst)
})

const TABLE = '| Old | New |\n| --- | --- |\n| `a` | b c |'

test.each([
  ['.. note::\n\n   Restart ``it``.', '**Note:** Restart `it`.'],
  ['.. versionchanged:: 2.0 It is\n   faster.', '**Changed in 2.0:** It is\nfaster.'],
  ['.. code-block:: python\n   :caption: Example\n\n   spin()', '```python\nspin()\n```'],
  ['- So::\n\n    a\n\n      b\n\n- c', '- So:\n\n  ```\n  a\n\n    b\n  ```\n\n- c'],
  ['>>> spin()\n1', '```pycon\n>>> spin()\n1\n```'],
  ['.. include:: notes.txt', '```rst\n.. include:: notes.txt\n```'],
  ['See `the\nguide`_.\n\n.. A comment\n.. _the guide: https://a.io', 'See [the guide](https://a.io).'],
  ['``URL``\\ s and ``C:\\temp``', '`URL`s and `C:\\temp`'],
  ['=====  ===\nOld    New\n=====  ===\n``a``  b\n       c\n=====  ===', TABLE],
  ['+-------+-----+\n| Old   | New |\n+=======+=====+\n| ``a`` | b   |\n|       | c   |\n+-------+-----+', TABLE],
  [markdownToRst(TABLE), TABLE],
])('%j as Markdown', (rst, markdown) => expect(rstToMarkdown(rst)).toBe(markdown))

test.each([
  ['Spin::\n\n    spin(#1)\n\nThen stop.', 'rst', '```\nspin(#1)\n```\n\nThen stop.'],
  [contentOf('- Spin::\n\n      spin()'), 'rst', '```\nspin()\n```'],
  ['Spin:\n\nAs in #2::\n\n    spin()', 'rst', 'As in #2:\n\n```\nspin()\n```'],
  [`Spin:\n\n${TABLE}`, 'markdown', TABLE],
])('the entry %j keeps its blocks', (text, dialect, details) => {
  expect(readEntry(text, dialect)).toMatchObject({ words: 'Spin:', details })
})

test.each([
  ['.. include:: a.txt', '\\.. include:\\: a.txt'],
  ['- .. RAW :: html', '- \\.. RAW :\\: html'],
  ['.. note:: .. ifconfig:: x', '.. note:: \\.. ifconfig:\\: x'],
  ['.. |a|\n   raw:: html', '\\.. |a|\n   raw:: html'],
  [':field: a::\n\n   .. raw:: html', ':field: a::\n\n   \\.. raw:\\: html'],
])("a fragment's %j becomes text", (rst, safe) => expect(withoutLiveDirectives(rst)).toBe(safe))

test.each([
  'Add :func:`spin`.\n\n.. warning::\n\n   It is fast.',
  'Follow ``.. include::`` too, as in::\n\n    .. include:: a.txt',
  'Write:\n\n.. code-block:: rst\n\n   .. raw:: html',
])("a fragment's %j stays as it is", (rst) => expect(withoutLiveDirectives(rst)).toBe(rst))
