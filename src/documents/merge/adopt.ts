// Text without a usable marker: keep everything, and add only what it does not cite yet.

import { LIMITS } from '../../shared/limits.js'
import { groupBy } from '../../shared/lists.js'
import { CITED, maskMarks } from '../../text/citations.js'
import { BULLET } from '../../text/markdown.js'
import { type Block, headingIndexes, isFoldTag } from './blocks.js'
import type { SavedNotes } from './reading.js'
import { isChangeRef, isSubjectRef } from './refs.js'

/** `#4 Add maps`, `Add maps in #4`, `Add maps (#4, @ada).` */
const CITES_AT_AN_END = new RegExp(String.raw`^${CITED}|[${CITED})]\.?\s*$`)

/** A list item that cites a change where entries do, at its start or its end. A checklist's "wait for #4 to land" does not. */
function isEntry({ type, text }: Block): boolean {
  const line = (text.split('\n', 1)[0] ?? '').replace(BULLET, '').slice(0, LIMITS.entryCharacters)
  return type === 'item' && !/^\[[ x]\]/i.test(line) && CITES_AT_AN_END.test(maskMarks(line).masked)
}

export const sharesText = (present: Block[], next: Block[]): boolean => {
  const hashes = new Set(present.map((block) => block.hash))
  return next.some((block) => block.type !== 'heading' && block.text.length > 10 && hashes.has(block.hash))
}

/** Whether the text is some version of these notes, and not just something that shares their page. */
export function resembles(present: Block[], next: Block[]): boolean {
  const listed = new Set(present.filter(isEntry).flatMap((block) => block.refs))
  const cited = new Set(next.flatMap((block) => block.refs.filter(isChangeRef)))
  const told = [...cited].filter((ref) => listed.has(ref)).length
  const sharesHeading = next.some(
    ({ type, hash }) => type === 'heading' && present.some((block) => block.hash === hash),
  )
  return sharesText(present, next) || (told > 0 && (sharesHeading || told * 2 >= cited.size))
}

/** A fold that differs only in its count, as in "2 changes", is as a tool wrote it. Remembered so, it is brought up to date. */
function withEarlierCounts(next: Block[], present: Block[]): Block[] {
  const placeOf = (blocks: Block[], index: number): string => `${blocks[index - 1]?.hash} ${blocks[index]?.shape}`
  const folds = new Map(present.flatMap((block, index) => (isFoldTag(block) ? [[placeOf(present, index), block]] : [])))
  return next.map((block, index) => (isFoldTag(block) && folds.get(placeOf(next, index))) || block)
}

/** Makes up a memory: the new text without the news, so that all else counts as the person's decision. */
export function adopt(present: Block[], next: Block[], cited: Set<string>): SavedNotes {
  // A commit has two references, of which one is enough. Several pull requests must each be cited.
  const isUncited = (block: Block): boolean =>
    block.refs.some(isSubjectRef)
      ? block.refs.every((ref) => !cited.has(ref))
      : block.refs.some((ref) => !cited.has(ref))
  const sections = headingIndexes(next)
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
  // Notes that cite nothing can only be told by their words.
  const hashes = new Set(present.map((block) => block.hash))
  const isUnseen = (block: Block, index: number): boolean =>
    block.type !== 'heading' &&
    !hashes.has((block.type === 'item' ? block : (next[sections[index] ?? -1] ?? block)).hash) &&
    (block.type === 'item' || (sections[index] ?? -1) >= 0)
  const news = next.map(entriesUnder.size > 0 ? isNews : isUnseen)
  const known = new Set(sections.filter((_, index) => !news[index] && next[index]?.type !== 'heading'))
  // A heading with nothing but news under it is news too. The title is not, unless it is one topic's among others.
  const isTitle = !next.slice(1).some(({ level }) => level <= (next[0]?.level ?? 0))
  const isKnown = ({ type }: Block, index: number): boolean =>
    type === 'heading'
      ? known.has(index) || next[index + 1]?.type === 'heading' || (index === 0 && isTitle)
      : !news[index]
  // An entry that is there is a person's, even where it reads like ours.
  return {
    base: withEarlierCounts(next, present)
      .filter(isKnown)
      .map((block) => (block.type === 'item' ? { ...block, shown: block.hash } : block)),
    declined: [],
    present,
  }
}
