import type { Change } from '../changes/change.js'
import { categoriesOf, labelsOf } from '../changes/conditions.js'
import { dependencyRank } from '../changes/exclusion.js'
import { isBreakingLabel, isTooNarrow, kindFromLabels } from '../changes/kinds/labels.js'
import { sourceOf } from '../changes/kinds/rules.js'
import { isNamedIn } from '../changes/people.js'
import { select, selectBy } from '../changes/selectors.js'
import type { Config, SectionRule } from '../settings/config-schema.js'
import { indexBy } from '../shared/lists.js'
import { includesText, sameText } from '../shared/text.js'
import { isUserFacing, type Kind } from '../text/kinds.js'

export interface Section {
  rule: SectionRule
  changes: Change[]
}

/** So that no listed change can fall between a config's sections. */
const OTHER: SectionRule = { title: 'Other changes' }

const takesTheRest = (rule: SectionRule): boolean =>
  !(rule.kinds || rule.labels || rule.scopes || rule.titles || rule.paths || rule.breaking || rule.when)

/** The category that an unlabelled change would be in if it had the label of its kind. */
function categoryFor(change: Change, rules: SectionRule[]): SectionRule | undefined {
  const categories = change.labels.length ? [] : rules.filter((rule) => rule.isCategory || rule.when)
  const byLabel = (means: (name: string) => boolean): SectionRule | undefined =>
    categories.find((rule) => (rule.labels ?? labelsOf(rule)).some(means)) ??
    categories.find(({ title }) => means(title))
  const ofKind = (kind: Kind): SectionRule | undefined =>
    byLabel((name) => kindFromLabels([name])?.kind === kind && !isTooNarrow(name, change.subject))
  return (
    (change.breaking ? byLabel(isBreakingLabel) : undefined) ??
    ofKind(change.kind) ??
    (change.kind === 'security' ? ofKind('fixed') : undefined)
  )
}

function sectionFor(change: Change, all: SectionRule[], knowsLabels: boolean): SectionRule {
  const rules = all.filter(
    ({ exclude }) =>
      !exclude ||
      !(
        change.labels.some((label) => includesText(exclude.labels, label)) ||
        isNamedIn(exclude.authors, change.authors[0])
      ),
  )
  const byKind = rules.find((rule) => rule.kinds?.includes(change.kind))
  // A test for the CLI is internal before it is about the CLI.
  const kindComesFirst = byKind && (!isUserFacing(change.kind) || change.kind === 'security')
  const isUnlabelled =
    knowsLabels && change.labels.length === 0 && change.kind === 'added' && sourceOf(change) === 'wording'
  const named = rules.find((rule) => sameText(rule.title, change.filedUnder))
  return (
    (change.isAnnounced && change.ownEntries ? named : undefined) ??
    rules.find((rule) => rule.breaking && change.breaking) ??
    (change.isAnnounced && change.kind !== 'security' ? named : undefined) ??
    (kindComesFirst
      ? (selectBy(
          'labels',
          rules.filter((rule) => !rule.areas),
          change,
        ) ?? byKind)
      : undefined) ??
    select(rules, change) ??
    rules.find((rule) => rule.unlabelled && isUnlabelled) ??
    byKind ??
    categoryFor(change, rules) ??
    rules.find(takesTheRest) ??
    OTHER
  )
}

function inOrder(changes: Change[], config: Config): Change[] {
  if (config.entries?.order === 'number') return changes.toSorted((a, b) => (a.pulls[0] ?? 1e12) - (b.pulls[0] ?? 1e12))
  const rank = (change: Change): number => {
    const pinned = dependencyRank(change, config)
    return change.breaking ? 0 : change.kind === 'security' ? 1 : change.highlight ? 2 : pinned >= 0 ? 3 + pinned : 1e6
  }
  return changes.toSorted((a, b) => rank(a) - rank(b))
}

export function intoSections(changes: Change[], config: Config, knowsLabels: boolean): Section[] {
  const areas = (config.areas ?? []).map((area) => ({ ...area, areas: true }))
  const rules = (config.sections ?? []).flatMap((rule) => (rule.areas ? areas : [rule]))
  // The config's own place for a pull request that fits no category outranks a guess from its kind.
  const rest = config.listsEveryPull ? rules.find(takesTheRest) : undefined
  const filed = indexBy(changes, (change) => {
    const categories = categoriesOf(change, rules)
    if (categories.length > 0) return categories
    return [rest && change.pulls.length > 0 ? rest : sectionFor(change, rules, knowsLabels)]
  })
  return [...rules, OTHER].flatMap((rule) => {
    const own = filed.get(rule)
    return own ? [{ rule, changes: inOrder(own, config) }] : []
  })
}
