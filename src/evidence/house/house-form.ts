// The form of a project's release notes, read from the newest sections that people wrote.

import { entriesIn, ownMarks, type WrittenEntry } from '../../documents/changelog/entries.js'
import { untouchedTexts } from '../../documents/merge/region.js'
import type { Version } from '../../history/version.js'
import { shareOf } from '../../shared/lists.js'
import { BULLET } from '../../text/markdown.js'
import type { Dialect } from '../../text/pieces.js'
import { textOf } from '../../text/scan.js'
import type { Example } from './examples.js'
import { type Grouping, groupingOf } from './groups.js'
import { type TitleForm, titleFormOf } from './heading-form.js'
import { type LineForm, lineFormOf, type Sample } from './line-form.js'
import type { PastNotes } from './past-notes.js'
import { type ListForm, listFormOf, type Voice, voiceOf } from './voice.js'

export interface HouseForm extends Grouping {
  dialect: Dialect
  /** Undefined for notes that were written as GitHub releases, which have their own title. */
  title?: TitleForm
  /** The heading that the file has for what is not released. */
  pending?: string
  /** Whether a group's tag stands before a leading citation. */
  isTagFirst: boolean
  line: LineForm
  voice: Voice
  list: ListForm
}

/** The form follows the newest few, but a heading that is seldom needed may be further down. */
const FEWEST_ENTRIES = 12
const FEWEST_SECTIONS = 3

interface Context {
  repository?: string
  version?: Version
  usesFragments: boolean
}

/** Undefined when the notes show too little to follow. */
export function houseFormOf(
  { changelog, sections, path }: PastNotes,
  examples: Example[],
  { repository, version, usesFragments }: Context,
): HouseForm | undefined {
  const { lines, dialect } = changelog
  const generated = untouchedTexts(lines.join('\n'), dialect)
  const written = sections.map((section) => ({
    section,
    entries: entriesIn(section.body, changelog).filter(({ piece }) => !generated.has(textOf(piece, lines))),
  }))
  const recent: WrittenEntry[] = []
  for (const [index, { entries }] of written.filter(({ entries }) => entries.length > 0).entries())
    if (index < FEWEST_SECTIONS || recent.length < FEWEST_ENTRIES) recent.push(...entries)
  const released = sections.filter(({ isPending }) => !isPending)
  const title = path ? titleFormOf(released, changelog, version) : undefined
  if (recent.length === 0 && !title) return undefined

  const keyOf = ({ piece, words }: WrittenEntry): string => `${piece.start} ${words}`
  const changeOf = new Map(examples.flatMap(({ told }) => [...told].map(([entry, [change]]) => [keyOf(entry), change])))
  const samples = recent.map((entry): Sample => ({ entry, change: changeOf.get(keyOf(entry)) }))
  const grouping = groupingOf(written, title, changelog)
  const pending = sections.find(({ isPending }) => isPending)
  const startsWithTag = ({ piece, tag = '' }: WrittenEntry): unknown =>
    lines[piece.start]?.replace(BULLET, '').startsWith(tag)
  return {
    ...grouping,
    dialect,
    title,
    pending: pending && textOf(pending.heading, lines),
    isTagFirst:
      shareOf(
        recent.filter(({ tag }) => tag),
        startsWithTag,
      ) >= 0.5,
    line: lineFormOf(samples, changelog, ownMarks(recent, repository), usesFragments),
    voice: voiceOf(
      samples,
      written.flatMap(({ entries }) => entries),
      changelog,
    ),
    list: listFormOf(samples, changelog, grouping.isNested),
  }
}
