// Puts generated notes into a text that people edit too. Releases, pull requests and files all come through here.

import { unique } from '../../shared/lists.js'
import { toLineFeeds } from '../../shared/text.js'
import type { Dialect } from '../../text/pieces.js'
import { adopt, resembles, sharesText } from './adopt.js'
import { type Block, refsAmong, toBlocks, toText } from './blocks.js'
import { fromFormat1 } from './format-1.js'
import { findRegions, type Meta, type Region, RST_COMMENT, type Syntax, splitAtRemains, wrap } from './marker.js'
import { withRunsResolved } from './memory.js'
import { type Merged, merge } from './merge.js'
import { readPresent, type Standing } from './reading.js'
import { citedIn } from './refs.js'
import { insertAt, lineEndsLike, splice } from './splice.js'

export interface Update extends Partial<Pick<Merged, 'orphans' | 'overruled' | 'theirs'>> {
  text: string
  /** The text had lost its markers, so only uncited entries were added. */
  wasAdopted?: boolean
}

/** Which release the notes are for, and what the merge should know of it. */
export interface Stamp {
  meta: Meta
  syntax: Syntax
  /** Changes that people have told of, or left out, in other places. */
  told?: string[]
  declined?: string[]
}

export const dialectFor = (syntax: Syntax): Dialect => (syntax === RST_COMMENT ? 'rst' : 'markdown')

/** A region's text and memory, whichever format it was stored in. */
export function standingOf(region: Region, next: Block[], dialect?: Dialect): Standing {
  const present = toBlocks(region.body, dialect)
  const base =
    region.format === 1 ? fromFormat1(region.base, [...next, ...present]) : withRunsResolved(region.base, present, next)
  return { base, present, declined: region.declined }
}

/** The text of the generated blocks that nobody has touched. */
export function untouchedTexts(text: string, dialect: Dialect): Set<string> {
  const standings = findRegions(text).map((region) => standingOf(region, toBlocks(region.body, dialect), dialect))
  return new Set(standings.flatMap(readPresent).flatMap((block) => (block.isOurs ? block.text : [])))
}

export const mergeWith = (standing: Standing, next: Block[], { told, declined = [] }: Stamp): Merged =>
  merge({ ...standing, declined: unique([...standing.declined, ...declined]) }, next, told)

export const newRegion = (next: Block[], { meta, syntax, declined = [] }: Stamp): string =>
  wrap(toText(next), { base: next, declined }, meta, syntax)

/** While the text stays the same and no change is new to it, the old marker still describes it. */
export function isUpToDate(region: Region, { present }: Standing, merged: Merged, { meta, syntax }: Stamp): boolean {
  const known = new Set([...refsAmong(region.base), ...region.declined])
  const stamped = (fields: Meta): string =>
    wrap('', { base: [], declined: [] }, { ...fields, profile: undefined }, syntax)
  return (
    toText(merged.blocks) === toText(present) &&
    stamped(meta) === stamped(region.meta) &&
    [...refsAmong(merged.base)].every((ref) => known.has(ref) || ref.startsWith('k'))
  )
}

export function updateRegion(text: string, region: Region, next: Block[], stamp: Stamp): Update {
  const standing = standingOf(region, next, dialectFor(stamp.syntax))
  const merged = mergeWith(standing, next, stamp)
  if (isUpToDate(region, standing, merged, stamp)) return { ...merged, text }
  return {
    ...merged,
    text: splice(text, region.start, region.end, wrap(toText(merged.blocks), merged, stamp.meta, stamp.syntax)),
  }
}

/** Takes over the part of a text that holds these notes but has no usable markers. */
export function adoptPart(text: string, start: number, end: number, next: Block[], stamp: Stamp): Update {
  const { before, inside, after } = splitAtRemains(text.slice(start, end))
  const present = toBlocks(inside, dialectFor(stamp.syntax))
  const merged = mergeWith(adopt(present, next, citedIn(toLineFeeds(before + inside + after))), next, stamp)
  const region = wrap(toText(merged.blocks), merged, stamp.meta, stamp.syntax)
  const trailing = inside.slice(inside.trimEnd().length)
  return {
    text: text.slice(0, start) + before + lineEndsLike(text)(region) + (after || trailing) + text.slice(end),
    wasAdopted: true,
  }
}

/** For a text that holds one release's notes. `place` says where they go when it has none yet. */
export function updateBody(text: string, next: Block[], stamp: Stamp, place: 'below' | 'folding' = 'below'): Update {
  const [region] = findRegions(text)
  if (region) return updateRegion(text, region, next, stamp)
  if (!text.trim()) return { text: `${newRegion(next, stamp)}\n` }
  // Folding is for another tool's list of the same changes, which resembles ours by design.
  const isOurs =
    splitAtRemains(text).hadMarkers ||
    (place === 'below' ? resembles : sharesText)(toBlocks(text, dialectFor(stamp.syntax)), next)
  if (isOurs) return adoptPart(text, 0, text.length, next, stamp)
  if (place === 'below') return { text: insertAt(text, text.length, newRegion(next, stamp)) }
  const asExisting = lineEndsLike(text)
  return {
    text:
      asExisting(`${newRegion(next, stamp)}\n\n<details>\n<summary>Earlier notes</summary>\n\n`) +
      text +
      asExisting('\n\n</details>\n'),
  }
}
