import { openGitSource } from '../history/git/git-source.js'
import { openGitHubSource } from '../history/github/github-source.js'
import type { GitHubRepository } from '../history/github/repository.js'
import type { Source } from '../history/source.js'
import type { Settings } from '../settings/settings.js'
import { Workspace } from '../settings/workspace.js'
import { InputError } from '../shared/errors.js'
import { once } from '../shared/lists.js'
import type { Log } from '../shared/log.js'

/** Everything through which one run reads and writes. */
export interface Session {
  settings: Settings
  log: Log
  workspace: Workspace
  source: Source
  /** Connects on first use, so a run from git alone needs no token and loads no HTTP code. */
  github(): Promise<GitHubRepository>
  close(): void
}

export async function openSession(settings: Settings, log: Log): Promise<Session> {
  let close = (): void => {}
  const github = once(async () => {
    const { token, repository } = settings
    if (!token)
      throw new InputError('This needs GitHub, and there is no token. Set "token" (or GITHUB_TOKEN for the CLI).')
    if (!repository)
      throw new InputError('This needs GitHub, and the repository is unknown. Set "repository" to owner/name.')
    const [{ GitHubClient }, { GitHubRepository }] = await Promise.all([
      import('../history/github/client.js'),
      import('../history/github/repository.js'),
    ])
    const client = new GitHubClient({ ...settings, token }, log)
    close = () => client.close()
    return new GitHubRepository(client, repository, log)
  })
  const source =
    settings.source === 'git'
      ? await openGitSource(settings.workspace, settings.repository)
      : openGitHubSource(await github())
  return { settings, log, workspace: new Workspace(settings.workspace), source, github, close: () => close() }
}
