// The present text in the light of what was generated: whose each block is, and what it stands for.

import { unique } from '../../shared/lists.js'
import { type Block, refsAmong } from './blocks.js'
import type { Memory } from './memory.js'
import { pairWithPresent } from './pairing.js'
import { isPullRef, isSubjectRef } from './refs.js'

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

/** What closes a list, and is about none of its entries: `**Full Changelog**`, `---`, `[1.0]: …`, `</details>`. */
const CLOSING = /^(?:\W*(?:full change ?log|thanks?\b|see also)|[-*_]{3,}\s*$|\[[^\]]+\]: |<\/)/i

export function readPresent({ base, present }: SavedNotes): PresentBlock[] {
  const shown = base.map((fingerprint) => ({ ...fingerprint, hash: fingerprint.shown ?? fingerprint.hash }))
  const { backward } = pairWithPresent(shown, present)
  let entry: number | undefined
  return present.map((block, index) => {
    const origin = backward.get(index)
    const fingerprint = base[origin ?? -1]
    const isAttached = block.type === 'text' && !fingerprint && !CLOSING.test(block.text)
    if (!isAttached) entry = block.type === 'item' ? index : undefined
    return {
      ...block,
      origin,
      about: fingerprint?.about,
      refs: unique([
        ...block.refs,
        ...(fingerprint?.refs.filter((ref) => block.refs.length === 0 || isSubjectRef(ref)) ?? []),
      ]),
      isOurs: block.hash === fingerprint?.hash && !fingerprint.shown,
      attachedTo: isAttached ? entry : undefined,
    }
  })
}

/** The changes that are nowhere in the text, though they once were. */
export function declinedIn({ base, declined }: Memory, blocks: Block[]): Set<string> {
  const cited = refsAmong(blocks)
  const deleted = base.flatMap(({ refs }) => (refs.every((ref) => !cited.has(ref)) ? refs : refs.filter(isPullRef)))
  return new Set([...declined, ...deleted].filter((ref) => !cited.has(ref)))
}
