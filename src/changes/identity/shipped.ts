// Leaves out what the previous release already carried on its own branch.

import { ancestorsOf, bySha } from '../../history/graph.js'
import type { Commit, History } from '../../history/history.js'
import { isSameSha, shasOf } from '../../history/origins.js'
import { squashedIn } from '../../history/squashes.js'
import { groupBy, indexBy, unique } from '../../shared/lists.js'
import { identitiesOf, isListed, nameOf, tipOf, type Unit } from '../change.js'
import { changesProduct } from '../kinds/housekeeping.js'
import { parseRevert } from '../revert-title.js'
import { roleOf } from '../roles.js'
import { comparable } from '../subject.js'
import { isInRange } from './backports.js'
import { isMerge, isWhole } from './groups.js'

const short = (sha: string): string => sha.slice(0, 7)

/** A rebase and a cherry-pick keep all three, so together they name a commit as well as its SHA does. */
const authorship = ({ author, authoredAt, subject }: Commit): string => `${author.email} ${authoredAt} ${subject}`

function sharesCommit(unit: Unit, shipped: Map<string, Unit[]>): Unit | undefined {
  const copyOf = (sha: string): Unit | undefined =>
    shipped.get(short(sha))?.find((other) => other.commits.flatMap(shasOf).some((theirs) => isSameSha(sha, theirs)))
  const copies = unit.commits.map(
    (commit) => shasOf(commit).map(copyOf).find(Boolean) ?? shipped.get(authorship(commit))?.[0],
  )
  return isWhole(unit, copies.map(Boolean)) ? copies.find(Boolean) : undefined
}

/** The commits of the range that a shipped pull request had on its branch when it was squashed or rebased. */
function promotedCommits(history: History): Map<string, number> {
  const known = bySha(history.commits)
  const pulls = history.shipped.flatMap((commit) => history.pulls.get(history.pullOf.get(commit.sha) ?? 0) ?? [])
  return new Map(
    unique(pulls)
      .filter((pull) => !isInRange(pull, history))
      .flatMap(({ headSha = '', number }) => [...ancestorsOf(headSha, known)].map((sha) => [sha, number] as const)),
  )
}

/** An equal title proves little: the shorter or the more common it is, the more else must agree. */
function corroboration(unit: Unit, other: Unit, isRepeated: boolean): string | undefined {
  const [ours, theirs] = [unit.commits[0], other.commits[0]]
  // What a squash lists has no author or files of its own, and its number, if any, has been compared already.
  if (!ours || !theirs) return unit.pulls.length && other.pulls.length ? undefined : 'a squash lists it'
  const sameAuthor = ours.author.email === theirs.author.email
  const files = unit.files?.filter((file) => roleOf(file) !== 'changelog') ?? []
  const sameFiles = files.length > 0 && files.every((file) => other.files?.includes(file))
  const marked = unit.isBackport || other.isBackport
  if (sameAuthor && ours.authoredAt === theirs.authoredAt) return 'author and date'
  if (isRepeated) return undefined
  if (comparable(unit.subject).split(' ').length < 4)
    return sameFiles && marked ? 'files, and one of them is marked as a backport' : undefined
  if (marked) return 'one of them is marked as a backport'
  if (sameFiles) return 'files'
  return sameAuthor && !(unit.files && other.files) ? 'author' : undefined
}

/** A hotfix that is also merged into develop, or main merged back: the branch that it joins was released already. */
function bringsNothingNew({ commits }: Unit, history: History): boolean {
  const sides = commits.flatMap((commit) => commit.parents.slice(1))
  const isOwn = (sha: string): boolean => commits.some((commit) => commit.sha === sha)
  return sides.length > 0 && commits.every(isMerge) && sides.every((sha) => isOwn(sha) || !history.shas.has(sha))
}

/** Whatever else a squash is, a line with the number and the title of a pull request means that it had that one. */
function markListed(units: Unit[], shipped: Unit[], repository: string | undefined): void {
  const keyOf = (number: number | undefined, title: string): string => `${number} ${comparable(title)}`
  const carriers = indexBy(shipped, (unit) =>
    (changesProduct(unit.files) && !parseRevert(unit.subject) ? unit.commits : [])
      .flatMap((commit) => squashedIn(commit.body, repository))
      .flatMap(({ number, title }) => (number ? keyOf(number, title) : [])),
  )
  for (const unit of carriers.size ? units.filter(isListed) : []) {
    const [carrier] = carriers.get(keyOf(unit.pulls[0], unit.subject)) ?? []
    if (carrier)
      unit.leftOut = { reason: 'already-shipped', detail: `The previous release has it as part of ${nameOf(carrier)}.` }
  }
}

export function markShipped(units: Unit[], shippedUnits: Unit[], history: History): void {
  for (const unit of units.filter((each) => isListed(each) && bringsNothingNew(each, history)))
    unit.leftOut = { reason: 'already-shipped', detail: 'It merges only what the previous release has.' }
  if (shippedUnits.length === 0) return
  const shipped = shippedUnits.filter(isListed)
  const byIdentity = indexBy(shipped, identitiesOf)
  const byCommit = indexBy(shipped, (unit) =>
    unit.commits.flatMap((commit) => [...shasOf(commit).map(short), authorship(commit)]),
  )
  const matched = new Set<Unit>()
  const mark = (unit: Unit, copy: Unit, evidence: string): void => {
    const name = copy.pulls.length ? `#${copy.pulls.at(-1)}` : nameOf(copy)
    unit.leftOut = { reason: 'already-shipped', detail: `The previous release has it as ${name}: ${evidence}.` }
    matched.add(copy)
  }

  for (const unit of units.filter(isListed)) {
    const numbered = identitiesOf(unit).flatMap((identity) => byIdentity.get(identity) ?? [])[0]
    const copy = numbered ?? sharesCommit(unit, byCommit)
    if (copy) mark(unit, copy, numbered ? 'the same pull request' : 'a cherry-pick')
  }

  const promoted = promotedCommits(history)
  for (const unit of units.filter(isListed)) {
    const number = promoted.get(tipOf(unit))
    if (number)
      unit.leftOut = { reason: 'already-shipped', detail: `The previous release has it as part of #${number}.` }
  }

  markListed(units, shipped, history.repository)

  const titleOf = (unit: Unit): string => comparable(unit.subject)
  const unmatched = groupBy(
    shipped.filter((unit) => !matched.has(unit)),
    titleOf,
  )
  for (const [title, namesakes] of groupBy(units.filter(isListed), titleOf)) {
    const copies = unmatched.get(title) ?? []
    for (const unit of namesakes) {
      for (const copy of copies) {
        const evidence =
          isListed(unit) && !matched.has(copy) && corroboration(unit, copy, namesakes.length + copies.length > 2)
        if (!evidence) continue
        mark(unit, copy, `the same title and ${evidence}`)
        unit.notes.push({
          decision: 'Left out as already shipped',
          isAboutLeavingOut: true,
          why: `It matches ${nameOf(copy)} by title, not by number`,
          alternative: 'List it',
        })
      }
    }
  }
}
