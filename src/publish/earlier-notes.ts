// Where people may already have edited this release's notes: a merged release pull request, a candidate, a draft.

import { type Change, refsOf, tipOf } from '../changes/change.js'
import { isDependencyBot } from '../changes/kinds/bumps.js'
import { type Block, citesChange } from '../documents/merge/blocks.js'
import { type Carried, carry, withOwnEditsOnly } from '../documents/merge/carry.js'
import { findRegions, isOfFamily, type MarkedRegion } from '../documents/merge/marker.js'
import { readRegion } from '../documents/merge/region.js'
import { parseVersion } from '../history/version.js'
import type { Release } from '../notes/release.js'
import { once, unique } from '../shared/lists.js'
import { knownChanges } from './known-changes.js'

/** The notes in the bodies of the range's release pull requests, oldest first. */
export function releasePullNotes({ changes, history, range }: Release): MarkedRegion[] {
  const isReleasePull = (change: Change): boolean =>
    !isDependencyBot(change) &&
    (change.housekeeping ||
      change.leftOut?.reason === 'promotion' ||
      tipOf(change) === range.to.sha ||
      /^(?:release|hotfix)\b/i.test(change.branch ?? ''))
  const bodies = unique(
    changes.filter(isReleasePull).flatMap((change) => history.pulls.get(change.pulls.at(-1) ?? 0)?.body ?? []),
  )
  const known = once(() => new Set(changes.flatMap(refsOf)))
  // Anyone can quote another project's notes, markers and all.
  const isOurs = ({ meta, base }: MarkedRegion): boolean => {
    const entries = base.filter(citesChange)
    const isFromOurTag =
      !parseVersion(meta.from) || meta.from === range.from?.name || range.releases.some(({ tag }) => tag === meta.from)
    return (
      isOfFamily(meta, range.family) &&
      isFromOurTag &&
      (entries.length === 0 || entries.some(({ refs }) => refs.some((ref) => known().has(ref))))
    )
  }
  return bodies.flatMap(findRegions).filter(isOurs)
}

export function withEditsFrom(release: Release, regions: MarkedRegion[], generated: Block[]): Carried {
  return carry(
    regions.map((region) => withOwnEditsOnly(readRegion(region, generated, 'markdown', knownChanges(release)))),
    generated,
  )
}
