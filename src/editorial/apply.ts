// Edits supply words and judgement. Numbers, links, handles and counts stay the source's.

import { type Change, countsForRelease, isListed, nameOf, type OwnEntry } from '../changes/change.js'
import { combine } from '../changes/combine.js'
import { hidden } from '../changes/exclusion.js'
import { outlineOf } from '../notes/filing.js'
import type { RangeContents } from '../notes/release.js'
import type { Config } from '../settings/config-schema.js'
import { InputError } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { joinWithAnd, oneLine, printable, slugOf } from '../shared/text.js'
import type { Edit, Edits } from './edits-schema.js'

/** The changes that an edit names, and the names that match none. */
export function targetsOf(
  { pullRequests = [], commits = [] }: Edit,
  changes: Change[],
): { targets: Change[]; unknown: string[] } {
  const named = [
    ...pullRequests.map((number) => ({
      name: `#${number}`,
      found: changes.filter((change) => change.pulls.includes(number)),
    })),
    ...commits.map((sha) => ({
      name: sha,
      found: changes.filter((change) => change.commits.some((commit) => commit.sha.startsWith(sha.toLowerCase()))),
    })),
  ]
  // A pull request that was reverted and picked again is two changes, of which one counts.
  const targets = named.flatMap(({ found }) => found.find(countsForRelease) ?? found.slice(0, 1))
  return { targets: unique(targets), unknown: named.filter(({ found }) => found.length === 0).map(({ name }) => name) }
}

/** A new title replaces the contributor's entries. Otherwise they stay, and take what the edit gives. */
function ownEntriesAfter({ title, kind, details, breaking }: Edit, { ownEntries }: Change): OwnEntry[] | undefined {
  if (title) return undefined
  return ownEntries?.map((entry, index) => {
    // The heading that it stood under would put it back where it was.
    const refiled = kind && kind !== entry.kind && { kind, group: undefined }
    const described = details && index === 0 && { details: printable(details) }
    const unmarked = breaking === false && entry.breaking && { breaking }
    // An entry that several changes share stays one object, by which they are joined.
    return refiled || described || unmarked ? { ...entry, ...refiled, ...described, ...unmarked } : entry
  })
}

export const titlesOfStyle = (config: Config): string[] =>
  unique(outlineOf(config, false).sections.map(({ title }) => title)).filter(Boolean)

/** The section's title as the style writes it. An edit may leave out its emoji and capitals. */
export function sectionNamed(name: string, config: Config): string | undefined {
  const titles = titlesOfStyle(config)
  return titles.find((title) => title === name) ?? titles.find((title) => slugOf(title) === slugOf(name))
}

export const noSuchSection = (name: string, config: Config): string =>
  `this style has no section "${name}", only ${joinWithAnd(titlesOfStyle(config).map((title) => `"${title}"`))}`

function sectionOf({ section }: Edit, config: Config, file: string): string | undefined {
  const title = section && sectionNamed(section, config)
  if (!section || title) return title
  throw new InputError(`${file}: ${noSuchSection(section, config)}. Name one of them, or remove "section".`, { file })
}

function withBreakingMark(change: Change, { breaking }: Edit, file: string): Change {
  if (breaking === undefined) return change
  return { ...change, breaking: breaking ? (change.breaking ?? file) : undefined, mayBreak: undefined }
}

function edited(targets: Change[], edit: Edit, config: Config, file: string): Change {
  const group = combine(targets, targets.find((change) => change.kind === 'security') ?? targets.find(isListed))
  const change: Change = {
    ...withBreakingMark(group, edit, file),
    ...(edit.title && {
      title: oneLine(edit.title),
      scope: undefined,
      formerScope: group.scope ?? group.formerScope,
      worded: true,
      isRetitled: true,
    }),
    ownEntries: ownEntriesAfter(edit, group),
    ...(edit.kind && { kind: edit.kind, rule: 'edits', evidence: file }),
    section: sectionOf(edit, config, file) ?? group.section,
    highlight: edit.highlight ?? group.highlight,
    details: edit.details ? printable(edit.details) : group.details,
    migration: edit.migration ? printable(edit.migration) : group.migration,
    housekeeping: false,
    notes: [],
  }
  if (edit.exclude) return { ...change, leftOut: { reason: 'edits', detail: `It is excluded by ${file}.` } }
  const leftOut = hidden(change, config)
  if (edit.kind && leftOut && edit.exclude !== false) return { ...change, leftOut }
  // Writing an entry for a change that was left out brings it back.
  return { ...change, leftOut: undefined, ...(leftOut && { kind: 'changed', rule: 'edits', evidence: file }) }
}

export function applyEdits(contents: RangeContents, edits: Edits, file: string): RangeContents {
  let { changes } = contents
  let lastPlace = changes.reduce((last, { highlightPlace = 0 }) => Math.max(last, highlightPlace), 0)
  for (const edit of edits.changes ?? []) {
    const { targets: named, unknown } = targetsOf(edit, changes)
    if (unknown.length > 0) {
      throw new InputError(
        `${file} names ${unknown.join(', ')}, which is not in the range. Remove that edit, or correct the number.`,
        { file },
      )
    }
    // An edits file outlives a revert. Only `exclude: false` announces what is no longer in the release.
    const targets = named.filter((change) => countsForRelease(change) || edit.exclude === false)
    for (const gone of edit.exclude ? [] : named.filter((change) => !targets.includes(change))) {
      gone.notes.push({
        decision: `Ignored the edit for ${nameOf(gone)}`,
        why: gone.leftOut?.detail ?? '',
        alternative: 'Set "exclude: false" to list it',
      })
    }
    const first = changes.find((change) => targets.includes(change))
    const place = edit.highlight && { highlightPlace: ++lastPlace }
    changes = changes
      .filter((change) => change === first || !targets.includes(change))
      .map((change) => (change === first ? { ...edited(targets, edit, contents.config, file), ...place } : change))
  }
  return {
    ...contents,
    changes,
    summary: edits.summary ?? contents.summary,
    tagline: edits.tagline ?? contents.tagline,
  }
}
