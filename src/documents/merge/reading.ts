// The present text in the light of what was generated: whose each block is, and what it stands for.

import { unique } from '../../shared/lists.js'
import { type Block, refsAmong } from './blocks.js'
import type { Memory } from './memory.js'
import { pair } from './pairing.js'

/** Notes as they stand, with the memory of how they were generated. */
export interface SavedNotes extends Memory {
  present: Block[]
}

export interface PresentBlock extends Block {
  /** Its index in the base, unless a person added it. */
  origin?: number
  /** Generated and untouched. */
  isOurs: boolean
  /** The index of the entry that a person put it under: its example, image or further text. */
  attachedTo?: number
}

/** What closes a list, and is about none of its entries. */
const CLOSING = /^(?:\W*(?:full change ?log|thanks?\b|see also)|[-*_]{3,}\s*$|\[[^\]]+\]: |<\/)/i

export function readPresent({ base, present }: SavedNotes): PresentBlock[] {
  const shown = base.map((fingerprint) => ({ ...fingerprint, hash: fingerprint.shown ?? fingerprint.hash }))
  const { backward } = pair(shown, present, { withEntries: true })
  let entry: number | undefined
  return present.map((block, index) => {
    const origin = backward.get(index)
    const fingerprint = base[origin ?? -1]
    const isAttached = block.type === 'text' && !fingerprint && !CLOSING.test(block.text)
    if (!isAttached) entry = block.type === 'item' ? index : undefined
    return {
      ...block,
      origin,
      refs: unique([
        ...block.refs,
        ...(fingerprint?.refs.filter((ref) => block.refs.length === 0 || ref.startsWith('k')) ?? []),
      ]),
      isOurs: block.hash === fingerprint?.hash && !fingerprint.shown,
      attachedTo: isAttached ? entry : undefined,
    }
  })
}

/** The changes that are nowhere in the text, though they once were. */
export function declinedIn({ base, declined }: Memory, blocks: Block[]): Set<string> {
  const cited = refsAmong(blocks)
  const deleted = base.flatMap(({ refs }) =>
    refs.every((ref) => !cited.has(ref)) ? refs : refs.filter((ref) => /^\d/.test(ref)),
  )
  return new Set([...declined, ...deleted].filter((ref) => !cited.has(ref)))
}
