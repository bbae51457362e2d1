// Who writes a project's changelog lines, as its last releases show.

import type { Change } from '../../changes/change.js'
import { rolesOf } from '../../changes/roles.js'
import { type ChangelogEntry, entriesIn, type WrittenEntry } from '../../documents/changelog/entries.js'
import { parseChangelog } from '../../documents/changelog/parse.js'
import { looksLikeFragment } from '../../documents/fragment-places.js'
import { untouchedTexts } from '../../documents/merge/region.js'
import type { Source } from '../../history/source.js'
import { compareVersions, isSameVersion } from '../../history/version.js'
import { textOf } from '../../text/scan.js'
import { isRewording } from '../own-words/authorship.js'
import { readEvidence } from '../read-files.js'
import { Touches } from '../touches.js'
import type { Example } from './examples.js'
import type { PastNotes } from './past-notes.js'

/**
 * - `contributors`: nearly every line was there before the release's commit.
 * - `fragments`: the lines waited in files of their own.
 * - `release-time`: a person or a generator wrote the section at once.
 * - `mixed`: the release's commit added some lines to those that were there.
 */
export type Practice = 'contributors' | 'fragments' | 'release-time' | 'mixed'

export interface Practised {
  /** Undefined with nothing to learn from. */
  practice?: Practice
  /** The entries that were written before their release was. */
  early: Set<WrittenEntry>
  /** Their share of a usual release. */
  earlyShare?: number
  /** The path of a fragment that they came from. */
  lastFragment?: string
}

/** Each takes a few readings of the file. */
const MOST_RELEASES = 5
const MOST_STATES = 3
/** Up to this share of lines may be an afterthought, and from the rest of it on, few were there before. */
const FEW = 0.15

const commitBefore = ({ commits }: Change): string | undefined =>
  (commits.findLast(({ parents }) => parents.length > 1) === commits.at(-1) ? commits.at(-1) : commits[0])?.parents[0]

/** What people had written for the release at that commit, and whether its heading was finished. */
async function stateAt(source: Source, sha: string | undefined, notes: PastNotes, { version, section }: Example) {
  const path = notes.path ?? ''
  const whole = (await readEvidence(source, sha, path)) ?? ''
  // Older releases need not be parsed.
  const third = notes.sections[notes.sections.indexOf(section) + 3]
  const end =
    third && third.start > section.start ? whole.indexOf(`\n${notes.changelog.lines[third.heading.start]}\n`) : -1
  const text = end > 0 ? whole.slice(0, end) : whole
  const changelog = parseChangelog(text, notes.changelog.dialect)
  const { sections, pieces, lines } = changelog
  const open = sections.filter(
    (each) => each.isPending || (each.version && compareVersions(each.version, version) >= 0),
  )
  const top = pieces.filter((piece) => piece.end <= (sections[0]?.start ?? 0))
  // What a run of ours keeps up is nobody's practice.
  const generated = untouchedTexts(text, changelog.dialect)
  return {
    isFinished: open.some((each) => !each.isPending && isSameVersion(each.version, version)),
    entries: [top, ...open.map(({ body }) => body)]
      .flatMap((body) => entriesIn(body, changelog))
      .filter(({ piece }) => !generated.has(textOf(piece, lines))),
  }
}

/** The entries that were waiting when the section was finished. */
async function waitingEntries(source: Source, notes: PastNotes, example: Example, writers: Change[]) {
  let latest: ChangelogEntry[] | undefined
  for (const writer of writers.slice(-MOST_STATES).reverse()) {
    const { isFinished, entries } = await stateAt(source, commitBefore(writer), notes, example)
    if (!isFinished) return entries
    latest ??= entries
  }
  // The heading had its version from the start, so the last writer is the only one that may have been the release.
  return latest ?? []
}

const hasFragment = ({ files = [] }: Change): boolean => files.some(looksLikeFragment)

const fragmentsOf = (examples: Example[]): string[] =>
  examples.flatMap(({ changes }) => changes.flatMap(({ files = [] }) => files.filter(looksLikeFragment)))

const cameFromFragments = ({ changes, told }: Example): boolean =>
  changes.filter((change) => hasFragment(change) && !change.housekeeping).length * 3 >= told.size

const sharesCitation = (a: ChangelogEntry, b: ChangelogEntry): boolean =>
  a.citations.some(({ number }) => number && b.citations.some((other) => other.number === number))

async function earlyEntries(source: Source, notes: PastNotes, example: Example): Promise<WrittenEntry[]> {
  const entries = [...example.told.keys()]
  if (cameFromFragments(example)) return entries
  const writers = await new Touches(source, example.changes).of(notes.path ?? '')
  const waiting = await waitingEntries(source, notes, example, writers)
  const bringsItsLine = (change: Change): boolean =>
    !change.housekeeping && writers.includes(change) && (!change.files || rolesOf(change.files).size > 1)
  const isOwnSection = ({ piece }: WrittenEntry): boolean => example.section.body.includes(piece)
  return entries.filter(
    (entry) =>
      (!isOwnSection(entry) && waiting.length > 0) ||
      example.told.get(entry)?.some(bringsItsLine) ||
      waiting.some((other) => sharesCitation(entry, other)) ||
      isRewording(entry, waiting),
  )
}

/** The examples that it had to read are the ones that count. */
export async function readPractice(source: Source, notes: PastNotes, examples: Example[]): Promise<Practised> {
  if (!notes.path || examples.length === 0) return { early: new Set() }
  const lists = await Promise.all(examples.map((example) => earlyEntries(source, notes, example)))
  const early = new Set(lists.flat())
  const recent = examples.slice(0, MOST_RELEASES)
  if (recent.slice(0, 3).filter(cameFromFragments).length * 2 > Math.min(3, recent.length))
    return { practice: 'fragments', early, lastFragment: fragmentsOf(recent)[0] }
  // Each release counts once, and the middle one speaks for them, so that one hurried release decides nothing.
  const shares = recent.map(({ told }, index) => (lists[index]?.length ?? 0) / told.size).sort((a, b) => a - b)
  const share = ((shares[Math.floor((shares.length - 1) / 2)] ?? 0) + (shares[Math.floor(shares.length / 2)] ?? 0)) / 2
  if (share >= 1 - FEW) return { practice: 'contributors', early, earlyShare: share }
  return { practice: share <= FEW ? 'release-time' : 'mixed', early, earlyShare: share }
}
