// Which change a block tells of when it cites none, as a highlight or a docs site's topic does.

import { indexBy, once, unique } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import { type Block, citesChange, type Fingerprint, isUncitedBullet, toBlocks } from './blocks.js'
import { isPullRef, isSubjectRef, lastingRef } from './refs.js'

/** A change, as far as the merge needs to know it. */
export interface KnownChange {
  refs: string[]
  title: string
  /** What it is called where it is featured: "CSV export". */
  names(): string[]
  /** The uncited bullets and headings that a run may have written for it. */
  wordings(): string[]
}

/** Comparing every uncited line with every title stops being cheap here. */
const MOST_COMPARISONS = 250_000
/** And trying every wording of every change, here. */
const MOST_CHANGES = 500

const plainWords = (text: string): string => wordsOf(text).join(' ')

/** A title without its first word, which a style may have put into another tense. */
function stemOf(title: string): string {
  const words = wordsOf(title)
  return words.slice(words.length > 2 ? 1 : 0).join(' ')
}

/** A heading right above a list, or above another heading, is a section's. */
const mayBeTopic = (blocks: Fingerprint[], index: number): boolean =>
  blocks[index]?.type === 'heading' && blocks[index + 1]?.type === 'text'

/** The change that each uncited block tells of, as far as its words show. */
function changesToldBy(blocks: Block[], changes: KnownChange[]): (KnownChange | undefined)[] {
  if (blocks.length * changes.length > MOST_COMPARISONS) return []
  const byName = once(() => indexBy(changes, (change) => change.names().map(plainWords)))
  const named = (name: string | undefined) => (name ? byName().get(plainWords(name))?.[0] : undefined)
  const stems = once(() =>
    changes.map((change) => ({ change, stem: stemOf(change.title) })).sort((a, b) => b.stem.length - a.stem.length),
  )
  return blocks.map((block, index) => {
    const { text, words = '' } = block
    // A topic's heading may have a label: "Breaking Change: XML reader".
    if (mayBeTopic(blocks, index)) return named(words) ?? named(words.split(': ')[1])
    if (!isUncitedBullet(block)) return undefined
    const line = `${plainWords(text.split('\n\n', 1)[0] ?? '')} `
    const boldName = /^. \*\*(.*?[^:])\*\*/.exec(text)?.[1]
    return named(boldName) ?? stems().find(({ stem }) => stem && line.includes(`${stem} `))?.change
  })
}

/** Gives generated blocks what they stand for but do not show. */
export function withHiddenRefs(blocks: Block[], changes: KnownChange[]): Block[] {
  const byRef = indexBy(changes, ({ refs }) => refs)
  const told = changesToldBy(blocks, changes)
  const citesNothing = !blocks.some(citesChange)
  return blocks.map((block, index) => {
    const hidden = told[index]?.refs ?? []
    const about = lastingRef(hidden)
    // In notes without any citations, a bullet is its change's entry, and not just a mention of it.
    if (about && citesNothing && block.type === 'item')
      return { ...block, about, refs: isPullRef(about) ? hidden.filter(isPullRef) : hidden }
    if (block.refs.some(isPullRef)) return block
    const subjects = block.refs.flatMap((ref) => byRef.get(ref)?.[0]?.refs.filter(isSubjectRef) ?? [])
    return { ...block, about, refs: unique([...block.refs, ...subjects]) }
  })
}

/** Blocks that earlier runs may have written, each with the change that it is about. */
export function possibleBlocks(present: Block[], changes: KnownChange[]): Block[] {
  const told = changesToldBy(present, changes)
  const worded = (changes.length > MOST_CHANGES ? [] : changes).flatMap((change) =>
    change.wordings().flatMap((text) => toBlocks(text).map((block) => ({ ...block, about: lastingRef(change.refs) }))),
  )
  return [...present.map((block, index) => ({ ...block, about: lastingRef(told[index]?.refs ?? []) })), ...worded]
}

/**
 * Older markers do not say what an uncited block is about, and its text may have been deleted or reworded since. Only
 * its hash is left, so that is looked up among the new blocks and the `possible` ones.
 */
export function withChangesRecalled(base: Fingerprint[], next: Block[], possible: () => Block[]): Fingerprint[] {
  const inNext = new Map(next.map(({ hash, about }) => [hash, about]))
  const elsewhere = once(() => new Map(possible().flatMap(({ hash, about }) => (about ? [[hash, about]] : []))))
  return base.map((block, index) => {
    if (block.about || !(mayBeTopic(base, index) || isUncitedBullet(block))) return block
    return { ...block, about: (inNext.has(block.hash) ? inNext : elsewhere()).get(block.hash) }
  })
}
