// Many past releases' sections at once. Nothing is merged, so the file is parsed once and not for each.

import { isSameVersion, type Version } from '../../history/version.js'
import { groupBy } from '../../shared/lists.js'
import { escapeRegExp } from '../../shared/patterns.js'
import { toLineFeeds } from '../../shared/text.js'
import { labelOf, plainDefinitionsIn } from '../../text/definitions.js'
import type { Block } from '../merge/blocks.js'
import { isOfFamily, type Meta, type Syntax } from '../merge/marker.js'
import { dialectFor, newRegion } from '../merge/region.js'
import { insertAt, lineEndsLike } from '../merge/splice.js'
import { isSharedDefinition, placeDefinition, usesLabel, withDefinitionsInSection } from './links.js'
import { versionIn } from './parse.js'
import { findSections, isOldestFirst, type Outline, placeFor } from './sections.js'
import { finalText } from './update.js'

export interface PastSection {
  version: Version
  notes: Block[]
  meta: Meta
  /** It is a candidate, and its release will take it over. */
  isOpen: boolean
}

export function hasSection(text: string, { sections }: Outline, version: Version, family: string): boolean {
  const isNamed = sections.some(
    (section) =>
      !section.isPending &&
      isSameVersion(section.version, version) &&
      (!section.region || isOfFamily(section.region.meta, family)),
  )
  if (isNamed || versionIn(version.bare)) return isNamed
  // In a heading, a date or a whole number is not taken for a version.
  const names = [version.tag, ...(version.numbers.length > 1 ? [version.bare] : [])].map(escapeRegExp).join('|')
  const heading = String.raw`^#+ .*(?<![\w.-])(?:${names})(?![\w.-])|^#+ \[?v?${escapeRegExp(version.bare)}(?![\w.-])`
  return new RegExp(heading, 'm').test(text)
}

/** Only the part from the first definition on is searched and changed, as there may be thousands to place. */
function withDefinitions(text: string, past: PastSection[]): string {
  const first = plainDefinitionsIn(text)[0]?.start ?? -1
  const [head, end] = [first < 0 ? text : text.slice(0, first), lineEndsLike(text)]
  let tail = text.slice(head.length)
  for (const { notes, meta } of past) {
    for (const { text: line } of notes.filter(isSharedDefinition)) {
      const label = labelOf(line)
      const use = end(`[${label}]\n\n`)
      if (notes.some((block) => !isSharedDefinition(block) && usesLabel(block.text, label)))
        tail = placeDefinition(use + tail, line, meta.version).slice(use.length)
    }
  }
  return first < 0 && tail ? insertAt(head, head.length, tail.trim().replace(/\r\n?/g, '\n')) : head + tail
}

/** `past` are highest first, and the text has none of them. */
export function withPastSections(text: string, past: PastSection[], syntax: Syntax): string {
  const outline = findSections(text, dialectFor(syntax))
  // A few releases are enough to show whether a section has its own definitions.
  const [first, , , fourth] = outline.sections.filter(({ isPending }) => !isPending)
  const models = first ? `\n\n${toLineFeeds(text.slice(first.start, fourth?.start))}` : ''
  const hasOwnDefinitions = plainDefinitionsIn(models).length > 0
  const textOf = ({ notes, meta, isOpen }: PastSection): string => {
    const blocks = notes.filter((block) => !isSharedDefinition(block))
    if (isOpen) return newRegion(blocks, { meta: { ...meta, state: 'tagged' }, syntax })
    const section = finalText(blocks, meta, syntax)
    const lines = notes.filter(isSharedDefinition).map((block) => block.text)
    if (lines.length === 0 || !hasOwnDefinitions) return section
    return withDefinitionsInSection(section + models, lines, meta.version, dialectFor(syntax)).slice(0, -models.length)
  }
  const places = groupBy(isOldestFirst(outline) ? past.toReversed() : past, ({ version }) => placeFor(version, outline))
  const filled = [...places]
    .sort(([a], [b]) => b - a)
    .reduce((file, [offset, group]) => insertAt(file, offset, group.map(textOf).join('\n\n')), text)
  return withDefinitions(filled, past)
}
