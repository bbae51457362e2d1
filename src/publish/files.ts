import { composeRange } from '../compose.js'
import type { Findings } from '../notes/release.js'
import { render } from '../render/render.js'
import type { Session } from '../session.js'
import type { Outputs } from '../settings/options.js'
import { InputError } from '../shared/errors.js'
import { findGaps } from './catch-up.js'
import { updateChangelog } from './changelog.js'
import { hasHandWrittenUnreleased } from './changelog-outline.js'
import { FilePlan, type FileStore, workspaceStore } from './file-plan.js'
import { findRegions, syntaxFor } from './marker.js'
import { notesPath } from './notes-path.js'
import { updatePage } from './page.js'
import { isWorthCreating, metaOf, type Publication, warnOfOrphans, write } from './publication.js'
import { planSite, requireFile, siteOf } from './site.js'

export function pathInside({ workspace }: Session, findings: Findings): string {
  const path = notesPath(findings)
  const inside = workspace.repositoryPath(path)
  if (!inside) throw new InputError(`${path} is outside the workspace. Give a path inside the repository.`)
  return inside
}

async function planNotesFile(publication: Publication, plan: FilePlan): Promise<void> {
  const { session, release, template } = publication
  const path = await plan.spelled(pathInside(session, release))
  const existing = await plan.read(path)
  const stamp = { meta: metaOf(publication), syntax: syntaxFor(path) }
  // With nothing to say, only notes that are already there are brought up to date.
  const isThere = findRegions(existing ?? '').some(
    ({ meta }) => meta.version === stamp.meta.version && meta.from === stamp.meta.from,
  )
  if (!isWorthCreating(release) && !isThere) return
  const notes = render(release, template, 'file')
  const update =
    release.config.layout === 'changelog'
      ? updateChangelog(existing, notes, stamp)
      : await updatePage(publication, path, existing, notes, stamp)
  warnOfOrphans(publication, update, path)
  if (
    release.config.layout === 'changelog' &&
    release.range.version &&
    update.text !== existing &&
    hasHandWrittenUnreleased(update.text)
  ) {
    session.log.warn(
      `${path} has hand-written entries under Unreleased. They were left there; move those that are part of ${release.range.version}.`,
    )
  }
  plan.set(path, update.text)
}

async function planCatchUp(publication: Publication, plan: FilePlan): Promise<void> {
  const { session, release, template } = publication
  const gaps = await findGaps(session.source, release, await requireFile(plan, siteOf(release).index))
  for (const gap of gaps)
    await planSite({ session, template, release: await composeRange(session, release.config, gap) }, plan)
}

export async function planFiles(publication: Publication, store: FileStore): Promise<FilePlan['changes']> {
  const { layout, site } = publication.release.config
  const plan = new FilePlan(store)
  if (layout === 'site' && site?.catchUp) await planCatchUp(publication, plan)
  await (layout === 'site' ? planSite(publication, plan) : planNotesFile(publication, plan))
  return plan.changes
}

export async function publishFiles(publication: Publication): Promise<Outputs> {
  const { session, release } = publication
  const files = await planFiles(publication, workspaceStore(session, release.range.to.sha))
  const names = files.map(({ path }) => path).join(', ')
  if (files.length > 0) await write(publication, `write ${names}`, '', async () => session.workspace.writeAll(files))
  return {}
}
