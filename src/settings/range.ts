// The range that the inputs and the config ask for.

import { readPublishedTags } from '../history/github/tags.js'
import { nextPrerelease } from '../history/prerelease.js'
import { chooseRange, type Range, type RangeRequest } from '../history/range.js'
import { resolveRef } from '../history/refs.js'
import { isSameVersion, parseVersion } from '../history/version.js'
import type { Access } from './access.js'
import type { Config } from './config-schema.js'
import { tagEnds } from './naming.js'

/** Undefined when any tag can be a start. Git holds no releases, so GitHub is asked with either source. */
export async function publishedTags(
  { settings, github, log }: Access,
  { range }: Config,
): Promise<Set<string> | undefined> {
  if (!range?.publishedOnly) return undefined
  if (settings.token && settings.repository) return readPublishedTags(await github())
  log.warn('"range.publishedOnly" needs GitHub, so every tag counts as a release. Set GITHUB_TOKEN, or "from".')
  return undefined
}

export async function readRange(
  access: Access,
  ends: Pick<RangeRequest, 'to' | 'from' | 'version'>,
  config: Config,
): Promise<Range> {
  const { settings, source } = access
  const { branch, baseBranch } = settings
  const { naming, prereleaseWord, startsAtPrereleases = !settings.publish.includes('release') } = config
  const identifier = settings.prerelease ?? (settings.version ? undefined : prereleaseWord)
  const cumulative = config.range?.cumulative
  const request: RangeRequest = {
    ...ends,
    // A bare version goes into the tag's pattern.
    version: /^\d/.test(ends.version ?? '') ? tagEnds(naming).start + ends.version : ends.version,
    branch,
    baseBranch,
    tagPattern: config.tagPattern,
    cumulative,
    draftsStable: identifier ? cumulative : !startsAtPrereleases,
    published: ends.from ? undefined : await publishedTags(access, config),
  }
  const asked = await chooseRange(source, request)
  const version = parseVersion(asked.version)
  const tagged = asked.releases.find((release) => isSameVersion(release, version))
  // A version that is tagged has what its tag has, whatever has landed since.
  if (tagged && settings.version && !settings.isEndGiven && tagged.tag !== ends.to.name) {
    const to = await resolveRef(source, `refs/tags/${tagged.tag}`, 'version')
    return { ...(await chooseRange(source, { ...request, to, branch: undefined })), version: tagged.tag }
  }
  if (!identifier || tagged || (asked.version && !version)) return asked

  const prerelease = { identifier, tags: await source.tags(asked.family), first: prereleaseWord ? 0 : 1 }
  if (!version || version.prerelease) return { ...asked, prerelease }
  // A version from an input, a branch or a file is the one that the prerelease leads to.
  return { ...(await chooseRange(source, { ...request, version: nextPrerelease(version, prerelease) })), prerelease }
}
