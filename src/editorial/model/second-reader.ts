// Asks the model, in a request of its own, whether the sources bear out what it wrote. Only what they do stays.

import type { Release } from '../../notes/release.js'
import { fieldsOf } from '../../shared/lists.js'
import { oneLine } from '../../shared/text.js'
import { namesOf } from '../briefs.js'
import type { Question } from '../prompt.js'
import { reviewMessages, type Statement, VERDICTS, VERDICTS_FORM } from '../review-prompt.js'
import { type Field, OVERVIEW_FIELDS, type Overview, type VettedEdit, withObjection } from '../vetting/vetting.js'
import { type Endpoint, ModelFailure } from './endpoint.js'

/** What passed the word rules. */
export interface Vetted {
  vettedEdits: VettedEdit[]
  overview?: Overview
}

/** The fields that state a fact. The others only arrange. */
const STATING = ['title', 'kind', 'breaking', 'section', 'details', 'migration'] as const

function statingFields({ accepted, targets }: VettedEdit): Field[] {
  const keepsKind = targets.every(({ kind }) => kind === accepted.kind)
  return STATING.filter((field) => accepted[field] && !(field === 'kind' && keepsKind))
}

/** Undefined only if there is a verdict on the statement, and none but "supported". */
function objectionIn(verdicts: Record<string, unknown>[], id: number): string | undefined {
  const own = verdicts
    .filter((each) => Number(each.id) === id)
    .map(({ verdict, reason }) => ({ verdict: oneLine(String(verdict).toLowerCase().replace('_', ' ')), reason }))
  const against = own.find(({ verdict }) => verdict !== 'supported')
  if (own.length > 0 && !against) return undefined
  if (!against || !VERDICTS.some((known) => known === against.verdict)) return 'the review gave no verdict on it'
  const reason = typeof against.reason === 'string' ? oneLine(against.reason) : ''
  return `the review found it ${against.verdict} in the sources${reason && `: ${reason}`}`
}

async function verdictsOn(
  endpoint: Endpoint,
  release: Release,
  question: Question,
  statements: Statement[],
): Promise<Record<string, unknown>[]> {
  try {
    const { verdicts } = fieldsOf(await endpoint.ask(reviewMessages(release, question, statements), VERDICTS_FORM))
    if (!Array.isArray(verdicts) || verdicts.length === 0) throw new ModelFailure('its answer had no verdicts')
    return verdicts.map(fieldsOf)
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error
    throw new ModelFailure(`what it wrote could not be reviewed, as ${error.message}`, error.remedy)
  }
}

/** The reader gets the sources that the writer had. If it fails, this throws, and nothing that was written is kept. */
export async function review(
  endpoint: Endpoint,
  release: Release,
  question: Question,
  written: Vetted,
): Promise<Vetted> {
  const { vettedEdits, overview } = written
  const ofEdits = vettedEdits.flatMap((edit) => statingFields(edit).map((field) => ({ edit, field })))
  const ofOverview = OVERVIEW_FIELDS.filter((field) => overview?.accepted[field])
  const statements: Statement[] = [
    ...ofEdits.map(({ edit, field }) => ({ ...namesOf(edit.targets), [field]: edit.accepted[field] })),
    ...ofOverview.map((field) => ({ [field]: overview?.accepted[field] })),
  ]
  if (statements.length === 0) return written
  const records = question.records.filter(({ change }) => ofEdits.some(({ edit }) => edit.targets.includes(change)))
  const shown = ofOverview.length > 0 ? question : { records, scale: question.scale }
  const verdicts = await verdictsOn(endpoint, release, shown, statements)

  const reviewed = new Map(vettedEdits.map((edit) => [edit, edit]))
  for (const [index, { edit, field }] of ofEdits.entries()) {
    const why = objectionIn(verdicts, index + 1)
    if (why) reviewed.set(edit, withObjection(reviewed.get(edit) ?? edit, field, why))
  }
  const kept: Overview = { accepted: {}, objections: [...(overview?.objections ?? [])] }
  for (const [index, field] of ofOverview.entries()) {
    const why = objectionIn(verdicts, ofEdits.length + index + 1)
    if (why) kept.objections.push({ field, why })
    else kept.accepted[field] = overview?.accepted[field]
  }
  return { vettedEdits: [...reviewed.values()], overview: overview && kept }
}
