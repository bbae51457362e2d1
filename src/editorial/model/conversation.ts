// Asks the model about each batch of changes, and once more about what the word rules or the review refused.

import type { Change } from '../../changes/change.js'
import type { Log } from '../../shared/log.js'
import { plural } from '../../shared/text.js'
import { BUDGET, namesOf, SMALLEST_SCALE, sizeOf } from '../briefs.js'
import type { Edit, Edits } from '../edits-schema.js'
import { type Material, releaseOutline } from '../material.js'
import { EDITS_FORM, messagesFor, type Question } from '../prompt.js'
import type { ChangeRecord } from '../vetting/sources.js'
import { type Outcome, stands, type VettedEdit, vetEdits, vetOverview } from '../vetting/vetting.js'
import { type Endpoint, ModelFailure } from './endpoint.js'
import { review, type Vetted } from './second-reader.js'

/** After so many failed requests in a row, the rest are left for the next run. */
const PATIENCE = 3

export interface Answers extends Vetted {
  /** The changes about which the model has had its say. */
  seen: Change[]
}

export interface Conversation {
  material: Material
  endpoint: Endpoint
  log: Log
  styleSample?: string
  /** The edits that there already are. */
  settled: Edits
}

export const editsOf = (vettedEdits: VettedEdit[]): Edit[] =>
  vettedEdits.filter(stands).map(({ targets, accepted }) => ({ ...namesOf(targets), ...accepted }))

async function ask({ material, endpoint }: Conversation, question: Question): Promise<Answers> {
  const { release, final } = material
  const answer = await endpoint.ask(messagesFor(release, question), EDITS_FORM)
  const { records, outline } = question
  const seen = records.map(({ change }) => change)
  const vetting = { final, config: release.config, origin: 'answer' } as const
  const written = {
    vettedEdits: await vetEdits(answer, material.sourcesFor(seen), vetting),
    overview: outline ? await vetOverview(answer, () => material.wholeRelease(outline), vetting) : undefined,
  }
  return { ...(await review(endpoint, release, question, written)), seen }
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

function withSecondTry(first: VettedEdit[], second: VettedEdit[]): VettedEdit[] {
  const standing = second.filter(stands)
  return first.flatMap((vetted) => {
    const within = standing.filter(({ targets }) => targets.every((change) => vetted.targets.includes(change)))
    if (stands(vetted))
      return amended(
        vetted,
        within.find(({ targets }) => targets.length === vetted.targets.length),
      )
    // A group that fell may come back whole, or as its parts.
    const taken = new Set(first.filter(stands).flatMap(({ targets }) => targets))
    const parts = within.filter(({ targets }) => !targets.some((change) => taken.has(change)))
    for (const part of parts) standing.splice(standing.indexOf(part), 1)
    return parts.length > 0 ? parts : vetted
  })
}

async function askAgain(conversation: Conversation, question: Question, first: Answers): Promise<Answers> {
  const refused = first.vettedEdits.filter(({ targets, objections }) => targets.length > 0 && objections.length > 0)
  const ofOverview = first.overview?.objections ?? []
  const objections = [
    ...refused.flatMap(({ targets, objections }) => objections.map((each) => ({ ...namesOf(targets), ...each }))),
    ...ofOverview,
  ]
  if (objections.length === 0) return first
  const again = refused.flatMap(({ targets }) => targets)
  try {
    const second = await ask(conversation, {
      scale: question.scale,
      records: question.records.filter(({ change }) => again.includes(change)),
      outline: ofOverview.length > 0 ? question.outline : undefined,
      objections,
    })
    return {
      ...first,
      vettedEdits: withSecondTry(first.vettedEdits, second.vettedEdits),
      overview: first.overview && amended(first.overview, second.overview),
    }
  } catch (error) {
    if (error instanceof ModelFailure) return first
    throw error
  }
}

/** Deals changes into requests, and makes those smaller when the model cannot take them. */
class Batches {
  /** The part of the budget that each text of a request gets. */
  scale = 1
  private mostChanges: number = BUDGET.changesPerRequest
  private mostCharacters: number = BUDGET.charactersPerRequest

  /** The first of the waiting changes that fit one request. */
  next(waiting: ChangeRecord[]): ChangeRecord[] {
    let size = 0
    const end = waiting.slice(0, this.mostChanges).findIndex((record, index) => {
      size += sizeOf([record], this.scale)
      return index > 0 && size > this.mostCharacters
    })
    return waiting.slice(0, end < 0 ? this.mostChanges : end)
  }

  /** Halves this request and all later ones: first the number of changes, then their texts. False if it cannot. */
  halve(batch: ChangeRecord[]): boolean {
    if (batch.length > 1) {
      this.mostChanges = Math.ceil(batch.length / 2)
      this.mostCharacters = Math.min(this.mostCharacters, sizeOf(batch, this.scale) * 0.6)
      return true
    }
    if (this.scale <= SMALLEST_SCALE) return false
    this.scale /= 2
    return true
  }
}

export async function askAbout(conversation: Conversation, records: ChangeRecord[]): Promise<Answers> {
  const { log, settled, styleSample } = conversation
  const all: Answers = { vettedEdits: [], seen: [] }
  const batches = new Batches()
  const failures = new Set<string>()
  let [waiting, failedInARow, hasTimedOut] = [records, 0, false]
  while (waiting.length > 0 && failedInARow < PATIENCE) {
    const batch = batches.next(waiting)
    const soFar = [...(settled.changes ?? []), ...editsOf(all.vettedEdits)]
    // The summary comes last, when the other changes have their words.
    const wantsSummary = batch.length === waiting.length && !(settled.summary && settled.tagline)
    const outline = wantsSummary ? releaseOutline(conversation.material.release, soFar) : undefined
    const question = { records: batch, scale: batches.scale, styleSample, outline }
    log.progress(`Asking the model about ${plural(batch.length, 'change')}`)
    try {
      const { vettedEdits, overview, seen } = await askAgain(conversation, question, await ask(conversation, question))
      Object.assign(all, { vettedEdits: [...all.vettedEdits, ...vettedEdits], seen: [...all.seen, ...seen], overview })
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
