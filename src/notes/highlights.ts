import type { Change } from '../changes/change.js'
import { isHighlightLabel } from '../changes/kinds/labels.js'
import { roleOf } from '../changes/roles.js'
import { select } from '../changes/selectors.js'
import type { Config } from '../settings/config-schema.js'
import { isUserFacing, type Kind } from '../settings/kinds.js'

const KIND_WEIGHT: Partial<Record<Kind, number>> = { security: 4, added: 3, removed: 1.5, deprecated: 1, changed: 1 }
const CHOSEN = 100
/** A feature that came with its documentation and touched several files, or a very large one. */
const CLEARLY_MAJOR = 7
/** Any feature, security fix or breaking change. */
const NOTABLE = 3

const isChosen = (change: Change): boolean => change.highlight ?? change.labels.some(isHighlightLabel)

function weightOf(change: Change): number {
  const roles = change.files?.map(roleOf) ?? []
  const size = Math.min(4, Math.log2(1 + roles.filter((role) => role === 'product').length))
  const evidence = size + (roles.includes('docs') ? 2 : 0) + Math.min(2, change.issues.length)
  // The same evidence says less of a fix, which is seldom why people upgrade.
  return (
    (isChosen(change) ? CHOSEN : 0) +
    (change.breaking ? 4 : 0) +
    (KIND_WEIGHT[change.kind] ?? 0) +
    (change.kind === 'added' ? evidence : evidence / 4)
  )
}

const byWeight = (changes: Change[]): { change: Change; weight: number }[] =>
  changes.map((change) => ({ change, weight: weightOf(change) })).sort((a, b) => b.weight - a.weight)

export const heaviestFirst = (changes: Change[]): Change[] => byWeight(changes).map(({ change }) => change)

export function pickHighlights(listed: Change[], config: Config, isFeatureRelease: boolean): Change[] {
  const { min = 0, max = 0, featureMax = max, repeat } = config.highlights ?? {}
  // Where a change appears once, a breaking one belongs in the section that warns of it.
  const isTaken = (change: Change): boolean =>
    !repeat && Boolean(change.breaking) && Boolean(config.sections?.some((rule) => rule.breaking))
  const ranked = byWeight(
    listed.filter(
      (change) => change.highlight !== false && (isUserFacing(change.kind) || isChosen(change)) && !isTaken(change),
    ),
  )
  const above = (least: number): number => ranked.filter(({ weight }) => weight >= least).length
  // A list of highlights can be long. Highlights that each get a section of their own must earn it.
  const worthy = repeat
    ? Math.max(min, above(NOTABLE))
    : Math.max(above(CLEARLY_MAJOR), Math.min(min, above(NOTABLE) || 1))
  const count = Math.max(above(CHOSEN), Math.min(isFeatureRelease ? featureMax : max, worthy))
  const areas = config.areas ?? []
  const theme = (change: Change): number => {
    const area = select(areas, change)
    return area ? areas.indexOf(area) : areas.length
  }
  return ranked
    .slice(0, count)
    .map(({ change }) => change)
    .sort((a, b) => theme(a) - theme(b))
}
