// The job summary: the notes, what was left out and why, and the calls worth a second look.
import { type Change, nameOf } from '../changes/change.js'
import type { Release } from '../notes/release.js'
import { inlineText } from '../render/escape.js'
import { fitText } from '../render/fit.js'
import { clip } from '../shared/text.js'
import { reviewNotes } from './report.js'

// With these bounds the summary stays under GitHub's 1 MiB even if every character takes three bytes.
const NOTES_LIMIT = 150_000
const TABLE_LIMIT = 80_000

function table(columns: string[], rows: string[][]): string {
  if (rows.length === 0) return ''
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`
  let text = line(columns) + line(columns.map(() => '---'))
  for (const [index, row] of rows.entries()) {
    if (text.length > TABLE_LIMIT) return `${text}\n…and ${rows.length - index} more in the report.\n`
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

export function jobSummary(release: Release, notes: string): string {
  const why = ({ leftOut, kind, rule }: Change): string => (leftOut?.reason === kind ? rule : (leftOut?.detail ?? ''))
  const leftOut = table(
    ['Change', 'Reason', 'Why'],
    release.changes.flatMap((change) => (change.leftOut ? [[label(change), change.leftOut.reason, why(change)]] : [])),
  )
  const calls = borderlineCalls(release)
  return [
    fitText(notes, release, NOTES_LIMIT),
    leftOut && `---\n\n## Left out\n\n${leftOut}`,
    calls && `## Worth a second look\n\n${calls}`,
  ]
    .filter(Boolean)
    .join('\n')
}
