// Recent releases that the docs site has no entry for.

import { type ResolvedRef, resolveRef } from '../../history/refs.js'
import type { Source } from '../../history/source.js'
import { compareVersions, parseVersion, type Version } from '../../history/version.js'
import type { Release } from '../../notes/release.js'
import { formatDate } from '../../shared/dates.js'
import { groupBy } from '../../shared/lists.js'
import type { FilePlan } from '../files/file-plan.js'
import { requireFile, siteOf, updateBlocks } from './plan-site.js'

export interface Gap {
  from?: ResolvedRef
  to: ResolvedRef
}

/** An entry may cover several releases: "19.1.0–19.4.0", or "17.5–17.7". */
function isNamedIn(index: string, release: Version): boolean {
  return [...index.matchAll(/(?<![\d.])(\d{1,9}(?:\.\d{1,9}){1,3})(?: ?[–-] ?(\d{1,9}(?:\.\d{1,9}){1,3}))?/g)].some(
    ([, low = '', high]) => {
      const [first, last] = [
        parseVersion(low),
        parseVersion(high ? `${high}${high.split('.').length < 3 ? '.999999' : ''}` : low),
      ]
      return first && last && compareVersions(first, release) <= 0 && compareVersions(release, last) <= 0
    },
  )
}

/** Oldest first, one for each date. */
export async function findGaps(source: Source, release: Release, plan: FilePlan): Promise<Gap[]> {
  const { range, config } = release
  const index = await requireFile(plan, siteOf(release).index)
  const count = config.site?.catchUp ?? 0
  const newest = parseVersion(range.version)
  const recent = range.releases
    .filter((version) => !version.prerelease && (!newest || compareVersions(version, newest) < 0))
    .slice(0, count + 1)
  const refs = await Promise.all(recent.map(({ tag }) => resolveRef(source, `refs/tags/${tag}`, 'a release')))
  const labels = new Set(updateBlocks(index).map((block) => block[2]))
  const availability = index.match(/Available in [^\n]*/g)?.join('\n') ?? ''
  const missing = refs
    .map((to, at) => ({ to, from: refs[at + 1], date: to.date.slice(0, 10), version: recent[at] as Version }))
    .slice(0, count)
    .filter(({ date, version }) => !labels.has(formatDate(date, 'MM.DD.YYYY')) && !isNamedIn(availability, version))
  return [...groupBy(missing, ({ date }) => date).values()]
    .map((day) => ({ to: day[0]?.to as ResolvedRef, from: day.at(-1)?.from }))
    .reverse()
}
