// The notes of past releases, into the files that lack them.

import { hasSection, type PastSection, withPastSections } from '../../documents/changelog/fill.js'
import { successionOf } from '../../documents/changelog/life.js'
import { withoutScaffolding } from '../../documents/changelog/pending.js'
import { type Slot, type Slots, slotsOf } from '../../documents/changelog/slots.js'
import { orNewChangelog } from '../../documents/changelog/update.js'
import { toBlocks } from '../../documents/merge/blocks.js'
import { syntaxFor } from '../../documents/merge/marker.js'
import { compareVersions, parseVersion, type Version } from '../../history/version.js'
import { type Dialect, dialectOf } from '../../text/pieces.js'
import { blocksFor, metaOf, type Publication } from '../publication.js'
import { occasionOf, withSection } from './changelog.js'
import { notesForFile } from './markup.js'

/** A pending section that nobody closed holds the lines of the last few releases at most. */
const MOST_OVERTAKING = 10

const versionOf = ({ release }: Publication): Version => parseVersion(release.range.version) as Version

/** Whether the file already says something of the release, under another heading. */
function isBegun({ release }: Publication, text: string, row: Slots, dialect: Dialect, isRecent: boolean): boolean {
  const occasion = occasionOf(release)
  const textOf = ({ start, end }: Slot): string => text.slice(start, end)
  const { pending, candidates, covering } = successionOf(row.slots, occasion, textOf)
  const hasText = (slot: Slot): boolean =>
    Boolean(slot.region ?? slot.version) || withoutScaffolding(toBlocks(textOf(slot), dialect)).length > 1
  return !occasion.isTagged || candidates.length + covering.length > 0 || (isRecent && pending.some(hasText))
}

function toSection(publication: Publication, path: string, sample: string): PastSection {
  const version = versionOf(publication)
  const isPassed = publication.release.range.releases.some(
    (other) => !other.prerelease && compareVersions(other, version) > 0,
  )
  return {
    version,
    notes: blocksFor(publication, notesForFile(publication, path, sample), dialectOf(path)),
    meta: metaOf(publication),
    isOpen: Boolean(version.prerelease) && !isPassed,
  }
}

/** `all` are highest first. */
export async function fillChangelog(
  all: Publication[],
  path: string,
  existing: string | undefined,
): Promise<string | undefined> {
  const dialect = dialectOf(path)
  const before = orNewChangelog(existing, dialect)
  const row = slotsOf(before, dialect)
  const missing = all.filter((each) => !hasSection(before, row, versionOf(each), each.release.range.family))
  if (missing.length === 0) return existing

  const begun = missing.filter((each, index) => isBegun(each, before, row, dialect, index < MOST_OVERTAKING))
  let text = before
  for (const publication of begun.toReversed()) text = await withSection(publication, path, text)
  // These two show the levels of the file's headings.
  const released = row.slots.filter(({ version }) => version)
  const sample = [released[0], released.at(-1)].map((slot) => (slot ? before.slice(slot.start, slot.end) : ''))
  const sections = missing.flatMap((each) => (begun.includes(each) ? [] : toSection(each, path, sample.join('\n\n'))))
  return withPastSections(text, sections, syntaxFor(path))
}
