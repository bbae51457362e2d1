// The layouts that the config can name. To add one, write its `Layout` and list it here.

import { findRegions, isOfFamily, type MarkedRegion } from '../../documents/merge/marker.js'
import type { Release } from '../../notes/release.js'
import { withProfile } from '../../profiles/profiles.js'
import type { Config } from '../../settings/config-schema.js'
import { InputError } from '../../shared/errors.js'
import { groupBy } from '../../shared/lists.js'
import type { Publication } from '../publication.js'
import { siteLayout } from '../site/site.js'
import { changelogLayout } from './changelog.js'
import type { FilePlan } from './file-plan.js'
import { type Layout, notesFile } from './layout.js'
import { additiveLayout, currentLayout, pageLayout } from './page.js'
import { planUsedFragments } from './used-fragments.js'

const LAYOUTS: Record<NonNullable<Config['layout']>, Layout> = {
  changelog: changelogLayout,
  page: pageLayout,
  current: currentLayout,
  additive: additiveLayout,
  site: siteLayout,
}

/** For a config that has its profile's defaults. */
export const layoutOf = ({ layout = 'page' }: Pick<Config, 'layout'>): Layout => LAYOUTS[layout]

/** The user's config with the layout that a backfill writes. One file for many releases is a changelog. */
export function withBackfillLayout(config: Config): Config {
  const { layout, file = '' } = withProfile(config)
  const { refusesBackfill } = layoutOf({ layout })
  if (refusesBackfill) throw new InputError(refusesBackfill)
  return /\{(?:tag|version)\}/.test(file) ? config : { ...config, layout: 'changelog' }
}

async function planBackfill(layout: Layout, all: Publication[], plan: FilePlan): Promise<void> {
  const paths = await Promise.all(all.map(({ release }) => notesFile(release, plan)))
  for (const [path, own] of groupBy(all, (each) => paths[all.indexOf(each)] ?? '')) {
    if (layout.backfill) await layout.backfill(own, path, plan)
    else if (!(await plan.read(path))?.trim()) await layout.plan(own[0] as Publication, plan)
  }
}

export async function planFiles(publication: Publication, plan: FilePlan): Promise<FilePlan['changes']> {
  const { access, release, notesBranch } = publication
  const layout = layoutOf(release.config)
  const past = publication.backfill?.map((each) => ({ ...each, access, notesBranch }))
  if (past) await planBackfill(layout, past, plan)
  else await layout.plan(publication, plan)
  if (!past && layout.isChangelog) await planUsedFragments(publication, plan)
  return plan.changes
}

export async function regionsInFiles(release: Release, plan: FilePlan): Promise<MarkedRegion[]> {
  const { from, family } = release.range
  const text = await plan.read(await layoutOf(release.config).markedFile(release, plan))
  return findRegions(text ?? '').filter(({ meta }) => meta.from === from?.name && isOfFamily(meta, family))
}
