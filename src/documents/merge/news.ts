// Which blocks of the new text a merge adds: those that nobody has seen yet, written first, or decided against.

import { indexBy, isDefined } from '../../shared/lists.js'
import { oneLine, wordsOf } from '../../shared/text.js'
import { frame } from '../../text/framing.js'
import { likeness } from '../../text/words.js'
import { type Block, isFoldTag, isTopic, isUncitedBullet, refsAmong, repeatedIn } from './blocks.js'
import { kindOfHeading } from './pairing.js'
import type { Placed, Placement } from './placing.js'
import { isSubjectRef } from './refs.js'
import type { Sides } from './topics.js'

/** A person's line this like a new entry tells the same change, though it cites nothing. */
const SAME_CHANGE = 0.75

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

/** Whether an entry says what one of `theirs` already does, which cites nothing. */
function retells(theirs: Block[]): (block: Block) => boolean {
  const uncited = theirs.filter(isUncitedBullet).map(({ text }) => new Set(wordsOf(text)))
  return ({ type, text }) => {
    if (type !== 'item' || uncited.length === 0) return false
    const words = new Set(wordsOf(frame(oneLine(text)).words))
    return words.size > 2 && uncited.some((other) => likeness(words, other) >= SAME_CHANGE)
  }
}

/** The references of each change in a block. A commit is one change under its SHA and its subject. */
const changesIn = ({ refs }: Block): string[][] => (refs.some(isSubjectRef) ? [refs] : refs.map((ref) => [ref]))

/** A new section to which no entry comes does not need the lines that open it, such as a date. */
function dropEmptyOpenings({ next, toNext }: Sides, arrivals: Placement['arrivals']): void {
  for (const [index, { type, level, about }] of next.entries()) {
    if (type !== 'heading' || about || toNext.backward.has(index)) continue
    const end = next.findIndex((block, at) => at > index && block.level <= level)
    const isTitle = index === 0 && end < 0
    const own = [...next.keys()].slice(index, end < 0 ? undefined : end)
    const entries = own.filter((at) => next[at]?.type === 'item')
    const hasTopics = own.some((at) => isTopic(next[at]))
    if (isTitle || hasTopics || entries.some((at) => arrivals.has(at))) continue
    for (let at = index; at < (entries[0] ?? 0); at++) arrivals.delete(at)
  }
}

/** `settled` are changes that people have deleted or told elsewhere; `unwanted`, indexes in the new text. */
export function addNews(
  sides: Sides,
  { kept, arrivals }: Pick<Placement, 'kept' | 'arrivals'>,
  settled: Set<string>,
  unwanted: Set<number>,
): void {
  const { base, present, next, toNext } = sides
  const staying = [...kept, ...[...arrivals.values()].flat()].filter(isDefined)
  const placed = new Map(staying.map((block) => [block.next, block]))
  const theirs = staying.filter((block) => !block.isOurs)
  const theirTexts = new Set(theirs.map(({ hash }) => hash))
  const twins = indexBy(theirs, twinKeys)
  const isRetold = retells(theirs)
  const told = new Set([...settled, ...refsAmong(theirs.filter(({ type }) => type === 'item'))])
  // A line that every topic has, such as a date, is needed in a new one whoever has it in another.
  const repeated = repeatedIn(next)
  const isRepeated = (block: Block): boolean => isFoldTag(block) || (block.type === 'text' && repeated.has(block.hash))
  const seen = new Set([...base, ...present].flatMap(({ refs, about }) => (about ? [...refs, about] : refs)))

  const isNews = (block: Block, index: number): boolean => {
    const untold = changesIn(block).filter((refs) => !refs.some((ref) => told.has(ref)))
    if (toNext.backward.has(index)) {
      // The block is not new. But if a person has rewritten or deleted it, a change that has joined it must be told.
      const hasNewChange = untold.some((refs) => !refs.some((ref) => seen.has(ref)))
      return block.type === 'item' && !placed.get(index)?.isOurs && hasNewChange
    }
    const isAllTold = block.refs.length > 0 && untold.length === 0
    const isTheirs = theirTexts.has(block.hash) && !isRepeated(block)
    return !isAllTold && !unwanted.has(index) && !isTheirs && !isRetold(block)
  }

  for (const [index, block] of next.entries()) {
    const twin = placed.has(index) || isRepeated(block) ? undefined : twinOf(block, index, twins)
    if (twin) twin.next = index
    if (isNews(block, index))
      arrivals.set(index, [...(arrivals.get(index) ?? []), { ...block, next: index, isOurs: true }])
  }
  dropEmptyOpenings(sides, arrivals)
}
