// Which changes each fragment is about.

import { type Change, isGrave } from '../../changes/change.js'
import { classify } from '../../changes/kinds/classify.js'
import { groupBy, unique } from '../../shared/lists.js'
import { anyNumbersIn, isOurs } from '../../text/citations.js'
import type { Attribution } from '../own-words/apply.js'
import { Authorship } from '../own-words/authorship.js'
import type { ReadRange } from '../read-range.js'
import type { FoundFragment } from './fragments.js'
import type { FragmentEntry } from './tool.js'

/** Stands for the work of a fragment that no change of the range added. */
function earlierWork(subject: string, { config }: ReadRange): Change {
  const nothing = { commits: [], pulls: [], labels: [], issues: [], authors: [], notes: [] }
  return { ...classify({ ...nothing, subject, body: '', isBackport: false }, config), housekeeping: false }
}

/** One entry under all the numbers of those that have its text. */
function joinedEntry(entries: FragmentEntry[]): FragmentEntry {
  const first = entries[0] as FragmentEntry
  if (entries.length === 1 || !first.fragment) return first
  const numbers = unique(entries.flatMap(({ fragment }) => fragment?.numbers ?? [])).sort((a, b) => a - b)
  return {
    ...first,
    citations: entries.flatMap(({ citations }) => citations),
    fragment: { ...first.fragment, numbers },
  }
}

/** A number that the text has is not added to it again. */
function citedOnce(entry: FragmentEntry, changes: Change[]): FragmentEntry {
  const { fragment, citations, mentions } = entry
  if (!fragment) return entry
  const marked = [...citations, ...mentions]
    .filter(({ text }) => fragment.text.includes(text))
    .map(({ number }) => number)
  const written = [...anyNumbersIn(fragment.text), ...marked]
  const all = fragment.numbers ?? changes.flatMap(({ pulls }) => pulls)
  const numbers = all.filter((number) => !written.includes(number))
  return numbers.length < all.length ? { ...entry, fragment: { ...fragment, numbers } } : entry
}

/** The changes that it is about may include one that stands for earlier work. */
export function attribute(fragments: FoundFragment[], changes: Change[], contents: ReadRange): Attribution[] {
  const authorship = new Authorship(changes, ({ home }) => isOurs(home, contents.history.repository))
  const all = fragments.flatMap((file) => file.entries.map((entry) => ({ entry, file })))
  const sameEntries = groupBy(all, ({ entry, file }) =>
    file.setup.joinsSameText && entry.fragment?.text
      ? [file.home, entry.group, entry.scope, entry.fragment.text].join('\n')
      : entry,
  )
  return [...sameEntries.values()].flatMap((same) => {
    const about = same.flatMap(({ entry, file: { writer } }) => {
      const found = [authorship.cited(entry), writer ? authorship.inferred(entry, writer) : [], writer ? [writer] : []]
      return found.find(({ length }) => length > 0) ?? []
    })
    const entry = joinedEntry(same.map((each) => each.entry))
    const { path, packages, isShared } = (same[0] as (typeof all)[number]).file
    const words = entry.words || entry.fragment?.text
    if (about.length === 0 && !words) return []
    const own = about.length ? unique(about) : [earlierWork(words ?? '', contents)]
    const isOurPackage = packages ? packages.hasOurs : !isShared
    return { entry: { ...citedOnce(entry, own), isOurPackage }, file: path, changes: own }
  })
}

/** What its fragments say of a change besides their entries: that it is nothing to announce, or another package's. */
function asFragmentsRate(change: Change, own: FoundFragment[]): Change {
  const { ownEntries = [] } = change
  const isOthersBreak =
    own.some(({ packages }) => packages?.breaksOthers) && !ownEntries.some(({ breaking }) => breaking)
  const rated = isOthersBreak ? { ...change, breaking: undefined, migration: undefined } : change
  if (ownEntries.length > 0 || own.some(({ entries, opening }) => entries.length > 0 || opening)) return rated
  const silent = own.find(({ packages }) => packages?.hasOurs !== false)
  if (!silent) return { ...rated, isForOthers: true }
  if (isGrave(rated) || rated.leftOut) return rated
  return { ...rated, leftOut: { reason: 'release-note-none', detail: `${silent.path} gives it no line.` } }
}

/** `described` are the `changes` with their own words, in the same order. */
export function withRatings(described: Change[], changes: Change[], fragments: FoundFragment[]): Change[] {
  const byWriter = groupBy(fragments, ({ writer }) => writer)
  return described.map((change, index) => {
    const own = changes[index] && byWriter.get(changes[index])
    return own ? asFragmentsRate(change, own) : change
  })
}
