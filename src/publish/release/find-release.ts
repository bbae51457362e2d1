// Which existing release, if any, these notes belong in.

import { refsOf } from '../../changes/change.js'
import { citesChange } from '../../documents/merge/blocks.js'
import { findRegions, isOfFamily, type MarkedRegion, type Meta } from '../../documents/merge/marker.js'
import { readPresent } from '../../documents/merge/reading.js'
import { citedIn } from '../../documents/merge/refs.js'
import { readRegion } from '../../documents/merge/region.js'
import { type GitHubRepository, PAGE_SIZE } from '../../history/github/repository.js'
import { distanceFrom } from '../../history/github/tags.js'
import { previousTagOf } from '../../history/range.js'
import { compareVersions, familyOf, parseVersion, STEPS, type Version } from '../../history/version.js'
import { bumped } from '../../notes/next-version.js'
import type { Release } from '../../notes/release.js'
import { once, unique } from '../../shared/lists.js'

export interface GitHubRelease {
  id: number
  tag_name: string
  name: string | null
  body?: string | null
  draft: boolean
  prerelease: boolean
  /** Published with its tag, target and files locked. Its text can still change. */
  immutable?: boolean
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
function looksRolling(draft: GitHubRelease, { range, changes, date, next }: Release): boolean {
  const previous = parseVersion(previousTagOf(range))
  const suggestions = previous ? [next.version, ...STEPS.map((step) => bumped(previous, step, date, range))] : []
  if (!suggestions.includes(draft.tag_name)) return false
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

export interface FoundRelease {
  found?: GitHubRelease
  /** Other drafts of ours for the same release. */
  twins: GitHubRelease[]
  /** Notes that this release follows on from, oldest first. */
  earlier: MarkedRegion[]
  /** The newest releases and drafts. */
  recent: GitHubRelease[]
}

/** A release's candidates lead to it, and a candidate starts from the draft of the release that it leads to. */
function notesLeadingTo({ range, changes }: Release, tag: string | undefined, others: GitHubRelease[]): MarkedRegion[] {
  const [version, from] = [parseVersion(tag), parseVersion(previousTagOf(range))]
  const isCandidate = (other: Version | undefined): other is Version =>
    Boolean(
      version &&
        other?.prerelease &&
        familyOf(other) === range.family &&
        compareVersions(other, version) < 0 &&
        (!from || compareVersions(from, other) < 0),
    )
  const candidates = others
    .flatMap((other) => {
      const named = parseVersion(other.tag_name)
      return isCandidate(named) ? { ...other, named } : []
    })
    .sort((a, b) => compareVersions(a.named, b.named))
  const contents = once(() => new Set(changes.flatMap(refsOf)))
  // The draft may have suggested another version than the one that people chose.
  const leadsHere = ({ tag_name, body }: GitHubRelease): boolean =>
    parseVersion(tag_name)?.core === version?.core ||
    (!range.releases.some((release) => release.tag === tag_name) &&
      findRegions(body ?? '').some(({ base }) => base.some(({ refs }) => refs.some((ref) => contents().has(ref)))))
  const drafts = version?.prerelease
    ? others.filter((other) => other.draft && metaIn(other)?.branch && leadsHere(other))
    : []
  return unique([...drafts, ...candidates].map(({ body }) => body ?? ''))
    .flatMap(findRegions)
    .filter(({ meta }) => isOfFamily(meta, range.family))
}

/** Of twin drafts, the one that someone has edited, or else the oldest, so that every run picks the same. */
function preferred(drafts: GitHubRelease[]): GitHubRelease[] {
  const isEdited = ({ body }: GitHubRelease): boolean =>
    findRegions(body ?? '').some((region) => {
      const blocks = readPresent(readRegion(region, []))
      return (
        blocks.length !== region.base.length ||
        blocks.some(({ isOurs }) => !isOurs) ||
        body?.trim().length !== region.end - region.start
      )
    })
  return drafts.length < 2
    ? drafts
    : drafts.toSorted((a, b) => Number(isEdited(b)) - Number(isEdited(a)) || a.id - b.id)
}

/** Drafts can only be found by listing. */
export async function findRelease(
  github: GitHubRepository,
  release: Release,
  tag: string | undefined,
): Promise<FoundRelease> {
  const readPage = async (page: number): Promise<GitHubRelease[]> =>
    (await github.get<GitHubRelease[]>('/releases', { per_page: PAGE_SIZE, page })) ?? []
  const [published, first] = await Promise.all([
    tag ? github.get<GitHubRelease>(`/releases/tags/${encodeURIComponent(tag)}`) : undefined,
    readPage(1),
  ])
  const result = (found: GitHubRelease | undefined, ours: GitHubRelease[] = []): FoundRelease => ({
    found,
    recent: first,
    twins: ours.filter((draft) => draft !== found),
    earlier: notesLeadingTo(
      release,
      tag,
      first.filter(({ id }) => id !== found?.id),
    ),
  })
  if (published) return result(published)
  for (let [page, releases] = [1, first]; ; releases = await readPage(++page)) {
    const drafts = releases.filter((each) => each.draft)
    const verdicts = await Promise.all(drafts.map((draft) => isRolling(github, draft, release)))
    const rolling = drafts.filter((_, index) => verdicts[index])
    // Two branches can suggest the same version, and each keeps its own draft.
    const isAnotherBranch = (draft: GitHubRelease): boolean =>
      !release.range.version && (metaIn(draft)?.branch ?? branchOf(release)) !== branchOf(release)
    const named = drafts.filter((draft) => draft.tag_name === tag && !isAnotherBranch(draft))
    const ours = preferred(unique([...named, ...rolling]).filter(metaIn))
    const found = ours[0] ?? rolling[0] ?? named[0]
    if (found || releases.length < PAGE_SIZE || page === MOST_PAGES) return result(found, ours)
  }
}
