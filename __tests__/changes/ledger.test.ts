import fc from 'fast-check'
import { cleanUp, project, START } from '../support/project.js'

const TITLES = ['feat: add', 'fix: repair', 'docs: describe', 'Drop', 'chore: tidy', 'Bump lib from 1.0 to']
const MOVES = ['squash', 'direct', 'merge', 'promote', 'revert', 'backport', 'pick', 'sync']
const moves = fc.array(
  fc.record({ move: fc.constantFrom(...MOVES), title: fc.constantFrom(...TITLES), pick: fc.nat(20) }),
  { minLength: 1, maxLength: 14 },
)

function historyOf(plan) {
  const steps = [START, { m: 'Start the branch', on: '1.0', from: 'main' }]
  const landed = []
  for (const [index, { move, title, pick }] of plan.entries()) {
    const [number, id, words] = [10 + index * 2, `c${index}`, `${title} ${index}.0`]
    const earlier = landed[pick % landed.length]
    if (move === 'squash') steps.push({ m: `${words} (#${number})`, id })
    else if (move === 'direct') steps.push({ m: words, id })
    else if (move === 'merge')
      steps.push(
        { m: 'work', on: id, from: 'main' },
        { m: `Merge pull request #${number} from bo/topic\n\n${words}`, merge: id, id },
      )
    else if (move === 'promote')
      steps.push(
        { m: `${words} (#${number})`, on: 'develop', from: 'main', id },
        { m: `Merge pull request #${number + 1} from acme/develop\n\nRelease`, merge: 'develop' },
      )
    else if (move === 'sync')
      steps.push({ m: words, on: 'side', from: 'main', id }, { m: "Merge branch 'side'", merge: 'side' })
    else if (earlier && move === 'revert')
      steps.push({ m: `Revert "${earlier.words}" (#${number})\n\nThis reverts commit <sha:${earlier.id}>.`, id })
    else {
      if (earlier)
        steps.push({
          m: `${earlier.words}${move === 'backport' ? ` (#${number})` : ''}\n\n(cherry picked from commit <sha:${earlier.id}>)`,
          on: '1.0',
        })
      continue
    }
    landed.push({ id, words })
  }
  return [...steps, { m: 'Release 1.0.1', on: '1.0', tag: 'v1.0.1' }]
}

test('nothing is lost, nothing is told twice, nothing comes from outside, and both sources agree', async () => {
  const holds = async (plan) => {
    const { notes, repo } = await project(historyOf(plan))
    const [github, git] = [await notes({ version: 'v1.1.0' }), await notes({ version: 'v1.1.0', source: 'git' })]
    const range = repo.lines('rev-list', 'v1.0.1..main')
    const merged = range.flatMap((sha) => repo.commit(sha).pull?.number ?? [])
    for (const { report, text } of [github, git]) {
      expect(report.changes.flatMap((change) => change.commits).sort()).toEqual(range.toSorted())
      for (const change of report.changes) expect([change.section, change.reason].filter(Boolean)).toHaveLength(1)
      const cited = [...text.matchAll(/#(\d+)/g)].map((match) => Number(match[1]))
      expect(cited.toSorted()).toEqual(
        report.changes.flatMap((change) => (change.section ? change.pullRequests : [])).sort(),
      )
      expect(new Set(cited).size).toBe(cited.length)
      expect(merged).toEqual(expect.arrayContaining(cited))
    }
    expect(git.text).toBe(github.text)
    cleanUp()
  }
  await fc.assert(fc.asyncProperty(moves, holds), { seed: 20260323, numRuns: 10 })
})
