// Pull requests that carry a long-lived branch, such as develop, to another.
import type { PullRequest } from './history.js'

const LONG_LIVED =
  /^(?:develop|development|dev|next|staging|stage|canary|integration|uat|qa|pre-?prod|beta|main|master|trunk|releases?(?:[/-].*)?|v?\d+\.(?:\d+\.)?x)$/i
const INTEGRATION = /^(?:develop|development|dev|next|staging|stage|canary|integration|uat|qa|pre-?prod)$/i
const PROMOTING =
  /^(?:\W*(?:chore|release)(?:\([^)]*\))?: )?(?:release|promote|deploy|sync|merge|rollup|develop$|dev$|staging$|next$|v?\d+\.\d+|(?:update|\w+ (?:to|into|->|→)) (?:prod|production|main|master)$)/i

export const isLongLived = (branch = ''): boolean => LONG_LIVED.test(branch)

export const soundsPromoting = (title: string): boolean => PROMOTING.test(title)

/** A release branch may hold only a version bump, and a fork's `develop` is one person's work. This is neither. */
export const isFromIntegration = (pull: PullRequest | undefined): boolean =>
  pull?.isFromFork === false && INTEGRATION.test(pull.branch ?? '')

/** "Release the lock" and "Merge two caches" only sound like one. A promotion names a branch, a version or nothing. */
export const namesPromotion = (title: string): boolean =>
  soundsPromoting(title) &&
  (/\d[.-]\d|\bv\d|\bprod|^\S+(?: \S+)?$/i.test(title.replace(/ \(#\d+\)$/, '')) ||
    title
      .split(/[\s'"`]+/)
      .slice(1)
      .some(isLongLived))
