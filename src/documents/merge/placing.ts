// Where the blocks that a merge adds go, and the blank lines around them.

import { commonest } from '../../shared/lists.js'
import { LABEL } from '../../text/pieces.js'
import { type Block, headingIndexes, indentOf, withoutEmptyHeadings } from './blocks.js'
import type { PresentBlock } from './reading.js'

/** A block of the result, and where it stands in the present and in the new text. */
export interface Placed extends Block {
  present?: number
  next?: number
  isOurs: boolean
}

export interface Placement {
  present: PresentBlock[]
  next: Block[]
  /** By index in the present text; undefined where a block goes. */
  kept: (Placed | undefined)[]
  /** What is still to be inserted, by the index in the new text whose place it takes. */
  arrivals: Map<number, Placed[]>
}

/** A heading that only repeats the one above it. People often leave it out, and their list is then the same list. */
function isOnlyChild(next: Block[], index: number): boolean {
  const [parent, own] = [next[index - 1], next[index]]
  const sibling = next.slice(index + 1).find(({ level }) => level <= (own?.level ?? 0))
  return (
    index > 1 && parent?.type === 'heading' && parent.level < (own?.level ?? 0) && (sibling?.level ?? 0) <= parent.level
  )
}

/** Puts each arrival after the nearest block that precedes it in the new text and is still in that section. */
function insert({ kept, arrivals, present, next }: Placement): Placed[] {
  const inPresent = headingIndexes(present)
  const placeOf = new Map(
    kept.flatMap((block) => (block?.next === undefined ? [] : [[block.next, block.present ?? -1] as const])),
  )
  const inserted = new Map<number, Placed[]>()
  // Indexes in the present text: the block to insert after, the current section's heading, and the last one it has.
  let anchor = -1
  let home: number | undefined = -1
  let lastHome = -1
  /** Of the section's blocks so far, the lowest in the present text, which may have them in another order. */
  let lowest = -1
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
  /** An entry goes after what people wrote there, and nothing comes between an entry and what they put under it. */
  const isPassed = (at: number, arrival: Block, index: number): boolean => {
    const block = kept[at]
    // An entry that was only reworded keeps its place in the order.
    if (!block || block.isOurs || (present[at]?.origin !== undefined && (block.next ?? -1) > index)) return false
    const isIntroduction = block.type === 'text' && block.next === undefined && present[at - 1]?.type === 'heading'
    // A group that is a list item ends where the nesting does.
    const isSibling =
      block.type === 'item' && (indentOf(block) > 0 || indentOf(arrival) === 0 || present[home ?? -1]?.level !== LABEL)
    return present[at]?.attachedTo !== undefined || (arrival.type === 'item' && (isSibling || isIntroduction))
  }

  for (const [index, block] of next.entries()) {
    const place = placeOf.get(index)
    if (block.type === 'heading') {
      if (place === undefined && home !== undefined && present[home + 1]?.type === 'item' && isOnlyChild(next, index))
        continue
      // A section comes back for its news. A title that a person removed does not.
      const isTitle =
        index === 0 && !arrivals.has(index) && next.some(({ type, level }) => type === 'heading' && level > block.level)
      const heading = { ...block, next: index, isOurs: true }
      waiting = place === undefined && !isTitle ? [...waiting.filter(({ level }) => level < block.level), heading] : []
      home = place
      anchor = place ?? anchor
      lastHome = place ?? lastHome
      lowest = -1
      continue
    }
    if (place !== undefined && inPresent[place] === home) anchor = place
    lowest = Math.max(lowest, anchor)
    const arriving = arrivals.get(index)
    if (!arriving) continue
    // What closes a list goes below all of it.
    if (block.type === 'text') anchor = lowest
    const [heading] = waiting
    if (heading) while (!endsSection(anchor + 1, heading)) anchor++
    else if (home !== undefined) while (isPassed(anchor + 1, block, index)) anchor++
    if (!inserted.has(anchor)) inserted.set(anchor, [])
    // A new heading must not come between a section and the entries that are still to join it.
    const list = inserted.get(anchor) ?? []
    const firstHeading = home === undefined ? -1 : list.findIndex(({ type }) => type === 'heading')
    list.splice(firstHeading < 0 ? list.length : firstHeading, 0, ...waiting.splice(0), ...arriving)
  }
  return [
    ...(inserted.get(-1) ?? []),
    ...kept.flatMap((block, index) => [...(block ? [block] : []), ...(inserted.get(index) ?? [])]),
  ]
}

/** A long item, or the end of a nested list, has a blank line after it whatever the list's habit. */
const showsGap = (before: Block, item: Block): boolean =>
  !before.text.includes('\n\n') && (before.type !== 'item' || indentOf(before) === indentOf(item))

/** Neighbours keep the spacing they had. New neighbours are spaced like others of their types. */
function spaced(blocks: Placed[], present: Block[], next: Block[]): Placed[] {
  const usualGap = (type: Block['type']): number | undefined =>
    commonest(
      [present, next]
        .map((text) =>
          text.filter(
            (block, index) =>
              block.type === 'item' && text[index - 1]?.type === type && showsGap(text[index - 1] as Block, block),
          ),
        )
        .find((found) => found.length) ?? [],
      ({ gap }) => gap,
    )?.gap
  const beforeItem = { item: usualGap('item') ?? 0, heading: usualGap('heading') ?? 1, text: 1 }
  return blocks.map((block, index) => {
    const before = blocks[index - 1]
    const follows = (side: 'present' | 'next'): boolean =>
      before?.[side] !== undefined && before[side] + 1 === block[side]
    const isList = block.type === 'item' && before && !before.text.includes('\n\n')
    const endsNestedList = isList && block.present !== undefined && indentOf(before) > indentOf(block)
    if (follows('present') || endsNestedList) return { ...block, gap: present[block.present ?? -1]?.gap ?? 1 }
    if (follows('next') && block.type !== 'item') return { ...block, gap: next[block.next ?? -1]?.gap ?? 1 }
    return { ...block, gap: isList ? beforeItem[before.type] : 1 }
  })
}

export function place(placement: Placement): Placed[] {
  const { present, next } = placement
  const inNext = headingIndexes(next)
  const lists = new Set(inNext.filter((_, index) => next[index]?.type === 'item'))
  const isContent = (block: Placed | PresentBlock): boolean => !block.isOurs || block.type === 'item'
  const wasEmpty = ({ present: at, level }: Placed): boolean => {
    const below = present.find((block, index) => index > (at ?? -1) && (block.level <= level || isContent(block)))
    return (below?.level ?? 0) <= level
  }
  const isNeedless = (heading: Placed): boolean =>
    heading.isOurs &&
    (heading.next === undefined || (heading.next > 0 && lists.has(heading.next) && !wasEmpty(heading)))
  return spaced(withoutEmptyHeadings(insert(placement), isNeedless, isContent), present, next)
}

/** Another bullet would start another list. */
export function withBulletsOf(present: Block[], blocks: Placed[]): Placed[] {
  const bullets = new Set(
    present.flatMap(({ type, text }) => (type === 'item' ? (/^[-*+]/.exec(text)?.[0] ?? []) : [])),
  )
  const [bullet, another] = bullets
  if (!bullet || another) return blocks
  return blocks.map((block) =>
    block.isOurs && block.type === 'item' ? { ...block, text: block.text.replace(/^[-*+]/, bullet) } : block,
  )
}
