// What would put a change elsewhere. Each idea is tried on the rules themselves, and kept only if it works.

import { type Change, countsForRelease, isListed } from '../changes/change.js'
import { excluded, hidden } from '../changes/exclusion.js'
import { configuredKind } from '../changes/kinds/stated.js'
import { parseTitle } from '../changes/title.js'
import type { Edits } from '../editorial/edits-schema.js'
import { categoryLabels, filingOf, outlineOf, takesTheRest } from '../notes/filing.js'
import type { Release } from '../notes/release.js'
import type { Config, SectionRule, Selectors } from '../settings/config-schema.js'
import { unique, uniqueBy } from '../shared/lists.js'
import { escapeRegExp } from '../shared/patterns.js'
import { isUserFacing, KINDS, type Kind } from '../text/kinds.js'

/** It has one of `config`, `label` and `edits`. */
export interface Move {
  /** The section that it leads to. Without one, the change is left out. */
  to?: string
  /** One whole key with what it holds now, so it can replace that key in the config file. */
  config?: Config
  /** The kind that `config` gives it. */
  kind?: Kind
  label?: string
  /** For what no config can bring back. */
  edits?: Edits
}

const titlesOf = (change: Change): string[] => change.subjects ?? [change.subject]

function withTitles<T extends Selectors>(selectors: T, change: Change): T {
  const patterns = titlesOf(change).map((title) => `^${escapeRegExp(title)}$`)
  return { ...selectors, titles: unique([...(selectors.titles ?? []), ...patterns]) }
}

/** Where the change would be with other keys in the config. */
function sectionWith(keys: Config, change: Change, { config, history }: Release): string | undefined {
  return filingOf(change, outlineOf({ ...config, ...keys }, history.confirmed)).sections[0]?.title
}

function moveByKind(kind: Kind, change: Change, release: Release): Move[] {
  const { config, house } = release
  // Among titles the first kind wins, so a new one goes in front.
  const inFront = config.kinds?.[kind] ? {} : { [kind]: {} }
  const kinds = { ...inFront, ...config.kinds, [kind]: withTitles(config.kinds?.[kind] ?? {}, change) }
  const isTaken = (subject: string): boolean =>
    configuredKind({ ...change, subject, title: undefined, scope: parseTitle(subject).scope }, kinds) === kind
  const moved: Change = {
    ...change,
    kind,
    rule: 'configured',
    filedUnder: undefined,
    isAnnounced: change.isAnnounced && change.ownEntries !== undefined,
    housekeeping: change.housekeeping && kind === 'internal',
  }
  // Learned sections have room for every kind, and that lists none of them.
  const isHidden = hidden(moved, house ? { ...config, sections: undefined } : config)
  return titlesOf(change).every(isTaken) && !isHidden
    ? [{ to: sectionWith({}, moved, release), config: { kinds }, kind }]
    : []
}

/** The kinds that a change is most often mistaken for come first. */
function movesByKind(change: Change, release: Release): Move[] {
  if (change.rule === 'edits') return []
  const likely: Kind[] = isUserFacing(change.kind) ? [change.kind, 'changed'] : ['changed']
  const kinds = unique([...likely, ...KINDS]).filter((kind) => !isListed(change) || kind !== change.kind)
  return kinds.flatMap((kind) => moveByKind(kind, change, release))
}

function movesByTitle(key: 'sections' | 'areas', change: Change, release: Release): Move[] {
  const list: SectionRule[] = release.config[key] ?? []
  // Learned sections and other tools' categories are not in our config, so there is no list to add to.
  if (release.house || list.some(categoryLabels)) return []
  return list.flatMap((target) => {
    const config = { [key]: list.map((section) => (section === target ? withTitles(section, change) : section)) }
    const works = !takesTheRest(target) && sectionWith(config, change, release) === target.title
    return works ? { to: target.title, config } : []
  })
}

function movesByLabel(change: Change, release: Release): Move[] {
  if (change.pulls.length === 0 || !release.history.confirmed) return []
  return (release.config.sections ?? []).flatMap((section) => {
    const works = (label: string): boolean =>
      sectionWith({}, { ...change, labels: [...change.labels, label] }, release) === section.title
    const label = categoryLabels(section)?.find(works)
    return label ? { to: section.title, label } : []
  })
}

function moveOut(change: Change, { exclude = {} }: Config): Move {
  const lists = Object.entries(withTitles(exclude, change)).filter(([, list]) => list.length > 0)
  return { config: { exclude: Object.fromEntries(lists) } }
}

function moveByEdit(change: Change, release: Release): Move[] {
  const [pull, commit] = [change.pulls[0], change.commits[0]?.sha.slice(0, 12)]
  if (!pull && !commit) return []
  const target = pull ? { pullRequests: [pull] } : { commits: [commit ?? ''] }
  // An edit lists a hidden kind as changed.
  const listed: Change = { ...change, housekeeping: false }
  const to = sectionWith({}, hidden(listed, release.config) ? { ...listed, kind: 'changed' } : listed, release)
  return [{ to, edits: { changes: [{ ...target, exclude: false }] } }]
}

/** One move for each other place that the change can be given, the likeliest first. */
export function movesFor(change: Change, release: Release): Move[] {
  const { leftOut } = change
  if (!countsForRelease(change) || leftOut?.reason === 'edits') return []
  if (leftOut) {
    // These hold whatever its kind is.
    const isBarred =
      leftOut.reason === 'release-note-none' || leftOut.reason === 'held-back' || excluded(change, release.config)
    const moves = isBarred ? [] : uniqueBy(movesByKind(change, release), ({ to }) => to)
    return moves.length > 0 ? moves : moveByEdit(change, release)
  }
  const moves = [
    ...movesByLabel(change, release),
    ...movesByKind(change, release),
    ...movesByTitle('areas', change, release),
    ...movesByTitle('sections', change, release),
    moveOut(change, release.config),
  ]
  const now = sectionWith({}, change, release)
  return uniqueBy(moves, ({ to }) => to).filter(({ to }) => to !== now)
}
