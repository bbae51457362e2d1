// The machinery of releasing: version bumps, changelog updates, snapshots.

import { isBackMerge } from '../../history/promotions.js'
import type { Config } from '../../settings/config-schema.js'
import { anyOf } from '../../shared/patterns.js'
import { isUserFacing } from '../../text/kinds.js'
import type { Unit } from '../change.js'
import { isBot } from '../people.js'
import { hasOnly, type Role, roleOf } from '../roles.js'
import type { Title } from '../title.js'
import { isDependencyBot } from './bumps.js'
import { kindOfVerb, securityByWording } from './wording.js'

const VERSION = String.raw`(?:[\w@/.-]{0,60}[@ -])?v?\d+(?:\.(?:\d+|x))+\S*`
const ALWAYS = anyOf([
  `^(?:(?:released?|version|prepare|prep|preparing|finali[sz]e|cut|tag|publish)(?: for| the)?(?: release| version)? )?${VERSION}(?: release)?$`,
  String.raw`^(?:post-release:? )?(?:bump|increment|set)\w* (?:the |up |to )?(?:(?:package|project|crate|app|gem|chart|release|patch|minor|major|next(?: \S+)?|dev) )?versions?(?: numbers?)?(?:$| to\b| for\b| and\b| from\b| after\b)`,
  String.raw`^(?:(?:auto\w* )?version bump|version packages|prepare (?:for |the |a )?(?:next )?(?:release|development)|back to development|start (?:new|next) release cycle|bump to v?\d|release$)`,
  String.raw`^version \S+ (?:→|->) \S+$|^(?:prepar\w+ |back to |next |new ){1,2}(?:development version|snapshot$|version commit)`,
  String.raw`^publish$|^releasing \d+ package|^applying package updates`,
  String.raw`^updat\w+ (?:the )?(?:version to|(?:helm )?chart(?: version)? (?:for|to)) v?\d+\.\d+\.\d\S*$`,
  `^clean ?up after ${VERSION} release$`,
  String.raw`^(?:update|generate|regenerate) (?:the )?(?:man(?:ual)? ?pages|acknowledge?ments|(?:\w+ )?snapshots)\b`,
])
const PAPERWORK =
  /^(?:add|updat|merg|fix|prepar|writ|finali[sz]|draft)\w* (?:the |a |to )?(?:v?[\d.]+ )?(?:change ?log|release[- ]notes?|news)(?:\.\w+)?(?:$| for\b| from\b| entry| entries| v?\d)/i

/** The branches of changesets, release-please and release-plz. */
const RELEASE_TOOL_BRANCH = /^(?:changeset-release\/|release-please--|release-plz[-/])/
const ABOUT_RELEASING =
  /\b(?:releases?|releasing|versions?|change ?log|snapshot|development iteration)\b|^(?:\w+ )?v?\d+\.\d+\.\d|\b(?:brew|homebrew|scoop|winget) (?:formula|cask|manifest|update)|^(?:update|(?:re)?build) (?:the )?dist\b/i
const RELEASE_BOT = /release|publish|deploy|jenkins|\bci\b|actions/i
const VERSION_FILE = /(?:^|\/)_{0,2}version_{0,2}(?:\.\w+)?$/i

/** Whether any of the files is the product, and more than where its version is written. */
export const changesProduct = (files: string[] = []): boolean =>
  files.some((file) => roleOf(file) === 'product' && !VERSION_FILE.test(file))

/** Assistants are bots too and write real changes, so the words or the files must be those of a release. */
function isReleaseBotsWork(unit: Unit, title: Title, config: Config): boolean {
  const [author] = unit.authors
  if (
    !author ||
    isDependencyBot(unit) ||
    unit.isBackport ||
    title.kind === 'dependency' ||
    /^deps/.test(title.scope ?? '')
  )
    return false
  const isReleaser = RELEASE_BOT.test(author.name)
  if (!isBot(author, config) && !/ CI$|^(?:ci|jenkins)$/i.test(author.name)) return false
  if (kindOfVerb(title.words) === 'fixed' || securityByWording(title.words)) return false
  const isDirect = unit.pulls.length === 0
  const isOnlyPaperwork = unit.files !== undefined && !changesProduct(unit.files)
  // A version in the title of anything else is a dependency's.
  const namesVersion = /\d\.\d/.test(title.words)
  if (!ABOUT_RELEASING.test(title.words)) return isDirect && isReleaser && isOnlyPaperwork && !namesVersion
  const hasVersionFile = unit.files?.some((file) => VERSION_FILE.test(file))
  return isDirect ? isReleaser || isOnlyPaperwork : isOnlyPaperwork && (!namesVersion || Boolean(hasVersionFile))
}

export function isHousekeeping(unit: Unit, title: Title, roles: Set<Role>, config: Config): boolean {
  if (
    RELEASE_TOOL_BRANCH.test(unit.branch ?? '') ||
    /^(?:release|rel|🔖|:bookmark:)$/.test(title.type ?? '') ||
    /^\[\w+[- ]release[- ]plugin\]|^\(cargo-release\)|^bump version: \S+ (?:→|->)/i.test(unit.subject) ||
    (title.scope === 'release' && title.kind === 'internal')
  )
    return true
  if (title.kind && isUserFacing(title.kind) && title.type !== 'revert') return hasOnly(roles, 'changelog')
  // "Support 2.0" and "Python 3.12" end in a version too.
  const endsInVersion = /^(?!release|version|prep|finali|cut|tag|publish)[a-z]+ \S*\d\S*$/i.test(title.words)
  return (
    (ALWAYS.test(title.words) && !endsInVersion) ||
    PAPERWORK.test(title.words) ||
    isBackMerge(title.words) ||
    hasOnly(roles, 'changelog') ||
    isReleaseBotsWork(unit, title, config)
  )
}
