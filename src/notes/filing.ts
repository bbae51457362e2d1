// The rules that give a change its section, in order. `--explain` names them, and docs/changes.md lists them.

import type { Change } from '../changes/change.js'
import { categoriesOf, labelsOf } from '../changes/conditions.js'
import { isBreakingLabel, isTooNarrow, kindOfLabel } from '../changes/kinds/labels.js'
import { sourceOf } from '../changes/kinds/rules.js'
import { isNamedIn } from '../changes/people.js'
import { SELECTORS, type Selector, selectBy } from '../changes/selectors.js'
import type { Config, SectionRule } from '../settings/config-schema.js'
import { includesText, sameText } from '../shared/text.js'
import { isUserFacing, type Kind } from '../text/kinds.js'

/** The sections that a release can have, and what else decides among them. */
export interface Outline {
  sections: SectionRule[]
  listsEveryPull?: boolean
  /** Whether a change without labels really has none. From git, nobody knows. */
  knowsLabels: boolean
}

interface FilingRule {
  about: string
  find: (change: Change, outline: Outline) => SectionRule | SectionRule[] | undefined
}

export interface Filing {
  rule: keyof typeof FILING_RULES
  /** Several only where the change meets the conditions of several categories. */
  sections: SectionRule[]
}

/** So that no listed change can fall between a config's sections. */
export const OTHER: SectionRule = { title: 'Other changes' }

export function outlineOf({ sections = [], areas = [], listsEveryPull }: Config, knowsLabels: boolean): Outline {
  const ofAreas: SectionRule[] = areas.map((area) => ({ ...area, areas: true }))
  return { sections: sections.flatMap((section) => (section.areas ? ofAreas : section)), listsEveryPull, knowsLabels }
}

export const takesTheRest = (section: SectionRule): boolean =>
  !(
    section.kinds ||
    section.breaking ||
    section.floors ||
    section.when ||
    SELECTORS.some((selector) => section[selector])
  )

/** The labels that one of GitHub's or release-drafter's categories asks for. Other sections are no categories. */
export function categoryLabels(section: SectionRule): string[] | undefined {
  return section.isCategory || section.when ? (section.labels ?? labelsOf(section)) : undefined
}

const ofKind = ({ kind }: Change, { sections }: Outline): SectionRule | undefined =>
  sections.find(({ kinds }) => kinds?.includes(kind))

const ofHeading = ({ isAnnounced, filedUnder }: Change, { sections }: Outline): SectionRule | undefined =>
  isAnnounced ? sections.find(({ title }) => sameText(title, filedUnder)) : undefined

function ofKindBeforeArea(change: Change, outline: Outline): SectionRule | undefined {
  const section = !isUserFacing(change.kind) || change.kind === 'security' ? ofKind(change, outline) : undefined
  const notAreas = outline.sections.filter(({ areas }) => !areas)
  return section && (selectBy('labels', notAreas, change) ?? section)
}

function ofMissingLabel(change: Change, { sections }: Outline): SectionRule | undefined {
  const categories = change.labels.length ? [] : sections.filter(categoryLabels)
  const find = (fits: (name: string) => boolean): SectionRule | undefined =>
    categories.find((category) => categoryLabels(category)?.some(fits)) ?? categories.find(({ title }) => fits(title))
  const findKind = (kind: Kind): SectionRule | undefined =>
    find((name) => kindOfLabel(name) === kind && !isTooNarrow(name, change.subject))
  return (
    (change.breaking ? find(isBreakingLabel) : undefined) ??
    findKind(change.kind) ??
    (change.kind === 'security' ? findKind('fixed') : undefined)
  )
}

const bySelector =
  (selector: Selector): FilingRule['find'] =>
  (change, { sections }) =>
    selectBy(selector, sections, change)

export const FILING_RULES = {
  edits: {
    about: 'An edit names the section',
    find: ({ section }, { sections }) => sections.find(({ title }) => title === section),
  },
  category: {
    about: "It meets the conditions of the config's category",
    find: (change, { sections }) => categoriesOf(change, sections),
  },
  uncategorized: {
    about: 'The config has a place for pull requests that fit none of its categories',
    find: ({ pulls }, { sections, listsEveryPull }) =>
      listsEveryPull && pulls.length > 0 ? sections.find(takesTheRest) : undefined,
  },
  'own-heading': {
    about: 'Its own line stands under that heading',
    find: (change, outline) => change.ownEntries && ofHeading(change, outline),
  },
  breaking: {
    about: 'The section takes the breaking changes',
    find: (change, { sections }) => sections.find(({ breaking }) => breaking && change.breaking),
  },
  'raised-floor': {
    about: 'It raises the oldest supported runtime, and the profile has a section for that',
    find: ({ floors, kind }, { sections }) =>
      floors && (kind === 'changed' || kind === 'removed') ? sections.find((section) => section.floors) : undefined,
  },
  habit: {
    about: 'The last releases put such changes there',
    find: (change, outline) => (change.kind === 'security' ? undefined : ofHeading(change, outline)),
  },
  'kind-before-area': {
    about: 'Security and upkeep go by their kind or a label, whatever their area',
    find: ofKindBeforeArea,
  },
  labels: { about: "It has one of the section's `labels`", find: bySelector('labels') },
  scopes: { about: "It has one of the section's `scopes`", find: bySelector('scopes') },
  titles: { about: "It matches one of the section's `titles`", find: bySelector('titles') },
  paths: { about: "Most of its files match the section's `paths`", find: bySelector('paths') },
  unlabelled: {
    about: 'It has no label and only sounds like an addition, and the section takes those',
    find: (change, { sections, knowsLabels }) =>
      knowsLabels && change.labels.length === 0 && change.kind === 'added' && sourceOf(change) === 'wording'
        ? sections.find(({ unlabelled }) => unlabelled)
        : undefined,
  },
  kind: { about: 'The section takes its kind', find: ofKind },
  'missing-label': {
    about: 'It has no label, and the category takes the label of its kind',
    find: ofMissingLabel,
  },
  rest: {
    about: 'No other section takes it',
    find: (_, { sections }) => sections.find(takesTheRest),
  },
} satisfies Record<string, FilingRule>

const IN_ORDER = Object.entries(FILING_RULES) as [Filing['rule'], FilingRule][]

const refuses = ({ exclude }: SectionRule, { labels, authors }: Change): boolean =>
  exclude !== undefined &&
  (labels.some((label) => includesText(exclude.labels, label)) || isNamedIn(exclude.authors, authors[0]))

export function filingOf(change: Change, outline: Outline): Filing {
  const open = { ...outline, sections: outline.sections.filter((section) => !refuses(section, change)) }
  for (const [rule, { find }] of IN_ORDER) {
    const found = find(change, open)
    const sections = found && (Array.isArray(found) ? found : [found])
    if (sections?.length) return { rule, sections }
  }
  return { rule: 'rest', sections: [OTHER] }
}
