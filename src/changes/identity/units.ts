// Describes each group of commits: by its original where it is a backport, else by its own pull request or commit.

import type { Commit, History, Person, PullRequest } from '../../history/history.js'
import { withoutOwnNotes } from '../../history/messages.js'
import { foreignTrailer, pickedShas } from '../../history/origins.js'
import { isDefined, unique, uniqueBy } from '../../shared/lists.js'
import type { Unit } from '../change.js'
import { rejoin } from '../cut-title.js'
import { areAlike, bareSubject } from '../subject.js'
import { commitOriginals, isInRange, mentionsBackport, pullOriginals, withTheirOriginals } from './backports.js'
import { dissolve, type Group, isMerge } from './groups.js'
import { isFromAdvisory, titleOfAdvisoryFix } from './merge-title.js'

const personKey = (person: Person): string => (person.login ?? person.email ?? person.name).toLowerCase()

const subjectOf = (commit: Commit | undefined): string | undefined =>
  commit && isFromAdvisory(commit) ? titleOfAdvisoryFix(commit) : commit?.subject

/** A merge that gives no title leaves the branch's name, and a branch's only commit says more. */
function ownWordsOf({ commits, pull, title }: Group): { subject: string; tagged: boolean; body: string } {
  const [only, another] = commits.filter((commit) => !isMerge(commit))
  const isUntitled = !pull?.title || (pull.title === pull.branch && !another)
  const written = title ?? (isUntitled ? subjectOf(only ?? commits.at(-1)) : pull.title) ?? ''
  const { subject, tagged } = bareSubject(written)
  const body = pull?.body || (commits.length === 1 && !title ? (commits[0]?.body ?? '') : '')
  const subjects = commits.flatMap((commit) => [commit.subject, ...(commit.body.match(/(?<=^\* ).*/gm) ?? [])])
  const whole = rejoin(subject, body, subjects)
  return { subject: whole.title, tagged, body: whole.body }
}

function describeCarried({ number, title, body, author, files }: NonNullable<Group['carried']>): Unit {
  const pulls = number ? [number] : []
  const subject = number ? bareSubject(title).subject : title
  return {
    commits: [],
    pulls,
    subject,
    body,
    labels: [],
    issues: [],
    authors: [author],
    files,
    isBackport: false,
    notes: [],
  }
}

function describe(group: Group, originals: number[], history: History): Unit {
  const { commits, pull, leftOut, hidesWork } = group
  const last = commits.at(-1)
  const known = originals.map((number) => history.pulls.get(number)).filter(isDefined)
  const own = ownWordsOf(group)
  // Several unrelated originals in one commit make one entry, which tells them all.
  const isBatch = known.some((other) => !areAlike(other.title, known[0]?.title ?? '') && !mentionsBackport(other.title))
  const isSibling = !pull && isInRange(known[0], history)
  const original = isBatch || isSibling ? undefined : known[0]
  const lead = original ?? pull
  const work = commits.filter((commit) => !isMerge(commit))
  // A pull request's author stands for the commit that squashed it, whatever address that has.
  const committers = lead && (original || commits.length === 1) ? [] : work.map((commit) => commit.author)
  const author = lead?.author ?? (work[0] ?? last)?.author
  const wordsOfPull = (each: PullRequest) => ownWordsOf({ commits: [], pull: each })
  const body = (original && wordsOfPull(original).body) || own.body
  return {
    commits,
    pulls: unique([...originals, pull?.number].filter(isDefined)),
    foreignPull: foreignTrailer(last?.body ?? '', history.repository),
    subject:
      isBatch || original
        ? unique((isBatch ? known : known.slice(0, 1)).map((each) => wordsOfPull(each).subject)).join('; ')
        : own.subject,
    body: withoutOwnNotes(body),
    labels: unique([...known, pull].flatMap((each) => each?.labels ?? [])),
    issues: uniqueBy(
      [...known, pull].flatMap((each) => each?.issues ?? []),
      (issue) => issue.number,
    ),
    branch: lead?.branch,
    authors: uniqueBy(
      [author, ...committers, ...commits.flatMap((commit) => commit.coAuthors)].filter(isDefined),
      personKey,
    ),
    files: pull?.files ?? original?.files ?? last?.files,
    isBackport: own.tagged || originals.length > 0 || pickedShas(last?.body ?? '').length > 0,
    hidesWork,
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
  if (group.carried) return [describeCarried(group.carried)]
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
