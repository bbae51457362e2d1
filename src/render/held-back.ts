// The lines that a changelog did not get, ready to paste.

import { type Change, isGrave, isHeldBack, nameOf } from '../changes/change.js'
import { type Block, citesChange, toBlocks, toText } from '../documents/merge/blocks.js'
import { arrange } from '../notes/arrange.js'
import type { Release } from '../notes/release.js'
import type { Log } from '../shared/log.js'
import { type Composition, dialectOfTarget, render, type Target } from './render.js'

const isItem = ({ type }: Block): boolean => type === 'item'

/** A profile's page has other lists after its entries, and a template may tell changes in paragraphs. */
function entriesOnPage(blocks: Block[]): Block[] {
  const items = blocks.filter(isItem)
  if (items.length === 0) return blocks.filter(citesChange)
  const first = items.findIndex(citesChange)
  if (first < 0) return items
  const end = items.findIndex((item, index) => index > first && !citesChange(item))
  return items.slice(first, end < 0 ? undefined : end)
}

/** The changes as the file would have them, under their headings, without the release's own. */
export function linesFor(composition: Composition, changes: Change[], target: Target = 'file'): string {
  if (changes.length === 0) return ''
  const release = arrange({
    ...composition.release,
    summary: undefined,
    config: { ...composition.release.config, highlights: undefined },
    changes: changes.map((change) => ({ ...change, leftOut: undefined, isAnnounced: true })),
  })
  const text = render({ ...composition, release }, target)
  const dialect = release.house ? dialectOfTarget(release, 'file') : 'markdown'
  const blocks = toBlocks(text, dialect)
  const told = release.house ? blocks.filter(isItem) : entriesOnPage(blocks)
  const [first = 0, last = -1] = [told[0], told.at(-1)].map((block) => block && blocks.indexOf(block))
  const isUnderTitle = first === 1 && target === 'file'
  const start = !isUnderTitle && blocks[first - 1]?.type === 'heading' ? first - 1 : first
  return toText(blocks.slice(start, last + 1))
}

/** The entries as they will be published. A config's look is for the release, and no file has it. */
export function previewLines(composition: Composition): string {
  const { config, house, listed } = composition.release
  return linesFor(composition, listed, config.look && !house ? 'release' : 'file')
}

/** A first release's section tells what the project is, and lacks no line for the steps that led there. */
export const offered = ({ changes, finished, range }: Release): Change[] =>
  finished?.isNotes && !range.from ? [] : changes.filter(isHeldBack)

export const heldBackLines = (composition: Composition, changes = offered(composition.release)): string =>
  linesFor(composition, changes)

/** No setting adds a change that was `skipped`, since the section's writer had seen it. */
export function warnOfHeldBack(release: Release, log: Log, skipped?: Change[]): void {
  const remedy = skipped ? 'Add one.' : 'Add one, or set "unwritten: add".'
  for (const change of (skipped ?? offered(release)).filter(isGrave))
    log.warn(
      `${nameOf(change)} is ${change.breaking ? 'breaking' : 'a security fix'}, and has no line in ${release.config.file}: ${change.title}. ${remedy}`,
    )
}
