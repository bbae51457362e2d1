import { entriesIn } from '../../../src/documents/changelog/entries.js'
import { parseChangelog } from '../../../src/documents/changelog/parse.js'

function kindsOfLast(section) {
  const changelog = parseChangelog(`## 1.0.0\n\n${section}`, 'markdown')
  return entriesIn(changelog.sections[0].body, changelog).at(-1).kinds
}

test('"Changes" holds what the headings beside it do not', () => {
  const changes = '### Changes\n\n- Show the legend more often\n'
  expect(kindsOfLast(changes)).toEqual([])
  expect(kindsOfLast(`### Features\n\n- Rulers\n\n### Bug Fixes\n\n- Ticks\n\n${changes}`)).toEqual([
    'changed',
    'removed',
    'deprecated',
    'dependency',
  ])
})
