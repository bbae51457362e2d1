// The three-way merge of the last generated text, the present text and the new text. The person wins.
//
//   base: last generated    present: as edited      next: generated now     result
//   3 changes               3 changes               4 changes               4 changes
//   - Add tabs (#1)         - Tabs at last! (#1)    - Add tabs (#1)         - Tabs at last! (#1)
//   - Add spies (#2)        - Add mpas (#3)         - Add spies (#2)        - Add maps (#3)
//   - Add mpas (#3)                                 - Add maps (#3)         - Add charts (#4)
//                                                   - Add charts (#4)
//
// Of the base, the marker keeps only a fingerprint of each block: a hash, and what it cites.
//
// 1. `readPresent` pairs the present text with the base. The count and #3 have their old hashes, so they are ours.
//    #1 has another, so it is theirs. #2 is gone, so it is declined.
// 2. `pairWithNext` pairs the base with the new text: entries by what they cite, the count by its letters.
// 3. `updateExisting` brings our blocks up to date, and leaves theirs.
// 4. `addNews` picks what is to be added: #4, and not #2. `place` finds where.
// 5. `remember` makes the base for the next run.

import { groupBy } from '../../shared/lists.js'
import { type Block, type Fingerprint, headingIndexes, refsAmong } from './blocks.js'
import type { Memory } from './memory.js'
import { addNews } from './news.js'
import { pairWithNext } from './pairing.js'
import { type Placed, type Placement, place, withBulletsOf } from './placing.js'
import { declinedIn, type PresentBlock, readPresent, type SavedNotes } from './reading.js'
import { isSubjectRef } from './refs.js'
import type { Sides } from './topics.js'
import { readTopicEdits } from './topics.js'

export interface Merged extends Memory {
  blocks: Block[]
  /** The present text, as the merge read it. */
  before: PresentBlock[]
  /** Entries that a person edited, and that the new text no longer has. */
  orphans: Block[]
  /** New blocks that have changed, and are not shown because a person rewrote or deleted the old ones. */
  overruled: Block[]
  /** Everything in `blocks` that a person wrote. */
  theirs: Block[]
}

/** Decides the fate of each present block: it stays, is brought up to date, moves to another section, or goes. */
function updateExisting(
  { base, present, next, toNext }: Sides,
  keptWhole: Set<number>,
): Pick<Placement, 'kept' | 'arrivals'> {
  const [inBase, inPresent, inNext] = [headingIndexes(base), headingIndexes(present), headingIndexes(next)]
  const attachments = groupBy(present.keys(), (index) => present[index]?.attachedTo)
  const kept: (Placed | undefined)[] = present.map((block, index) => ({
    ...block,
    present: index,
    next: toNext.forward.get(block.origin ?? -1),
  }))
  const arrivals = new Map<number, Placed[]>()

  /** Whether an entry follows the new text into another section. */
  const changesSection = (index: number, origin: number, successor: number): boolean => {
    const section = inBase[origin] ?? -1
    const heading = present[inPresent[index] ?? -1]
    const sectionInNext = toNext.forward.get(section)
    const wasMovedByHand = (heading ? heading.origin : -1) !== section
    if (wasMovedByHand || (sectionInNext ?? -1) === inNext[successor]) return false
    // An edited entry moves only when its section is about to go.
    return Boolean(present[index]?.isOurs || (sectionInNext === undefined && heading?.isOurs))
  }

  for (const [index, { origin, isOurs, type, hash, lead }] of present.entries()) {
    if (origin === undefined) continue
    const attached = attachments.get(index) ?? []
    const successor = toNext.forward.get(origin)
    if (successor === undefined) {
      // Our block goes, unless a person's text depends on it. Headings go later, once they are empty.
      if (attached.length > 0 || keptWhole.has(index)) kept[index] = { ...(kept[index] as Placed), isOurs: false }
      else if (isOurs && type !== 'heading') kept[index] = undefined
      continue
    }
    const update = next[successor] as Block
    // A person's text is replaced only by their own later wording. Say they reword an entry in the draft, a candidate
    // takes that over, and they reword it again there: the new block then says that it replaces this very text.
    // If the base has that block already, it has come here once, and they have changed it back.
    const hasLaterWording = update.replaces === hash && base[origin]?.hash !== update.hash
    if ((isOurs || hasLaterWording) && update.hash !== hash)
      kept[index] = { ...update, lead, present: index, next: successor, isOurs: true }
    if (type !== 'item' || !changesSection(index, origin, successor)) continue
    const moving = [index, ...attached]
    arrivals.set(
      successor,
      moving.map((at) => kept[at] as Placed),
    )
    for (const at of moving) kept[at] = undefined
  }
  return { kept, arrivals }
}

/** Where people have edited, their text with the changes worked in. */
function workedIn(sides: Sides, settled: Set<string>): Placed[] {
  const { unwanted, keptWhole } = readTopicEdits(sides)
  const placement = updateExisting(sides, keptWhole)
  addNews(sides, placement, settled, unwanted)
  return place({ ...placement, present: sides.present, next: sides.next })
}

/** Where nobody has edited, the new text in its own order. What a formatter made of a block stays. */
function renewed({ present, next, toNext: { backward } }: Sides): Placed[] {
  return next.map((block, index) => {
    const origin = backward.get(index) ?? -1
    const old = present[origin]
    const text = old?.hash === block.hash ? old.text : block.text
    const gap = old && backward.get(index - 1) === origin - 1 ? old.gap : block.gap
    return { ...block, text, gap, next: index, isOurs: true }
  })
}

/** The new base: the new text, with what people wrote in place of it, and what they kept that it no longer has. */
function remember({ base, present, next }: Sides, blocks: Placed[]): Fingerprint[] {
  const theirs = blocks.filter((block) => !block.isOurs)
  const replacing = new Map(theirs.map((block) => [block.next, block]))
  const left = theirs.flatMap((block) => {
    const fingerprint =
      block.next === undefined && block.type === 'item' && base[present[block.present ?? -1]?.origin ?? -1]
    return fingerprint ? { ...fingerprint, shown: block.hash } : []
  })
  return [...next.map((block, index) => ({ ...block, shown: replacing.get(index)?.hash ?? block.shown })), ...left]
}

/** `told` are changes that people have told of in a way that the text does not show. */
export function merge(saved: SavedNotes, next: Block[], told: Iterable<string> = []): Merged {
  const { base } = saved
  const present = readPresent(saved)
  const declined = declinedIn(saved, present)
  // A change may be listed twice in the base and once in the new text. An edited entry is paired first, a deleted one last.
  const owners = new Map(present.map(({ origin, isOurs }) => [origin, Number(isOurs)]))
  const order = [...base.keys()].sort((a, b) => (owners.get(a) ?? 2) - (owners.get(b) ?? 2))
  const sides = { base, present, next, toNext: pairWithNext(base, next, order) }
  const settled = new Set([...declined, ...told])
  const isUntouched =
    present.length === base.length &&
    present.every(({ isOurs, origin, lead }, index) => isOurs && origin === index && !lead)
  const hasSettled = next.some(({ refs }) => refs.some((ref) => settled.has(ref)))
  const blocks = withBulletsOf(present, isUntouched && !hasSettled ? renewed(sides) : workedIn(sides, settled))

  const updated = new Set(blocks.flatMap((block) => (block.isOurs ? block.next : [])))
  const theirs = blocks.filter((block) => !block.isOurs)
  // A deleted commit that was rebased is known by its subject, and stays deleted under its new SHA.
  const rebased = next.filter(({ refs }) => refs.some((ref) => isSubjectRef(ref) && declined.has(ref)))
  return {
    blocks,
    before: present,
    base: remember(sides, blocks),
    declined: [...new Set([...declined, ...refsAmong(rebased)])],
    theirs,
    orphans: theirs.filter(
      (block) =>
        block.next === undefined && block.refs.length > 0 && present[block.present ?? -1]?.origin !== undefined,
    ),
    overruled: next.filter(
      ({ hash }, index) => !updated.has(index) && hash !== base[sides.toNext.backward.get(index) ?? -1]?.hash,
    ),
  }
}
