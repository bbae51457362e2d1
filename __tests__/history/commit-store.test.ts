import fc from 'fast-check'
import { CommitStore } from '../../src/history/commit-store.js'
import { ancestorsOf, bySha, inMergeOrder } from '../../src/history/graph.js'
import type { Commit } from '../../src/history/history.js'

const histories = fc
  .array(fc.array(fc.nat(3), { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 14 })
  .map((steps) =>
    steps.map((backs, at) => {
      const parents = [...new Set(backs.map((back) => at - back - 1))].filter((parent) => parent >= 0)
      return { sha: `c${at}`, parents: parents.map((parent) => `c${parent}`), committedAt: at + 1 } as Commit
    }),
  )

function range(all: Commit[], from: string | undefined, to: string): Commit[] {
  const [ours, theirs] = [to, from ?? ''].map((sha) => ancestorsOf(sha, bySha(all)))
  return inMergeOrder(
    all.filter(({ sha }) => ours.has(sha) && !theirs.has(sha)),
    to,
  )
}

test('a store of the whole history gives every range and log', () => {
  fc.assert(
    fc.property(histories, fc.nat(), fc.nat(), (all, a, b) => {
      const [from, to] = [a, b].map((at) => `c${at % all.length}`)
      const store = new CommitStore()
      store.add(all)
      expect(store.between(from, to)).toEqual(range(all, from, to))
      const log = range(all, undefined, to).sort((x, y) => y.committedAt - x.committedAt)
      expect(store.ancestors(to, 5)).toEqual(log.slice(0, 5))
    }),
  )
})

test('a store of a part gives the right range or none', () => {
  let answers = 0
  fc.assert(
    fc.property(histories, fc.nat(), fc.nat(), fc.nat(), (all, ...picks) => {
      const [base, from, to] = picks.map((at) => `c${at % all.length}`)
      const tip = all.at(-1).sha
      const store = new CommitStore(base)
      store.add([...range(all, base, tip), ...range(all, tip, base), ...range(all, tip, from), ...range(all, tip, to)])
      const found = store.between(from, to)
      if (found?.length) answers++
      if (found) expect(found).toEqual(range(all, from, to))
    }),
    { numRuns: 1000 },
  )
  expect(answers).toBeGreaterThan(50)
})
