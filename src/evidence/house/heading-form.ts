// How a project heads a release: its earlier headings, with placeholders for the version, the tags and the date.

import {
  type Changelog,
  type ChangelogSection,
  definitionsOf,
  isPendingLine,
  VERSION_IN_TEXT,
} from '../../documents/changelog/parse.js'
import { isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { unique } from '../../shared/lists.js'
import { fill, wordsOf } from '../../shared/text.js'
import { dateFormatOf, dateIn, withoutDates } from '../../text/dates.js'
import type { Piece } from '../../text/pieces.js'
import { textOf } from '../../text/scan.js'

export interface HeadingForm {
  /** The line, with its `#` marks if it has any. */
  pattern: string
  /** The character of its underline. */
  underline?: string
  hasOverline?: boolean
  /** The underline's length, where that does not follow the text's. */
  width?: number
  /** Blank lines below it. */
  gap: number
}

/** Its patterns have `{version}`, `{previous}`, `{dashed}` and `{date}`, and in addresses `{base}` and `{tag}`. */
export interface TitleForm extends HeadingForm {
  dateFormat: string
  /** A line under the heading that every release has, such as its date. */
  opening?: string
  /** The definition of the heading's link. */
  definition?: string
}

export function headingFormOf(heading: Piece, below: Piece | undefined, lines: string[]): HeadingForm {
  const own = lines.slice(heading.start, heading.end).map((line) => line.trimEnd())
  const [pattern = '', underline] = own.slice(-2)
  return {
    pattern,
    underline: underline?.charAt(0),
    hasOverline: own.length === 3,
    width: underline && Math.abs(underline.length - pattern.length) > 1 ? underline.length : undefined,
    gap: Math.min(1, below ? below.start - heading.end : 1),
  }
}

const VERSIONS = new RegExp(VERSION_IN_TEXT.source, 'gi')

function patternOf(line: string, version: Version): string {
  const date = dateIn(line.replace(version.bare, ''))
  return (
    line
      .replace(date ?? '\n', '{date}')
      .replace(/(?<=\/compare\/)[^\s)>]+?(\.\.\.?)(?=\w)[^\s)>#?]+/, '{base}$1{tag}')
      .replace(/(?<=\/releases\/tag\/)[^\s)>]+/, '{tag}')
      .replace(VERSIONS, (written) => (isSameVersion(parseVersion(written), version) ? '{version}' : '{previous}'))
      // An anchor spells the version with other marks.
      .replaceAll(version.core.replaceAll('.', '-'), '{dashed}')
  )
}

/** Words in a row, outside placeholders and addresses, with the separator before them and any quotes or brackets. */
const PHRASE =
  /\{\w+\}|\]\([^)]*\)|<[^>]*>|(?:\s*[-–—:|,/~]+)?\s*[*_"“'([]*(\p{L}[\p{L}\p{N}\p{M} '’.!&-]*?)[*_"”')\]]*(?=\s*(?:[-–—:|,/]\s|[{([]|$))/gu
const SAYS_NOTHING_OF_ITS_OWN = /^(?:(?:released?|version|on|changes|notes|v) ?)+$/i

interface Sample {
  form: HeadingForm
  level: number
  version: Version
  pattern: string
  /** Its line for the date, or else the paragraph right under the heading. */
  first: string
}

/** What follows the version and is not the same from one series to the next: a code name, a person, "[YANKED]". */
function withoutOwnText({ pattern }: Sample, samples: Sample[]): string {
  const isShared = (phrase: string): boolean => {
    const having = samples.filter((other) => wordsOf(other.pattern).join(' ').includes(wordsOf(phrase).join(' ')))
    const series = unique(having.map(({ version }) => version.numbers.slice(0, 2).join()))
    return SAYS_NOTHING_OF_ITS_OWN.test(phrase) || (series.length > 1 && having.length * 4 > samples.length * 3)
  }
  const start = Math.max(0, pattern.indexOf('{version}'))
  const rest = pattern
    .slice(start)
    .replace(PHRASE, (whole, phrase?: string) => (!phrase || isShared(phrase) ? whole : ''))
  return (
    pattern.slice(0, start) +
    rest.replace(/(?:\s*[-–—:])?\s*\p{Extended_Pictographic}\ufe0f?/gu, (emoji) =>
      samples.every((other) => other.pattern.includes(emoji)) ? emoji : '',
    )
  ).trimEnd()
}

const isPatch = (version: Version | undefined): boolean => Boolean(version?.numbers[2])

/** Some generators give a patch a smaller heading. */
function ofTheSameStep(samples: Sample[], version: Version | undefined): Sample[] {
  const [patches, others] = [
    samples.filter((each) => isPatch(each.version)),
    samples.filter((each) => !isPatch(each.version)),
  ]
  const isSmaller =
    patches.length > 0 &&
    others.length > 0 &&
    patches.slice(0, 3).every(({ level }) => others.slice(0, 3).every((other) => level > other.level))
  if (!isSmaller) return samples
  return isPatch(version) ? patches : others
}

/** `[1.2.0]`, `[v1.2.0][label]` or `` `1.2.0`_ `` */
const LINK_NAME = /\[([^[\]]*\{version\}[^[\]]*)\](?!\(|\[[^\]])|`([^`<]*\{version\}[^`<]*)`_/

function definitionOf(pattern: string, samples: Sample[], changelog: Changelog): string | undefined {
  const [, name, rstName] = LINK_NAME.exec(pattern) ?? []
  const addresses = definitionsOf(changelog)
  for (const { version } of name || rstName ? samples : []) {
    const address = addresses.get(fill(name ?? rstName ?? '', { version: version.bare }).toLowerCase())
    if (!address) continue
    // A first release has nothing to compare with, so its link is no model.
    const link = patternOf(address, version)
    const isFirst =
      version === samples.at(-1)?.version && !addresses.has(fill(name ?? '', { version: samples[1]?.version.bare }))
    const modelled = isFirst ? link.replace('/releases/tag/{tag}', '/compare/{base}...{tag}') : link
    return name ? `[${name}]: ${modelled}` : `.. _${rstName}: ${modelled}`
  }
  return undefined
}

/** ` ({date})` or ` - {date}` */
const DATE_IN_PATTERN = /\s*\(\{date\}\)|\s*[-–—,/]?\s*\{date\}/

/** The pending section keeps a line for its date, which the heading then need not repeat. */
function hasDateLine({ sections, lines }: Changelog): boolean {
  const [first] = sections.find(({ isPending }) => isPending)?.body ?? []
  return first?.type === 'paragraph' && isPendingLine(textOf(first, lines).trim())
}

const hasOnlyValues = (pattern: string): boolean => !/\p{L}/u.test(pattern.replace(/\{\w+\}|released?|on\b/gi, ''))

/** The date may follow some words of thanks. */
function openingIn(body: Piece[], lines: string[]): string {
  const end = body.findIndex(({ type }) => type !== 'paragraph')
  const paragraphs = body.slice(0, end < 0 ? undefined : end).map((piece) => textOf(piece, lines).trim())
  return paragraphs.find((text) => dateIn(text) && hasOnlyValues(withoutDates(text))) ?? paragraphs[0] ?? ''
}

/** A change of habit shows first in the newest heading. One that lacks the usual date or link is more likely a slip. */
function currentOf([newest, ...older]: string[]): string | undefined {
  const valuesIn = (pattern = ''): number => pattern.split('{').length
  return older[0] === older[1] && valuesIn(newest) < valuesIn(older[0]) ? older[0] : newest
}

/** `sections` are released ones, newest first, and `coming` is the version that gets the heading. */
export function titleFormOf(
  sections: ChangelogSection[],
  changelog: Changelog,
  coming: Version | undefined,
): TitleForm | undefined {
  const { lines } = changelog
  const versioned = sections.filter((section) => section.version)
  const stable = versioned.filter(({ version }) => !version?.prerelease)
  const all = (stable.length ? stable : versioned).map(({ heading, body, version }): Sample => {
    const form = headingFormOf(heading, body[0], lines)
    return {
      form,
      level: heading.level ?? 0,
      version: version as Version,
      pattern: patternOf(form.pattern, version as Version),
      first: openingIn(body, lines),
    }
  })
  const samples = ofTheSameStep(all, coming).slice(0, 5)
  const general = samples.map((sample) => withoutOwnText(sample, all.slice(0, 10)))
  const pattern = currentOf(general)
  const sample = samples[general.indexOf(pattern ?? '')]
  if (!pattern || !sample) return undefined

  const [opening = '', another] = samples.map(({ first, version }) => patternOf(first, version))
  const dateOf = ({ form, first, version }: Sample): string | undefined =>
    dateIn(form.pattern.replace(version.bare, '')) ?? dateIn(first)
  const dates = [sample, ...samples].flatMap((each) => dateOf(each) ?? [])
  return {
    ...sample.form,
    pattern: hasDateLine(changelog) ? pattern.replace(DATE_IN_PATTERN, '') : pattern,
    dateFormat: dates[0] ? dateFormatOf(dates[0], dates) : 'YYYY-MM-DD',
    width: samples.filter(({ form }) => form.width === sample.form.width).length > 1 ? sample.form.width : undefined,
    opening: /\{\w+\}/.test(opening) && (opening === another || hasOnlyValues(opening)) ? opening : undefined,
    definition: definitionOf(pattern, all, changelog),
  }
}
