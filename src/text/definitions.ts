// Link definitions: `[1.2.0]: https://…` in Markdown, and `.. _1.2.0: https://…` in reStructuredText.

import type { Dialect } from './pieces.js'

export interface Definition {
  name: string
  address: string
  text: string
  start: number
  /** It is indented, or its address is on the next line. */
  isLoose: boolean
}

/** The colon, and the spaces or the line end after it. */
const COLON = String.raw`:(?: +|(?<wrap> *\r?\n *))`
/** `[guide]: <docs/a.md> "The guide"` */
const MARKDOWN = String.raw`^(?<indent> {0,4})\[(?<name>[^\]\n]{1,200})\]${COLON}(?<address>\S+)(?: +["'(].*)?[ \t]*$`
/** ``.. _`the guide`: docs/a.rst`` */
const RST = String.raw`^(?<indent> {0,20})\.\. _\x60?(?<name>[^\x60\n]{1,200}?)\x60?${COLON}(?<address>\S+).*`

const PATTERNS = { markdown: new RegExp(MARKDOWN, 'gm'), rst: new RegExp(RST, 'gm') }

/** An anchor above a heading, or a footnote, has the shape of a loose definition too. */
const isLink = ({ name, address }: Definition, dialect: Dialect): boolean =>
  dialect === 'rst' ? /^https?:/.test(address) : /[/.#]./.test(address) && !name.startsWith('^')

/** In order. Without a dialect, those of both. */
export function definitionsIn(text: string, dialect?: Dialect): Definition[] {
  if (!dialect)
    return [...definitionsIn(text, 'markdown'), ...definitionsIn(text, 'rst')].sort((a, b) => a.start - b.start)
  if (!text.includes(dialect === 'rst' ? '.. _' : ']:')) return []
  const found = Array.from(text.matchAll(PATTERNS[dialect]), ({ 0: whole, index, groups = {} }) => ({
    name: groups.name ?? '',
    address: groups.address?.replace(/^<|>$/g, '') ?? '',
    text: whole,
    start: index,
    isLoose: Boolean(groups.indent || groups.wrap),
  }))
  return found.filter((each) => !each.isLoose || isLink(each, dialect))
}

/** Those that have a line to themselves, from its start. Only these are pieces of a document, or are ever moved. */
export const plainDefinitionsIn = (text: string, dialect?: Dialect): Definition[] =>
  definitionsIn(text, dialect).filter(({ isLoose }) => !isLoose)

/** The name that the text's first line defines, or nothing. */
export const labelOf = (text: string, dialect?: Dialect): string =>
  plainDefinitionsIn(text.split('\n', 1)[0] ?? '', dialect)[0]?.name ?? ''

/** The addresses that reference links stand for, by their names in lower case. */
export const addressesOf = (definitions: Definition[]): Map<string, string> =>
  new Map(definitions.map(({ name, address }) => [name.toLowerCase(), address]))
