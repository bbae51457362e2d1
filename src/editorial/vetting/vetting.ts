// A writer's answer is untrusted, as is the text it read. Each field stands or falls alone.

import { type Change, isGrave } from '../../changes/change.js'
import { saysNothing } from '../../changes/description.js'
import { tidy } from '../../settings/document.js'
import { isRecord, once } from '../../shared/lists.js'
import { oneLine } from '../../shared/text.js'
import { isUserFacing } from '../../text/kinds.js'
import { targetsOf } from '../apply.js'
import { type Edit, editFields, editSchema } from '../edits-schema.js'
import { findUnbackedKind } from './claims.js'
import type { FinalCode } from './final-code.js'
import { findInvention, type Wording } from './grounding.js'
import { joinSources, type Sources } from './sources.js'

const FIELDS = ['title', 'kind', 'highlight', 'details', 'migration', 'exclude'] as const
const OVERVIEW_FIELDS = ['summary', 'tagline'] as const
const LONGEST = { title: 300, details: 4000, migration: 4000, summary: 600, tagline: 600 }
const HIDES = 'it would hide a breaking or security change'
const MALFORMED = 'it is not in the edits format'

export type Field = (typeof FIELDS)[number]
export type OverviewField = (typeof OVERVIEW_FIELDS)[number]

/** What became of the fields of one edit, or of the summary and tagline. */
export interface Outcome<T, F> {
  accepted: T
  /** One without a field is to the whole. */
  objections: { field?: F; why: string }[]
}

export interface VettedEdit extends Outcome<Pick<Edit, Field>, Field> {
  /** Empty if it names nothing that it may speak of. */
  targets: Change[]
  doubt?: string
  isQuoted: boolean
}

export type Overview = Outcome<Partial<Record<OverviewField, string>>, OverviewField>

export interface Vetting {
  final: FinalCode
  /** A model's fresh `answer`, what an earlier run `stored`, or a `file`, which may edit one change twice. */
  origin: 'answer' | 'stored' | 'file'
}

const fieldsOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {})

/** Models without structured output also give one list for all fields, or one quote. */
function quotesFor(evidence: unknown, field: string): string[] {
  const quotes = [isRecord(evidence) ? (evidence[field] ?? evidence.quote) : evidence].flat()
  return quotes
    .map((quote) => (isRecord(quote) ? quote.quote : quote))
    .filter((quote): quote is string => typeof quote === 'string' && quote.trim() !== '')
    .slice(0, 50)
}

async function objectionToText(
  field: Wording['field'],
  text: string,
  evidence: unknown,
  sources: Sources,
  { final, origin }: Vetting,
): Promise<string | undefined> {
  if (text.length > LONGEST[field]) return `it is longer than ${LONGEST[field]} characters`
  return findInvention(
    { field, text, quotes: quotesFor(evidence, field), isStored: origin === 'stored' },
    sources,
    final,
  )
}

function objectionToJudgement(
  edit: Edit,
  targets: Change[],
  sources: Sources,
  { origin }: Vetting,
): string | undefined {
  const grave = targets.find(isGrave)
  const isDemoted = edit.kind && (grave?.kind === 'security' ? edit.kind !== 'security' : !isUserFacing(edit.kind))
  if (grave && (edit.exclude || isDemoted)) return HIDES
  if (grave && edit.migration && saysNothing(edit.migration.replace(/ to do/i, '')))
    return 'it says that a breaking change needs nothing'
  if (origin === 'stored' && (edit.kind !== 'security' || /secur|vulnerab|CVE-/i.test(sources.everything)))
    return undefined
  return edit.kind && findUnbackedKind(edit.kind, sources)
}

async function ruleOn(
  given: Record<string, unknown>,
  targets: Change[],
  sources: Sources,
  vetting: Vetting,
): Promise<VettedEdit> {
  const doubt = typeof given.doubt === 'string' ? oneLine(given.doubt) || undefined : undefined
  const isQuoted = FIELDS.some((field) => quotesFor(given.evidence, field).length > 0)
  const vetted: VettedEdit = { targets, accepted: {}, objections: [], doubt, isQuoted }
  const fallen = (why: string): VettedEdit => ({ ...vetted, accepted: {}, objections: [{ why }] })
  if (targets.length > 1 && targets.some(isGrave)) return fallen(HIDES)

  async function objectionTo(field: Field, edit: Edit): Promise<string | undefined> {
    const why = objectionToJudgement(edit, targets, sources, vetting)
    const isText = field === 'title' || field === 'details' || field === 'migration'
    return why || !isText ? why : objectionToText(field, edit[field] ?? '', given.evidence, sources, vetting)
  }

  for (const field of FIELDS) {
    const edit = editFields.safeParse(tidy({ [field]: given[field] ?? null }, editFields)).data
    if (edit && edit[field] === undefined) continue
    const why = edit ? await objectionTo(field, edit) : MALFORMED
    // Without its title, a group would tell of one change and bury the others.
    if (why && field === 'title' && targets.length > 1 && vetting.origin !== 'file') return fallen(why)
    if (why) vetted.objections.push({ field, why })
    else Object.assign(vetted.accepted, edit)
  }
  // An author's own migration text is never replaced.
  if (targets.some((change) => change.migration)) delete vetted.accepted.migration
  // Repeating the kind would file all of an author's entries under the first one's.
  if (targets.some(({ ownEntries, kind }) => ownEntries && kind === vetted.accepted.kind)) delete vetted.accepted.kind
  if (!vetted.accepted.exclude) delete vetted.accepted.exclude
  return vetted
}

/** One result for each edit of the answer, in order. `open` has the changes that it may speak of. */
export async function vetEdits(answer: unknown, open: Map<Change, Sources>, vetting: Vetting): Promise<VettedEdit[]> {
  const { changes } = fieldsOf(answer)
  const isFile = vetting.origin === 'file'
  const free = new Map(open)
  const vettedEdits: VettedEdit[] = []
  const edits = Array.isArray(changes) ? changes.map(fieldsOf) : []
  for (const given of isFile ? edits : edits.slice(0, open.size * 2)) {
    const { pullRequests = null, commits = null } = given
    const names = editSchema.safeParse(tidy({ pullRequests, commits }, editSchema)).data
    const { targets = [], unknown = [] } = names ? targetsOf(names, [...free.keys()]) : {}
    if (!names || unknown.length > 0) {
      const reason = isFile ? 'is not in the range' : 'it was not asked about, or had already edited'
      const why = names ? `it names ${unknown.join(', ')}, which ${reason}` : MALFORMED
      vettedEdits.push({ targets: [], accepted: {}, objections: [{ why }], isQuoted: false })
      continue
    }
    const vetted = await ruleOn(
      given,
      targets,
      joinSources(targets.flatMap((change) => free.get(change) ?? [])),
      vetting,
    )
    if (!isFile && stands(vetted)) for (const change of targets) free.delete(change)
    vettedEdits.push(vetted)
  }
  return vettedEdits
}

/** Whether anything is left of the edit, if only the changes that it groups. */
export const stands = ({ objections }: VettedEdit): boolean => objections.every(({ field }) => field)

export async function vetOverview(answer: unknown, sources: () => Sources, vetting: Vetting): Promise<Overview> {
  const given = fieldsOf(answer)
  const known = once(sources)
  const overview: Overview = { accepted: {}, objections: [] }
  for (const field of OVERVIEW_FIELDS) {
    const text = given[field]
    if (typeof text !== 'string' || !text.trim()) continue
    const why = await objectionToText(field, text, given.evidence, known(), vetting)
    if (why) overview.objections.push({ field, why })
    else overview.accepted[field] = oneLine(text)
  }
  return overview
}
