import { habitsOf } from '../../../src/evidence/house/habits.js'
import { withPrecedent } from '../../../src/evidence/house/unwritten.js'
import { changeOf } from '../../support/plain.js'

const CONFIG = { sections: [{ title: 'Usual', kinds: ['added', 'changed', 'fixed'] }] }

/** What one earlier release shows, in which the first `announced` of the changes got a line. */
function habitsFrom(changes, announced, group = 'Other', untraced = 0) {
  const told = new Map(changes.slice(0, announced).map((change) => [{ group }, [change]]))
  for (let count = 0; count < untraced; count++) told.set({ group }, [])
  return habitsOf([{ changes, told }], new Set())
}

const pulls = (title, count, facts = {}) =>
  Array.from({ length: count }, () => changeOf(title, { pulls: [1], ...facts }))

const decided = (change, habits, changelog = { waiting: [] }) =>
  withPrecedent([change], { habits, changelog }, CONFIG)[0]

/** A new change, after `seen` like it. */
const after = (title, seen, announced, group = 'Other') =>
  decided(changeOf(title, { pulls: [99] }), habitsFrom(pulls(title, seen), announced, group))

test.each([
  ['docs: explain watching', 15, 14, true],
  ['docs: explain watching', 3, 3, true],
  ['docs: explain watching', 1, 1, false],
  ['docs: explain watching', 15, 10, false],
  ['docs: explain watching', 15, 2, false],
  ['Bump yaml from 1.0.0 to 1.1.0', 0, 0, true],
  ['Bump yaml from 1.0.0 to 1.1.0', 3, 0, false],
  ['Bump yaml from 1.0.0 to 1.1.0', 3, 3, true],
  ['fix: stop a crash', 1, 0, true],
  ['Improve the loader', 12, 1, false],
  ['Update loader.rs', 0, 0, false],
  ['Various small fixes', 0, 0, false],
  ['Various small fixes', 4, 4, true],
  ['feat!: drop the loader', 12, 0, true],
])('"%s" after %i, of which %i were announced: %s', (title, seen, announced, expected) => {
  expect(Boolean(after(title, seen, announced).isAnnounced)).toBe(expected)
})

test.each([
  ['holds where people wrote one line', 1, false, true],
  ['yields where they wrote many', 9, false, false],
  ['yields to many under an old release too', 9, true, false],
  ['holds against two under an old release', 2, true, true],
])('a habit of announcing docs %s', (_, count, isInOldRelease, expected) => {
  const written = pulls('Add tabs', count, { ownEntries: [{ title: 'Tabs', isInOldRelease }] })
  const docs = changeOf('docs: explain watching', { pulls: [99] })
  const precedent = { habits: habitsFrom(pulls('docs: explain it', 6), 6), changelog: { waiting: [] } }
  const [decision] = withPrecedent([docs, ...written], precedent, CONFIG)
  expect(Boolean(decision.isAnnounced)).toBe(expected)
})

test('the count is given as the reason', () => {
  expect(after('docs: explain watching', 15, 14).habit).toContain('announced 14 of 15 documentation changes')
})

test('notes that stand alone leave out less than a changelog, which offers what it holds back', () => {
  const [change, habits] = [changeOf('Improve the loader', { pulls: [9] }), habitsFrom(pulls('Improve it', 12), 3)]
  expect([decided(change, habits).leftOut?.reason, decided(change, habits, null).leftOut]).toEqual([
    'held-back',
    undefined,
  ])
})

test('lines that cannot be traced may have been those of the changes that seem to have none', () => {
  const habits = habitsFrom(pulls('Fix the loader', 10), 0, 'Fixed', 9)
  expect(decided(changeOf('Fix a crash', { pulls: [9] }), habits).isAnnounced).toBe(true)
})

test('a few observations move a kind to another heading, and one does not', () => {
  expect([1, 3].map((count) => after('fix: stop a crash', count, count).filedUnder)).toEqual([undefined, 'Other'])
})

test('no habit files a feature among the fixes, or a fix among the features', () => {
  expect(after('Add a ruler', 5, 5, 'Bug fixes').filedUnder).toBeUndefined()
  expect(after('Fix the ruler', 5, 5, 'Features').filedUnder).toBeUndefined()
  expect(after('Ruler ticks', 5, 5, 'Docs').filedUnder).toBeUndefined()
  expect(after('Ruler ticks', 5, 5, 'Bug fixes').filedUnder).toBe('Bug fixes')
})

test('a project that announces its refactoring does not for that announce its CI', () => {
  const [code, ci] = [['src/a.c'], ['.github/a.yml']].map((files) => pulls('chore: tidy', 3, { files }))
  const habits = habitsFrom([...code, ...ci], 3)
  expect([code[0], ci[0]].map((change) => Boolean(decided(change, habits).isAnnounced))).toEqual([true, false])
})

test('direct commits are counted apart from pull requests', () => {
  const habits = habitsFrom([...pulls('Fix the loader', 8), ...pulls('Fix the loader', 8, { pulls: [] })], 8)
  expect([[9], []].map((numbers) => decided(changeOf('Fix it', { pulls: numbers }), habits).isAnnounced)).toEqual([
    true,
    false,
  ])
})

test('the more lines people wrote for a release, the likelier a change without one must be', () => {
  const habits = habitsFrom(pulls('Improve it', 10), 7)
  const isAdded = (lines) => {
    const written = pulls('Fix it', lines, { ownEntries: [{ title: 'Fix it' }] })
    const precedent = { habits, practice: 'mixed', changelog: { waiting: [] } }
    return withPrecedent([changeOf('Improve the loader', { pulls: [9] }), ...written], precedent, CONFIG)[0].isAnnounced
  }
  expect([0, 6].map(isAdded)).toEqual([true, false])
})
