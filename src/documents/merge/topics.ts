// A change is told either as a bullet or as a topic: a heading with text under it. It may go from one to the other
// between runs, and what a person did to the old form then holds for the new one.

import { groupBy } from '../../shared/lists.js'
import { type Block, type Fingerprint, headingIndexes, isTopic } from './blocks.js'
import type { Pairing } from './pairing.js'
import type { PresentBlock } from './reading.js'
import { lastingRef } from './refs.js'

export interface Sides {
  base: Fingerprint[]
  present: PresentBlock[]
  next: Block[]
  /** From the base to the new text. */
  toNext: Pairing
}

export interface TopicEdits {
  /** Indexes in the new text of what would tell a change again that a person has deleted or reworded. */
  unwanted: Set<number>
  /** Indexes in the present text of edited topics that are now bullets. They stay whole. */
  keptWhole: Set<number>
}

const changeOf = ({ about, refs }: Fingerprint): string | undefined => about ?? lastingRef(refs)

/** The indexes of the blocks under each heading, with its own. */
function byHeading(blocks: Fingerprint[]): Map<number | undefined, number[]> {
  const headings = headingIndexes(blocks)
  return groupBy(blocks.keys(), (index) => headings[index])
}

export function readTopicEdits({ base, present, next, toNext }: Sides): TopicEdits {
  if (!base.some(isTopic) && !next.some(isTopic)) return { unwanted: new Set(), keptWhole: new Set() }
  const [inBase, inPresent, inNext] = [byHeading(base), byHeading(present), byHeading(next)]
  const presentIndex = new Map(present.map(({ origin }, index) => [origin, index]))
  const newIndexes = [...next.keys()].filter((index) => !toNext.backward.has(index))
  const newBullets = groupBy(
    newIndexes.filter((index) => next[index]?.type === 'item'),
    (index) => changeOf(next[index] as Block),
  )
  const topics = new Map(next.flatMap((block, index) => (isTopic(block) ? [[block.about, index]] : [])))
  /** Without any other change that has joined it, which is still news. */
  const blocksOfTopic = (change: string): number[] => {
    const own = topics.has(change) ? (inNext.get(topics.get(change)) ?? []) : []
    return own.filter((index) => (changeOf(next[index] as Block) ?? change) === change)
  }
  const unwanted: number[] = []
  const keptWhole: number[] = []

  for (const [index, block] of base.entries()) {
    const change = changeOf(block)
    if (!change) continue
    const at = presentIndex.get(index)
    if (block.type === 'item') {
      const hasBecomeTopic = !toNext.forward.has(index) && !toNext.backward.has(topics.get(change) ?? -1)
      if (hasBecomeTopic && !present[at ?? -1]?.isOurs) unwanted.push(...blocksOfTopic(change))
    }
    if (!isTopic(block)) continue
    const bullets = topics.has(change) ? [] : (newBullets.get(change) ?? [])
    const own = inPresent.get(at) ?? []
    const isDeleted = inBase.get(index)?.every((each) => !presentIndex.has(each))
    const isEdited = own.some((each) => !present[each]?.isOurs)
    if (isDeleted) unwanted.push(...blocksOfTopic(change))
    if (isDeleted || isEdited) unwanted.push(...bullets)
    if (isEdited && bullets.length > 0) keptWhole.push(...own)
  }
  return { unwanted: new Set(unwanted), keptWhole: new Set(keptWhole) }
}
