// The three-way merge of the last generated text, the present text and the new text. The person wins.
import { type Block, type Print, sectionsOf, withoutEmptyHeadings } from './blocks.js'
import { pair } from './pairing.js'
import { insert, type Placed, spaced } from './placing.js'

export interface Merged {
  blocks: Block[]
  /** Entries that a person edited, and that the new text no longer has. */
  orphans: Block[]
  /** New blocks that have changed, and are not shown because a person rewrote or deleted the old ones. */
  overruled: Block[]
}

interface Survey extends Omit<Merged, 'blocks'> {
  /** By index in the present text; undefined where a block goes. */
  kept: (Placed | undefined)[]
  /** Indexes in the new text of blocks that are still to be inserted. */
  arrivals: Set<number>
}

const refsAmong = (blocks: Print[]): Set<string> => new Set(blocks.flatMap((block) => block.refs))

/** Decides the fate of each present block, and which new blocks are news. */
function survey(base: Print[], present: Block[], next: Block[]): Survey {
  const [toPresent, toNext] = [pair(base, present), pair(base, next)]
  const [inBase, inPresent, inNext] = [sectionsOf(base), sectionsOf(present), sectionsOf(next)]
  const [wasCited, isCited] = [refsAmong(base), refsAmong(present)]
  const arrivals = new Set([...next.keys()].filter((index) => !toNext.backward.has(index)))
  const orphans: Block[] = []

  const kept = present.map((block, index): Placed | undefined => {
    const origin = toPresent.backward.get(index) ?? -1
    const successor = toNext.forward.get(origin)
    const isOurs = block.hash === base[origin]?.hash
    const place = { present: index, next: successor, isOurs }
    const update = next[successor ?? -1]
    if (!isOurs && origin >= 0 && !update && block.refs.length > 0) orphans.push(block)
    if (!isOurs || (!update && block.type === 'heading')) return { ...block, ...place }
    if (!update || successor === undefined) return undefined
    const section = inBase[origin] ?? -1
    const isRefiled = (toNext.forward.get(section) ?? -1) !== inNext[successor]
    const wasMoved = (toPresent.forward.get(section) ?? -1) !== inPresent[index]
    if (block.type !== 'item' || !isRefiled || wasMoved)
      return { ...(update.hash === block.hash ? block : update), ...place }
    arrivals.add(successor)
    return undefined
  })

  const written = kept.filter((block) => block && !toPresent.backward.has(block.present ?? -1)) as Placed[]
  const writtenTexts = new Set(written.map((block) => block.hash))
  const writtenRefs = refsAmong(written.filter((block) => block.type === 'item'))
  const updated = new Set(kept.flatMap((block) => (block?.isOurs ? block.next : [])))
  for (const [index, { refs, hash, type }] of next.entries()) {
    const isDeclined =
      refs.length > 0 && refs.every((ref) => writtenRefs.has(ref) || (wasCited.has(ref) && !isCited.has(ref)))
    const twin =
      type === 'heading' &&
      arrivals.has(index) &&
      written.find((block) => block.hash === hash && block.next === undefined)
    if (twin) twin.next = index
    if (!toNext.backward.has(index) && (isDeclined || writtenTexts.has(hash))) arrivals.delete(index)
    // A pull request that joined an entry which a person had rewritten or deleted must still be told.
    else if (type === 'item' && !updated.has(index) && refs.some((ref) => !wasCited.has(ref) && !isCited.has(ref)))
      arrivals.add(index)
  }
  const overruled = next.filter(
    ({ hash }, index) =>
      !updated.has(index) && !arrivals.has(index) && hash !== base[toNext.backward.get(index) ?? -1]?.hash,
  )
  return { kept, arrivals, orphans, overruled }
}

const areSame = (a: Print[], b: Print[]): boolean =>
  a.length === b.length && a.every((block, index) => block.hash === b[index]?.hash)

export function merge(base: Print[], present: Block[], next: Block[]): Merged {
  if (areSame(base, next)) return { blocks: present, orphans: [], overruled: [] }
  if (areSame(base, present)) return { blocks: next, orphans: [], overruled: [] }
  const surveyed = survey(base, present, next)
  const isStale = (heading: Placed): boolean => heading.isOurs && heading.next === undefined
  const blocks = withoutEmptyHeadings(
    insert(surveyed.kept, surveyed.arrivals, present, next),
    isStale,
    (block) => !block.isOurs || block.type === 'item',
  )
  return { blocks: spaced(blocks, present, next), orphans: surveyed.orphans, overruled: surveyed.overruled }
}
