// Puts generated notes into a text that people edit too. Releases, pull requests and files all come through here.

import { toLineFeeds } from '../../shared/text.js'
import type { Dialect } from '../pieces.js'
import { adopt, citedIn, resembles, sharesText } from './adopt.js'
import { type Block, toBlocks, toText } from './blocks.js'
import { findRegions, type Meta, type Region, type Syntax, splitAtRemains, wrap } from './marker.js'
import { type Merged, merge } from './merge.js'

export interface Update extends Partial<Omit<Merged, 'blocks'>> {
  text: string
  /** The text had no usable markers, so only uncited entries were added. */
  wasAdopted?: boolean
}

export interface Stamp {
  meta: Meta
  syntax: Syntax
}

/** Gives new text the line ends that most of the existing text has. */
export function lineEndsLike(existing: string): (text: string) => string {
  const crlf = existing.split('\r\n').length - 1
  const end =
    crlf * 2 > existing.split('\n').length - 1
      ? '\r\n'
      : existing.includes('\r') && !existing.includes('\n')
        ? '\r'
        : '\n'
  return (text) => text.replaceAll('\n', end)
}

export const blocksOf = (text: string): Block[] => toBlocks(toLineFeeds(text))

export const newRegion = (next: Block[], { meta, syntax }: Stamp): string => wrap(toText(next), next, meta, syntax)

/** Replaces a part of the text, unless only line ends would change. */
export function splice(text: string, start: number, end: number, replacement: string): string {
  if (toLineFeeds(text.slice(start, end)) === replacement) return text
  return text.slice(0, start) + lineEndsLike(text)(replacement) + text.slice(end)
}

/** Inserts a block of lines at the start of a line, or at the end, with a blank line on both sides. */
export function insertAt(text: string, offset: number, lines: string): string {
  const before = toLineFeeds(text.slice(Math.max(0, offset - 4), offset))
  const lead = offset === 0 || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n'
  return splice(text, offset, offset, `${lead}${lines}\n${offset < text.length ? '\n' : ''}`)
}

export function updateRegion(text: string, region: Region, next: Block[], { meta, syntax }: Stamp): Update {
  const present = blocksOf(region.body)
  const { blocks, ...findings } = merge(region.base, present, next)
  const body = toText(blocks)
  const isUnchanged =
    body === toText(present) && wrap('', next, meta, syntax) === wrap('', region.base, region.meta, syntax)
  return {
    text: isUnchanged ? text : splice(text, region.start, region.end, wrap(body, next, meta, syntax)),
    ...findings,
  }
}

/** Takes over the part of a text that holds these notes but has no usable markers. */
export function adoptPart(text: string, start: number, end: number, next: Block[], { meta, syntax }: Stamp): Update {
  const part = text.slice(start, end)
  const { before, inside, after } = splitAtRemains(part)
  const region = wrap(
    toText(adopt(blocksOf(inside), next, citedIn(toLineFeeds(before + inside + after)))),
    next,
    meta,
    syntax,
  )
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
  const isOurs = splitAtRemains(text).hadMarkers || (place === 'below' ? resembles : sharesText)(blocksOf(text), next)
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

/** The generated blocks that nobody has touched. */
export function untouchedTexts(text: string, _dialect: Dialect): Set<string> {
  return new Set(
    findRegions(text).flatMap(({ base, body }) =>
      blocksOf(body)
        .filter(({ hash }) => base.some((print) => print.hash === hash))
        .map((block) => block.text),
    ),
  )
}
