// Finds, for each block of the base, the block of another text that it has become.

import { groupBy, indexBy } from '../../shared/lists.js'
import { meaningOfHeading } from '../changelog/meaning.js'
import {
  type Fingerprint,
  headingIndexes,
  isFoldTag,
  isTopic,
  isUncitedBullet,
  refsAmong,
  repeatedIn,
} from './blocks.js'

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

/** The same text, or the same change, in the same section. */
const IN_SECTION: Keys[] = [
  (block, section) => [`${section} ${block.hash}`],
  (block, section) => block.refs.map((ref) => `${section} ${block.type} ${ref}`),
  (block, section) => (block.about ? [`${section} ${block.type} ${block.about}`] : []),
]

/** The same text, the same change, or the same words around other numbers, in any section. */
const ANYWHERE: Keys[] = [
  (block) => [block.hash],
  (block) => block.refs.map((ref) => `${block.type} ${ref}`),
  (block) => (block.about ? [`${block.type} ${block.about}`] : []),
  (block) => (block.shape ? [`${block.type} ${block.shape}`] : []),
]

/** For each block, what tells its section from others. A heading that comes more than once needs the one before it. */
function sectionKeys(blocks: Comparable[], repeated: Set<string>): string[] {
  let [outer, section] = ['', '']
  return blocks.map(({ type, hash }) => {
    if (type !== 'heading') return section
    if (!repeated.has(hash)) outer = hash
    section = `${outer} ${hash}`
    return section
  })
}

/** Pairs free blocks that share a key. `order` lists the base's indexes by who gets first choice. */
function pairByKeys(pairing: Pairing, base: Comparable[], other: Comparable[], keys: Keys, order: number[]): void {
  const { forward, backward } = pairing
  const repeated = new Set([...repeatedIn(base), ...repeatedIn(other)])
  const inBase = sectionKeys(base, repeated)
  const inOther = sectionKeys(
    other.map((block, index) => base[backward.get(index) ?? -1] ?? block),
    repeated,
  )
  const keysInOther = (index: number): string[] => keys(other[index] as Comparable, inOther[index] ?? '')
  // Reversed, so that taking the first is a pop.
  const free = indexBy([...other.keys()].filter((index) => !backward.has(index)).reverse(), keysInOther)
  for (const index of order.filter((each) => !forward.has(each))) {
    for (const key of keys(base[index] as Comparable, inBase[index] ?? '')) {
      const candidates = free.get(key) ?? []
      while (backward.has(candidates.at(-1) ?? -1)) candidates.pop()
      const found = forward.has(index) ? undefined : candidates.pop()
      if (found !== undefined) pairing.add(index, found)
    }
  }
}

/** A topic is known by its change. Where a person has renamed it, it is known by a block that only it had. */
function pairTopics(base: Comparable[], other: Comparable[]): Pairing {
  const pairing = new Pairing()
  const topics = new Map(base.flatMap((block, index) => (isTopic(block) ? [[block.about, index]] : [])))
  if (topics.size === 0) return pairing
  const [inBase, inOther] = [headingIndexes(base), headingIndexes(other)]
  const byHash = groupBy(base.keys(), (index) => base[index]?.hash)
  for (const [index, block] of other.entries()) {
    const heading = inOther[index] ?? -1
    const { about, hash } = other[heading] ?? {}
    const [same = -1, another] = byHash.get(block.hash) ?? []
    const isTelling = another === undefined && (index === heading || !byHash.has(hash))
    const byText = isTelling ? inBase[same] : undefined
    const topic = (about ? topics.get(about) : byText) ?? -1
    const isFree = !pairing.forward.has(topic) && !pairing.backward.has(heading)
    if (hash && isTopic(base[topic]) && isFree) pairing.add(topic, heading)
  }
  return pairing
}

const isFreeText = (blocks: Comparable[], paired: Map<number, number>, at: number): boolean =>
  blocks[at]?.type === 'text' && !paired.has(at)

/** Where the block would be, had it been rewritten in place: a heading above what it had, all else below its neighbour. */
function placeOf({ forward, backward }: Pairing, base: Comparable[], other: Comparable[], index: number): number {
  const { type } = base[index] as Comparable
  const isTitle = index === 0 && !isTopic(other[0])
  if (type === 'heading') {
    let above = (forward.get(index + 1) ?? -1) - 1
    // A person may have put an introduction under it too.
    while (isFreeText(other, backward, above)) above--
    return isTitle ? 0 : above
  }
  const near = index === 0 ? 0 : (forward.get(index - 1) ?? -2) + 1
  // Where one paragraph has become two, a line in bold is the one that is new.
  const hasBecomeTwo = type === 'text' && isFreeText(other, backward, near + 1) && !isFreeText(base, forward, index + 1)
  return hasBecomeTwo && /^\*\*[^*]+\*\*$/.test(other[near]?.text ?? '') ? near + 1 : near
}

/** What is left has been rewritten whole. `indexes` are those of the base that may be paired so. */
function pairByPlace(pairing: Pairing, base: Comparable[], other: Comparable[], indexes: number[]): void {
  for (const index of indexes.filter((each) => !pairing.forward.has(each))) {
    const block = base[index] as Comparable
    const place = placeOf(pairing, base, other, index)
    const found = other[place]
    if (found?.type !== block.type || pairing.backward.has(place)) continue
    const isAnotherChange = found.refs.length > 0 && (block.type === 'item' || block.refs.length > 0)
    const [kind, foundKind] = index > 0 && block.type === 'heading' ? [block, found].map(kindOfHeading) : []
    const isAnotherSection = kind && foundKind && kind !== foundKind
    if (!isAnotherChange && !isAnotherSection) pairing.add(index, place)
  }
}

/**
 * An older marker may not tell which change a bullet was about. If the same list now has an unpaired bullet for a
 * change that the notes already cited elsewhere, that is its new wording. A change that is new is never taken for it.
 */
function pairUnknownBullets(pairing: Pairing, base: Comparable[], next: Comparable[], order: number[]): void {
  const cited = refsAmong(base)
  const candidates = new Set(
    [...base.filter(({ about }) => !about), ...next.filter(({ about }) => about && cited.has(about))].filter(
      isUncitedBullet,
    ),
  )
  const unknown = order.filter((index) => candidates.has(base[index] as Comparable))
  if (unknown.length > 0)
    pairByKeys(pairing, base, next, (block, section) => (candidates.has(block) ? [section] : []), unknown)
}

/** With the text as people left it, in which anything may have been rewritten. */
export function pairWithPresent(base: Comparable[], present: Comparable[]): Pairing {
  const all = [...base.keys()]
  const pairing = pairTopics(base, present)
  for (const keys of [...IN_SECTION, ...ANYWHERE]) pairByKeys(pairing, base, present, keys, all)
  pairByPlace(pairing, base, present, all)
  return pairing
}

/** With the new text, in which another entry or topic in the same place is another change. */
export function pairWithNext(base: Comparable[], next: Comparable[], order: number[]): Pairing {
  const pairing = pairTopics(base, next)
  for (const keys of IN_SECTION) pairByKeys(pairing, base, next, keys, order)
  // A fold belongs to its section, whatever it counts.
  const folds = new Set(next.filter(isFoldTag).map(({ shape }) => shape))
  pairByKeys(pairing, base, next, ({ shape }, section) => (folds.has(shape) ? [`${section} ${shape}`] : []), order)
  // Lines that every topic has, such as its date or "See #12", do not move from one to another.
  const hasTopics = base.some(isTopic) || next.some(isTopic)
  const repeated = new Set(hasTopics ? [...repeatedIn(base), ...repeatedIn(next)] : [])
  const headings = headingIndexes(base)
  const movable = order.filter((index) => {
    const { type, hash, refs, shape } = base[index] as Comparable
    if (folds.has(shape)) return false
    return !repeated.has(hash) && !(type === 'text' && refs.length > 0 && isTopic(base[headings[index] ?? -1]))
  })
  for (const keys of ANYWHERE) pairByKeys(pairing, base, next, keys, movable)
  const prose = base.flatMap(({ type, refs, about }, index) =>
    type === 'item' || refs.length > 0 || about ? [] : index,
  )
  pairByPlace(pairing, base, next, prose)
  pairUnknownBullets(pairing, base, next, order)
  return pairing
}
