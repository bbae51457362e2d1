// A model's answer is untrusted, as is the text it read. Each piece stands or falls alone.

import { type Change, isGrave, nameOf, type ReviewNote } from '../changes/change.js'
import { saysNothing } from '../changes/description.js'
import { tidy } from '../settings/document.js'
import { isUserFacing } from '../settings/kinds.js'
import { capitalize, clip, oneLine } from '../shared/text.js'
import { targetsOf } from './apply.js'
import { type Brief, namesOf } from './briefs.js'
import { type Edit, type Edits, editSchema } from './edits-schema.js'
import { findInvention } from './grounding.js'

export interface Vetted extends Edits {
  changes: Edit[]
  notes: ReviewNote[]
}

const LONGEST = { title: 300, prose: 4000 }

const fieldsOf = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {}

function objectionTo(edit: Edit, targets: Change[], sources: string): string | undefined {
  const grave = targets.find(isGrave)
  const isDemoted = edit.kind && (grave?.kind === 'security' ? edit.kind !== 'security' : !isUserFacing(edit.kind))
  if (grave && (edit.exclude || isDemoted || targets.length > 1)) return 'it would hide a breaking or security change'
  if (grave && edit.migration && saysNothing(edit.migration.replace(/ to do/i, '')))
    return 'it says that a breaking change needs nothing'
  if (edit.kind === 'security' && !grave && !/secur|vulnerab|CVE-/i.test(sources))
    return 'nothing says that this is about security'
  if ((edit.title?.length ?? 0) > LONGEST.title || `${edit.details}${edit.migration}`.length > LONGEST.prose)
    return 'it is too long'
  const invention = [edit.title, edit.details, edit.migration].flatMap(
    (text) => (text && findInvention(text, sources)) || [],
  )[0]
  return invention && `${invention} is not in the change's sources`
}

function judgementsIn(edit: Edit, targets: Change[], doubt: unknown): ReviewNote[] {
  const names = targets.map(nameOf).join(', ')
  const why = typeof doubt === 'string' && doubt.trim() ? clip(oneLine(doubt), 300) : undefined
  const note = (decision: string, alternative: string): ReviewNote[] => [
    { decision, why: why ?? "The model's judgement", alternative },
  ]
  if (edit.exclude) return note(`The model left out ${names}`, 'List it')
  if (targets.length > 1) return note(`The model grouped ${names}`, 'List each on its own')
  if (edit.kind && edit.kind !== targets[0]?.kind)
    return note(`The model filed ${names} as ${edit.kind}`, `File it as ${targets[0]?.kind}`)
  if (edit.title && targets.some(isGrave))
    return note(`The model reworded ${names}, a breaking or security change`, 'Keep its own title')
  return why ? note(`The model was unsure of ${names}`, 'Check the wording') : []
}

/** `briefs` are the changes that the answer may speak of; `overview` is what else its summary may draw on. */
export function vet(answer: unknown, briefs: Brief[], overview: string): Vetted {
  const vetted: Vetted = { changes: [], notes: [] }
  const reject = (what: string, why: string): number =>
    vetted.notes.push({
      decision: `Dropped the model's ${what}`,
      why: clip(why, 300),
      alternative: 'Write it in an edits file',
    })
  const { changes: pieces, ...fields } = fieldsOf(answer)
  const free = new Map(briefs.map((brief) => [brief.change, brief]))

  for (const piece of Array.isArray(pieces) ? pieces.slice(0, briefs.length * 2) : []) {
    const known = Object.entries(fieldsOf(piece)).filter(([key]) => Object.hasOwn(editSchema.shape, key))
    const edit = editSchema.safeParse(tidy(Object.fromEntries(known), editSchema)).data
    const { targets = [], unknown = [] } = edit ? targetsOf(edit, [...free.keys()]) : {}
    if (!edit || unknown.length > 0) {
      reject(
        'edit',
        edit
          ? `It names ${unknown.join(', ')}, which it was not asked about, or had already edited`
          : 'It is not in the edits format',
      )
      continue
    }
    const objection = objectionTo(edit, targets, targets.map((change) => free.get(change)?.sources).join('\n'))
    if (objection) {
      reject(`edit for ${targets.map(nameOf).join(', ')}`, capitalize(objection))
      continue
    }
    for (const change of targets) free.delete(change)
    const names = targets.map(namesOf)
    const [pullRequests, commits] = [
      names.flatMap((name) => name.pullRequests ?? []),
      names.flatMap((name) => name.commits ?? []),
    ]
    // An author's own migration text is never replaced.
    const migration = targets.some((change) => change.migration) ? undefined : edit.migration
    vetted.changes.push({
      ...edit,
      pullRequests: pullRequests.length ? pullRequests : undefined,
      commits: commits.length ? commits : undefined,
      migration,
      exclude: edit.exclude || undefined,
    })
    vetted.notes.push(...judgementsIn(edit, targets, fieldsOf(piece).doubt))
  }

  for (const name of ['summary', 'tagline'] as const) {
    const text = fields[name]
    if (typeof text !== 'string' || !text.trim()) continue
    const invention =
      text.length > 600
        ? 'so much text'
        : findInvention(text, [overview, ...briefs.map((brief) => brief.sources)].join('\n'))
    if (invention) reject(name, `The sources do not have ${invention}`)
    else vetted[name] = oneLine(text)
  }
  return vetted
}
