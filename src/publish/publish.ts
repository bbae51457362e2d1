// The places that notes are published to. To add one, write its `Destination` and list it here.

import type { MarkedRegion } from '../documents/merge/marker.js'
import type { Release } from '../notes/release.js'
import type { Access } from '../settings/access.js'
import type { Outputs } from '../settings/options.js'
import type { Settings } from '../settings/settings.js'
import { uniqueBy } from '../shared/lists.js'
import { compareText } from '../shared/text.js'
import type { Gap } from './files/layout.js'
import { layoutOf } from './files/layouts.js'
import { workspaceFiles } from './files/publish-files.js'
import { notesPr } from './notes-pr.js'
import type { Destination, Publication } from './publication.js'
import { pullRequest } from './pull-request.js'
import { githubRelease } from './release/publish-release.js'

/** In the order of writing. Files come first: a bad path or a broken site then stops the run before anything is public. */
const DESTINATIONS: Record<Settings['publish'][number], Destination> = {
  file: workspaceFiles,
  'notes-pr': notesPr,
  'pull-request': pullRequest,
  release: githubRelease,
}

const destinationsOf = ({ publish }: Settings): Destination[] => publish.map((name) => DESTINATIONS[name])

export async function publish(publication: Publication, report: (outputs: Outputs) => void): Promise<void> {
  const chosen = destinationsOf(publication.access.settings)
  for (const destination of Object.values(DESTINATIONS)) {
    if (chosen.includes(destination)) report(await destination.publish(publication))
  }
}

/** Whether the run writes files, in the workspace or on a branch. */
export const publishesFiles = (settings: Settings): boolean =>
  destinationsOf(settings).some((destination) => destination.openFiles)

/** What earlier runs left of this release, in the places that this run publishes to. */
export async function publishedRegions(access: Access, release: Release): Promise<MarkedRegion[]> {
  const found = destinationsOf(access.settings).map((destination) => destination.readRegions(access, release))
  return (await Promise.all(found)).flat()
}

/** Earlier releases that the files lack in any of those places, oldest first. */
export async function unwrittenReleases(access: Access, release: Release): Promise<Gap[]> {
  const { findGaps } = layoutOf(release.config)
  if (!findGaps) return []
  const plans = await Promise.all(
    destinationsOf(access.settings).flatMap((each) => each.openFiles?.(access, release) ?? []),
  )
  const gaps = await Promise.all(plans.map((plan) => findGaps(access, release, plan)))
  return uniqueBy(gaps.flat(), ({ to }) => to.name).sort((a, b) => compareText(a.to.date, b.to.date))
}
