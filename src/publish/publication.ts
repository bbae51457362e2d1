import { type Change, countsForRelease, isGrave, refsOf } from '../changes/change.js'
import { type Block, toBlocks } from '../documents/merge/blocks.js'
import type { MarkedRegion, Meta, Syntax } from '../documents/merge/marker.js'
import type { MergeOptions, Update } from '../documents/merge/region.js'
import { withHiddenRefs } from '../documents/merge/uncited.js'
import { Refusal } from '../history/github/failures.js'
import type { Release } from '../notes/release.js'
import { fit } from '../render/fit.js'
import type { Composition } from '../render/render.js'
import type { Access } from '../settings/access.js'
import type { Outputs } from '../settings/options.js'
import { UserError } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { clip } from '../shared/text.js'
import type { Dialect } from '../text/pieces.js'
import type { FilePlan } from './files/file-plan.js'
import { knownChanges } from './known-changes.js'

export interface Publication extends Composition {
  access: Access
  /** The model's accepted edits, packed for the marker. */
  memory?: string
  /** Releases before this one that a docs site has yet to announce, oldest first. */
  earlier?: Composition[]
  /** In a backfill, all its releases, highest first. The publication's own is the first. */
  backfill?: Composition[]
  /** For files on the branch of a notes PR. `seen` is the end of the range that they were last written for. */
  notesBranch?: { seen?: string }
  /** Collects the changes for users that a changelog's section neither has nor gains, as its writer had seen them. */
  skipped?: Set<Change>
}

/** A place that notes are published to. */
export interface Destination {
  publish(publication: Publication): Promise<Outputs>
  /** What earlier runs left there of this release, the most telling first. */
  readRegions(access: Access, release: Release): Promise<MarkedRegion[]>
  /** For a place that holds files: those files as they stand. */
  openFiles?(access: Access, release: Release): Promise<FilePlan>
}

export const metaOf = ({ release: { range, config }, memory }: Publication): Meta => ({
  profile: config.profile,
  family: range.family,
  from: range.from?.name,
  version: range.version,
  edits: memory,
})

export const mergeOptionsOf = (publication: Publication, syntax: Syntax): MergeOptions => ({
  meta: metaOf(publication),
  syntax,
  changes: knownChanges(publication.release),
})

/** The notes as blocks that know which changes they stand for. */
export function blocksFor({ release }: Publication, notes: string, dialect?: Dialect): Block[] {
  return withHiddenRefs(toBlocks(notes, dialect), knownChanges(release))
}

/** The person wins every conflict, but hears of those that may leave the notes wrong. */
export function warnOfConflicts(
  { access: { log }, release }: Publication,
  { orphans = [], overruled = [], theirs = [], wasAdopted }: Update,
  place: string,
): void {
  const listed = new Set(release.listed.flatMap(refsOf))
  const grave = new Set(release.listed.filter(isGrave).flatMap(refsOf))
  const undone = new Set(
    release.changes
      .filter((change) => !countsForRelease(change))
      .flatMap(refsOf)
      .filter((ref) => !listed.has(ref)),
  )
  const gone = [
    ...orphans.filter(({ refs }) => !refs.some((ref) => listed.has(ref))),
    ...theirs.filter(({ type, refs }) => type === 'item' && refs.some((ref) => undone.has(ref))),
  ]
  for (const { text } of unique(gone)) {
    log.warn(
      `An edited entry in ${place} tells of a change that is no longer part of this release. It was kept; correct or delete it: ${clip(text, 200)}`,
    )
  }
  for (const { text } of overruled.filter(({ refs, about = '' }) => [...refs, about].some((ref) => grave.has(ref)))) {
    log.warn(
      `A breaking or security change has new text, but its entry in ${place} was edited and stays. Bring it up to date: ${clip(text, 300)}`,
    )
  }
  if (wasAdopted)
    log.warn(
      `The notes in ${place} had no usable markers. All text was kept, and only uncited changes were added; check versions and counts.`,
    )
}

/** Merges the notes into a body that GitHub limits. Only generated text is ever cut. */
export function fitBody(
  publication: Publication,
  whole: Block[],
  place: string,
  limit: number,
  update: (next: Block[]) => Update,
): string {
  const blocks = fit(whole, publication.release, (next) => update(next).text.length <= limit)
  const result = update(blocks)
  if (result.text.length > limit) {
    throw new UserError(
      `The text that people wrote in ${place} leaves no room for the notes within GitHub's ${limit} characters. Shorten it.`,
    )
  }
  if (blocks !== whole)
    publication.access.log.warn(`The notes are too long for ${place} and were cut. "notes-file" has all of them.`)
  warnOfConflicts(publication, result, place)
  return result.text
}

export function remedyFor(
  { isDenial, detail }: Refusal,
  permission: string,
  readOnlyToken: boolean | undefined,
): string {
  if (/not permitted to create or approve/i.test(detail)) {
    return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General.'
  }
  if (/was used by an immutable release/i.test(detail))
    return 'The tag of an immutable release cannot be used again, even once that is deleted. Set "version" to another.'
  if (!isDenial) return 'Correct that, and run again.'
  return readOnlyToken
    ? `A run for a fork's pull request has a read-only token, even with "${permission}". Run from a branch of this repository.`
    : `Add "${permission}" to the job's permissions.`
}

/** Runs a write unless this is a dry run, and explains a refusal. */
export async function write<T>(
  { access }: Publication,
  action: string,
  permission: string,
  send: () => Promise<T>,
): Promise<T | undefined> {
  if (access.settings.dryRun) {
    access.log.info(`Dry run: would ${action}.`)
    return undefined
  }
  try {
    const result = await send()
    access.log.info(`Done: ${action}.`)
    return result
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    throw new UserError(
      `GitHub refused to ${action} (${error.status}: ${error.detail}). ${remedyFor(error, permission, access.settings.readOnlyToken)}`,
    )
  }
}

/** A tag that was pushed deserves its release even when nothing in it is for users. */
export function isWorthCreating({ listed, range, changes }: Release): boolean {
  return listed.length > 0 || (range.version !== undefined && changes.length > 0)
}
