// The three-way merge of the last generated text, the present text and the new text. The person wins.

import { groupBy, indexBy, isDefined } from '../../shared/lists.js'
import { oneLine, wordsOf } from '../../shared/text.js'
import { frame } from '../../text/framing.js'
import { likeness } from '../../text/words.js'
import { type Block, type Fingerprint, headingIndexes, refsAmong } from './blocks.js'
import type { Memory } from './memory.js'
import { kindOfHeading, type Pairing, pair } from './pairing.js'
import { type Placed, type Placement, place, withBulletsOf } from './placing.js'
import { declinedIn, type PresentBlock, readPresent, type SavedNotes } from './reading.js'

export interface Merged extends Memory {
  blocks: Block[]
  /** Entries that a person edited, and that the new text no longer has. */
  orphans: Block[]
  /** New blocks that have changed, and are not shown because a person rewrote or deleted the old ones. */
  overruled: Block[]
  /** Everything in `blocks` that a person wrote. */
  theirs: Block[]
}

interface Sides {
  base: Fingerprint[]
  present: PresentBlock[]
  next: Block[]
  toNext: Pairing
}

/** A person's line this like a new entry tells the same change, though it cites nothing. */
const SAME_CHANGE = 0.75

/** Decides the fate of each present block: it stays, is brought up to date, moves to another section, or goes. */
function settle({ base, present, next, toNext }: Sides): Pick<Placement, 'kept' | 'arrivals'> {
  const [inBase, inPresent, inNext] = [headingIndexes(base), headingIndexes(present), headingIndexes(next)]
  const attachments = groupBy(present.keys(), (index) => present[index]?.attachedTo)
  const kept: (Placed | undefined)[] = present.map((block, index) => ({
    ...block,
    present: index,
    next: toNext.forward.get(block.origin ?? -1),
  }))
  const arrivals = new Map<number, Placed[]>()
  for (const [index, { origin, isOurs, type, hash, lead }] of present.entries()) {
    if (origin === undefined) continue
    const successor = toNext.forward.get(origin)
    const [update, attached] = [next[successor ?? -1], attachments.get(index) ?? []]
    if (!update || successor === undefined) {
      if (isOurs && type !== 'heading')
        kept[index] = attached.length ? { ...(kept[index] as Placed), isOurs: false } : undefined
      continue
    }
    // An edit that went to a candidate, and was edited further there, comes back once.
    const isOutdated = isOurs || (update.replaces === hash && base[origin]?.hash !== update.hash)
    if (isOutdated && update.hash !== hash)
      kept[index] = { ...update, lead, present: index, next: successor, isOurs: true }
    const [section, heading] = [inBase[origin] ?? -1, present[inPresent[index] ?? -1]]
    const home = toNext.forward.get(section)
    const wasMoved = (heading ? heading.origin : -1) !== section
    // An edited entry stays where it is for as long as its section does.
    const isRefiled = (home ?? -1) !== inNext[successor] && (isOurs || (home === undefined && heading?.isOurs))
    if (type !== 'item' || !isRefiled || wasMoved) continue
    arrivals.set(
      successor,
      [index, ...attached].map((at) => kept[at] as Placed),
    )
    for (const at of [index, ...attached]) kept[at] = undefined
  }
  return { kept, arrivals }
}

const twinKeys = (block: Block): string[] => [
  block.hash,
  ...(block.type === 'item' ? block.refs : []),
  ...(block.type === 'heading' ? [kindOfHeading(block) ?? []].flat() : []),
]

/** What a person wrote, before we did, in place of a block. A title is no section, whatever its words. */
function twinOf(block: Block, index: number, theirs: Map<string, Placed[]>): Placed | undefined {
  const keys = index === 0 ? [block.hash] : twinKeys(block)
  const isFree = (other: Placed): boolean =>
    other.next === undefined && (other.present !== 0 || other.type !== 'heading' || other.hash === block.hash)
  return keys.flatMap((key) => theirs.get(key)?.find(isFree) ?? [])[0]
}

/** Adds the blocks of the new text that nobody has seen yet, or decided against. */
function addNews(
  { base, present, next, toNext }: Sides,
  { kept, arrivals }: Pick<Placement, 'kept' | 'arrivals'>,
  settled: Set<string>,
): void {
  const staying = [...kept, ...[...arrivals.values()].flat()].filter(isDefined)
  const theirs = staying.filter((block) => !block.isOurs)
  const [texts, told] = [
    new Set(theirs.map(({ hash }) => hash)),
    refsAmong(theirs.filter(({ type }) => type === 'item')),
  ]
  const unknown = theirs
    .filter(({ type, refs }) => type === 'item' && refs.length === 0)
    .map(({ text }) => new Set(wordsOf(text)))
  const isRetold = ({ type, text }: Block): boolean => {
    const words = type === 'item' && unknown.length > 0 && new Set(wordsOf(frame(oneLine(text)).words))
    return words && words.size > 2 && unknown.some((other) => likeness(words, other) >= SAME_CHANGE)
  }
  const [wasCited, isCited] = [refsAmong(base), refsAmong(present)]
  const free = indexBy(theirs, twinKeys)
  const placed = new Map(staying.map((block) => [block.next, block]))
  /** A commit is one change under its SHA and its subject. */
  const changesIn = ({ refs }: Block): string[][] =>
    refs.some((ref) => ref.startsWith('k')) ? [refs] : refs.map((ref) => [ref])
  const isAmong = (set: Set<string>) => (refs: string[]) => refs.some((ref) => set.has(ref))

  for (const [index, block] of next.entries()) {
    const twin = placed.has(index) ? undefined : twinOf(block, index, free)
    if (twin) twin.next = index
    const open = changesIn(block).filter((refs) => !isAmong(told)(refs) && !isAmong(settled)(refs))
    const isNews = toNext.backward.has(index)
      ? // A pull request that joined an entry which a person had rewritten or deleted must still be told.
        block.type === 'item' &&
        !placed.get(index)?.isOurs &&
        open.some((refs) => !isAmong(wasCited)(refs) && !isAmong(isCited)(refs))
      : (block.refs.length === 0 || open.length > 0) && !texts.has(block.hash) && !isRetold(block)
    if (isNews) arrivals.set(index, [...(arrivals.get(index) ?? []), { ...block, next: index, isOurs: true }])
  }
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
  // Where a change loses one of its entries, that is not the one that a person wrote, and rather one that they deleted.
  const owners = new Map(present.map(({ origin, isOurs }) => [origin, Number(isOurs)]))
  const order = [...base.keys()].sort((a, b) => (owners.get(a) ?? 2) - (owners.get(b) ?? 2))
  const sides = { base, present, next, toNext: pair(base, next, { order }) }
  const settled = new Set([...declined, ...told])
  const isUntouched =
    present.length === base.length &&
    present.every(({ isOurs, origin, lead }, index) => isOurs && origin === index && !lead)
  const placement =
    isUntouched && !next.some(({ refs }) => refs.some((ref) => settled.has(ref))) ? undefined : settle(sides)
  if (placement) addNews(sides, placement, settled)
  const blocks = withBulletsOf(present, placement ? place({ ...placement, present, next }) : renewed(sides))

  const updated = new Set(blocks.flatMap((block) => (block.isOurs ? block.next : [])))
  const theirs = blocks.filter((block) => !block.isOurs)
  // A deleted commit that was rebased is known by its subject, and stays deleted under its new SHA.
  const rebased = next.filter(({ refs }) => refs.some((ref) => ref.startsWith('k') && declined.has(ref)))
  return {
    blocks,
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
