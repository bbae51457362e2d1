import { InputError } from '../shared/errors.js'
import { tagMatcher } from '../shared/globs.js'
import {
  type Family,
  highestBelow,
  literalStart,
  nearestTag,
  readFamily,
  releaseBefore,
  resolveBaseline,
  versionNamed,
} from './baseline.js'
import type { Commit } from './history.js'
import type { PrereleaseRequest } from './prerelease.js'
import { isIntegration } from './promotions.js'
import type { ResolvedRef } from './refs.js'
import type { Source } from './source.js'
import { compareVersions, familyOf, isSerial, parseVersion, type Version } from './version.js'

export interface RangeRequest {
  to: ResolvedRef
  from?: ResolvedRef
  version?: string
  /** The branch that `to` is the tip of, if known. */
  branch?: string
  /** The branch that a pull request targets. */
  baseBranch?: string
  tagPattern?: string
  cumulative?: boolean
  /** The notes will be a stable release's, so they also cover its candidates. */
  draftsStable?: boolean
  /** If given, only these tags can be the start. */
  published?: Set<string>
}

export interface Range {
  to: ResolvedRef
  from?: ResolvedRef
  /** Undefined while unreleased. */
  version?: string
  branch?: string
  /** The prefix that the family's tags share, without a `v`. */
  family: string
  /** The family's releases, highest first. */
  releases: Version[]
  /** The version that the candidates within the range lead to. */
  leadsTo?: string
  /** Tags that were passed over as a start. Their names are taken all the same. */
  unpublished?: string[]
  /** Set when the next version is to be a prerelease. */
  prerelease?: PrereleaseRequest
  why: string
}

/** `release/1.2`, `hotfix-1.2.1` or `ada/prepare-release-1.2.0` */
const RELEASE_BRANCH = /^(?:[\w-]+\/)?(?:prepare[-_/])?(?:releases?|hotfix|rel|prepare)[-_/](.+)$/i
/** `v1.2.0` */
const VERSION_BRANCH = /^(v?\d+\.\d+\.\d.*)$/i

export const versionInBranch = (branch = ''): Version | undefined =>
  parseVersion((RELEASE_BRANCH.exec(branch) ?? VERSION_BRANCH.exec(branch))?.[1])

/** Spells a branch's version like the family's tags. A branch named after a released line names no version. */
function unreleasedVersion(named: Version, { releases }: Family): Version | undefined {
  const model = releases[0] ?? named
  // In `hotfix/482`, the number is an issue's, unless the project counts its releases so.
  if (isSerial(named) && !(releases[0] && isSerial(model))) return undefined
  const zeros = '.0'.repeat(Math.max(0, model.numbers.length - named.numbers.length))
  const core = `${named.core}${zeros}`.replaceAll('.', model.separator === '_' ? '_' : '.')
  const version = parseVersion(`${model.prefix}${core}${named.bare.slice(named.core.length)}`)
  return releases.some((release) => version && compareVersions(release, version) === 0) ? undefined : version
}

/** A bare version is tagged as the pattern's tags are, or its release would not be one of the family. */
function withPrefix(version: Version, { releases: [model] }: Family, pattern: string | undefined): string {
  if (!pattern || familyOf(version) !== '' || tagMatcher(pattern)(version.tag)) return version.tag
  const prefixes = [model?.prefix ?? [], literalStart(pattern).replace(/\d[\d.]*$/, '')].flat()
  const bare = model?.separator === '_' ? version.bare.replaceAll('.', '_') : version.bare
  return prefixes.map((prefix) => prefix + bare).find((tag) => tagMatcher(pattern)(tag)) ?? version.tag
}

async function findBaseline(
  source: Source,
  request: RangeRequest,
  family: Family,
  version?: Version,
): Promise<Pick<Range, 'from' | 'why' | 'leadsTo'>> {
  if (version) {
    const from = await releaseBefore(source, version, family, request.cumulative ?? false, request.to)
    return { from, why: `${from?.name} is the release before ${version.tag} in its tag family.` }
  }
  const branch = request.baseBranch ?? request.branch
  // A squashed or rebased release of develop is no ancestor of it, and is its last release all the same.
  const onDefaultBranch = isIntegration(branch) || (branch !== undefined && branch === (await source.defaultBranch()))
  const others = (versions: Version[]): Version[] => versions.filter((release) => release.tag !== request.to.name)
  const candidates = { releases: others(family.releases), recent: others(family.recent) }
  const nearest = await nearestTag(source, candidates, request.to.sha, onDefaultBranch)
  const stable = request.draftsStable && nearest?.prerelease ? highestBelow(nearest, family, true) : undefined
  if (nearest && stable && !stable.prerelease) {
    return {
      from: await resolveBaseline(source, stable),
      leadsTo: nearest.prefix + nearest.core,
      why: `${stable.tag} is the last stable release before ${nearest.tag}.`,
    }
  }
  return {
    from: nearest && (await resolveBaseline(source, nearest)),
    why: `${nearest?.tag} is the tag that leaves the fewest commits.`,
  }
}

export async function chooseRange(source: Source, request: RangeRequest): Promise<Range> {
  const { to, published } = request
  const branch = to.kind === 'branch' ? to.name : request.branch
  const written = request.version ?? (to.kind === 'tag' ? to.name : undefined)
  const named = written ? await versionNamed(source, written) : versionInBranch(branch)
  const start = request.from?.kind === 'tag' ? parseVersion(request.from.name) : undefined
  // A number in a branch's name does not decide the scheme.
  const sibling = (named && !written && isSerial(named) ? undefined : named) ?? start
  const family = await readFamily(source, request.tagPattern, sibling)
  const given = named && request.version ? withPrefix(named, family, request.tagPattern) : written
  const version = named && (given ? parseVersion(given) : unreleasedVersion(named, family))
  const model = (request.tagPattern ? family.releases[0] : undefined) ?? (sibling && (given ? version : sibling))
  const range = {
    to,
    branch,
    version: given ?? version?.tag,
    family: model ? familyOf(model) : (request.tagPattern?.replace(/v?[*?[{].*/, '') ?? ''),
    releases: family.releases,
    unpublished: published && family.releases.flatMap(({ tag }) => (published.has(tag) ? [] : tag)),
  }
  if (request.from) return { ...range, from: request.from, why: 'The "from" input gave the start.' }

  const canStart = ({ tag }: Version): boolean => published?.has(tag) ?? true
  const starts = { releases: family.releases.filter(canStart), recent: family.recent.filter(canStart) }
  const choice = await findBaseline(source, { ...request, branch }, starts, version)
  return choice.from
    ? { ...range, ...choice }
    : {
        ...range,
        why: `There is no earlier ${published ? 'published release' : 'tag'}, so the range is the whole history.`,
      }
}

const label = (ref: ResolvedRef): string => (ref.kind === 'commit' ? ref.sha.slice(0, 12) : ref.name)

/** The two ends as a compare link names them. A version that is not tagged yet will be by the time people read it. */
export function rangeEnds({ from, to, version, branch }: Range): { base?: string; head: string } {
  return { base: from && label(from), head: to.kind === 'tag' ? to.name : (version ?? branch ?? label(to)) }
}

export const previousTagOf = ({ from }: Range): string | undefined => (from?.kind === 'tag' ? from.name : undefined)

/** If the start is an ancestor of the end, some commit of the range is its child. */
export function requireAncestor({ from, to }: Range, commits: Commit[]): void {
  if (!from || from.sha === to.sha || commits.some((commit) => commit.parents.includes(from.sha))) return
  throw new InputError(
    `The previous release, ${from.name}, is not an ancestor of ${label(to)}, so counts since it would mislead. Merge ${from.name} into the branch, or set "from".`,
  )
}
