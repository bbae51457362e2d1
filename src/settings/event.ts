import { readFileSync } from 'node:fs'
import { boundedBody, boundedTitle } from '../history/messages.js'
import type { OpenPull, QueueGroup } from '../history/proposal.js'
import type { Surroundings, Trigger } from './settings.js'

interface Branch {
  ref: string
  sha: string
  repo?: { full_name: string } | null
}

interface PullPayload {
  number: number
  title?: string
  body?: string | null
  labels?: { name: string }[]
  user?: { login: string } | null
  state?: string
  updated_at?: string
  merged?: boolean
  merge_commit_sha?: string | null
  head: Branch
  base: Branch
}

interface Payload {
  release?: { tag_name: string; draft?: boolean; target_commitish?: string }
  pull_request?: PullPayload
  merge_group?: { head_sha: string; head_ref?: string; base_sha: string; base_ref: string }
}

type Env = Surroundings['env']

function toOpenPull(pull: PullPayload, isFromFork: boolean, env: Env): OpenPull {
  const { number, head, base, user, merged } = pull
  return {
    number,
    title: boundedTitle(pull.title ?? ''),
    body: boundedBody(pull.body ?? ''),
    labels: pull.labels?.map(({ name }) => name) ?? [],
    issues: [],
    author: user ? { name: user.login, login: user.login } : undefined,
    branch: head.ref,
    isFromFork,
    headSha: head.sha,
    baseSha: base.sha,
    baseBranch: base.ref,
    mergeSha: (merged ? pull.merge_commit_sha : env.GITHUB_SHA) ?? undefined,
    isOpen: !merged && pull.state !== 'closed',
    isMerged: Boolean(merged),
    updatedAt: pull.updated_at,
  }
}

function toGroup(group: NonNullable<Payload['merge_group']>, env: Env): QueueGroup {
  // The branch is named like gh-readonly-queue/main/pr-12-4f2a…
  const last = /\/pr-(\d+)-[^/]*$/.exec(group.head_ref ?? env.GITHUB_REF ?? '')?.[1]
  return {
    headSha: group.head_sha,
    baseSha: group.base_sha,
    baseBranch: group.base_ref.replace(/^refs\/heads\//, ''),
    last: Number(last) || undefined,
  }
}

function triggerOf({ release, pull_request: pull, merge_group: group }: Payload, env: Env): Trigger {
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
      pull: toOpenPull(pull, isFork, env),
    }
  }
  if (release && !release.draft) return { to: `refs/tags/${release.tag_name}` }
  const ref = env.GITHUB_REF ?? ''
  if (ref.startsWith('refs/tags/')) return { to: ref }
  return {
    to: env.GITHUB_SHA || 'HEAD',
    branch: ref.startsWith('refs/heads/') ? ref.slice('refs/heads/'.length) : undefined,
    group: group && toGroup(group, env),
  }
}

export function workflowSurroundings(env: Env): Surroundings {
  const payload: Payload = env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) : {}
  return {
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    repository: env.GITHUB_REPOSITORY,
    defaultSource: 'github',
    trigger: {
      ...triggerOf(payload, env),
      isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
      isPrivileged: !['pull_request', 'merge_group'].includes(env.GITHUB_EVENT_NAME ?? ''),
    },
    env,
  }
}
