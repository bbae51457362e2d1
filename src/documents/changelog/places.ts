// Where projects keep their changelogs.
import { isWithin, splitPath } from '../../shared/paths.js'
import { compareText } from '../../shared/text.js'

/** `CHANGELOG.md`, `NEWS`, `release-notes-2.x.rst` */
const NAME =
  /^(change[-_ ]?log|changes|history|news|release[-_ ]?notes|releases|whats-?new)(?:[-_.]v?[\dx.]*[\dx])?(?:\.(?:md|markdown|mdx|rst|txt))?$/i
const NAMES_BY_RANK = ['change', 'history', 'news', 'release', 'whats']
/** `vendor/…`, `src/__fixtures__/…` */
const OTHER_PEOPLES =
  /(?:^|\/)(?:vendor|vendored|third[-_]?party|node_modules|testdata|tests?|__\w+__|fixtures?|examples?|templates?|deps)\//i
/** `docs`, `pkg/doc/source` */
const DOCS = /(?:^|\/)(?:docs?|documentation)(?:\/(?:source|src|_pages|content))?$/i

/** Where a project's own changelog may be, below its root. */
export const CHANGELOG_FOLDERS = [
  '',
  'docs',
  'doc',
  'docs/source',
  'doc/source',
  'docs/src',
  'docs/_pages',
  'docs/content',
]

export function isChangelogPath(path: string): boolean {
  const name = splitPath(path)[1]
  // Without an ending, only the traditional capitals tell it from a program.
  return NAME.test(name) && (/\.[a-z]+$/i.test(name) || /^[A-Z]/.test(name)) && !OTHER_PEOPLES.test(path)
}

/** The folder of the package that a changelog is about. */
const packageOf = (path: string): string => splitPath(path)[0].replace(DOCS, '')

export const isInManual = (path: string): boolean => DOCS.test(splitPath(path)[0])

/** Whether a changelog is that of one of the folders, or of a package in them. No folder means all. */
export const isInside = (path: string, folders: string[]): boolean =>
  folders.length === 0 || folders.some((folder) => isWithin(packageOf(path), folder))

/** The changelogs that speak for the folders, best first: those inside them, then the nearest above. No folder means all. */
export function rankChangelogs(paths: string[], folders: string[]): string[] {
  const depth = (path: string): number => packageOf(path).split('/').filter(Boolean).length
  const nameRank = (path: string): number =>
    NAMES_BY_RANK.findIndex((name) => splitPath(path)[1].toLowerCase().startsWith(name))
  const byName = (a: string, b: string): number =>
    nameRank(a) - nameRank(b) || Number(/\d/.test(a)) - Number(/\d/.test(b)) || a.length - b.length || compareText(b, a)
  const all = paths.filter(isChangelogPath)
  const inside = all.filter((path) => isInside(path, folders))
  const above = all.filter(
    (path) => !inside.includes(path) && folders.some((folder) => isWithin(folder, packageOf(path))),
  )
  return [
    ...inside.sort((a, b) => depth(a) - depth(b) || byName(a, b)),
    ...above.sort((a, b) => depth(b) - depth(a) || byName(a, b)),
  ]
}
