// The preview of one pull request.

import { type Change, isListed, type LeftOut } from '../changes/change.js'
import { isDependencyBot } from '../changes/kinds/bumps.js'
import { isBot } from '../changes/people.js'
import { isChangelogPath } from '../documents/changelog/places.js'
import type { Style } from '../evidence/house/style.js'
import { type AddedLine, readAddedLines, whereToPaste } from '../evidence/own-words/placing.js'
import type { PullRequest } from '../history/history.js'
import { isFromIntegration, isLongLived, soundsPromoting } from '../history/promotions.js'
import { asMerged, type OpenPull, type Proposal } from '../history/proposal.js'
import { previousTagOf, versionInBranch } from '../history/range.js'
import { parseVersion } from '../history/version.js'
import { arrange } from '../notes/arrange.js'
import type { RangeContents, Release } from '../notes/release.js'
import { linesFor } from '../render/held-back.js'
import type { Composition } from '../render/render.js'
import { adviceFor } from '../report/advice.js'
import type { Fault, Preview } from '../report/preview.js'
import type { Request } from '../settings/request.js'
import type { Log } from '../shared/log.js'
import { isUserFacing } from '../text/kinds.js'
import type { Session } from './open-session.js'
import { readContents } from './read-contents.js'

/** What the base branch says of how a change is told. */
export interface Base {
  request: Request
  style: Style
  file?: { path: string; text?: string }
  /** Contributors write their lines in that file. */
  wantsLines?: boolean
}

/** A run's cautions are about a whole release. */
const SILENT: Log = { progress() {}, info() {}, notice() {}, warn() {}, wouldChange() {} }

export const compositionOf = ({ request }: Base, release: Release): Composition => ({
  release,
  template: request.template,
  facts: { carried: {}, components: [] },
})

/** What only the pull request shows, and no commit. */
function exemption(pull: OpenPull, change: Change): LeftOut | undefined {
  if (!pull.isOpen && !pull.isMerged) return { reason: 'not-included', detail: 'It was closed without being merged.' }
  const isRelease = versionInBranch(pull.branch) && change.rule === 'undecided'
  if (isRelease) return { reason: 'housekeeping', detail: 'Its branch is that of a release.' }
  const isPromotion = isFromIntegration(pull) || (isLongLived(pull.branch) && soundsPromoting(pull.title))
  return isPromotion ? { reason: 'promotion', detail: 'It merges work that is listed on its own.' } : undefined
}

async function contentsOf(session: Session, base: Base, proposal: Proposal): Promise<RangeContents> {
  const { request, style, wantsLines } = base
  const { from, to } = request.range
  // The start keeps the previous release's name, which tells the released sections and the step.
  const range = {
    ...request.range,
    from: { ...(from ?? to), sha: proposal.from },
    to: { ...to, name: proposal.to, sha: proposal.to },
  }
  const source = asMerged(session.source, proposal)
  const contents = await readContents({ ...session, source, log: SILENT }, { ...request, range }, style)
  const settled = (change: Change): Change => {
    const exempt = exemption(proposal.pull, change)
    const isAwaited = wantsLines && change.leftOut?.reason === 'held-back' && isUserFacing(change.kind)
    // No commit of a branch is what its line will cite.
    const commits = proposal.pull.number ? change.commits : []
    return {
      ...change,
      commits,
      ...(isAwaited && { leftOut: undefined, isAnnounced: true }),
      ...(exempt && { leftOut: exempt }),
    }
  }
  return { ...contents, changes: contents.changes.map(settled) }
}

async function addedLines({ source }: Session, { file, request }: Base, proposal: Proposal): Promise<AddedLine[]> {
  const { files = file ? [file.path] : [] } = proposal.pull
  const previous = parseVersion(previousTagOf(request.range))
  const changelogs = files.filter((path) => path === file?.path || isChangelogPath(path)).slice(0, MOST_CHANGELOGS)
  // Other packages have other versions.
  const lists = changelogs.map((path) =>
    readAddedLines(source, proposal, path, path === file?.path ? previous : undefined),
  )
  return (await Promise.all(lists)).flat()
}

const MOST_CHANGELOGS = 5

/** Reads the files that the preview will, while the style is being learned. */
export function readAhead(session: Session, request: Request, proposal: Proposal): Promise<unknown> {
  const base = { request, style: { config: request.config } }
  return Promise.all([contentsOf(session, base, proposal), addedLines(session, base, proposal)])
}

/** A maintainer who completes an old release does so in a change of its own, or under a skip label. */
function misplaced(added: AddedLine[], change: Change, { number }: PullRequest): Fault[] {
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

export async function previewOf(
  session: Session,
  base: Base,
  proposal: Proposal,
): Promise<Preview & { contents: RangeContents }> {
  const { pull } = proposal
  const [contents, added] = await Promise.all([
    contentsOf(session, base, proposal),
    addedLines(session, base, proposal),
  ])
  const release = arrange(contents)
  const change = (release.changes.find(isListed) ?? release.changes[0]) as Change
  const rendered = linesFor(compositionOf(base, release), release.listed)
  // A line in the changelog is published as it is written.
  const written =
    release.house && isListed(change) && change.ownEntries
      ? added.filter(({ file }) => file === change.ownEntries?.[0]?.file)
      : []

  const linesFile = base.wantsLines ? base.file : undefined
  const practice = linesFile && `a line in ${linesFile.path}`
  const isExempt = !pull.isOpen || exemption(pull, change) !== undefined
  const faults = isExempt ? [] : misplaced(added, change, pull)
  const isUnwritten = isListed(change) && isUserFacing(change.kind) && !change.ownEntries && !isDependencyBot(change)
  const wanted =
    isUnwritten && !isExempt && faults.length === 0 ? linesFile && whereToPaste(rendered, linesFile) : undefined
  const tryOut = async (changed: Partial<PullRequest>): Promise<Release> =>
    arrange(await contentsOf(session, base, { ...proposal, pull: { ...pull, ...changed } }))
  const isForUsers = isUserFacing(change.kind) && (isListed(change) || change.leftOut?.reason === 'held-back')
  const advice = faults.length > 0 ? [] : await adviceFor({ pull, release, practice, tryOut }, Boolean(wanted))
  return {
    contents,
    name: pull.number ? `#${pull.number}` : (pull.branch ?? 'HEAD'),
    lines: faults.length > 0 ? '' : written.map(({ text }) => text).join('\n') || rendered,
    advice,
    wanted,
    faults,
    isQuiet: (pull.author && isBot(pull.author, release.config)) || (!isForUsers && faults.length === 0),
  }
}
