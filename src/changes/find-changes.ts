import type { Commit, History } from '../history/history.js'
import { historyOf } from '../history/history.js'
import type { Config } from '../settings/config-schema.js'
import { isUserFacing } from '../text/kinds.js'
import { type Change, countsForRelease, isGrave, type Unit } from './change.js'
import { joinSamePull } from './combine.js'
import { excluded, hidden, outsidePaths } from './exclusion.js'
import { withCarried } from './identity/carried.js'
import { groupCommits } from './identity/groups.js'
import { cancelReverts } from './identity/reverts.js'
import { markShipped } from './identity/shipped.js'
import { toUnits } from './identity/units.js'
import { classify } from './kinds/classify.js'

const unitsOf = (commits: Commit[], history: History): Unit[] =>
  withCarried(groupCommits(commits, history), history).flatMap((group) => toUnits(group, history))

function leaveOut(change: Change, config: Config, untouched: Set<string>): Change {
  const leftOut = (countsForRelease(change) && outsidePaths(change, config.paths, untouched)) || change.leftOut
  // Doubts about its kind do not matter to a change that is gone for another reason.
  if (leftOut) return { ...change, leftOut, notes: change.notes.filter((note) => note.isAboutLeavingOut) }
  const exclusion = excluded(change, config)
  if (!exclusion) {
    const hiding = hidden(change, config)
    return hiding ? { ...change, leftOut: hiding } : change
  }
  const decision = `Left out, though it is ${change.breaking ? 'breaking' : 'a security fix'}`
  const notes = isGrave(change) ? [{ decision, why: exclusion.detail, alternative: 'List it' }] : []
  return { ...change, leftOut: exclusion, notes }
}

export const classifyUnits = (units: Unit[], config: Config): Change[] =>
  joinSamePull(units.map((unit) => classify(unit, config)))

/** Marks what the config does not want. */
export const selectChanges = (changes: Change[], config: Config, untouched = new Set<string>()): Change[] =>
  changes.map((change) => leaveOut(change, config, untouched))

/** Puts every commit of the range into exactly one unit, and marks those that shipped before or were undone. */
export function findUnits(history: History): Unit[] {
  const shipped = unitsOf(history.shipped, history)
  cancelReverts(shipped, history)
  const units = unitsOf(history.commits, history)
  markShipped(units, shipped, history)
  cancelReverts(units, history)
  return units
}

/** The commit that tells best what a branch is for: the first that users would notice. */
export function leadingCommit(commits: Commit[]): Commit | undefined {
  const units = findUnits(historyOf(commits))
  const changes = units.filter(({ leftOut }) => !leftOut).map((unit) => classify(unit, {}))
  const forUsers = changes.filter(({ kind }) => isUserFacing(kind))
  return (forUsers.find(({ rule }) => rule !== 'undecided') ?? forUsers[0] ?? changes[0])?.commits[0] ?? commits[0]
}
