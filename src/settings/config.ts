// Which config file applies.

import type { ConfigAccess } from './bases.js'
import type { Config } from './config-schema.js'
import { mergeConfigs } from './merge-configs.js'
import type { UserFile } from './user-files.js'

// zod and yaml take a while to load, and a run without a config needs neither.
const loadReaders = () => import('./read-config.js')

async function fromFiles(access: ConfigAccess): Promise<Config> {
  const { settings, files } = access
  if (settings.config) {
    const named = await files.require(settings.config, 'config')
    return (await loadReaders()).fromNamedFile(access, named)
  }
  const find = (name: string): Promise<UserFile | undefined> =>
    files.find(`.github/${name}.yml`, `.github/${name}.yaml`)
  // Asked together, so that they share a request. Other tools' files can be at fault only if they are used.
  const others = Promise.all([find('release-drafter'), settings.profile ? undefined : find('release')])
  others.catch(() => {})
  const own = await find('release-notes')
  if (own) return (await loadReaders()).fromOwnFile(access, own)

  const [drafter, github] = await others
  const config = drafter ? await (await loadReaders()).fromDrafter(access, drafter) : {}
  if (!github || config.categories?.length) return config
  return mergeConfigs((await loadReaders()).fromReleaseYml(github), config)
}

/** What the user chose: the config file, overridden by the inputs. */
export async function readUserConfig(access: ConfigAccess): Promise<Config> {
  const { profile, template, file, tagPattern, paths } = access.settings
  return mergeConfigs(await fromFiles(access), { profile, template, file, tagPattern, paths })
}
