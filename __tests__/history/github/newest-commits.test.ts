// The first query brings the newest commits. They stand in for a comparison only where they prove the range.
import fc from 'fast-check'
import { ancestorsOf, bySha, enclosedRange } from '../../../src/history/graph.js'
import { longHistory } from '../../support/history.js'
import { project, START } from '../../support/project.js'

const isComparison = ({ path }) => path.includes('/compare/')
const asksForHistory = ({ body }) => body.query?.includes('history(first: 100)')

test.each([
  [100, 0],
  [101, 2],
])('a tag push of %i pull requests takes %i pages of a comparison', async (count, pages) => {
  const { notes, github } = await project(longHistory(count))
  expect((await notes({ to: 'v1.1.0' })).listed).toHaveLength(count)
  expect(github.requests.filter(isComparison)).toHaveLength(pages)
})

const topic = (from) => [
  { m: 'fix: repair a', on: 'topic', from },
  { m: 'Merge pull request #3 from acme/topic\n\nfix: repair a', merge: 'topic' },
]

test.each([
  ['a branch that left after the release', [START, 'feat: add b (#2)', ...topic('v1.0.0')], false],
  ['a branch that left before it', [{ m: 'Begin', id: 'old' }, START, 'feat: add b (#2)', ...topic('old')], true],
  ['a release on another branch', ['Begin', { ...START, on: 'stable', from: 'main' }, 'feat: add b (#2)'], true],
  ['dates that run backwards', [START, { m: 'feat: add b (#2)', date: '2001-01-01' }, ...topic('main')], false],
])('with %s, the range is the one that git finds', async (_, history, isCompared) => {
  const { notes, github } = await project(history)
  const shasFrom = async (source) =>
    (await notes({ from: 'v1.0.0', source })).result.release.history.commits.map(({ sha }) => sha)
  expect(await shasFrom('git')).toEqual(await shasFrom('github'))
  expect(github.requests.some(isComparison)).toBe(isCompared)
})

test('where GitHub cannot give the newest commits, the range is compared', async () => {
  const { notes, github } = await project(longHistory(3))
  github.fault = (_, request) => (asksForHistory(request) ? { status: 502, text: '' } : undefined)
  expect((await notes({ to: 'v1.1.0' })).listed).toHaveLength(3)
})

test('whichever commits are known, an answer is the true range', () => {
  const graph = fc.array(fc.array(fc.nat(2), { maxLength: 2 }), { minLength: 1, maxLength: 9 })
  const holds = (steps, start, unknown) => {
    const parentsAt = (backs, index) => backs.flatMap((back) => (back < index ? `${index - back - 1}` : []))
    const nodes = steps.map((backs, index) => ({ sha: `${index}`, parents: parentsAt(backs, index) }))
    const [from, to] = [nodes[start]?.sha, nodes.at(-1).sha]
    const known = nodes.filter((_, index) => !unknown.includes(index))
    const found = enclosedRange(known, from, to)
    fc.pre(found !== undefined)
    const released = ancestorsOf(from, bySha(nodes))
    const expected = [...ancestorsOf(to, bySha(nodes))].filter((sha) => !released.has(sha))
    expect(found.map(({ sha }) => sha).sort()).toEqual(expected.sort())
  }
  fc.assert(fc.property(graph, fc.nat(9), fc.array(fc.nat(9), { maxLength: 3 }), holds), { seed: 1, numRuns: 500 })
})
