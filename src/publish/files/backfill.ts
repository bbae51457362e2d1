// The notes of past releases, into the files that lack them.

import { hasSection, type PastSection, withPastSections } from '../../documents/changelog/fill.js'
import { relatedSections } from '../../documents/changelog/life.js'
import { hasContent } from '../../documents/changelog/pending.js'
import { findSections, type Outline, type Section, textIn } from '../../documents/changelog/sections.js'
import { orNewChangelog } from '../../documents/changelog/update.js'
import { toBlocks } from '../../documents/merge/blocks.js'
import { syntaxFor } from '../../documents/merge/marker.js'
import { compareVersions, parseVersion, type Version } from '../../history/version.js'
import { dialectOf } from '../../text/dialect.js'
import type { Dialect } from '../../text/pieces.js'
import { blocksFor, metaOf, type Publication } from '../publication.js'
import { isTracked, targetOf, withSection } from './changelog-section.js'
import { type FileMarkup, markupOf, notesForFile } from './markup.js'

/** A pending section that nobody closed holds the lines of the last few releases at most. */
const MOST_OVERTAKING = 10

const versionOf = ({ release }: Publication): Version => parseVersion(release.range.version) as Version

/** Whether the file already says something of the release, under another heading. */
function isBegun(
  { release }: Publication,
  text: string,
  outline: Outline,
  dialect: Dialect,
  isRecent: boolean,
): boolean {
  const target = targetOf(release)
  const { pending, candidates, covering } = relatedSections(text, outline.sections, target)
  const hasText = (section: Section): boolean =>
    Boolean(section.region ?? section.version) || hasContent(toBlocks(textIn(text, section), dialect))
  return !target.isTagged || candidates.length + covering.length > 0 || (isRecent && pending.some(hasText))
}

function toSection(publication: Publication, markup: FileMarkup): PastSection {
  const version = versionOf(publication)
  const isPassed = publication.release.range.releases.some(
    (other) => !other.prerelease && compareVersions(other, version) > 0,
  )
  return {
    version,
    notes: blocksFor(publication, notesForFile(publication, markup), markup.dialect),
    meta: metaOf(publication),
    isOpen: Boolean(version.prerelease) && !isPassed && !isTracked(publication),
  }
}

/** `all` are highest first. */
export async function fillChangelog(
  all: Publication[],
  path: string,
  existing: string | undefined,
): Promise<string | undefined> {
  const dialect = dialectOf(path, existing)
  const before = orNewChangelog(existing, dialect)
  const outline = findSections(before, dialect)
  const missing = all.filter((each) => !hasSection(before, outline, versionOf(each), each.release.range.family))
  if (missing.length === 0) return existing

  const begun = missing.filter((each, index) => isBegun(each, before, outline, dialect, index < MOST_OVERTAKING))
  let text = before
  for (const publication of begun.toReversed()) text = await withSection(publication, path, text)
  const markup = markupOf(path, before)
  const past = missing.flatMap((each) => (begun.includes(each) ? [] : toSection(each, markup)))
  return withPastSections(text, past, syntaxFor(path, before))
}
