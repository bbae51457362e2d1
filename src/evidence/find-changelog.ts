// Which file is the project's changelog.

import { changelogIn } from '../documents/changelog/parse.js'
import { CHANGELOG_FOLDERS, isInside, rankChangelogs } from '../documents/changelog/places.js'
import { isChangelog, pathsPointedTo } from '../documents/changelog/recognize.js'
import { PACKAGE_FOLDERS } from '../history/packages.js'
import { previousTagOf, type Range } from '../history/range.js'
import { isSameVersion, parseVersion } from '../history/version.js'
import { InputError } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { foldersAbove, splitPath } from '../shared/paths.js'
import { wordsOf } from '../shared/text.js'
import type { Files } from './read-files.js'
import { pathsIn } from './read-files.js'

/** What the changelog is to be about. */
export interface Subject {
  /** None stands for the whole repository. */
  folders: string[]
  range?: Range
  /** The repository's name, which its main package may share. */
  project?: string
}

interface Candidate {
  path: string
  text: string
}

const MOST_READ = 12

/** `@acme/ui` may be in a folder `@acme-ui` or `ui`. */
function isFolderOf(name: string, path: string): boolean {
  const folder = wordsOf(splitPath(path)[1]).join()
  return folder !== '' && [name, splitPath(name)[1]].some((each) => wordsOf(each).join() === folder)
}

async function pathsOfPackage(list: Files['list'], name: string): Promise<string[]> {
  const [atRoot, packages] = await Promise.all([pathsIn(list, [name]), pathsIn(list, PACKAGE_FOLDERS)])
  const own = packages.filter((path) => isFolderOf(name, path))
  return [...atRoot, ...(await pathsIn(list, own))]
}

/** What is named like a changelog in the usual places of the folders and of those above them, best first. */
export async function listChangelogs(list: Files['list'], { folders, range, project }: Subject): Promise<string[]> {
  const homes = unique(['', ...folders.flatMap((folder) => [...foldersAbove(folder), folder])])
  const places = homes.flatMap((home) => CHANGELOG_FOLDERS.map((folder) => [home, folder].filter(Boolean).join('/')))
  const name = folders.length === 0 ? range?.family.replace(/[-_/@.]+$/, '') || project : undefined
  const [usual, own] = await Promise.all([pathsIn(list, places), name ? pathsOfPackage(list, name) : []])
  const ordered = range?.family ? [own, usual] : [usual, own]
  return unique(ordered.flatMap((paths) => rankChangelogs(paths, folders)))
}

/** A name without an ending may be a folder's. Any other that cannot be read stays, for its reader to say why. */
async function readCandidates(files: Files, paths: string[]): Promise<Candidate[]> {
  const read = async (path: string): Promise<Candidate[]> => {
    const text = await files.read(path).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error
      return /\.\w+$/.test(path) ? '' : undefined
    })
    return text === undefined ? [] : [{ path, text }]
  }
  return (await Promise.all(paths.slice(0, MOST_READ).map(read))).flat()
}

/** The first that has this release, else the previous one, else any. */
function likeliest(candidates: Candidate[], range: Range | undefined): Candidate | undefined {
  if (candidates.length < 2) return candidates[0]
  const released = candidates.map(({ path, text }) =>
    changelogIn(path, text).sections.flatMap(({ version }) => version ?? []),
  )
  const having = (tag: string | undefined): Candidate | undefined =>
    candidates[released.findIndex((versions) => versions.some((each) => isSameVersion(each, parseVersion(tag))))]
  const [current, previous] = [having(range?.version), having(range && previousTagOf(range))]
  // A file for each line of releases leaves the previous one behind. A package's own copy does not.
  const isNewLine = current && previous && splitPath(current.path)[0] === splitPath(previous.path)[0]
  const any = candidates[released.findIndex((versions) => versions.length > 0)]
  return (isNewLine ? current : previous) ?? current ?? any ?? candidates[0]
}

/** A package's own outranks those above it, whatever releases they have. */
export async function findChangelog(files: Files, subject: Subject): Promise<Candidate | undefined> {
  const paths = await listChangelogs((folder) => files.list(folder), subject)
  const named = await readCandidates(files, paths)
  const real = named.filter(({ path, text }) => isChangelog(path, text))
  const pointers = real.length > 0 ? [] : named
  const targets = unique(pointers.flatMap(({ path, text }) => pathsPointedTo(path, text)))
  // A list of the packages' changelogs leads to no one of them.
  const pointed = targets.length === 1 ? await readCandidates(files, targets) : []
  const all = [...real, ...pointed.filter(({ path, text }) => isChangelog(path, text))]
  const inside = all.filter(({ path }) => isInside(path, subject.folders))
  return likeliest(inside.length > 0 ? inside : all, subject.range)
}
