// The range that the inputs and the config ask for.

import { familiesAmong } from '../history/families.js'
import { lastOfAnyForm } from '../history/former-tags.js'
import { readPublishedTags } from '../history/github/tags.js'
import { nextPrerelease } from '../history/prerelease.js'
import { chooseRange, type Range, type RangeRequest } from '../history/range.js'
import { resolveRef } from '../history/refs.js'
import { isSameVersion, parseVersion } from '../history/version.js'
import type { Access } from './access.js'
import type { Config } from './config-schema.js'
import { tagEnds } from './naming.js'

type Ends = Pick<RangeRequest, 'to' | 'from' | 'version'>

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

/** Without this, a change in the form of the tags would announce the whole history again. */
async function withFormerStart(access: Access, range: Range, config: Config): Promise<Range> {
  const { source, settings, log } = access
  // With these, the tags of other forms are other packages'.
  if (range.from || config.tagPattern || config.paths || config.startFrom || settings.backfill) return range
  const isForOnePackage = range.version || config.naming?.tag || familiesAmong(await source.tags('')).length < 2
  const published = async (): Promise<Set<string>> =>
    source.name === 'github' ? readPublishedTags(await access.github()) : new Set()
  const tag = isForOnePackage && (await lastOfAnyForm(source, range, published))
  if (!tag) return range
  log.warn(
    `No earlier tag is like ${range.version ?? 'v1.2.3'}, so the notes start at the last release, ${tag}. To choose the start, set "from" or "tag-pattern".`,
  )
  const from = await resolveRef(source, `refs/tags/${tag}`, 'the previous tag')
  return { ...range, from, why: `${tag} is the last release, though its tag has another form.` }
}

async function rangeInFamily(access: Access, ends: Ends, config: Config): Promise<Range> {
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

export async function readRange(access: Access, ends: Ends, config: Config): Promise<Range> {
  return withFormerStart(access, await rangeInFamily(access, ends, config), config)
}
