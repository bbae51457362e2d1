// What the config, a label or the profile keeps out of the notes.

import type { Filter } from '../settings/conditions.js'
import type { Config } from '../settings/config-schema.js'
import { matchesGlobs } from '../shared/globs.js'
import { includesText } from '../shared/text.js'
import { type Change, isGrave, type LeftOut } from './change.js'
import { categoriesOf, meets } from './conditions.js'
import { isSkipLabel } from './kinds/labels.js'
import { isByBot, isNamedIn } from './people.js'
import { isMigrationFile } from './roles.js'
import { matchingPattern, selectBy } from './selectors.js'

/** `untouched` holds commits that come without files but are known to change nothing under the paths. */
export function outsidePaths(change: Change, paths: string[] | undefined, untouched: Set<string>): LeftOut | undefined {
  if (!paths?.length || change.ownEntries?.some(({ isOurPackage }) => isOurPackage)) return undefined
  const isInside = change.files
    ? change.files.some((file) => matchesGlobs(paths, file))
    : !change.commits.every((commit) => untouched.has(commit.sha))
  return isInside ? undefined : { reason: 'outside-paths', detail: `None of its files matches ${paths.join(', ')}.` }
}

function filteredOut(change: Change, { file, include, exclude }: Filter, lacksLabels = false): LeftOut | undefined {
  const condition = exclude.find((each) => meets(change, each))
  const label = condition && change.labels.find((name) => includesText(condition.labels, name))
  if (label) return { reason: 'excluded-label', label, detail: `${file} excludes it for the label "${label}".` }
  if (condition) {
    return { reason: condition.paths.length ? 'excluded-path' : 'excluded-title', detail: `${file} excludes it.` }
  }
  // From git, asking for a label would leave out everything.
  const isIncluded =
    include.length === 0 || include.some((each) => meets(change, lacksLabels ? { ...each, labels: [] } : each))
  return isIncluded ? undefined : { reason: 'not-included', detail: `It is not among what ${file} includes.` }
}

export function excluded(
  change: Change,
  { exclude = {}, filter, lacksLabels, listsEveryPull }: Config,
): LeftOut | undefined {
  const filtered = filter && filteredOut(change, filter, lacksLabels)
  if (filtered) return filtered
  const label = change.labels.find(
    (name) => (isSkipLabel(name) && !listsEveryPull) || includesText(exclude.labels, name),
  )
  if (label) return { reason: 'excluded-label', label, detail: `It has the label "${label}".` }
  if (isNamedIn(exclude.authors, change.authors[0]))
    return { reason: 'excluded-author', detail: 'Its author is in exclude.authors.' }
  const pattern = matchingPattern(exclude.titles, change.subject)
  if (pattern) return { reason: 'excluded-title', detail: `Its title matches "${pattern}" in exclude.titles.` }
  const { paths = [] } = exclude
  const isAllExcluded =
    paths.length > 0 && change.files?.length && change.files.every((file) => matchesGlobs(paths, file))
  return isAllExcluded ? { reason: 'excluded-path', detail: 'All of its files match exclude.paths.' } : undefined
}

const librariesOf = ({ bumps, title, worded }: Change): string =>
  bumps.length > 0 && !worded ? bumps.map(({ name }) => name).join(' ') : title

export const dependencyRank = (change: Change, { dependencies }: Config): number =>
  change.kind === 'dependency'
    ? (dependencies?.first?.findIndex((name) => librariesOf(change).toLowerCase().includes(name.toLowerCase())) ?? -1)
    : -1

export function hidden(change: Change, config: Config): LeftOut | undefined {
  const { hide = [], sections = [] } = config
  if (isGrave(change) || change.isAnnounced || dependencyRank(change, config) >= 0) return undefined
  if (change.pulls.length > 0 && (config.listsEveryPull || categoriesOf(change, sections).length > 0)) return undefined
  if (change.housekeeping && (hide.includes('housekeeping') || change.pulls.length === 0)) {
    return { reason: 'housekeeping', detail: 'It is part of making a release.' }
  }
  if (config.listsMigrations && change.files?.some((file) => isMigrationFile(file, config))) return undefined
  if (hide.includes('bot-bumps') && change.kind === 'dependency' && isByBot(change, config)) {
    return { reason: 'bot-bump', detail: 'This profile leaves out updates by bots.' }
  }
  const hasOwnSection =
    sections.some((section) => section.kinds?.includes(change.kind)) || selectBy('labels', sections, change)
  return hide.includes(change.kind) && !hasOwnSection
    ? { reason: change.kind, detail: `This profile leaves out ${change.kind} changes.` }
    : undefined
}
