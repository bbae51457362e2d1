// GitHub refuses to write a release whose target has other workflow files than the default branch, unless the token may
// write workflows. An update is judged by the target that the release already has, even once that no longer matters.

import { Refusal } from '../../history/github/failures.js'
import { objectId } from '../../history/github/files.js'
import { openGitHubSource } from '../../history/github/github-source.js'
import type { GitHubRepository } from '../../history/github/repository.js'
import { UserError } from '../../shared/errors.js'

const WORKFLOWS = '.github/workflows'

export interface ReleaseWrite<T> {
  tag: string
  /** The target that GitHub will judge, unless that is the default branch. */
  target: string | undefined
  isImmutable?: boolean
  /** Sends the write, with these fields on top of its own. */
  send(fields: object): Promise<T>
}

/** Costs nothing until a write is refused. Then it gets past the rule where that is harmless, and else names it. */
export async function despiteWorkflowsRule<T>(
  github: GitHubRepository,
  { tag, target, isImmutable, send }: ReleaseWrite<T>,
): Promise<T> {
  try {
    return await send({})
  } catch (error) {
    if (!target || !(error instanceof Refusal) || !error.isDenial) throw error
    const source = openGitHubSource(github)
    const [branch, tagged, theirs, usual] = await Promise.all([
      source.defaultBranch(),
      source.commitAt(`refs/tags/${tag}`),
      objectId(github, target, WORKFLOWS),
      objectId(github, 'HEAD', WORKFLOWS),
    ])
    if (theirs === usual) throw error
    // Once the tag exists, the target decides nothing.
    if (tagged && !isImmutable) return send({ target_commitish: branch })
    const otherWay = isImmutable
      ? 'edit the release by hand: it is immutable, so its target cannot be moved'
      : `push the tag ${tag} first`
    throw new UserError(
      `GitHub refused to write the release ${tag} (${error.status}: ${error.detail}). Its target, ${target}, has other files in ${WORKFLOWS} than ${branch}, so beside "contents: write" the token needs "workflows: write", which GITHUB_TOKEN cannot have. Pass an app's token as "token", or ${otherWay}.`,
    )
  }
}
