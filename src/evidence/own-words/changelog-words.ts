// The entries that the range added to a changelog, and whose they are.

import type { Change } from '../../changes/change.js'
import { tipOf } from '../../changes/change.js'
import { type ChangelogEntry, ownMarks } from '../../documents/changelog/entries.js'
import { changelogIn, definitionsOf, parseChangelog } from '../../documents/changelog/parse.js'
import { isChangelog } from '../../documents/changelog/recognize.js'
import { untouchedTexts } from '../../documents/merge/region.js'
import { previousTagOf } from '../../history/range.js'
import { parseVersion } from '../../history/version.js'
import type { Access } from '../../settings/access.js'
import { groupBy } from '../../shared/lists.js'
import { textOf } from '../../text/scan.js'
import { asEvidence, readBytes } from '../read-files.js'
import type { ReadRange } from '../read-range.js'
import type { Touches } from '../touches.js'
import { abridger } from './abridge.js'
import type { Attribution } from './apply.js'
import { Authorship, isRewording, traceWriters } from './authorship.js'
import { ChangelogGrowth, entryKey, type NewEntry } from './new-entries.js'
import { standalone } from './standalone.js'
import { traceStrays } from './stray-lines.js'

/** Finding who wrote an uncited line takes the file as each change left it. */
const MOST_TRACED_CHARACTERS = 40_000_000

export interface ChangelogWords {
  words: Attribution[]
  /** The range created the file. */
  isNew?: boolean
}

export async function readChangelogWords(
  { source, log }: Access,
  { range, history, config }: ReadRange,
  changes: Change[],
  touches: Touches,
  file: string,
): Promise<ChangelogWords> {
  const [first, last] = await Promise.all([range.from?.sha, range.to.sha].map((sha) => readBytes(source, sha, file)))
  if (!last) return { words: [] }
  const abridge = abridger(first, last)
  const textIn = (bytes: Buffer | undefined): string => asEvidence(bytes && abridge(bytes), file) ?? ''
  const before = textIn(first)
  const text = asEvidence(abridge(last), file, () =>
    log.warn(
      `Passed over ${file}: a list is nested too deep, or its encoding cannot be told. Flatten it, or save it as UTF-8.`,
    ),
  )
  if (!text || text === before || (file !== config.file && !isChangelog(file, text))) return { words: [] }
  const after = changelogIn(file, text)
  const { dialect } = after
  const growth = new ChangelogGrowth(parseChangelog(before, dialect), parseVersion(previousTagOf(range)))
  const { gained, lost } = growth.compare(after)
  const generated = untouchedTexts(text, dialect)
  const written = gained.filter(({ piece }) => !generated.has(textOf(piece, after.lines)))
  const authorship = new Authorship(changes, ownMarks(gained, history.repository))
  const addresses = definitionsOf(after)

  const unplaced = written.filter((entry) => authorship.cited(entry).length === 0 && !isRewording(entry, lost))
  const uncited = unplaced.filter(({ isInOldRelease }) => !isInOldRelease)
  const touching = uncited.length > 0 ? await touches.of(file) : []
  const rest = growth.unchangedFrom(after)
  const stateAfter = async (change: Change): Promise<{ change: Change; entries: ChangelogEntry[] }> => {
    if (change === touching.at(-1) && touching.length === 1) return { change, entries: gained }
    const bytes = await readBytes(source, tipOf(change), file)
    const cut = rest && bytes ? bytes.indexOf(`\n${rest}`) : -1
    const state = textIn(cut < 0 ? bytes : bytes?.subarray(0, cut))
    return { change, entries: growth.compare(parseChangelog(state, dialect), cut >= 0).gained }
  }
  const isTraceable = touching.length * last.length <= MOST_TRACED_CHARACTERS
  const writers = traceWriters(isTraceable ? await Promise.all(touching.map(stateAfter)) : [])
  const writerOf = (entry: ChangelogEntry): Change | undefined => writers.get(entryKey(entry))
  const byWriter = groupBy(gained, writerOf)
  const inferred = new Map([
    ...uncited.map((entry): [NewEntry, Change[]] => [
      entry,
      authorship.inferred(entry, writerOf(entry), byWriter.get(writerOf(entry))?.length),
    ]),
    ...(await traceStrays(source, touches, { file, lines: after.lines }, unplaced)),
  ])
  const words = written.map((entry) => ({
    entry: standalone(entry, addresses),
    file,
    changes: inferred.get(entry) ?? authorship.cited(entry),
  }))
  return { words, isNew: !first }
}
