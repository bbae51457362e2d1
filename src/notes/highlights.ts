import type { Change } from '../changes/change.js'
import { codeExample, ownBody } from '../changes/description.js'
import { isHighlightLabel } from '../changes/kinds/labels.js'
import { kindOfVerb } from '../changes/kinds/wording.js'
import { roleOf } from '../changes/roles.js'
import { select } from '../changes/selectors.js'
import { isReferencePage } from '../changes/user-docs.js'
import type { ResolvedConfig } from '../profiles/profiles.js'
import type { Config } from '../settings/config-schema.js'
import { unique } from '../shared/lists.js'
import { isUserFacing, type Kind } from '../text/kinds.js'
import { leadingVerb } from '../text/verbs.js'
import { intoFeatures } from './features.js'
import { proseOf } from './prose/entry.js'
import { describedIn } from './prose/lifted.js'
import { NAMES_WORK } from './prose/tense.js'

const KIND_WEIGHT: Partial<Record<Kind, number>> = { security: 4, added: 3, removed: 1.5, deprecated: 1, changed: 1 }
const CHOSEN = 100
const MOST_DESCRIPTIONS_READ = 20

export const isChosen = (change: Change): boolean => change.highlight ?? change.labels.some(isHighlightLabel)

/** The highlights that edits chose come first, in their order. */
export const placeInEdits = (parts: Change[]): number =>
  Math.min(...parts.map(({ highlightPlace = Number.MAX_SAFE_INTEGER }) => highlightPlace))

/** What people did that shows a change to matter. Its size is no such thing. */
function evidenceFor(change: Change): number {
  const { kind, issues, newPages, passage, ownEntries, pulls, isBackport } = change
  const asked = Math.min(3, issues.length)
  const isStep = ownEntries?.some(({ step }) => step === 'minor' || step === 'major')
  const stated = (isChosen(change) ? CHOSEN : 0) + (isStep ? 3 : 0)
  // A fix is seldom why people upgrade, unless many asked for it.
  if (kind !== 'added' && kind !== 'changed') return stated + (asked > 1 ? asked / 2 : 0)
  const isExplained = passage && !isReferencePage(passage.page) && Boolean(passage.example ?? passage.heading)
  const isFeature = kind === 'added'
  const documented = Math.max(newPages?.length ? 4 : 0, isExplained && isFeature ? 3 : 0)
  return (
    stated + documented + (isFeature || asked > 1 ? asked : 0) + (isFeature && pulls.length > 1 && !isBackport ? 2 : 0)
  )
}

function weightOf(change: Change): number {
  const size = Math.log2(1 + (change.files?.filter((file) => roleOf(file) === 'product').length ?? 0))
  const reviewed = change.pulls.length > 0 ? 0.5 : 0
  const kind = (change.breaking ? 4 : 0) + (KIND_WEIGHT[change.kind] ?? 0)
  return evidenceFor(change) + kind + reviewed + Math.min(4, size) / 4
}

function byWeight<T>(items: T[], weigh: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, weight: weigh(item) }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ item }) => item)
}

export const heaviestFirst = (changes: Change[]): Change[] => byWeight(changes, weightOf)

const isPlainFeature = ({ kind, title, breaking }: Change): boolean =>
  kind === 'added' && !breaking && !NAMES_WORK.test(title)

/** "feat: refine the layout" and "feat: frame refactor" bring nothing new, whatever their prefix. */
export const isNewThing = (change: Change): boolean =>
  isPlainFeature(change) && (!leadingVerb(change.title) || kindOfVerb(change.title) === 'added')

/** Whether there is more to tell of it than its title. A heading needs that. */
const hasWords = (change: Change): boolean =>
  Boolean(change.details ?? change.passage ?? codeExample(ownBody(change))) || proseOf(change).description !== ''

/** New features with no evidence, those first that have more to say than a title. */
function plainFeatures(changes: Change[], { facts, highlights }: Config): Change[] {
  const features = heaviestFirst(changes.filter(isPlainFeature))
  const described = (facts?.includes('examples') ? features : []).slice(0, MOST_DESCRIPTIONS_READ).filter(hasWords)
  return unique([...described, ...(highlights?.repeat ? features.filter(isNewThing) : [])])
}

/** In a release with nothing new, what it breaks is the news, where someone has said why. */
const explainedBreaks = (changes: Change[], { facts }: Config): Change[] =>
  (facts?.includes('examples') ? changes.filter((change) => change.breaking) : [])
    .slice(0, MOST_DESCRIPTIONS_READ)
    .filter((change) => describedIn(change).length)

/** A feature is told by the change that someone chose, else by the one that introduced it. */
const leadFirst = (parts: Change[]): Change[] =>
  byWeight(
    parts,
    (part) =>
      (isChosen(part) ? CHOSEN : 0) +
      (part.kind === 'added' ? 4 : 0) +
      (part.newPages?.length ? 2 : 0) +
      (part.passage ? 1 : 0),
  )

/** The highlighted features, each as its changes, the leading one first. */
export function pickHighlights(listed: Change[], config: ResolvedConfig, isFeatureRelease: boolean): Change[][] {
  const { min = 0, max = 0, featureMax = max, repeat } = config.highlights ?? {}
  // Where a change appears once, a breaking one belongs in the section that warns of it.
  const isTaken = (change: Change): boolean =>
    !repeat && Boolean(change.breaking) && Boolean(config.sections?.some((rule) => rule.breaking))
  const candidates = listed.filter(
    (change) => change.highlight !== false && (isUserFacing(change.kind) || isChosen(change)) && !isTaken(change),
  )
  // A highlight that is not repeated below gets a heading, which must not stand over nothing.
  const canBeTold = (change: Change): boolean => repeat || isChosen(change) || hasWords(change)
  const earned = byWeight(
    intoFeatures(candidates).filter((parts) => parts.length > 1 || (parts.some(evidenceFor) && parts.some(canBeTold))),
    (parts) => Math.max(...parts.map(weightOf)) + Math.min(4, 2 * (parts.length - 1)),
  ).map(leadFirst)
  // Plain features stand in where nothing stands out, or where each needs a heading for its version line.
  const open = earned.length === 0 || config.headsEachFeature ? Math.max(0, min - earned.length) : 0
  const taken = new Set(earned.flat())
  const others = open ? candidates.filter((change) => !taken.has(change)) : []
  // A page about one feature has no headings.
  const isOnlyTopic = config.headsEachFeature && listed.length === 1
  const plain = isOnlyTopic ? others.filter(isPlainFeature) : plainFeatures(others, config)
  const standIns = plain.length > 0 || !repeat ? plain : explainedBreaks(others, config)
  const features = [...earned, ...standIns.slice(0, open).map((change) => [change])]
  const count = Math.max(features.filter((parts) => parts.some(isChosen)).length, isFeatureRelease ? featureMax : max)
  const areas = config.areas ?? []
  const theme = ([lead]: Change[]): number => {
    const area = lead && select(areas, lead)
    return area ? areas.indexOf(area) : areas.length
  }
  return features.slice(0, count).sort((a, b) => placeInEdits(a) - placeInEdits(b) || theme(a) - theme(b))
}
