// A fragment's text as entries, each with the words as they were written.

import { contentOf, readEntry, under } from '../../documents/changelog/entries.js'
import type { Mark } from '../../text/citations.js'
import { addressesOf, definitionsIn, labelOf } from '../../text/definitions.js'
import { kindOfWord } from '../../text/kind-words.js'
import type { Dialect, Piece } from '../../text/pieces.js'
import { scan, textOf } from '../../text/scan.js'
import { standalone } from '../own-words/standalone.js'
import { textsOf } from './project-files.js'
import type { FragmentEntry } from './tool.js'

/** What the tool knows of a text from its file's name or fields. */
export interface FragmentFiling {
  dialect: Dialect
  /** `bugfix` */
  type?: string
  /** The heading that the tool gives the type. */
  heading?: string
  scope?: string
  /** Undefined where it is the pull request that is cited. */
  numbers?: number[]
}

/** The whole numbers among the values: `12`, `#12` or `12, 13`, but not `1.2` or `PROJ-12`. */
export const numbersAmong = (values: unknown): number[] =>
  textsOf(values).flatMap((text) => (text.match(/(?<![\w.-])\d{1,9}(?![\w.-])/g) ?? []).map(Number))

const asMark = (number: number): Mark => ({ text: `#${number}`, number })

/** `definitions` give the addresses of the text's links. */
export function entryOf(text: string, filing: FragmentFiling, definitions: string[] = []): FragmentEntry {
  const { dialect, type = '', heading, scope, numbers } = filing
  const addresses = addressesOf(definitionsIn(definitions.join('\n'), dialect))
  const read = readEntry(text.replace(/^#+ /, ''), dialect)
  const entry = addresses.size > 0 ? standalone(read, addresses) : read
  const filed = under(entry, textsOf([type.replace(/[_-]/g, ' '), heading]))
  const kind = kindOfWord(type.toLowerCase(), 'fragment')
  // As a heading, "enhancement" leaves a choice. As a type it does not.
  const isSettled = kind && (filed.kinds.length === 0 || filed.kinds.includes(kind))
  // The exception is a heading such as "Deprecations and Removals".
  const isShared = kind === 'removed' && filed.kinds.includes('deprecated')
  const settled = isSettled ? [kind] : filed.kinds
  // A target without a name belongs to a link by its place.
  const named = definitions.filter((line) => !/^(?:\.\. )?__/.test(line))
  const placed = definitions.filter((line) => !named.includes(line))
  return {
    ...filed,
    kinds: isShared ? ['removed', 'deprecated'] : settled,
    group: heading ?? filed.group,
    scope: scope ?? entry.scope,
    citations: [...(numbers ?? []).map(asMark), ...entry.citations],
    fragment: { text: [text, ...placed].join('\n\n'), definitions: named, dialect, numbers },
  }
}

/** A text's pieces without its comments, and with its link definitions apart. */
export function piecesOf(text: string, dialect: Dialect) {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n')
  const all = scan(lines, dialect)
  const isDefinition = ({ type }: Piece): boolean => type === 'definition'
  return {
    lines,
    pieces: all.filter((piece) => piece.type !== 'comment' && !isDefinition(piece)),
    definitions: all.filter(isDefinition).map((piece) => textOf(piece, lines)),
  }
}

/** The pieces' text, with blank lines only where they had some between them. */
export const joined = (pieces: Piece[], lines: string[]): string =>
  pieces
    .map((piece, index) => (piece.start === pieces[index - 1]?.end ? '' : '\n') + textOf(piece, lines))
    .join('\n')
    .trim()

/** Each definition goes with the first text that uses it, or else with the last. */
export function entriesOf(parts: { text: string; filing: FragmentFiling }[], definitions: string[]): FragmentEntry[] {
  const flat = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ')
  const userOf = (definition: string) =>
    parts.find(({ text }) => flat(text).includes(flat(labelOf(definition)))) ?? parts.at(-1)
  return parts.map((part) =>
    entryOf(
      part.text,
      part.filing,
      definitions.filter((definition) => userOf(definition) === part),
    ),
  )
}

/** One entry, or one for each item where the text is nothing but a list. */
export function entriesOfText(text: string, filing: FragmentFiling): FragmentEntry[] {
  const { lines, pieces, definitions } = piecesOf(text, filing.dialect)
  const isList = pieces.length > 0 && pieces.every(({ type }) => type === 'item')
  const texts = isList ? pieces.map((piece) => contentOf(textOf(piece, lines))) : [joined(pieces, lines)]
  return entriesOf(
    texts.map((each) => ({ text: each, filing })),
    definitions,
  )
}
