// The layout `changelog`: a file that holds every release's notes.

import { overtakingTags, preparedVersion, preparedWithoutMarker } from '../../documents/changelog/life.js'
import { findSections, type Section, withRegionsRepaired } from '../../documents/changelog/sections.js'
import { findRegions, isOfFamily, syntaxFor } from '../../documents/merge/marker.js'
import { findChangelog } from '../../evidence/find-changelog.js'
import type { Range } from '../../history/range.js'
import { resolveRef } from '../../history/refs.js'
import { type Release, withVersion } from '../../notes/release.js'
import type { Access } from '../../settings/access.js'
import type { Config } from '../../settings/config-schema.js'
import { repositoryName } from '../../settings/settings.js'
import { foldersOf } from '../../shared/globs.js'
import { dialectOf } from '../../text/dialect.js'
import { isWorthCreating, type Publication } from '../publication.js'
import { fillChangelog } from './backfill.js'
import { isTracked, targetOf, withSection } from './changelog-section.js'
import type { FilePlan } from './file-plan.js'
import { revisionPlan, workspacePlan } from './file-plan.js'
import type { Gap, Layout } from './layout.js'
import { notesFile, oneFile } from './layout.js'

function markedSections(text: string, path: string): Section[] {
  return findRegions(text).length
    ? findSections(withRegionsRepaired(text, syntaxFor(path, text)), dialectOf(path, text)).sections
    : []
}

/** The tags that were made since an open section was last written. */
async function findOvertaking(access: Access, release: Release, plan: FilePlan): Promise<Gap[]> {
  const path = await notesFile(release, plan)
  const tags = overtakingTags(markedSections((await plan.read(path)) ?? '', path), targetOf(release))
  return Promise.all(
    tags.map(async ({ tag }) => ({ to: await resolveRef(access.source, `refs/tags/${tag}`, 'a release') })),
  )
}

async function planChangelog(
  given: Publication,
  path: string,
  existing: string | undefined,
): Promise<string | undefined> {
  const { access, release, notesBranch, earlier = [] } = given
  let text = existing
  for (const { tag } of overtakingTags(markedSections(text ?? '', path), targetOf(release))) {
    const composition = earlier.find((each) => each.release.range.to.name === tag)
    if (composition) text = await withSection({ ...composition, access, notesBranch }, path, text)
  }
  const sections = markedSections(text ?? '', path)
  const target = targetOf(release)
  const version =
    release.range.version ??
    preparedVersion(sections, target) ??
    (text && isTracked(given) ? preparedWithoutMarker(text, dialectOf(path, text), target) : undefined)
  // With nothing to say, only notes that are already there are brought up to date.
  const isThere = sections.some(
    ({ region }) => region && region.meta.version === version && isOfFamily(region.meta, release.range.family),
  )
  if (!isWorthCreating(release) && !isThere) return text
  return withSection({ ...given, release: withVersion(release, version) }, path, text, !release.range.version)
}

export const changelogLayout: Layout = {
  ...oneFile(planChangelog),
  findGaps: findOvertaking,
  backfill: (all, path, plan) => plan.rewrite(path, (existing) => fillChangelog(all, path, existing)),
  isChangelog: true,
}

/** The changelog that `publish` writes to, or else the one at the end of the range. */
export async function locateChangelog(
  access: Access,
  { range, config }: { range: Range; config: Config },
): Promise<{ path: string; text?: string } | undefined> {
  const isWriting = access.settings.publish.includes('file')
  const plan = isWriting ? workspacePlan(access, range.to.sha) : revisionPlan(access, range.to.sha)
  const subject = { folders: foldersOf(config.paths), range, project: repositoryName(access.settings) }
  const path = config.file ? await plan.spelled(config.file) : (await findChangelog(plan, subject))?.path
  return path ? { path, text: await plan.read(path) } : undefined
}
