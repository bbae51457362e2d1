// What is asked of an open pull request, and what is not.

import { type Change, isHeldBack, isListed, isNews, type LeftOut } from '../changes/change.js'
import { isDependencyBot } from '../changes/kinds/bumps.js'
import { isStated } from '../changes/kinds/rules.js'
import { isByBot } from '../changes/people.js'
import { entriesIn } from '../documents/changelog/entries.js'
import { changelogIn } from '../documents/changelog/parse.js'
import { isChangelogPath } from '../documents/changelog/places.js'
import { hasStartMarker } from '../documents/merge/marker.js'
import { faultsIn, type ToolInUse } from '../evidence/fragments/in-use.js'
import type { Draft } from '../evidence/fragments/tool.js'
import { ENOUGH_LINES, type Precedent } from '../evidence/house/unwritten.js'
import type { AddedLine } from '../evidence/own-words/placing.js'
import { isFromIntegration, isLongLived, soundsPromoting } from '../history/promotions.js'
import type { OpenPull } from '../history/proposal.js'
import { versionInBranch } from '../history/range.js'
import type { Config } from '../settings/config-schema.js'
import type { Fault } from '../shared/errors.js'
import { isUserFacing } from '../text/kinds.js'
import { inHouseVoice } from './prose/house-voice.js'
import type { Release } from './release.js'

function countWaitingLines({ path, text = '' }: { path: string; text?: string }): number {
  const changelog = changelogIn(path, text)
  const waiting = changelog.sections.flatMap(({ isPending, body }) => (isPending ? entriesIn(body, changelog) : []))
  // What a run of ours keeps up is nobody's practice.
  return hasStartMarker(text) ? 0 : waiting.length
}

/** What contributors are asked for. They count as the writers even where a release adds the lines that they forgot. */
export function askedOfContributors(
  { practice, earlyShare = 0 }: Precedent,
  changelog: { path: string; text?: string } | undefined,
  tool: ToolInUse | undefined,
  { unwritten }: Config,
): 'fragments' | 'contributors' | undefined {
  const waiting = changelog ? countWaitingLines(changelog) : 0
  if (practice === 'fragments' || (tool?.isSetUp && waiting === 0)) return 'fragments'
  // Without a release to learn from, what waits for the next one shows the practice.
  if (practice ? earlyShare >= 0.5 : waiting >= ENOUGH_LINES) return 'contributors'
  if (tool && (tool.isSetUp || !practice)) return 'fragments'
  return changelog && unwritten === 'suggest' ? 'contributors' : undefined
}

/** Reasons to leave it out that only the pull request shows, and no commit. */
function exemption(pull: OpenPull, change: Change): LeftOut | undefined {
  if (!pull.isOpen && !pull.isMerged) return { reason: 'closed', detail: 'It was closed without being merged.' }
  if (versionInBranch(pull.branch) && !change.ownEntries && !isStated(change) && !/^hotfix/i.test(pull.branch ?? ''))
    return { reason: 'housekeeping', detail: 'Its branch is that of a release.' }
  const isPromotion = isFromIntegration(pull) || (isLongLived(pull.branch) && soundsPromoting(pull.title))
  return isPromotion ? { reason: 'promotion', detail: 'It merges work that is listed on its own.' } : undefined
}

/** The change of an open pull request. Where its author is asked for a line, it is listed as if it had one. */
export function asProposed(change: Change, pull: OpenPull, isLineAsked: boolean): Change {
  const exempt = exemption(pull, change)
  const isAwaited = isLineAsked && isHeldBack(change) && isUserFacing(change.kind)
  return {
    ...change,
    // No commit of a branch is what its line will cite.
    commits: pull.number ? change.commits : [],
    ...(isAwaited && { leftOut: undefined, isAnnounced: true }),
    ...(exempt && { leftOut: exempt }),
  }
}

const lacksLine = (change: Change): boolean =>
  isListed(change) && isUserFacing(change.kind) && !change.ownEntries && !isDependencyBot(change)

/** A maintainer who completes an old release does so in a change of its own, or under a skip label. */
function misplaced(added: AddedLine[], change: Change, { number }: OpenPull): Fault[] {
  const isDeliberate =
    change.leftOut?.reason === 'excluded-label' || change.housekeeping || change.files?.every(isChangelogPath)
  return added
    .filter(({ release, numbers }) => release && (!isDeliberate || numbers.includes(number)))
    .map(({ file, line, release, place }) => ({
      file,
      line,
      message: `This line is under ${release}, which is released already. Put it ${place}.`,
    }))
}

function isWorthAComment(change: Change, { config }: Release, hasFaults: boolean): boolean {
  if (isByBot(change, config)) return false
  return hasFaults || (isUserFacing(change.kind) && isNews(change))
}

/** What an open pull request has done wrong, or has yet to do. `release` has only its change. */
export function judge(release: Release, pull: OpenPull, added: AddedLine[]) {
  const change = (release.changes.find(isListed) ?? release.changes[0]) as Change
  const isChecked = pull.isOpen && !exemption(pull, change)
  const inOldRelease = isChecked ? misplaced(added, change, pull) : []
  const faults = [...inOldRelease, ...(isChecked && release.fragments ? faultsIn(release.fragments) : [])]
  return {
    change,
    faults,
    isLineWanted: isChecked && inOldRelease.length === 0 && lacksLine(change),
    isQuiet: !isWorthAComment(change, release, faults.length > 0),
  }
}

/** Who has another tool's categories or look publishes those, unless contributors write the changelog. */
export const keepsOtherLook = ({ categories, look, profile }: Config, wantsLines: boolean): boolean =>
  Boolean(categories?.length || look) && !profile && !wantsLines

export function draftOf(change: Change, { house, next }: Release, { number, author }: OpenPull): Draft {
  const title = house && !change.worded ? inHouseVoice(change, house.voice) : change.title
  return {
    words: house?.line.hasFullStop ? title.replace(/(?<![.!?])$/, '.') : title,
    kind: change.kind,
    scope: change.scope,
    isBreaking: Boolean(change.breaking),
    step: next.bump === 'none' ? 'patch' : next.bump,
    number: number || undefined,
    login: author?.login,
    files: change.files ?? [],
  }
}
