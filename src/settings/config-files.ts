// Reads config files of each kind, with their bases. It brings zod and yaml, so it loads only when there is a file.

import { posix } from 'node:path'
import * as z from 'zod'
import { sameText } from '../shared/text.js'
import { baseAddress, baseError, type ConfigAccess, type ConfigFile, findAt, readBase } from './bases.js'
import { type Config, configSchema, releaseYmlSchema } from './config-schema.js'
import { readDocument } from './document.js'
import { type DrafterConfig, drafterSchema, mergeDrafterConfigs } from './drafter/schema.js'
import { translate } from './drafter/translate.js'
import { mergeConfigs } from './merge-configs.js'
import type { UserFile } from './user-files.js'

const keysIn = ({ path, text }: UserFile): string[] => Object.keys(readDocument(text, path, z.looseObject({})))

const isOurKey = (key: string): boolean =>
  key !== 'template' && key !== '$schema' && Object.hasOwn(configSchema.shape, key)

/** Projects also keep a config in the format of GitHub's release.yml under other names, ours among them. */
export function isReleaseYml(file: UserFile): boolean {
  const keys = keysIn(file)
  return keys.includes('changelog') && !keys.some(isOurKey)
}

export function fromReleaseYml({ text, path }: UserFile): Config {
  const { exclude, categories } = readDocument(text, path, releaseYmlSchema).changelog ?? {}
  const sections = categories?.map(({ labels, ...category }) =>
    labels.includes('*') ? category : { ...category, labels, isCategory: true },
  )
  return { exclude, sections: sections?.length ? sections : undefined }
}

const isAmong = (chain: ConfigFile[], file: ConfigFile): boolean => chain.some(({ path }) => sameText(path, file.path))

/** Nobody chose this config for us, so a base that is out of reach, or a cycle that release-drafter allows, only warns. */
async function readDrafterChain(access: ConfigAccess, file: ConfigFile, above: ConfigFile[]): Promise<DrafterConfig> {
  const { settings, log } = access
  const config = readDocument(file.text, file.path, drafterSchema)
  const written = typeof config._extends === 'object' ? config._extends.from : config._extends
  if (!written?.trim()) return config
  const address = baseAddress(written, file, settings.repository, true)
  if (address.repository && !(settings.token && settings.repository)) {
    log.warn(`${file.path} extends ${written}, which is on GitHub and was not read. Set GITHUB_TOKEN to use it.`)
    return config
  }
  const chain = [...above, file]
  const base = await readBase(access, written, file, address)
  if (!isAmong(chain, base)) return mergeDrafterConfigs(await readDrafterChain(access, base, chain), config)
  log.warn(`${file.path} extends ${written}, which makes a cycle. That "_extends" was passed over.`)
  return config
}

export async function fromDrafter(access: ConfigAccess, file: ConfigFile): Promise<Config> {
  const { config, unused, badSearches } = translate(
    await readDrafterChain(access, file, []),
    file.path,
    access.settings,
  )
  access.log.info(
    `Using release-drafter's config, ${file.path}.${unused.length ? ` These keys have no effect: ${unused.join(', ')}.` : ''}`,
  )
  for (const search of badSearches)
    access.log.warn(
      `A replacer in ${file.path} was passed over: "${search}" is not a valid regular expression. Correct it.`,
    )
  return config
}

const DRAFTER_KEY =
  /^(?:_extends|categories|replacers|[a-z-]+-template|version-resolver|tag-prefix|(?:in|ex)clude-(?:labels|paths))$/

/** Projects keep one for each package, under any name. A file with a key that only we have is ours, typos and all. */
function isDrafterFile(file: UserFile): boolean {
  const keys = keysIn(file)
  return (
    !keys.some(isOurKey) && (keys.some((key) => DRAFTER_KEY.test(key)) || /drafter/i.test(posix.basename(file.path)))
  )
}

/** The template of a base in another repository is that repository's file. */
async function withOwnTemplate(access: ConfigAccess, config: Config, { origin }: ConfigFile): Promise<Config> {
  if (!origin || !config.template) return config
  const file = await findAt(access, { ...origin, paths: [posix.normalize(config.template)] })
  return file ? { ...config, template: file.path, baseTemplate: file } : config
}

/** A file that an input or `extends` names may be in any of the three formats. */
export async function fromNamedFile(access: ConfigAccess, file: ConfigFile, above: ConfigFile[] = []): Promise<Config> {
  if (isReleaseYml(file)) return fromReleaseYml(file)
  return isDrafterFile(file) ? fromDrafter(access, file) : fromOwnFile(access, file, above)
}

export async function fromOwnFile(access: ConfigAccess, file: ConfigFile, above: ConfigFile[] = []): Promise<Config> {
  const { extends: written, ...keys } = readDocument(file.text, file.path, configSchema)
  const config = await withOwnTemplate(access, keys, file)
  if (!written) return config
  const chain = [...above, file]
  const base = await readBase(access, written, file, baseAddress(written, file, access.settings.repository, false))
  if (!isAmong(chain, base)) return mergeConfigs(await fromNamedFile(access, base, chain), config)
  const cycle = [...chain, base].map(({ path }) => path).join(' → ')
  throw baseError(file, written, `That makes a cycle: ${cycle}. Remove one "extends".`)
}
