import { foldDependencies } from '../../src/notes/folding.js'
import { withBumpTitle } from '../../src/notes/prose/bumps.js'
import { changeOf } from '../support/plain.js'

/** Each row is a message, or one with the folder of its manifest. */
function folded(rows) {
  const changes = rows.map((row) => {
    const [message, folder] = [row].flat()
    return changeOf(message, {
      authors: [{ name: 'dependabot[bot]' }],
      files: folder && [`${folder}/package.json`, 'yarn.lock'],
    })
  })
  return foldDependencies(changes.map(withBumpTitle)).map(({ title }) => title.replaceAll('`', ''))
}

const group = (...updates) =>
  `Bump the all group with ${updates.length} updates\n\n${updates.map((update) => `Updates ${update}`).join('\n')}`
const patches = [...'abcdef'].map((name) => `${name} from 1.0.0 to 1.0.1`)

test.each([
  [
    'each folder on its own',
    [
      'Bump q from 8.1.0 to 8.2.0 in /server',
      'Bump q from 6.0.0 to 6.0.3 in /old',
      'Bump q from 8.2.0 to 8.3.0 in /server',
    ],
    ['Bump q from 8.1.0 to 8.3.0 in /server', 'Bump q from 6.0.0 to 6.0.3 in /old'],
  ],
  [
    'folders that only the files tell',
    [
      ['Bump q from 1.0.0 to 1.1.0', 'a'],
      ['Bump q from 1.1.0 to 1.2.0', 'b'],
    ],
    ['Bump q from 1.0.0 to 1.1.0 in /a', 'Bump q from 1.1.0 to 1.2.0 in /b'],
  ],
  [
    'versions that do not follow on',
    ['Bump q from 6.0.0 to 6.0.3', 'Bump q from 8.1.0 to 8.2.0', 'Bump q from 8.2.1 to 8.3.0'],
    ['Bump q from 6.0.0 to 6.0.3', 'Bump q from 8.1.0 to 8.3.0'],
  ],
  [
    'two copies in one group',
    [group('q from 1.0 to 1.1', 'q from 1.1 to 1.2')],
    ['Bump q from 1.0 to 1.1 and q from 1.1 to 1.2'],
  ],
  [
    'a major in a group',
    [group(...patches, 'y from 1.0.0 to 2.0.0')],
    [expect.stringMatching(/^Bump y from 1.0.0 to 2.0.0, a .* and 2 more$/)],
  ],
  [
    'a major after a group',
    [group(...patches, 'y from 1.0.0 to 1.0.1'), 'Bump y from 1.0.1 to 2.0.0'],
    [expect.stringMatching(/^Bump y from 1.0.0 to 2.0.0, /)],
  ],
  [
    "a group's table",
    ['Bump the all group with 5 updates\n\n| [q](https://q.example) | `1.0.0` | `2.0.0` |'],
    ['Bump q from 1.0.0 to 2.0.0'],
  ],
  ['a step back', ['Bump q from 3.10.0 to 3.9.4'], ['Downgrade q from 3.10.0 to 3.9.4']],
  ['a downgrade without a start', ['Roll back dependency q to 3.1.4'], ['Downgrade q to 3.1.4']],
  [
    'a net downgrade',
    ['Bump q from 2.0.0 to 2.1.0', 'Downgrade q from 2.1.0 to 1.9.0'],
    ['Downgrade q from 2.0.0 to 1.9.0'],
  ],
  [
    'both ways in a group',
    [group('a from 1.0 to 1.1', 'b from 2.1 to 2.0')],
    ['Bump a from 1.0 to 1.1; downgrade b from 2.1 to 2.0'],
  ],
  ['a lowered version', ['Lower q from 2.0.0 to 1.9.0'], ['Downgrade q from 2.0.0 to 1.9.0']],
  ['a reverted version', ['Revert q to 3.1.4'], ['Downgrade q to 3.1.4']],
  ['a wider range', ['Update q requirement from <3,>=2 to >=2,<4'], ['Bump q from <3,>=2 to >=2,<4']],
  ['a floor after a ceiling', ['Update q requirement from <3 to >=2,<4'], ['Bump q from <3 to >=2,<4']],
  ['a rebuild', ['Bump q from 1.0.0.Final to 1.0.0.SP1'], ['Bump q from 1.0.0.Final to 1.0.0.SP1']],
  ['a return to a candidate', ['Update q from 2.0.0 to 2.0.0-rc.1'], ['Downgrade q from 2.0.0 to 2.0.0-rc.1']],
  ['a new scheme', ['Bump q from 2024.1 to 3.0.0'], ['Bump q from 2024.1 to 3.0.0']],
  ['a breaking step before 1.0', [group(...patches, 'y from 0.3.0 to 0.4.0')], [expect.stringMatching(/^Bump y /)]],
  ['a pin', ['Pin q to 3.1.4'], ['Pin q to 3.1.4']],
  ['hashes, which have no order', ['Bump q from 9234567 to 1a2b3c4'], ['Bump q from 9234567 to 1a2b3c4']],
])('%s', (_, rows, titles) => {
  expect(folded(rows)).toEqual(titles)
})
