// How a config spells a release's tag and title.

import { parseVersion, type Version } from '../history/version.js'
import { fill } from '../shared/text.js'

/** Patterns with `{version}`, `{major}`, `{minor}`, `{patch}` and `{prerelease}`. */
export interface Naming {
  tag?: string
  name?: string
  /** What `{version}` stands for in the other two. */
  version?: string
}

/** What the tag's pattern has before its first placeholder, and after its last. */
export function tagEnds({ tag = '' }: Naming = {}): { start: string; end: string } {
  const literals = tag.split(/\{\w+\}/)
  return { start: literals[0] ?? '', end: literals.at(-1) ?? '' }
}

/** An ending that every tag has, such as `-beta`, is not part of the version. */
export function versionInTag(tag: string, naming: Naming): Version | undefined {
  const { end } = tagEnds(naming)
  return parseVersion(end && tag.endsWith(end) ? tag.slice(0, -end.length) : tag)
}

export function versionParts({ bare, core, numbers }: Version, naming: Naming) {
  const [major, minor = '0', patch = '0'] = numbers.map(String)
  const parts = { major, minor, patch, prerelease: bare.slice(core.length) }
  const spelling = naming.version?.includes('{prerelease}') ? naming.version : `${naming.version}{prerelease}`
  return { ...parts, version: naming.version ? fill(spelling, parts) : bare }
}

export const fillVersion = (pattern: string, version: Version, naming: Naming): string =>
  fill(pattern, versionParts(version, naming))

/** Undefined for plain and `v` tags, which count anyway. */
export const patternForPrefix = (prefix = ''): string | undefined =>
  /^v?$/i.test(prefix) ? undefined : `${prefix.replace(/[(){}!+]/g, '\\$&')}*`

/** Patterns for one package's tags do not name another's. */
export const namingIn = (family: string, naming: Naming = {}): Naming =>
  !family || !naming.tag || tagEnds(naming).start.startsWith(family) ? naming : {}
