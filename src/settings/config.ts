import { isRecord } from '../shared/lists.js'
import type { Config, SectionRule } from './config-schema.js'
import type { Settings } from './settings.js'
import type { UserFile, UserFiles } from './user-files.js'

// zod and yaml take a while to load, and a run without a config needs neither.
const loadParsers = async () => ({ ...(await import('./config-schema.js')), ...(await import('./document.js')) })

/** Whether the section is one of .github/release.yml's, which can pick changes only by label. */
export const isCategory = (rule: SectionRule): boolean => 'isCategory' in rule

async function fromReleaseYml({ text, path }: UserFile): Promise<Config> {
  const { readDocument, releaseYmlSchema } = await loadParsers()
  const { exclude, categories } = readDocument(text, path, releaseYmlSchema).changelog ?? {}
  const sections = categories?.map(({ labels, ...category }) =>
    labels.includes('*') ? category : { ...category, labels, isCategory: true },
  )
  return { exclude, sections: sections?.length ? sections : undefined }
}

async function fromFile(settings: Settings, files: UserFiles): Promise<Config> {
  const [own, github] = await Promise.all([
    settings.config
      ? files.require(settings.config, 'config')
      : files.find('.github/release-notes.yml', '.github/release-notes.yaml'),
    settings.config || settings.profile ? undefined : files.find('.github/release.yml', '.github/release.yaml'),
  ])
  if (!own) return github ? fromReleaseYml(github) : {}
  const { readDocument, configSchema } = await loadParsers()
  return readDocument(own.text, own.path, configSchema)
}

/** Later wins. Tables merge one level deep and lists are replaced, but exclusions, links and facts add up. */
export function mergeConfigs(base: Config, over: Config): Config {
  const merged: Record<string, unknown> = { ...base }
  for (const [key, value] of Object.entries(over)) {
    if (value !== undefined)
      merged[key] = isRecord(value) && isRecord(merged[key]) ? { ...merged[key], ...value } : value
  }
  const both = (key: keyof NonNullable<Config['exclude']>): string[] => [
    ...(base.exclude?.[key] ?? []),
    ...(over.exclude?.[key] ?? []),
  ]
  return {
    ...(merged as Config),
    exclude: { labels: both('labels'), authors: both('authors'), titles: both('titles'), paths: both('paths') },
    links: [...(over.links ?? []), ...(base.links ?? [])],
    facts: [...(base.facts ?? []), ...(over.facts ?? [])],
  }
}

/** What the user chose: the config file, overridden by the inputs. */
export async function readUserConfig(settings: Settings, files: UserFiles): Promise<Config> {
  const { profile, template, file, tagPattern, paths } = settings
  return mergeConfigs(await fromFile(settings, files), { profile, template, file, tagPattern, paths })
}
