// Which change an entry of a changelog, or a fragment, is about.

import type { Change } from '../../changes/change.js'
import { hasOnly, rolesOf } from '../../changes/roles.js'
import type { ChangelogEntry } from '../../documents/changelog/entries.js'
import { indexBy, memoizeRecent, once, unique } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import type { Mark } from '../../text/citations.js'
import { closedIn, numbersIn } from '../../text/citations.js'
import { isUserFacing } from '../../text/kinds.js'
import { likeness } from '../../text/words.js'
import { entryKey } from './new-entries.js'

/** The same line after a correction keeps about this share of its words. */
const REWORDED = 0.6
/** A line that is this like a title was written from it. */
const FROM_TITLE = 0.7

const wordsIn = memoizeRecent(2000, (text: string) => new Set(wordsOf(text)))

function mostLike<T>(text: string, others: T[], textOf: (other: T) => string, least: number): T | undefined {
  const words = wordsIn(text)
  const [best] = others
    .map((other) => ({ other, score: likeness(words, wordsIn(textOf(other))) }))
    .sort((a, b) => b.score - a.score)
  return best && best.score >= least ? best.other : undefined
}

export const isRewording = (entry: ChangelogEntry, earlier: ChangelogEntry[]): boolean =>
  Boolean(mostLike(entry.words, earlier, ({ words }) => words, REWORDED))

/** Work on the notes or on the release, which writes other changes' lines. */
function isPaperwork({ subject, housekeeping, files, kind }: Change): boolean {
  const isAboutNotes = /change ?(?:log|s\b|set)|\bnews|\bnotes?\b|releas|\bprep/i.test(subject)
  if (housekeeping) return isAboutNotes || !hasOnly(rolesOf(files), 'changelog') || /version|typo|\d\.\d/i.test(subject)
  return isAboutNotes && !isUserFacing(kind) && kind !== 'dependency' && !rolesOf(files).has('product')
}

/**
 * The change that first wrote each line, by the line's key. `states` are the range's new entries after each change that
 * touched the file, in order. A line that replaces a like one is that line reworded.
 */
export function traceWriters(states: { change: Change; entries: ChangelogEntry[] }[]): Map<string, Change> {
  const writers = new Map<string, Change>()
  let previous: ChangelogEntry[] = []
  for (const { change, entries } of states) {
    const keys = new Set(entries.map(entryKey))
    const gone = previous.filter((entry) => !keys.has(entryKey(entry)))
    const fresh = entries.filter((entry) => !writers.has(entryKey(entry)))
    for (const entry of fresh) {
      const isSwap = gone.length === 1 && fresh.length === 1 && isPaperwork(change)
      const original = isSwap
        ? gone[0]
        : mostLike(entry.words, gone, ({ words }) => words, isPaperwork(change) ? REWORDED / 2 : REWORDED)
      writers.set(entryKey(entry), (original && writers.get(entryKey(original))) ?? change)
    }
    previous = entries
  }
  return writers
}

export class Authorship {
  private readonly byNumber: Map<number, Change[]>
  private readonly byIssue: () => Map<number, Change[]>
  private readonly work = once(() => this.changes.filter((change) => !isPaperwork(change)))
  private readonly bySha: () => Map<string, Change[]>

  /** `isOurs` says whether a citation is of this repository. */
  constructor(
    private readonly changes: Change[],
    private readonly isOurs: (mark: Mark) => boolean,
  ) {
    const closed = (change: Change): number[] => [
      ...change.issues.map(({ number }) => number),
      ...closedIn(`${change.subject}\n${change.body}`).flatMap((mark) => (isOurs(mark) && mark.number) || []),
    ]
    this.byNumber = indexBy(changes, (change) => change.pulls)
    this.byIssue = once(() => indexBy(changes, closed))
    this.bySha = once(() => indexBy(changes, (change) => change.commits.map(({ sha }) => sha.slice(0, 7))))
  }

  /** The changes of the range that it cites. */
  cited({ citations }: ChangelogEntry): Change[] {
    return this.lookUp(citations, this.byNumber)
  }

  /** The same, or else those that close an issue which it cites, or that its words mention. */
  named(entry: ChangelogEntry): Change[] {
    const found = [
      this.cited(entry),
      this.lookUp(entry.citations, this.byIssue()),
      this.lookUp(entry.mentions, this.byNumber),
    ]
    return found.find(({ length }) => length > 0) ?? []
  }

  /** For an entry that cites no change of the range. `writer` is the change that added it, where that is known. */
  inferred(entry: ChangelogEntry, writer: Change | undefined, writtenWith = 1): Change[] {
    const isBulk = writer?.housekeeping && writtenWith > 3
    if (writer && !isPaperwork(writer) && !isBulk) return [writer]
    const named =
      writer && writtenWith === 1 ? numbersIn(writer.subject, undefined).map((number) => ({ text: '', number })) : []
    const titled = entry.citations.length === 0 && mostLike(entry.words, this.work(), ({ title }) => title, FROM_TITLE)
    const candidates = [
      this.lookUp(entry.citations, this.byIssue()),
      entry.citations.length ? [] : this.lookUp([...entry.mentions, ...named], this.byNumber),
      titled ? [titled] : [],
    ]
    return candidates.find((found) => found.length > 0) ?? []
  }

  private lookUp(marks: Mark[], numbered: Map<number, Change[]>): Change[] {
    return unique(
      marks
        .filter(this.isOurs)
        .flatMap(({ number, sha }) => (sha ? this.bySha().get(sha) : numbered.get(number ?? 0)) ?? []),
    )
  }
}
