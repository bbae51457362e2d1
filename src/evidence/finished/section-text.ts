// A changelog's section as Markdown that can stand anywhere else.

import { type Changelog, type ChangelogSection, definitionsOf } from '../../documents/changelog/parse.js'
import { isWaiting } from '../../documents/changelog/pending.js'
import { type Block, keepBlocks, toBlocks, toText, withoutEmptyHeadings } from '../../documents/merge/blocks.js'
import { withoutDates } from '../../text/dates.js'
import { addressesOf, type Definition, definitionsIn } from '../../text/definitions.js'
import { rstToMarkdown, withoutRoles } from '../../text/from-rst.js'
import { type LinkPlace, withWholeLinks } from '../../text/links.js'
import { mapLines, unwrapped, withoutComments } from '../../text/markdown.js'
import { LABEL, type Piece } from '../../text/pieces.js'
import { isDirective, textOf } from '../../text/scan.js'

/** `guide_`, which is short for `` `guide`_ `` */
const BARE_REFERENCE = /(?<![`\w])(\w[\w.-]{0,100})_(?![\w`])/g
/** ``:user:`ada` `` or ``{user}`Ada <ada>` `` */
const USER_ROLE = /[:{](?:gh)?user[:}]`(?:[^`<]{1,100}<)?([\w-]{1,39})>?`/g

/** The pieces of a file do not show these. */
const looseDefinitionsIn = (text: string): Definition[] => definitionsIn(text).filter(({ isLoose }) => isLoose)

const addressesIn = (changelog: Changelog): LinkPlace['addresses'] =>
  new Map([...addressesOf(looseDefinitionsIn(changelog.lines.join('\n'))), ...definitionsOf(changelog)])

function fromRst(text: string, addresses: LinkPlace['addresses']): string {
  const quoted = text.replace(BARE_REFERENCE, (whole, name) =>
    addresses.has(name.toLowerCase()) ? `\`${name}\`_` : whole,
  )
  return rstToMarkdown(quoted, addresses)
}

function markdownOf({ heading, body }: ChangelogSection, changelog: Changelog, { addresses }: LinkPlace): string {
  const { lines, dialect } = changelog
  const isRst = dialect === 'rst'
  // Its ranks are counted from the file's title, which stays behind.
  const shift = isRst ? 2 - (heading.level ?? 2) : 0
  const convert = (piece: Piece): string => {
    const { type, level = LABEL, words } = piece
    const isTitle = piece === heading && level === LABEL
    const rank = isTitle ? 2 : Math.min(6, Math.max(1, level + shift))
    const text =
      type === 'heading' && (level < LABEL || isTitle) ? `${'#'.repeat(rank)} ${words}` : textOf(piece, lines)
    const credited = text.replace(USER_ROLE, '@$1')
    return isRst ? fromRst(credited, addresses) : credited
  }
  const shown = [heading, ...body].filter(
    (piece) => piece.type !== 'comment' && piece.type !== 'definition' && !isDirective(textOf(piece, lines)),
  )
  const touches = (piece: Piece, index: number): boolean => shown[index - 1]?.end === piece.start
  const text = shown.map((piece, index) => (touches(piece, index) ? '\n' : '\n\n') + convert(piece)).join('')
  if (isRst) return unwrapped(text).replace(/\n{3,}/g, '\n\n')
  const bare = mapLines(withoutComments(text), (line) => (looseDefinitionsIn(line).length > 0 ? '' : line))
  return mapLines(unwrapped(bare), withoutRoles)
}

/** `Released 2026-03-01`, `*Release date: May 1, 2026*` */
export const isOnlyDate = ({ type, text }: Block): boolean =>
  type === 'text' &&
  withoutDates(text) !== text &&
  /^\W*(?:released?(?: on| date)?|date)?\W*$/i.test(withoutDates(text))

/** Undefined for a section that says nothing yet. GitHub shows each line end of a release, so paragraphs are unwrapped. */
export function sectionText(
  section: ChangelogSection,
  changelog: Changelog,
  page: LinkPlace['page'],
): string | undefined {
  const place = { addresses: addressesIn(changelog), page }
  const text = mapLines(markdownOf(section, changelog, place), (line) => withWholeLinks(line, place))
  const all = toBlocks(text.trim())
  const blocks = withoutEmptyHeadings(
    keepBlocks(all, (block) => !isWaiting(block)),
    (heading) => heading !== all[0],
    () => true,
  )
  if (blocks.every((block) => block.type === 'heading' || isOnlyDate(block) || !/\p{L}/u.test(block.text)))
    return undefined
  // It is released now, whatever its heading says.
  const titled = section.isPending ? [...toBlocks(`## ${section.version?.bare}`), ...blocks.slice(1)] : blocks
  return `${toText(titled)}\n`
}
