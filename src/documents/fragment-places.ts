// What a path alone tells of whether it is a news fragment. The tools' own rules are in evidence/fragments/.

import { splitPath } from '../shared/paths.js'
import { anyOf, either } from '../shared/patterns.js'
import { meaningOfTag } from './changelog/meaning.js'

/** Where projects without a config for towncrier keep files that are named in its way. */
export const USUAL_FOLDERS = ['changelog.d', 'newsfragments', 'changes', 'changelog', 'news']

const NEWS_FOLDER =
  either(String.raw`change(?:log|s)?\.d, news\.d, newsfragments?, \.?(?:changes|changelogs?), change, news,
  upcoming_changes, unreleased, release[-_]?notes, fragments`)
/** `news/12.feature`, `changes/cli/12.feature` */
const IN_NEWS_FOLDER = new RegExp(String.raw`(?:^|/)${NEWS_FOLDER}/(?:[\w-]+/)?[^/]+$`, 'i')
/** No page of the docs lies in one of these. */
const IN_FRAGMENT_FOLDER = /(?:^|\/)(?:\w+\.d|newsfragments?)\//i

const OF_OTHER_TOOLS = anyOf([
  /(?:^|\/)\.(?:changeset|chloggen|changelog)\/(?:pre\/)?[^/]+\.(?:md|ya?ml|txt)$/,
  /(?:^|\/)(?:\.?changes\/(?:unreleased|v?\d[^/]*)|releasenotes\/notes|changelog\/fragments)\/.+\.ya?ml$/,
  /(?:^|\/)(?:changelog\.d\/[^/]+\.(?:md|rst)|changelog\/_?\d+\.txt)$/,
])
const NO_FRAGMENT = /\/(?:(?:readme|_?template|config|agents|claude|gemini)\.\w+|\.[^/]*)$/i

export const isOtherPeoples = (path: string): boolean =>
  /(?:^|\/)(?:vendor|node_modules|testdata|(?:__)?fixtures?(?:__)?)\//.test(path)

/** towncrier splits a name at its dots. The type is the last part that is one, and all before it is the issue. */
export function towncrierNameOf<T>(name: string, typeNamed: (part: string) => T | undefined) {
  const parts = name.split('.')
  const at = parts.findLastIndex((part, index) => index > 0 && typeNamed(part))
  if (at < 0) return undefined
  return {
    issue: parts
      .slice(0, at)
      .join('.')
      .replace(/^0+(?=\d+$)/, ''),
    type: typeNamed(parts[at] ?? '') as T,
  }
}

/** What may follow the type: a counter and an ending. */
const AFTER_TYPE = /(?:\.\d+)?(?:\.(?:md|rst|txt))?$/
const OTHER_ENDING = /^(?:md|mdx|rst|txt|ya?ml|toml|json|html?|png|jpe?g|gif|svg|webp|pdf|xml|css|tsx|jsx|vue|php)$/
/** `pt-br`, `zh_cn` */
const LOCALE = /^[a-z]{2}(?:[-_][a-z]{2,4})?$/

/** With no config to list the types, a type is a word that names a kind, or any word after an issue's number. */
export function usualTowncrierName(path: string): { issue: string; type: string } | undefined {
  if (!IN_NEWS_FOLDER.test(path) || NO_FRAGMENT.test(path)) return undefined
  const name = splitPath(path)[1].replace(AFTER_TYPE, '')
  const last = /\.([a-z_-]+)$/.exec(name)?.[1] ?? ''
  const found = towncrierNameOf(name, (part) => (part === last ? part : undefined))
  if (!found || !last) return undefined
  if (last === 'misc' || meaningOfTag(last.replace(/[_-]/g, ' '))) return found
  const isNumbered = /^(?:\d+$|\+)/.test(found.issue) || (IN_FRAGMENT_FOLDER.test(path) && /\.(?:md|rst)$/.test(path))
  return isNumbered && !OTHER_ENDING.test(last) && !LOCALE.test(last) ? found : undefined
}

export const looksLikeFragment = (path: string): boolean =>
  /chan|news|chlog|release|fragments/i.test(path) &&
  !isOtherPeoples(path) &&
  ((OF_OTHER_TOOLS.test(path) && !NO_FRAGMENT.test(path)) || usualTowncrierName(path) !== undefined)

/** A config can name any folder, but the tools' names still show. */
const TELLING = anyOf([
  // `12.feature`, `+tabs.bugfix.md`, `gh-2.removal.rst`
  /\/(?:(?:\d+|\+[^/]+)\.[a-z][\w-]{2,}(?:\.\d+)?|[^/.][^/]*\.[a-z][\w-]{2,}(?:\.\d+)?\.(?:md|rst))$/,
  // `20260102_101010_ada.md`, `Added-20260102-101010.yaml`
  /\d{8}[-_]\d{4,6}[^/]*\.(?:md|rst|yaml)$/,
  /(?:^|[/._-])(?:chang|news|release|unreleased|fragment|pending)[^/]*\/(?:.*\.(?:md|rst|txt|ya?ml)|[^/]+\.[a-z]{5,})$/,
])

/** Whether a file is reason enough to look for the tools' configs. */
export const mayBeFragment = (path: string): boolean =>
  looksLikeFragment(path) || (TELLING.test(path) && !isOtherPeoples(path))
