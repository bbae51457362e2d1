import { compareText } from '../shared/text.js'

/** Wider than semver, which is why that library is not used: two to four numbers, and `rc1` as well as `-rc.1`. */
export interface Version {
  tag: string
  prefix: string
  /** The tag without its prefix. */
  bare: string
  /** The numbers as written, without prefix or suffix. */
  core: string
  numbers: number[]
  prerelease?: string
  /** The N of a `.postN` or a `+buildN`, which follow the release; -1 without one. */
  post: number
}

const VERSION = /^(|.*?[^\d.])(\d{1,14}(?:\.\d{1,14}){1,3})(?:(?:[-._]?(?=[a-z])|-)([a-z\d][\w.-]*))?(?:\+([\w.-]+))?$/i

export function parseVersion(tag = ''): Version | undefined {
  const match = tag.length <= 255 && VERSION.exec(tag)
  if (!match) return undefined
  const [, prefix = '', core = '', suffix, build] = match
  if (suffix?.toLowerCase() === 'x') return undefined
  const post = suffix && /^post\.?(\d+)$/i.exec(suffix)
  const isFinal = post || /^(final|release|ga)$/i.test(suffix ?? '')
  return {
    tag,
    prefix,
    bare: tag.slice(prefix.length),
    core,
    numbers: core.split('.').map(Number),
    prerelease: isFinal ? undefined : suffix,
    post: Number((post || /(\d+)$/.exec(build ?? ''))?.[1] ?? -1),
  }
}

/** Projects gain and lose the `v` over the years, so it does not separate families. */
export const familyOf = (version: Version): string => version.prefix.replace(/(?<![a-z])v$/i, '')

const STAGES: Record<string, string> = { dev: '!', a: 'alpha', b: 'beta', c: 'rc' }

function comparePrereleases(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((text) => text.toLowerCase().match(/\d+|[a-z]+/g) ?? [])
  for (const [index, part] of left.entries()) {
    const other = right[index]
    if (other === undefined) return 1
    const difference = Number(part) - Number(other)
    const order = Number.isNaN(difference) ? compareText(STAGES[part] ?? part, STAGES[other] ?? other) : difference
    if (order) return order
  }
  return left.length - right.length
}

export function compareVersions(a: Version, b: Version): number {
  for (let index = 0; index < 4; index++) {
    const difference = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0)
    if (difference) return difference
  }
  if (a.prerelease && b.prerelease) return comparePrereleases(a.prerelease, b.prerelease)
  return Number(!a.prerelease) - Number(!b.prerelease) || a.post - b.post
}

/** The tags that can be a baseline, highest first. */
export function releasesAmong(tags: string[]): Version[] {
  const names = new Set(tags)
  const isFloating = (version: Version): boolean => version.numbers.length === 2 && names.has(`${version.tag}.0`)
  return tags
    .flatMap((tag) => parseVersion(tag) ?? [])
    .filter((version) => !isFloating(version) && !/canary|nightly|snapshot/i.test(version.prerelease ?? ''))
    .sort((a, b) => compareVersions(b, a))
}
