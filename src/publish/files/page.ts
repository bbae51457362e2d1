// A file that holds one release's notes.

import { type Change, refsOf } from '../../changes/change.js'
import { adopt, citedIn } from '../../documents/merge/adopt.js'
import { handleRef, toText } from '../../documents/merge/blocks.js'
import { findRegions, syntaxFor } from '../../documents/merge/marker.js'
import { blocksOf, lineEndsLike, splice, type Update, updateBody } from '../../documents/merge/region.js'
import { ancestorsOf, bySha } from '../../history/graph.js'
import { previousTagOf } from '../../history/range.js'
import { readText } from '../../history/read-text.js'
import { parseVersion } from '../../history/version.js'
import { render } from '../../render/render.js'
import { printable, toLineFeeds } from '../../shared/text.js'
import { metaOf, type Publication } from '../publication.js'

/** Front matter must come first in a file, so it stays outside the markers. */
export function splitFrontMatter(text: string): [frontMatter: string, rest: string] {
  const frontMatter = /^---\r?\n(?:[^\n]*\n){0,100}?---(?:\r?\n){1,2}/.exec(text)?.[0] ?? ''
  return [frontMatter, text.slice(frontMatter.length)]
}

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

/** Whoever last edited the file saw everything before that commit, and chose what to leave out. */
async function addWhatLandedSince(
  { access, release }: Publication,
  path: string,
  existing: string,
  notes: string,
): Promise<string> {
  const { range, history, changes } = release
  const seen = ancestorsOf((await access.source.lastCommitTo(range.to.sha, path)) ?? '', bySha(history.commits))
  const wasSeen = (change: Change): boolean => change.commits.every((commit) => seen.has(commit.sha))
  const earlier = changes.filter(wasSeen)
  const later = new Set(
    changes.flatMap((change) => (wasSeen(change) ? [] : change.authors.map((author) => author.login))),
  )
  const settled = earlier.flatMap((change) => [
    ...refsOf(change),
    ...change.authors.flatMap(({ login }) => (login && !later.has(login) ? handleRef(login) : [])),
  ])
  const present = blocksOf(existing)
  if (
    /\bno breaking changes\b/i.test(existing) &&
    release.listed.some((change) => change.breaking && !wasSeen(change))
  ) {
    access.log.warn(`${path} says that there are no breaking changes, but one has landed since. Correct that sentence.`)
  }
  const merged = toText(adopt(present, blocksOf(notes), new Set([...citedIn(toLineFeeds(existing)), ...settled])))
  return merged === toText(present) ? existing : splice(existing, 0, existing.trimEnd().length, merged)
}

export async function planPage(publication: Publication, path: string, existing: string | undefined): Promise<Update> {
  const { layout } = publication.release.config
  const stamp = { meta: metaOf(publication), syntax: syntaxFor(path) }
  const [frontMatter, body] = splitFrontMatter(render(publication, 'file'))
  const create = (): string => frontMatter + updateBody('', blocksOf(body), stamp).text
  if (!existing?.trim()) return { text: create() }
  if (layout === 'current' && (await isLastReleasesFile(publication, path, existing)))
    return { text: lineEndsLike(existing)(create()) }
  if (layout === 'additive' && findRegions(existing).length === 0)
    return { text: await addWhatLandedSince(publication, path, existing, body) }
  const [kept, rest] = splitFrontMatter(existing)
  const update = updateBody(rest, blocksOf(body), stamp)
  return { ...update, text: kept + update.text }
}
