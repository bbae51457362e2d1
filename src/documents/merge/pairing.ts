// Finds, for each block of the base, the block of another text that it has become.

import { indexBy } from '../../shared/lists.js'
import { meaningOfHeading } from '../changelog/meaning.js'
import { type Fingerprint, headingIndexes } from './blocks.js'

export class Pairing {
  readonly forward = new Map<number, number>()
  readonly backward = new Map<number, number>()

  add(base: number, other: number): void {
    this.forward.set(base, other)
    this.backward.set(other, base)
  }
}

/** Notes without a marker are paired by their text, which also says what a heading means. */
type Comparable = Fingerprint & { words?: string; text?: string }

type Keys = (block: Comparable, section: string) => string[]

export const kindOfHeading = ({ words }: Comparable): string | undefined => {
  const { kinds, breaking } = meaningOfHeading(words ?? '')
  return breaking ? 'breaking' : kinds[0]
}

/** The surest evidence first: the same text in the same section, down to the same words around other numbers. */
const EVIDENCE: Keys[] = [
  (block, section) => [`${section} ${block.hash}`],
  (block, section) => block.refs.map((ref) => `${section} ${block.type} ${ref}`),
  (block) => [block.hash],
  (block) => block.refs.map((ref) => `${block.type} ${ref}`),
  (block) => (block.shape ? [`${block.type} ${block.shape}`] : []),
]

function keyer(blocks: Comparable[], keys: Keys): (index: number) => string[] {
  const sections = headingIndexes(blocks)
  return (index) => keys(blocks[index] as Fingerprint, blocks[sections[index] ?? -1]?.hash ?? '')
}

const isFreeText = (blocks: Comparable[], paired: Map<number, number>, at: number): boolean =>
  blocks[at]?.type === 'text' && !paired.has(at)

/** What is left has been rewritten whole. A heading is known by what follows it, and anything else by what it follows. */
function pairByPlace(pairing: Pairing, base: Comparable[], other: Comparable[], withEntries: boolean): void {
  const { forward, backward } = pairing
  for (const [index, block] of base.entries()) {
    const { type, refs } = block
    if (forward.has(index) || ((type === 'item' || refs.length > 0) && !withEntries)) continue
    const near =
      index === 0 ? 0 : type === 'heading' ? (forward.get(index + 1) ?? -1) - 1 : (forward.get(index - 1) ?? -2) + 1
    // Where one paragraph has become two, a line in bold is the one that is new.
    const hasBecomeTwo =
      type === 'text' && isFreeText(other, backward, near + 1) && !isFreeText(base, forward, index + 1)
    const place = hasBecomeTwo && /^\*\*[^*]+\*\*$/.test(other[near]?.text ?? '') ? near + 1 : near
    const found = other[place]
    if (found?.type !== type || backward.has(place) || (found.refs.length > 0 && (type === 'item' || refs.length > 0)))
      continue
    const kinds = index > 0 && type === 'heading' ? [block, found].map(kindOfHeading) : []
    if (!kinds[0] || !kinds[1] || kinds[0] === kinds[1]) pairing.add(index, place)
  }
}

/**
 * `order` lists the base's indexes by who gets first choice. With `withEntries`, an entry whose citation was taken out
 * is paired too.
 */
export function pair(
  base: Comparable[],
  other: Comparable[],
  { order = [...base.keys()], withEntries = false } = {},
): Pairing {
  const pairing = new Pairing()
  const { forward, backward } = pairing
  for (const keys of EVIDENCE) {
    // Reversed, so that taking the first is a pop.
    const free = indexBy([...other.keys()].filter((index) => !backward.has(index)).reverse(), keyer(other, keys))
    const keysOf = keyer(base, keys)
    for (const index of order) {
      for (const key of forward.has(index) ? [] : keysOf(index)) {
        const candidates = free.get(key) ?? []
        while (backward.has(candidates.at(-1) ?? -1)) candidates.pop()
        const found = forward.has(index) ? undefined : candidates.pop()
        if (found !== undefined) pairing.add(index, found)
      }
    }
  }
  pairByPlace(pairing, base, other, withEntries)
  return pairing
}
