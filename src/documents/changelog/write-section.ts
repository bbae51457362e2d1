// Where a written section goes, and the blank lines around it.

import type { Version } from '../../history/version.js'
import { commonest } from '../../shared/lists.js'
import { toLineFeeds } from '../../shared/text.js'
import type { Dialect } from '../../text/pieces.js'
import { toBlocks } from '../merge/blocks.js'
import { dialectFor } from '../merge/region.js'
import { insertAt, splice } from '../merge/splice.js'
import { INSERTION_COMMENT } from './parse.js'
import { hasContent } from './pending.js'
import { findSections, isOldestFirst, type Outline, placeFor, type Section, textIn } from './sections.js'
import type { ChangelogOptions, TakenSection } from './take-over.js'

/** The comments, rules and link definitions between a section and the next. */
function textAfter(text: string, section: Section, { sections }: Outline): string {
  const next = sections.find(({ start }) => start >= section.end)
  return toLineFeeds(text.slice(section.end, next?.start))
}

/** Blank lines, with or without a rule among them. */
const SEPARATOR = /\n(?:\s*\n)?(?:(?:-{3,}|\*{3,}|_{3,})\s*\n)?$/

/** What stands between the last few releases. */
function usualSeparator(text: string, outline: Outline): string {
  const released = outline.sections.slice(0, -1).filter(({ isPending, region }) => !isPending && !region)
  const recent = isOldestFirst(outline) ? released.slice(-3).reverse() : released.slice(0, 3)
  const found = recent.flatMap((section) => SEPARATOR.exec(textAfter(text, section, outline).slice(-40))?.[0] ?? [])
  return commonest(found.filter((each) => each !== '\n')) ?? '\n\n'
}

/** Blocks know how many blank lines are between them, but not the spaces that an editor left on those. */
function withBlankLinesOf(old: string, text: string): string {
  const spaced = [...toLineFeeds(old).matchAll(/^(.+)\n((?:[ \t]*\n)+)/gm)].filter(([, , blank = '']) =>
    /[ \t]/.test(blank),
  )
  return spaced.reduce(
    (result, [whole, line, blank = '']) => result.replace(`${line}\n${blank.replace(/[ \t]/g, '')}`, () => whole),
    text,
  )
}

export function replaced(text: string, { start, end }: Section, replacement: string | undefined): string {
  if (replacement) return splice(text, start, end, withBlankLinesOf(text.slice(start, end), replacement))
  const rest = text.slice(end).replace(/^(?:[ \t]*(?:\r\n?|\n))+/, '')
  return rest ? text.slice(0, start) + rest : text.slice(0, start).replace(/(\r\n?|\n)\s*$/, '$1')
}

/** What followed the pending section at the last release. */
function afterPendingIn(text: string | undefined, dialect: Dialect): string | undefined {
  const outline = findSections(text ?? '', dialect)
  const pending = outline.sections.find(({ isPending }) => isPending)
  return pending && textAfter(text ?? '', pending, outline)
}

/** A pending section becomes the release where it stands, so that the comments and definitions under it go along. */
function staysInPlace(text: string, taken: TakenSection[], outline: Outline, options: ChangelogOptions): boolean {
  const { section, saved, remainder } = taken.at(-1) as TakenSection
  const others = outline.sections.filter(({ start }) => !taken.some((each) => each.section.start === start))
  const place = placeFor(options.version, { ...outline, sections: others })
  const isInOrder = place >= section.end && !others.some(({ start }) => start > section.start && start < place)
  const after = textAfter(text, section, outline).trim()
  if (!isInOrder || INSERTION_COMMENT.test(after)) return false
  if (!remainder || !after || isOldestFirst(outline)) return true
  return hasContent(saved.present) && after !== afterPendingIn(options.atStart, dialectFor(options.syntax))?.trim()
}

/** `<a name="1.2.0"></a>` or `.. _changelog-1-2-0:`, as the last release has one above its heading. */
export function withAnchor(written: string, text: string, { version, syntax }: ChangelogOptions): string {
  const dialect = dialectFor(syntax)
  const last = findSections(text, dialect).sections.find((each) => each.version && !each.isPending && !each.region)
  const { lead = '' } = (last && toBlocks(textIn(text, last), dialect)[0]) ?? {}
  if (!version || !last?.version || toBlocks(written, dialect)[0]?.lead) return written
  const spelled = (of: Version, mark: string): string => of.bare.replaceAll('.', mark)
  const mark = ['.', '-', '_'].find((each) => lead.includes(spelled(last.version as Version, each)))
  return mark ? lead.replaceAll(spelled(last.version, mark), spelled(version, mark)) + written : written
}

function inVersionOrder(text: string, written: string, { version, syntax }: ChangelogOptions): string {
  const outline = findSections(text, dialectFor(syntax))
  const offset = placeFor(version, outline)
  if (!outline.sections.some(({ start }) => start === offset)) return insertAt(text, offset, written)
  return splice(text, offset, offset, written + usualSeparator(text, outline))
}

/** Puts the section into the file, and leaves what remains of those that it took over. */
export function writeSection(
  text: string,
  written: string,
  taken: TakenSection[],
  own: Section | undefined,
  options: ChangelogOptions,
): string {
  const outline = findSections(text, dialectFor(options.syntax))
  const last = taken.at(-1)
  const isHome = last && (last.section === own || !options.version || staysInPlace(text, taken, outline, options))
  const withRemainder = ({ remainder }: TakenSection): string => {
    const parts = isOldestFirst(outline) ? [written, remainder] : [remainder, written]
    return parts.filter(Boolean).join(usualSeparator(text, outline))
  }
  const cleared = taken
    .toSorted((a, b) => b.section.start - a.section.start)
    .reduce(
      (file, each) => replaced(file, each.section, isHome && each === last ? withRemainder(each) : each.remainder),
      text,
    )
  return isHome ? cleared : inVersionOrder(cleared, written, options)
}
