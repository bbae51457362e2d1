// The lines that a changelog did not get, ready to paste.

import { type Change, isGrave, nameOf } from '../changes/change.js'
import { toBlocks, toText } from '../documents/merge/blocks.js'
import { arrange } from '../notes/arrange.js'
import type { Release } from '../notes/release.js'
import type { Log } from '../shared/log.js'
import { type Composition, dialectOfTarget, render } from './render.js'

const heldBackIn = ({ changes }: Release): Change[] => changes.filter(({ leftOut }) => leftOut?.reason === 'held-back')

/** The changes as the file would have them, under their headings, without the release's own. */
export function linesFor(composition: Composition, changes: Change[]): string {
  if (changes.length === 0) return ''
  const release = arrange({
    ...composition.release,
    summary: undefined,
    changes: changes.map((change) => ({ ...change, leftOut: undefined, isAnnounced: true })),
  })
  const text = render({ ...composition, release }, 'file')
  const dialect = release.house ? dialectOfTarget(release, 'file') : 'markdown'
  const blocks = toBlocks(text, dialect)
  const firstItem = blocks.findIndex(({ type }) => type === 'item')
  const start = firstItem > 1 && blocks[firstItem - 1]?.type === 'heading' ? firstItem - 1 : firstItem
  return toText(blocks.slice(Math.max(0, start), blocks.findLastIndex(({ type }) => type === 'item') + 1))
}

export const heldBackLines = (composition: Composition): string =>
  linesFor(composition, heldBackIn(composition.release))

export function warnOfHeldBack(release: Release, log: Log): void {
  for (const change of heldBackIn(release).filter(isGrave))
    log.warn(
      `${nameOf(change)} is ${change.breaking ? 'breaking' : 'a security fix'}, and has no line in ${release.config.file}: ${change.title}. Add one, or set "unwritten: add".`,
    )
}
