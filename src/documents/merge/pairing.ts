// Finds, for each block of the base, the block of another text that it has become.
import { indexBy } from '../../shared/lists.js'
import { type Print, sectionsOf } from './blocks.js'

export class Pairing {
  readonly forward = new Map<number, number>()
  readonly backward = new Map<number, number>()

  add(base: number, other: number): void {
    this.forward.set(base, other)
    this.backward.set(other, base)
  }
}

type Keys = (block: Print, section: string) => string[]

/** The surest evidence first: the same text in the same section, down to the same words around other numbers. */
const EVIDENCE: Keys[] = [
  (block, section) => [`${section} ${block.hash}`],
  (block, section) => block.refs.map((ref) => `${section} ${block.type} ${ref}`),
  (block) => [block.hash],
  (block) => block.refs.map((ref) => `${block.type} ${ref}`),
  (block) => (block.shape ? [`${block.type} ${block.shape}`] : []),
]

function keyer(blocks: Print[], keys: Keys): (index: number) => string[] {
  const sections = sectionsOf(blocks)
  return (index) => keys(blocks[index] as Print, blocks[sections[index] ?? -1]?.hash ?? '')
}

export function pair(base: Print[], other: Print[]): Pairing {
  const pairing = new Pairing()
  const { forward, backward } = pairing
  for (const keys of EVIDENCE) {
    // Reversed, so that taking the first is a pop.
    const free = indexBy([...other.keys()].filter((index) => !backward.has(index)).reverse(), keyer(other, keys))
    const keysOf = keyer(base, keys)
    for (const index of base.keys()) {
      for (const key of forward.has(index) ? [] : keysOf(index)) {
        const candidates = free.get(key) ?? []
        while (backward.has(candidates.at(-1) ?? -1)) candidates.pop()
        const found = forward.has(index) ? undefined : candidates.pop()
        if (found !== undefined) pairing.add(index, found)
      }
    }
  }

  // What is left has been rewritten whole. A heading is known by what follows it, and prose by what it follows.
  for (const [index, { type, refs }] of base.entries()) {
    if (forward.has(index) || type === 'item' || refs.length > 0) continue
    const place =
      index === 0 ? 0 : type === 'heading' ? (forward.get(index + 1) ?? -1) - 1 : (forward.get(index - 1) ?? -2) + 1
    if (other[place]?.type === type && !backward.has(place)) pairing.add(index, place)
  }
  return pairing
}
