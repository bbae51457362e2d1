// Which existing release, if any, these notes belong in.

import { refsOf } from '../../changes/change.js'
import { citedIn } from '../../documents/merge/adopt.js'
import { citesChange } from '../../documents/merge/blocks.js'
import { findRegions, isOfFamily, type Meta } from '../../documents/merge/marker.js'
import { type GitHubRepository, PAGE_SIZE } from '../../history/github/repository.js'
import { distanceFrom } from '../../history/github/tags.js'
import { previousTagOf } from '../../history/range.js'
import { compareVersions, parseVersion } from '../../history/version.js'
import { bumped } from '../../notes/next-version.js'
import type { Release } from '../../notes/release.js'

export interface GitHubRelease {
  id: number
  tag_name: string
  name: string | null
  body?: string | null
  draft: boolean
  prerelease: boolean
  target_commitish: string
  html_url: string
  upload_url: string
}

/** GitHub lists no more than 1,000 releases. */
const MOST_PAGES = 10

export const metaIn = (release: GitHubRelease): Meta | undefined => findRegions(release.body ?? '')[0]?.meta

/** The branch whose rolling draft this run keeps. `main~1` is still main's. */
export const branchOf = ({ range }: Release): string => range.branch ?? /^(.+?)[~^]/.exec(range.to.name)?.[1] ?? 'HEAD'

/** A draft that lost its markers is still ours if it has a tag that we could have suggested, and cites this range. */
function looksRolling(draft: GitHubRelease, { range, changes, date }: Release): boolean {
  const previous = parseVersion(previousTagOf(range))
  if (
    !previous ||
    !(['major', 'minor', 'patch'] as const).some((level) => bumped(previous, level, date, range) === draft.tag_name)
  )
    return false
  const cited = citedIn(draft.body ?? '')
  return changes.some((change) => !change.isBackport && change.pulls.some((number) => cited.has(String(number))))
}

async function isRolling(github: GitHubRepository, draft: GitHubRelease, release: Release): Promise<boolean> {
  const { range } = release
  const [meta, version] = [metaIn(draft), parseVersion(range.version)]
  // A draft for a tag that exists is that release's. A candidate leaves the draft to the release it leads to.
  if (range.releases.some(({ tag }) => tag === draft.tag_name) || version?.prerelease) return false
  if (!meta) return looksRolling(draft, release)
  if (!meta.branch || !isOfFamily(meta, range.family)) return false
  if (range.to.kind !== 'tag')
    return meta.branch === branchOf(release) && (!range.version || !meta.version || meta.version === range.version)
  const since = parseVersion(meta.from)
  if (!version || (since && compareVersions(since, version) >= 0)) return false
  // A fix tagged on an earlier commit of the branch is not the release that the draft describes.
  const contents = new Set(release.changes.flatMap(refsOf))
  const entries = findRegions(draft.body ?? '')[0]?.base.filter((block) => block.type === 'item' && citesChange(block))
  if (entries?.some(({ refs }) => !refs.some((ref) => contents.has(ref)))) return false
  return (await distanceFrom(github, `refs/heads/${meta.branch}`, range.to.sha)).ahead === 0
}

/** Drafts can only be found by listing. */
export async function findRelease(
  github: GitHubRepository,
  release: Release,
  tag: string | undefined,
): Promise<GitHubRelease | undefined> {
  const readPage = async (page: number): Promise<GitHubRelease[]> =>
    (await github.get<GitHubRelease[]>('/releases', { per_page: PAGE_SIZE, page })) ?? []
  const [published, first] = await Promise.all([
    tag ? github.get<GitHubRelease>(`/releases/tags/${encodeURIComponent(tag)}`) : undefined,
    readPage(1),
  ])
  if (published) return published
  for (let [page, releases] = [1, first]; ; releases = await readPage(++page)) {
    const drafts = releases.filter((release) => release.draft)
    const rolling = await Promise.all(drafts.map((draft) => isRolling(github, draft, release)))
    // Two branches can suggest the same version, and each keeps its own draft.
    const isAnotherBranch = (draft: GitHubRelease): boolean =>
      !release.range.version && (metaIn(draft)?.branch ?? branchOf(release)) !== branchOf(release)
    const named = drafts.filter((draft) => draft.tag_name === tag && !isAnotherBranch(draft))
    const found = named.find(metaIn) ?? drafts.find((_, index) => rolling[index]) ?? named[0]
    if (found || releases.length < PAGE_SIZE || page === MOST_PAGES) return found
  }
}
