// The settings of a run at a terminal: the flags, and what the clone and the environment tell.

import { resolve } from 'node:path'
import { describeClone } from '../history/git/local-clone.js'
import type { Flags } from './flags.js'
import { type Settings, toSettings } from './settings.js'

export async function settingsFor(
  { inputs, release }: Flags,
  folder: string,
  env: NodeJS.ProcessEnv,
): Promise<Settings> {
  const clone = await describeClone(folder)
  const token = inputs.token || env.GITHUB_TOKEN || env.GH_TOKEN
  // A token goes to another host only when GITHUB_API_URL names it.
  const isOnGitHub =
    Boolean(inputs.repository ?? clone.repository) &&
    (Boolean(env.GITHUB_API_URL) || (clone.serverUrl ?? 'https://github.com') === 'https://github.com')
  const paths = Object.fromEntries(
    (['template', 'config', 'edits', 'file', 'check'] as const).map((name) => [
      name,
      inputs[name] && resolve(folder, inputs[name]),
    ]),
  )
  const settings = toSettings(
    { ...inputs, ...paths, token, 'model-key': inputs['model-key'] ?? env.RELEASE_NOTES_MODEL_KEY },
    {
      workspace: clone.root ?? folder,
      repository: clone.repository,
      serverUrl: clone.serverUrl,
      // A branch that is previewed need not be pushed.
      defaultSource: token && isOnGitHub && (!inputs.preview || inputs['pull-request']) ? 'github' : 'git',
      trigger: { to: clone.head ?? 'HEAD', branch: clone.branch },
      whereabouts: { folder: clone.folder ?? '', wants: release },
      env,
    },
  )
  return inputs.to === 'HEAD' && settings.repository === clone.repository
    ? { ...settings, to: clone.head ?? 'HEAD', branch: clone.branch }
    : settings
}
