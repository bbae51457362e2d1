// The pull requests that a commit says it landed, in the words of each forge and merge tool.

import { allMatches, either } from '../shared/patterns.js'
import { CITATION, isOurs, numbersIn, splitNumbers } from '../text/citations.js'
import { typePrefixOf } from '../text/type-prefix.js'
import { leadingVerb } from '../text/verbs.js'
import type { Commit, Home, PullRequest } from './history.js'
import { parseMessage } from './messages.js'

type Message = Pick<Commit, 'subject' | 'body'>
export type NamedPull = Pick<PullRequest, 'number' | 'title' | 'body' | 'branch' | 'author' | 'home'>

const TRAILER_NAME = either('PR-URL, (?:GitHub-)?Pull[- ]Request(?:[- ]resolved)?, PR Close, COPYBARA_INTEGRATE_REVIEW')
/** `PR-URL: address`, `PR Close #12` */
const TRAILER = new RegExp(String.raw`^${TRAILER_NAME}(?::? {1,4}<?|=)(${CITATION})\b`, 'gim')
/** Merge scripts close the pull request by keyword, and what follows tells it from an issue. */
const CLOSED_BY_SCRIPT = /^Closes:? (#\d{1,9})(?: from [\w-]+\/\S+$|\nApproved by: )/m

/** The pull request in a trailer. Its tool pushed the commit and closed the pull request, so GitHub links neither. */
export function trailedPull(body: string, repository: string | undefined): number | undefined {
  const cited = allMatches(body, TRAILER).at(-1)?.[1] ?? CLOSED_BY_SCRIPT.exec(body)?.[1]
  return cited ? numbersIn(cited, repository)[0] : undefined
}

/** `Closes #12`, `Merges address` */
const CLOSING = new RegExp(String.raw`^(?:PR:|Merges?:?|(?:This )?closes:?) (${CITATION})\.?$`, 'gim')

/** What a maintainer's last lines close. Only an address shows that it is a pull request, and no issue. */
export function closedNumbers(body: string, repository: string | undefined): { number: number; isPull: boolean }[] {
  return allMatches(body, CLOSING).flatMap(([, cited = '']) =>
    numbersIn(cited, repository).map((number) => ({ number, isPull: cited.includes('/pull/') })),
  )
}

/** A title in the body, as the merge buttons put it. Without one, the branch's name has to do. */
function titledInBody(number: string, body: string, branch: string): NamedPull {
  const described = parseMessage(body)
  return { number: Number(number), title: described.subject || branch, body: described.body, branch }
}

const MERGE_REQUEST =
  /^(?:See merge request|Part-of:|Merge-Request:) <?(?:(https?:\/\/[\w.:-]+)\/([\w./-]+?)(?:\/-)?\/merge_requests\/|([\w./-]*)!)(\d{1,9})>? *$/im

/** GitLab titles a merge request that was started from an issue so, and a draft can be merged under its title. */
function withoutGitLabWords(title: string): string {
  const plain = title.replace(/^(?:Draft|WIP): /, '')
  const issue = /^Resolve "(.+)"$/.exec(plain)?.[1] ?? ''
  return leadingVerb(issue) || typePrefixOf(issue) ? issue : plain
}

function onGitLab({ subject, body }: Message): NamedPull | undefined {
  const [trailer = '', server, linked, written, number] =
    (/!\d|merge_requests/.test(body) && MERGE_REQUEST.exec(body)) || []
  const [suffix, qualifier, inSubject] = / \(([\w./-]{0,200})!(\d{1,9})\)$/.exec(subject) ?? []
  const found = number ?? inSubject
  if (!found) return undefined
  const home: Home = { forge: 'gitlab', server, project: linked ?? (written || qualifier || undefined) }
  const rest = body.replace(trailer, '').trim()
  const branch = /^Merge (?:remote-tracking )?branch '([^']+)'(?: into |$)/.exec(subject)?.[1]
  const named = branch
    ? titledInBody(found, rest, branch)
    : { number: Number(found), title: subject.slice(0, suffix ? -suffix.length : undefined), body: rest }
  return { ...named, title: withoutGitLabWords(named.title), home }
}

function onGitea({ subject, body }: Message): NamedPull | undefined {
  const [trailer = '', server, project, reviewed] =
    /^Reviewed-on: (https?:\/\/[\w.:/-]+?)\/([\w.-]+\/[\w.-]+)\/pulls\/(\d{1,9})$/m.exec(body) ?? []
  const [, title, merged, branch] =
    /^Merge pull request ['"](.+)['"] \([#!](\d{1,9})\) from (?:\S+:)?(\S+) into /.exec(subject) ?? []
  const number = Number(merged ?? reviewed)
  const last = splitNumbers(subject).numbers.at(-1)
  // A copy keeps the trailer of its original, and has a number of its own.
  if (!number || (!merged && last && last !== number)) return undefined
  const home: Home = { forge: 'gitea', server, project }
  return {
    number,
    title: title ?? subject.replace(/ \([#!]\d+\)$/, ''),
    body: body.replace(trailer, '').trim(),
    branch,
    home,
  }
}

function onBitbucketOrAzure({ subject, body }: Message): NamedPull | undefined {
  const [, branch, merged] = /^Merged in (\S+) \(pull request #(\d{1,9})\)$/.exec(subject) ?? []
  if (branch && merged) return { ...titledInBody(merged, body, branch), home: { forge: 'bitbucket' } }
  const hosted = /^Pull request #(\d{1,9}): (.+)/.exec(subject)
  const from = /^Merge in \S+ from (\S+) to /m.exec(body)?.[1]
  if (hosted && from)
    return { number: Number(hosted[1]), title: hosted[2] ?? '', body: '', branch: from, home: { forge: 'other' } }
  const [, number, title = ''] = /^Merged PR (\d{1,9}): (.+)/.exec(subject) ?? []
  return number ? { number: Number(number), title, body, home: { forge: 'azure' } } : undefined
}

/** "Merge #2 #3", with a paragraph for each that starts "2: Title r=reviewer a=author". */
export function queuedPulls({ subject, body }: Message): NamedPull[] {
  const numbers = /^Merge(?: of)?(?:,? (?:and |\+ )?#\d{1,9})+$/.test(subject) ? (subject.match(/\d+/g) ?? []) : []
  if (numbers.length === 0) return []
  const sections = body.split(new RegExp(`^(?=#?(?:${numbers.join('|')}): )`, 'm'))
  return numbers.map((number) => {
    const start = new RegExp(`^#?${number}: `)
    const described = parseMessage(sections.find((section) => start.test(section))?.replace(start, '') ?? '')
    const [, title = described.subject, login] =
      /^(.*) r=\S*(?: a=([\w-]+(?:\[bot\])?))?$/.exec(described.subject) ?? []
    return { number: Number(number), title, body: described.body, author: login ? { name: login, login } : undefined }
  })
}

export const isQueueBatch = (message: Message): boolean => queuedPulls(message).length > 1

/** Merges by scripts and editors. A body that only lists the branch's commits gives no title. */
function mergedByTool({ subject, body }: Message, repository: string | undefined): NamedPull | undefined {
  const [, qualifier, number, title] =
    /^Merge (?:PR |pull request )?([\w./-]*)#(\d{1,9})(?:: (.+)| into \S+)?$/.exec(subject) ?? []
  if (number && isOurs(qualifier, repository))
    return title ? { number: Number(number), title, body } : titledInBody(number, body.startsWith('* ') ? '' : body, '')
  const quoted = /^Merge '(.+)' from [^']+$/.exec(subject)?.[1]
  const closed = quoted && closedNumbers(body, repository).at(-1)
  return closed ? { number: closed.number, title: quoted, body } : undefined
}

/** "Merge pull request #12 from ada/tabs", "Auto merge of #12 - ada:tabs, r=bob" */
const MERGE_OF_PULL =
  /^(?:Merge pull request|Auto merge of|Rollup merge of) #(\d{1,9}) (?:from|-) [^\s/:]+[/:]?([^\s,]*)/

function onGitHub({ subject, body }: Message, repository: string | undefined): NamedPull | undefined {
  const [, merged, branch] = MERGE_OF_PULL.exec(subject) ?? []
  if (merged) return titledInBody(merged, body, branch || subject)
  const scripted = mergedByTool({ subject, body }, repository)
  if (scripted || /^Merge (?:PR )?[\w./-]+#\d+: /.test(subject)) return scripted
  const number = splitNumbers(subject).numbers.at(-1)
  if (number) return { number, title: subject.slice(0, subject.lastIndexOf('(')).trim(), body }
  const trailed =
    trailedPull(body, repository) ?? closedNumbers(body, repository).findLast(({ isPull }) => isPull)?.number
  return trailed ? { number: trailed, title: subject.replace(`PR #${trailed}: `, ''), body } : undefined
}

/** The one pull request that a commit's message says it merged. A batch has none of its own. */
export function namedPull(message: Message, repository?: string): NamedPull | undefined {
  const [queued, another] = queuedPulls(message)
  if (queued) return another ? undefined : queued
  return onGitLab(message) ?? onGitea(message) ?? onBitbucketOrAzure(message) ?? onGitHub(message, repository)
}

/** A pull request of which nothing is known but what its commit says. `worker` is the last commit of its branch. */
export function pullFrom(named: NamedPull, commit: Commit, worker = commit): PullRequest {
  const merge = { sha: commit.sha, subject: commit.subject }
  // Whoever pressed the button is the author of a merge commit.
  const { number, title, body, branch, home, author = worker.author } = named
  return { number, title, body, branch, home, labels: [], issues: [], author, files: commit.files, merge }
}
