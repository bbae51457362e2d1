import type { Change } from '../changes/change.js'
import { dependencyRank } from '../changes/exclusion.js'
import type { Config, SectionRule } from '../settings/config-schema.js'
import { indexBy } from '../shared/lists.js'
import { filingOf, OTHER, outlineOf } from './filing.js'
import { placeInEdits } from './highlights.js'

export interface Section {
  rule: SectionRule
  changes: Change[]
}

const LAST = Number.MAX_SAFE_INTEGER

function rankOf(change: Change, config: Config): number {
  if (config.entries?.order === 'number') return change.pulls[0] ?? LAST
  // Fragments that are named by their issues stand in that order, as their tool has them.
  const { fragment, step } = change.ownEntries?.[0] ?? {}
  if (config.profile === 'house' && fragment?.numbers && !step) return fragment.numbers[0] ?? LAST
  if (change.breaking) return 0
  if (change.kind === 'security') return 1
  if (change.highlight) return 2
  const pinned = dependencyRank(change, config)
  return pinned >= 0 ? 3 + pinned : LAST
}

export function intoSections(changes: Change[], config: Config, knowsLabels: boolean): Section[] {
  const outline = outlineOf(config, knowsLabels)
  const filed = indexBy(changes, (change) => filingOf(change, outline).sections)
  return [...outline.sections, OTHER].flatMap((rule) => {
    const own = filed
      .get(rule)
      ?.toSorted((a, b) => rankOf(a, config) - rankOf(b, config) || placeInEdits([a]) - placeInEdits([b]))
    return own ? { rule, changes: own } : []
  })
}
