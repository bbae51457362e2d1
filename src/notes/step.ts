// How large a step the changes call for.

import { type Change, countsForRelease, isListed, isNews } from '../changes/change.js'
import { categoriesOf, labelsOf } from '../changes/conditions.js'
import { excluded } from '../changes/exclusion.js'
import { ownLabels } from '../changes/kinds/bumps.js'
import { stepOfLabel } from '../changes/kinds/labels.js'
import { isSetByHand } from '../changes/kinds/rules.js'
import type { Step, Version } from '../history/version.js'
import { STEPS } from '../history/version.js'
import type { StepRule, StepRules } from '../settings/conditions.js'
import type { Config } from '../settings/config-schema.js'

const largest = (steps: (Step | undefined)[]): Step | undefined => STEPS.find((step) => steps.includes(step))

/** What a person asked for, with a label or in a fragment. It counts even on a change that the notes leave out. */
function statedStep(change: Change, config: Config): Step | undefined {
  if (change.isForOthers) return 'patch'
  return (
    largest(ownLabels(change, change.bumps, config).map(stepOfLabel)) ??
    largest(change.ownEntries?.map(({ step }) => step) ?? [])
  )
}

/** Before 1.0, a breaking change is a minor step: going to 1.0 is a decision, not a consequence. */
export const breakingStep = (previous: Version | undefined): Step =>
  previous && previous.numbers[0] !== 0 ? 'major' : 'minor'

function impliedStep(change: Change, previous: Version | undefined): Step | undefined {
  if (!isNews(change)) return undefined
  if (change.breaking) return breakingStep(previous)
  const entries = isSetByHand(change) || change.rule === 'edits' ? [] : (change.ownEntries ?? [])
  return [change, ...entries].some(({ kind }) => ['added', 'deprecated', 'removed'].includes(kind)) ? 'minor' : 'patch'
}

/** A category without conditions counts for each change that no other takes; such a resolver, only if none matches. */
function configuredStep(changes: Change[], { categories, resolvers }: StepRules, config: Config): Step | undefined {
  const fallback = (rules: StepRule[]): Step | undefined => rules.find(({ when }) => !when)?.step
  const stepBy = (rules: StepRule[], change: Change): Step | undefined =>
    largest(categoriesOf({ ...change, labels: ownLabels(change, change.bumps, config) }, rules).map(({ step }) => step))
  const included = changes.filter(
    (change) => (change.pulls.length > 0 || isListed(change)) && !excluded(change, config),
  )
  return largest([
    ...included.map((change) => stepBy(categories, change) ?? fallback(categories)),
    largest(included.map((change) => stepBy(resolvers, change))) ?? fallback(resolvers),
  ])
}

export function stepFor(changes: Change[], previous: Version | undefined, config: Config): Step {
  const counted = changes.filter(countsForRelease)
  const own = largest(counted.map((change) => statedStep(change, config) ?? impliedStep(change, previous)))
  const { steps, lacksLabels } = config
  if (!steps) return own ?? 'patch'
  const missesLabels = lacksLabels && [...steps.categories, ...steps.resolvers].flatMap(labelsOf).length > 0
  return largest([configuredStep(counted, steps, config), missesLabels ? own : undefined]) ?? 'patch'
}
