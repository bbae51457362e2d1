// Text without a usable marker: keep everything, and add only what it does not cite yet.
import { groupBy } from '../shared/lists.js'
import { type Block, handleRef, refsIn, sectionsOf, toBlocks } from './blocks.js'
import { merge } from './merge.js'

export function citedIn(text: string): Set<string> {
  const handles = [...text.matchAll(/(?<!\w)@([\w-]{1,39})/g)].map(([, handle = '']) => handleRef(handle))
  return new Set([...refsIn(text), ...handles])
}

/** Whether the text is some version of these notes, and not just something that shares their page. */
export function resembles(text: string, next: Block[]): boolean {
  const present = toBlocks(text)
  const listed = new Set(present.flatMap((block) => (block.type === 'item' ? block.refs : [])))
  const hashes = new Set(present.map((block) => block.hash))
  const cited = citedIn(text)
  const entries = next.filter((block) => block.refs.some((ref) => !ref.startsWith('u')))
  const told = entries.filter((block) => block.refs.some((ref) => cited.has(ref)))
  const isCopied = next.some((block) => block.type !== 'heading' && block.text.length > 20 && hashes.has(block.hash))
  return (
    isCopied ||
    told.some((block) => block.refs.some((ref) => listed.has(ref))) ||
    (told.length > 1 && told.length * 2 > entries.length)
  )
}

/** A merge whose base is the new text without the news, so that all else counts as the person's decision. */
export function adopt(present: Block[], next: Block[], cited: Set<string>): Block[] {
  const isUncited = (block: Block): boolean => block.refs.some((ref) => !cited.has(ref))
  const sections = sectionsOf(next)
  const hasItems = next.some((block) => block.type === 'item' && block.refs.length > 0)
  const entriesUnder = groupBy(
    [...next.keys()].filter((index) => next[index]?.refs.length),
    (index) => sections[index],
  )
  // The prose that introduces one new change comes along with its entry; the prose around a list does not.
  const isOwnSection = (index: number): boolean => {
    const [entry = -1, another] = entriesUnder.get(sections[index]) ?? []
    return (sections[index] ?? 0) > 0 && another === undefined && index <= entry && isUncited(next[entry] as Block)
  }
  const isNews = (block: Block, index: number): boolean =>
    block.type !== 'heading' && (isOwnSection(index) || (isUncited(block) && (block.type === 'item' || !hasItems)))
  const base = next.filter((block, index) => !isNews(block, index))
  return merge(base, present, next).blocks
}
