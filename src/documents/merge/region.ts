// Puts generated notes into a text that people edit too. Releases, pull requests and files all come through here.

import { once, unique } from '../../shared/lists.js'
import { toLineFeeds } from '../../shared/text.js'
import { BULLET } from '../../text/markdown.js'
import type { Dialect } from '../../text/pieces.js'
import { adopt, resembles, sharesText } from './adopt.js'
import { type Block, indentOf, refsAmong, toBlocks, toText } from './blocks.js'
import { fromFormat1 } from './format-1.js'
import { findRegions, type MarkedRegion, type Meta, RST_COMMENT, type Syntax, splitAtMarkers, wrap } from './marker.js'
import { withRunsResolved } from './memory.js'
import { type Merged, merge } from './merge.js'
import { readPresent, type SavedNotes } from './reading.js'
import { citedIn, isSubjectRef } from './refs.js'
import { insertAt, lineEndsLike, splice } from './splice.js'
import type { KnownChange } from './uncited.js'
import { possibleBlocks, withChangesRecalled } from './uncited.js'

export interface Update extends Partial<Pick<Merged, 'orphans' | 'overruled' | 'theirs'>> {
  text: string
  /** The text had lost its markers, so only uncited entries were added. */
  wasAdopted?: boolean
}

/** Which release the notes are for, and what the merge should know of it. */
export interface MergeOptions {
  meta: Meta
  syntax: Syntax
  changes?: KnownChange[]
  /** Changes that people have told of in other places. */
  told?: string[]
  /** Changes that they have deleted there. */
  declined?: string[]
}

export const dialectFor = (syntax: Syntax): Dialect => (syntax === RST_COMMENT ? 'rst' : 'markdown')

/** A region's text and memory, whichever format it was stored in. */
export function readRegion(
  region: MarkedRegion,
  next: Block[],
  dialect?: Dialect,
  changes: KnownChange[] = [],
): SavedNotes {
  const present = toBlocks(region.body, dialect)
  const possible = once(() => possibleBlocks(present, changes))
  const base =
    region.format === 1
      ? fromFormat1(region.base, [...next, ...possible()])
      : withRunsResolved(region.base, present, next)
  return { base: withChangesRecalled(base, next, possible), present, declined: region.declined }
}

/** The text of the generated blocks that nobody has touched. */
export function untouchedTexts(text: string, dialect: Dialect): Set<string> {
  const allSaved = findRegions(text).map((region) => readRegion(region, toBlocks(region.body, dialect), dialect))
  const blocks = allSaved.flatMap(readPresent)
  // To other readers, a group that is a list item is one piece with the entries in it.
  const groups = blocks.flatMap((heading, index) => {
    if (heading.type !== 'heading' || !BULLET.test(heading.text)) return []
    const end = blocks.findIndex((block, at) => at > index && indentOf(block) <= indentOf(heading))
    const group = blocks.slice(index, end < 0 ? undefined : end)
    return group.every(({ isOurs }) => isOurs) ? toText(group) : []
  })
  return new Set([...blocks.flatMap((block) => (block.isOurs ? block.text : [])), ...groups])
}

export const mergeWith = (saved: SavedNotes, next: Block[], { told, declined = [] }: MergeOptions): Merged =>
  merge({ ...saved, declined: unique([...saved.declined, ...declined]) }, next, told)

export const newRegion = (next: Block[], { meta, syntax, declined = [] }: MergeOptions): string =>
  wrap(toText(next), { base: next, declined }, meta, syntax)

/** While the text stays the same and no change is new to it, the old marker still describes it. */
export function isUpToDate(
  region: MarkedRegion,
  { present }: SavedNotes,
  merged: Merged,
  { meta, syntax }: MergeOptions,
): boolean {
  const known = new Set([...refsAmong(region.base), ...region.declined])
  const inMarker = (fields: Meta): string =>
    wrap('', { base: [], declined: [] }, { ...fields, profile: undefined }, syntax)
  return (
    toText(merged.blocks) === toText(present) &&
    inMarker(meta) === inMarker(region.meta) &&
    [...refsAmong(merged.base)].every((ref) => known.has(ref) || isSubjectRef(ref))
  )
}

export function updateRegion(text: string, region: MarkedRegion, next: Block[], options: MergeOptions): Update {
  const saved = readRegion(region, next, dialectFor(options.syntax), options.changes)
  const merged = mergeWith(saved, next, options)
  if (isUpToDate(region, saved, merged, options)) return { ...merged, text }
  return {
    ...merged,
    text: splice(text, region.start, region.end, wrap(toText(merged.blocks), merged, options.meta, options.syntax)),
  }
}

/** Takes over the part of a text that holds these notes but has no usable markers. */
export function adoptPart(text: string, start: number, end: number, next: Block[], options: MergeOptions): Update {
  const { before, inside, after } = splitAtMarkers(text.slice(start, end))
  const present = toBlocks(inside, dialectFor(options.syntax))
  const merged = mergeWith(adopt(present, next, citedIn(toLineFeeds(before + inside + after))), next, options)
  const region = wrap(toText(merged.blocks), merged, options.meta, options.syntax)
  const trailing = inside.slice(inside.trimEnd().length)
  return {
    text: text.slice(0, start) + before + lineEndsLike(text)(region) + (after || trailing) + text.slice(end),
    wasAdopted: true,
  }
}

/** For a text that holds one release's notes. `place` says where they go when it has none yet. */
export function updateBody(
  text: string,
  next: Block[],
  options: MergeOptions,
  place: 'below' | 'folding' = 'below',
): Update {
  const [region] = findRegions(text)
  if (region) return updateRegion(text, region, next, options)
  if (!text.trim()) return { text: `${newRegion(next, options)}\n` }
  // Folding is for another tool's list of the same changes, which resembles ours by design.
  const isOurs =
    splitAtMarkers(text).hadMarkers ||
    (place === 'below' ? resembles : sharesText)(toBlocks(text, dialectFor(options.syntax)), next)
  if (isOurs) return adoptPart(text, 0, text.length, next, options)
  if (place === 'below') return { text: insertAt(text, text.length, newRegion(next, options)) }
  const asExisting = lineEndsLike(text)
  return {
    text:
      asExisting(`${newRegion(next, options)}\n\n<details>\n<summary>Earlier notes</summary>\n\n`) +
      text +
      asExisting('\n\n</details>\n'),
  }
}
