// What a commit or pull request says it was copied from. Whether to believe it is decided in changes/identity/backports.ts.

import { allMatches } from '../shared/patterns.js'
import { CITATION_LIST, isOurs, marksIn, numbersIn, splitNumbers } from '../text/citations.js'
import type { Commit, PullRequest } from './history.js'
import { namedPull, trailedPull } from './landings.js'

export const pickedShas = (text: string): string[] =>
  allMatches(text, /(?:cherry[ -]picked from(?: commit)?|^Rebased-From:|^Backport) ([\da-f]{7,40})\b/gim).map(
    ([, sha = '']) => sha,
  )

/** A commit's own SHA and those it was picked from. */
export const shasOf = (commit: Commit): string[] => [commit.sha, ...pickedShas(commit.body)]

export const isSameSha = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a)

export const revertedShas = (text: string): string[] =>
  allMatches(text, /\breverts? commits? ((?:[\da-f]{7,40}\b(?:,? and |,\s|\s)?){1,50})/gi).flatMap(
    ([, list = '']) => list.match(/[\da-f]{7,40}/gi) ?? [],
  )

/** What the `Refs:` and `Reverts:` footers list. In a revert, Conventional Commits suggests naming its targets so. */
export function refsFooter(body: string): { shas: string[]; list: string } {
  const footers = allMatches(
    body,
    /^(?:Refs?(?::|(?= ))|Reverts:)([^\n]{0,2000}(?:\n(?:[-*]| ) [^\n]{1,200}){0,50})/gim,
  )
  const list = footers.map(([, value = '']) => value.replaceAll('\n', ' ')).join(' ')
  return { shas: list.match(/(?<=^|[ ,]|\/commit\/)[\da-f]{7,40}\b/g) ?? [], list }
}

const trailerValues = (body: string): string[] =>
  allMatches(body, /^Github-Pull:[ \t]{0,8}(\S[^\n]{0,200})/gim).map(([, value = '']) =>
    value.trim().replace(/^(?=\d)/, '#'),
  )

export function trailerNumbers(body: string, repository: string | undefined): number[] {
  if (!body) return []
  const named = trailerValues(body).flatMap((value) => numbersIn(value, repository))
  return named.concat(trailedPull(body, repository) ?? [])
}

/** A `Github-Pull` trailer that names another repository, such as `gui#12`. */
export const foreignTrailer = (body: string, repository: string | undefined): string | undefined =>
  trailerValues(body).find((value) => {
    const [mark] = marksIn(value)
    return mark?.text === value && value.includes('#') && !isOurs(mark.home, repository)
  })

/** "This is an automatic backport of pull request #10 and #11", and shorter forms. */
const STATEMENT = new RegExp(
  '^[ *>-]{0,4}(?:this (?:pr )?(?:is an? )?)?(?:(?:automat\\w+|manual|clean) )?' +
    '(?:back-?ports?|cherry[ -]?picks?)(?:ed|ing)?:? (?:[\\da-f]{7,40} )?(?:of |from |for )?(?:pull request |PR )?' +
    `(${CITATION_LIST})`,
  'gim',
)

/** Originals that a backport names outright, in its title, body or branch. */
export function statedOriginals(
  pull: Pick<PullRequest, 'title' | 'body' | 'branch'>,
  repository: string | undefined,
): number[] {
  if (![pull.title, pull.body, pull.branch ?? ''].some((text) => /back-?port|cherry|mergify/i.test(text))) return []
  const statements = allMatches(`${pull.title}\n${pull.body}`, STATEMENT).map(([, list = '']) => list)
  const tagged = /[([](?:backport|cherry-pick)(?: of)? (#\d+)[)\]]/i.exec(pull.title)?.[1] ?? ''
  const branch = /(?:backport|cherry-pick(?:-of)?)[-/]#?(\d{1,9})-(?:to|upstream)|\/pr-(\d{1,9})$/i.exec(
    /backport|cherry-pick|mergify\/bp/i.test(pull.branch ?? '') ? (pull.branch ?? '') : '',
  )
  return [
    ...numbersIn([...statements, tagged].join(' '), repository),
    ...(branch ? [Number(branch[1] ?? branch[2])] : []),
  ]
}

/** Numbers that may be an original's: those ending the subject, or the first line of a squashed body. */
export function stackedNumbers({ subject, body }: Pick<Commit, 'subject' | 'body'>): number[] {
  const firstSquashed = /^\* ([^\n]{1,500})/.exec(body)?.[1] ?? ''
  return splitNumbers(subject).numbers.concat(splitNumbers(firstSquashed).numbers)
}

/** `cherry-pick -m` keeps the message of the merge, and so names the pull request that it copies. */
export const pickedMerge = (commit: Commit, repository: string | undefined): number[] =>
  commit.parents.length === 1 && /^Merge (?:pull request |branch '|PR |#)/.test(commit.subject)
    ? [namedPull(commit, repository)?.number ?? []].flat()
    : []
