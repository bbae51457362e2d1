// Shortens notes that are too long for where they go, one whole entry at a time.

import { isGrave, refsOf } from '../changes/change.js'
import {
  type Block,
  citesChange,
  headingIndexes,
  toBlocks,
  toText,
  withoutEmptyHeadings,
} from '../documents/merge/blocks.js'
import { cutNotice } from '../notes/prose/summary.js'
import { compareUrl, type Release } from '../notes/release.js'

/** Ordinary entries go first, from the end; then other lines; breaking and security changes last. */
function cuttingOrder(blocks: Block[], { listed }: Release): Block[] {
  const graveRefs = new Set(listed.filter(isGrave).flatMap(refsOf))
  const sections = headingIndexes(blocks)
  const rank = (block: Block, index: number): number => {
    const isKept =
      block.refs.some((ref) => graveRefs.has(ref)) ||
      /breaking/i.test(blocks[sections[index] ?? -1]?.text ?? '') ||
      /^- \*\*Breaking/.test(block.text)
    if (isKept) return 3
    if (block.type !== 'item') return 2
    return citesChange(block) ? 0 : 1
  }
  const ranked = blocks
    .map((block, index) => ({ block, rank: rank(block, index) }))
    .filter(({ block }) => block.type !== 'heading')
  return ranked
    .reverse()
    .sort((a, b) => a.rank - b.rank)
    .map(({ block }) => block)
}

function without(blocks: Block[], cut: Block[], release: Release): Block[] {
  const gone = new Set(cut)
  const kept = withoutEmptyHeadings(
    blocks.filter((block) => !gone.has(block)),
    (heading) => heading !== blocks[0],
    (block) => block.type === 'item' || !/^(?:\[.*\]: |---|\*\*Full)/.test(block.text),
  )
  const count = cut.filter((block) => block.type === 'item').length || cut.length
  return [...kept, ...toBlocks(`\n${cutNotice(count, compareUrl(release))}`)]
}

/** The longest version of the notes for which `fits` holds, or the shortest if none does. */
export function fit(blocks: Block[], release: Release, fits: (blocks: Block[]) => boolean): Block[] {
  if (fits(blocks)) return blocks
  const order = cuttingOrder(blocks, release)
  let [tooFew, enough] = [0, order.length]
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1
    if (fits(without(blocks, order.slice(0, middle), release))) enough = middle
    else tooFew = middle
  }
  return without(blocks, order.slice(0, enough), release)
}

export const fitText = (text: string, release: Release, limit: number): string =>
  text.length <= limit ? text : toText(fit(toBlocks(text), release, (blocks) => toText(blocks).length <= limit))

/** As many whole releases as fit, from the first. */
export function fitReleases(all: { notes: string; release: Release }[], limit: number): string {
  let length = 0
  const firstOver = all.findIndex(({ notes }) => {
    length += notes.length + 1
    return length > limit
  })
  if (firstOver === 0 && all[0]) return fitText(all[0].notes, all[0].release, limit)
  return (firstOver < 0 ? all : all.slice(0, firstOver)).map(({ notes }) => notes).join('\n')
}
