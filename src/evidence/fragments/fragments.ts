// News fragments: the small files in which contributors leave a line for the next release.

import type { Change } from '../../changes/change.js'
import { changelogIn } from '../../documents/changelog/parse.js'
import { isChangelogPath } from '../../documents/changelog/places.js'
import { mayBeFragment } from '../../documents/fragment-places.js'
import { isManifest } from '../../history/packages.js'
import type { Source } from '../../history/source.js'
import { isSameVersion, parseVersion } from '../../history/version.js'
import { foldersOf, matchesGlobs } from '../../shared/globs.js'
import { groupBy } from '../../shared/lists.js'
import type { Log } from '../../shared/log.js'
import { foldersAbove, isWithin, joinPath, listPaths, splitPath } from '../../shared/paths.js'
import { readEvidence } from '../read-files.js'
import type { ReadRange } from '../read-range.js'
import type { Touches } from '../touches.js'
import { type FragmentFile, findFragmentFiles } from './files.js'
import { type ProjectFiles, projectFiles } from './project-files.js'
import { SectionWords } from './section-words.js'
import type { Fragment, Setup } from './tool.js'
import { findSetups } from './tools.js'

export interface FoundFragment extends Fragment, Pick<FragmentFile, 'path' | 'setup' | 'isThere'> {
  /** The file's text, and for a link also that of the file which it leads to. */
  texts: string[]
  /** The change that added it. Undefined for one that has waited since before the range. */
  writer?: Change
  /** The folder of the package that it lies in. */
  home: string
  /** It lies in a folder that several packages share, and does not say whose it is. */
  isShared: boolean
}

export interface Fragments {
  setups: Setup[]
  found: FoundFragment[]
  /** The files that their tool would not read. */
  passedOver: (FragmentFile & { why: string })[]
}

export const NO_FRAGMENTS: Fragments = { setups: [], found: [], passedOver: [] }

export const openingOf = ({ found }: Fragments): string | undefined =>
  found.flatMap(({ opening }) => opening ?? []).join('\n\n') || undefined

/** A fragment for a second issue is often a symbolic link to the first, which git stores as that file's name. */
function linkedText({ path, text = '' }: FragmentFile, byPath: Map<string, FragmentFile>): string {
  let [place, target] = [path, text]
  for (let hops = 0; hops < 5; hops++) {
    place = joinPath(splitPath(place)[0], target.trim())
    target = byPath.get(place)?.text ?? target
  }
  return target
}

/** `12.bugfix.md`, `../13.feature` */
const LINK = /^[\w+./-]+\.(?:md|rst|txt)$|^[./]*\d+\.[a-z]+$/

async function homeOf(project: ProjectFiles, path: string): Promise<string> {
  const folders = foldersAbove(splitPath(path)[0])
  const listings = await Promise.all(folders.map((folder) => project.list(folder)))
  const isHome = (names: string[] = []): boolean => names.some((name) => isManifest(name) || isChangelogPath(name))
  const isDocs = (folder: string): boolean => /(?:^|\/)docs?(?:\/|$)/.test(folder)
  return folders.findLast((folder, index) => !isDocs(folder) && isHome(listings[index])) ?? ''
}

/** What the changelog says of earlier releases. */
async function readEarlier(source: Source, { range }: ReadRange, path: string): Promise<SectionWords> {
  const text = (await readEvidence(source, range.to.sha, path)) ?? ''
  const { sections, lines } = changelogIn(path, text)
  const version = parseVersion(range.version)
  return new SectionWords(
    sections.filter((section) => !section.isPending && !isSameVersion(section.version, version)),
    lines,
  )
}

const PASSED_OVER = {
  unreadable: () => 'it is too long, or its encoding cannot be told. Save it as UTF-8',
  broken: ({ tool }: Setup) => `it is not in the form that ${tool} reads. Correct it`,
  misnamed: ({ tool, configFile }: Setup) =>
    `${tool} takes no file of that name${configFile ? `, as ${configFile} sets it up` : ''}. Rename it`,
  announced: ({ tool }: Setup) => `an earlier release has its words, and ${tool} would announce them again. Delete it`,
}

function warnOf(log: Log, reason: keyof typeof PASSED_OVER, files: Pick<FragmentFile, 'path' | 'setup'>[]): void {
  for (const [setup, own] of groupBy(files, (file) => file.setup)) {
    const paths = listPaths(own.map(({ path }) => path))
    log.warn(`Passed over ${paths}: ${own.length > 1 ? 'in each case, ' : ''}${PASSED_OVER[reason](setup)}.`)
  }
}

/** Whether a file's place makes it this package's, another's, or that of any package below its folder. */
function ownerOf(path: string, home: string, paths: string[] = []): 'ours' | 'shared' | 'other' {
  if (paths.length === 0 || matchesGlobs(paths, path)) return 'ours'
  if (!home) return foldersOf(paths).length > 0 ? 'shared' : 'ours'
  return foldersOf(paths).some((folder) => isWithin(folder, home)) ? 'ours' : 'other'
}

async function readFile(
  file: FragmentFile,
  text: string,
  project: ProjectFiles,
  { config }: ReadRange,
): Promise<FoundFragment | 'unreadable' | 'broken' | 'other'> {
  const { path, setup, isOld, changes, textBeforeRelease = '' } = file
  const home = await homeOf(project, path)
  const owner = ownerOf(path, home, config.paths)
  if (owner === 'other') return owner
  if (file.text === undefined) return 'unreadable'
  const now = setup.read(path, LINK.test(text.trim()) ? '' : text)
  if (!now) return 'broken'
  const earlier = now.packages?.hasOurs === false ? setup.read(path, textBeforeRelease) : undefined
  const fragment = earlier?.packages?.hasOurs ? earlier : now
  const isShared = owner === 'shared' && !fragment.packages
  if (isOld && isShared) return 'other'
  const writer = isOld ? undefined : changes[0]
  const isThere = file.isThere && fragment === now
  return { ...fragment, path, setup, isThere, texts: [file.text, text], writer, home, isShared }
}

/** Those from before the range whose words an earlier release has. */
async function findAnnounced(source: Source, contents: ReadRange, all: FoundFragment[], changelog = '') {
  const old = all.filter(({ writer }) => !writer)
  if (old.length === 0) return []
  const earlier = await readEarlier(source, contents, changelog)
  return old.filter(({ entries }) =>
    entries.some(({ words, fragment }) => earlier.has(words) || earlier.has(fragment?.text)),
  )
}

/**
 * The fragments that the range added for what is being released. Where the notes go into a `changelog`, those that have
 * waited longer count too, as they would for their tool.
 */
export async function readFragments(
  access: { source: Source; log: Log },
  contents: ReadRange,
  touches: Touches,
  changelog: string | undefined,
): Promise<Fragments> {
  const { source, log } = access
  const touched = touches.paths.filter(mayBeFragment)
  if (touched.length === 0 && touches.blind.length === 0 && !changelog) return NO_FRAGMENTS
  const project = projectFiles(access, contents, touched)
  const setups = await findSetups(project)
  const search = { source, contents, touches, project, setups, takesOld: Boolean(changelog) }
  const { files, misnamed } = await findFragmentFiles(search)
  const byPath = new Map(files.map((file) => [file.path, file]))
  const outcomes = await Promise.all(files.map((file) => readFile(file, linkedText(file, byPath), project, contents)))
  const all = outcomes.filter((outcome) => typeof outcome !== 'string')
  const announced = await findAnnounced(source, contents, all, changelog)

  const byOutcome = groupBy(files, (file): unknown => outcomes[files.indexOf(file)]).set('misnamed', misnamed)
  const passedOver = (['unreadable', 'broken', 'misnamed'] as const).flatMap((reason) => {
    const unread = byOutcome.get(reason) ?? []
    warnOf(log, reason, unread)
    return unread.map((file) => ({ ...file, why: PASSED_OVER[reason](file.setup) }))
  })
  const repeats = announced.filter(({ isThere }) => isThere)
  warnOf(log, 'announced', repeats)
  return { setups, found: all.filter((each) => !announced.includes(each)), passedOver }
}
