// Pieces of reStructuredText that both reading and writing need: headings, indentation and directives.

import { eastAsianWidth } from 'get-east-asian-width'
import { wordSet } from '../shared/text.js'

export interface HeadingStyle {
  char: string
  hasOverline?: boolean
}

/** `=====`, above or below a heading. */
export const ADORNMENT = /^([!-/:-@[-`{-~])\1{2,}\s*$/
/** `=====  ====`, a simple table's border. */
export const TABLE_BORDER = /^ *=+(?: +=+)+ *$/

export const CODE_DIRECTIVES = wordSet('code code-block sourcecode')
/** The directives that set prose apart, each with the words that it shows. */
export const ADMONITIONS = new Map([
  ...['Attention', 'Caution', 'Danger', 'Error', 'Hint', 'Important', 'Note', 'Tip', 'Warning'].map(
    (label) => [label.toLowerCase(), label] as const,
  ),
  ['admonition', ''],
  ['seealso', 'See also'],
  ['versionadded', 'Added in'],
  ['versionchanged', 'Changed in'],
  ['versionremoved', 'Removed in'],
  ['deprecated', 'Deprecated since'],
])

export const indentOf = (line: string): number => line.search(/\S/)

export const indented = (text: string, width: number): string => text.replace(/^(?=.)/gm, ' '.repeat(width))

/** The line after the last that is indented past `column`, from `start` on. */
export function endOfIndented(lines: string[], start: number, column: number): number {
  let end = start
  for (let index = start; index < lines.length; index++) {
    const indent = indentOf(lines[index] ?? '')
    if (indent > column) end = index + 1
    else if (indent >= 0) break
  }
  return end
}

/** Docutils measures each code point, so a joined emoji is as wide as its parts. */
export const columnsOf = (text: string): number =>
  [...text.normalize()].reduce((sum, char) => sum + eastAsianWidth(char.codePointAt(0) ?? 0), 0)

export function underlined(title: string, char: string, { hasOverline = false, width = 0 } = {}): string {
  const rule = char.repeat(Math.max(3, width, columnsOf(title)))
  return [...(hasOverline ? [rule] : []), title, rule].join('\n')
}

/** The styles for headings below the first `rank` of those that a file has: its own, and then new ones. */
export function stylesBelow(used: HeadingStyle[], rank: number): HeadingStyle[] {
  const fresh = [...`-~^"+'*#`].filter((char) => !used.some((style) => style.char === char))
  return [...used.slice(rank), ...fresh.map((char) => ({ char }))]
}
