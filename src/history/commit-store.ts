// A stretch of history in memory, from which many ranges are cut.

import { inMergeOrder } from './graph.js'
import type { Commit } from './history.js'

const [WANTED, EXCLUDED] = [1, 2]

const timeOf = (commit: Commit): number => commit.committedAt || commit.authoredAt

/** Every answer is the one that git would give, or undefined where that depends on commits that are not here. */
export class CommitStore {
  /** Parents before children. */
  private readonly commits: Commit[] = []
  private readonly places = new Map<string, number>()

  /** Whatever the commits descend from and is not among them must be an ancestor of `base`. */
  constructor(private readonly base?: string) {}

  add(commits: Commit[]): void {
    for (const commit of commits) if (!this.has(commit.sha)) this.places.set(commit.sha, this.commits.push(commit) - 1)
  }

  has(sha: string): boolean {
    return this.places.has(sha)
  }

  get(sha: string): Commit | undefined {
    return this.commits[this.places.get(sha) ?? -1]
  }

  /** `from..to`, in merge order. */
  between(from: string | undefined, to: string): Commit[] | undefined {
    if (!this.has(to)) return from === to ? [] : undefined
    const marks = new Uint8Array(this.commits.length)
    // Of the commits outside, those that the range rests on, and those that `from` is known to have.
    const [below, excluded] = [new Set<string>(), new Set<string>()]
    let open = 0
    const mark = (sha: string, kind: number): void => {
      const place = this.places.get(sha)
      if (place === undefined) return void (kind === WANTED ? below : excluded).add(sha)
      const before = marks[place] ?? 0
      marks[place] = Math.max(before, kind)
      open += Number(marks[place] === WANTED) - Number(before === WANTED)
    }
    mark(to, WANTED)
    if (from) mark(from, EXCLUDED)
    const isSettled = (): boolean => excluded.has(this.base ?? '') || [...below].every((sha) => excluded.has(sha))
    const found: Commit[] = []
    for (let place = marks.length - 1; place >= 0 && (open > 0 || !isSettled()); place--) {
      const [commit, kind] = [this.commits[place] as Commit, marks[place]]
      if (!kind) continue
      if (kind === WANTED) {
        found.push(commit)
        open--
      }
      for (const parent of commit.parents) mark(parent, kind)
    }
    const isStartKnown = !from || this.has(from) || from === this.base || below.has(from)
    return isStartKnown && isSettled() ? inMergeOrder(found, to) : undefined
  }

  /** The first `most` commits of a log that starts at `sha`. */
  ancestors(sha: string, most: number): Commit[] | undefined {
    const found: Commit[] = []
    const waiting: Commit[] = []
    const seen = new Set<string>()
    for (let next = [sha]; found.length < most; ) {
      for (const parent of next.filter((each) => !seen.has(each))) {
        const commit = this.get(parent)
        if (!commit) return undefined
        seen.add(parent)
        waiting.splice(waiting.findLastIndex((other) => timeOf(other) >= timeOf(commit)) + 1, 0, commit)
      }
      const newest = waiting.shift()
      if (!newest) break
      found.push(newest)
      next = newest.parents
    }
    return found
  }
}
