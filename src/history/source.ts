import { InputError } from '../shared/errors.js'
import { LIMITS } from '../shared/limits.js'
import type { Commit, Person, PullIndex } from './history.js'

export interface Revision {
  sha: string
  /** The commit date, ISO 8601 in UTC. */
  date: string
}

export interface Distance {
  /** Commits of the head that the tag lacks. */
  ahead: number
  /** Commits of the tag that the head lacks; 0 for an ancestor. */
  behind: number
}

export interface CommitList extends PullIndex {
  commits: Commit[]
}

export interface Patch {
  path: string
  /** Unified diff hunks; undefined when the file is binary or too large. */
  hunks?: string
}

/** What to take a diff of: a pull request where the source knows it, else the commits. */
export interface DiffTarget {
  pull?: number
  commits: string[]
}

export interface OpenIssue {
  number: number
  title: string
  body: string
}

export interface Newcomer {
  person: Person
  /** When their first change in the range was merged. */
  since: string
}

/** Where history comes from. Calls made together are answered together, so callers need not batch. */
export interface Source {
  readonly name: 'github' | 'git'
  /** Asks early for what nearly every run that ends at `to` needs, so that it shares the first request. */
  prefetch(to: string): void
  /** Starts to read a range that `commits` will be asked for. */
  prefetchRange?(from: string, to: string): void
  close?(): void
  /** A source that has read, once, the commits that the tips have and `base` lacks. The first tip has most of them. */
  readAhead(base: string | undefined, tips: string[]): Promise<Source>
  commitAt(expression: string): Promise<Revision | undefined>
  defaultBranch(): Promise<string | undefined>
  /** At least the tags that start with the prefix; the most recent come first. */
  tags(prefix: string): Promise<string[]>
  distances(tags: string[], sha: string): Promise<Distance[]>
  /** Every commit of `from..to`, parents first, with their pull requests. */
  commits(from: string | undefined, to: string): Promise<CommitList>
  /** Up to `most` commits that `sha` contains, newest first, without files. It may stop once it has all of `until`. */
  ancestors(sha: string, most: number, until?: string[]): Promise<Commit[]>
  /** The same commits with their pull requests, and their files where the source has them. */
  withPulls(commits: Commit[]): Promise<CommitList>
  /** Pull requests outside the range, by number or by one of their commits. `since` bounds the search. */
  findPulls(numbers: number[], shas: string[], since?: string): Promise<PullIndex>
  /** Those of the paths that a commit changed, for commits that come without files. */
  changedPaths(commit: Commit, paths: string[]): Promise<string[]>
  readFile(revision: string, path: string): Promise<Buffer | undefined>
  listFolder(revision: string, path: string): Promise<string[]>
  /** The files that have any of the words at that commit. Undefined if it cannot be searched. */
  filesWith?(sha: string, words: string[]): Promise<string[] | undefined>
  lastCommitTo(sha: string, path: string): Promise<string | undefined>
  /** Undefined for a diff that GitHub cannot make. */
  patches(targets: DiffTarget[]): Promise<(Patch[] | undefined)[]>
  /** For each, whether nothing of theirs was merged before the range that starts at `from`. */
  areFirstTimers(candidates: Newcomer[], from: string): Promise<boolean[]>
  releaseNotes(tag: string): Promise<string | undefined>
  discussion(pull: number): Promise<string[]>
  openIssues(label: string): Promise<OpenIssue[]>
}

export function checkCommitCount(count: number): void {
  if (count > LIMITS.commits) {
    throw new InputError(
      `The range has more than ${LIMITS.commits} commits, which is the limit. Set "from" to a later ref.`,
    )
  }
}
