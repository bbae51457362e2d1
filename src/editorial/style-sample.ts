// The notes of the project's last releases, for a writer to follow.

import { findChangelog } from '../evidence/find-changelog.js'
import { notesInFile, notesOfReleases, type PastNotes } from '../evidence/house/past-notes.js'
import { filesAt } from '../evidence/read-files.js'
import { previousTagOf, type Range } from '../history/range.js'
import { readText } from '../history/refs.js'
import type { Source } from '../history/source.js'
import { parseVersion } from '../history/version.js'
import { notesPath } from '../notes/notes-path.js'
import { type Release, withVersion } from '../notes/release.js'
import { isForChangelog } from '../profiles/profiles.js'
import { foldersOf } from '../shared/globs.js'
import { isDefined } from '../shared/lists.js'
import { splitPath } from '../shared/paths.js'
import { clip } from '../shared/text.js'
import { visibleText } from '../text/markdown.js'
import { BUDGET } from './briefs.js'
import { withoutDebris } from './excerpts.js'

const MOST_RELEASES = 3

const textsOf = ({ changelog, sections }: PastNotes): string[] =>
  sections
    .filter(({ isPending, body }) => !isPending && body.length > 0)
    .map(({ start, end }) => changelog.lines.slice(start, end).join('\n'))

/** The project may spell its own name otherwise in the file's, so a neighbour with the same version will do. */
async function asNamed(source: Source, range: Range, path: string): Promise<string> {
  const [folder, name] = splitPath(path)
  const ending = /\D\d+(?:\.\d+)+.*$/.exec(name)?.[0]
  const names = folder && ending ? await source.listFolder(range.to.sha, folder) : []
  const other = !names.includes(name) && names.find((each) => each.endsWith(ending ?? name))
  return other ? `${folder}/${other}` : path
}

/** A style has a file for each release, one that each release replaces, or a changelog. */
async function inFiles(source: Source, release: Release): Promise<string[]> {
  const { range, config } = release
  const tag = previousTagOf(range)
  if (!tag) return []
  const read = async (path: string): Promise<string> => (await readText(source, range.to, path)) ?? ''
  const ownFile = notesPath(withVersion(release, tag))
  if (ownFile !== notesPath(release)) return [await read(await asNamed(source, range, ownFile))].filter(Boolean)
  if (config.layout === 'current' && range.from) return [await readText(source, range.from, ownFile)].filter(isDefined)
  if (!isForChangelog(config)) return []
  const files = { ...filesAt(source, range.to.sha), read }
  const path = (await findChangelog(files, { folders: foldersOf(config.paths), range }))?.path ?? ownFile
  return textsOf(notesInFile(path, await read(path), parseVersion(range.version)))
}

export async function lastReleases(source: Source, release: Release): Promise<string | undefined> {
  const published = textsOf(await notesOfReleases(source, release.range))
  const texts = (published.length > 0 ? published : await inFiles(source, release)).slice(0, MOST_RELEASES)
  const share = Math.floor(BUDGET.styleSample / texts.length) - 2
  return texts.map((text) => clip(withoutDebris(visibleText(text)), share)).join('\n\n') || undefined
}
