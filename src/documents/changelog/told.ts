// Which changes a changelog has dealt with where no marker says so. They are left out of the notes that it is given.

import { wordsOf } from '../../shared/text.js'
import type { Dialect } from '../../text/pieces.js'
import { refsAmong, toBlocks } from '../merge/blocks.js'
import { entriesIn } from './entries.js'
import { hasTag, relatedSections, type TargetRelease } from './life.js'
import { parseChangelog } from './parse.js'
import { hasContent } from './pending.js'
import { findSections, type Section, textIn } from './sections.js'

/** A change of the range. */
export interface Landed {
  refs: string[]
  /** The words of the lines that people wrote for it in this file. */
  lines: string[]
}

/** What the history says of the file. */
export interface FileHistory<T> {
  /** Whether the file's next state will be committed too, so that a section needs no marker. */
  isTracked: boolean
  /** The changes that had landed when the section was last written. Undefined if it is not committed as it stands. */
  seenBy(section: string): Promise<T[] | undefined>
  /** The changes that had landed by its tag, or, if it never got one, when its heading was finished. */
  shippedIn(section: Section): Promise<T[]>
}

export interface Told<T> {
  changes: Set<T>
  /** Those that the version's section will not gain, whether it has a line for them or not. No older release has them. */
  passedOver: T[]
  /** The version has a section that is not yet committed. Nothing tells what its writer left out, so it gains nothing. */
  isUncommitted?: boolean
}

const plainWords = (text: string): string => wordsOf(text).join(' ')

/** Their lines may have been reworded since, but one that stands under another release tells nothing here. */
function withOwnLines<T extends Landed>(text: string, own: Section[], changes: T[], dialect: Dialect): T[] {
  const written = changes.filter(({ lines }) => lines.length > 0)
  if (written.length === 0) return []
  const linesIn = (part: string): Set<string> => {
    const changelog = parseChangelog(part, dialect)
    return new Set(entriesIn(changelog.pieces, changelog).map(({ words }) => plainWords(words)))
  }
  const here = linesIn(own.map((section) => textIn(text, section)).join('\n\n'))
  const unfound = written.filter(({ lines }) => !lines.some((line) => here.has(plainWords(line))))
  const anywhere = linesIn(unfound.length > 0 ? text : '')
  const elsewhere = new Set(unfound.filter(({ lines }) => lines.every((line) => anywhere.has(plainWords(line)))))
  return written.filter((change) => !elsewhere.has(change))
}

export async function toldChanges<T extends Landed>(
  text: string,
  changes: T[],
  target: TargetRelease & { dialect: Dialect },
  history: FileHistory<T>,
): Promise<Told<T>> {
  const { dialect } = target
  const { own, pending, candidates, covering } = relatedSections(text, findSections(text, dialect).sections, target)
  const taken = [...(own ? [own] : []), ...pending, ...candidates]
  const written = [...taken, ...covering].filter((section) => hasContent(toBlocks(textIn(text, section), dialect)))
  const seen = own && !own.region && written.includes(own) ? await history.seenBy(textIn(text, own)) : []
  const isUncommitted = !seen && history.isTracked
  const released = written.filter((section) => section !== own && !section.region && !section.isPending)
  const shipped = new Set((await Promise.all(released.map(history.shippedIn))).flat())
  const isClosed = isUncommitted || (own && !own.region && hasTag(own.version, target))
  const passedOver = (isClosed ? changes : (seen ?? [])).filter((change) => !shipped.has(change))
  if (isUncommitted) return { changes: new Set(changes), passedOver, isUncommitted }

  const told = [...(seen ?? []), ...shipped, ...(written.length ? withOwnLines(text, written, changes, dialect) : [])]
  // The merge keeps track of what a marker knows.
  const marked = refsAmong(taken.flatMap(({ region }) => region?.base ?? []))
  return { changes: new Set(told.filter(({ refs }) => !refs.some((ref) => marked.has(ref)))), passedOver }
}
