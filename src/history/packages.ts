// Which folder of a monorepo each family of tags is about.

import { groupBy } from '../shared/lists.js'
import { splitPath } from '../shared/paths.js'
import type { TagFamily } from './families.js'

export interface Folder {
  /** Empty for the root. */
  path: string
  isPackage: boolean
  /** As its manifests state them. */
  names: string[]
}

const MANIFESTS = new Set([
  'package.json',
  'deno.json',
  'composer.json',
  'Cargo.toml',
  'pyproject.toml',
  'setup.py',
  'setup.cfg',
  'go.mod',
  'pom.xml',
  'build.gradle',
  'build.gradle.kts',
  'pubspec.yaml',
  'Chart.yaml',
  'mix.exs',
])
const NAMED_MANIFEST = /.\.(?:gemspec|csproj)$/
/** The folders in which monorepos keep their packages. */
export const PACKAGE_FOLDERS = ['packages', 'apps', 'crates', 'services', 'libs', 'modules', 'plugins', 'charts']
const AMONG_PACKAGES = new RegExp(`^(?:${PACKAGE_FOLDERS.join('|')})/[^/]+$`)
const OTHER_PEOPLES = /(?:^|\/)(?:node_modules|vendor|third[-_]?party|testdata|(?:__)?fixtures?(?:__)?)\//

export function isManifest(path: string): boolean {
  const [, name] = splitPath(path)
  return (MANIFESTS.has(name) || NAMED_MANIFEST.test(name)) && !OTHER_PEOPLES.test(path)
}

/** `"name": "@acme/api"`, `name = "api"` or `setup(name='api'` */
const NAME_FIELD = /(?:^[ \t]{0,4}|^\{ ?|setup\()"?name"? ?[:=] ?["']?([\w@][\w@./-]*)/m

/** In a file with tables, other tables have names too. */
export function nameInManifest(path: string, text: string): string | undefined {
  const own = /\.(?:toml|cfg)$/.test(path)
    ? text.split(/^(?=\[)/m).find((table) => /^\[(?:package|project|tool\.poetry|metadata)\]/.test(table))
    : text
  return NAME_FIELD.exec(own ?? '')?.[1]
}

export const isSameName = (a: string, b: string): boolean =>
  a.toLowerCase().replaceAll('_', '-') === b.toLowerCase().replaceAll('_', '-')

/** Lower is surer. Undefined where the folder has nothing to do with the name. */
function likenessOf(name: string, { path, isPackage, names }: Folder): number | undefined {
  const last = (text: string): string => splitPath(text)[1]
  const ranks = [
    names.some((own) => isSameName(own, name)),
    isPackage && isSameName(path, name),
    names.some((own) => isSameName(last(own), name)),
    isPackage && isSameName(last(path), last(name)),
    isSameName(last(path), last(name)),
  ]
  return ranks.includes(true) ? ranks.indexOf(true) : undefined
}

export interface Package {
  family: TagFamily
  folder?: string
  /** Only the last part of a name agrees, as it may for two packages in different languages. */
  isDoubtful?: boolean
}

/** In the order of `families`. A folder that two of them claim has been renamed, and is the more recent one's. */
export function toPackages(families: TagFamily[], folders: Folder[]): Package[] {
  const depthOf = ({ path }: Folder): number => path.split('/').length - Number(!path)
  const packages = families.map((family): Package => {
    // With a single family, a plain folder of the same name holds the project's sources, and not all of the project.
    const possible = folders.filter(
      ({ path, isPackage }) => family.name && (isPackage || families.length > 1 || AMONG_PACKAGES.test(path)),
    )
    const ranks = groupBy(possible, (folder) => likenessOf(family.name, folder) ?? Infinity)
    ranks.delete(Infinity)
    const rank = Math.min(...ranks.keys())
    const [best] = ranks.get(rank)?.sort((a, b) => depthOf(a) - depthOf(b)) ?? []
    return { family, folder: best?.path, isDoubtful: rank > 1 }
  })
  return packages.map((each) =>
    packages.find(({ folder }) => folder === each.folder) === each ? each : { family: each.family },
  )
}
