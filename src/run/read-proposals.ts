// What a preview is about: the event's pull request, those of a merge group, or the current branch.

import { leadingCommit } from '../changes/find-changes.js'
import { filesBetween } from '../history/git/local-clone.js'
import { readOpenPull } from '../history/github/open-pulls.js'
import { bySha } from '../history/graph.js'
import {
  asPull,
  type Ends,
  lastMeeting,
  type OpenPull,
  type Proposal,
  type QueueGroup,
  queuedIn,
} from '../history/proposal.js'
import { resolveRef } from '../history/refs.js'
import { InputError } from '../shared/errors.js'
import { isDefined } from '../shared/lists.js'
import type { Session } from './open-session.js'

/** Undefined where GitHub cannot be asked. */
async function readLive({ settings, github }: Session, number: number): Promise<OpenPull | undefined> {
  return settings.token && settings.repository ? readOpenPull(await github(), number) : undefined
}

/** GitHub lists a pull request's files. A clone has to compare. */
async function withFiles({ source, settings }: Session, { pull, from, to }: Proposal): Promise<Proposal> {
  const files = source.name === 'git' ? await filesBetween(settings.workspace, from, to) : pull.files
  return { pull: { ...pull, files }, from, to }
}

/** The event can be older than the title or the labels. A clone has only the commits that it names. */
async function upToDate(session: Session, told: OpenPull): Promise<OpenPull> {
  const { source, settings } = session
  const isAsked = source.name === 'github' || settings.isRerun || settings.preview.includes('comment')
  const live = isAsked ? await readLive(session, told.number) : undefined
  if (!live) return told
  const { files, issues, commits, updatedAt = '' } = live
  const isNewer = settings.isRerun || updatedAt > (told.updatedAt ?? updatedAt)
  const headSha = source.name === 'git' ? told.headSha : live.headSha
  const now = isNewer && { ...live, headSha, baseSha: told.baseSha, mergeSha: live.mergeSha ?? told.mergeSha }
  return now || { ...told, files, issues, commits }
}

/**
 * GitHub's trial merge shows best what the pull request does: a line that it adds below "Unreleased" lands in a release
 * that was made meanwhile. Without that merge, the branch is compared with where it last met its base.
 */
async function ofPull(session: Session, known: OpenPull, reading: Promise<OpenPull> | OpenPull): Promise<Proposal> {
  const { source } = session
  const withParents = (ref: string) => Promise.all(['', '^1', '^2'].map((parent) => source.commitAt(ref + parent)))
  const refs = [known.mergeSha, `refs/pull/${known.number}/merge`].filter(isDefined)
  const [pull, merges] = await Promise.all([reading, Promise.all(refs.map(withParents))])
  const [merge, base] =
    merges.find(([own, , head]) => head?.sha === pull.headSha || (known.isMerged && own?.sha === known.mergeSha)) ?? []
  if (merge && base) return withFiles(session, { pull, from: base.sha, to: merge.sha })

  const { headSha, baseSha } = pull
  if (source.name === 'git' && !(await source.commitAt(headSha)))
    throw new InputError(
      `The clone lacks the commits of #${pull.number}. Use "source: github", which needs no checkout, or run: git fetch origin pull/${pull.number}/head`,
    )
  const { commits = [] } = source.name === 'git' ? await source.commits(baseSha, headSha) : pull
  return withFiles(session, { pull, from: lastMeeting(commits, headSha) ?? baseSha, to: headSha })
}

/** Labels are on GitHub alone, so it is asked with either source. */
async function ofGroup(session: Session, group: QueueGroup): Promise<Proposal[]> {
  const { source, settings } = session
  const { headSha, baseSha, last } = group
  const [commits, lastPull] = await Promise.all([
    source.ancestors(headSha, 100, [baseSha]).then(bySha),
    last ? readLive(session, last) : undefined,
  ])
  return Promise.all(
    queuedIn(group, commits, settings.repository).map(async (landing) => {
      const { number } = landing.pull
      const live = number === last ? lastPull : await readLive(session, number)
      return withFiles(session, { ...landing, pull: { ...(live ?? landing.pull), ...group, isOpen: true } })
    }),
  )
}

/** Of the default branch and its remote copies, the base is the one that leaves the fewest commits. */
async function ofBranch(session: Session): Promise<Proposal> {
  const { source, settings } = session
  const { sha: headSha } = await resolveRef(source, settings.to, 'to')
  const baseBranch = settings.from ?? (await source.defaultBranch())
  if (!baseBranch) throw new InputError('The default branch is unknown. Name the one to compare with in --from.')
  const remote = ['upstream', 'origin'].map((name) => source.commitAt(`refs/remotes/${name}/${baseBranch}`))
  const tips = (await Promise.all([...remote, resolveRef(source, baseBranch, 'from')])).filter(isDefined)
  const measured = await Promise.all(tips.map(async ({ sha }) => ({ sha, ...(await source.commits(sha, headSha)) })))
  const [base] = measured.sort((a, b) => a.commits.length - b.commits.length)
  const lead = base && leadingCommit(base.commits)
  if (!lead)
    throw new InputError(
      `There is nothing to preview: ${baseBranch} has every commit of ${settings.branch ?? 'HEAD'}. Commit on a branch, or name another base in --from.`,
    )
  const ends = { headSha, baseSha: base.sha, baseBranch }
  const pull = { ...asPull(lead, ends), number: settings.pullRequest ?? 0, branch: settings.branch }
  return withFiles(session, { pull, from: lastMeeting(base.commits, headSha) ?? base.sha, to: headSha })
}

async function ofInputs(session: Session): Promise<Proposal> {
  const { source, settings } = session
  const { pullRequest: number, whereabouts } = settings
  if (!number || (whereabouts && source.name === 'git')) return ofBranch(session)
  const live = await readLive(session, number)
  if (!live)
    throw new InputError(`Pull request #${number} was not found in ${settings.repository}. Check "pull-request".`)
  return ofPull(session, live, live)
}

/** The base is known before the proposals, so that its config can share their request. */
export async function findProposals(session: Session): Promise<{ base: Ends; reading: Promise<Proposal[]> }> {
  const { pull, group, pullRequest } = session.settings
  if (group && !pullRequest) return { base: group, reading: ofGroup(session, group) }
  if (pull && pull.number === pullRequest)
    return { base: pull, reading: Promise.all([ofPull(session, pull, upToDate(session, pull))]) }
  const proposal = await ofInputs(session)
  return { base: proposal.pull, reading: Promise.resolve([proposal]) }
}
