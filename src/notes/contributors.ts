import { type Change, countsForRelease } from '../changes/change.js'
import { isBot, isNamedIn } from '../changes/people.js'
import type { History, Person } from '../history/history.js'
import type { Config } from '../settings/config-schema.js'
import { groupBy, unique } from '../shared/lists.js'
import { compareText } from '../shared/text.js'

export interface Contributor {
  person: Person
  changes: Change[]
  /** Pull requests, and changes without one. */
  count: number
  isBot: boolean
  isTeam: boolean
}

export interface Metrics {
  commits: number
  pullRequests: number
  /** Undefined from git alone. */
  issues?: number
  contributors: number
}

/** One person can appear with a handle on one commit and only a name or an address on another. */
function identifier(people: Person[]): (person: Person) => string {
  const keysOf = ({ email, name }: Person): string[] => [email, name].flatMap((key) => key?.toLowerCase() || [])
  const known = new Map<string, string>()
  const identify = (person: Person): string =>
    person.login?.toLowerCase() ??
    keysOf(person).flatMap((key) => known.get(key) ?? [])[0] ??
    `name ${person.name.toLowerCase()}`
  for (const person of people.toSorted((a, b) => Number(!a.login) - Number(!b.login))) {
    for (const key of keysOf(person)) if (!known.has(key)) known.set(key, identify(person))
  }
  return identify
}

/** What counts as one contribution: each pull request, a backport once, or else the commit. */
function workIn(change: Change): unknown[] {
  if (change.pulls.length === 0) return [change.commits[0] ?? change]
  return change.isBackport ? change.pulls.slice(0, 1) : change.pulls
}

/** The community before the team, each by number of pull requests. */
export function findContributors(changes: Change[], config: Config): Contributor[] {
  const credits = changes
    .filter(countsForRelease)
    .flatMap((change) => change.authors.map((person) => ({ person, change })))
  const identify = identifier(credits.map(({ person }) => person))
  const contributors = [...groupBy(credits, ({ person }) => identify(person)).values()].map((own): Contributor => {
    const { person } = own.find((credit) => credit.person.login) ?? (own[0] as { person: Person })
    const theirs = unique(own.map(({ change }) => change))
    const count = unique(theirs.flatMap(workIn)).length
    return { person, changes: theirs, count, isBot: isBot(person, config), isTeam: isNamedIn(config.team, person) }
  })
  const label = ({ person }: Contributor): string => person.login ?? person.name
  return contributors
    .filter(label)
    .sort((a, b) => Number(a.isTeam) - Number(b.isTeam) || b.count - a.count || compareText(label(a), label(b)))
}

/** Counts the whole range, hidden changes too. A backport and its original are one pull request. */
export function measure(changes: Change[], contributors: Contributor[], history: History): Metrics {
  const inside = changes.filter((change) => change.leftOut?.reason !== 'outside-paths')
  const pullsOf = (change: Change): number[] => {
    const merged = change.commits
      .flatMap((commit) => history.pullOf.get(commit.sha) ?? [])
      .filter((number) => change.pulls.includes(number))
    return merged.length ? merged : change.pulls.slice(0, 1)
  }
  const issues = inside.filter(countsForRelease).flatMap((change) => change.issues.map((issue) => issue.number))
  return {
    commits: unique(inside.flatMap((change) => change.commits)).length,
    pullRequests: unique(inside.flatMap(pullsOf)).length,
    issues: history.confirmed ? unique(issues).length : undefined,
    contributors: contributors.filter((contributor) => !contributor.isBot).length,
  }
}
