// Which changes a finished section tells of. The others are held back.

import { type Change, countsForRelease, isGrave } from '../../changes/change.js'
import { comparable } from '../../changes/subject.js'
import { entriesIn, ownMarks, readEntry } from '../../documents/changelog/entries.js'
import { citedIn } from '../../documents/merge/refs.js'
import { isUserFacing } from '../../text/kinds.js'
import { scan, textOf } from '../../text/scan.js'
import { sentencesOf } from '../../text/sentences.js'
import { lineUp, unclaimed } from '../house/line-up.js'
import { withOwnWords } from '../own-words/apply.js'
import type { FinishedSection } from './finished-section.js'

/** These reasons only say that a sort of change is usually left out. */
const isLeftOutByDefault = ({ leftOut, kind }: Change): boolean => leftOut?.reason === kind

export function withCoverage(
  all: Change[],
  { path, text }: Pick<FinishedSection, 'path' | 'text'>,
  repository: string | undefined,
): Change[] {
  const lines = text.split('\n')
  const body = scan(lines, 'markdown').slice(1)
  const entries = entriesIn(body, { lines, dialect: 'markdown' })
  const isOurs = ownMarks(entries, repository)
  const wordings = new Set(entries.map(({ words }) => comparable(words)))
  const hasLine = ({ ownEntries = [] }: Change): boolean =>
    ownEntries.some(({ title }) => wordings.has(comparable(title)))

  const sentences = body
    .filter(({ type }) => type === 'paragraph')
    .flatMap((piece) => sentencesOf(textOf(piece, lines)))
    .map((sentence) => readEntry(sentence, 'markdown'))
  const open = all.filter((change) => countsForRelease(change) && !hasLine(change))
  const free = unclaimed(entries, all)
  const told = lineUp([...free, ...sentences], open, isOurs)
  // A line that another change wrote may well tell of this one too, but likeness must not silence a warning.
  const ordinary = open.filter((change) => !isGrave(change))
  const shared = lineUp(
    entries.filter((entry) => !told.has(entry)),
    ordinary,
    isOurs,
  )
  const matched = new Set([...told.values(), ...shared.values()].flat())
  const cited = citedIn(text)
  const isCovered = (change: Change): boolean =>
    hasLine(change) || matched.has(change) || change.pulls.some((number) => cited.has(String(number)))

  const worded = withOwnWords(
    all,
    free.map((entry) => ({ entry, file: path, changes: told.get(entry) ?? [] })),
  )
  return worded.map((change, index) => {
    if (isCovered(all[index] as Change))
      return isLeftOutByDefault(all[index] as Change) ? { ...change, leftOut: undefined } : change
    if (change.leftOut) return change
    const reason = isUserFacing(change.kind) || isGrave(change) ? 'held-back' : 'habit'
    const detail = `The notes are this release's section of ${path}, which has no line for it.`
    return { ...change, leftOut: { reason, detail }, notes: [] }
  })
}
