// Which config file applies.

import type { Source } from '../history/source.js'
import { InputError } from '../shared/errors.js'
import type { ConfigAccess } from './bases.js'
import type { Config } from './config-schema.js'
import { mergeConfigs } from './merge-configs.js'
import { patternForPrefix, tagEnds } from './naming.js'
import type { UserFile } from './user-files.js'

// zod and yaml take a while to load, and a run without a config needs neither.
const loadReaders = () => import('./config-files.js')

/** Nobody chose this file for us, so a fault in it does not stop the run. */
async function fromDrafterIfSound(access: ConfigAccess, finding: Promise<UserFile | undefined>): Promise<Config> {
  try {
    const file = await finding
    return file ? await (await loadReaders()).fromDrafter(access, file) : {}
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    access.log.warn(`release-drafter's config was passed over. ${error.message}`)
    return {}
  }
}

async function fromFiles(access: ConfigAccess): Promise<Config> {
  const { settings, files } = access
  if (settings.config) {
    const named = await files.require(settings.config, 'config')
    return (await loadReaders()).fromNamedFile(access, named)
  }
  const find = (name: string): Promise<UserFile | undefined> =>
    files.find(`.github/${name}.yml`, `.github/${name}.yaml`)
  // Asked together, so that they share a request. Other tools' files can be at fault only if they are used.
  const [drafterFile, githubFile] = [find('release-drafter'), settings.profile ? undefined : find('release')]
  void Promise.allSettled([drafterFile, githubFile])
  const own = await find('release-notes')
  if (own && !(await loadReaders()).isReleaseYml(own)) return (await loadReaders()).fromOwnFile(access, own)

  const config = await fromDrafterIfSound(access, drafterFile)
  if (settings.profile || config.categories?.length) return config
  const github = own ?? (await githubFile)
  return github ? mergeConfigs((await loadReaders()).fromReleaseYml(github), config) : config
}

/** The spelling of new tags names the family once there is a tag like it. Until then, the project is moving to it. */
async function patternFromNaming(source: Source, { naming }: Config): Promise<string | undefined> {
  const { start } = tagEnds(naming)
  const pattern = patternForPrefix(start)
  return pattern && (await source.tags(start)).some((tag) => tag.startsWith(start)) ? pattern : undefined
}

/** The categories of GitHub's release.yml are for its generated notes, and no choice of a style. */
export const ownSections = ({ sections }: Config): Config['sections'] =>
  sections?.some(({ isCategory }) => isCategory) ? undefined : sections

/** A look gives way to a style that the user named. */
function withLookSettled(config: Config): Config {
  const { look, profile, template } = config
  if (!look) return config
  const isStyled = profile || template || ownSections(config)
  return isStyled
    ? { ...config, look: undefined }
    : mergeConfigs(config, { facts: look.namesNewContributors ? ['newContributors'] : [] })
}

/** What the user chose: the config file, overridden by the inputs. */
export async function readConfig(access: ConfigAccess): Promise<Config> {
  const { profile, template, file, tagPattern, paths } = access.settings
  const config = withLookSettled(mergeConfigs(await fromFiles(access), { profile, template, file, tagPattern, paths }))
  return { ...config, tagPattern: config.tagPattern ?? (await patternFromNaming(access.source, config)) }
}
