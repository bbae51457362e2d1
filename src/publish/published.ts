// What earlier runs left in the places that this run publishes to.

import { findRegions, isOfFamily, type Region } from '../documents/merge/marker.js'
import type { Arrangement } from '../notes/release.js'
import type { Session } from '../run/open-session.js'
import type { Destination } from '../settings/settings.js'
import { FilePlan, type FileStore, revisionStore, workspaceStore } from './files/file-plan.js'
import { pathInside } from './files/publish-files.js'
import { notesBranch } from './notes-pr.js'
import type { GitHubPull } from './pull-request.js'
import { findRelease } from './release/find-release.js'
import { releasePullNotes } from './release/publish-release.js'
import { siteOf } from './site/plan-site.js'

async function regionsInFile(session: Session, release: Arrangement, store: FileStore): Promise<Region[]> {
  const plan = new FilePlan(store)
  const path =
    release.config.layout === 'site' ? siteOf(release).index : await plan.spelled(pathInside(session, release))
  const { from, family } = release.range
  return findRegions((await plan.read(path)) ?? '').filter(
    ({ meta }) => meta.from === from?.name && isOfFamily(meta, family),
  )
}

const READERS: Record<Destination, (session: Session, release: Arrangement) => Promise<Region[]>> = {
  async release(session, release) {
    const existing = await findRelease(await session.github(), release, release.range.version ?? release.next.version)
    return [...findRegions(existing?.body ?? ''), releasePullNotes(release) ?? []].flat()
  },
  async 'pull-request'(session) {
    const pull = await (await session.github()).get<GitHubPull>(`/pulls/${session.settings.pullRequest}`)
    return findRegions(pull?.body ?? '')
  },
  file: (session, release) => regionsInFile(session, release, workspaceStore(session, release.range.to.sha)),
  async 'notes-pr'(session, release) {
    const { source, name } = await notesBranch(session, release)
    return regionsInFile(session, release, revisionStore(source, `refs/heads/${name}`))
  },
}

export async function publishedRegions(session: Session, release: Arrangement): Promise<Region[]> {
  return (await Promise.all(session.settings.publish.map((place) => READERS[place](session, release)))).flat()
}
