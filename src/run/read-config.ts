// The user's config, with what only the repository or GitHub can add to it.

import { openGitHubSource } from '../history/github/github-source.js'
import type { Source } from '../history/source.js'
import { readUserConfig } from '../settings/config.js'
import type { Config } from '../settings/config-schema.js'
import { patternForPrefix, tagEnds } from '../settings/naming.js'
import type { UserFiles } from '../settings/user-files.js'
import type { Session } from './open-session.js'

/** A tag template names the family once there is a tag like it. Until then, the project is moving to that name. */
async function patternFromTemplate(source: Source, { naming }: Config): Promise<string | undefined> {
  const { start } = tagEnds(naming)
  const pattern = patternForPrefix(start)
  return pattern && (await source.tags(start)).some((tag) => tag.startsWith(start)) ? pattern : undefined
}

export async function readConfig({ settings, source, github, log }: Session, files: UserFiles): Promise<Config> {
  const sourceOf = async (repository?: string): Promise<Source> =>
    repository ? openGitHubSource((await github()).sibling(repository)) : source
  const config = await readUserConfig({ settings, files, log, sourceOf })
  return { ...config, tagPattern: config.tagPattern ?? (await patternFromTemplate(source, config)) }
}
