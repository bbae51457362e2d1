// Which pull requests a commit or pull request is a copy of.

import type { Commit, History, PullRequest } from '../../history/history.js'
import { pickedMerge, pickedShas, stackedNumbers, statedOriginals, trailerNumbers } from '../../history/origins.js'
import { isDefined, unique } from '../../shared/lists.js'
import { areAlike, bareSubject } from '../subject.js'

export const mentionsBackport = (title: string): boolean =>
  bareSubject(title).tagged || /^(?:back-?ports?|cherry[- ]?picks?)\b/i.test(title)

export const isInRange = (pull: PullRequest | undefined, history: History): boolean =>
  history.shas.has(pull?.merge?.sha ?? '')

/** A number after a title may be an issue's or another repository's. It counts when that pull request says the same. */
function stackedOriginals(
  message: Pick<Commit, 'subject' | 'body'>,
  own: number | undefined,
  history: History,
): number[] {
  const numbers = stackedNumbers(message).filter((number) => number !== own)
  if (numbers.length === 0 || (/^revert/i.test(message.subject) && numbers.length > 1)) return []
  const isCopy = mentionsBackport(message.subject) || pickedShas(message.body).length > 0
  return numbers.filter((number) => {
    const pull = history.pulls.get(number)
    const inSubject = message.subject.includes(`#${number})`)
    if (!pull) return !history.confirmed && inSubject && mentionsBackport(message.subject)
    const isAlike = [pull.title, pull.merge?.subject ?? ''].some((title) => areAlike(title, message.subject))
    // Some projects end every commit of a rebased pull request with its number.
    const isSibling = own === undefined && isInRange(pull, history)
    return isAlike || (inSubject && (isCopy || isSibling))
  })
}

/** From git alone a number is believed; GitHub knows when it is no pull request's. */
const existing = (numbers: number[], history: History): number[] =>
  numbers.filter((number) => !history.confirmed || history.pulls.has(number))

export function commitOriginals(commit: Commit, pull: PullRequest | undefined, history: History): number[] {
  const own = pull?.number
  const sources = pickedShas(commit.body)
  // From git alone, a branch commit's number may be known from nothing but that commit.
  const isHearsay = (number: number): boolean =>
    history.pulls.get(number)?.merge?.sha === commit.sha && !mentionsBackport(pull?.title ?? '') && sources.length === 0
  const picked = sources.map((sha) => history.pullOf.get(sha)).filter(isDefined)
  const named = [
    ...existing(
      [...trailerNumbers(commit.body, history.repository), ...pickedMerge(commit, history.repository)],
      history,
    ),
    ...stackedOriginals(commit, own, history).filter((number) => !isHearsay(number)),
  ]
  // A squashed pull request that picked one commit among its own is no backport of it.
  const isCopy = (number: number): boolean =>
    own === undefined ||
    !/^\* /m.test(commit.body) ||
    mentionsBackport(commit.subject) ||
    areAlike(history.pulls.get(number)?.title ?? '', commit.subject)
  return unique([...named, ...picked.filter(isCopy)]).filter((number) => number !== own)
}

export function pullOriginals(pull: PullRequest, history: History): number[] {
  const stated = existing(statedOriginals(pull, history.repository), history)
  return [...stated, ...stackedOriginals({ subject: pull.title, body: '' }, pull.number, history)].filter(
    (number) => number !== pull.number,
  )
}

/** Follows backports of backports. The earliest pull request comes first. */
export function withTheirOriginals(numbers: number[], history: History): number[] {
  const all = new Set(numbers)
  for (const number of all) {
    const pull = history.pulls.get(number)
    for (const original of pull ? pullOriginals(pull, history) : []) all.add(original)
  }
  return [...all].sort((a, b) => a - b)
}
