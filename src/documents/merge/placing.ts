// Where the blocks that a merge adds go, and the blank lines around them.
import { type Block, sectionsOf } from './blocks.js'

/** A block of the result, and where it stands in the present and in the new text. */
export interface Placed extends Block {
  present?: number
  next?: number
  /** Generated and untouched. */
  isOurs: boolean
}

/** Puts each arrival after the nearest block that precedes it in the new text and is still in that section. */
export function insert(kept: (Placed | undefined)[], arrivals: Set<number>, present: Block[], next: Block[]): Placed[] {
  const inPresent = sectionsOf(present)
  const placeOf = new Map(
    kept.flatMap((block) => (block?.next === undefined ? [] : [[block.next, block.present ?? -1] as const])),
  )
  const inserted = new Map<number, Placed[]>()
  // Indexes in the present text: the block to insert after, the current section's heading, and the last one it has.
  let anchor = -1
  let home: number | undefined = -1
  let lastHome = -1
  /** Headings that are new, or were deleted, wait until something arrives under them. */
  let waiting: Placed[] = []

  const endsSection = (at: number, heading: Placed): boolean => {
    const block = kept[at]
    if (block?.type === 'text') return (block.next ?? -1) > (heading.next ?? -1)
    if (block?.type !== 'heading') return at >= kept.length
    // With no generated sibling before it, a new section goes after those that a person wrote, not above them.
    const hasSibling = (present[lastHome]?.level ?? 7) >= heading.level
    return block.next !== undefined || block.level < heading.level || (block.level === heading.level && hasSibling)
  }

  for (const [index, block] of next.entries()) {
    const placed = { ...block, next: index, isOurs: true }
    const place = placeOf.get(index)
    if (block.type === 'heading') {
      // A section comes back for its news. A title that a person removed does not.
      const isTitle =
        index === 0 && !arrivals.has(index) && next.some(({ type, level }) => type === 'heading' && level > block.level)
      waiting = place === undefined && !isTitle ? [...waiting.filter(({ level }) => level < block.level), placed] : []
      home = place
      anchor = place ?? anchor
      lastHome = place ?? lastHome
      continue
    }
    if (place !== undefined && inPresent[place] === home) anchor = place
    if (!arrivals.has(index)) continue
    const [heading] = waiting
    while (heading && !endsSection(anchor + 1, heading)) anchor++
    if (!inserted.has(anchor)) inserted.set(anchor, [])
    inserted.get(anchor)?.push(...waiting.splice(0), placed)
  }
  return [
    ...(inserted.get(-1) ?? []),
    ...kept.flatMap((block, index) => [...(block ? [block] : []), ...(inserted.get(index) ?? [])]),
  ]
}

/** Neighbours keep the spacing they had. New neighbours get a tight list, or a blank line. */
export function spaced(blocks: Placed[], present: Block[], next: Block[]): Block[] {
  return blocks.map((block, index) => {
    const before = blocks[index - 1]
    const follows = (side: 'present' | 'next'): boolean =>
      before?.[side] !== undefined && before[side] + 1 === block[side]
    const isList = block.type === 'item' && before?.type === 'item' && !before.text.includes('\n\n')
    const source = follows('present')
      ? present[block.present ?? -1]
      : follows('next')
        ? next[block.next ?? -1]
        : undefined
    return { ...block, gap: source?.gap ?? (isList ? 0 : 1) }
  })
}
