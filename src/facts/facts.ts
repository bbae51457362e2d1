// Data beyond the changes themselves. Each is read only when the profile, the config or the template asks for it.

import type { Change } from '../changes/change.js'
import type { CodeExample } from '../changes/description.js'
import { previousTagOf } from '../history/range.js'
import type { Source } from '../history/source.js'
import type { Contributor } from '../notes/contributors.js'
import { notesPath } from '../notes/notes-path.js'
import { type Release, webAddress, withVersion } from '../notes/release.js'
import type { Fact } from '../settings/config-schema.js'
import { readCredits } from './credits.js'
import { type DocLink, findDocLinks } from './doc-links.js'
import { findExamples } from './examples.js'
import { carryOver } from './from-files.js'
import { type KnownIssue, readKnownIssues } from './known-issues.js'
import { type Migrations, readMigrations } from './migrations.js'
import { findPackages, type PackageVersion } from './packages.js'

export interface Component {
  name: string
  release: Release
}

export interface Facts {
  migrations?: Migrations
  examples?: Map<Change, CodeExample>
  docLinks?: Map<Change, DocLink[]>
  packages?: Map<Change, PackageVersion[]>
  credits?: string[]
  newContributors?: Contributor[]
  knownIssues?: KnownIssue[]
  carried: Record<string, string>
  components: Component[]
}

/** In a first release everyone is new, which is not news. */
async function findNewContributors(source: Source, { contributors, history, range }: Release): Promise<Contributor[]> {
  if (!range.from) return []
  const people = contributors.filter(
    ({ isBot, person, changes }) => !isBot && changes.some((change) => change.authors[0]?.login === person.login),
  )
  const mergeDates = (change: Change): string[] =>
    change.pulls.flatMap((number) => history.pulls.get(number)?.merge?.date ?? [])
  // Someone with direct commits only has no pull request to search by, so GitHub cannot tell.
  const candidates = people.filter(({ changes }) => !history.confirmed || changes.flatMap(mergeDates).length > 0)
  const asked = candidates.map(({ person, changes }) => ({
    person,
    since: changes.flatMap(mergeDates).sort()[0] ?? '',
  }))
  const answers = await source.areFirstTimers(asked, range.from.sha)
  return candidates.filter((_, index) => answers[index])
}

export async function gatherFacts(source: Source, release: Release, components: Component[]): Promise<Facts> {
  const { config, range, changes, listed, highlights } = release
  const { sha } = range.to
  const wants = (fact: Fact): true | undefined => config.facts?.includes(fact) || undefined
  const unset = Object.fromEntries(
    Object.entries(config.carryOver ?? {}).filter(([name]) => config.values?.[name] === undefined),
  )
  const previousFile = notesPath(withVersion(release, previousTagOf(range)))
  const [migrations, examples, credits, newContributors, docLinks, packages, knownIssues, carried] = await Promise.all([
    wants('migrations') && readMigrations(source, range, changes, config),
    wants('examples') && findExamples([...highlights, ...listed.filter((change) => change.breaking)]),
    wants('credits') && readCredits(source, range.to, changes, config),
    wants('newContributors') && findNewContributors(source, release),
    config.docLinks && findDocLinks(source, sha, listed, config.docLinks, highlights),
    config.packages || config.namesPackages ? findPackages(source, release) : undefined,
    config.knownIssues && readKnownIssues(source, config.knownIssues, webAddress(release)),
    carryOver(source, range.from, unset, previousFile),
  ])
  return { migrations, examples, credits, newContributors, docLinks, packages, knownIssues, carried, components }
}
