// The destination `notes-pr`: commits the files to a branch through the API, and keeps one pull request open for it.

import { findRegions } from '../documents/merge/marker.js'
import { PassingFault, Refusal } from '../history/github/failures.js'
import { openGitHubSource } from '../history/github/github-source.js'
import { encodePath, type GitHubRepository } from '../history/github/repository.js'
import { rangeEnds } from '../history/range.js'
import type { Source } from '../history/source.js'
import { fillNames } from '../notes/notes-path.js'
import type { Release } from '../notes/release.js'
import { offered } from '../render/held-back.js'
import { borderlineCalls, heldBackOffer } from '../report/summary.js'
import type { Access } from '../settings/access.js'
import { UserError } from '../shared/errors.js'
import { showDryRun } from './dry-run.js'
import { type FilePlan, namesOf, revisionPlan } from './files/file-plan.js'
import { planFiles, regionsInFiles } from './files/layouts.js'
import { type Destination, type Publication, write } from './publication.js'
import { type GitHubPull, pullBody, updatePull } from './pull-request.js'

interface NotesBranch {
  /** The repository that holds it: this one, or a fork. */
  home: GitHubRepository
  source: Source
  name: string
}

async function notesBranch(access: Access, release: Release): Promise<NotesBranch> {
  const { fork, branch = 'release-notes-{version}' } = release.config.notesPr ?? {}
  const github = await access.github()
  const home = fork ? github.sibling(fork) : github
  return { home, source: openGitHubSource(home), name: fillNames(branch, release) }
}

const titleOf = ({ release, backfill }: Publication): string =>
  `Add release notes for ${backfill ? 'past releases' : (release.range.version ?? 'the next release')}`

function describe(publication: Publication): string {
  const { release, backfill, skipped = [] } = publication
  const { base, head } = rangeEnds(release.range)
  const range = base && !backfill ? `\`${base}..${head}\`` : `everything up to \`${head}\``
  const calls = !backfill && borderlineCalls(release)
  return [
    `Release notes for ${range}.`,
    heldBackOffer(publication, [...offered(release), ...skipped]).trimEnd(),
    calls && `## Borderline calls\n\n${calls}`,
    release.config.notesPr?.footer,
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** The token's owner is always the commit's author, so a sign-off must name them. */
async function signOff({ release }: Publication, home: GitHubRepository): Promise<string> {
  const wanted = release.config.notesPr?.signOff
  if (wanted !== true) return wanted ? `Signed-off-by: ${wanted}` : ''
  const viewer = await home.lookup<{ login: string; name: string | null; databaseId: number }>({
    field: 'viewer { login name databaseId }',
    topLevel: true,
  })
  if (!viewer) throw new UserError('GitHub did not say whose token this is. Set notesPr.signOff to "Name <email>".')
  return `Signed-off-by: ${viewer.name || viewer.login} <${viewer.databaseId}+${viewer.login}@users.noreply.github.com>`
}

/** Fails, and so starts over, if someone has pushed since `head` was read. */
async function commit(
  publication: Publication,
  { home, name }: NotesBranch,
  head: string,
  files: FilePlan['changes'],
): Promise<void> {
  const input = {
    branch: { repositoryNameWithOwner: home.name, branchName: name },
    expectedHeadOid: head,
    message: { headline: titleOf(publication), body: await signOff(publication, home) },
    fileChanges: {
      additions: files.flatMap(({ path, bytes }) => (bytes ? { path, contents: bytes.toString('base64') } : [])),
      deletions: files.flatMap(({ path, bytes }) => (bytes ? [] : { path })),
    },
  }
  const mutation =
    'mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }'
  const [problem] = (await home.client.graphql(mutation, { input })).problems
  if (!problem) return
  if (!problem.type || /STALE_DATA|INTERNAL|SERVICE_UNAVAILABLE/.test(problem.type))
    throw new PassingFault(problem.message)
  throw new Refusal(problem.type === 'FORBIDDEN' ? 403 : 422, problem.message)
}

async function findBase(
  access: Access,
  release: Release,
  github: GitHubRepository,
): Promise<{ name: string; sha: string; source: Source }> {
  const source = openGitHubSource(github)
  const name = access.settings.baseBranch ?? release.range.branch ?? (await source.defaultBranch()) ?? ''
  const tip = await source.commitAt(`refs/heads/${name}`)
  if (!tip)
    throw new UserError(`The branch ${name} is not on GitHub, so a pull request cannot target it. Push it first.`)
  return { name, sha: tip.sha, source }
}

/** Where the next commit starts: on the branch as it stands, or afresh from the base. */
async function readBranchState(access: Access, release: Release) {
  const github = await access.github()
  const branch = await notesBranch(access, release)
  const head = `${branch.home.name.split('/')[0]}:${branch.name}`
  const [base, tip, pulls = []] = await Promise.all([
    findBase(access, release, github),
    branch.source.commitAt(`refs/heads/${branch.name}`),
    github.get<GitHubPull[]>('/pulls', { head, state: 'all' }),
  ])
  const open = pulls.find((pull) => pull.state === 'open')
  // Only a branch that was merged as it stands has nothing of anyone's left on it.
  const isSpent = !open && pulls.some((pull) => pull.merged_at && pull.head.sha === tip?.sha)
  const start = tip && !isSpent ? { source: branch.source, sha: tip.sha } : base
  return { github, branch, head, base, tip, open, isSpent, start }
}

async function openOrUpdate(given: Publication): Promise<GitHubPull | undefined> {
  const { access, release } = given
  const { github, branch, head, base, tip, open, isSpent, start } = await readBranchState(access, release)
  // The branch does not have what has landed since it began, so the body records how far its notes go.
  const seen = findRegions(open?.body ?? '')[0]?.meta.seen
  const publication = { ...given, notesBranch: { seen: release.range.to.sha } }
  const files = await planFiles(
    { ...given, notesBranch: { seen } },
    revisionPlan({ ...access, source: start.source }, start.sha),
  )
  if (files.length === 0 && (start === base || start.sha === base.sha)) return open

  for (const { path, before, after } of files) showDryRun(publication, `${path} on ${branch.name}`, before, after)
  const inContents = (action: string, send: () => Promise<unknown>): Promise<unknown> =>
    write(publication, `${action} in ${branch.home.name}`, 'contents: write', send)
  if (!tip)
    await inContents(`create the branch ${branch.name}`, () =>
      branch.home.write('POST', '/git/refs', { ref: `refs/heads/${branch.name}`, sha: base.sha }),
    )
  if (isSpent)
    await inContents(`restart the branch ${branch.name}`, () =>
      branch.home.write('PATCH', `/git/refs/heads/${encodePath(branch.name)}`, { sha: base.sha, force: true }),
    )
  if (files.length > 0)
    await inContents(`commit ${namesOf(files)} to ${branch.name}`, () => commit(publication, branch, start.sha, files))

  if (open) return updatePull(publication, github, open.number, describe(publication))
  const fields = {
    title: titleOf(publication),
    head,
    // A fork in the same organization must be named. Only a fork's owner may let maintainers push, which is the default.
    ...(branch.home !== github && { head_repo: branch.home.name, maintainer_can_modify: false }),
    base: base.name,
    body: pullBody(publication, '', describe(publication), 'the pull request'),
  }
  return write(publication, `open a pull request from ${branch.name}`, 'pull-requests: write', () =>
    github.write<GitHubPull>('POST', '/pulls', fields),
  )
}

export const notesPr: Destination = {
  async publish(publication) {
    const { client } = await publication.access.github()
    const pull = await client.converge(() => openOrUpdate(publication))
    return pull ? { 'pull-request-url': pull.html_url } : {}
  },
  async readRegions(access, release) {
    const { branch, open } = await readBranchState(access, release)
    const files = revisionPlan({ ...access, source: branch.source }, `refs/heads/${branch.name}`)
    return [...(await regionsInFiles(release, files)), ...findRegions(open?.body ?? '')]
  },
  async openFiles(access, release) {
    const { start } = await readBranchState(access, release)
    return revisionPlan({ ...access, source: start.source }, start.sha)
  },
}
