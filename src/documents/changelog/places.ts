// Where projects keep their changelogs and news fragments.
import { splitPath } from '../../shared/paths.js'
import { either } from '../../shared/patterns.js'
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
export const CHANGELOG_FOLDERS = ['', 'docs', 'doc', 'docs/source', 'doc/source']

export function isChangelogPath(path: string): boolean {
  const name = splitPath(path)[1]
  // Without an ending, only the traditional capitals tell it from a program.
  return NAME.test(name) && (/\.[a-z]+$/i.test(name) || /^[A-Z]/.test(name)) && !OTHER_PEOPLES.test(path)
}

/** The folder of the package that a changelog is about. */
const packageOf = (path: string): string => splitPath(path)[0].replace(DOCS, '')

const isWithin = (path: string, folder: string): boolean => !folder || `${path}/`.startsWith(`${folder}/`)

/** The changelogs that speak for the folders, best first: those inside them, then the nearest above. No folder means all. */
export function rankChangelogs(paths: string[], folders: string[]): string[] {
  const depth = (path: string): number => packageOf(path).split('/').filter(Boolean).length
  const nameRank = (path: string): number =>
    NAMES_BY_RANK.findIndex((name) => splitPath(path)[1].toLowerCase().startsWith(name))
  const byName = (a: string, b: string): number =>
    nameRank(a) - nameRank(b) || Number(/\d/.test(a)) - Number(/\d/.test(b)) || a.length - b.length || compareText(b, a)
  const all = paths.filter(isChangelogPath)
  const inside = all.filter(
    (path) => folders.length === 0 || folders.some((folder) => isWithin(packageOf(path), folder)),
  )
  const above = all.filter(
    (path) => !inside.includes(path) && folders.some((folder) => isWithin(folder, packageOf(path))),
  )
  return [
    ...inside.sort((a, b) => depth(a) - depth(b) || byName(a, b)),
    ...above.sort((a, b) => depth(b) - depth(a) || byName(a, b)),
  ]
}

export type FragmentFormat = 'changeset' | 'towncrier' | 'changie' | 'reno' | 'scriv' | 'go-changelog' | 'chloggen'

const NEWS_FOLDER =
  either(String.raw`change(?:log|s)?\.d, news\.d, newsfragments?, \.?(?:changes|changelogs?), change, news,
  upcoming_changes, unreleased, release[-_]?notes, fragments`)

const FORMATS: [FragmentFormat, RegExp][] = [
  ['changeset', /(?:^|\/)\.changeset\/[^/]+\.md$/],
  ['chloggen', /(?:^|\/)\.chloggen\/[^/]+\.ya?ml$/],
  ['changie', /(?:^|\/)\.?changes\/(?:unreleased|v?\d[^/]*)\/[^/]+\.ya?ml$/],
  ['reno', /(?:^|\/)releasenotes\/notes\/.+\.ya?ml$/],
  ['go-changelog', /(?:^|\/)\.changelog\/[^/.]+\.txt$/],
  [
    'towncrier',
    // `changelog.d/123.bugfix.rst`, `news/+cleanup.misc`
    new RegExp(
      String.raw`(?:^|/)${NEWS_FOLDER}/(?:[\w-]+/)?(?:\+?[\w-]+\.[a-z_-]+(?:\.\d+)?\.(?:md|rst|txt)|(?:\d+|\+[\w-]+)\.(?!md$|rst$|txt$|ya?ml$|png$|html$|json$)[a-z]{3,}(?:\.\d+)?)$`,
    ),
  ],
  ['scriv', /(?:^|\/)changelog\.d\/[^/]+\.(?:md|rst)$/],
]

/** The folders in which a commit without a file list is searched for fragments. */
export const FRAGMENT_FOLDERS = [
  '.changeset',
  '.chloggen',
  '.changes/unreleased',
  'releasenotes/notes',
  '.changelog',
  'changelog.d',
  'newsfragments',
  'changes',
  'changelog',
  'news',
]

export function fragmentFormatOf(path: string): FragmentFormat | undefined {
  if (!/chan|news|chlog|release|fragments/i.test(path) || /\/(?:readme|_?template|config|\.)[^/]*$/i.test(path))
    return undefined
  return /(?:^|\/)(?:vendor|node_modules|testdata|fixtures?)\//.test(path)
    ? undefined
    : FORMATS.find(([, pattern]) => pattern.test(path))?.[0]
}
