// Which package of a monorepo someone at a terminal means.

import { basename, join } from 'node:path'
import type { TagFamily } from '../../history/families.js'
import { readFolders } from '../../history/git/local-clone.js'
import { isSameName, type Package, toPackages } from '../../history/packages.js'
import type { Source } from '../../history/source.js'
import type { Access } from '../../settings/access.js'
import type { Config } from '../../settings/config-schema.js'
import { repositoryName } from '../../settings/settings.js'
import { namesIn } from '../../settings/workspace.js'
import { escapeGlob } from '../../shared/globs.js'
import { findChangelog } from '../find-changelog.js'
import { asEvidence } from '../read-files.js'

export type Scope = Pick<Config, 'tagPattern' | 'paths' | 'file'>

const MOST_LISTED = 20
const A_YEAR_MS = 365 * 24 * 3600 * 1000

const quoted = (word: string): string => (/^[\w@./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)

const flagsFor = ({ tagPattern, paths }: Scope): string[] => [
  ...(tagPattern ? ['--tag-pattern', quoted(tagPattern)] : []),
  ...(paths ? ['--paths', quoted(paths.join())] : []),
]

/** A package at the root has all that is not another's. */
function scopeOf({ family, folder }: Package, all: Package[]): Scope {
  if (folder) return { tagPattern: family.pattern, paths: [escapeGlob(folder)] }
  const others = all.flatMap((other) => (folder === '' && other.folder ? `!${escapeGlob(other.folder)}` : []))
  return { tagPattern: family.pattern, paths: others.length ? others : undefined }
}

/** Those with a release in the year before the newest of all. */
async function stillReleased(source: Source, packages: Package[]): Promise<Package[]> {
  const newest = await Promise.all(
    packages.map(({ family }) => source.commitAt(`refs/tags/${family.releases[0]?.tag}`)),
  )
  const times = newest.map((revision) => Date.parse(revision?.date ?? '') || 0)
  const latest = Math.max(...times)
  return packages.filter((_, index) => latest - (times[index] ?? 0) < A_YEAR_MS)
}

/** The package that the root's manifest names, else the one named like the repository. */
function mainOf({ settings }: Access, packages: Package[]): Package | undefined {
  const project = repositoryName(settings)
  return (
    packages.find(({ folder }) => folder === '') ??
    packages.find(({ family }) => isSameName(basename(family.name), project)) ??
    (packages.length === 1 ? packages[0] : undefined)
  )
}

function warnOfChoice({ log }: Access, packages: Package[], all: Package[]): void {
  const more = packages.length - MOST_LISTED
  const unlisted = more > 0 ? ` (${more} more are not shown)` : ''
  log.warn(
    `This repository releases ${packages.length} packages, and none is clearly the main one, so these notes are for all of it. For one package, run in its folder, or run one of these commands${unlisted}:`,
  )
  for (const each of packages.slice(0, MOST_LISTED)) log.info(`release-notes ${flagsFor(scopeOf(each, all)).join(' ')}`)
}

/** Says what was chosen in the words that would choose it, so that another choice is a small change. */
export function announce({ log }: Access, subject: string, scope: Scope): void {
  const flags = flagsFor(scope).join(' ')
  if (flags) log.info(`Notes for ${subject}: ${flags}`)
}

export interface Choice {
  subject: string
  scope: Scope
}

async function readPackages({ settings, source }: Access, families: TagFamily[]) {
  const folders = await readFolders(settings.workspace)
  const confirmed = async (each: Package): Promise<Package> => {
    const { family, folder, isDoubtful } = each
    if (!folder || !isDoubtful) return each
    return (await source.listFolder(`refs/tags/${family.releases[0]?.tag}`, folder)).length > 0 ? each : { family }
  }
  return { folders, packages: await Promise.all(toPackages(families, folders).map(confirmed)) }
}

export async function hasOwnChangelog({ workspace }: Access, folder: string): Promise<boolean> {
  const files = {
    list: async (path: string) => namesIn(join(workspace.root, path)),
    read: async (path: string) => asEvidence(workspace.read(path, { anywhere: false }), path),
  }
  return Boolean((await findChangelog(files, { folders: [folder] }))?.path.startsWith(`${folder}/`))
}

/** The nearest package at or above the folder. One without tags of its own is released with the rest. */
export async function packageAround(access: Access, families: TagFamily[], start: string): Promise<Choice | undefined> {
  const { folders, packages } = await readPackages(access, families)
  const above = folders.filter(({ path }) => path && `${start}/`.startsWith(`${path}/`)).reverse()
  const [tagged] = above.flatMap(({ path }) => packages.find(({ folder }) => folder === path) ?? [])
  if (tagged?.folder) {
    const file = (await hasOwnChangelog(access, tagged.folder)) ? undefined : `${tagged.folder}/CHANGELOG.md`
    return { subject: tagged.family.name, scope: { ...scopeOf(tagged, packages), file } }
  }
  const untagged = above.find(({ isPackage }) => isPackage)
  return untagged && { subject: untagged.path, scope: { paths: [escapeGlob(untagged.path)] } }
}

/** One of `candidates`, which are some of the families. */
export async function mainPackage(
  access: Access,
  families: TagFamily[],
  candidates: TagFamily[],
): Promise<Choice | undefined> {
  const { packages: all } = await readPackages(access, families)
  const possible = all.filter(({ family }) => candidates.includes(family))
  const alive = await stillReleased(access.source, possible)
  const main = mainOf(access, alive) ?? mainOf(access, possible)
  if (!main) warnOfChoice(access, alive, all)
  return main && { subject: main.family.name, scope: scopeOf(main, all) }
}
