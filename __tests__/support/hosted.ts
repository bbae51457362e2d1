// A git repository as GitHub holds it: with pull requests, issues and releases.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type BuiltStep, git, importHistory, initRepository, objectsOf, type PullFacts, type Step } from './history.js'
import { entriesOf, readObjects, type StoredObject } from './objects.js'
import { scratch } from './processes.js'
import { runGit } from './run-git.js'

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
  updatedAt?: string
  /** Comments with their authors. */
  thread?: { id: number; body: string; author: string }[]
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
  immutable?: boolean
  assets?: string[]
}

export interface Issue {
  number: number
  title: string
  body: string
  labels: string[]
}

export interface Ref {
  ref: string
  oid: string
  /** The commit behind an annotated tag. */
  peeled?: string
}

/** Accounts are matched by address: `name@users.noreply.github.com` and `name@known.example` have one. */
export const loginOf = (email: string): string | undefined =>
  /^(.+)@(?:users\.noreply\.github\.com|known\.example)$/.exec(email)?.[1]

/** Whose the token is. */
export const VIEWER = 'github-actions[bot]'

export class Hosted {
  readonly commits = new Map<string, HostedCommit>()
  readonly pulls = new Map<number, Pull>()
  /** Set by the server that hosts it. */
  apiUrl = ''
  releases: HostedRelease[] = []
  /** The setting that locks a release when it is published, and the tags that it has used up. */
  immutableTags?: string[]
  issues: Issue[] = []
  /** Accounts that a search by author does not find, or is refused for. */
  privateProfiles: Record<string, 'unseen' | 'refused'> = {}
  private answers = new Map<string, string | undefined>()
  private objects = new Map<string, StoredObject>()
  private knownRefs?: Ref[]
  private folder: string
  private isShared: boolean

  /** Given another `Hosted` for a folder, it shares that one's repository and git's answers until it is changed. */
  constructor(
    readonly name: string,
    origin: string | Hosted,
    steps: BuiltStep[],
  ) {
    this.isShared = typeof origin !== 'string'
    this.folder = typeof origin === 'string' ? origin : origin.folder
    if (typeof origin !== 'string') Object.assign(this, { answers: origin.answers, objects: origin.objects })
    this.readCommits()
    for (const step of steps) this.addPull(step, steps)
  }

  /** A repository that no other test sees. */
  get dir(): string {
    if (this.isShared) {
      const own = scratch()
      this.lendTo(own)
      Object.assign(this, {
        folder: own,
        answers: new Map(this.answers),
        objects: new Map(this.objects),
        isShared: false,
      })
    }
    return this.folder
  }

  /** Makes `dir` a repository with these refs and objects, and no files checked out. */
  lendTo(dir: string): void {
    initRepository(dir, [objectsOf(this.folder)], this.refs)
  }

  /** Undefined where git fails. */
  git(...args: string[]): string | undefined {
    const key = args.join('\0')
    try {
      if (!this.answers.has(key)) this.answers.set(key, git(this.folder, ...args))
    } catch {
      this.answers.set(key, undefined)
    }
    return this.answers.get(key)
  }

  lines = (...args: string[]): string[] =>
    this.git(...args)
      ?.split('\n')
      .filter(Boolean) ?? []
  commit = (name: string): HostedCommit | undefined =>
    this.commits.get(name) ?? this.commits.get(this.resolve(`${name}^{commit}`))

  areRelated = (a: string, b: string): boolean => this.between(a, b).length < this.log(this.commit(b).sha).length

  /** As `git rev-list --reverse base..head`. */
  between(base: string, head: string): HostedCommit[] {
    const [start, end] = [this.commit(base), this.commit(head)]
    if (!start || !end) return []
    const earlier = new Set(this.log(start.sha))
    return this.log(end.sha)
      .filter((commit) => !earlier.has(commit))
      .reverse()
  }

  /** A file or folder, by its id or as `revision:path`. */
  object(name: string): StoredObject | undefined {
    const [, revision, path] = /^([^:]*):(.*)$/s.exec(name) ?? []
    if (path === undefined) return this.stored(name)
    const commit = this.stored(this.commit(revision)?.sha)
    let found = this.stored(commit?.content.toString().match(/^tree (\w+)/)[1])
    for (const part of path.split('/').filter(Boolean))
      found = found?.type === 'tree' ? this.stored(entriesOf(found).get(part)) : undefined
    return found
  }

  /** As `git rev-list`: the newest first, of those that a listed commit has as a parent. */
  log(sha: string): HostedCommit[] {
    const [found, waiting, seen] = [[], [this.commits.get(sha)], new Set([sha])]
    for (let newest = waiting.shift(); newest; newest = waiting.shift()) {
      found.push(newest)
      for (const parent of newest.parents.filter((each) => !seen.has(each))) {
        seen.add(parent)
        waiting.push(this.commits.get(parent))
      }
      waiting.sort((a, b) => b.date.localeCompare(a.date))
    }
    return found
  }

  /** Tags come most recent first. */
  get refs(): Ref[] {
    this.knownRefs ??= this.lines(
      'for-each-ref',
      '--sort=-creatordate',
      '--format=%(refname) %(objectname) %(*objectname)',
    ).map((line) => {
      const [ref, oid, peeled] = line.split(' ')
      return { ref, oid, peeled: peeled || undefined }
    })
    return this.knownRefs
  }

  /** As `git rev-parse`, which is asked only when the refs and commits at hand do not tell. */
  resolve(expression: string): string | undefined {
    const [, name, peel] = /^(\w[\w./-]*)(\^\{commit\})?$/.exec(expression) ?? []
    if (this.commits.has(name)) return name
    if (name) {
      const { refs } = this
      const [found] = ['', 'refs/', 'refs/tags/', 'refs/heads/'].flatMap((prefix) =>
        refs.filter(({ ref }) => ref === prefix + name),
      )
      if (found) return (peel && found.peeled) || found.oid
      if (name.startsWith('refs/')) return undefined
    }
    return this.git('rev-parse', '-q', '--verify', '--end-of-options', expression)
  }

  setBranch(branch: string, sha: string): void {
    const ref = `refs/heads/${branch}`
    const path = join(this.dir, '.git', ref)
    this.knownRefs = [{ ref, oid: sha }, ...this.refs.filter((each) => each.ref !== ref)]
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, `${sha}\n`)
    this.answers = new Map()
    if (!this.commits.has(sha)) this.readCommits()
    if (!this.commits.has(sha)) throw new Error(`${sha} is not a commit of ${this.name}`)
  }

  commitFiles(branch: string, message: string, files: Record<string, string | Buffer | null>): string {
    const data = (content: string | Buffer) => [`data ${Buffer.byteLength(content)}\n`, content, '\n']
    const script = [
      `commit refs/heads/${branch}\nmark :1\ncommitter Test <test@example.com> now\n`,
      ...data(`${message}\n`),
      `from ${this.commit(`refs/heads/${branch}`).sha}\n`,
      ...Object.entries(files).flatMap(([path, content]) =>
        content === null ? [`D ${path}\n`] : [`M 100644 inline ${path}\n`, ...data(content)],
      ),
      '\nget-mark :1\n',
    ]
    const input = Buffer.concat(script.map((part) => Buffer.from(part)))
    const sha = runGit(this.dir, ['fast-import', '--quiet', '--date-format=now'], input).toString().trim()
    this.setBranch(branch, sha)
    return sha
  }

  /** Opens a pull request from a branch. */
  open(facts: Partial<Pull> & { number: number; branch: string }): Pull {
    const { base = 'main', branch } = facts
    const headSha = this.commit(branch).sha
    const files = [...new Set(this.between(base, headSha).flatMap((commit) => commit.files))]
    const pull: Pull = { state: 'OPEN', body: '', author: 'bo', labels: [], thread: [], base, headSha, files, ...facts }
    this.pulls.set(pull.number, pull)
    return pull
  }

  /** Force-pushes another history. Releases and open pull requests stay. */
  replay(history: Step[]): void {
    const steps = importHistory(this.dir, history)
    for (const [number, { state }] of this.pulls) if (state !== 'OPEN') this.pulls.delete(number)
    this.commits.clear()
    this.reload()
    for (const step of steps) this.addPull(step, steps)
  }

  /** Call it after changing the repository with git. */
  reload(): void {
    this.knownRefs = undefined
    this.answers = new Map()
    this.readCommits()
  }

  private stored(oid: string | undefined): StoredObject | undefined {
    if (oid && !this.objects.has(oid)) for (const [id, object] of readObjects(this.folder)) this.objects.set(id, object)
    return this.objects.get(oid)
  }

  private readCommits(): void {
    const log = this.git(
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
      headSha: pr.tip && steps.find((step) => step.id === pr.tip).sha,
      ...pr,
      number,
      ...(pr.closed ? { state: 'CLOSED' } : { state: 'MERGED', merge }),
    }
    this.pulls.set(number, pull)
    if (pr.closed) return
    for (const commit of [...brought, ...rebased, merge]) commit.pull ??= pull
  }
}
