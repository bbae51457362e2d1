// Random lives of a release's notes, through the whole pipeline. For more: LIVES=100 SEED=2 npm test -- publish/life
import fc from 'fast-check'
import { Life } from '../support/life/life.js'
import { cleanUp } from '../support/project.js'

const LIVES = Number(process.env.LIVES ?? 1)
const SEED = Number(process.env.SEED ?? 1)

const WEIGHTS = {
  land: 7,
  run: 6,
  edit: 5,
  delete: 2,
  remark: 1,
  format: 1,
  revert: 1,
  rebase: 1,
  commit: 1,
  candidate: 2,
  release: 2,
  runForOlderTag: 1,
  switchProfile: 1,
  switchPaths: 1,
}
const event = fc.tuple(
  fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name))),
  fc.nat(59),
)
const OPENING = [['land', 1], ['land', 3], ['land', 5], ['run']]

test.each(['file', 'release', 'pull-request'])(
  'in a %s, each change is told once, edits stay beside their entries, and a second run writes nothing',
  (place) => {
    const holds = async (events, isFromGit, hasFile) => {
      const life = await Life.begin(place, place === 'file' && isFromGit ? 'git' : 'github', hasFile)
      try {
        for (const [name, choice] of [...OPENING, ...events, ['run']])
          await (name === 'run' ? life.run() : life[name](choice))
      } finally {
        cleanUp()
      }
    }
    const events = fc.array(event, { maxLength: 24, size: 'max' })
    return fc.assert(fc.asyncProperty(events, fc.boolean(), fc.boolean(), holds), {
      seed: SEED,
      numRuns: LIVES,
      unbiased: true,
      // Shrinking plays hundreds of lives, and would end as a time-out that hides the failure.
      endOnFailure: !process.env.LIVES,
    })
  },
  120_000 + LIVES * 20_000,
)
