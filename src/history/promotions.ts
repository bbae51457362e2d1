// Pull requests that carry a long-lived branch, such as develop, to another.

import { anyOf, anyWord, either } from '../shared/patterns.js'
import { splitNumbers } from '../text/citations.js'
import { typePrefixOf } from '../text/type-prefix.js'
import type { PullRequest } from './history.js'

const INTEGRATION = either('develop, development, dev, next, staging, stage, canary, integration, uat, qa, pre-?prod')
const RELEASED = either('main, master, trunk, prod, production')
const BRANCH = `(?:${INTEGRATION}|${RELEASED}|beta|stable|upstream)`
const ACT =
  either(`releas(?:e|es|ing), promot(?:e|ion), deploy(?:ment)?, sync, merg(?:e|ing), roll[- ]?(?:up|out), ship,
  go[- ]live`)

const INTEGRATION_BRANCH = new RegExp(`^${INTEGRATION}$`, 'i')
const LONG_LIVED = new RegExp(
  String.raw`^(?:${INTEGRATION}|beta|main|master|trunk|releases?(?:[/-].*)?|v?\d+\.(?:\d+\.)?x)$`,
  'i',
)

const PROMOTING = anyOf([
  String.raw`^\W*release(?:\([^)]*\))?(?:[:/\]]| -)|^\W*chore\(release\)|^Merge (?:remote-tracking )?(?:branch|tag) '`,
  String.raw`^(?:\W*chore(?:\([^)]*\))?: )?(?:release\b.{0,60}[ @-])?v?\d+[.-]\d`,
  String.raw`\b${BRANCH}(?: branch)? ?(?:to|into|[-=]>|→) ?${BRANCH}\b`,
])
const ANY_ACT = anyWord(ACT)
const ABOUT_BRANCH = anyOf([`^${INTEGRATION}$`, String.raw`\b${RELEASED}\b`])
/** All that such a title needs. "Sync settings between devices" and "Deploy to Kubernetes" say more. */
const VOCABULARY = new RegExp(
  String.raw`\b(?:${ACT}|${BRANCH}|${either(`update, push, cut, prepare, new, latest, daily, nightly, (?:bi)?weekly, monthly,
    sprint, week, version, candidate, changes, branch, pull requests, back, it, the, an?, and, with, from, to, into, of, for,
    (?:jan|febr)uary, march, april, may, june, july, august, (?:septem|octo|novem|decem)ber, [a-z]{3,6}day, [a-z]{0,2}\\d\\w*`)})\b`,
  'gi',
)

export const isLongLived = (branch = ''): boolean => LONG_LIVED.test(branch)

/** A branch where work gathers between releases. */
export const isIntegration = (branch = ''): boolean => INTEGRATION_BRANCH.test(branch)

export function soundsPromoting(title: string): boolean {
  const prefix = typePrefixOf(title.replace(/^\W+/, ''))
  const words = splitNumbers(prefix?.type === 'chore' ? prefix.rest : title).title
  return (
    PROMOTING.test(title) ||
    ((ANY_ACT.test(words) || ABOUT_BRANCH.test(words)) && !/\p{L}/u.test(words.replace(VOCABULARY, '')))
  )
}

export const namesIntegration = (title: string): boolean => title.split(/[^\w-]+/).some((word) => isIntegration(word))

const BACK_MERGE = anyOf([
  String.raw`^back-?merge(?:$| (?:of |from )?(?:${RELEASED}\b|v?\d))`,
  `^(?:merge|sync) (?:back )?(?:branch )?['\`]?${RELEASED}['\`]? (?:back )?(?:into|to|->|→) ['\`]?${INTEGRATION}['\`]?$`,
  `^(?:sync|update) ${INTEGRATION} (?:with|from) ${RELEASED}$`,
])

/** The released branch going back into the one where work gathers. */
export const isBackMerge = (title: string): boolean => BACK_MERGE.test(title)

/** A release branch may hold only a version bump, and a fork's `develop` is one person's work. This is neither. */
export const isFromIntegration = (pull: PullRequest | undefined): boolean =>
  pull?.isFromFork === false && isIntegration(pull.branch)
