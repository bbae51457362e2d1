import { type Change, type ReviewNote, refsOf } from '../changes/change.js'
import type { Region } from '../documents/merge/marker.js'
import { previousTagOf } from '../history/range.js'
import { readText } from '../history/read-text.js'
import type { Source } from '../history/source.js'
import { heaviestFirst } from '../notes/highlights.js'
import { notesPath } from '../notes/notes-path.js'
import { type Release, withVersion } from '../notes/release.js'
import type { ModelSettings } from '../settings/settings.js'
import type { Log } from '../shared/log.js'
import { visibleText } from '../shared/markdown.js'
import { plural } from '../shared/text.js'
import { targetsOf } from './apply.js'
import { type Brief, BUDGET, inBatches, namesOf, writeBriefs } from './briefs.js'
import { type Edits, editsSchema } from './edits-schema.js'
import { Endpoint, ModelFailure } from './endpoint.js'
import { pack, unpack } from './memory.js'
import { messagesFor } from './prompt.js'
import { type Vetted, vet } from './vetting.js'

export interface Writing {
  edits: Edits
  notes: ReviewNote[]
  memory: string
}

/** The model, and what it may be told. */
export interface Desk {
  model: ModelSettings
  timeoutMs: number
  source: Source
  log: Log
  /** What earlier runs wrote for this release. */
  published: Region[]
}

async function previousNotes(source: Source, release: Release): Promise<string | undefined> {
  const { range } = release
  const tag = previousTagOf(range)
  if (!tag || !range.from) return undefined
  const notes =
    (await source.releaseNotes(tag)) || (await readText(source, range.from, notesPath(withVersion(release, tag))))
  return notes && visibleText(notes)
}

async function askAbout(
  { model, timeoutMs, source, log }: Desk,
  release: Release,
  briefs: Brief[],
  overview: string,
): Promise<Vetted[]> {
  if (briefs.length === 0) return []
  const endpoint = new Endpoint(model, timeoutMs)
  const sample = await previousNotes(source, release)
  const answers: Vetted[] = []
  for (const batch of inBatches(briefs)) {
    log.progress(`Asking the model about ${batch.length} changes`)
    try {
      const answer = await endpoint.ask(messagesFor(release, batch, sample))
      if (model.key && model.key.length >= 8 && JSON.stringify(answer).includes(model.key))
        throw new ModelFailure('its answer repeats the key', true)
      const vetted = vet(answer, batch, overview)
      const dropped = vetted.notes.filter(({ decision }) => decision.startsWith('Dropped')).length
      if (dropped > 0)
        log.warn(`${plural(dropped, 'piece')} of the model's answer could not be used. The review notes say why.`)
      // An edit without words records that the change was seen, so that it is not sent again.
      const unedited = batch.filter(
        ({ change }) => !vetted.changes.some((edit) => targetsOf(edit, [change]).targets.length),
      )
      answers.push({ ...vetted, changes: [...vetted.changes, ...unedited.map(({ change }) => namesOf(change))] })
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error
      log.warn(`The model was not used for some changes: ${error.message}. They keep their plain entries.`)
      if (error.isLasting) break
    }
  }
  return answers
}

/** `settled` are the edits that a person supplied; the model is not asked about those changes. */
export async function writeWithModel(desk: Desk, release: Release, settled: Edits): Promise<Writing> {
  const named = (edits: Edits | undefined): Change[] =>
    (edits?.changes ?? []).flatMap((edit) => targetsOf(edit, release.listed).targets)
  const { source, log, published: regions } = desk
  const stored = regions.flatMap(({ meta }) => editsSchema.safeParse(unpack(meta.edits)).data ?? [])[0]
  const published = new Set(regions.flatMap(({ base }) => base.flatMap((block) => block.refs)))
  const isPublished = (change: Change): boolean => refsOf(change).some((ref) => published.has(ref))

  const [byPerson, byModel] = [new Set(named(settled)), new Set(named(stored))]
  const open = release.listed.filter((change) => !byPerson.has(change) && change.kind !== 'dependency')
  const recalled = open.filter((change) => byModel.has(change))
  const fresh = heaviestFirst(open.filter((change) => !byModel.has(change) && !isPublished(change)))
  const room = Math.max(0, BUDGET.changes - recalled.length)
  if (fresh.length > room)
    log.warn(
      `The model's budget is ${BUDGET.changes} changes a release. The ${fresh.length - room} least prominent keep their plain entries.`,
    )
  const briefs = await writeBriefs(source, release.history, [...recalled, ...fresh.slice(0, room)])

  const overview = [release.project, release.range.version, ...release.listed.map((change) => change.title)].join('\n')
  const stillHere = stored?.changes?.filter((edit) => targetsOf(edit, recalled).unknown.length === 0)
  // A summary may speak of a change that has gone since.
  const kept = stillHere?.length === stored?.changes?.length ? stored : { changes: stillHere }
  const answers = [
    vet(kept, briefs.slice(0, recalled.length), overview),
    ...(await askAbout(desk, release, briefs.slice(recalled.length), overview)),
  ]
  const edits = {
    summary: answers.find((answer) => answer.summary)?.summary,
    tagline: answers.find((answer) => answer.tagline)?.tagline,
    changes: answers.flatMap((answer) => answer.changes),
  }
  const worded = edits.changes.filter(
    ({ pullRequests, commits, ...rest }) =>
      Object.values(rest).some((value) => value !== undefined) ||
      (pullRequests?.length ?? 0) + (commits?.length ?? 0) > 1,
  )
  return {
    edits: { ...edits, changes: worded },
    notes: answers.flatMap((answer) => answer.notes),
    memory: pack(editsSchema.parse(edits)),
  }
}
