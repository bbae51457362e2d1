// A writer's answer is untrusted, as is the text it read. Each field stands or falls alone.

import { type Change, isGrave, nameOf } from '../../changes/change.js'
import { filingOf, outlineOf } from '../../notes/filing.js'
import type { Config, SectionRule } from '../../settings/config-schema.js'
import { tidy } from '../../settings/document.js'
import { fieldsOf, once } from '../../shared/lists.js'
import { oneLine } from '../../shared/text.js'
import { isUserFacing } from '../../text/kinds.js'
import { noSuchSection, sectionNamed, targetsOf } from '../apply.js'
import { type Edit, editFields, editSchema } from '../edits-schema.js'
import type { FinalCode } from './final-code.js'
import { findInvention, type Wording } from './grounding.js'
import { joinSources, type Sources } from './sources.js'

const FIELDS = ['title', 'kind', 'breaking', 'section', 'highlight', 'details', 'migration', 'exclude'] as const
export const OVERVIEW_FIELDS = ['summary', 'tagline'] as const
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
}

export type Overview = Outcome<Partial<Record<OverviewField, string>>, OverviewField>

export interface Vetting {
  final: FinalCode
  config: Config
  /** A model's fresh `answer`, what an earlier run `stored`, or a `file`, which may edit one change twice. */
  origin: 'answer' | 'stored' | 'file'
}

async function objectionToText(
  field: Wording['field'],
  text: string,
  sources: Sources,
  { final, origin }: Vetting,
): Promise<string | undefined> {
  if (text.length > LONGEST[field]) return `it is longer than ${LONGEST[field]} characters`
  return findInvention({ field, text, isStored: origin === 'stored' }, sources, final)
}

const usualSection = (change: Change, config: Config): SectionRule | undefined =>
  filingOf(change, outlineOf(config, false)).sections[0]

function objectionToSection(name: string, grave: Change | undefined, config: Config): string | undefined {
  const title = sectionNamed(name, config)
  if (!title) return noSuchSection(name, config)
  const usual = grave && usualSection(grave, config)
  const warns = usual?.breaking || usual?.kinds?.join() === 'security'
  return warns && usual?.title !== title ? HIDES : undefined
}

/** `grave` is the breaking or security change that the edit is about, if it is about one. */
function objectionToJudgement(edit: Edit, grave: Change | undefined, { config }: Vetting): string | undefined {
  if (edit.section) return objectionToSection(edit.section, grave, config)
  if (!grave) return undefined
  const isDemoted = edit.kind && (grave.kind === 'security' ? edit.kind !== 'security' : !isUserFacing(edit.kind))
  return edit.exclude || isDemoted || (grave.breaking && edit.breaking === false) ? HIDES : undefined
}

/** Without its title, a group would tell of one change and bury the others, so it falls whole. */
export function withObjection(vetted: VettedEdit, field: Field, why: string): VettedEdit {
  if (!stands(vetted)) return vetted
  if (field === 'title' && vetted.targets.length > 1) return { ...vetted, accepted: {}, objections: [{ why }] }
  const { [field]: _, ...accepted } = vetted.accepted
  return { ...vetted, accepted, objections: [...vetted.objections, { field, why }] }
}

function withoutIdleFields(vetted: VettedEdit, config: Config): VettedEdit {
  const { targets } = vetted
  const accepted = { ...vetted.accepted }
  // An author's own migration text is never replaced.
  if (targets.some((change) => change.migration)) delete accepted.migration
  // Repeating the kind or the section would file all of an author's entries under the first one's.
  if (targets.some(({ ownEntries, kind }) => ownEntries && kind === accepted.kind)) delete accepted.kind
  const section = accepted.section && sectionNamed(accepted.section, config)
  if (section && targets.some((change) => change.ownEntries && usualSection(change, config)?.title === section))
    delete accepted.section
  if (!accepted.breaking || targets.some((change) => change.breaking)) delete accepted.breaking
  if (!accepted.exclude) delete accepted.exclude
  return { ...vetted, accepted }
}

async function ruleOn(
  given: Record<string, unknown>,
  targets: Change[],
  sources: Sources,
  vetting: Vetting,
): Promise<VettedEdit> {
  const doubt = typeof given.doubt === 'string' ? oneLine(given.doubt) || undefined : undefined
  let vetted: VettedEdit = { targets, accepted: {}, objections: [], doubt }
  if (targets.length > 1 && targets.some(isGrave)) return { ...vetted, objections: [{ why: HIDES }] }

  async function objectionTo(field: Field, edit: Edit): Promise<string | undefined> {
    if (field === 'title' || field === 'details' || field === 'migration')
      return objectionToText(field, edit[field] ?? '', sources, vetting)
    const marked = vetted.accepted.breaking ? targets.map((change) => ({ ...change, breaking: 'its edit' })) : targets
    return objectionToJudgement(edit, marked.find(isGrave), vetting)
  }

  for (const field of FIELDS) {
    const edit = editFields.safeParse(tidy({ [field]: given[field] ?? null }, editFields)).data
    if (edit && edit[field] === undefined) continue
    const why = edit ? await objectionTo(field, edit) : MALFORMED
    if (!why) Object.assign(vetted.accepted, edit)
    // Whoever corrects a file wants to hear of every field.
    else if (vetting.origin === 'file') vetted.objections.push({ field, why })
    else vetted = withObjection(vetted, field, why)
    if (!stands(vetted)) return vetted
  }
  return withoutIdleFields(vetted, vetting.config)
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
      vettedEdits.push({ targets: [], accepted: {}, objections: [{ why }] })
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

/** For a message: "title for #12, #13". */
export const partOf = ({ targets }: VettedEdit, field: Field | undefined): string =>
  `${field ?? 'edit'}${targets.length > 0 ? ` for ${targets.map(nameOf).join(', ')}` : ''}`

/** Whether anything is left of the edit, if only the changes that it groups. */
export const stands = ({ objections }: VettedEdit): boolean => objections.every(({ field }) => field)

export async function vetOverview(answer: unknown, sources: () => Sources, vetting: Vetting): Promise<Overview> {
  const given = fieldsOf(answer)
  const known = once(sources)
  const overview: Overview = { accepted: {}, objections: [] }
  for (const field of OVERVIEW_FIELDS) {
    const text = given[field]
    if (typeof text !== 'string' || !text.trim()) continue
    const why = await objectionToText(field, text, known(), vetting)
    if (why) overview.objections.push({ field, why })
    else overview.accepted[field] = oneLine(text)
  }
  return overview
}
