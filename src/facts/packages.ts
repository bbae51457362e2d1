// Which version of which package first has a change.

import type { Change } from '../changes/change.js'
import { nearestTag, readFamily } from '../history/baseline.js'
import type { Range } from '../history/range.js'
import { readText } from '../history/read-text.js'
import { resolveRef } from '../history/refs.js'
import type { Source } from '../history/source.js'
import { compareVersions } from '../history/version.js'
import type { Config } from '../settings/config-schema.js'
import { InputError } from '../shared/errors.js'
import { matchesGlobs } from '../shared/globs.js'

type Package = NonNullable<Config['packages']>[number]

export interface PackageVersion {
  name: string
  version: string
}

/** How many of a package's releases are searched for the one that has a change. */
const MOST_RELEASES = 20

async function manifestVersion(source: Source, { to }: Range, { name, manifest = '' }: Package): Promise<string> {
  const text = await readText(source, to, manifest)
  const version = text && /^[ \t{]{0,4}"?_{0,2}version_{0,2}"? ?[:=] ?["']?(\d[\w.+-]*)/m.exec(text)?.[1]
  if (version) return version
  throw new InputError(
    `${manifest}, the manifest of ${name}, ${text === undefined ? 'does not exist' : 'states no version'} at ${to.name}. Correct "packages".`,
  )
}

/** The first release that has each commit. */
async function taggedVersions(
  source: Source,
  { from }: Range,
  pattern: string,
  shas: string[],
): Promise<Map<string, string>> {
  const family = await readFamily(source, pattern)
  const before = from && (await nearestTag(source, family, from.sha, false))
  const later = family.releases
    .filter((release) => !release.prerelease && (!before || compareVersions(release, before) > 0))
    .reverse()
  const versions = new Map<string, string>()
  let start = from?.sha
  for (const release of later.slice(0, MOST_RELEASES)) {
    if (shas.every((sha) => versions.has(sha))) break
    const { sha: end } = await resolveRef(source, `refs/tags/${release.tag}`, 'a package tag')
    for (const { sha } of (await source.commits(start, end)).commits)
      if (!versions.has(sha)) versions.set(sha, release.bare)
    start = end
  }
  return versions
}

/** A package that has not released a change yet is left out of that change's list. */
export async function findPackages(
  source: Source,
  range: Range,
  changes: Change[],
  packages: Package[],
): Promise<Map<Change, PackageVersion[]>> {
  const tipOf = (change: Change): string => change.commits.at(-1)?.sha ?? ''
  const found = await Promise.all(
    packages.map(async (each) => {
      const touching = changes.filter((change) => change.files?.some((file) => matchesGlobs(each.paths, file)))
      if (touching.length === 0) return new Map<Change, string | undefined>()
      const tagged = each.tagPattern
        ? await taggedVersions(source, range, each.tagPattern, touching.map(tipOf))
        : undefined
      const stated = each.manifest ? await manifestVersion(source, range, each) : undefined
      return new Map(touching.map((change) => [change, tagged?.get(tipOf(change)) ?? stated]))
    }),
  )
  const versionsOf = (change: Change): PackageVersion[] =>
    packages.flatMap(({ name }, index) => {
      const version = found[index]?.get(change)
      return version ? [{ name, version }] : []
    })
  return new Map(changes.map((change) => [change, versionsOf(change)]))
}
