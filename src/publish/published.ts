// What earlier runs left in the places that this run publishes to.

import { findRegions, isOfFamily, type MarkedRegion } from '../documents/merge/marker.js'
import type { Release } from '../notes/release.js'
import type { Destination } from '../settings/settings.js'
import { uniqueBy } from '../shared/lists.js'
import { compareText } from '../shared/text.js'
import { releasePullNotes } from './earlier-notes.js'
import { findOvertaking } from './files/changelog.js'
import { FilePlan, type FileStore, revisionStore, workspaceStore } from './files/file-plan.js'
import { pathInside } from './files/path.js'
import { notesBranch, notesPrStore } from './notes-pr.js'
import type { Access } from './publication.js'
import type { GitHubPull } from './pull-request.js'
import { findRelease } from './release/find-release.js'
import { findGaps, type Gap } from './site/catch-up.js'
import { siteOf } from './site/plan-site.js'

async function regionsInFile(access: Access, release: Release, store: FileStore): Promise<MarkedRegion[]> {
  const plan = new FilePlan(store)
  const path =
    release.config.layout === 'site' ? siteOf(release).index : await plan.spelled(pathInside(access, release))
  const { from, family } = release.range
  return findRegions((await plan.read(path)) ?? '').filter(
    ({ meta }) => meta.from === from?.name && isOfFamily(meta, family),
  )
}

const READERS: Record<Destination, (access: Access, release: Release) => Promise<MarkedRegion[]>> = {
  async release(access, release) {
    const { found, earlier } = await findRelease(
      await access.github(),
      release,
      release.range.version ?? release.next.version,
    )
    return [...findRegions(found?.body ?? ''), ...[...releasePullNotes(release), ...earlier].reverse()]
  },
  async 'pull-request'(access) {
    const pull = await (await access.github()).get<GitHubPull>(`/pulls/${access.settings.pullRequest}`)
    return findRegions(pull?.body ?? '')
  },
  file: (access, release) => regionsInFile(access, release, workspaceStore(access, release.range.to.sha)),
  async 'notes-pr'(access, release) {
    const { source, name } = await notesBranch(access, release)
    return regionsInFile(access, release, revisionStore(source, `refs/heads/${name}`))
  },
}

export async function publishedRegions(access: Access, release: Release): Promise<MarkedRegion[]> {
  return (await Promise.all(access.settings.publish.map((place) => READERS[place](access, release)))).flat()
}

/** Earlier releases that the files lack in any of those places, oldest first: a site's gaps, or a changelog's open sections. */
export async function unwrittenReleases(access: Access, release: Release): Promise<Gap[]> {
  const { layout, site } = release.config
  const find = layout === 'changelog' ? findOvertaking : layout === 'site' && site?.catchUp ? findGaps : undefined
  const { publish } = access.settings
  if (!find) return []
  const stores = [
    ...(publish.includes('file') ? [workspaceStore(access, release.range.to.sha)] : []),
    ...(publish.includes('notes-pr') ? [await notesPrStore(access, release)] : []),
  ]
  const gaps = await Promise.all(stores.map((store) => find(access, release, new FilePlan(store))))
  return uniqueBy(gaps.flat(), ({ to }) => to.name).sort((a, b) => compareText(a.to.date, b.to.date))
}
