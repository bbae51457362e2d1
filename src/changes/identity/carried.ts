// Pull requests that have no commit of their own in the range: those inside a squashed promotion or a queue's batch.

import type { Commit, History, PullRequest } from '../../history/history.js'
import { queuedPulls } from '../../history/landings.js'
import { isFromIntegration, soundsPromoting } from '../../history/promotions.js'
import { promotedIn, type Squashed } from '../../history/squashes.js'
import { leadingVerb } from '../../text/verbs.js'
import type { LeftOut } from '../change.js'
import { changesProduct } from '../kinds/housekeeping.js'
import { parseRevert } from '../revert-title.js'
import { areAlike, bareSubject } from '../subject.js'
import { parseTitle } from '../title.js'
import { mentionsBackport } from './backports.js'
import { dissolve, type Group, isMerge } from './groups.js'

const PROMOTION: LeftOut = { reason: 'promotion', detail: 'It squashes work that is listed on its own.' }

/** From git alone a number is believed. One that GitHub has no pull request for stays in the words. */
function toCarried(
  item: Squashed,
  { author, files }: Commit,
  carrier: PullRequest | undefined,
  history: History,
): Group {
  const known = history.pulls.get(item.number ?? 0)
  if (history.confirmed && known) return { commits: [], pull: known }
  const words =
    history.confirmed && item.number && item.title
      ? { number: undefined, title: `${item.title} (#${item.number})` }
      : {}
  return { commits: [], carried: { ...item, ...words, author, files: carrier?.files ?? files } }
}

/** A feature whose parts were pull requests is still one feature, and a copy is known by the title that it copies. */
function isOwnWork(title: string, items: Squashed[], pull: PullRequest | undefined): boolean {
  if (isFromIntegration(pull)) return false
  if (mentionsBackport(title) || parseRevert(title)) return true
  const { kind, words } = parseTitle(title)
  if (soundsPromoting(title) || soundsPromoting(words)) return false
  const isTask = kind ? kind !== 'internal' : leadingVerb(words) !== undefined
  return isTask || items.some((item) => areAlike(item.title, title))
}

/** The groups inside a squashed promotion, then the promotion itself. `landed` has the pull requests with commits here. */
function openSquash(group: Group, landed: Set<number | undefined>, history: History): Group[] {
  const { commits, pull } = group
  const [commit, another] = commits
  if (!commit || another || group.leftOut) return [group]
  const files = pull?.files ?? commit.files
  const items = promotedIn(commit, pull, history.repository)
  const isSquashedBranch = isFromIntegration(pull) && !isMerge(commit) && changesProduct(files)
  const title = bareSubject(pull?.title ?? commit.subject).subject
  if (items.length === 0) return [{ ...group, hidesWork: isSquashedBranch && !/^(?:docs?|ci|tests?)\b/i.test(title) }]
  const fresh = items.filter(({ number }) => !number || !landed.has(number))
  // A release's pull request quotes the changelog. It changes no product code, and what it lists has landed already.
  const onlyQuotes = (files && !changesProduct(files)) || (fresh.length * 2 < items.length && !isSquashedBranch)
  if (onlyQuotes || isOwnWork(title, items, pull)) return [group]
  const inside = fresh
    .map((item) => toCarried(item, commit, pull, history))
    .filter((each) => each.pull ?? each.carried?.title)
  return inside.length ? [...inside, { ...group, leftOut: PROMOTION }] : [group]
}

function openBatch(group: Group, landed: Set<number | undefined>, history: History): Group[] {
  const merge = group.commits.at(-1) as Commit
  const inside = queuedPulls(merge)
    .filter(({ number }) => !landed.has(number))
    .map((named) => toCarried(named, { ...merge, author: named.author ?? merge.author }, undefined, history))
  if (inside.every((each) => each.pull ?? each.carried?.title))
    return [
      ...inside,
      { ...group, leftOut: { reason: 'promotion', detail: 'It merges pull requests that are listed on their own.' } },
    ]
  // The message does not say what they were, so the commits have to.
  return dissolve(group, { reason: 'merge-commit', detail: 'It only joins branches.' })
}

/** Puts a group for each carried pull request before the one that carries it. */
export function withCarried(groups: Group[], history: History): Group[] {
  const landed = new Set(groups.map((group) => group.pull?.number))
  return groups.flatMap((group) => (group.isBatch ? openBatch : openSquash)(group, landed, history))
}
