// Where the releases are in a changelog. Reading, writing and `check` all start here.

import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { anyOf } from '../../shared/patterns.js'
import { toLineFeeds, wordsOf } from '../../shared/text.js'
import { dateIn } from '../../text/dates.js'
import { addressesOf, definitionsIn } from '../../text/definitions.js'
import { dialectOf } from '../../text/dialect.js'
import { type Dialect, LABEL, type Piece } from '../../text/pieces.js'
import { isDirective, scan, textOf } from '../../text/scan.js'
import { hasStartMarker } from '../merge/marker.js'

export interface ReleaseName {
  /** Undefined under a heading such as "Unreleased", or one with only a date. */
  version?: Version
  /** It is not released yet, though it may name the version that it will be. */
  isPending: boolean
}

export interface ChangelogSection extends ReleaseName {
  heading: Piece
  /** What follows the heading, without the comments, rules and link definitions that end the section. */
  body: Piece[]
  /** The line of its heading, or of the directives and the marker above that. */
  start: number
  /** The line after its body. */
  end: number
}

export interface Changelog {
  dialect: Dialect
  lines: string[]
  pieces: Piece[]
  sections: ChangelogSection[]
  /** The line where the link definitions that end the file begin. */
  footer: number
}

/** A line that waits for contributors: `- Nothing changed yet.`, `* Your contribution here.`, `TODO` */
export const PLACEHOLDER = anyOf([
  /^[\W_]*(?:none(?: yet)?|n\/a|nothing(?: \w+)? yet|nothing|no(?: \w+)? changes yet|no unreleased changes|coming soon|tb[ad]|todo|your contribution here)?[\W_]*$/,
  // `\[Describe your change.\]`, which cannot be a link
  /^[-*+ ]*\\\[[^[\]]{1,100}\\\]$/,
])

/** Where a tool puts the next release: `.. towncrier release notes start`, `<!-- scriv-insert-here -->` */
export const INSERTION_COMMENT =
  /^(?:<!--|\.\.|\{\/\*) .{0,40}(?:release notes start|insert|next-header|version list)/im

export const PENDING = anyOf([
  // `1.2.0 (in development)`
  /\b(?:unreleased|unversioned|upcoming(?: release| version)?|not (?:yet )?released|(?:in|under) development|development version|to be released|tb[ad])\b/,
  // `Next release`, `[main]`
  /^\W*(?:v?next|main|master|dev|develop|development|head|current|trunk|git|pending|wip)(?: (?:version|release|branch|changes))?\W*$/,
  // `1.2.0 - 2026-XX-XX`
  /\b(?:yyyy|\d{4}|x{4})-(?:mm|xx)-(?:dd|xx)\b|\?\?/,
])

/** A line in the place of a release's date: `Unreleased`, `*Release date: TBD*` */
export const isPendingLine = (line: string): boolean =>
  line.length < 40 &&
  PENDING.test(line.replaceAll('_', ' ')) &&
  /^[\W_]*(?:released?(?: date| on)?)?[\W_]*$/i.test(line.replaceAll('_', ' ').replace(PENDING, ''))

/** `1.2`, `1.2.0-rc.1`, `2.0.0b3` */
export const VERSION_IN_TEXT =
  /\d{1,14}(?:\.\d{1,14}){1,3}(?:[-.]?(?:alpha|beta|rc|preview|pre|dev|post|a|b)(?:[.-]?\d{1,10}){0,3}(?![a-z]))?/i

const withoutAddresses = (text: string): string => text.slice(0, 300).replace(/\]\([^)]*\)|<[^>]*>/g, ']')

export const versionIn = (text: string): Version | undefined =>
  parseVersion(VERSION_IN_TEXT.exec(withoutAddresses(text))?.[0])

/** What a heading says of a release, if it could be a release's. */
export function releaseNamedBy({ words = '', level = 0 }: Pick<Piece, 'words' | 'level'>): ReleaseName | undefined {
  const text = withoutAddresses(words)
  const before = wordsOf(text.slice(0, Math.max(0, text.search(VERSION_IN_TEXT))))
  const isSubject = before.length > 5 || before.some((word) => /^(?:to|from|since|with|on|in)$/.test(word))
  const version = isSubject && !/^changes in/i.test(text) ? undefined : versionIn(text)
  const isPending = PENDING.test(text) || /^dev\W*0?$/i.test(version?.prerelease ?? '')
  const isDated = level > 1 && level < LABEL && /\b(?:19|20)\d\d\b/.test(text)
  if (level === LABEL && !/^\W*(?:v(?:ersion )?)?\d|^unreleased/i.test(text)) return undefined
  return version || isPending || isDated ? { version, isPending } : undefined
}

/** "1.2.0 (never released)" waits for nothing once its line has gone on, or its date has been left behind. */
function isAbandoned({ version }: ReleaseName, { words = '' }: Piece, released: Version[]): boolean {
  const lineOf = ({ numbers }: Version): string => numbers.slice(0, 2).join()
  return released.some(
    (later) => version && compareVersions(later, version) > 0 && (lineOf(later) === lineOf(version) || dateIn(words)),
  )
}

/** Releases are at the level of the first one, but some tools give patches a heading of lower rank. */
function releaseHeadings(pieces: Piece[], lines: string[]): Map<Piece, ReleaseName> {
  const named = pieces.flatMap((piece, index) => {
    const name = piece.type === 'heading' && releaseNamedBy(piece)
    if (!name) return []
    const below = pieces[index + 1]
    const waitsForDate =
      below?.type === 'paragraph' && !dateIn(piece.words ?? '') && isPendingLine(textOf(below, lines))
    return { piece, name: { ...name, isPending: name.isPending || waitsForDate }, level: piece.level ?? 0 }
  })
  const [first, second] = named
  // "# Changelog for 3.1" is the file's title.
  const isTitle =
    first &&
    second &&
    first.level < second.level &&
    /change ?log|history|release notes/i.test(first.piece.words ?? '') &&
    !named.some((other) => other !== first && other.level === first.level)
  const all = named.slice(isTitle ? 1 : 0)
  const deepest = Math.max(2, all[0]?.level ?? 2)
  const versions = all.flatMap(({ name }) => name.version ?? [])
  const isNewestFirst = versions.length > 1 && compareVersions(versions[0] as Version, versions.at(-1) as Version) > 0
  const isRelease = ({ piece, name, level }: (typeof all)[number], index: number): boolean => {
    if (level > deepest) return level < LABEL && /^\W*v?\d+\.\d+\.\d/.test(piece.words ?? '')
    // "Development" below the releases is about working on the project.
    const isLate = index > 0 && index < all.length - 1 && !/unreleased|unversioned/i.test(piece.words ?? '')
    // "Unreleased" below the oldest release is a template to copy.
    const isTemplate = isNewestFirst && index === all.length - 1
    return Boolean(name.version) || versions.length === 0 || !(name.isPending && (isLate || isTemplate))
  }
  const releases = all.filter(isRelease)
  const released = releases.flatMap(({ name }) => (name.isPending ? [] : (name.version ?? [])))
  return new Map(
    releases.map(({ piece, name }) => [
      piece,
      name.isPending && isAbandoned(name, piece, released) ? { ...name, isPending: false } : name,
    ]),
  )
}

export function parseChangelog(text: string, dialect: Dialect): Changelog {
  const lines = toLineFeeds(text).split('\n')
  const pieces = scan(lines, dialect)
  const names = releaseHeadings(pieces, lines)
  const firstLine = (piece: Piece | undefined): string => lines[piece?.start ?? -1] ?? ''
  const isTrailing = (piece: Piece): boolean =>
    piece.type === 'comment'
      ? !firstLine(piece).includes('release-notes:end')
      : piece.type === 'definition' || piece.type === 'rule' || isDirective(textOf(piece, lines))
  const leadsIn = (piece: Piece | undefined): boolean =>
    piece !== undefined && (isDirective(textOf(piece, lines)) || hasStartMarker(firstLine(piece)))

  const indexes = [...pieces.keys()].filter((index) => names.has(pieces[index] as Piece))
  const sections = indexes.map((index, at): ChangelogSection => {
    const heading = pieces[index] as Piece
    const following = pieces.slice(index + 1, indexes[at + 1])
    const body = following.slice(0, following.findLastIndex((piece) => !isTrailing(piece)) + 1)
    let first = index
    while (leadsIn(pieces[first - 1])) first--
    const { start } = pieces[first] as Piece
    return { ...(names.get(heading) as ReleaseName), heading, body, start, end: (body.at(-1) ?? heading).end }
  })
  const last = pieces.findLastIndex(
    (piece) =>
      piece.type === 'rule' ||
      !isTrailing(piece) ||
      (sections.length === 0 && INSERTION_COMMENT.test(firstLine(piece))),
  )
  return { dialect, lines, pieces, sections, footer: pieces[last + 1]?.start ?? lines.length }
}

/** In the markup that the file's name, or else its text, shows. */
export const changelogIn = (path: string, text: string): Changelog => parseChangelog(text, dialectOf(path, text))

/** Whether the version has a section that is no longer pending. */
export const hasRelease = ({ sections }: Changelog, version: Version | undefined): boolean =>
  sections.some((section) => !section.isPending && isSameVersion(section.version, version))

/** The addresses that reference links stand for, by their names in lower case. */
export function definitionsOf({ lines, pieces }: Pick<Changelog, 'lines' | 'pieces'>): Map<string, string> {
  const own = pieces.filter(({ type }) => type === 'definition')
  return addressesOf(own.flatMap(({ start }) => definitionsIn(lines[start] ?? '')))
}
