import { readFileSync } from 'node:fs'
import type { Surroundings, Trigger } from './settings.js'

interface Branch {
  ref: string
  sha: string
  repo?: { full_name: string } | null
}

interface Payload {
  release?: { tag_name: string; draft?: boolean; target_commitish?: string }
  pull_request?: { number: number; merged?: boolean; merge_commit_sha?: string | null; head: Branch; base: Branch }
}

type Env = Surroundings['env']

function triggerOf({ release, pull_request: pull }: Payload, env: Env): Trigger {
  if (pull) {
    // A fork that has been deleted is null.
    const isFork = pull.head.repo !== undefined && pull.head.repo?.full_name !== env.GITHUB_REPOSITORY
    return {
      // After a squash or rebase the head is on no branch; what gets released is the merge.
      to: (pull.merged && pull.merge_commit_sha) || pull.head.sha,
      branch: pull.head.ref,
      baseBranch: pull.base.ref,
      pullRequest: pull.number,
      readOnlyToken: isFork && env.GITHUB_EVENT_NAME !== 'pull_request_target',
    }
  }
  if (release && !release.draft) return { to: `refs/tags/${release.tag_name}` }
  const ref = env.GITHUB_REF ?? ''
  if (ref.startsWith('refs/tags/')) return { to: ref }
  return {
    to: env.GITHUB_SHA || 'HEAD',
    branch: ref.startsWith('refs/heads/') ? ref.slice('refs/heads/'.length) : undefined,
  }
}

export function workflowSurroundings(env: Env): Surroundings {
  const payload: Payload = env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) : {}
  return {
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    repository: env.GITHUB_REPOSITORY,
    defaultSource: 'github',
    trigger: triggerOf(payload, env),
    env,
  }
}
