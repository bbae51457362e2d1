import { memoizeRecent } from '../shared/lists.js'
import { compareText } from '../shared/text.js'

/** Wider than semver, which is why that library is not used: one to four numbers, dates, and `rc1` as well as `-rc.1`. */
export interface Version {
  tag: string
  prefix: string
  /** The tag without its prefix. */
  bare: string
  /** The numbers as written, without prefix or suffix. */
  core: string
  numbers: number[]
  /** What stands between the numbers: `.`, `_`, or a date's `-`. */
  separator: string
  prerelease?: string
  /** The N of a `.postN` or a `+buildN`, which follow the release; -1 without one. */
  post: number
}

/** Nothing, `v` or `api-v`. */
const PREFIX = String.raw`(|[^.]*?[^\d.])`
/** Before dotted numbers it may have dots itself: `socket.io@`. */
const ANY_PREFIX = String.raw`(|.*?[^\d.])`
/** Before a whole number it must be a name: `r`, `build-` or `api/v`. */
const NAME_PREFIX = String.raw`(|[a-z]+|[a-z@][\w@/-]*[a-z][-_/@]v?)`

const NUMBER = String.raw`\d{1,14}`
const COUNTER = String.raw`\d{1,6}`
/** `2026-3-2` or `2026-03-02.1` */
const DAY = String.raw`20\d\d-(?:0?[1-9]|1[0-2])-[0-3]?\d(?:[-._]${COUNTER})?`
/** `2026-03` */
const MONTH = String.raw`20\d\d-(?:0[1-9]|1[0-2])`
/** `20260302-1` */
const PACKED_DAY = String.raw`20\d{6}-${COUNTER}`
/** `T14-30` or `_143059` */
const TIME = String.raw`[-_T]\d\d(?:-?\d\d){1,2}`

/** `-rc.1`, `b2` or `.post1`, and then `+build5`. */
const SUFFIX = String.raw`(?:(?:[-._]?(?=[a-z])|-)([a-z\d][\w.-]*))?(?:\+([\w.-]+))?`
/** After a date or a whole number, only a known word makes a prerelease: `-rc1`. */
const STAGE = String.raw`(?:[-._]?((?:rc|alpha|beta|pre|dev)[-._]?\d*))?`

/** `v5a_b_c1d2e3f4`: a commit's hash, as Jenkins spells it after the number of commits. */
const HASH = String.raw`v[\da-f][\da-f_]{5,30}`
/** `vabcdef` or `123.vabcdef`, which makes no prerelease. */
const BUILD = new RegExp(String.raw`^(?:(\d+)\.)?${HASH}$`)

/** Each gives the prefix, the numbers and what follows. The first that fits counts. */
const SCHEMES = [
  // 2026-03-02
  `${PREFIX}(${DAY}|${MONTH}|${PACKED_DAY})${STAGE}`,
  // 2026-03-02b, 2026-03-02T1430Z: a letter or the time tells the day's releases apart.
  String.raw`${PREFIX}(20\d\d-\d\d-\d\d(?:${TIME})?)(?:Z|([a-y]))?`,
  // 2026.03.02-2: the number counts the day's releases. After anything but a date it would be a prerelease.
  String.raw`${PREFIX}(20\d\d\.\d\d\.\d\d-${COUNTER})`,
  // v1.2.3-rc.1
  String.raw`${ANY_PREFIX}(${NUMBER}(?:\.${NUMBER}){1,3})${SUFFIX}`,
  // REL_1_2_3
  `${PREFIX}(${NUMBER}(?:_${NUMBER}){1,3})${SUFFIX}`,
  // 123.vabcdef
  String.raw`${NAME_PREFIX}(${NUMBER})\.(${HASH})`,
  // r128
  `${NAME_PREFIX}(${NUMBER})${STAGE}`,
].map((scheme) => new RegExp(`^${scheme}$`, 'i'))

function readVersion(tag: string): Version | undefined {
  const match = tag.length <= 255 && SCHEMES.find((scheme) => scheme.test(tag))?.exec(tag)
  if (!match) return undefined
  const [, prefix = '', core = '', suffix, build] = match
  if (suffix?.toLowerCase() === 'x') return undefined
  const post = suffix && (/^post\.?(\d+)$/i.exec(suffix) ?? BUILD.exec(suffix))
  const letter = /^20\d\d-/.test(core) && suffix?.length === 1 ? parseInt(suffix, 36) : undefined
  const isFinal = post || letter || /^(final|release|ga)$/i.test(suffix ?? '')
  return {
    tag,
    prefix,
    bare: tag.slice(prefix.length),
    core,
    numbers: core.split(/\D/).map(Number),
    separator: /\D/.exec(core)?.[0] ?? '.',
    prerelease: isFinal ? undefined : suffix,
    post: Number((post || /(\d+)$/.exec(build ?? ''))?.[1] ?? letter ?? -1),
  }
}

/** The same tags are asked about by every stage. */
const known = memoizeRecent(10_000, readVersion)

export const parseVersion = (tag = ''): Version | undefined => known(tag)

/** Projects gain and lose the `v` over the years, so it does not separate families. */
export const familyOf = (version: Version): string => version.prefix.replace(/(?<![a-z])v$/i, '')

const STAGES: Record<string, string> = { dev: '!', a: 'alpha', b: 'beta', c: 'rc' }

/** `a` and `Alpha` are one stage. */
export const stageOf = (word: string): string =>
  Object.hasOwn(STAGES, word.toLowerCase()) ? (STAGES[word.toLowerCase()] as string) : word.toLowerCase()

function comparePrereleases(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((text) => text.toLowerCase().match(/\d+|[a-z]+/g) ?? [])
  for (const [index, part] of left.entries()) {
    const other = right[index]
    if (other === undefined) return 1
    const difference = Number(part) - Number(other)
    const order = Number.isNaN(difference) ? compareText(stageOf(part), stageOf(other)) : difference
    if (order) return order
  }
  return left.length - right.length
}

export function compareVersions(a: Version, b: Version): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const difference = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0)
    if (difference) return difference
  }
  if (a.prerelease && b.prerelease) return comparePrereleases(a.prerelease, b.prerelease)
  return Number(!a.prerelease) - Number(!b.prerelease) || a.post - b.post
}

/** A whole number or a dashed date, which is also what people call a build or a snapshot. */
export const isSerial = ({ numbers, separator }: Version): boolean => numbers.length === 1 || separator === '-'

/** Whether a tag only points at the newest of a line: `v1` beside `v1.2.3` or `v1.0`, and `v1.2` beside `v1.2.0`. */
export function floatsAmong(versions: Version[]): (version: Version) => boolean {
  const lineOf = (version: Version, length: number): string =>
    `${familyOf(version)} ${version.numbers.slice(0, length)}`
  const names = new Set(versions.map(({ tag }) => tag))
  const majors = new Set(
    versions.filter(({ numbers }) => numbers.length > 2 || numbers[1] === 0).map((each) => lineOf(each, 1)),
  )
  return (version) =>
    version.numbers.length === 1
      ? majors.has(lineOf(version, 1))
      : version.numbers.length === 2 && names.has(`${version.tag}.0`)
}

/** A build of whatever had landed, which is never a start. */
export const PREVIEW = /canary|nightly|snapshot/i

/** The tags that can be a baseline, highest first. */
export function releasesAmong(tags: string[]): Version[] {
  const versions = tags.flatMap((tag) => parseVersion(tag) ?? [])
  const isFloating = floatsAmong(versions)
  return versions
    .filter((version) => !isFloating(version) && !PREVIEW.test(version.prerelease ?? ''))
    .sort((a, b) => compareVersions(b, a))
}

export const isSameVersion = (a: Version | undefined, b: Version | undefined): boolean =>
  Boolean(a && b && compareVersions(a, b) === 0)

/** The steps that a version can take, largest first. */
export const STEPS = ['major', 'minor', 'patch'] as const

export type Step = (typeof STEPS)[number]
