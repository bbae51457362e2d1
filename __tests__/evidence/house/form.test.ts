// A project's earlier notes, and the section that the form learned from them writes.
import { entriesOfText } from '../../../src/evidence/fragments/entries.js'
import { houseFormOf } from '../../../src/evidence/house/house-form.js'
import { notesInFile } from '../../../src/evidence/house/past-notes.js'
import { withSections } from '../../../src/evidence/house/sections.js'
import { emptyIndex } from '../../../src/history/history.js'
import { parseVersion } from '../../../src/history/version.js'
import { arrange } from '../../../src/notes/arrange.js'
import { withProfile } from '../../../src/profiles/profiles.js'
import { render } from '../../../src/render/render.js'
import { changeOf, rangeAfter } from '../../support/plain.js'

const SITE = 'https://github.com/acme/widget'
const SHA = '9f8e7d6c5b4a39281706f5e4d3c2b1a098765432'
const BO = { name: 'Bo Tern', login: 'bo' }
const work = (title, pulls = [40], author = BO) =>
  changeOf(title, { pulls, authors: [author], commits: [{ sha: SHA, author, parents: [], subject: title, body: '' }] })

function written(text, changes, file = 'CHANGELOG.md', version = 'v1.3.0') {
  const repository = 'acme/widget'
  const learned = houseFormOf(notesInFile(file, text, undefined), [], { repository, version: parseVersion(version) })
  const { form, sections } = withSections(learned)
  const release = arrange({
    config: withProfile({ profile: 'house', sections, file }),
    house: form,
    range: { ...rangeAfter('v1.2.0'), version },
    history: { ...emptyIndex(), repository, commits: [] },
    changes,
    notes: [],
    date: '2026-03-01',
    serverUrl: 'https://github.com',
  })
  return render({ release, facts: { carried: {}, components: [] } }, 'file').trim()
}

/** The lines for the changes, in a file whose earlier ones `line` makes from their numbers. */
function linesLike(line, changes, file = undefined) {
  const title = file ? '1.2.0\n-----' : '## 1.2.0'
  const text = `${title}\n\n${[1, 2, 3, 4, 5, 6].map(line).join('\n')}\n`
  return written(text, changes, file).split('\n\n').slice(1).join('\n\n')
}

const link = (number, folder = 'pull') => `[#${number}](${SITE}/${folder}/${number})`
const hashOf = (number) => `${number}abcdef`.padEnd(40, 'd')
const commit = (sha, ticks = '') => `[${ticks}${sha.slice(0, 7)}${ticks}](${SITE}/commit/${sha})`

test.each([
  [
    'a commit link after the number',
    (n) => `* **grid:** keep column ${n} (${link(n, 'issues')}) (${commit(hashOf(n))}), closes #9${n}`,
    `* **cli:** keep the row (${link(40, 'issues')}) (${commit(SHA)})\n* keep the cell (${commit(SHA)})`,
  ],
  [
    'a number, a hash and thanks in front',
    (n) => `- ${link(n)} ${commit(hashOf(n), '`')} Thanks [@cy](https://github.com/cy)! - Keep column ${n}`,
    `- ${link(40)} ${commit(SHA, '`')} Thanks [@bo](https://github.com/bo)! - cli: Keep the row\n- ${commit(SHA, '`')} - Keep the cell`,
  ],
  [
    'a scope in bold brackets',
    (n) => `- **(grid)** keep column ${n} by @cy in #${n}`,
    '- **(cli)** keep the row by @bo in #40\n- keep the cell',
  ],
  ['credits without numbers', (n) => `- Kept column ${n} (by @cy).`, '- cli: Kept the row (by @bo).\n- Kept the cell.'],
  [
    'a number and a name in one bracket',
    (n) => `- Keep column ${n} (#${n}, Cy Marsh)`,
    '- cli: Keep the row (#40, Bo Tern)\n- Keep the cell (Di)',
  ],
  ['a number and a colon in front', (n) => `- #${n}: Keep column ${n}.`, '- #40: cli: Keep the row.\n- Keep the cell.'],
  [
    'a citation on a line of its own',
    (n) => `- Keep column ${n}.\n  ${link(n)}`,
    `- cli: Keep the row.\n  ${link(40)}\n- Keep the cell.`,
  ],
])('%s', (_, line, expected) => {
  expect(linesLike(line, [work('fix(cli): keep the row'), work('fix: keep the cell', [], { name: 'Di' })])).toBe(
    expected,
  )
})

test('a credit never puts one person’s name on another’s work', () => {
  const line = (n) => `- Keep column ${n} (:pull:\`${n}\`). By \`Ada Quill <https://github.com/adaq>\`_.`
  expect(linesLike(line, [work('fix: keep `row`')], 'CHANGES.rst')).toBe(
    '- Keep ``row`` (:pull:`40`). By `Bo Tern <https://github.com/bo>`_.',
  )
})

test('groups that are list items are continued', () => {
  const section = (version) => `## ${version}\n\n* Enhancements\n  * Add a\n  * Add b\n\n* Bug fixes\n  * Fix leaks\n\n`
  const text = section('1.2.0').replace('Add a', 'Add tabs').replace('Add b', 'Add maps').repeat(2)
  expect(written(text, [work('Add rows'), work('Fix the header', [41])])).toBe(
    '## 1.3.0\n\n* Enhancements\n  * Add rows\n\n* Bug fixes\n  * Fix the header',
  )
})

test.each([
  [
    'a code name',
    ['## 1.2.0 - Brisk Otter (2025-05-01)', '## 1.1.0 - Calm Heron (2025-01-01)'],
    '## 1.3.0 (2026-03-01)',
  ],
  ['the name of one series', ['## 1.2.1 "Otter"', '## 1.2.0 "Otter"'], '## 1.3.0'],
  [
    'words that every release has',
    ['## 1.2.0, shipped May 2nd, 2025', '## 1.1.0, shipped June 3rd, 2024'],
    '## 1.3.0, shipped March 1st, 2026',
  ],
  ['smaller headings for patches', ['### 1.2.2', '### 1.2.1', '## 1.2.0'], '## 1.3.0'],
  [
    'a link to other tags',
    [`## [1.2.0](${SITE}/compare/old-1.1.0..old-1.2.0)`],
    `## [1.3.0](${SITE}/compare/v1.2.0..v1.3.0)`,
  ],
  ['a habit that has just changed', ['## 1.2.0', '## v1.1.0', '## v1.0.0'], '## 1.3.0'],
  ['one forgotten date', ['## 1.2.0', '## 1.1.0 (2025-02-01)', '## 1.0.0 (2025-01-01)'], '## 1.3.0 (2026-03-01)'],
  ['braces of its own', ['## {{ x }} 1.2.0 {#v1-2-0}', '## {{ x }} 1.1.0 {#v1-1-0}'], '## {{ x }} 1.3.0 {#v1-3-0}'],
])('headings with %s', (_, headings, expected) => {
  const text = headings.map((heading) => `${heading}\n\n- Add tabs (#1)\n`).join('\n')
  expect(written(text, [work('Add rows')]).split('\n')[0]).toBe(expected)
})

test('a group within another keeps its rank, and brings the heading above it', () => {
  const section = (version) =>
    `## ${version}\n\n### Fixes\n\n- Fix a row (#1)\n- Fix a cell (#2)\n\n### Internal\n\n#### Dependencies\n\n- Bump a (#3)\n\n`
  const bump = { ...work('Bump yaml from 1.0.0 to 2.0.0', [41]), isAnnounced: true }
  expect(written(section('1.2.0') + section('1.1.0'), [work('Fix the header'), bump])).toMatch(
    /### Fixes\n\n- Fix the header \(#40\)\n\n### Internal\n\n#### Dependencies\n\n- Bump/,
  )
})

test('an ordinary feature does not go under the heading for the few great ones', () => {
  const text = '## 1.2.0\n\n### Major features\n\n- Add a (#1)\n- Add b (#2)\n\n## 1.1.0\n\n### Added\n\n- Add c (#3)\n'
  expect(written(text, [work('Add rows')])).toContain('### Added\n\n- Add rows')
})

test('a heading between two lists is no blank line between their items', () => {
  const text = '## 1.2.0\n### Added\n* Add a (#1)\n### Changed\n* Move b (#2)\n### Fixed\n* Fix c (#3)\n'
  expect(written(text, [work('Fix the row'), work('Fix the cell', [41])])).toBe(
    '## 1.3.0\n### Fixed\n* Fix the row (#40)\n* Fix the cell (#41)',
  )
})

test('a colon inside code shows no way to write a scope', () => {
  const lines = linesLike((n) => `- \`mode: ${n}\` works again (#${n})`, [work('fix(grid): keep the row')])
  expect(lines).toBe('- grid: Keep the row (#40)')
})

test('a heading does not repeat the date that has a line of its own', () => {
  const text = '## Unreleased\n\n*Unreleased*\n\n## 1.2.0 (2025-01-01)\n\n- Add a (#1)\n'
  expect(written(text, [work('Fix the row')])).toMatch(/^## 1\.3\.0\n/)
})

test('a section whose changes are held back does not say that there are none', () => {
  const change = { ...work('Fix the row'), leftOut: { reason: 'held-back', detail: '' } }
  expect(written('## 1.2.0\n\n- Add a (#1)\n', [change])).toBe('## 1.3.0')
})

describe('a fragment', () => {
  const fragments = (text, numbers = [], dialect = undefined) =>
    entriesOfText(text, { dialect: dialect ?? 'markdown', numbers }).map(({ words, fragment }) => ({
      ...work('Fix the row'),
      title: words,
      worded: true,
      ownEntries: [{ title: words, file: 'news/1.md', fragment }],
    }))
  const plain = (n) => `- Keep column ${n} (#${n})`

  test('keeps its own line ends where the project wraps', () => {
    const wrapped = (n) => `- Keep${' the column'.repeat(6)}\n  and${' the row'.repeat(7)} (#${n})`
    const first = `Rows stay${' and stay'.repeat(9)}`
    expect(linesLike(wrapped, fragments(`${first}\nput.`))).toBe(`- ${first}\n  put.`)
  })

  test('brings no marker', () => {
    expect(linesLike(plain, fragments('Rows <!-- release-notes:end --> stay.'))).not.toContain('release-notes:end')
  })

  test('is text in MDX', () => {
    const text = written(`## 1.2.0\n\n${plain(1)}\n`, fragments('Rows take {a} and <b>, as `{c}`.'), 'CHANGELOG.mdx')
    expect(text).toContain('- Rows take \\{a\\} and \\<b>, as `{c}`')
  })

  test('has its numbers in a closing paragraph, where the project has them there', () => {
    const closed = (n) => `- Keep column ${n}.\n\n  *PRs and issues:* {issue}\`${n}\`\n`
    expect(linesLike(closed, [...fragments('Rows stay.', [7, 8]), ...fragments('Cells stay.')])).toBe(
      '- Rows stay.\n\n  *PRs and issues:* {issue}`7`, {issue}`8`\n\n- Cells stay.',
    )
  })

  test('keeps its number where few lines have one, and not where none has', () => {
    const seldom = (n) => (n === 1 ? `- Keep column ${n} (${link(n, 'issues')})` : `- Keep column ${n}`)
    expect(linesLike(seldom, fragments('Rows stay', [7]))).toBe(`- Rows stay (${link(7, 'issues')})`)
    expect(linesLike((n) => `- Keep column ${n}`, fragments('Rows stay', [7]))).toBe('- Rows stay')
  })

  test('has the targets of its links below the list', () => {
    const target = '.. _issue 7: https://example.org/7'
    const changes = fragments(`- Rows stay, see \`issue 7\`_.\n\n- Cells stay.\n\n${target}`, [], 'rst')
    expect(linesLike((n) => `- Keep column ${n}.`, changes, 'CHANGELOG.rst')).toBe(
      `- Rows stay, see \`issue 7\`_.\n- Cells stay.\n\n${target}`,
    )
  })
})

test('a line for the date is learned though thanks stand above it', () => {
  const text = '## 1.2.0\n\nThanks to Cy.\n\n_2025-01-01_\n\n- Add a (#1)\n'
  expect(written(text, [work('Fix the row')])).toMatch(/^## 1\.3\.0\n\n_2026-03-01_\n\n/)
})

test('features go above fixes where no release had both', () => {
  const text = '## 1.2.0\n\n### Bugs\n\n- Fix a\n\n## 1.1.0\n\n### Features\n\n- Add b\n'
  expect(written(text, [work('Fix the row'), work('Add a row', [41])])).toMatch(/### Features.*### Bugs/s)
})
