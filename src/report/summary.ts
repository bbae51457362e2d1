// The job summary: the notes, what was left out and why, and the calls worth a second look.

import { type Change, nameOf } from '../changes/change.js'
import { describeVerdict } from '../changes/kinds/rules.js'
import type { Release } from '../notes/release.js'
import { type Problem, tallyProblems } from '../notes/verify/verify.js'
import { defuseMarkers, inlineText } from '../render/escape.js'
import { fitText } from '../render/fit.js'
import { heldBackLines } from '../render/held-back.js'
import type { Composition } from '../render/render.js'
import { clip, compareText } from '../shared/text.js'
import { fenced } from '../text/markdown.js'
import type { Result } from './report.js'
import { describeReason, reviewNotes } from './report.js'

// With these bounds the summary stays under GitHub's 1 MiB even if every character takes three bytes.
const NOTES_LIMIT = 150_000
const TABLE_LIMIT = 80_000
const OFFER_LIMIT = 20_000

function table(columns: string[], rows: string[][], { limit, rest } = { limit: TABLE_LIMIT, rest: 'report' }): string {
  if (rows.length === 0) return ''
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`
  let text = line(columns) + line(columns.map(() => '---'))
  for (const [index, row] of rows.entries()) {
    if (text.length > limit) return `${text}\n…and ${rows.length - index} more in the ${rest}.\n`
    text += line(row.map((cell) => inlineText(clip(cell, 300), 'markdown').replaceAll('|', '\\|')))
  }
  return text
}

const label = (change: Change | undefined): string => (change ? `${nameOf(change)} ${change.title}` : '')

export const borderlineCalls = (release: Release): string =>
  table(
    ['Change', 'Decision', 'Why', 'Alternative'],
    reviewNotes(release).map((note) => [label(note.change), note.decision, note.why, note.alternative ?? '']),
  )

function leftOutRows(change: Change): string[][] {
  const { leftOut, kind } = change
  if (!leftOut) return []
  return [[label(change), describeReason(leftOut), leftOut.reason === kind ? describeVerdict(change) : leftOut.detail]]
}

/** Lines that the changelog did not get, in a block from which they can be copied. */
function offer(composition: Composition, changes: Change[] | undefined, lead: (file: string) => string): string {
  const lines = heldBackLines(composition, changes)
  if (!lines) return ''
  const file = inlineText(composition.release.config.file ?? '', 'markdown')
  return `${lead(file)} Paste any that should have one:\n\n${fenced(defuseMarkers(clip(lines, OFFER_LIMIT)))}\n`
}

export const heldBackOffer = (composition: Composition, changes?: Change[]): string =>
  offer(composition, changes, (file) => `## Held back\n\nThese changes have no line in ${file}.`)

/** These are known only once the file is written, so they follow the rest of the summary. */
export const passedOverOffer = (composition: Composition, changes: Change[]): string =>
  offer(
    composition,
    changes,
    (file) => `## Passed over\n\nThe section of ${file} was written after these changes, and has no line for them.`,
  )

export function jobSummary(result: Result): string {
  const { release, notes } = result
  const leftOut = table(['Change', 'Reason', 'Why'], release.changes.flatMap(leftOutRows))
  const calls = borderlineCalls(release)
  return [
    fitText(notes, release, NOTES_LIMIT),
    heldBackOffer(result),
    leftOut && `---\n\n## Left out\n\n${leftOut}`,
    calls && `## Worth a second look\n\n${calls}`,
  ]
    .filter(Boolean)
    .join('\n')
}

export const backfillSummary = (releases: Release[]): string =>
  table(
    ['Release', 'Since', 'Commits', 'Entries'],
    releases.map(({ range, history, listed }) => [
      range.version ?? '',
      range.from?.name ?? '',
      String(history.commits.length),
      String(listed.length),
    ]),
  )

/** A step shows only ten annotations of each level, so this has them all, errors first. */
export function checkSummary(file: string, problems: Problem[]): string {
  const rows = problems
    .toSorted((a, b) => compareText(a.level, b.level))
    .map(({ level, line, message }) => [level, String(line ?? ''), message])
  const heading = inlineText(tallyProblems(file, problems).message, 'markdown')
  return `${heading}\n\n${table(['Level', 'Line', 'Finding'], rows, { limit: NOTES_LIMIT, rest: 'log' })}`
}
