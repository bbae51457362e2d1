// Other people's text goes in as text: no HTML, images, mentions or forged markers. Code stays as typed.

import { oneLine, printable } from '../shared/text.js'
import { eachLine, fenced, mapSpans, outsideCode, splitCodeSpans, withoutBackticks } from '../text/markdown.js'

export type Flavor = 'markdown' | 'mdx'

/** `@octocat`, `@org/team` */
const MENTION = /(?<![A-Za-z\d/])@[A-Za-z\d][\w-]{0,100}(?:\/[\w.-]{0,100}\w)?/g
/** Bare or in angle brackets, but not as a link's target, and without the punctuation that follows it. */
const ADDRESS =
  /<https?:\/\/[\w./:%#?=&~+,@*!;()-]{1,500}>|(?<=^|\s|(?<!\])\()(?:https?:\/\/|www\.)(?:[\w./:%#?=&~+,@*!;-]|\([\w.-]{1,50}\)){0,500}(?:[\w/=]|\([\w.-]{1,50}\))(?=[.,:;!?)]*(?:\s|$))/
const SET_OFF = new RegExp(`(${ADDRESS.source}|${MENTION.source})`)
/** Most titles have nothing to escape. */
const PLAIN = /^[A-Za-z](?: ?[A-Za-z\d,.:'"/()-])*$/
/** `[docs](https://example.com)`, but no image. */
const LINK = /(?<!!)(\[[^[\]<>{}\\`@]{1,200}\]\(https?:\/\/[\w./:%#?=&~+,@-]{1,500}\))/

/** What would start an escape, a tag, an image, a link or an entity: `\*`, `<b>`, `![`, `](`, `&amp;`. */
const SPECIAL: Record<Flavor, RegExp> = {
  markdown: /\\(?![\p{L}\p{N} ])|<(?![\d =])|(?<=!|##)\[|\](?=[([:])|&(?=#?\w{1,32};)/gu,
  mdx: /[\\<[\]{}]|&(?=#?\w{1,32};)/g,
}

/** Escapes no more than it must, since changelogs are also read as plain text. */
const escapeText = (text: string, flavor: Flavor): string =>
  text.replace(SPECIAL[flavor], '\\$&').replaceAll('`', '&grave;')

/** A backslash would become part of an address, so one that needs any is set off whole instead. */
function keepAddress(written: string, escapeProse: (text: string) => string, flavor: Flavor): string {
  if (escapeProse(written) === written) return written
  const address = written.replace(/^<|>$/g, '')
  return flavor === 'markdown' && /^http/i.test(address) ? `<${address}>` : `\`${address}\``
}

/** Escapes the text between code spans. A mention becomes a span of its own. */
function escapeLine(line: string, escapeProse: (text: string) => string, flavor: Flavor): string {
  const escapePart = (part: string, at: number): string => {
    if (at % 2 === 0) return escapeProse(part)
    return part.startsWith('@') ? `\`${part}\`` : keepAddress(part, escapeProse, flavor)
  }
  const pieces = splitCodeSpans(line).flatMap((piece, index) =>
    index % 2 ? [piece] : piece.split(SET_OFF).map(escapePart),
  )
  // Two spans that touch would be read as one with a longer delimiter.
  return pieces
    .filter(Boolean)
    .map((piece, index, all) => (piece.startsWith('`') && all[index - 1]?.endsWith('`') ? ` ${piece}` : piece))
    .join('')
}

/** MDX reads a line that starts with `import` or `export` as JavaScript. */
const defuseModules = (line: string, flavor: Flavor): string =>
  flavor === 'mdx'
    ? line.replace(/(?<=^ {0,3})(?=(?:import|export)\b)./, (letter) => `&#x${letter.charCodeAt(0).toString(16)};`)
    : line

/** Emphasis, and words in brackets: a changelog defines `[Unreleased]` and `[1.2.0]` as links. */
const INLINE_SYNTAX = /\*|~(?=\S)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<![\p{L}\p{N}\\])\[(?!\\?\])/gu

/** For a title or a name: one line in which only code spans are Markdown. */
export function inlineText(text: string, flavor: Flavor): string {
  if (PLAIN.test(text) && flavor === 'markdown') return text
  const escaped = escapeLine(oneLine(text), (prose) => escapeText(prose, flavor).replace(INLINE_SYNTAX, '\\$&'), flavor)
  return defuseModules(
    escaped.replace(/^(?=#{1,6}(?: |$)|[+-](?: |$)|>|-{3})/, '\\').replace(/^(\d{1,9})(?=[.)](?: |$))/, '$1\\'),
    flavor,
  )
}

function proseLine(line: string, flavor: Flavor): string {
  const keepLinks = (prose: string): string =>
    prose
      .split(LINK)
      .map((part, index) => (index % 2 ? part : escapeText(part, flavor)))
      .join('')
  const heading = /^ {0,3}#{1,6} +(.*)/.exec(line)?.[1]
  const escaped = escapeLine(heading ?? line, keepLinks, flavor)
  return heading ? `**${escaped}**` : defuseModules(escaped.replace(/^( {0,3})(?=[=-]+$)|(?=~~~)/g, '$1\\'), flavor)
}

/** For a line that was written as Markdown: emphasis and links stay. */
export const inlineProse = (text: string, flavor: Flavor): string => proseLine(oneLine(text), flavor)

/** One character, or what must stay whole: an escape, an entity, an address in angle brackets. */
const UNIT = /\\\W|\\_|&#?\w{1,32};|<https?:[^\s>]+>|./gu

/** For text that is escaped already. A backslash does not stop `#` and `@` from linking, and an empty comment does. */
export function escapeAlso(escaped: string, characters: string): string {
  const wanted = new Set(characters.match(/[!-/:-@[-`{-~]/g))
  const escapeUnit = (unit: string): string => {
    if (!wanted.has(unit)) return unit
    return unit === '#' || unit === '@' ? `${unit}<!---->` : `\\${unit}`
  }
  return wanted.size ? outsideCode(escaped, (text) => text.replace(UNIT, escapeUnit)) : escaped
}

export const defuseMarkers = (code: string): string =>
  code.replace(/release-notes:(?=start|end)/g, 'release-notes\u2060:')

/**
 * For lifted prose: lists, emphasis and links stay. Every code block is fenced again at the margin, so that one left
 * open, or nested in a way that parsers read differently, cannot swallow or expose what follows.
 */
export function blockText(text: string, flavor: Flavor): string {
  const parts: string[] = []
  let block: { opener: string; lines: string[] } | undefined
  const close = (): void => {
    if (!block) return
    const [, indent = '', marks = '', language] = /^(\s*)(`+|~+) ?(\S*)/.exec(block.opener) ?? []
    const code = block.lines.at(-1)?.trim().startsWith(marks) ? block.lines.slice(0, -1) : block.lines
    parts.push(
      '',
      fenced(
        defuseMarkers(code.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')),
        language,
      ),
      '',
    )
    block = undefined
  }
  eachLine(printable(text).trim(), (line, isFenced, opens) => {
    if (!isFenced || opens) close()
    if (opens) block = { opener: line, lines: [] }
    else if (block) block.lines.push(line)
    else parts.push(proseLine(line.trimEnd(), flavor))
  })
  close()
  return parts.join('\n').trim()
}

/** An address in angle brackets, a link, or an escaped character: `<https://a.io>`, `[docs](https://a.io)`, `\_`. */
const MARKED_UP = /(?<!\\)<(https?:[^\s>]+)>|\[([^[\]\\]+)\]\(https?:[^\s)]+\)|\\(\W|_)/g

/** Undoes the escapes, for places that are not Markdown: front matter and attributes. */
export const plainText = (escaped: string): string =>
  mapSpans(escaped, {
    code: withoutBackticks,
    prose: (text) => text.replace(MARKED_UP, '$1$2$3').replaceAll('&grave;', '`'),
  })
