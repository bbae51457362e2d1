// The machinery of releasing: version bumps, changelog updates, snapshots.

import { isUserFacing } from '../../settings/kinds.js'
import { anyOf } from '../../shared/patterns.js'
import type { Unit } from '../change.js'
import { hasOnly, type Role } from '../roles.js'
import { parseTitle, type Title } from '../title.js'

const VERSION = String.raw`(?:[\w@/.-]{0,60}[@ -])?v?\d+(?:\.(?:\d+|x))+\S*`
const ALWAYS = anyOf([
  `^(?:(?:release|version|prepare|prep|preparing|finali[sz]e|cut|tag|publish)(?: for| the)?(?: release| version)? )?${VERSION}(?: release)?$`,
  String.raw`^(?:post-release:? )?(?:bump|increment|set)\w* (?:the |up |to )?(?:(?:package|project|crate|app|gem|chart|release|patch|minor|major|next(?: \S+)?|dev) )?versions?(?: numbers?)?(?:$| to\b| for\b| and\b| from\b| after\b)`,
  String.raw`^(?:version bump|version packages|prepare (?:for |the |a )?(?:next )?(?:release|development)|back to development|start (?:new|next) release cycle|bump to v?\d|release$)`,
  String.raw`^(?:update|generate|regenerate) (?:the )?(?:man(?:ual)? ?pages|(?:\w+ )?snapshots)\b`,
])
const PAPERWORK =
  /^(?:add|updat|merg|fix|prepar|writ|finali[sz]|draft)\w* (?:the |a |to )?(?:v?[\d.]+ )?(?:change ?log|release[- ]notes?|news)(?:\.\w+)?(?:$| for\b| from\b| entry| entries| v?\d)/i

export function isHousekeeping(title: Title, roles: Set<Role>): boolean {
  if (
    /^(?:release|rel|🔖|:bookmark:)$/.test(title.type ?? '') ||
    (title.scope === 'release' && title.kind === 'internal')
  )
    return true
  if (title.kind === 'added' || title.kind === 'fixed') return hasOnly(roles, 'changelog')
  // "Support 2.0" and "Python 3.12" end in a version too.
  const endsInVersion = /^(?!release|version|prep|finali|cut|tag|publish)[a-z]+ \S+$/i.test(title.words)
  return (ALWAYS.test(title.words) && !endsInVersion) || PAPERWORK.test(title.words) || hasOnly(roles, 'changelog')
}

/**
 * Squashing a promotion leaves one commit, often titled as a release, for all the work inside. Its message is then the
 * only record of that work.
 */
export function squashedWork({ commits }: Unit, title: Title, roles: Set<Role>, housekeeping: boolean): string[] {
  const [commit, another] = commits
  const isPromoting = housekeeping || /^(?:promote|sync|merge|develop$|dev$|staging$)/i.test(title.words)
  if (!commit || another || !isPromoting || !roles.has('product')) return []
  const subjects = commit.body.match(/(?<=^\* )[^\n]{1,300} \(#\d+\)$/gm) ?? []
  return subjects
    .map(parseTitle)
    .filter(({ kind }) => !kind || isUserFacing(kind))
    .map(({ words }) => words)
}
