// What becomes of a change for which nobody wrote a line: it gets one, or is held back and offered.

import { type Change, countsForRelease, isGrave } from '../../changes/change.js'
import { excluded } from '../../changes/exclusion.js'
import { isSetByHand } from '../../changes/kinds/rules.js'
import { parseTitle } from '../../changes/title.js'
import type { WrittenEntry } from '../../documents/changelog/entries.js'
import { ownMarks } from '../../documents/changelog/entries.js'
import type { Config } from '../../settings/config-schema.js'
import { sameText } from '../../shared/text.js'
import { isUserFacing } from '../../text/kinds.js'
import { withOwnWords } from '../own-words/apply.js'
import { type Habit, type Habits, habitFor } from './habits.js'
import { lineUp, unclaimed } from './line-up.js'
import type { Practice, Practised } from './practice.js'

/** What the project's last releases did. */
export interface Precedent extends Omit<Practised, 'early'> {
  /** Undefined where the style is not the project's own. */
  habits?: Habits
  /** The changelog that the notes go into, and the lines that wait there. Undefined for notes that go elsewhere. */
  changelog?: { path: string; waiting: WrittenEntry[] }
  /** The changes are not the whole release, so they say nothing of how it is written. */
  isPartial?: boolean
}

const WHY_HELD: Partial<Record<Practice, string>> = {
  contributors: 'Contributors write the changelog as work lands, and it has no line.',
  fragments: 'The changelog is made from fragments, and it has none.',
}

/** With no earlier release to go by, this many changes with a line of their own show the practice. */
export const ENOUGH_LINES = 3

function countLines(changes: Change[]): { written: number; unwritten: number } {
  const open = changes.filter(({ leftOut }) => !leftOut)
  const written = open.filter(({ ownEntries }) => ownEntries)
  // One or two lines under an old release are slips, and no sign that people are writing this one.
  const isStray = ({ ownEntries = [] }: Change): boolean => ownEntries.every(({ isInOldRelease }) => isInOldRelease)
  return {
    written: written.length < ENOUGH_LINES && written.every(isStray) ? 0 : written.length,
    unwritten: open.filter(({ ownEntries, kind }) => !ownEntries && isUserFacing(kind)).length,
  }
}

function practiceNow(changes: Change[], { practice, changelog, isPartial }: Precedent): Practice | undefined {
  if (isPartial) return practice
  const { written, unwritten } = countLines(changes)
  // If nobody has written for this release, there would be nothing but a heading.
  if (!changelog?.waiting.length && written === 0) return undefined
  if (practice && practice !== 'release-time') return practice
  return written >= ENOUGH_LINES && written >= unwritten ? 'contributors' : practice
}

/** How likely a change for users must be to get a line. */
function chanceNeeded(changes: Change[], { changelog, practice }: Precedent, isLeftToUs: boolean): number {
  // Elsewhere, what is left out is not offered.
  if (!changelog || !isLeftToUs) return 0.1
  // Nobody wrote a line this time. Changes without one were seldom announced, since the others came with theirs.
  if (practice && WHY_HELD[practice]) return 1 / 3
  // The more lines people wrote for this release, the more a missing one was their choice.
  const { written, unwritten } = countLines(changes)
  return Math.min(0.8, 0.45 + (0.6 * written) / (written + unwritten + 1))
}

function isLikely(change: Change, { chance, isKnown, isSteady }: Habit, needed: number): boolean {
  if (isGrave(change) || change.floors) return true
  if (isUserFacing(change.kind)) return chance > needed
  return isKnown ? chance > Math.max(0.5, needed) && isSteady : change.kind === 'dependency'
}

/** Updates with one title and no library are folded into one entry. */
const inOneLine = (change: Change, { words, group }: WrittenEntry): Change => ({
  ...change,
  title: words,
  scope: undefined,
  bumps: [],
  filedUnder: group,
  isAnnounced: true,
})

/** A maintainer often writes the line in a commit of its own, so that only its words show which change it is about. */
function withWaitingLines(
  changes: Change[],
  { changelog }: Precedent,
  { ownWords }: Config,
  repository?: string,
): Change[] {
  if (!changelog || ownWords === false) return changes
  const entries = unclaimed(changelog.waiting, changes)
  const unwritten = changes.filter((change) => !change.ownEntries && countsForRelease(change))
  const told = lineUp(entries, unwritten, ownMarks(entries, repository))
  return withOwnWords(
    changes,
    [...told].map(([entry, about]) => ({ entry, file: changelog.path, changes: about })),
  )
}

export function withPrecedent(all: Change[], precedent: Precedent, config: Config, repository?: string): Change[] {
  const { habits, changelog } = precedent
  const changes = withWaitingLines(all, precedent, config, repository)
  const { unwritten = 'auto', sections } = config
  const practice = changelog && unwritten === 'auto' ? practiceNow(changes, precedent) : undefined
  const whyHeld =
    changelog && unwritten === 'suggest' ? 'The config has "unwritten: suggest".' : practice && WHY_HELD[practice]
  const needed = chanceNeeded(changes, precedent, unwritten === 'auto')
  // Where contributors choose the file to write in, a line in another is none in this one.
  const hasLine = ({ ownEntries }: Change): boolean =>
    ownEntries?.some(({ file, fragment }) => !whyHeld || fragment || file === changelog?.path) ?? false

  const heldBack = (change: Change, detail: string): Change => {
    const reason = changelog && (isUserFacing(change.kind) || unwritten === 'suggest') ? 'held-back' : 'habit'
    const isDoubtful = reason === 'habit' && isUserFacing(change.kind)
    const note = {
      decision: 'Left out by habit',
      why: detail,
      alternative: 'Give it a line in the changelog',
      isAboutLeavingOut: true,
    }
    return { ...change, isAnnounced: false, leftOut: { reason, detail }, notes: isDoubtful ? [note] : [] }
  }

  return changes.map((change) => {
    if (hasLine(change)) return habits ? { ...change, isAnnounced: true } : change
    if (change.leftOut || change.housekeeping || excluded(change, config)) return change
    const expectedGroup = sections?.find(({ kinds }) => kinds?.includes(change.kind))?.title
    const habit = habits && !isSetByHand(change) ? habitFor(change, habits, expectedGroup) : undefined
    // A generator shows every scope, even one that says little, such as `deps`.
    const scope = habits?.isGenerated ? parseTitle(change.subject).scope : change.scope
    const isSaid = sameText(scope ?? '', habit?.group ?? '')
    const known = { ...change, scope: isSaid ? undefined : scope, habit: habit?.evidence, filedUnder: habit?.group }
    const isListedAnyway = isUserFacing(change.kind) || change.kind === 'dependency'
    if (whyHeld) return isListedAnyway ? heldBack(known, whyHeld) : known
    if (!habit) return change
    if (habits?.bumpLine && change.kind === 'dependency' && !isGrave(change) && !change.floors)
      return inOneLine(known, habits.bumpLine)
    if (isLikely(change, habit, needed)) return { ...known, isAnnounced: true }
    return isListedAnyway
      ? heldBack(known, habit.evidence ?? 'The last releases announced few changes like it.')
      : known
  })
}
