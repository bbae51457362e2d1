// Which entry of a project's notes tells of which change.

import type { Change } from '../../changes/change.js'
import { comparable } from '../../changes/subject.js'
import type { ChangelogEntry } from '../../documents/changelog/entries.js'
import { countShared } from '../../shared/lists.js'
import type { Mark } from '../../text/citations.js'
import { stemsOf } from '../../text/words.js'
import { Authorship } from '../own-words/authorship.js'

/** People shorten and lengthen a title, so the words that two texts share are measured against the shorter. */
function overlap(a: Set<string>, b: Set<string>): number {
  const [shared, shorter] = [countShared(a, b), Math.min(a.size, b.size)]
  return shared > 1 || (shared === 1 && shorter === 1 && a.size + b.size < 5) ? shared / shorter : 0
}

const ENOUGH_OVERLAP = 0.5
/** Past this many pairs, only citations count. */
const MOST_COMPARISONS = 250_000

/** By what an entry cites, else by its words. The likeliest pairs go first, and each takes its change. */
export function lineUp<T extends ChangelogEntry>(
  entries: T[],
  changes: Change[],
  isOurs: (mark: Mark) => boolean,
): Map<T, Change[]> {
  const authorship = new Authorship(changes, isOurs)
  const told = new Map(entries.map((entry) => [entry, authorship.named(entry)]))
  const taken = new Set([...told.values()].flat())
  const open = entries.filter((entry) => told.get(entry)?.length === 0)
  const free = changes.filter((change) => !taken.has(change) && !change.housekeeping)
  if (open.length * free.length > MOST_COMPARISONS) return told
  const titles = free.map((change) => ({ change, stems: stemsOf(`${change.scope ?? ''} ${change.title}`) }))
  const pairs = open.flatMap((entry) => {
    const words = stemsOf(entry.words)
    return titles.map(({ change, stems }) => ({ entry, change, score: overlap(words, stems) }))
  })
  for (const { entry, change } of pairs
    .filter(({ score }) => score >= ENOUGH_OVERLAP)
    .sort((a, b) => b.score - a.score)) {
    if (taken.has(change) || told.get(entry)?.length) continue
    told.set(entry, [change])
    taken.add(change)
  }
  return told
}

/** The entries that are not yet any change's own words. */
export function unclaimed<T extends ChangelogEntry>(entries: T[], changes: Change[]): T[] {
  const taken = new Set(changes.flatMap(({ ownEntries = [] }) => ownEntries.map(({ title }) => comparable(title))))
  return entries.filter(({ words }) => !taken.has(comparable(words)))
}
