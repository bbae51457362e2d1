import type { Log } from '../../shared/log.js'
import { type Connection, GitHubClient } from './client.js'
import { GitHubRepository } from './repository.js'

export const connectToGitHub = (connection: Connection, repository: string, log: Log): GitHubRepository =>
  new GitHubRepository(new GitHubClient(connection, log), repository, log)
