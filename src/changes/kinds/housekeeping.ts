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
const RELEASE_STEP = anyOf([
  // "v1.2.0", "Prepare 1.2.0 release"
  `^(?:(?:released?|(?:start )?version|prepare)(?: for| the)?(?: release| version)? )?${VERSION}(?: release)?$`,
  // "Bump version to 1.2.0"
  /^(?:post-release:? )?(?:bump|increment|set)\w* (?:the )?versions?(?: numbers?)?(?:$| to\b| for\b| and\b| from\b)/,
  /^(?:(?:auto\w* )?version bump|version packages|prepare (?:for |the )?(?:next )?release|release$|publish$)/,
  /^version \S+ (?:→|->) \S+$/,
  /^(?:prepare )?next development version|^back to development/,
  // "Move to v1.3-dev", "Start 2.0.0-SNAPSHOT"
  /^(?:\w+ ){1,3}v?\d+(?:\.[\dx]+)+[-.]?(?:dev\d*|snapshot)$/,
  // "Update Helm chart for v1.2.0"
  /^updat\w+ (?:the )?(?:version to|(?:helm )?chart(?: version)? for) v?\d+\.\d+\.\d\S*$/,
])
/** ` (version bump)` */
const REMARK = / \([^()]*\)$/
/** "Support 2.0" and "Python 3.12" end in a version too. */
const WORD_AND_VERSION = /^(?!release|version|prepare)[a-z]+ \S*\d\S*$/i
/** "Update the changelog", "Add 1.2 release notes" */
const PAPERWORK =
  /^(?:add|updat)\w* (?:the )?(?:v?[\d.]+ )?(?:change ?log|release[- ]notes?)(?:\.\w+)?(?:$| for\b| from\b)/i
/** "[maven-release-plugin] …", or bumpversion's "Bump version: 1.0 → 1.1". */
const RELEASE_TOOL_SUBJECT = /^\[\w+[- ]release[- ]plugin\]|^bump version: \S+ (?:→|->)/i

/** The branches of changesets, release-please and release-plz. */
const RELEASE_TOOL_BRANCH = /^(?:changeset-release\/|release-please--|release-plz[-/])/
const ABOUT_RELEASING = anyOf([/\b(?:releases?|versions?|change ?log|homebrew formula)\b/, /^update dist\b/])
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
    RELEASE_TOOL_SUBJECT.test(unit.subject) ||
    (title.scope === 'release' && title.kind === 'internal')
  )
    return true
  if (title.kind && isUserFacing(title.kind) && title.type !== 'revert') return hasOnly(roles, 'changelog')
  return (
    (RELEASE_STEP.test(title.words.replace(REMARK, '')) && !WORD_AND_VERSION.test(title.words)) ||
    PAPERWORK.test(title.words) ||
    isBackMerge(title.words) ||
    hasOnly(roles, 'changelog') ||
    isReleaseBotsWork(unit, title, config)
  )
}
