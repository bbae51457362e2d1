import { type Change, countsForRelease, type Unit } from '../changes/change.js'
import { isBot, isNamedIn } from '../changes/people.js'
import type { History, Person } from '../history/history.js'
import type { Config } from '../settings/config-schema.js'
import { groupBy, indexBy, memoize, unique, uniqueBy } from '../shared/lists.js'
import { compareText } from '../shared/text.js'

export interface Contributor {
  person: Person
  changes: Change[]
  /** Those that they wrote, and did not only help with. */
  authored: Change[]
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

/** "Célina", "Nancy-Chauhan" and "Nancy Chauhan" as `celina` and `nancychauhan`. */
const lettersOf = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/[\p{M}\s._-]/gu, '')
    .toLowerCase()

const signatureOf = ({ login, email, name }: Person): string => `${login} ${email} ${name}`

/** What may show two signatures to be one person's, surest first. */
function cluesTo({ login, email = '', name }: Person): string[] {
  const [mailbox = ''] = email.split('@')
  const handles = (login ? [login] : [mailbox, name]).map(lettersOf).filter(Boolean)
  return [
    ...handles.map((handle) => `@${handle}`),
    ...(email ? [email.toLowerCase()] : []),
    ...(lettersOf(name) ? [`name ${lettersOf(name)}`] : []),
  ]
}

/** One person can sign with a handle, and with several names and addresses. Two handles are always two people. */
function identifier(people: Person[]): (person: Person) => string {
  const identities = new Map<string, string>()
  const sharing = indexBy(uniqueBy(people, signatureOf), cluesTo)
  const spread = (starts: Person[]): void => {
    for (const person of starts) identities.set(signatureOf(person), person.login?.toLowerCase() ?? signatureOf(person))
    // The list grows while it is walked.
    const reached = [...starts]
    for (const person of reached) {
      // A mailbox such as `dev@` is a clue only to a handle.
      const clues = cluesTo(person).filter((clue) => person.login || !clue.startsWith('@'))
      for (const other of clues.flatMap((clue) => sharing.get(clue) ?? [])) {
        if (identities.has(signatureOf(other))) continue
        identities.set(signatureOf(other), identities.get(signatureOf(person)) ?? '')
        reached.push(other)
      }
    }
  }
  const withHandles = people.filter(({ login }) => login)
  spread(uniqueBy(withHandles, signatureOf))
  for (const person of people) if (!identities.has(signatureOf(person))) spread([person])
  return (person) => identities.get(signatureOf(person)) ?? ''
}

/** What counts as one contribution: each pull request, a backport once, or else the commit. */
function workIn(change: Unit): unknown[] {
  if (change.pulls.length === 0) return [change.commits[0] ?? change]
  return change.isBackport ? change.pulls.slice(0, 1) : change.pulls
}

/** The community before the team, each by number of pull requests. */
export function findContributors(changes: Change[], config: Config): Contributor[] {
  const credits = changes
    .filter(countsForRelease)
    .flatMap((change) =>
      (change.parts ?? [change]).flatMap((part) => part.authors.map((person) => ({ person, part, change }))),
    )
  // A pull request's author has a handle, and their commits have the address too.
  const signed = changes.flatMap((change) => change.commits.map(({ author }) => author)).filter(({ login }) => login)
  const identify = memoize(identifier(unique([...credits.map(({ person }) => person), ...signed])))
  const contributors = [...groupBy(credits, ({ person }) => identify(person)).values()].map((own): Contributor => {
    const { person } = own.find((credit) => credit.person.login) ?? (own[0] as { person: Person })
    const written = own.filter((credit) => credit.part.authors[0] === credit.person)
    return {
      person,
      changes: unique(own.map(({ change }) => change)),
      authored: unique(written.map(({ change }) => change)),
      count: unique(own.flatMap(({ part }) => workIn(part))).length,
      isBot: isBot(person, config),
      isTeam: isNamedIn(config.team, person),
    }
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
