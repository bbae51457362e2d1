import type { Change, ReviewNote } from '../changes/change.js'
import type { FinishedSection } from '../evidence/finished/finished-section.js'
import type { Fragments } from '../evidence/fragments/fragments.js'
import type { HouseForm } from '../evidence/house/house-form.js'
import { pagesAddress } from '../history/forges.js'
import type { History } from '../history/history.js'
import { type Range, rangeEnds } from '../history/range.js'
import type { Step } from '../history/version.js'
import type { ResolvedConfig } from '../profiles/profiles.js'
import { urlPath } from '../shared/text.js'
import type { Contributor, Metrics } from './contributors.js'
import type { Section } from './sections.js'

/** What is known once the range has been read and its changes found. */
export interface RangeContents {
  config: ResolvedConfig
  /** Why the profile was chosen, where it was not named. */
  profileWhy?: string
  /** The project's own form, for the `house` profile. */
  house?: HouseForm
  /** What people wrote for this release in the changelog. */
  finished?: FinishedSection
  range: Range
  history: History
  date: string
  project: string
  serverUrl: string
  changes: Change[]
  /** Review notes that concern no single change. */
  notes: ReviewNote[]
  fragments?: Fragments
  summary?: string
  tagline?: string
}

export interface NextVersion {
  bump: Step | 'none'
  version: string
}

/** The contents in the order and groups that the notes show. Every later stage works on this. */
export interface Release extends RangeContents {
  /** The changes that the notes show, in the order they were merged. */
  listed: Change[]
  sections: Section[]
  highlights: Change[]
  /** The highlights, as the changes of each feature with the leading one first. */
  features: Change[][]
  contributors: Contributor[]
  metrics: Metrics
  next: NextVersion
}

export const webAddress = (
  { serverUrl, history }: RangeContents,
  repository = history.repository,
): string | undefined => repository && `${serverUrl}/${repository}`

export function compareUrl(release: RangeContents): string | undefined {
  const [address, { base, head }] = [pagesAddress(release), rangeEnds(release.range)]
  return (
    address && (base ? `${address}/compare/${urlPath(base)}...${urlPath(head)}` : `${address}/commits/${urlPath(head)}`)
  )
}

export const withVersion = (release: Release, version: string | undefined): Release => ({
  ...release,
  range: { ...release.range, version },
})
