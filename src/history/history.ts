export interface Person {
  name: string
  email?: string
  /** The GitHub handle, with `[bot]` for an app. Never guessed from a name. */
  login?: string
}

export interface Commit {
  sha: string
  parents: string[]
  subject: string
  body: string
  /** Milliseconds since 1970. */
  authoredAt: number
  committedAt?: number
  author: Person
  coAuthors: Person[]
  /** Against the first parent. Undefined where the source cannot list them. */
  files?: string[]
}

export interface LinkedIssue {
  number: number
  title?: string
  labels: string[]
}

export type Forge = 'github' | 'gitlab' | 'gitea' | 'bitbucket' | 'azure' | 'other'

/** Where a pull request lives that is not GitHub's, as far as its merge says. */
export interface Home {
  forge: Forge
  /** The project's path, such as `group/name`. */
  project?: string
  server?: string
}

export interface PullRequest {
  number: number
  title: string
  body: string
  labels: string[]
  issues: LinkedIssue[]
  author?: Person
  files?: string[]
  branch?: string
  baseBranch?: string
  /** Only GitHub knows these: whether the branch is a fork's, and its last commit. */
  isFromFork?: boolean
  headSha?: string
  home?: Home
  merge?: { sha: string; subject: string; date?: string }
}

/** Pull requests by number, and the one that merged each commit. */
export interface PullIndex {
  pulls: Map<number, PullRequest>
  pullOf: Map<string, number>
}

export interface History extends PullIndex {
  repository?: string
  /** The range, parents before children. */
  commits: Commit[]
  shas: Set<string>
  /** What the previous release carried since its branch left this one. */
  shipped: Commit[]
  /** SHAs that reverts name, and that exist outside the range. */
  revertedElsewhere: Set<string>
  /** GitHub vouches for the numbers; from git alone they are read from commit subjects. */
  confirmed: boolean
}

export const emptyIndex = (): PullIndex => ({ pulls: new Map(), pullOf: new Map() })

/** Adds what `index` does not know yet. */
export function extendIndex(index: PullIndex, more: PullIndex): void {
  for (const [number, pull] of more.pulls) if (!index.pulls.has(number)) index.pulls.set(number, pull)
  for (const [sha, number] of more.pullOf) if (!index.pullOf.has(sha)) index.pullOf.set(sha, number)
}

/** These commits, with nothing known of their pull requests or of what came before them. */
export const historyOf = (commits: Commit[]): History => ({
  ...emptyIndex(),
  commits,
  shas: new Set(commits.map(({ sha }) => sha)),
  shipped: [],
  revertedElsewhere: new Set(),
  confirmed: false,
})
