// Notes in the markup, and at the level of heading, that their file has.

import { type ChangelogSection, changelogIn } from '../../documents/changelog/parse.js'
import { toBlocks, toText } from '../../documents/merge/blocks.js'
import { render } from '../../render/render.js'
import { shareOf } from '../../shared/lists.js'
import { eachLine } from '../../text/markdown.js'
import type { Dialect } from '../../text/pieces.js'
import { LABEL } from '../../text/pieces.js'
import type { HeadingStyle } from '../../text/rst.js'
import { stylesBelow } from '../../text/rst.js'
import { headingStyles } from '../../text/scan-rst.js'
import { markdownToRst } from '../../text/to-rst.js'
import type { Publication } from '../publication.js'

/** Shifts the headings, so that the new release is neither inside its neighbours nor around them. */
function atLevel(notes: string, level: number | undefined): string {
  if (!level || level > 6 || !notes.startsWith('## ')) return notes
  const lines: string[] = []
  eachLine(notes, (line, isFenced) =>
    lines.push(
      isFenced ? line : line.replace(/^#+(?= )/, (marks) => '#'.repeat(Math.min(6, marks.length + level - 2))),
    ),
  )
  return lines.join('\n')
}

/** What new notes must fit in with. */
export interface FileMarkup {
  dialect: Dialect
  /** The level of a release's heading. */
  level?: number
  /** In reStructuredText, for a release's heading and those within it. */
  styles: HeadingStyle[]
  /** Whether two blank lines stand above the first heading within a release, and above the later ones. */
  isWide: { first: boolean; later: boolean }
}

function wideGapsOf(sections: ChangelogSection[]): FileMarkup['isWide'] {
  const recent = sections.filter(({ isPending }) => !isPending).slice(0, 5)
  const gaps = recent.map(({ heading, body }) =>
    body.flatMap(({ type, start }, index) => (type === 'heading' ? start - (body[index - 1] ?? heading).end : [])),
  )
  const isUsual = (some: number[]): boolean => shareOf(some, (gap) => gap === 2) > 0.7
  const first = gaps.flatMap((each) => each.slice(0, 1))
  const later = gaps.flatMap((each) => each.slice(1))
  return { first: isUsual(first), later: isUsual(later.length > 0 ? later : first) }
}

/** A template cannot leave two blank lines, since the renderer makes them one. */
function withWideGaps(notes: string, { dialect, isWide }: FileMarkup): string {
  if (!isWide.first && !isWide.later) return notes
  const blocks = toBlocks(notes, dialect)
  const [first, ...later] = blocks.slice(1).filter(({ type }) => type === 'heading')
  const wide = new Set([...(isWide.first ? [first] : []), ...(isWide.later ? later : [])])
  return `${toText(blocks.map((block) => (wide.has(block) ? { ...block, gap: 2 } : block)))}\n`
}

/** `existing` is given for a changelog, whose other sections the notes should fit in with. */
export function markupOf(path: string, existing = ''): FileMarkup {
  const changelog = changelogIn(path, existing)
  const level = changelog.sections.findLast(({ version }) => version)?.heading.level
  const used = headingStyles(changelog)
  // Without a release to go by, the first heading is the file's title.
  const rank = level ?? changelog.sections[0]?.heading.level ?? 2
  return {
    dialect: changelog.dialect,
    level,
    styles: stylesBelow(used, rank < LABEL ? rank - 1 : 1),
    isWide: wideGapsOf(changelog.sections),
  }
}

export function notesForFile(publication: Publication, markup: FileMarkup): string {
  const { dialect, level, styles } = markup
  const notes = render(publication, 'file')
  const { house } = publication.release
  if (house?.title && house.dialect === dialect && !publication.template) return withWideGaps(notes, markup)
  if (dialect === 'markdown') return atLevel(notes, level)
  // A user's template may be reStructuredText already.
  const isRst = publication.template && !/^#+ /m.test(notes) && /^([-=~^*])\1{2,}$/m.test(notes)
  return isRst ? notes : markdownToRst(notes, styles)
}
