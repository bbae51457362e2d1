// Where projects keep their news fragments.
import { either } from '../shared/patterns.js'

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
