import { habitsOf, withHabits, withoutAsides } from '../../../src/evidence/house/habits.js'
import { changeOf } from '../../support/plain.js'

/** A new change, after `seen` like it of which the first `announced` got a line. */
function after(title, seen, announced, group = 'Other') {
  const earlier = Array.from({ length: seen }, (_, index) => changeOf(title, { pulls: [index + 1] }))
  const entries = earlier
    .slice(0, announced)
    .map(({ pulls }) => ({ citations: [{ number: pulls[0] }], mentions: [], group }))
  return withHabits(changeOf(title, { pulls: [99] }), habitsOf(earlier, entries), () => 'Usual')
}

test.each([
  ['docs: explain watching', 15, 14, true],
  ['docs: explain watching', 3, 3, true],
  ['docs: explain watching', 1, 1, false],
  ['docs: explain watching', 15, 2, false],
  ['Bump yaml from 1.0.0 to 1.1.0', 1, 0, true],
  ['Bump yaml from 1.0.0 to 1.1.0', 8, 0, false],
  ['fix: stop a crash', 8, 0, true],
  ['Add a helper', 12, 0, false],
  ['Add a helper', 12, 1, true],
  ['feat: add a helper', 12, 0, true],
])('"%s" after %i, of which %i were announced: %s', (title, seen, announced, expected) => {
  expect(after(title, seen, announced).isAnnounced).toBe(expected)
})

test('the count is given as the reason', () => {
  expect(after('docs: explain watching', 15, 14).habit).toContain('announced 14 of 15 documentation changes')
})

test('a few observations move a kind to another heading, and one does not', () => {
  expect([1, 3].map((count) => after('fix: stop a crash', count, count).filedUnder)).toEqual([undefined, 'Other'])
})

test.each([
  [3, ['habit', undefined, undefined]],
  [2, [undefined, undefined, undefined]],
])('beside %i changes with lines of their own, a direct commit that says nothing', (count, reasons) => {
  const told = Array(count).fill({ ...changeOf('feat: add a'), ownEntries: [] })
  const others = [changeOf('Words'), changeOf('Words', { pulls: [9] }), changeOf('Fix a crash')]
  expect(
    withoutAsides([...others, ...told])
      .slice(0, 3)
      .map(({ leftOut }) => leftOut?.reason),
  ).toEqual(reasons)
})

test('no habit files a feature among the fixes, or a fix among the features', () => {
  expect(after('Add a ruler', 5, 5, 'Bug fixes').filedUnder).toBeUndefined()
  expect(after('Fix the ruler', 5, 5, 'Features').filedUnder).toBeUndefined()
  expect(after('Ruler ticks', 5, 5, 'Docs').filedUnder).toBeUndefined()
  expect(after('Ruler ticks', 5, 5, 'Bug fixes').filedUnder).toBe('Bug fixes')
})

test('a project that announces its refactoring does not for that announce its CI', () => {
  const work = (files, number) => changeOf('chore: tidy', { files, pulls: [number] })
  const earlier = [1, 2, 3].flatMap((number) => [work(['src/a.c'], number), work(['.github/a.yml'], number + 10)])
  const entries = [1, 2, 3].map((number) => ({ citations: [{ number }], mentions: [] }))
  const isAnnounced = (files) => withHabits(work(files, 99), habitsOf(earlier, entries), () => undefined).isAnnounced
  expect([['src/b.c'], ['.github/b.yml']].map(isAnnounced)).toEqual([true, false])
})
