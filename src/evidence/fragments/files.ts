// Which fragment files a range has, with their last text and the change that added each.

import type { Change } from '../../changes/change.js'
import { tipOf } from '../../changes/change.js'
import { isChangelogPath } from '../../documents/changelog/places.js'
import type { Source } from '../../history/source.js'
import { decode } from '../../shared/encoding.js'
import { InputError } from '../../shared/errors.js'
import { LIMITS } from '../../shared/limits.js'
import { isDefined, memoize, unique } from '../../shared/lists.js'
import { joinPath, splitPath } from '../../shared/paths.js'
import { printable } from '../../shared/text.js'
import { listChangelogs } from '../find-changelog.js'
import { pathsIn } from '../read-files.js'
import type { ReadRange } from '../read-range.js'
import type { Touches } from '../touches.js'
import type { ProjectFiles } from './project-files.js'
import { likelyFolders } from './project-files.js'
import type { Setup } from './tool.js'
import { setupFor } from './tools.js'

export interface FragmentFile {
  path: string
  setup: Setup
  /** Undefined where it is too long, or its encoding cannot be told. */
  text?: string
  /** The changes that touched it, in order. */
  changes: Change[]
  /** It was there at the start of the range. */
  isOld: boolean
  /** It is there at the end. */
  isThere: boolean
  /** Its text before a release took its own package out of it. */
  textBeforeRelease?: string
}

export interface Search {
  source: Source
  contents: ReadRange
  touches: Touches
  project: ProjectFiles
  setups: Setup[]
  /** Whether fragments from before the range are wanted. */
  takesOld: boolean
}

/** "Release 1.2", "Version Packages", but not "Remove a note that is not for this release" */
const RELEASE_TITLE = /^(?!.*\b(?:remov|delet|drop|revert|withdr)).*(?:\breleas|\bversion|\bprepar|\d\.\d)/i

/** The files that each commit without a file list added to a folder of fragments, or took from it. */
async function blindTouches({ source, touches, project, setups }: Search): Promise<[string, Change][]> {
  const inFolder = async (folder: string, change: Change): Promise<[string, Change][]> => {
    const ends = [change.commits[0]?.parents[0], tipOf(change)]
    const [before = [], after = []] = await Promise.all(ends.map((at) => (at ? source.listFolder(at, folder) : [])))
    const [had, has] = [new Set(before), new Set(after)]
    const changed = [...after.filter((name) => !had.has(name)), ...before.filter((name) => !has.has(name))]
    return changed.map((name) => [joinPath(folder, name), change])
  }
  const found = (await likelyFolders(project, setups)).map(async (folder) =>
    Promise.all((await touches.blindOf(folder)).map((change) => inFolder(folder, change))),
  )
  return (await Promise.all(found)).flat(2)
}

/** Each path that may be a fragment, with the changes that touched it. */
async function candidatesOf(search: Search): Promise<Map<string, Change[]>> {
  const { touches, project, setups, takesOld } = search
  const found = new Map(
    touches.paths.filter((path) => setupFor(setups, path)).map((path) => [path, touches.known(path)]),
  )
  for (const [path, change] of touches.blind.length > 0 ? await blindTouches(search) : [])
    found.set(path, touches.inOrder([change, ...(found.get(path) ?? [])]))
  const waiting = takesOld ? await pathsIn(project.list, await likelyFolders(project, setups)) : []
  for (const path of waiting) if (!found.has(path)) found.set(path, [])
  return found
}

/** A release deletes fragments as it writes them into the changelog. Any other change that does so takes them back. */
function releaseTest({ source, contents, project }: Search): (change: Change) => Promise<boolean> {
  const named = contents.config.file
  return memoize(async ({ files, commits, subject, housekeeping }: Change) => {
    if (housekeeping && RELEASE_TITLE.test(subject)) return true
    if (files) return files.some((file) => file === named || isChangelogPath(file))
    const changelogs = [named ?? [], await listChangelogs(project.list, project.release)].flat()
    const changed = await Promise.all(commits.map((commit) => source.changedPaths(commit, changelogs)))
    return changed.flat().length > 0
  })
}

const UNREADABLE = { text: undefined }

/** Undefined where the file is not there. */
async function stateAt(source: Source, sha: string | undefined, path: string): Promise<{ text?: string } | undefined> {
  try {
    const bytes = sha ? await source.readFile(sha, path) : undefined
    if (!bytes) return undefined
    const text = printable(decode(bytes, path).text)
    return text.length > LIMITS.bodyCharacters ? UNREADABLE : { text }
  } catch (error) {
    if (error instanceof InputError) return UNREADABLE
    throw error
  }
}

/** A fragment that was moved or renamed is told once, from its new place, and is still its first writer's. */
function withoutMoved(files: FragmentFile[], unreleased: Set<FragmentFile>): FragmentFile[] {
  const present = files.filter(({ isThere }) => isThere)
  const byName = new Map(present.map((file) => [splitPath(file.path)[1], file]))
  const byText = new Map(present.map((file) => [file.text, file]))
  for (const gone of files.filter(({ isThere }) => !isThere)) {
    const moved = byName.get(splitPath(gone.path)[1]) ?? (unreleased.has(gone) ? byText.get(gone.text) : undefined)
    if (!moved) continue
    unreleased.add(gone)
    moved.isOld ||= gone.isOld
    if (gone.changes.some((change) => moved.changes.includes(change)) || gone.changes.length === 1)
      moved.changes = unique([...gone.changes, ...moved.changes])
  }
  return files.filter((file) => !unreleased.has(file))
}

export async function findFragmentFiles(search: Search): Promise<{ files: FragmentFile[]; misnamed: FragmentFile[] }> {
  const { source, contents, project, setups, takesOld } = search
  const { from, to } = contents.range
  const isRelease = releaseTest(search)
  const namesIn = (list: (folder: string) => Promise<string[]>) =>
    memoize(async (folder: string) => new Set(await list(folder)))
  const atStart = namesIn(async (folder) => (from ? source.listFolder(from.sha, folder) : []))
  const atEnd = namesIn(project.list)

  const locate = async ([path, changes]: [string, Change[]]): Promise<FragmentFile[]> => {
    const setup = setupFor(setups, path)
    if (!setup || setup.recognize(path) === 'other') return []
    const [folder, name] = splitPath(path)
    const [before, after] = await Promise.all([atStart(folder), atEnd(folder)])
    const isOld = before.has(name)
    return isOld && (!takesOld || setup.keepsFragments)
      ? []
      : [{ path, setup, changes, isOld, isThere: after.has(name) }]
  }
  const located = (await Promise.all([...(await candidatesOf(search))].map(locate))).flat()

  const unreleased = new Set<FragmentFile>()
  const readGone = async (file: FragmentFile): Promise<FragmentFile | undefined> => {
    const [previous, last] = [file.changes.at(-2), file.changes.at(-1)]
    if (!last) return undefined
    const places = [tipOf(last), previous ? tipOf(previous) : last.commits[0]?.parents[0]]
    const [after, before] = await Promise.all(places.map((sha) => stateAt(source, sha, file.path)))
    if (!after && !before) return undefined
    const found = { ...file, ...(after ?? before) }
    // GitHub lists a renamed file only under its new name, so nobody may seem to have deleted it.
    if (after || !(await isRelease(last))) unreleased.add(found)
    return found
  }
  const readPresent = async (file: FragmentFile): Promise<FragmentFile | undefined> => {
    const [previous, last] = [file.changes.at(-2), file.changes.at(-1)]
    const earlier = previous && last?.files?.some(isChangelogPath) ? tipOf(previous) : undefined
    const [now, before] = await Promise.all([to.sha, earlier].map((sha) => stateAt(source, sha, file.path)))
    return now && { ...file, ...now, textBeforeRelease: before?.text }
  }
  const isMisnamed = ({ setup, path }: FragmentFile): boolean => setup.recognize(path) === 'misnamed'
  const read = located.filter((file) => !isMisnamed(file)).map((file) => (file.isThere ? readPresent : readGone)(file))
  return {
    files: withoutMoved((await Promise.all(read)).filter(isDefined), unreleased),
    misnamed: located.filter((file) => isMisnamed(file) && file.isThere && file.changes.length > 0),
  }
}
