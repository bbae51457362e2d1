// Asks the model about each batch of changes, and once more about what vetting refused.

import type { Change } from '../../changes/change.js'
import type { Log } from '../../shared/log.js'
import { plural } from '../../shared/text.js'
import { namesOf } from '../briefs.js'
import { type Desk, outlineOf } from '../desk.js'
import type { Edit, Edits } from '../edits-schema.js'
import { messagesFor, type Question } from '../prompt.js'
import type { Dossier } from '../vetting/sources.js'
import { type Outcome, type Overview, type Ruling, stands, vetEdits, vetOverview } from '../vetting/vetting.js'
import { Batches } from './batches.js'
import { type Endpoint, ModelFailure } from './endpoint.js'

/** After so many failed requests in a row, the rest are left for the next run. */
const PATIENCE = 3

export interface Answers {
  rulings: Ruling[]
  overview?: Overview
  /** The changes about which the model has had its say. */
  seen: Change[]
}

export interface Interview {
  desk: Desk
  endpoint: Endpoint
  log: Log
  styleSample?: string
  /** The edits that there already are. */
  settled: Edits
}

export const editsOf = (rulings: Ruling[]): Edit[] =>
  rulings.filter(stands).map(({ targets, accepted }) => ({ ...namesOf(targets), ...accepted }))

async function ask({ desk, endpoint }: Interview, question: Question): Promise<Answers> {
  const answer = await endpoint.ask(messagesFor(desk.release, question))
  const { dossiers, outline } = question
  const seen = dossiers.map(({ change }) => change)
  const vetting = { final: desk.final, origin: 'answer' } as const
  return {
    rulings: await vetEdits(answer, desk.sourcesFor(seen), vetting),
    overview: outline ? await vetOverview(answer, () => desk.wholeRelease(outline), vetting) : undefined,
    seen,
  }
}

/** Takes from the second answer only what was refused in the first. */
function amended<T extends object, F extends keyof T, O extends Outcome<T, F>>(first: O, second?: Outcome<T, F>): O {
  const mended = first.objections.flatMap(({ field }) =>
    field && second?.accepted[field] !== undefined ? [field] : [],
  )
  return {
    ...first,
    accepted: { ...first.accepted, ...Object.fromEntries(mended.map((field) => [field, second?.accepted[field]])) },
    objections: first.objections.filter(({ field }) => !field || !mended.includes(field)),
  }
}

function withSecondTry(first: Ruling[], second: Ruling[]): Ruling[] {
  const standing = second.filter(stands)
  return first.flatMap((ruling) => {
    const within = standing.filter(({ targets }) => targets.every((change) => ruling.targets.includes(change)))
    if (stands(ruling))
      return amended(
        ruling,
        within.find(({ targets }) => targets.length === ruling.targets.length),
      )
    // A group that fell may come back whole, or as its parts.
    const taken = new Set(first.filter(stands).flatMap(({ targets }) => targets))
    const parts = within.filter(({ targets }) => !targets.some((change) => taken.has(change)))
    for (const part of parts) standing.splice(standing.indexOf(part), 1)
    return parts.length > 0 ? parts : ruling
  })
}

async function askAgain(interview: Interview, question: Question, first: Answers): Promise<Answers> {
  const refused = first.rulings.filter(({ targets, objections }) => targets.length > 0 && objections.length > 0)
  const ofOverview = first.overview?.objections ?? []
  const objections = [
    ...refused.flatMap(({ targets, objections }) => objections.map((each) => ({ ...namesOf(targets), ...each }))),
    ...ofOverview,
  ]
  if (objections.length === 0) return first
  const again = refused.flatMap(({ targets }) => targets)
  try {
    const second = await ask(interview, {
      scale: question.scale,
      dossiers: question.dossiers.filter(({ change }) => again.includes(change)),
      outline: ofOverview.length > 0 ? question.outline : undefined,
      objections,
    })
    return {
      ...first,
      rulings: withSecondTry(first.rulings, second.rulings),
      overview: first.overview && amended(first.overview, second.overview),
    }
  } catch (error) {
    if (error instanceof ModelFailure) return first
    throw error
  }
}

export async function askAbout(interview: Interview, dossiers: Dossier[]): Promise<Answers> {
  const { log, settled, styleSample } = interview
  const all: Answers = { rulings: [], seen: [] }
  const batches = new Batches()
  const failures = new Set<string>()
  let [waiting, failedInARow, hasTimedOut] = [dossiers, 0, false]
  while (waiting.length > 0 && failedInARow < PATIENCE) {
    const batch = batches.next(waiting)
    const soFar = [...(settled.changes ?? []), ...editsOf(all.rulings)]
    // The summary comes last, when the other changes have their words.
    const wantsSummary = batch.length === waiting.length && !(settled.summary && settled.tagline)
    const outline = wantsSummary ? outlineOf(interview.desk.release, soFar) : undefined
    const question = { dossiers: batch, scale: batches.scale, styleSample, outline }
    log.progress(`Asking the model about ${plural(batch.length, 'change')}`)
    try {
      const { rulings, overview, seen } = await askAgain(interview, question, await ask(interview, question))
      Object.assign(all, { rulings: [...all.rulings, ...rulings], seen: [...all.seen, ...seen], overview })
      failedInARow = 0
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error
      const isSlow: boolean = error.remedy === 'sooner' && !hasTimedOut
      hasTimedOut ||= isSlow
      if ((error.remedy === 'smaller' || isSlow) && batches.halve(isSlow ? batch.slice(0, 8) : batch)) continue
      failures.add(error.message)
      failedInARow = error.remedy === 'none' || error.remedy === 'sooner' ? PATIENCE : failedInARow + 1
    }
    waiting = waiting.slice(batch.length)
  }
  for (const failure of failures)
    log.warn(`The model was not used for some changes: ${failure}. They keep their plain entries until the next run.`)
  return all
}
