import type { Config } from '../settings/config-schema.js'
import { mergeConfigs } from '../settings/merge-configs.js'
import { oneOf } from '../settings/settings.js'
import { auto } from './auto.js'
import { bitcoin } from './bitcoin.js'
import { dbMigration } from './db-migration.js'
import { elastic } from './elastic.js'
import { hotfix } from './hotfix.js'
import { house } from './house.js'
import { huggingface } from './huggingface.js'
import { keepAChangelog } from './keep-a-changelog.js'
import { lobehub } from './lobehub.js'
import { nasaPds } from './nasa-pds.js'
import { opensearch } from './opensearch.js'
import { phoenix } from './phoenix.js'
import type { Profile } from './profile.js'
import { spice } from './spice.js'

const PROFILES = {
  'keep-a-changelog': keepAChangelog,
  house,
  opensearch,
  lobehub,
  hotfix,
  'db-migration': dbMigration,
  auto,
  bitcoin,
  'nasa-pds': nasaPds,
  huggingface,
  elastic,
  phoenix,
  spice,
}

export const PROFILE_NAMES = Object.keys(PROFILES) as (keyof typeof PROFILES)[]

const DEFAULTS: Config = {
  hide: ['docs', 'internal', 'housekeeping'],
  highlights: { min: 3, max: 5, repeat: true },
  file: 'RELEASE_NOTES_{tag}.md',
  layout: 'page',
}

/** What a layout asks of the notes that go into it. */
interface LayoutNeeds {
  /** Each entry says which version of which package has it. */
  namesPackages?: boolean
  /** Each new feature that has words gets a heading of its own, though others stand out more. */
  headsEachFeature?: boolean
  /** The pages are MDX, whatever `file` says. */
  writesMdx?: boolean
}

const SITE_NEEDS: LayoutNeeds = { namesPackages: true, headsEachFeature: true, writesMdx: true }

export type ResolvedConfig = Profile & LayoutNeeds & { profile: string }

/** A config's categories stand in for a profile that nobody chose. */
function fromCategories({ categories, lacksLabels, profile, sections, hide, look }: Config): Config {
  if (!categories || profile || sections) return {}
  return {
    sections: categories.length ? categories : undefined,
    listsEveryPull: !lacksLabels && !hide,
    entries: look && { fold: false },
  }
}

/** The user's config on top of its profile. */
export function withProfile(user: Config, chosen = user.profile ?? 'keep-a-changelog'): ResolvedConfig {
  const profile = oneOf('profile', chosen, PROFILE_NAMES)
  // A profile's hard rules describe its own template and sections.
  const base = user.template || user.sections ? { ...PROFILES[profile], rules: [], citeOnce: false } : PROFILES[profile]
  // Any profile can keep a changelog; a whole file for one version would be the wrong reading of that name.
  const layout = /(?:^|[\\/])change-?log\.(?:md|rst)$/i.test(user.file ?? '') ? 'changelog' : undefined
  const merged = [base, { layout } satisfies Config, fromCategories(user), user].reduce(mergeConfigs, DEFAULTS)
  return { ...merged, ...(merged.layout === 'site' && SITE_NEEDS), profile }
}

/** Whether `file` is the project's changelog. The config must have its profile's defaults. */
export const isForChangelog = ({ layout }: Config): boolean => layout === 'changelog'
