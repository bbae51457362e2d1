// A branch that was opened before a release often brings its line under that release, though its work is for the next.

import { type Change, tipOf } from '../../changes/change.js'
import { rolesOf } from '../../changes/roles.js'
import type { Source } from '../../history/source.js'
import { groupBy } from '../../shared/lists.js'
import { isUserFacing } from '../../text/kinds.js'
import { readEvidence } from '../read-files.js'
import type { Touches } from '../touches.js'
import type { NewEntry } from './new-entries.js'

/** More at once are an old release's notes being completed. */
const MOST_PER_CHANGE = 2
/** Each takes a reading of the file. */
const MOST_EDITORS = 50

/** Of some new entries, those under an old release that came with a change's code, each with that change. */
export async function traceStrays(
  source: Source,
  touches: Touches,
  { file, lines }: { file: string; lines: string[] },
  entries: NewEntry[],
): Promise<[NewEntry, Change[]][]> {
  const strays = entries.filter(({ isInOldRelease }) => isInOldRelease)
  const editors = strays.length > 0 ? await touches.of(file) : []
  if (editors.length > MOST_EDITORS) return []
  const texts = await Promise.all(editors.map((change) => readEvidence(source, tipOf(change), file)))
  const writerOf = ({ piece }: NewEntry): Change | undefined =>
    editors.find((_, index) => texts[index]?.includes(lines[piece.start] ?? ''))
  return [...groupBy(strays, writerOf)].flatMap(([change, own]) => {
    const isWork = change && isUserFacing(change.kind) && rolesOf(change.files).has('product')
    return isWork && own.length <= MOST_PER_CHANGE ? own.map((entry): [NewEntry, Change[]] => [entry, [change]]) : []
  })
}
