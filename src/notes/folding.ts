// Joins changes that readers think of as one.

import { chainBumps, isUndone, libraryOf } from '../changes/bump-chains.js'
import { type Bump, type Change, isGrave, isListed, nameOf } from '../changes/change.js'
import { combine, joinBy } from '../changes/combine.js'
import { PART, stemOf } from '../changes/parts.js'
import { comparable } from '../changes/subject.js'
import { groupBy } from '../shared/lists.js'
import { isUserFacing } from '../text/kinds.js'
import { leadingVerb } from '../text/verbs.js'
import { stemOfWord, topicWordsOf } from '../text/words.js'
import { withBumpTitle } from './prose/bumps.js'

const isFoldable = (change: Change): boolean => isListed(change) && change.kind === 'dependency' && !change.worded

/** Says where, for a library that is updated in more than one folder. */
function withPlaces(changes: Change[]): Change[] {
  const copies = groupBy(
    changes.filter(isFoldable).flatMap((change) => change.bumps),
    libraryOf,
  )
  const placeOf = (bump: Bump): string | undefined => {
    const [folder, another] = bump.folders ?? []
    const isAlsoElsewhere = copies
      .get(libraryOf(bump))
      ?.some(({ folders }) => folders && !folders.includes(folder ?? ''))
    return isAlsoElsewhere && !another && folder !== '/' ? folder : undefined
  }
  return changes.map((change) =>
    isFoldable(change) && change.bumps.some(placeOf)
      ? withBumpTitle({ ...change, bumps: change.bumps.map((bump) => ({ ...bump, place: placeOf(bump) })) })
      : change,
  )
}

export function foldDependencies(changes: Change[]): Change[] {
  const chains = chainBumps(changes.filter(isFoldable).map((change) => change.bumps))
  const chainOf = new Map(chains.flatMap((chain, index) => chain.map((bump) => [bump, index])))
  const keysOf = (change: Change): string[] => {
    if (!isFoldable(change)) return []
    return change.bumps.length
      ? change.bumps.map((bump) => `chain ${chainOf.get(bump)}`)
      : [`title ${comparable(change.title)}`]
  }
  const joined = joinBy(changes, keysOf, (parts) => {
    const folded = combine(parts)
    const { title } = withBumpTitle(folded)
    const leftOut: Change['leftOut'] =
      folded.bumps.length > 0 && folded.bumps.every(isUndone)
        ? { reason: 'reverted', detail: 'The library is back at the version it started from.' }
        : undefined
    return { ...folded, title, subject: title, leftOut }
  })
  return withPlaces(joined)
}

const topicWords = ({ title }: Change): string[] =>
  topicWordsOf(leadingVerb(title)?.rest ?? title)
    .filter((word) => word.length > 3)
    .map(stemOfWord)

/** Only clear evidence joins: numbered parts of one title, alike features that close one issue, a stated follow-up. */
export function groupParts(changes: Change[]): Change[] {
  const keysOf = (change: Change): string[] => {
    if (!isListed(change) || isGrave(change) || change.worded || change.given) return []
    // Upkeep that a project announces by habit is often a bot's, with one title every week.
    if (change.isAnnounced && change.kind === 'internal') return [`upkeep ${change.scope} ${change.title}`]
    if (!isUserFacing(change.kind)) return []
    const stem = PART.test(change.title) ? stemOf(change.title) : ''
    const followed = /^follow[- ]?up (?:to|for|on|of) #(\d+)$/i.exec(change.title)?.[1]
    return [
      ...(stem.includes(' ') ? [`parts ${change.kind} ${change.scope} ${comparable(stem)}`] : []),
      ...(change.kind === 'added'
        ? change.issues.flatMap((issue) => topicWords(change).map((word) => `issue ${issue.number} ${word}`))
        : []),
      // Commits without a pull request that say the same thing, such as a bot's, are told once.
      change.pulls.length ? `#${followed ?? change.pulls[0]}` : `title ${change.scope} ${change.title}`,
    ]
  }
  return joinBy(changes, keysOf, (parts) => {
    const group = combine(parts)
    const note = {
      decision: `Grouped ${parts.map(nameOf).join(', ')}`,
      why: 'They are parts of one feature',
      alternative: 'List each on its own',
    }
    return { ...group, title: stemOf(group.title), subject: stemOf(group.subject), notes: [...group.notes, note] }
  })
}
