// A file that holds every release's notes.

import { refsOf } from '../../changes/change.js'
import { overtakingTags, preparedVersion, type TargetRelease } from '../../documents/changelog/life.js'
import { findSections, type Section, withRegionsRepaired } from '../../documents/changelog/sections.js'
import { updateChangelog } from '../../documents/changelog/update.js'
import { findRegions, isOfFamily, syntaxFor } from '../../documents/merge/marker.js'
import { previousTagOf } from '../../history/range.js'
import { readText } from '../../history/read-text.js'
import { resolveRef } from '../../history/refs.js'
import { compareVersions, isSameVersion, parseVersion } from '../../history/version.js'
import { type Release, withVersion } from '../../notes/release.js'
import { dialectOf } from '../../text/pieces.js'
import { type Access, blocksFor, isWorthCreating, metaOf, type Publication, warnOfConflicts } from '../publication.js'
import type { Gap } from '../site/catch-up.js'
import type { FilePlan } from './file-plan.js'
import { notesForFile } from './markup.js'
import { pathInside } from './path.js'

export function targetOf({ range, changes }: Release): TargetRelease {
  const { family, releases, to } = range
  const version = parseVersion(range.version)
  const isTagged = to.kind === 'tag' && isSameVersion(parseVersion(to.name), version)
  // A start that is no tag is still after some release.
  const from =
    parseVersion(previousTagOf(range)) ??
    (range.from && releases.find((tag) => !version || compareVersions(tag, version) < 0))
  return { family, releases, version, from, isTagged, refs: new Set(changes.flatMap(refsOf)) }
}

function markedSections(text: string, path: string): Section[] {
  return findRegions(text).length
    ? findSections(withRegionsRepaired(text, syntaxFor(path)), dialectOf(path)).sections
    : []
}

/** The tags that were made since an open section was last written. */
export async function findOvertaking(access: Access, release: Release, plan: FilePlan): Promise<Gap[]> {
  const path = await plan.spelled(pathInside(access, release))
  const tags = overtakingTags(markedSections((await plan.read(path)) ?? '', path), targetOf(release))
  return Promise.all(
    tags.map(async ({ tag }) => ({ to: await resolveRef(access.source, `refs/tags/${tag}`, 'a release') })),
  )
}

export async function withSection(publication: Publication, path: string, text: string | undefined): Promise<string> {
  const { access, release } = publication
  const { range, listed } = release
  const target = targetOf(release)
  const [atTag, atStart] = await Promise.all(
    [target.isTagged ? range.to : undefined, range.version ? range.from : undefined].map(
      (ref) => ref && readText(access.source, ref, path),
    ),
  )
  const told = listed.filter((change) => change.ownEntries?.some(({ file }) => file === path)).flatMap(refsOf)
  const notes = blocksFor(publication, notesForFile(publication, path, text), dialectOf(path))
  const update = updateChangelog(text, notes, {
    ...target,
    meta: metaOf(publication),
    syntax: syntaxFor(path),
    told,
    // A backfill comes long after the tag. If the file was not there then, no pending line was.
    atTag: access.settings.backfill && target.isTagged ? atTag || '\n' : atTag,
    atStart,
  })
  if (update.isFinal)
    access.log.info(
      `${path} has a section for ${range.version}, which is released, so that stays as it is. To have it written anew, delete it.`,
    )
  warnOfConflicts(publication, update, path)
  return update.text
}

export async function planChangelog(
  given: Publication,
  path: string,
  existing: string | undefined,
): Promise<string | undefined> {
  const { access, release, earlier = [] } = given
  let text = existing
  for (const { tag } of overtakingTags(markedSections(text ?? '', path), targetOf(release))) {
    const composition = earlier.find((each) => each.release.range.to.name === tag)
    if (composition) text = await withSection({ ...composition, access }, path, text)
  }
  const sections = markedSections(text ?? '', path)
  const version = release.range.version ?? preparedVersion(sections, targetOf(release))
  // With nothing to say, only notes that are already there are brought up to date.
  const isThere = sections.some(
    ({ region }) => region && region.meta.version === version && isOfFamily(region.meta, release.range.family),
  )
  if (!isWorthCreating(release) && !isThere) return text
  return withSection({ ...given, release: withVersion(release, version) }, path, text)
}
