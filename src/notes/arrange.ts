import { type Change, isListed, isNews, nameOf, type ReviewNote } from '../changes/change.js'
import { withLeadingLibrary } from '../changes/kinds/classify.js'
import { withoutKeyScope } from '../changes/tracker-keys.js'
import type { Range } from '../history/range.js'
import type { Config } from '../settings/config-schema.js'
import { type Contributor, findContributors, measure } from './contributors.js'
import { foldDependencies, groupParts } from './folding.js'
import { pickHighlights } from './highlights.js'
import { nextVersion, previousVersion, stageNotes, stepTaken } from './next-version.js'
import { oneForEachEntry } from './own-entries.js'
import { withBumpTitle } from './prose/bumps.js'
import { withFloorText } from './prose/requirements.js'
import { verbFirst } from './prose/verb-first.js'
import type { NextVersion, RangeContents, Release } from './release.js'
import { intoSections } from './sections.js'
import { breakingStep } from './step.js'

function withProfileNotes(change: Change, { review = [], entries }: Config): Change {
  if (!isListed(change)) return change
  const notes = [...change.notes]
  const flagged = review.find((kind) => (kind === 'breaking' ? change.breaking : kind === change.kind))
  if (flagged)
    notes.push({
      decision: 'Listed with the ordinary changes',
      why: `It is a ${flagged} change`,
      alternative: 'Announce it separately',
    })
  if (entries?.wording === 'verb-first' && !change.worded && verbFirst(change).isGuess) {
    notes.push({
      decision: verbFirst(change).text === change.title ? 'Kept its wording' : 'Put a verb in front',
      why: 'Its title does not start with one',
      alternative: 'Reword it in an edits file',
    })
  }
  return notes.length > change.notes.length ? { ...change, notes } : change
}

/** A label or a config can ask for less than a breaking change needs. */
function stepNotes(range: Range, listed: Change[], { bump }: NextVersion): ReviewNote[] {
  const breaking = listed.find((change) => change.breaking)
  if (!breaking || range.version || bump === 'major' || bump === breakingStep(previousVersion(range))) return []
  const why = `A label or the config asks for it, though ${nameOf(breaking)} is breaking`
  return [{ decision: `Suggested a ${bump} step`, why, alternative: 'Set "version"' }]
}

function releaseNotes({ config, range }: RangeContents, listed: Change[], contributors: Contributor[]): ReviewNote[] {
  const notes: ReviewNote[] = []
  if (stepTaken(range) === 'major' && !listed.some((change) => change.breaking)) {
    notes.push({
      decision: 'Listed no breaking change',
      why: `${range.version} is a major version, but no change is marked as breaking`,
      alternative: 'Label the changes that break',
    })
  }
  const outsiders = config.team?.length ? contributors.filter(({ isBot, isTeam }) => !isBot && !isTeam) : []
  if (outsiders.length > 0) {
    const names = outsiders.map(({ person }) => person.login ?? person.name).join(', ')
    notes.push({
      decision: `Counted as community: ${names}`,
      why: 'They are not on the roster',
      alternative: 'Add them to "team"',
    })
  }
  return notes
}

export function arrange(contents: RangeContents): Release {
  const { config, range, history } = contents
  // Folding comes after edits, so that an edit can single out one part.
  const titled = oneForEachEntry(
    contents.changes
      .map((change) => withLeadingLibrary(change, config))
      .map(withBumpTitle)
      .map(withFloorText),
    config,
  )
  const folded = config.entries?.fold === false ? titled : groupParts(foldDependencies(titled))
  const changes = folded.map((change) => withProfileNotes(withoutKeyScope(change, config), config))
  const listed = changes.filter(isListed)
  // Folding mixes labels and authors, so the step is read before it.
  const { bump, version } = nextVersion(contents)
  const next = { bump: changes.some(isNews) ? bump : ('none' as const), version }
  const features = pickHighlights(listed, config, (stepTaken(range) ?? next.bump) !== 'patch')
  const highlights = features.flat()
  const filed = config.highlights?.repeat ? listed : listed.filter((change) => !highlights.includes(change))
  const contributors = findContributors(changes, config)
  return {
    ...contents,
    changes,
    listed,
    next,
    highlights,
    features,
    sections: intoSections(filed, config, history.confirmed),
    contributors,
    metrics: measure(changes, contributors, history),
    notes: [
      ...contents.notes,
      ...stepNotes(range, listed, next),
      ...stageNotes(range, next),
      ...releaseNotes(contents, listed, contributors),
    ],
  }
}
