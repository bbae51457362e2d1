// Notes in the markup, and at the level of heading, that their file has.

import { changelogIn } from '../../documents/changelog/parse.js'
import { render } from '../../render/render.js'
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
}

/** `existing` is given for a changelog, whose other sections the notes should fit in with. */
export function markupOf(path: string, existing = ''): FileMarkup {
  const changelog = changelogIn(path, existing)
  const level = changelog.sections.findLast(({ version }) => version)?.heading.level
  const used = headingStyles(changelog)
  // Without a release to go by, the first heading is the file's title.
  const rank = level ?? changelog.sections[0]?.heading.level ?? 2
  return { dialect: changelog.dialect, level, styles: stylesBelow(used, rank < LABEL ? rank - 1 : 1) }
}

export function notesForFile(publication: Publication, { dialect, level, styles }: FileMarkup): string {
  const notes = render(publication, 'file')
  const { house } = publication.release
  if (house?.title && house.dialect === dialect && !publication.template) return notes
  if (dialect === 'markdown') return atLevel(notes, level)
  // A user's template may be reStructuredText already.
  const isRst = publication.template && !/^#+ /m.test(notes) && /^([-=~^*])\1{2,}$/m.test(notes)
  return isRst ? notes : markdownToRst(notes, styles)
}
