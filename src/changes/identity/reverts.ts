// A change and its revert cancel out; a revert of that revert brings the change back.

import type { Commit, History } from '../../history/history.js'
import { isSameSha, refsFooter, revertedShas, shasOf } from '../../history/origins.js'
import { indexBy, unique } from '../../shared/lists.js'
import { CITATION_LIST, numbersIn, replaceMarks } from '../../text/citations.js'
import { isUserFacing } from '../../text/kinds.js'
import { isListed, nameOf, type Unit } from '../change.js'
import { parseRevert, revertedSubject, unquote } from '../revert-title.js'
import { bareSubject, comparable } from '../subject.js'
import { parseTitle } from '../title.js'
import { isMerge, isWhole } from './groups.js'

/** "This PR reverts #12 and #13" */
const BY_NUMBER = new RegExp(
  `^(?:This (?:PR |pull request |commit |change )?)?reverts? (?:PRs? |pull requests? )?(${CITATION_LIST})`,
  'gim',
)
/** What follows "Revert" in "Revert commits 1a2b3c4 and #12". */
const ONLY_NUMBERS = new RegExp(
  String.raw`^(?:(?:PRs?|pull requests?|commits?|changes (?:from|in|of)) )?((?:${CITATION_LIST}|[\da-f]{7,40}\b(?:,? and |, | )?){1,50})`,
  'i',
)

interface Claim {
  shas: string[]
  numbers: number[]
  /** How many of the numbers it lists outright. */
  stated: number
  /** Numbers in a `Refs:` footer: its targets, or only issues and pull requests that have to do with it. */
  related: number[]
  titles: string[]
  /** It does nothing but revert, so it goes when its targets go. */
  isPure: boolean
}

function claimOf(unit: Unit, repository: string | undefined): Claim | undefined {
  const bodies = unique([unit.body, ...unit.commits.map((commit) => commit.body)])
  const texts = bodies.filter((text) => /revert/i.test(text))
  const { verb = '', rest = '' } = parseRevert(unit.subject) ?? {}
  if (
    (!verb && texts.length === 0) ||
    /\bpartial(?:ly)? revert|\brevert\w* parts? of/i.test(`${unit.subject}\n${unit.body}`)
  )
    return undefined
  const listed = ONLY_NUMBERS.exec(rest.replace(/^(PR|pull request) (?=\d)/i, '$1 #'))?.[1] ?? ''
  const isUndo = !/^re-?(?:apply|land)/i.test(verb)
  const named = [
    ...(replaceMarks(listed, (mark) => (mark.sha ? mark.text : '')).match(/[\da-f]{7,40}/gi) ?? []),
    ...texts.flatMap(revertedShas),
  ]
  const footer = refsFooter(verb && isUndo ? bodies.join('\n') : '')
  const shas = named.length ? named : footer.shas
  const own = new Set(unit.commits.map((commit) => commit.sha.slice(0, 7)))
  // The number of the reverted pull request often stays at the end of the revert's subject.
  const inSubjects = verb ? [rest, ...unit.commits.map((commit) => commit.subject).filter(parseRevert)] : []
  const stacked = inSubjects.flatMap((subject) => [...subject.matchAll(/\(#(\d+)\)/g)].map((match) => Number(match[1])))
  const stated = numbersIn(
    [listed, ...texts.flatMap((text) => [...text.matchAll(BY_NUMBER)].map(([, list]) => list))].join(' '),
    repository,
  )
  const requests = texts.flatMap((text) => text.match(/(?<=^This reverts merge request !)\d{1,9}/gm) ?? []).map(Number)
  const branch = /^revert-(\d+)-/.exec(unit.branch ?? '')?.[1]
  const titles = [unquote(rest), ...[...rest.matchAll(/"([^"]+)"/g)].map(([, title = '']) => title)]
  return {
    shas: unique(shas).filter((sha) => !own.has(sha.slice(0, 7))),
    numbers: unique([...stated, ...requests, ...(isUndo ? stacked : []), ...(branch ? [Number(branch)] : [])]).filter(
      (number) => !unit.pulls.includes(number),
    ),
    stated: unique(stated).length,
    related: numbersIn(footer.list, repository),
    titles: verb ? titles.map((title) => `${isUndo ? '' : 'revert '}${bareSubject(title).subject}`) : [],
    isPure: Boolean(verb) || (/^(?:This )?reverts? /i.test(unit.body) && parseTitle(unit.subject).kind !== 'added'),
  }
}

const titleKey = (title: string): string => `title ${comparable(title.replace(/\(#\d+\)/g, ''))}`

function keysOf(unit: Unit): string[] {
  const titles = [
    unit.subject,
    parseTitle(unit.subject).words,
    ...(unit.commits.length === 1 ? unit.commits.map((commit) => bareSubject(commit.subject).subject) : []),
  ]
  return unique([
    ...unit.pulls.map((number) => `#${number}`),
    ...unit.commits.flatMap(shasOf).map((sha) => sha.slice(0, 7)),
    ...titles.map(titleKey),
  ])
}

/** "fixup! Add tabs", "Address review comments", "Fix lint" */
const FOLLOW_UP =
  /^(?:fixup|squash|amend)!|^(?:\w+ ){0,2}(?:review|feedback|typos?|lint|formatting|changelog|tests?)(?: comments)?\.?$/i

function isUpkeep({ subject }: Commit): boolean {
  const { kind } = parseTitle(subject)
  return FOLLOW_UP.test(subject) || (kind !== undefined && !isUserFacing(kind))
}

const isAmong = (commit: Commit, shas: string[]): boolean =>
  shasOf(commit).some((own) => shas.some((sha) => isSameSha(own, sha)))

/** Whether the SHAs undo what the unit announces, and not just one of its several pieces of work. */
function coversWhole(unit: Unit, shas: string[]): boolean {
  const isNamed = unit.commits.map((commit) => isAmong(commit, shas))
  if (isWhole(unit, isNamed)) return true
  const undone = unit.commits.filter((commit, index) => isNamed[index] && !isMerge(commit))
  const left = unit.commits.filter((commit, index) => !isNamed[index] && !isMerge(commit))
  const wordsOf = (subject: string): string => titleKey(parseTitle(subject).words)
  if (undone.some(({ subject }) => wordsOf(subject) === wordsOf(unit.subject)))
    return !left.some(({ subject }) => parseTitle(subject).kind === 'added')
  return !undone.every(isUpkeep) && left.every(isUpkeep)
}

/** The earlier units that a revert undoes, and whether it also undoes something that is not among them. */
function targetsOf(
  revert: Unit,
  claim: Claim,
  earlier: (key: string) => Unit[],
  history: History,
  undoneShas: string[],
): { targets: Unit[]; reachesBack: boolean } {
  const bySha = claim.shas.map((sha) => {
    const touched = earlier(sha.slice(0, 7))
    // A commit outside the range may be the original of a backport inside it.
    return touched.length
      ? touched.filter((unit) => coversWhole(unit, [...claim.shas, ...undoneShas]))
      : earlier(`#${history.pullOf.get(sha)}`)
  })
  const byNumber = claim.numbers.map((number) => earlier(`#${number}`))
  // Git's own words are exact. The number beside them may be the whole pull request's, when one commit was reverted.
  const isPartial = claim.shas.some((sha, index) => earlier(sha.slice(0, 7)).length > 0 && bySha[index]?.length === 0)
  const exact = unique([...bySha, ...(isPartial ? [] : byNumber)].flat())
  const named = claim.shas.length > 1 ? bySha : byNumber
  const reachesBack = (claim.shas.length > 1 || claim.stated > 1) && named.some((units) => units.length === 0)
  if (exact.length > 0 || isPartial) return { targets: exact, reachesBack }

  // It names something that is not in the range, so a namesake is a different change, unless one of them is a copy.
  const namesAnother = claim.numbers.length > 0 || claim.shas.some((sha) => history.revertedElsewhere.has(sha))
  const namesakes = unique(claim.titles.flatMap((title) => earlier(titleKey(title)).slice(-1)))
  const related = unique(claim.related.flatMap((number) => earlier(`#${number}`)))
  if (!namesAnother && related.length > 0 && namesakes.every((unit) => related.includes(unit)))
    return {
      targets: related,
      reachesBack: claim.related.some((number) => history.pulls.has(number) && !earlier(`#${number}`).length),
    }
  return { targets: namesakes.filter((unit) => !namesAnother || unit.isBackport || revert.isBackport), reachesBack }
}

export function cancelReverts(units: Unit[], history: History): void {
  const claims = new Map(
    units.filter(isListed).flatMap((unit) => {
      const claim = claimOf(unit, history.repository)
      return claim ? [[unit, claim] as const] : []
    }),
  )
  if (claims.size === 0) return
  const index = indexBy(units, keysOf)
  const position = new Map(units.map((unit, at) => [unit, at]))
  // `git revert` of several commits makes a revert for each.
  const named = [...claims.values()].flatMap(({ shas }) => shas)
  const undoneShas = [...claims].flatMap(([revert, { shas }]) => (coversWhole(revert, named) ? [] : shas))
  const undone = new Set<Unit>()

  // Newest first: a revert that has itself been reverted undoes nothing.
  for (const [revert, claim] of [...claims].reverse()) {
    if (!isListed(revert)) continue
    // `Revert "Revert "A (#1)""` names #1 too, but undoes only the revert.
    const restores = revertedSubject(revert.subject)?.restores
    const earlier = (key: string): Unit[] =>
      (index.get(key) ?? []).filter(
        (unit) => (position.get(unit) ?? 0) < (position.get(revert) ?? 0) && (!restores || claims.has(unit)),
      )
    const { targets, reachesBack } = targetsOf(revert, claim, earlier, history, undoneShas)
    const live = targets.filter((target) => isListed(target) || undone.has(target))
    for (const target of live) target.leftOut = { reason: 'reverted', detail: `${nameOf(revert)} reverts it.` }
    for (const target of live) if (target.commits.length > 1) undone.add(target)
    const undoesShipped = reachesBack || targets.some((target) => target.leftOut?.reason === 'already-shipped')
    if (claim.isPure && live.length > 0 && !undoesShipped) {
      revert.leftOut = {
        reason: 'reverted',
        detail: `It reverts ${live.map(nameOf).join(', ')}, which no release has had.`,
      }
    }
  }
}
