// A git repository as GitHub holds it: with pull requests, issues and releases.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { type BuiltStep, git, type PullFacts } from './history.js'

export interface HostedCommit {
  sha: string
  parents: string[]
  name: string
  email: string
  date: string
  message: string
  files: string[]
  pull?: Pull
}

export interface Pull extends PullFacts {
  number: number
  state: 'OPEN' | 'MERGED' | 'CLOSED'
  merge?: HostedCommit
  files?: string[]
  /** `owner:branch`, for one opened through the API. */
  head?: string
  headSha?: string
  base?: string
}

export interface HostedRelease {
  id?: number
  tag_name: string
  name?: string
  body?: string
  draft?: boolean
  prerelease?: boolean
  target_commitish?: string
  make_latest?: string
}

export interface Issue {
  number: number
  title: string
  body: string
  labels: string[]
}

/** Accounts are matched by address: `name@users.noreply.github.com` and `name@known.example` have one. */
export const loginOf = (email: string): string | undefined =>
  /^(.+)@(?:users\.noreply\.github\.com|known\.example)$/.exec(email)?.[1]

export class Hosted {
  readonly commits = new Map<string, HostedCommit>()
  readonly pulls = new Map<number, Pull>()
  releases: HostedRelease[] = []
  issues: Issue[] = []
  private readonly answers = new Map<string, string | undefined>()

  constructor(
    readonly name: string,
    readonly dir: string,
    steps: BuiltStep[],
  ) {
    this.reload()
    for (const step of steps) this.addPull(step, steps)
  }

  /** Undefined where git fails. */
  git(...args: string[]): string | undefined {
    const key = args.join('\0')
    try {
      if (!this.answers.has(key)) this.answers.set(key, git(this.dir, ...args))
    } catch {
      this.answers.set(key, undefined)
    }
    return this.answers.get(key)
  }

  lines = (...args: string[]): string[] =>
    this.git(...args)
      ?.split('\n')
      .filter(Boolean) ?? []
  resolve = (name: string): string | undefined =>
    this.commits.has(name) ? name : this.git('rev-parse', '-q', '--verify', '--end-of-options', name)
  commit = (name: string): HostedCommit | undefined =>
    this.commits.get(name) ?? this.commits.get(this.resolve(`${name}^{commit}`))
  between = (base: string, head: string): HostedCommit[] =>
    this.lines('rev-list', '--reverse', `${base}..${head}`).map((sha) => this.commits.get(sha))
  blob = (sha: string): Buffer => execFileSync('git', ['cat-file', 'blob', sha], { cwd: this.dir, maxBuffer: 2 ** 30 })

  setBranch(branch: string, sha: string): void {
    git(this.dir, 'update-ref', `refs/heads/${branch}`, sha)
    this.reload()
  }

  commitFiles(branch: string, message: string, files: Record<string, string | Buffer>): string {
    const env = { ...process.env, GIT_INDEX_FILE: join(this.dir, '.git', 'api-index') }
    const run = (args: string[], input?: string | Buffer) =>
      execFileSync('git', args, { cwd: this.dir, env, input }).toString().trim()
    run(['read-tree', branch])
    for (const [path, content] of Object.entries(files))
      run(['update-index', '--add', '--cacheinfo', `100644,${run(['hash-object', '-w', '--stdin'], content)},${path}`])
    const sha = git(this.dir, 'commit-tree', run(['write-tree']), '-p', branch, '-m', message)
    this.setBranch(branch, sha)
    return sha
  }

  reload(): void {
    this.answers.clear()
    const log = git(
      this.dir,
      'log',
      '--all',
      '--name-only',
      '--diff-merges=first-parent',
      '--format=%x00%H%n%P%n%an%n%ae%n%at%n%B%x00',
    ).split('\0')
    for (let at = 1; at < log.length; at += 2) {
      const [sha, parents, name, email, time, ...message] = log[at].split('\n')
      const date = new Date(Number(time) * 1000).toISOString().replace('.000', '')
      const commit = {
        sha,
        parents: parents.split(' ').filter(Boolean),
        name,
        email,
        date,
        message: message.join('\n').trimEnd(),
        files: log[at + 1].split('\n').filter(Boolean),
      }
      if (!this.commits.has(sha)) this.commits.set(sha, commit)
    }
  }

  private addPull({ sha, pr = {} }: BuiltStep, steps: BuiltStep[]): void {
    const merge = this.commits.get(sha)
    const [subject, , ...rest] = merge.message.split('\n')
    const button = /^Merge pull request #(\d+) from \w+\/(\S+)/.exec(subject)
    const other = /^Merge \S*#(\d+): (.*)/.exec(subject) ?? /^(?=.*\(#(\d+)\)$)(.*) \(#\d+\)$/.exec(subject)
    const number = pr && (pr.number ?? Number((button ?? other)?.[1]))
    if (!number || this.pulls.has(number)) return
    const brought = merge.parents[1] ? this.between(merge.parents[0], merge.parents[1]) : []
    const rebased = (pr.commits ?? []).map((id) => this.commits.get(steps.find((step) => step.id === id).sha))
    const pull: Pull = {
      title: button ? rest.shift() : (other?.[2] ?? subject),
      body: rest.join('\n').trim(),
      branch: button?.[2] ?? `pr-${number}`,
      author: loginOf((brought.at(-1) ?? merge).email) ?? null,
      files: [...new Set([...rebased, merge].flatMap((commit) => commit.files))],
      ...pr,
      number,
      merge,
      state: 'MERGED',
    }
    this.pulls.set(number, pull)
    for (const commit of [...brought, ...rebased, merge]) commit.pull ??= pull
  }
}
