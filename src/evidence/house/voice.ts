// How a project words an entry, and lays it out.

import { comparable } from '../../changes/subject.js'
import { parseTitle } from '../../changes/title.js'
import type { WrittenEntry } from '../../documents/changelog/entries.js'
import type { Changelog } from '../../documents/changelog/parse.js'
import { commonest, shareOf, unique, uniqueBy } from '../../shared/lists.js'
import { textOf } from '../../text/scan.js'
import { leadingVerb, thirdPerson } from '../../text/verbs.js'
import type { Sample } from './line-form.js'

export interface Voice {
  /** A generator copies each title letter for letter: its words, or all of it with its type. */
  copies?: 'words' | 'subject'
  tense: 'imperative' | 'past' | 'present'
  isLowerCase: boolean
  /** With `{scope}`. Undefined where the project drops scopes. */
  scope?: string
  /** What stands before the words of a breaking change. */
  breaking: string
}

export interface ListForm {
  /** With its indentation and the space after it. */
  bullet: string
  width?: number
  hasBlankLines: boolean
}

/** A few words that punctuation sets off at the start of a line: `grid: `, `**grid:** `, `**(grid)** `, `[grid] `. */
const SCOPED = /^([*_`([]{0,4})([\w@][\w@/.-]{0,40}(?:,? [\w@/.-]{1,30}){0,2}?)([*_`]{0,2}[:)\]][:*_`]{0,3} )/

/** In "`a: b` is new", the colon is inside code, and sets off no scope. */
const isBalanced = (marks: string): boolean =>
  [/`/g, /\*/g, /_/g, /[()]/g, /[[\]]/g].every((mark) => (marks.match(mark)?.length ?? 0) % 2 === 0)

const withoutScope = (words: string): string => words.replace(SCOPED, '')

/** The newest few that have a scope show how one is written, however far down they are. */
function scopeFormOf(samples: Sample[], all: WrittenEntry[]): string | undefined {
  const patterns = all.flatMap((entry) => {
    const [, before, , after] = SCOPED.exec(entry.words) ?? []
    return after && isBalanced(before + after) ? `${before}{scope}${after}` : []
  })
  const scoped = samples.filter(({ change }) => change?.scope)
  const isDropped = scoped.length > 1 && shareOf(scoped, ({ entry }) => entry.scope ?? SCOPED.test(entry.words)) < 0.3
  return isDropped ? undefined : (commonest(patterns.slice(0, 9)) ?? '{scope}: ')
}

function tenseOf(words: string): Voice['tense'] | undefined {
  const verb = leadingVerb(words)?.verb
  const first = words.split(' ', 1)[0]?.toLowerCase()
  if (verb === undefined) return undefined
  if (first === verb) return 'imperative'
  return first === thirdPerson(verb) ? 'present' : 'past'
}

/** What a generator puts after a title and we do not take for a credit: ` (@renovate[bot])`. */
const LAST_BRACKETS = / \([^()]*\)$/

function copyingOf(samples: Sample[]): Voice['copies'] {
  // A change may have further lines, which its author wrote for the generator.
  const pairs = uniqueBy(samples, ({ change }) => change).flatMap(({ entry, change }) =>
    change
      ? { line: (entry.tag ?? '') + entry.words, subject: change.subject, words: parseTitle(change.subject).words }
      : [],
  )
  const isCopied = ({ line, words }: { line: string; words: string }): boolean =>
    [line, line.replace(LAST_BRACKETS, '')].some((text) => comparable(text).endsWith(comparable(words)))
  if (pairs.length < 3 || shareOf(pairs, isCopied) < 0.75) return undefined
  const prefixed = pairs.filter(({ subject, words }) => comparable(subject) !== comparable(words))
  return shareOf(prefixed, ({ line, subject }) => line.startsWith(subject.slice(0, 20))) > 0.7 ? 'subject' : 'words'
}

/** `**Breaking:** `, `[BREAKING CHANGE] ` */
const BREAKING_MARK = /^\s*\S+ +((?:\*{1,2}|_{1,2}|\[)?breaking(?: change)?[:\]*_]{1,4} )/i

export function voiceOf(samples: Sample[], all: WrittenEntry[], { lines }: Changelog): Voice {
  const sentences = samples.map(({ entry }) => withoutScope(entry.words))
  const tenses = sentences.flatMap((words) => tenseOf(words) ?? [])
  const marks = samples.flatMap(({ entry }) => BREAKING_MARK.exec(textOf(entry.piece, lines))?.[1] ?? [])
  return {
    copies: copyingOf(samples),
    tense: (tenses.length >= 3 && commonest(tenses)) || 'imperative',
    isLowerCase:
      sentences.length >= 3 && shareOf(sentences.filter(leadingVerb), (words) => /^\p{Ll}/u.test(words)) > 0.7,
    scope: scopeFormOf(samples, all),
    breaking: commonest(marks) ?? '**Breaking:** ',
  }
}

const USUAL_WIDTHS = [72, 80, 88, 100, 120]
/** A nested item or a citation, which starts a line by choice. */
const OWN_LINE = /^\s*(?:[-*+] |[([]*(?:#|http|PR|:\w+:))/

function widthOf(paragraphs: string[][]): number | undefined {
  const prose = (line: string): string => line.replace(/\]\(\S+\)|https?:\S+/g, '')
  const long = paragraphs.filter((lines) => prose(lines.join(' ')).length > 100)
  const isWrapped = (lines: string[]): boolean =>
    lines.slice(1).some((line, index) => /[\p{L},`]$/u.test(lines[index] ?? '') && !OWN_LINE.test(line))
  if (long.length < 2 || shareOf(long, isWrapped) < 0.7) return undefined
  const lengths = long
    .flat()
    .filter((line) => !/https?:/.test(line))
    .map(({ length }) => length)
    .sort((a, b) => a - b)
  return USUAL_WIDTHS.find((width) => width >= (lengths[Math.floor(lengths.length * 0.9)] ?? 0))
}

/** Where groups are list items, the entries are the items within them. */
export function listFormOf(samples: Sample[], { lines }: Changelog, isNested: boolean): ListForm {
  const pieces = unique(samples.map(({ entry }) => entry.piece))
  const items = pieces.map((piece) => textOf(piece, lines))
  const bullets = items.flatMap(
    (item) => (isNested ? /(?<=\n) +[-*+] {1,3}/ : /^ {0,3}[-*+] {1,3}/).exec(item)?.[0] ?? [],
  )
  const gaps = pieces.flatMap(({ end }, index) => {
    const gap = (pieces[index + 1]?.start ?? -1) - end
    return gap === 0 || (gap === 1 && !lines[end]?.trim()) ? gap : []
  })
  return {
    bullet: commonest(bullets) ?? '- ',
    width: widthOf(items.map((item) => item.split('\n\n', 1)[0]?.split('\n') ?? [])),
    hasBlankLines: !isNested && commonest(gaps) === 1,
  }
}
