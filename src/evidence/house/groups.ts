// The groups that a project sorts its entries into: headings, list items with the entries inside, or a tag on each line.

import { headingName, type WrittenEntry } from '../../documents/changelog/entries.js'
import { type Meaning, meaningOfHeading } from '../../documents/changelog/meaning.js'
import type { Changelog, ChangelogSection } from '../../documents/changelog/parse.js'
import { commonest, groupBy, shareOf, unique } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import { KINDS } from '../../text/kinds.js'
import { BULLET } from '../../text/markdown.js'
import { LABEL, type Piece } from '../../text/pieces.js'
import { stylesBelow } from '../../text/rst.js'
import { headingStyles } from '../../text/scan-rst.js'
import { stemOfWord } from '../../text/words.js'
import { type HeadingForm, headingFormOf } from './heading-form.js'

interface Within {
  parent: string
  heading: HeadingForm
}

export interface HouseGroup extends Meaning {
  name: string
  /** As written, with the space after it. */
  tag?: string
  /** For a group that has a smaller heading, under another. */
  within?: Within
  /** Its entries, of which older ones count for less. */
  count: number
}

export interface Grouping {
  /** In the project's order. Empty for one plain list. */
  groups: HouseGroup[]
  /** With `{title}`. Undefined for tags. */
  heading?: HeadingForm
  /** The heading is a list item, and its entries are inside it. */
  isNested: boolean
  /** No blank line stands between a group and the next. */
  isTight?: boolean
}

export interface WrittenSection {
  section: ChangelogSection
  entries: WrittenEntry[]
}

interface Seen {
  name: string
  tag?: string
  form?: HeadingForm
  within?: Within
}

const titled = (form: HeadingForm, name: string): HeadingForm => ({
  ...form,
  pattern: form.pattern.replace(name, '{title}'),
})

function asHeading(heading: Piece, { body }: ChangelogSection, { lines }: Changelog): Seen {
  const name = headingName(heading.words ?? '')
  const at = body.indexOf(heading)
  const form = titled(headingFormOf(heading, body[at + 1], lines), name)
  const parent = body.slice(0, at).findLast(({ type, level = 0 }) => type === 'heading' && level < (heading.level ?? 0))
  return { name, form, within: parent && { parent: headingName(parent.words ?? ''), heading: form } }
}

type Reader = (entry: WrittenEntry, section: ChangelogSection, changelog: Changelog) => Seen | undefined

const byHeading: Reader = ({ heading, group }, section, changelog) => {
  // Under a heading for a kind, the ones for components are too particular to continue.
  const above = section.body.filter(({ type, start }) => type === 'heading' && heading && start <= heading.start)
  const named = above.findLast(({ words = '' }) => headingName(words) === group) ?? heading
  return named && asHeading(named, section, changelog)
}

const byListItem: Reader = ({ heading, tag, group, piece }, _, { lines }) => {
  const [line = '', next = ''] = lines.slice(piece.start)
  if (heading || tag || !group || !BULLET.test(line)) return undefined
  return { name: group, form: titled({ pattern: line.trimEnd(), gap: Number(!next.trim()) }, group) }
}

const byTag: Reader = ({ tag, group = '' }) => (tag && !/[/(!]/.test(tag) ? { name: group, tag } : undefined)

const keyOf = (name: string): string => wordsOf(name).map(stemOfWord).join(' ')

/** A heading that the project has given up must not outweigh its successor. */
const FADING = 0.6

/** For a group that was never seen beside the others: features go above fixes. */
function usualPlace({ kinds: [kind] }: Meaning, groups: HouseGroup[]): number {
  const later = KINDS.slice(kind ? KINDS.indexOf(kind) + 1 : KINDS.length)
  const place = groups.findIndex(({ kinds: [other], breaking }) => other && !breaking && later.includes(other))
  return place < 0 ? groups.length : place
}

/** One order from many sections, each of which has only some of the groups. */
function inOrder(sections: Seen[][]): HouseGroup[] {
  const groups: HouseGroup[] = []
  const indexOf = (key: string | undefined): number => groups.findIndex(({ name }) => keyOf(name) === key)
  for (const [age, section] of sections.entries()) {
    const keys = unique(section.map(({ name }) => keyOf(name)))
    for (const [at, key] of keys.entries()) {
      const own = section.filter(({ name }) => keyOf(name) === key)
      const count = own.length * FADING ** age
      const known = groups[indexOf(key)]
      if (known) {
        known.count += count
        continue
      }
      const { name, tag, within } = own[0] as Seen
      const before = indexOf(keys[at - 1])
      const after = keys
        .slice(at + 1)
        .map(indexOf)
        .find((index) => index >= 0)
      const meaning = meaningOfHeading(name)
      const place = before >= 0 ? before + 1 : (after ?? usualPlace(meaning, groups))
      groups.splice(place, 0, { ...meaning, name, tag, within, count })
    }
  }
  return groups
}

/** A group stays within another only where its heading is not the usual one, and then follows it at once. */
function underParents(all: HouseGroup[], usual: HeadingForm | undefined): HouseGroup[] {
  const isUsual = ({ pattern, underline }: HeadingForm): boolean =>
    pattern === usual?.pattern && underline === usual.underline
  const groups = all.map((group) =>
    group.within && isUsual(group.within.heading) ? { ...group, within: undefined } : group,
  )
  const families = groupBy(groups, ({ name, within }) => keyOf(within?.parent ?? name))
  return [...families.values()].flatMap((family) => family.toSorted((a, b) => Number(!b.within) - Number(!a.within)))
}

/** In reStructuredText a rank cannot be skipped, so a group under a release takes the rank right below it. */
function rankedBelow(
  form: HeadingForm | undefined,
  { section }: WrittenSection,
  changelog: Changelog,
): HeadingForm | undefined {
  const level = (section.heading.level ?? 0) + 1
  const model = changelog.pieces.find((piece) => piece.type === 'heading' && piece.level === level && level < LABEL)
  if (changelog.dialect !== 'rst' || !form?.underline || !model) return form
  const { underline, hasOverline } = headingFormOf(model, undefined, changelog.lines)
  return { ...form, underline, hasOverline }
}

/** The blank lines between each heading and a list above it. */
const gapsAboveGroups = ({ section: { body } }: WrittenSection): number[] =>
  body.flatMap(({ type, start, level = 0 }, index) => {
    const above = body[index - 1]
    return type === 'heading' && level < LABEL && above?.type === 'item' ? start - above.end : []
  })

const NEWEST = 3
/** A first release's "Initial release." does not show that a project does without headings. */
const FEWEST_IN_PLAIN_LIST = 3

/** Keep a Changelog's first headings, one rank below the title. */
function standardGrouping(title: HeadingForm | undefined, changelog: Changelog): Grouping {
  const marks = /^#{1,5}(?= )/.exec(title?.pattern ?? '')?.[0] ?? '##'
  const used = headingStyles(changelog)
  const rank = used.findIndex(
    ({ char, hasOverline }) => char === title?.underline && hasOverline === !!title.hasOverline,
  )
  const [below] = stylesBelow(used, rank < 0 ? used.length : rank + 1)
  const underlined = { pattern: '{title}', underline: below?.char, hasOverline: below?.hasOverline, gap: 1 }
  return {
    groups: inOrder([['Added', 'Changed', 'Fixed'].map((name) => ({ name }))]),
    heading: changelog.dialect === 'rst' ? underlined : { pattern: `${marks}# {title}`, gap: 1 },
    isNested: false,
  }
}

/** `all` are newest first. */
export function groupingOf(all: WrittenSection[], title: HeadingForm | undefined, changelog: Changelog): Grouping {
  const newest = all.filter(({ entries }) => entries.length > 0).slice(0, NEWEST)
  const seenIn = (read: Reader, { section, entries }: WrittenSection): Seen[] =>
    entries.flatMap((entry) => read(entry, section, changelog) ?? [])
  const isUsual = (read: Reader): boolean =>
    shareOf(newest, (each) => seenIn(read, each).length * 2 >= each.entries.length) >= 0.5
  const read = [byHeading, byListItem, byTag].find(isUsual)
  if (!read) {
    const isPlain = newest.length > 1 || newest.flatMap(({ entries }) => entries).length >= FEWEST_IN_PLAIN_LIST
    return isPlain ? { groups: [], isNested: false } : standardGrouping(title, changelog)
  }
  // Empty headings of a pending section show what the project has ready.
  const waiting = all
    .filter(({ section }) => section.isPending && read === byHeading)
    .map(({ section }) =>
      section.body.flatMap((piece) => (piece.type === 'heading' ? asHeading(piece, section, changelog) : [])),
    )
  const seen = newest.flatMap((each) => seenIn(read, each))
  const outer = seen.filter(({ within }) => !within)
  const forms = (outer.length > 0 ? outer : seen).flatMap(({ form }) => form ?? [])
  const heading = commonest(forms, ({ pattern, underline, gap }) => [pattern, underline, gap].join())
  return {
    groups: underParents(inOrder([...waiting, ...all.map((each) => seenIn(read, each))]), heading),
    heading: rankedBelow(heading && { ...heading, width: undefined }, newest[0] as WrittenSection, changelog),
    isNested: read === byListItem,
    isTight:
      changelog.dialect !== 'rst' &&
      !heading?.underline &&
      shareOf(newest.flatMap(gapsAboveGroups), (gap) => gap === 0) > 0.75,
  }
}
