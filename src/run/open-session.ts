import { openGitSource } from '../history/git/git-source.js'
import { openGitHubSource } from '../history/github/github-source.js'
import { GitHubRepository } from '../history/github/repository.js'
import type { Access } from '../settings/access.js'
import type { Settings } from '../settings/settings.js'
import { Workspace } from '../settings/workspace.js'
import { InputError } from '../shared/errors.js'
import { once } from '../shared/lists.js'
import type { Log } from '../shared/log.js'

export interface Session extends Access {
  close(): void
}

export async function openSession(settings: Settings, log: Log): Promise<Session> {
  let connected: GitHubRepository | undefined
  const github = once(async () => {
    const { token, repository } = settings
    if (!token)
      throw new InputError('This needs GitHub, and there is no token. Set "token" (or GITHUB_TOKEN for the CLI).')
    if (!repository)
      throw new InputError('This needs GitHub, and the repository is unknown. Set "repository" to owner/name.')
    // A run from git need not load Octokit, which is 900 kB of the CLI's bundle.
    const { GitHubClient } = await import('../history/github/client.js')
    connected = new GitHubRepository(new GitHubClient({ ...settings, token }, log), repository, log)
    return connected
  })
  const source =
    settings.source === 'git'
      ? await openGitSource(settings.workspace, settings.repository)
      : openGitHubSource(await github())
  return {
    settings,
    log,
    workspace: new Workspace(settings.workspace),
    source,
    github,
    close() {
      connected?.client.close()
      source.close?.()
    },
  }
}
