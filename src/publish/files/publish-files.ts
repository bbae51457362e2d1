import type { Outputs } from '../../settings/options.js'
import { InputError } from '../../shared/errors.js'
import { groupBy } from '../../shared/lists.js'
import { preview } from '../preview.js'
import { type Publication, write } from '../publication.js'
import { findGaps } from '../site/catch-up.js'
import { planSite } from '../site/plan-site.js'
import { fillChangelog } from './backfill.js'
import { planChangelog } from './changelog.js'
import { FilePlan, type FileStore, workspaceStore } from './file-plan.js'
import { planPage } from './page.js'
import { pathInside } from './path.js'

/** Formats in which the notes and the markers would be damage. */
const OTHER_FORMATS = /\.(?:adoc|asciidoc|json|ya?ml|toml)$/i

async function notesFile({ access, release }: Publication, plan: FilePlan): Promise<string> {
  const path = await plan.spelled(pathInside(access, release))
  if (OTHER_FORMATS.test(path))
    throw new InputError(
      `${path} is neither Markdown nor reStructuredText, so it was left as it is. Set "file" to a .md or .rst path, or write that format with a template and read the "notes-file" output.`,
    )
  return path
}

async function planNotesFile(publication: Publication, plan: FilePlan): Promise<void> {
  const { release } = publication
  const path = await notesFile(publication, plan)
  const existing = await plan.read(path)
  const text = await (release.config.layout === 'changelog' ? planChangelog : planPage)(publication, path, existing)
  if (text !== undefined) plan.set(path, text)
}

async function planBackfill(all: Publication[], plan: FilePlan): Promise<void> {
  const paths = await Promise.all(all.map((each) => notesFile(each, plan)))
  for (const [path, own] of groupBy(all, (each) => paths[all.indexOf(each)] ?? '')) {
    const [first] = own as [Publication]
    const existing = await plan.read(path)
    if (first.release.config.layout === 'changelog') {
      const text = await fillChangelog(own, path, existing)
      if (text !== undefined) plan.set(path, text)
    } else if (!existing?.trim()) await planNotesFile(first, plan)
  }
}

async function planCatchUp({ access, release, earlier = [] }: Publication, plan: FilePlan): Promise<void> {
  const missing = new Set((await findGaps(access, release, plan)).map(({ to }) => to.name))
  for (const composition of earlier.filter((each) => missing.has(each.release.range.to.name)))
    await planSite({ ...composition, access }, plan)
}

export async function planFiles(publication: Publication, store: FileStore): Promise<FilePlan['changes']> {
  const { layout, site } = publication.release.config
  const plan = new FilePlan(store)
  const { access, backfill } = publication
  if (backfill) {
    await planBackfill(
      backfill.map((each) => ({ ...each, access })),
      plan,
    )
    return plan.changes
  }
  if (layout === 'site' && site?.catchUp) await planCatchUp(publication, plan)
  await (layout === 'site' ? planSite(publication, plan) : planNotesFile(publication, plan))
  return plan.changes
}

export async function publishFiles(publication: Publication): Promise<Outputs> {
  const { access, release } = publication
  const files = await planFiles(publication, workspaceStore(access, release.range.to.sha))
  const names = files.map(({ path }) => path).join(', ')
  for (const { path, before, after } of files) preview(publication, path, before, after)
  if (files.length > 0) await write(publication, `write ${names}`, '', async () => access.workspace.writeAll(files))
  return {}
}
