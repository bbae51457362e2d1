// The three-way merge of the last generated text, the present text and the new text. The person wins.
import { type Block, type Print, sectionsOf, withoutEmptyHeadings } from './blocks.js'
import { pair } from './pairing.js'

/** A block of the result, and where it stands in the present and in the new text. */
interface Placed extends Block {
  present?: number
  next?: number
  /** Generated and untouched. */
  isOurs: boolean
}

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

/** Decides the fate of each present block, and which new blocks are news. */
function survey(base: Print[], present: Block[], next: Block[]): Survey {
  const [toPresent, toNext] = [pair(base, present), pair(base, next)]
  const [inBase, inPresent, inNext] = [sectionsOf(base), sectionsOf(present), sectionsOf(next)]
  const [wasCited, isCited] = [base, present].map((blocks) => new Set(blocks.flatMap((block) => block.refs))) as [
    Set<string>,
    Set<string>,
  ]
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
  const [writtenTexts, writtenRefs] = [
    new Set(written.map((block) => block.hash)),
    new Set(written.flatMap((block) => (block.type === 'item' ? block.refs : []))),
  ]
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

/** Puts each arrival after the nearest block that precedes it in the new text and is still in that section. */
function insert({ kept, arrivals }: Survey, present: Block[], next: Block[]): Placed[] {
  const inPresent = sectionsOf(present)
  const placeOf = new Map(
    kept.flatMap((block) => (block?.next === undefined ? [] : [[block.next, block.present ?? -1] as const])),
  )
  const inserted = new Map<number, Placed[]>()
  let [anchor, home]: [number, number | undefined] = [-1, -1]
  let lastHome = -1
  /** Headings that are new, or were deleted, wait until something arrives under them. */
  let waiting: Placed[] = []

  // With no generated sibling before it, a new section goes after those that a person wrote, not above them.
  const isFirstChild = (heading: Placed): boolean => (present[lastHome]?.level ?? 7) < heading.level
  const endsSection = (at: number, heading: Placed): boolean => {
    const block = kept[at]
    const isLaterProse = block?.type === 'text' && (block.next ?? -1) > (heading.next ?? -1)
    return (
      at >= kept.length ||
      isLaterProse ||
      (block?.type === 'heading' &&
        (block.level < heading.level + Number(!isFirstChild(heading)) || block.next !== undefined))
    )
  }

  for (const [index, block] of next.entries()) {
    const placed = { ...block, next: index, isOurs: true }
    const place = placeOf.get(index)
    if (block.type === 'heading') {
      // A section comes back for its news. A title that a person removed does not.
      const isTitle =
        index === 0 && !arrivals.has(index) && next.some(({ type, level }) => type === 'heading' && level > block.level)
      waiting = place === undefined && !isTitle ? [...waiting.filter(({ level }) => level < block.level), placed] : []
      ;[anchor, home, lastHome] = [place ?? anchor, place, place ?? lastHome]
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
function spaced(blocks: Placed[], present: Block[], next: Block[]): Block[] {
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

const areSame = (a: Print[], b: Print[]): boolean =>
  a.length === b.length && a.every((block, index) => block.hash === b[index]?.hash)

export function merge(base: Print[], present: Block[], next: Block[]): Merged {
  if (areSame(base, next)) return { blocks: present, orphans: [], overruled: [] }
  if (areSame(base, present)) return { blocks: next, orphans: [], overruled: [] }
  const surveyed = survey(base, present, next)
  const isStale = (heading: Placed): boolean => heading.isOurs && heading.next === undefined
  const blocks = withoutEmptyHeadings(
    insert(surveyed, present, next),
    isStale,
    (block) => !block.isOurs || block.type === 'item',
  )
  return { blocks: spaced(blocks, present, next), orphans: surveyed.orphans, overruled: surveyed.overruled }
}
