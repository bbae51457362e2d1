import type { GitHubRepository } from '../history/github/repository.js'
import type { Source } from '../history/source.js'
import type { Log } from '../shared/log.js'
import type { Settings } from './settings.js'
import type { Workspace } from './workspace.js'

/** Everything through which one run reads and writes. */
export interface Access {
  settings: Settings
  log: Log
  workspace: Workspace
  source: Source
  /** Connects on first use, so a run from git alone needs no token. */
  github(): Promise<GitHubRepository>
}
