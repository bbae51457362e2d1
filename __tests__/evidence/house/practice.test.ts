// Who writes the lines, as the last releases show, and what a run then adds.
import { styleTemplate } from '../../../src/render/render.js'
import { jobSummary } from '../../../src/report/summary.js'
import { readProjectFile } from '../../support/generated.js'
import { project, SOURCES } from '../../support/project.js'

const FIRST = '## 1.0.0 (2025-01-01)\n\n- Add tabs (#1)\n'
const SECOND = '## 1.1.0 (2025-05-01)\n\n- Add themes (#2)\n'
const edit = (m, text, more = {}) => ({ m, files: { 'src/a.c': m, 'CHANGELOG.md': text }, ...more })
const release = (text, more = {}) => ({ m: 'Release 1.1.0', tag: 'v1.1.0', files: { 'CHANGELOG.md': text }, ...more })
const START = { m: 'Start (#1)', tag: 'v1.0.0', files: { 'CHANGELOG.md': FIRST } }

const AS_WORK_LANDS = [
  START,
  edit('Add themes (#2)', `## Unreleased\n\n- Add themes (#2)\n\n${FIRST}`),
  'Fix a palette lookup (#3)',
  release(`${SECOND}\n${FIRST}`),
]
const NOW = [
  edit('Add rows (#4)', `## Unreleased\n\n- Frozen rows (#4)\n\n${SECOND}\n${FIRST}`),
  'Fix the iterator (#5)',
]

async function released(history, source = 'git', config = undefined) {
  const scene = await project(history)
  scene.checkOut()
  if (config) scene.configure(config)
  const run = await scene.notes({ source, publish: 'file', version: 'v1.2.0' })
  return { ...scene, ...run, section: scene.read('CHANGELOG.md').split('## 1.1.0')[0] }
}

describe.each(SOURCES)('from %s', (source) => {
  test('where contributors write the lines, a change without one is offered and not added', async () => {
    const { section, result, change, warnings } = await released(
      [...AS_WORK_LANDS, ...NOW, 'feat!: drop XML (#6)'],
      source,
    )
    expect(section).toContain('## 1.2.0 (2026-03-23)\n\n- Frozen rows (#4)\n')
    expect(section).not.toMatch(/iterator|XML/)
    expect(change(5).reason).toBe('held-back')
    expect(jobSummary(result)).toContain('```\n- **Breaking:** Drop XML (#6)\n- Fix the iterator (#5)\n```')
    expect(warnings).toEqual([expect.stringContaining('#6 is breaking, and has no line in CHANGELOG.md')])
  })

  test('a line that a merge put under the last release gives its change a line in this one', async () => {
    const older = `${SECOND}- Columns can be hidden\n\n${FIRST}`
    const history = [
      ...AS_WORK_LANDS,
      edit('Add a visibility flag (#7)', older),
      edit('Add rows (#4)', `## Unreleased\n\n- Frozen rows (#4)\n\n${older}`),
    ]
    const { section, read } = await released(history, source)
    expect(section).toContain('- Columns can be hidden (#7)')
    expect(read('CHANGELOG.md')).toContain(older)
  })

  test('where the section is written at release time, notes that cite nothing show what stays out', async () => {
    const bump = (number) => ({ m: `Bump lib${number} from 1.0.0 to 1.0.1 (#${number})`, files: ['Cargo.lock'] })
    const first = '## 1.0.0 (2025-01-01)\n\n- Add tabs\n'
    const history = [
      { ...START, files: { 'CHANGELOG.md': first } },
      ...['Add themes (#2)', 'Fix the palette (#3)', bump(4), bump(5)],
      release(`## 1.1.0 (2025-05-01)\n\n- Add themes\n- Fix the palette\n\n${first}`),
      ...['Add rows (#6)', bump(7), 'Fix the header (#8)'],
    ]
    expect((await released(history, source)).section).toContain('(2026-03-23)\n\n- Add rows\n- Fix the header\n\n')
  })
})

test.each([
  ['add', true],
  ['suggest', false],
])('"unwritten: %s" overrules the practice', async (unwritten, isAdded) => {
  const history = isAdded
    ? [...AS_WORK_LANDS, ...NOW]
    : [START, 'Add themes (#2)', release(`${SECOND}\n${FIRST}`), ...NOW]
  expect((await released(history, 'git', { unwritten })).section.includes('iterator')).toBe(isAdded)
})

test('a release for which nobody wrote anything gets its lines', async () => {
  expect((await released([...AS_WORK_LANDS, 'Fix the iterator (#5)'])).section).toContain('- Fix the iterator (#5)')
})

test('a line under the last release does not show that people have written this one', async () => {
  const stray = edit('Add a visibility flag (#7)', `${SECOND}- Columns can be hidden\n\n${FIRST}`)
  expect((await released([...AS_WORK_LANDS, stray, 'Fix the iterator (#5)'])).section).toContain('Fix the iterator')
})

test.each([
  [
    '- \\[Describe your change.\\]',
    '## Unreleased\n\n- \\[Describe your change.\\]\n\n## 1.2.0 (2026-03-23)\n\n- Frozen rows (#4)\n\n',
  ],
  ['- Hidden columns (#7)', expect.stringMatching(/## 1.2.0 \(2026-03-23\)\n(?=.*Frozen rows)(?=.*Hidden columns)/s)],
])('with %s under Unreleased, above the version that waits, a second run changes nothing', async (line, expected) => {
  const text = `## Unreleased\n\n${line}\n\n## 1.2.0 (unreleased)\n\n- Frozen rows (#4)\n\n${SECOND}\n${FIRST}`
  const { section, notes, read } = await released([...AS_WORK_LANDS, edit('Add rows (#4)', text)])
  expect(section).toEqual(expected)
  const first = read('CHANGELOG.md')
  await notes({ source: 'git', publish: 'file', version: 'v1.2.0' })
  expect(read('CHANGELOG.md')).toBe(first)
})

test('lines that a run kept up are nobody’s practice', async () => {
  const { notes, read, checkOut } = await project([START, 'Add themes (#2)'])
  checkOut()
  await notes({ source: 'git', publish: 'file' })
  const kept = { m: 'Update the changelog', files: { 'CHANGELOG.md': read('CHANGELOG.md') } }
  const { section } = await released([START, 'Add themes (#2)', kept, release(`${SECOND}\n${FIRST}`), ...NOW])
  expect(section).toContain('- Fix the iterator (#5)')
})

test('the learned template, saved and named, writes the same notes', async () => {
  const { result, text, notes, write, configure } = await released([...AS_WORK_LANDS, 'Fix the iterator (#5)'])
  write('notes.hbs', styleTemplate(result.release, 'file').text.replace('{{words}}', '{{words}}!'))
  configure({ profile: 'house', template: 'notes.hbs' })
  expect((await notes({ source: 'git', version: 'v1.2.0' })).text).toBe(text.replace('iterator', 'iterator!'))
})

test('the categories of release.yml do not keep a changelog from its own form', async () => {
  const { notes, write, checkOut, read } = await project([...AS_WORK_LANDS, 'Fix the iterator (#5)'])
  checkOut()
  write('.github/release.yml', 'changelog: { categories: [{ title: Mended, labels: [bug] }] }')
  await notes({ source: 'git', publish: 'file', version: 'v1.2.0' })
  expect(read('CHANGELOG.md')).toContain('## 1.2.0 (2026-03-23)\n\n- Fix the iterator (#5)\n')
})

test('a line in another changelog of the repository is none in this one', async () => {
  const files = { 'plugin/a.c': 'x', 'plugin/CHANGELOG.md': `## Unreleased\n\n- Load lazily (#6)\n\n${FIRST}` }
  const { section, change } = await released([...AS_WORK_LANDS, ...NOW, { m: 'Fix the plugin (#6)', files }])
  expect(section).not.toContain('#6')
  expect(change(6).reason).toBe('held-back')
})

test.each(SOURCES)('a release whose tag is missing has what landed before its section, from %s', async (source) => {
  const history = [
    ...[START, 'Add themes (#2)', 'Fix a palette lookup (#3)'],
    release(`${SECOND}\n${FIRST}`, { tag: undefined }),
    'Fix the iterator (#5)',
  ]
  expect((await released(history, source)).section).toBe('## 1.2.0 (2026-03-23)\n\n- Fix the iterator (#5)\n\n')
})

test('a generator has a line for each bump, in the words of its title', async () => {
  const title = (number) => `bump yaml from 1.0.${number} to 1.0.${number + 1}`
  const bump = (number) => ({ m: `fix: ${title(number)} (#${number})`, files: ['package.json'] })
  const lines = (numbers) => numbers.map((number) => `- ${title(number)} (#${number})\n`).join('')
  const history = [START, ...[2, 3, 4].map(bump), release(`## 1.1.0 (2025-05-01)\n\n${lines([2, 3, 4])}\n${FIRST}`)]
  expect((await released([...history, bump(5), bump(6)])).section).toContain(lines([5, 6]))
})

test.each([
  [AS_WORK_LANDS, {}, 'CHANGELOG.md'],
  [AS_WORK_LANDS, { profile: 'bitcoin' }, undefined],
  [AS_WORK_LANDS, { profile: 'house' }, undefined],
  [[{ m: 'Start (#1)', tag: 'v1.0.0' }], {}, undefined],
])('a terminal hears of a style that the notes could have had (%#)', async (history, inputs, expected) => {
  const { notes } = await project([...history, 'Fix the iterator (#5)'])
  expect((await notes({ source: 'git', ...inputs }, undefined, true)).ownStyle).toBe(expected)
})

test('templates/house.hbs, saved and named, writes the same notes', async () => {
  const { text, notes, write, configure } = await released([...AS_WORK_LANDS, 'Fix the iterator (#5)'])
  write('notes.hbs', readProjectFile('templates/house.hbs'))
  configure({ profile: 'house', template: 'notes.hbs' })
  expect((await notes({ source: 'git', version: 'v1.2.0' })).text).toBe(text)
})

test('where one line has always stood for all dependency updates, it does again', async () => {
  const bump = (number) => ({ m: `Bump lib${number} from 1.0.0 to 1.0.1 (#${number})`, files: ['Cargo.lock'] })
  const section = (version, a, b) => `## ${version} (2025-05-01)\n\n- Update dependencies (#${a}, #${b})\n\n`
  const earlier = section('1.0.1', 2, 3) + FIRST
  const history = [
    ...[START, bump(2), bump(3), release(earlier, { m: 'Release 1.0.1', tag: 'v1.0.1' })],
    ...[bump(4), bump(5), release(section('1.1.0', 4, 5) + earlier), bump(6), bump(7)],
  ]
  expect((await released(history)).section).toBe('## 1.2.0 (2026-03-23)\n\n- Update dependencies (#6, #7)\n\n')
})
