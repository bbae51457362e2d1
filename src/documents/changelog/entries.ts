// The entries of a changelog's section, each taken apart.

import { LIMITS } from '../../shared/limits.js'
import { commonest, memoize, memoizeRecent } from '../../shared/lists.js'
import { anyOf } from '../../shared/patterns.js'
import { clip, dedent, oneLine } from '../../shared/text.js'
import type { Mark } from '../../text/citations.js'
import { isOurs } from '../../text/citations.js'
import { type Framed, frame } from '../../text/framing.js'
import { rstToMarkdown, withoutRoles } from '../../text/from-rst.js'
import { BULLET, withPlainSpaces } from '../../text/markdown.js'
import type { Dialect, Piece } from '../../text/pieces.js'
import { scan, textOf } from '../../text/scan.js'
import { leadingVerb } from '../../text/verbs.js'
import { isAside, type Meaning, meaningOfHeading, meaningOfTag, withKindsLeftOver } from './meaning.js'
import type { Changelog } from './parse.js'
import { PLACEHOLDER } from './parse.js'

export interface ChangelogEntry extends Meaning {
  /** Markdown, on one line, without its tag, citations and credits. */
  words: string
  /** Further paragraphs and nested lines, as Markdown. */
  details?: string
  scope?: string
  /** The heading that it stands under, or else its tag, as words. */
  group?: string
  citations: Mark[]
  mentions: Mark[]
}

/** An entry with what shows how its project writes one. */
export interface WrittenEntry extends ChangelogEntry {
  /** The whole list item. */
  piece: Piece
  heading?: Piece
  /** Its tag as written, with the space after it. */
  tag?: string
  framed: Framed
}

const TAGS = [
  // `[FEATURE] `, `**(fix):** `
  /^(?<bold>\*{0,2}|_{0,2})[[(](?<name>[\w /&-]{2,40})[\])]:?\k<bold>:? +/,
  // `Fixed: `, `**feat(ui)!:** `, `Security - `
  /^(?<bold>\*{0,2}|_{0,2})(?<name>[\w /&-]{2,40}?)(?:\((?<scope>[^()]{1,40})\))?(?<bang>!?)(?::\k<bold>|\k<bold>:| [-–—]) +/,
  // `**Added** `
  /^(?<bold>\*\*|__)(?<name>[\w /&-]{2,40}?)[.!]?\k<bold> (?:[-–—] )?/,
]
/** `✨ `, `:sparkles: ` */
const EMOJI = /^(?:\p{Extended_Pictographic}\ufe0f?|:[a-z_]{2,30}:(?= )) ?/u
const BREAKING_WORDS = '(?:potential(?:ly)? |minor )?(?:breaking|bc[ -]break|backwards?[ -]incompatible)(?: changes?)?'
/** `**Breaking:** `, `[BC break] `, `Breaking change: ` */
const BREAKING_MARK = anyOf([
  String.raw`(?:\*{1,2}|_{1,2})[[(]?${BREAKING_WORDS}[:.!\])]{0,2}(?:\*{1,2}|_{1,2}):? ?`,
  String.raw`[[(]${BREAKING_WORDS}[\])]:? ?|(?<=^|[.:] )${BREAKING_WORDS}[:!] ?`,
])
/** "BREAKING", "this is technically a breaking change" */
const SAYS_BREAKING = /\bBREAKING\b|\b(?:this|it|which) is (?:technically )?an? (?:\w+ )?breaking change/

type Tagged = Pick<WrittenEntry, 'words' | 'tag' | 'scope' | 'group'> & Meaning

function readTag(text: string): Tagged {
  const emoji = EMOJI.exec(text)?.[0] ?? ''
  const match = TAGS.map((pattern) => pattern.exec(text.slice(emoji.length))).find(Boolean)
  const { name, scope, bang } = match?.groups ?? {}
  const tag = match && emoji + match[0]
  const meaning = name ? meaningOfTag(name) : undefined
  if (!tag || !name || !meaning) return { words: text, kinds: [], breaking: false }
  const rest = text.slice(tag.length)
  const inner = readTag(rest)
  const isVerb =
    /^(?:Added|Changed|Deprecated|Fixed|Removed)$/.test(name) && /^[`\p{Ll}]/u.test(rest) && !leadingVerb(rest)
  const isOnlyMark = meaning.breaking && !/chang\w+ *[/&]|fix|feat|secur|remov/i.test(name)
  // Of "[CHANGE] Security: …" the first tag files the entry, and the second is part of its words.
  if (isOnlyMark) return { ...inner, tag: inner.tag ?? tag, group: inner.group ?? name, breaking: true }
  return {
    ...meaning,
    words: isVerb ? `${name} ${rest}` : rest,
    tag,
    scope,
    group: name,
    breaking: meaning.breaking || bang === '!',
  }
}

/** What changesets puts in front of the words. */
const withoutThanks = (words: string): string => words.replace(/^Thanks \S{1,200}! - /, '')

function blocksIn(text: string, dialect: Dialect): string[] {
  const lines = text.split('\n')
  const blocks: Piece[] = []
  for (const piece of scan(lines, dialect)) {
    const last = blocks.at(-1)
    // A table or a quote is scanned row by row.
    if (piece.type === 'other' && last?.type === 'other' && last.end === piece.start) last.end = piece.end
    else if (piece.type !== 'comment') blocks.push({ ...piece })
  }
  // A literal block is scanned with the paragraph that announces it.
  return blocks.flatMap((piece) => {
    const block = textOf(piece, lines)
    return piece.type === 'paragraph' ? block.split(/(?<=::)\n\s*\n(.*)/s, 2) : [block]
  })
}

/** Code, a directive, a quote, a table or a heading, whose lines must stay as they are. */
const LAID_OUT = /^\s*(?:```|~~~|\.\. |[>|]| {2})|\n *[|+=:-][ |+=:-]{4,}(?:\n|$)|::$/

/** The item's content, as if it stood at the margin. */
export function contentOf(item: string): string {
  const [first = '', ...rest] = item.replace(/^[ \u00a0]+/gm, withPlainSpaces).split('\n')
  // Below "::" in reStructuredText, deeper indentation is what makes code.
  const isIndented = !/::$|^\S+ +\.\. /.test(first) && rest.every((line) => !line.trim() || /^\s/.test(line))
  const others = rest.join('\n')
  const margin = new RegExp(`^ {1,${Math.max(2, BULLET.exec(first)?.[0].length ?? 0)}}`, 'gm')
  return `${first.replace(BULLET, '')}\n${isIndented ? dedent(others) : others.replace(margin, '')}`.trim()
}

const joinBlocks = (blocks: string[]): string =>
  blocks.reduce(
    (text, block, index) => text + (BULLET.test(block) && BULLET.test(blocks[index - 1] ?? '') ? '\n' : '\n\n') + block,
    '',
  )

/** Reads a list item's content, or a fragment's text. */
export function readEntry(content: string, dialect: Dialect): ChangelogEntry & Pick<WrittenEntry, 'tag' | 'framed'> {
  const toMarkdown = (text: string): string => (dialect === 'rst' ? rstToMarkdown(text) : withoutRoles(text))
  const isSimple = !/\n\s*(?:\n|[-*+>]\s|\||```|~~~|\d+[.)] |<!--)/.test(content)
  const [first = '', ...others] = isSimple ? [content] : blocksIn(content, dialect)
  const outer = readTag(oneLine(first).slice(0, LIMITS.entryCharacters))
  const framed = frame(outer.words)
  const tagged = outer.tag ? { ...outer, words: framed.words } : readTag(withoutThanks(framed.words))
  const citations = [...framed.citations]
  const details = others.map((block) => {
    if (LAID_OUT.test(block) || block.length > LIMITS.entryCharacters) return block
    const inner = frame(oneLine(block).replace(BULLET, ''))
    citations.push(...inner.citations)
    // A citation on a line of its own, or at the end of the last paragraph, is the entry's.
    if (inner.citations.length === 0 || (BULLET.test(block) && inner.words)) return block
    return inner.words && `${inner.words}.`
  })
  const opensCode = dialect === 'rst' && first.endsWith('::') && /^\s/.test(details[0] ?? '')
  const more = toMarkdown(`${opensCode ? '::' : ''}${joinBlocks(details.filter(Boolean))}`)
  return {
    ...tagged,
    words: oneLine(toMarkdown(tagged.words.replace(BREAKING_MARK, '').replace(/ ?::$/, ':'))),
    details: clip(more.trim(), LIMITS.entryCharacters * 2) || undefined,
    breaking:
      tagged.breaking || BREAKING_MARK.test(content.slice(0, 4000)) || SAYS_BREAKING.test(content.slice(0, 4000)),
    citations,
    mentions: framed.mentions,
    framed,
  }
}

/** An item that only names a component stands for the items nested in it. */
function readItem(item: string, dialect: Dialect, depth = 0): ReturnType<typeof readEntry>[] {
  const content = contentOf(item)
  const [first = '', ...nested] = /\n\s*[-*+]\s/.test(content) ? blocksIn(content, dialect) : []
  const name = first.replace(/^(\*\*|__)(.*?):?\1/, '$2').replace(/:$/, '')
  const isGroup =
    depth < LIMITS.listDepth &&
    nested.length > 0 &&
    nested.every((block) => BULLET.test(block)) &&
    /^[^\s#[]+(?: [^\s#[]+){0,2}$/.test(name) &&
    !leadingVerb(name)?.rest
  if (!isGroup) return [readEntry(content, dialect)]
  const meaning = meaningOfTag(name)
  return nested.flatMap((block) =>
    readItem(block, dialect, depth + 1).map((entry) =>
      meaning ? under(entry, [name]) : { ...entry, scope: entry.scope ?? name.replaceAll('`', '') },
    ),
  )
}

/** The nearest heading that names a kind decides, unless the line's own tag does. */
export function under<T extends ChangelogEntry>(entry: T, headings: string[]): T {
  const meanings = headings.map(meaningOfHeading)
  const nearest = meanings.findLastIndex(({ kinds }) => kinds.length > 0)
  const isTagged = entry.kinds.length > 0 && (nearest < 0 || entry.kinds.includes('security'))
  return {
    ...entry,
    kinds: isTagged ? entry.kinds : (meanings[nearest]?.kinds ?? []),
    group: isTagged ? entry.group : (headings.at(nearest) ?? entry.group),
    breaking: entry.breaking || meanings.some(({ breaking }) => breaking),
  }
}

/** Every state of a changelog within a range has mostly the same items. */
const itemReader = memoize((dialect: Dialect) =>
  memoizeRecent(5000, (item: string) =>
    readItem(item, dialect).filter(({ words }) => /[\p{L}\p{N}]{2}/u.test(words) && !PLACEHOLDER.test(words)),
  ),
)

export function entriesIn(body: Piece[], { lines, dialect }: Pick<Changelog, 'lines' | 'dialect'>): WrittenEntry[] {
  let headings: Piece[] = []
  let names: string[] = []
  const entries = body.flatMap((piece) => {
    if (piece.type === 'heading') {
      headings = [...headings.filter(({ level = 0 }) => level < (piece.level ?? 0)), piece]
      names = headings.map(({ words = '' }) => headingName(words))
    }
    if (piece.type !== 'item' || names.some(isAside)) return []
    const place = { piece, heading: headings.at(-1) }
    return itemReader(dialect)(textOf(piece, lines)).map((entry) => Object.assign(under(entry, names), place))
  })
  return withKindsLeftOver(entries)
}

export const headingName = (words: string): string =>
  words
    .replace(/[*_]{2}/g, '')
    .replace(/:$/, '')
    .trim()

/** A repository that was renamed or moved goes on citing itself by its old name, which is then the usual one. */
export function ownMarks(entries: ChangelogEntry[], repository: string | undefined): (mark: Mark) => boolean {
  const homes = entries.flatMap(({ citations }) => citations.map(({ home }) => home?.toLowerCase()))
  const usual = commonest(homes)
  const isUsual = homes.filter((home) => home === usual).length >= 3
  const nameOf = (home = ''): string => home.toLowerCase().replace(/.*\//, '')
  return ({ home }) =>
    isOurs(home, repository) || (isUsual && home?.toLowerCase() === usual) || nameOf(home) === nameOf(repository)
}
