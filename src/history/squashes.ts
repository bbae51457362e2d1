// The commits and pull requests that a squash lists in its message.

import { unique } from '../shared/lists.js'
import { wordsOf } from '../shared/text.js'
import { CITATION, numbersIn, splitNumbers } from '../text/citations.js'
import { eachLine } from '../text/markdown.js'
import { hasType, typePrefixOf } from '../text/type-prefix.js'
import { leadingVerb } from '../text/verbs.js'
import type { Commit, PullRequest } from './history.js'
import { namedPull } from './landings.js'
import { parseMessage, withoutOwnNotes } from './messages.js'
import { isFromIntegration, isLongLived, namesIntegration, soundsPromoting } from './promotions.js'

export interface Squashed {
  /** Without the number. */
  title: string
  number?: number
  body: string
}

const MOST_SQUASHED = 1000
const COMMIT_TYPES = ['feat', 'fix', 'perf', 'chore', 'docs', 'ci', 'build', 'refactor', 'test']

/** In a pasted log, nothing but its form marks a line as a subject. */
const isSubject = (line: string): boolean => hasType(line, ...COMMIT_TYPES) || splitNumbers(line).numbers.length > 0

function messagesIn(body: string): string[] {
  // As `git merge --squash` writes them: newest first, and indented.
  if (/^commit [\da-f]{40}/m.test(body)) {
    const logged = body.split(/^commit [\da-f]{40}.*/m).slice(1)
    return logged.map((entry) => (entry.match(/(?<=^ {4}).*/gm) ?? []).join('\n')).reverse()
  }
  // GitHub starts each with a star, so a dash there is a list inside one message.
  const bullet = /^\* /m.test(body) ? /^\* / : /^(?:-|\d{1,4}\.) (?:\[[ x]\] )?/
  const hasBullet = (line: string): boolean => bullet.test(line)
  const startsMessage = body.split('\n').some(hasBullet) ? hasBullet : isSubject
  const messages: string[] = []
  eachLine(body, (line, isFenced) => {
    if (!isFenced && startsMessage(line)) messages.push(line.replace(bullet, ''))
    else if (messages.length > 0) messages[messages.length - 1] += `\n${line}`
  })
  return messages
}

/** `Title by @ada in #12`, `Title #12 @ada` */
const ENDS_IN_CITATION = new RegExp(String.raw`^(.{0,500}?)(?:(?: by @[\w-]+)? in |^| )(${CITATION})(?: @[\w-]+)?$`)

/** A description cites its pull requests in any way. In a commit's message, such a number is as likely an issue's. */
function withUsualNumber(text: string, repository: string | undefined): string {
  const [line = ''] = text.split('\n', 1)
  const [, title = '', citation = ''] = ENDS_IN_CITATION.exec(line) ?? []
  const [number] = numbersIn(citation, repository)
  return number ? `#${number} ${title}${text.slice(line.length)}` : text
}

function toSquashed(text: string, repository: string | undefined): Squashed {
  const message = parseMessage(text.split(/^-{5,}$/m)[0] ?? '')
  const named = namedPull(message, repository)
  const [, number, title = ''] = /^#(\d{1,9})\b:? ?(.*?)(?: @[\w-]+)?$/.exec(message.subject) ?? []
  return (
    named ??
    (number ? { number: Number(number), title, body: message.body } : { title: message.subject, body: message.body })
  )
}

/**
 * A pull request that was itself squashed brings its own list, which looks like the direct commits after it. Only lines
 * that repeat its title or tell of nothing, such as "second try", can be told from those.
 */
function withoutInnerLists(items: Squashed[]): Squashed[] {
  const plain = (title: string): string => wordsOf(title.replace(/^\S+: /, '')).join(' ')
  return items.filter(({ number, title }, index) => {
    const owner = items.findLast((item, at) => at < index && item.number)
    if (number || !owner || typePrefixOf(title)?.isBreaking) return true
    return plain(title) !== plain(owner.title) && (!/^[a-z]+(?: |$)/.test(title) || leadingVerb(title) !== undefined)
  })
}

/** Oldest first. Where branches were merged with the button, each merge stands for the commits before it. */
export function squashedIn(body: string, repository?: string, isDescription = false): Squashed[] {
  const messages = messagesIn(body)
    .slice(0, MOST_SQUASHED)
    .map((message) => (isDescription ? withUsualNumber(message, repository) : message))
  const lastMerge = messages.findLastIndex((message) => message.startsWith('Merge pull request '))
  return messages
    .map((message) => toSquashed(message, repository))
    .filter(
      ({ number, title }, index) =>
        number || (index > lastMerge && title && !/^Merge (?:remote-tracking )?(?:branch|tag)/.test(title)),
    )
}

/** What a commit lists, if it may be a squashed promotion. Its pull request's description stands in for an empty list. */
export function promotedIn(commit: Commit, pull: PullRequest | undefined, repository: string | undefined): Squashed[] {
  if (!commit.body && !pull?.body) return []
  if (commit.parents.length > 1 || (pull && pull.merge?.sha !== commit.sha)) return []
  const title = pull?.title ?? commit.subject
  const isAnnounced =
    soundsPromoting(title) ||
    /^Squashed commit of/.test(commit.subject) ||
    (isLongLived(pull?.branch) && !pull?.isFromFork)
  if (!isAnnounced && !/^\* .*\(#\d+\)$/m.test(commit.body)) return []
  const numbersOf = (items: Squashed[]): number[] => unique(items.flatMap(({ number }) => number ?? []))
  const lists = [commit.body, isAnnounced ? (pull?.body ?? '') : ''].map((body) =>
    squashedIn(withoutOwnNotes(body), repository, body !== commit.body).filter(
      ({ number }) => !number || number !== pull?.number,
    ),
  )
  const listed = withoutInnerLists(lists.find((items) => numbersOf(items).length > 0) ?? lists[0] ?? [])
  const count = numbersOf(listed).length
  const isWhole = soundsPromoting(title) && (isFromIntegration(pull) || namesIntegration(title))
  if (isWhole || (isAnnounced && (count > 0 || listed.some((item) => hasType(item.title, 'feat', 'fix')))))
    return listed
  return count > 1 && count * 2 > listed.length ? listed : []
}
