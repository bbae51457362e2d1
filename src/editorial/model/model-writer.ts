import { type Change, type ReviewNote, refsOf } from '../../changes/change.js'
import type { MarkedRegion } from '../../documents/merge/marker.js'
import type { Timing } from '../../history/github/timing.js'
import type { Source } from '../../history/source.js'
import type { Release } from '../../notes/release.js'
import type { ModelSettings } from '../../settings/settings.js'
import type { Log } from '../../shared/log.js'
import { plural } from '../../shared/text.js'
import { targetsOf } from '../apply.js'
import { namesOf } from '../briefs.js'
import type { Edit, Edits } from '../edits-schema.js'
import { changesNamedIn, type Material, openChanges, readMaterial, withinBudget } from '../material.js'
import { lastReleases } from '../style-sample.js'
import { type Overview, type VettedEdit, vetEdits, vetOverview } from '../vetting/vetting.js'
import { type Answers, askAbout, editsOf } from './conversation.js'
import { Endpoint } from './endpoint.js'
import { type Memory, pack, unpack } from './memory.js'
import { reviewNotesOf } from './review-notes.js'

export interface Writing {
  edits: Edits
  notes: ReviewNote[]
  memory: string
}

/** The model, and what it may be told. */
export interface ModelAccess {
  model: ModelSettings
  timing: Timing
  source: Source
  log: Log
  /** What earlier runs wrote for this release. */
  published: MarkedRegion[]
}

/** The entries that were published before a model was set. They keep their words. */
function publishedBefore(open: Change[], regions: MarkedRegion[], memory: Memory | undefined): Change[] {
  if (memory) return memory.before ? targetsOf(memory.before, open).targets : []
  const published = new Set(regions.flatMap(({ base }) => base.flatMap((block) => block.refs)))
  return open.filter((change) => refsOf(change).some((ref) => published.has(ref)))
}

async function recall(
  material: Material,
  memory: Memory | undefined,
  recalled: Change[],
): Promise<Answers & { overview: Overview; refused: VettedEdit[] }> {
  const vetting = { final: material.final, config: material.release.config, origin: 'stored' } as const
  const changes = memory?.changes?.filter((edit) => targetsOf(edit, recalled).unknown.length === 0)
  const vettedEdits = await vetEdits({ changes }, material.sourcesFor(recalled), vetting)
  // A summary may speak of a change that has gone since.
  const overview = await vetOverview(
    changes?.length === memory?.changes?.length ? memory : {},
    material.wholeRelease,
    vetting,
  )
  // An edit that no longer holds, as when a later change renamed what it names, is written anew.
  const sound = vettedEdits.filter(({ objections }) => objections.length === 0)
  const refused = vettedEdits.flatMap((vetted) =>
    vetted.objections.slice(0, 1).map(({ why }) => ({ ...vetted, objections: [{ why }] })),
  )
  return { vettedEdits: sound, refused, overview, seen: sound.flatMap(({ targets }) => targets) }
}

const saysAnything = ({ pullRequests = [], commits = [], ...fields }: Edit): boolean =>
  Object.keys(fields).length > 0 || pullRequests.length + commits.length > 1

function report(log: Log, { vettedEdits, overview }: Answers): void {
  const dropped = vettedEdits.flatMap(({ objections }) => objections).length + (overview?.objections.length ?? 0)
  if (dropped > 0)
    log.warn(`${plural(dropped, 'piece')} of the model's answer could not be used. The review notes say why.`)
}

/** `own` are the edits that a person supplied; the model is not asked about those changes. */
export async function writeWithModel(access: ModelAccess, release: Release, own: Edits): Promise<Writing> {
  const { model, timing, source, log, published } = access
  const memory = published.flatMap(({ meta }) => unpack(meta.edits) ?? [])[0]
  const open = openChanges(release, own)
  const [before, stored] = [publishedBefore(open, published, memory), changesNamedIn(memory, open)]
  const recalled = open.filter((change) => stored.includes(change))
  const fresh = open.filter((change) => !stored.includes(change) && !before.includes(change))
  const material = await readMaterial(source, release, [...recalled, ...withinBudget(fresh, recalled.length, log)])

  const old = await recall(material, memory, recalled)
  const waiting = material.records.filter(({ change }) => !old.seen.includes(change))
  const answers = await askAbout(
    {
      material,
      log,
      endpoint: new Endpoint(model, timing),
      styleSample: waiting.length > 0 ? await lastReleases(source, release) : undefined,
      settled: { ...old.overview.accepted, ...own, changes: [...editsOf(old.vettedEdits), ...(own.changes ?? [])] },
    },
    waiting,
  )
  report(log, answers)

  const vettedEdits = [...old.vettedEdits, ...answers.vettedEdits]
  const edits = { ...answers.overview?.accepted, ...old.overview.accepted, changes: editsOf(vettedEdits) }
  const edited = changesNamedIn(edits, open)
  const unedited = answers.seen.filter((change) => !edited.includes(change)).map((change) => namesOf([change]))
  return {
    edits: { ...edits, changes: edits.changes.filter(saysAnything) },
    notes: reviewNotesOf(
      [...old.refused, ...vettedEdits],
      answers.overview ? [old.overview, answers.overview] : [old.overview],
    ),
    memory: pack({
      ...edits,
      changes: [...edits.changes, ...unedited],
      before: before.length > 0 ? namesOf(before) : undefined,
    }),
  }
}
