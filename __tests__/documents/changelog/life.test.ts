// Random lives of changelogs in many forms. For a long run: LIVES=300 SEED=2 npm test -- changelog/life
import fc from 'fast-check'
import { ChangelogLife } from '../../support/life/changelog-life.js'
import { FORMS } from '../../support/life/forms.js'

/** For each form. */
const LIVES = Number(process.env.LIVES ?? 2)
const SEED = Number(process.env.SEED ?? 1)

const WEIGHTS = { land: 5, landWithLine: 2, run: 3, prepare: 2, commit: 3, edit: 2, delete: 1, release: 2 }
const event = fc.tuple(
  fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name))),
  fc.nat(59),
)

test.each(Object.keys(FORMS))(
  '%s: each change is told once, what people wrote stays, and a second run changes nothing',
  (name) => {
    const holds = async (events, isTracked) => {
      const life = new ChangelogLife(FORMS[name], isTracked)
      for (const [step, choice] of [...events, ['land', 1], ['prepare']])
        await (step === 'run' ? life.run() : life[step](choice))
    }
    const events = fc.array(event, { maxLength: 20, size: 'max' })
    return fc.assert(fc.asyncProperty(events, fc.boolean(), holds), { seed: SEED, numRuns: LIVES, unbiased: true })
  },
  60_000 + LIVES * 1000,
)
