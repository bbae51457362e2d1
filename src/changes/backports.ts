// Finds the original behind a backport, and describes each group of commits by its original where it has one.
import { isDefined, unique, uniqueBy } from '../shared/lists.js'
import type { Commit, History, Person, PullRequest } from '../source/history.js'
import { foreignTrailer, pickedShas, stackedNumbers, statedOriginals, trailerNumbers } from '../source/origins.js'
import type { Unit } from './change.js'
import { dissolve, type Group, isMerge } from './identity.js'
import { areAlike, bareSubject } from './title.js'

const mentionsBackport = (title: string): boolean =>
  bareSubject(title).tagged || /^(?:back-?ports?|cherry[- ]?picks?)\b/i.test(title)

const isInRange = (pull: PullRequest | undefined, history: History): boolean => history.shas.has(pull?.merge?.sha ?? '')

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

function commitOriginals(commit: Commit, pull: PullRequest | undefined, history: History): number[] {
  const own = pull?.number
  // From git alone, a branch commit's number may be known from nothing but that commit.
  const isHearsay = (number: number): boolean =>
    history.pulls.get(number)?.merge?.sha === commit.sha &&
    !mentionsBackport(pull?.title ?? '') &&
    pickedShas(commit.body).length === 0
  const picked = pickedShas(commit.body)
    .map((sha) => history.pullOf.get(sha))
    .filter(isDefined)
  const named = [
    ...existing(trailerNumbers(commit.body, history.repository), history),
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

function pullOriginals(pull: PullRequest, history: History): number[] {
  const stated = existing(statedOriginals(pull, history.repository), history)
  return [...stated, ...stackedOriginals({ subject: pull.title, body: '' }, pull.number, history)].filter(
    (number) => number !== pull.number,
  )
}

/** Follows backports of backports. The earliest pull request comes first. */
function withTheirOriginals(numbers: number[], history: History): number[] {
  const all = new Set(numbers)
  for (const number of all) {
    const pull = history.pulls.get(number)
    for (const original of pull ? pullOriginals(pull, history) : []) all.add(original)
  }
  return [...all].sort((a, b) => a - b)
}

/** Notes that this action wrote into a body describe other changes. */
const OWN_NOTES = /<!-- release-notes:start.*?(?:<!-- release-notes:end -->|$)/s

const personKey = (person: Person): string => (person.login ?? person.email ?? person.name).toLowerCase()

function describe({ commits, pull, leftOut }: Group, originals: number[], history: History): Unit {
  const last = commits.at(-1) as Commit
  const known = originals.map((number) => history.pulls.get(number)).filter(isDefined)
  const ownTitle = bareSubject(pull?.title ?? last.subject)
  // Several unrelated originals in one commit make one entry, which tells them all.
  const isBatch = known.some((other) => !areAlike(other.title, known[0]?.title ?? '') && !mentionsBackport(other.title))
  const isSibling = !pull && isInRange(known[0], history)
  const original = isBatch || isSibling ? undefined : known[0]
  const lead = original ?? pull
  const work = commits.filter((commit) => !isMerge(commit))
  // A pull request's author stands for the commit that squashed it, whatever address that has.
  const committers = lead && (original || commits.length === 1) ? [] : work.map((commit) => commit.author)
  const author = lead?.author ?? (work[0] ?? last).author
  const body = lead?.body || (commits.length === 1 ? last.body : '')
  return {
    commits,
    pulls: unique([...originals, pull?.number].filter(isDefined)),
    foreignPull: foreignTrailer(last.body, history.repository),
    subject:
      isBatch || original
        ? unique((isBatch ? known : [original]).map((each) => bareSubject(each?.title ?? '').subject)).join('; ')
        : ownTitle.subject,
    body: body.replace(OWN_NOTES, ''),
    labels: unique([...known, pull].flatMap((each) => each?.labels ?? [])),
    issues: uniqueBy(
      [...known, pull].flatMap((each) => each?.issues ?? []),
      (issue) => issue.number,
    ),
    branch: lead?.branch,
    authors: uniqueBy([author, ...committers, ...commits.flatMap((commit) => commit.coAuthors)], personKey),
    files: pull?.files ?? original?.files ?? last.files,
    isBackport: ownTitle.tagged || originals.length > 0 || pickedShas(last.body).length > 0,
    leftOut,
    notes: [],
  }
}

/** Whether the commits are mostly copies, so that the pull request is only their vehicle. */
function isVehicle({ commits, pull }: Group, copies: number): boolean {
  return mentionsBackport(pull?.title ?? '') || copies * 2 > commits.filter((commit) => !isMerge(commit)).length
}

/** One unit for the group, or several where it is a batch of backports. */
export function toUnits(group: Group, history: History): Unit[] {
  const { commits, pull } = group
  if (group.leftOut) return [describe(group, [], history)]
  const perCommit = commits.map((commit) => (isMerge(commit) ? [] : commitOriginals(commit, pull, history)))
  const origins = commits.flatMap(
    (commit, index) => perCommit[index]?.[0] ?? foreignTrailer(commit.body, history.repository) ?? [],
  )
  const carriesCopies = origins.length > 0 && (commits.length === 1 || isVehicle(group, origins.length))
  if (carriesCopies && unique(origins).length > 1) {
    const parts = dissolve(group, {
      reason: 'batch-backport',
      detail: 'It carries backports that are listed on their own.',
    })
    return parts.flatMap((part) => toUnits(part, history))
  }
  const originals = [...(carriesCopies ? perCommit.flat() : []), ...(pull ? pullOriginals(pull, history) : [])]
  return [
    describe(
      group,
      withTheirOriginals(originals, history).filter((number) => number !== pull?.number),
      history,
    ),
  ]
}
