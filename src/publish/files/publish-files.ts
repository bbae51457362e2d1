import { hasHandWrittenUnreleased } from '../../documents/changelog/outline.js'
import { preparedRegion, updateChangelog } from '../../documents/changelog/update.js'
import { findRegions, syntaxFor } from '../../documents/merge/marker.js'
import type { Update } from '../../documents/merge/region.js'
import { notesPath } from '../../notes/notes-path.js'
import { type Release, withVersion } from '../../notes/release.js'
import { render } from '../../render/render.js'
import type { Outputs } from '../../settings/options.js'
import { InputError } from '../../shared/errors.js'
import { type Access, isWorthCreating, metaOf, type Publication, warnOfConflicts, write } from '../publication.js'
import { findGaps } from '../site/catch-up.js'
import { planSite } from '../site/plan-site.js'
import { FilePlan, type FileStore, workspaceStore } from './file-plan.js'
import { planPage } from './page.js'

export function pathInside({ workspace }: Access, release: Release): string {
  const path = notesPath(release)
  const inside = workspace.repositoryPath(path)
  if (!inside) throw new InputError(`${path} is outside the workspace. Give a path inside the repository.`)
  return inside
}

function planChangelog(given: Publication, path: string, existing: string | undefined): Update {
  const { range } = given.release
  // Until it is tagged, a section that was prepared for a version goes on collecting what lands.
  const version = range.version ?? preparedRegion(existing ?? '', metaOf(given), range)?.meta.version
  const publication = { ...given, release: withVersion(given.release, version) }
  const notes = render(publication, 'file')
  const update = updateChangelog(existing, notes, { meta: metaOf(publication), syntax: syntaxFor(path) }, range)
  if (version && update.text !== existing && hasHandWrittenUnreleased(update.text)) {
    given.access.log.warn(
      `${path} has hand-written entries under Unreleased. They were left there; move those that are part of ${version}.`,
    )
  }
  return update
}

/** Formats in which Markdown and the markers would be damage. */
const OTHER_FORMATS = /\.(?:rst|adoc|asciidoc|json|ya?ml|toml)$/i

async function planNotesFile(publication: Publication, plan: FilePlan): Promise<void> {
  const { access, release } = publication
  const path = await plan.spelled(pathInside(access, release))
  if (OTHER_FORMATS.test(path))
    throw new InputError(
      `${path} is not a Markdown file, so it was left as it is. Set "file" to a .md path, or write that format with a template and read the "notes-file" output.`,
    )
  const existing = await plan.read(path)
  // With nothing to say, only notes that are already there are brought up to date.
  const { version, from } = metaOf(publication)
  const isThere = findRegions(existing ?? '').some(({ meta }) => meta.version === version && meta.from === from)
  if (!isWorthCreating(release) && !isThere) return
  const update = await (release.config.layout === 'changelog' ? planChangelog : planPage)(publication, path, existing)
  warnOfConflicts(publication, update, path)
  plan.set(path, update.text)
}

async function planCatchUp({ access, release, earlier = [] }: Publication, plan: FilePlan): Promise<void> {
  const missing = new Set((await findGaps(access.source, release, plan)).map(({ to }) => to.name))
  for (const composition of earlier.filter((each) => missing.has(each.release.range.to.name)))
    await planSite({ ...composition, access }, plan)
}

export async function planFiles(publication: Publication, store: FileStore): Promise<FilePlan['changes']> {
  const { layout, site } = publication.release.config
  const plan = new FilePlan(store)
  if (layout === 'site' && site?.catchUp) await planCatchUp(publication, plan)
  await (layout === 'site' ? planSite(publication, plan) : planNotesFile(publication, plan))
  return plan.changes
}

export async function publishFiles(publication: Publication): Promise<Outputs> {
  const { access, release } = publication
  const files = await planFiles(publication, workspaceStore(access, release.range.to.sha))
  const names = files.map(({ path }) => path).join(', ')
  if (files.length > 0) await write(publication, `write ${names}`, '', async () => access.workspace.writeAll(files))
  return {}
}
