import { anyOf } from '../shared/patterns.js'
import { withPlainSpaces } from './markdown.js'
import type { Dialect, Piece } from './pieces.js'
import { scanMarkdown } from './scan-markdown.js'
import { scanRst } from './scan-rst.js'

export const scan = (lines: string[], dialect: Dialect): Piece[] =>
  (dialect === 'rst' ? scanRst : scanMarkdown)(lines.map(withPlainSpaces))

export const textOf = ({ start, end }: Piece, lines: string[]): string => lines.slice(start, end).join('\n')

/** `<!-- markdownlint-disable-next-line -->`, `<a id="v2">`, `.. _v2:` or `(v2)=` */
const DIRECTIVE = anyOf([
  /^(?:<!--|\{\/\*) *[\w:-]*(?:disable-next[\w-]*|ignore(?:-next[\w-]*)?|lint ignore)(?![\w-])/,
  /^<a (?:name|id)=|^\.\. _[^\n]+:\s*$|^\([\w.-]+\)=\s*$/,
])

/** A lint directive or an anchor, which says something about the piece below it and must stay there. */
export const isDirective = (text: string): boolean => DIRECTIVE.test(text) && !text.includes('\n')
