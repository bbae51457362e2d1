// How a project heads a release. Patterns have `{version}`, `{previous}` and the parts of a date in braces.

import {
  type Changelog,
  type ChangelogSection,
  definitionsOf,
  VERSION_IN_TEXT,
} from '../../documents/changelog/parse.js'
import { isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { commonest } from '../../shared/lists.js'
import { fill } from '../../shared/text.js'
import { dateFormatOf, dateIn } from '../../text/dates.js'
import type { Dialect, Piece } from '../../text/pieces.js'
import { underlined } from '../../text/rst.js'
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

export interface TitleForm extends HeadingForm {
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

export function writeHeading({ underline, hasOverline, width }: HeadingForm, line: string, dialect: Dialect): string {
  if (!underline) return line
  const full = underlined(line, underline).split('\n')[1] ?? ''
  const rule = width && (dialect === 'markdown' || width > full.length) ? underline.repeat(width) : full
  return [...(hasOverline ? [rule] : []), line, rule].join('\n')
}

const VERSIONS = new RegExp(VERSION_IN_TEXT.source, 'gi')

function patternOf(line: string, version: Version, dates: string[]): string {
  const date = dateIn(line.replace(version.bare, ''))
  const dated = date ? line.replace(date, () => dateFormatOf(date, dates)) : line
  const withVersions = dated.replace(VERSIONS, (written) =>
    isSameVersion(parseVersion(written), version) ? '{version}' : '{previous}',
  )
  // An anchor spells the version with other marks.
  return withVersions.replaceAll(version.core.replaceAll('.', '-'), '{dashed}')
}

/** A release's own name, or "[YANKED]", is no part of the form. */
const withoutRemark = (pattern: string): string =>
  pattern.replace(/^(.*\}[^\s:,]*)[:,]? +(?:[-–—:|] +)?[^{}]*\p{L}[^{}]*$/u, (whole, kept) =>
    /\]\([^)]*$/.test(kept) ? whole : kept,
  )

/** `sections` are released ones, newest first. */
export function titleFormOf(sections: ChangelogSection[], changelog: Changelog): TitleForm | undefined {
  const { lines } = changelog
  const versioned = sections.filter((section) => section.version)
  const stable = versioned.filter(({ version }) => !version?.prerelease)
  const samples = (stable.length ? stable : versioned).slice(0, 5).map(({ heading, body: [first], version }) => ({
    form: headingFormOf(heading, first, lines),
    first: first?.type === 'paragraph' ? textOf(first, lines).trim() : '',
    version: version as Version,
  }))
  const dates = samples.flatMap(({ form, first }) => dateIn(form.pattern) ?? dateIn(first) ?? [])
  const patterns = samples.map(({ form, version }) => patternOf(form.pattern, version, dates))
  // Two releases in a row may have the same remark by chance.
  const isShared = (pattern: string): boolean =>
    patterns.filter((other) => other === pattern).length >= Math.max(2, Math.min(3, patterns.length))
  const general = patterns.map((pattern) => (isShared(pattern) ? pattern : withoutRemark(pattern)))
  // The two newest settle a change of habit.
  const pattern = general[0] === general[1] ? general[0] : commonest(general.slice(0, 3))
  const sample = samples[general.indexOf(pattern ?? '')]
  if (!pattern || !sample) return undefined

  const [opening = '', another] = samples.map(({ first, version }) => patternOf(first, version, dates))
  const isUsual = /\{\w+\}/.test(opening) && (opening === another || !/\p{L}/u.test(opening.replace(/\{\w+\}/g, '')))
  const label = /\[([^\]]*\{version\}[^\]]*)\](?![([])/.exec(pattern)?.[1]
  const address = label
    ? definitionsOf(changelog).get(fill(label, { version: sample.version.bare }).toLowerCase())
    : undefined
  // A first release has nothing to compare with, so its link is no model.
  const link =
    versioned.length > 1
      ? address
      : address?.replace(/\/releases\/tag\/(.*?)[\d.]+$/, '/compare/$1{previous}...$1{version}')
  return {
    ...sample.form,
    pattern,
    width: samples.filter(({ form }) => form.width === sample.form.width).length > 1 ? sample.form.width : undefined,
    opening: isUsual ? opening : undefined,
    definition: link ? `[${label}]: ${patternOf(link, sample.version, [])}` : undefined,
  }
}
