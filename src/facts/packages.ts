// Which version of which package first has a change.

import type { Change } from '../changes/change.js'
import { tipOf } from '../changes/change.js'
import { roleOf } from '../changes/roles.js'
import { nearestTag, readFamily } from '../history/baseline.js'
import type { Range } from '../history/range.js'
import { resolveRef } from '../history/refs.js'
import type { Source } from '../history/source.js'
import { compareVersions, parseVersion, type Version } from '../history/version.js'
import type { Release } from '../notes/release.js'
import type { Config } from '../settings/config-schema.js'
import { matchesGlobs, tagMatcher } from '../shared/globs.js'
import { groupBy } from '../shared/lists.js'
import { manifestVersions } from './manifest-versions.js'

type Package = NonNullable<Config['packages']>[number]

export interface PackageVersion {
  name: string
  version: string
  /** Where several changes are meant, and the first of them shipped sooner. */
  earliest?: string
}

const MOST_RELEASES = 20

/** The name of what the release's own tag versions. */
export function ownPackageName({ config, range, history, project }: Release): string {
  const tag = range.version ?? range.releases[0]?.tag ?? ''
  const configured = config.packages?.find(({ tagPattern }) => tagPattern && tagMatcher(tagPattern)(tag))?.name
  return (
    configured ??
    config.project ??
    (range.family.replace(/[-@/_]$/, '') || history.repository?.split('/')[1] || project)
  )
}

/** The first of the releases, oldest first, that has each commit. */
async function firstReleases(source: Source, { from }: Range, releases: Version[], shas: string[]) {
  const versions = new Map<string, string>()
  let start = from?.sha
  for (const release of releases.slice(0, MOST_RELEASES)) {
    if (shas.every((sha) => versions.has(sha))) break
    const { sha: end } = await resolveRef(source, `refs/tags/${release.tag}`, 'a package tag')
    for (const { sha } of (await source.commits(start, end)).commits)
      if (!versions.has(sha)) versions.set(sha, release.bare)
    start = end
  }
  return versions
}

const stableAfter = (releases: Version[], before: Version | undefined): Version[] =>
  releases.filter((release) => !release.prerelease && (!before || compareVersions(release, before) > 0)).reverse()

async function taggedVersions(source: Source, range: Range, pattern: string, shas: string[]) {
  const family = await readFamily(source, pattern)
  const before = range.from && (await nearestTag(source, family, range.from.sha, false))
  const tagged = await firstReleases(source, range, stableAfter(family.releases, before), shas)
  // The release that these notes are for may have no tag yet.
  const coming = range.version && tagMatcher(pattern)(range.version) ? parseVersion(range.version)?.bare : undefined
  return shas.map((sha) => tagged.get(sha) ?? coming)
}

const GENERATED = /(?:^|[/_.-])generated[/_.-]/i

/** A test, a page or a generated client that a feature brings up to date does not put the feature into that package. */
function shippedFiles({ files = [] }: Change): string[] {
  const code = files.filter((file) => /^(?:product|manifest)$/.test(roleOf(file)) && !GENERATED.test(file))
  return code.length ? code : files
}

async function versionsIn(source: Source, release: Release, each: Package): Promise<Map<Change, string | undefined>> {
  const touching = release.listed.filter((change) =>
    shippedFiles(change).some((file) => matchesGlobs(each.paths, file)),
  )
  if (touching.length === 0) return new Map()
  const shas = touching.map(tipOf)
  const tagged = each.tagPattern ? await taggedVersions(source, release.range, each.tagPattern, shas) : []
  const stated = each.manifest ? await manifestVersions(source, release, each.name, each.manifest, shas) : []
  return new Map(touching.map((change, index) => [change, tagged[index] ?? stated[index]]))
}

/** A range may hold earlier releases, and what they shipped did not wait for this one. */
async function ownVersions(source: Source, release: Release): Promise<Map<Change, PackageVersion[]>> {
  const { range, listed } = release
  const [start, end] = [parseVersion(range.from?.name), parseVersion(range.version)]
  const within = start
    ? stableAfter(range.releases, start).filter((each) => !end || compareVersions(each, end) < 0)
    : []
  const earlier = await firstReleases(source, range, within, listed.map(tipOf))
  const name = ownPackageName(release)
  return new Map(
    listed.map((change) => {
      const version = earlier.get(tipOf(change)) ?? end?.bare
      return [change, version ? [{ name, version }] : []]
    }),
  )
}

/** A package that has not released a change yet is left out of that change's list. */
export async function findPackages(source: Source, release: Release): Promise<Map<Change, PackageVersion[]>> {
  const { packages } = release.config
  if (!packages) return ownVersions(source, release)
  const found = await Promise.all(packages.map((each) => versionsIn(source, release, each)))
  const versionsOf = (change: Change): PackageVersion[] =>
    packages.flatMap(({ name }, index) => {
      const version = found[index]?.get(change)
      return version ? [{ name, version }] : []
    })
  return new Map(release.listed.map((change) => [change, versionsOf(change)]))
}

function byVersion(a: string, b: string): number {
  const [left, right] = [parseVersion(a), parseVersion(b)]
  return left && right ? compareVersions(left, right) : 0
}

/** Each package once, with the version that has all of the changes. */
export const spanOf = (versions: PackageVersion[]): PackageVersion[] =>
  [...groupBy(versions, ({ name }) => name)].map(([name, own]) => {
    const sorted = own.flatMap(({ earliest, version }) => [earliest ?? version, version]).sort(byVersion)
    const version = sorted.at(-1) as string
    return { name, version, earliest: sorted[0] === version ? undefined : sorted[0] }
  })
