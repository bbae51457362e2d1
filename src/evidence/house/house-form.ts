// The form of a project's release notes, read from the newest sections that people wrote.

import { entriesIn, headingName, ownMarks, type WrittenEntry } from '../../documents/changelog/entries.js'
import { type Meaning, meaningOfHeading } from '../../documents/changelog/meaning.js'
import type { Changelog, ChangelogSection } from '../../documents/changelog/parse.js'
import { compareVersions, type Version } from '../../history/version.js'
import { unique } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import type { Dialect, Piece } from '../../text/pieces.js'
import { textOf } from '../../text/scan.js'
import { type EntryForm, entryFormOf } from './entry-form.js'
import { type HeadingForm, headingFormOf, type TitleForm, titleFormOf } from './title-form.js'

/** A heading, or a tag that lines carry. */
export interface HouseGroup extends Meaning {
  name: string
  /** A tag as written, with the space after it. */
  tag?: string
  heading?: HeadingForm
  count: number
}

export interface HouseForm {
  dialect: Dialect
  /** Undefined for notes that were written as GitHub releases, which have their own title. */
  title?: TitleForm
  /** The heading that the file has for what is not released. */
  pending?: string
  /** In the project's order. Empty for one plain list. */
  groups: HouseGroup[]
  entry: EntryForm
}

/** The form follows the newest few, but a heading that is seldom needed may be further down. */
const FEWEST_ENTRIES = 12
const FEWEST_SECTIONS = 3
const MOST_SECTIONS = 20
/** A first release's "Initial release." does not show that a project does without headings. */
const FEWEST_IN_PLAIN_LIST = 3

/** Sections that people wrote, newest first, leaving out any after `version`. */
export function sectionsByPeople({ sections, lines }: Changelog, version: Version | undefined): ChangelogSection[] {
  const isOurs = ({ start, heading }: ChangelogSection): boolean =>
    lines.slice(start, heading.start).some((line) => line.includes('release-notes:start'))
  const earlier = sections.filter(
    (section) =>
      !isOurs(section) &&
      (section.isPending || !version || !section.version || compareVersions(section.version, version) <= 0),
  )
  const [first, last] = [
    earlier.find((section) => section.version)?.version,
    earlier.findLast((section) => section.version)?.version,
  ]
  return (first && last && compareVersions(first, last) < 0 ? earlier.toReversed() : earlier).slice(0, MOST_SECTIONS)
}

const keyOf = (name: string): string => wordsOf(name).join(' ').replace(/e?s$/, '')

function groupOf(
  { heading, tag, group = '' }: WrittenEntry,
  body: Piece[],
  lines: string[],
  isTagged: boolean,
): Omit<HouseGroup, 'count'> | undefined {
  if (isTagged) return tag && !/[/(!]/.test(tag) ? { ...meaningOfHeading(group), name: group, tag } : undefined
  // Under a heading for a kind, the ones for components are too particular to continue.
  const headings = body.filter((piece) => piece.type === 'heading' && heading && piece.start <= heading.start)
  const named = headings.findLast(({ words = '' }) => headingName(words) === group) ?? heading
  const name = headingName(named?.words ?? '')
  return (
    named && { ...meaningOfHeading(name), name, heading: headingFormOf(named, body[body.indexOf(named) + 1], lines) }
  )
}

function standardGroups(title: TitleForm | undefined, dialect: Dialect): Omit<HouseGroup, 'count'>[] {
  const marks = /^#{1,5}(?= )/.exec(title?.pattern ?? '')?.[0] ?? '##'
  const underline = dialect === 'rst' && (title?.underline === '~' ? '^' : '~')
  return ['Added', 'Changed', 'Fixed'].map((name) => ({
    ...meaningOfHeading(name),
    name,
    heading: underline ? { pattern: name, underline, gap: 1 } : { pattern: `${marks}# ${name}`, gap: 1 },
  }))
}

/** One order from many sections, each of which has only some of the groups. */
function inOrder(sections: Omit<HouseGroup, 'count'>[][]): HouseGroup[] {
  const groups: HouseGroup[] = []
  for (const section of sections) {
    const keys = unique(section.map(({ name }) => keyOf(name)))
    const indexOf = (key: string): number => groups.findIndex(({ name }) => keyOf(name) === key)
    for (const [at, key] of keys.entries()) {
      const own = section.filter(({ name }) => keyOf(name) === key)
      const [known, before, after] = [
        groups[indexOf(key)],
        indexOf(keys[at - 1] ?? '\n'),
        keys
          .slice(at + 1)
          .map(indexOf)
          .find((index) => index >= 0),
      ]
      if (known) known.count += own.length
      else
        groups.splice(before >= 0 ? before + 1 : (after ?? groups.length), 0, {
          ...(own[0] as HouseGroup),
          count: own.length,
        })
    }
  }
  return groups
}

/** Undefined when the sections show too little to follow. */
export function houseFormOf(
  changelog: Changelog,
  sections: ChangelogSection[],
  repository: string | undefined,
): HouseForm | undefined {
  const read = sections.map((section) => ({ section, entries: entriesIn(section.body, changelog) }))
  const recent: WrittenEntry[] = []
  const written = read.filter(({ entries }) => entries.length > 0)
  for (const [index, { entries }] of written.entries())
    if (index < FEWEST_SECTIONS || recent.length < FEWEST_ENTRIES) recent.push(...entries)
  const title = titleFormOf(
    sections.filter(({ isPending }) => !isPending),
    changelog,
  )
  if (recent.length === 0 && !title) return undefined

  const newest = written.slice(0, FEWEST_SECTIONS).map(({ entries }) => entries)
  const isUsual = (has: (entry: WrittenEntry) => unknown): boolean =>
    newest.filter((entries) => entries.filter(has).length * 2 >= entries.length).length * 2 > newest.length
  const isHeaded =
    isUsual(({ heading }) => heading) ||
    (newest.length === 2 && newest.some((entries) => entries.every(({ heading }) => heading)))
  const isTagged = !isHeaded && isUsual(({ tag }) => tag)
  const groups =
    isHeaded || isTagged
      ? read.map(({ section, entries }) =>
          entries.flatMap((entry) => groupOf(entry, section.body, changelog.lines, isTagged) ?? []),
        )
      : []
  // Empty headings of a pending section show what the project has ready.
  const waiting = isHeaded
    ? sections
        .filter(({ isPending }) => isPending)
        .map(({ body }) =>
          body.flatMap(
            (heading) =>
              (heading.type === 'heading' && groupOf({ heading } as WrittenEntry, body, changelog.lines, false)) || [],
          ),
        )
    : []
  const pending = sections.find(({ isPending }) => isPending)
  const isUnknown = groups.length === 0 && recent.length < FEWEST_IN_PLAIN_LIST
  return {
    dialect: changelog.dialect,
    title,
    pending: pending && textOf(pending.heading, changelog.lines),
    groups: inOrder([...waiting, ...(isUnknown ? [standardGroups(title, changelog.dialect)] : groups)]),
    entry: entryFormOf(recent, changelog, ownMarks(recent, repository)),
  }
}
