import { readFragment } from '../../../src/evidence/own-words/fragments.js'

test.each([
  ['.changeset/calm-owls.md', '---\n"widget": minor\n---\n\nWatch folders.\n', { step: 'minor' }],
  ['.changeset/spaces.md', '--- \n"widget": minor \n--- \n \nWatch folders. \n', { step: 'minor' }],
  ['newsfragments/12.feature.rst', 'Watch folders.\n', { kinds: ['added'], citations: [{ number: 12 }] }],
  ['changelog.d/+watch.bugfix.md', 'Watch folders.\n', { kinds: ['fixed'], citations: [] }],
  ['changes/12.removal', 'Watch folders.\n', { kinds: ['removed'] }],
  [
    '.changes/unreleased/Added-20260102.yaml',
    'kind: Added\nbody: Watch folders\ncomponent: cli\ncustom:\n  PR: "12"\n',
    { kinds: ['added'], scope: 'cli', citations: [{ number: 12 }] },
  ],
  ['releasenotes/notes/watch-1a2b.yaml', 'features:\n  - |\n    Watch\n    folders.\n', { kinds: ['added'] }],
  [
    'changelog.d/20260102_ada.md',
    '### Fixed\n\n- Watch folders.\n\n<!--\n### Added\n\n- A bullet.\n-->\n',
    { kinds: ['fixed'] },
  ],
  ['changelog.d/20260102_ada.rst', 'Fixed\n-----\n\n- Watch folders.\n\n.. Added\n.. -----\n', { kinds: ['fixed'] }],
  ['.changelog/12.txt', '```release-note:bug\nWatch folders\n```\n', { kinds: ['fixed'], citations: [{ number: 12 }] }],
  [
    '.chloggen/watch.yaml',
    'change_type: breaking\ncomponent: cli\nnote: Watch folders\nissues: [12]\nsubtext:\n',
    { breaking: true, scope: 'cli', citations: [{ number: 12 }] },
  ],
])('%s', (path, text, expected) => {
  expect(readFragment(path, text)).toMatchObject([{ words: 'Watch folders', ...expected }])
})

test('a major changeset is breaking, and its further text says how to migrate', () => {
  expect(
    readFragment('.changeset/a.md', '---\nwidget: major\n---\n\nDrop `sync`.\n\nCall `run` instead.\n'),
  ).toMatchObject([{ words: 'Drop `sync`', breaking: true, migration: 'Call `run` instead.' }])
})

test("reno's upgrade note goes with the entry", () => {
  const text = 'fixes:\n  - Close the socket.\nupgrade:\n  - Set ``keep_alive`` again.\n'
  expect(readFragment('releasenotes/notes/a.yaml', text)).toMatchObject([
    { words: 'Close the socket', migration: 'Set `keep_alive` again.' },
  ])
})

test.each([
  ['.changeset/README.md', 'This folder holds changesets.'],
  ['.changeset/empty.md', '---\n---\n'],
  ['.chloggen/TEMPLATE.yaml', 'change_type: bug_fix\nnote: Describe it\n'],
  ['.chloggen/broken.yaml', 'note: [unclosed'],
  ['.changelog/12.txt', '```release-note:none\n```\n'],
  ['newsfragments/12.misc', ''],
  ['newsfragments/13.bugfix.md', '12.bugfix.md'],
])('%s says nothing', (path, text) => expect(readFragment(path, text)).toEqual([]))
