// Whether a release is marked as the repository's latest. GitHub keeps that only for a published, stable one.

import { compareVersions, parseVersion } from '../../history/version.js'
import type { Release } from '../../notes/release.js'
import { groupBy } from '../../shared/lists.js'
import type { Publication } from '../publication.js'
import type { GitHubRelease } from './find-release.js'

export type MakeLatest = 'true' | 'false'

const askedFor = ({ access, release }: Publication): boolean | undefined =>
  access.settings.makeLatest ?? release.config.makeLatest

/** A higher tag does not count while its release is a draft or is flagged as a prerelease. */
export function isOldLine({ range }: Release, tag: string, listed: GitHubRelease[]): boolean {
  const version = parseVersion(tag)
  if (!version || version.prerelease) return false
  const byTag = groupBy(listed, ({ tag_name }) => tag_name)
  const isOut = (name: string): boolean =>
    byTag.get(name)?.some(({ draft, prerelease }) => !draft && !prerelease) ?? !range.unpublished?.includes(name)
  return range.releases.some((other) => !other.prerelease && compareVersions(other, version) > 0 && isOut(other.tag))
}

export function latestOnPublishing(
  publication: Publication,
  tag: string,
  { isPrerelease, isOld }: { isPrerelease: boolean; isOld: boolean },
): MakeLatest | undefined {
  const asked = askedFor(publication)
  if (isPrerelease && asked) publication.access.log.warn(`${tag} is a prerelease, which GitHub cannot make the latest.`)
  if (isPrerelease) return 'false'
  if (asked !== undefined) return `${asked}`
  return isOld ? 'false' : undefined
}

/** `auto` leaves a published release as people have set it. */
export async function latestToCorrect(
  publication: Publication,
  existing: GitHubRelease,
): Promise<MakeLatest | undefined> {
  const asked = askedFor(publication)
  if (asked === undefined || existing.draft || existing.prerelease) return undefined
  const latest = await (await publication.access.github()).get<GitHubRelease>('/releases/latest')
  return (latest?.id === existing.id) === asked ? undefined : `${asked}`
}

export function warnOfLatestDraft(publication: Publication, tag: string, isOld: boolean): void {
  const asked = askedFor(publication)
  if (parseVersion(tag)?.prerelease || (asked ?? !isOld)) return
  publication.access.log.warn(
    `${tag} is ${asked === false ? 'not to be the latest release' : 'on an older line'}, and a draft cannot record that. Untick "Set as the latest release" when you publish it, or publish it with "draft: false".`,
  )
}
