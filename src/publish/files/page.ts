// The layouts `page`, `current` and `additive`: a file that holds one release's notes.

import { type Change, refsOf } from '../../changes/change.js'
import { adopt } from '../../documents/merge/adopt.js'
import { type Block, toBlocks, toText } from '../../documents/merge/blocks.js'
import { findRegions, syntaxFor } from '../../documents/merge/marker.js'
import { merge } from '../../documents/merge/merge.js'
import { citedIn, handleRef } from '../../documents/merge/refs.js'
import { updateBody } from '../../documents/merge/region.js'
import { lineEndsLike, splice } from '../../documents/merge/splice.js'
import { previousTagOf } from '../../history/range.js'
import { readText } from '../../history/refs.js'
import { parseVersion } from '../../history/version.js'
import { printable, toLineFeeds } from '../../shared/text.js'
import { dialectOf } from '../../text/dialect.js'
import { splitFrontMatter } from '../../text/front-matter.js'
import { blocksFor, isWorthCreating, mergeOptionsOf, type Publication, warnOfConflicts } from '../publication.js'
import type { Layout, Rewrite } from './layout.js'
import { oneFile } from './layout.js'
import { markupOf, notesForFile } from './markup.js'
import { landedByLastEdit } from './seen.js'

/** A file that every release reuses still holds the last one's notes, and git keeps those. */
async function isLastReleasesFile(
  { access, release: { range } }: Publication,
  path: string,
  existing: string,
): Promise<boolean> {
  const previous = parseVersion(previousTagOf(range))
  if (!range.from || !previous || !existing.slice(0, 2000).includes(previous.core)) return false
  return (await readText(access.source, range.from, path)) === printable(existing)
}

async function addWhatLandedSince(
  publication: Publication,
  path: string,
  existing: string,
  next: Block[],
): Promise<string> {
  const { access, release } = publication
  const { changes } = release
  const earlier = await landedByLastEdit(publication, path)
  const seen = new Set(earlier)
  const wasSeen = (change: Change): boolean => seen.has(change)
  const later = new Set(
    changes.flatMap((change) => (wasSeen(change) ? [] : change.authors.map((author) => author.login))),
  )
  const settled = earlier.flatMap((change) => [
    ...refsOf(change),
    ...change.authors.flatMap(({ login }) => (login && !later.has(login) ? handleRef(login) : [])),
  ])
  const present = toBlocks(existing, dialectOf(path))
  if (
    /\bno breaking changes\b/i.test(existing) &&
    release.listed.some((change) => change.breaking && !wasSeen(change))
  ) {
    access.log.warn(`${path} says that there are no breaking changes, but one has landed since. Correct that sentence.`)
  }
  const merged = toText(
    merge(adopt(present, next, new Set([...citedIn(toLineFeeds(existing)), ...settled])), next).blocks,
  )
  return merged === toText(present) ? existing : splice(existing, 0, existing.trimEnd().length, merged)
}

/** With nothing to say, only notes that are already there are brought up to date. */
function isWorthWriting({ release }: Publication, existing = ''): boolean {
  const { version, from } = release.range
  const isThere = findRegions(existing).some(({ meta }) => meta.version === version && meta.from === from?.name)
  return isThere || isWorthCreating(release)
}

function pageFor(publication: Publication, path: string): { frontMatter: string; next: Block[] } {
  // Front matter must come first in a file, so it stays outside the markers.
  const [frontMatter, body] = splitFrontMatter(notesForFile(publication, markupOf(path)))
  return { frontMatter, next: blocksFor(publication, body, dialectOf(path)) }
}

function updatePage(publication: Publication, path: string, existing = ''): string {
  const { frontMatter, next } = pageFor(publication, path)
  const [kept, rest] = existing.trim() ? splitFrontMatter(existing) : [frontMatter, '']
  const update = updateBody(rest, next, mergeOptionsOf(publication, syntaxFor(path)))
  warnOfConflicts(publication, update, path)
  return kept + update.text
}

const onePage = (rewrite: Rewrite): Layout =>
  oneFile(async (publication, path, existing) =>
    isWorthWriting(publication, existing) ? rewrite(publication, path, existing) : undefined,
  )

export const pageLayout = onePage(async (publication, path, existing) => updatePage(publication, path, existing))

export const currentLayout = onePage(async (publication, path, existing = '') => {
  if (!(await isLastReleasesFile(publication, path, existing))) return updatePage(publication, path, existing)
  return lineEndsLike(existing)(updatePage(publication, path))
})

export const additiveLayout = onePage(async (publication, path, existing = '') => {
  const isKeptByHand = existing.trim() && findRegions(existing).length === 0
  if (!isKeptByHand) return updatePage(publication, path, existing)
  return addWhatLandedSince(publication, path, existing, pageFor(publication, path).next)
})
