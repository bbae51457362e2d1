// The layout `site`: writes a release, after the recent ones that the docs site has no entry for.

import { findRegions, isOfFamily } from '../../documents/merge/marker.js'
import { ownPackageName } from '../../facts/packages.js'
import { type ResolvedRef, resolveRef } from '../../history/refs.js'
import { compareVersions, parseVersion, type Version } from '../../history/version.js'
import type { Release } from '../../notes/release.js'
import type { Access } from '../../settings/access.js'
import { sameText } from '../../shared/text.js'
import { formatDate } from '../../text/dates.js'
import type { FilePlan } from '../files/file-plan.js'
import type { Gap, Layout } from '../files/layout.js'
import { planSite, requireFile, siteOf } from './plan-site.js'
import { updateBlocks } from './updates.js'

interface Named {
  name?: string
  low: Version
  high: Version
}

const NUMBERS = String.raw`v?(\d{1,9}(?:\.\d{1,9}){1,3})\+?`
/** `widget 1.2.0+`, `@acme/ui 17.5 through 17.7` */
const NAMED = new RegExp(
  String.raw`(?<![\w.])(?:([@\w][\w@/.-]{0,99}) )?${NUMBERS}(?: ?(?:[–-]|through|to) ?${NUMBERS})?`,
  'g',
)

/** One "Available in" line may name several packages, and spans: "19.1.0–19.4.0", "17.5 through 17.7". */
function versionsNamedIn(text: string): Named[] {
  return (text.match(/(?<=Available in )[^\n]{1,1000}/g) ?? []).flatMap((line) => {
    let name: string | undefined
    return [...line.replace(/[`*\\]/g, '').matchAll(NAMED)].flatMap(([, word, first = '', last]) => {
      if (word && word !== 'and') name = word
      const [low, high] = [parseVersion(first), parseVersion(last?.replace(/^\d+\.\d+$/, '$&.999999') ?? first)]
      return low && high ? { name, low, high } : []
    })
  })
}

/** Whether the index tells of a release: by its version, by our marker, or by an entry of its day that names none. */
function announcedIn(index: string, release: Release): (version: Version, date: string) => boolean {
  const ownName = ownPackageName(release).split(' ').at(-1)
  const isOwn = ({ name }: Named): boolean => !name || sameText(name, ownName)
  // Another package has versions of its own. A site that never uses our name has another word for it.
  const usesOurName = versionsNamedIn(index).some(isOwn)
  const named = versionsNamedIn(index).filter((each) => !usesOurName || isOwn(each))
  const marked = findRegions(index).filter(({ meta }) => isOfFamily(meta, release.range.family))
  const blocks = updateBlocks(index)
  const versionless = blocks
    .filter((block, at) => versionsNamedIn(index.slice(block.index, blocks[at + 1]?.index)).length === 0)
    .map((block) => block[2])
  return (version, date) =>
    versionless.includes(formatDate(date, 'MM.DD.YYYY')) ||
    named.some(({ low, high }) => compareVersions(low, version) <= 0 && compareVersions(version, high) <= 0) ||
    marked.some(({ meta }) => {
      const [from, to] = [parseVersion(meta.from), parseVersion(meta.version)]
      return to && compareVersions(version, to) <= 0 && (from ? compareVersions(from, version) < 0 : !meta.from)
    })
}

/** Oldest first. Releases that follow one another on one date make one gap. */
async function findGaps({ source }: Access, release: Release, plan: FilePlan): Promise<Gap[]> {
  const { range, config } = release
  const count = config.site?.catchUp
  if (!count) return []
  const isAnnounced = announcedIn(await requireFile(plan, siteOf(release).index), release)
  // What the release's own range covers is no gap.
  const [start, newest] = [parseVersion(range.from?.name), parseVersion(range.version)]
  const recent = range.releases
    .filter((version) => !version.prerelease)
    .filter((version) =>
      start ? compareVersions(version, start) <= 0 : !newest || compareVersions(version, newest) < 0,
    )
    .slice(0, count + 1)
  const refs = await Promise.all(recent.map(({ tag }) => resolveRef(source, `refs/tags/${tag}`, 'a release')))
  const dayOf = (ref: ResolvedRef): string => ref.date.slice(0, 10)
  const gaps: Gap[] = []
  for (const [at, to] of refs.slice(0, count).entries()) {
    if (isAnnounced(recent[at] as Version, dayOf(to))) continue
    const [newer] = gaps
    if (newer?.from === to && dayOf(newer.to) === dayOf(to)) newer.from = refs[at + 1]
    else gaps.unshift({ to, from: refs[at + 1] })
  }
  return gaps
}

export const siteLayout: Layout = {
  async plan(publication, plan) {
    const { access, release, earlier = [] } = publication
    const missing = new Set((await findGaps(access, release, plan)).map(({ to }) => to.name))
    for (const composition of earlier.filter((each) => missing.has(each.release.range.to.name)))
      await planSite({ ...composition, access }, plan)
    await planSite(publication, plan)
  },
  markedFile: async (release) => siteOf(release).index,
  findGaps,
  refusesBackfill: '"backfill" cannot write a docs site. Set site.catchUp in the config for its missing releases.',
  skipsEmptyReleases: true,
}
