// The release as templates see it. docs/templates.md is the reference; what is here is public.
import type { Change } from '../changes/change.js'
import { isUserFacing } from '../changes/kinds.js'
import type { Migrations } from '../facts/migrations.js'
import type { Contributor } from '../notes/contributors.js'
import { weightOf } from '../notes/highlights.js'
import { composeSummary, composeTagline } from '../notes/prose.js'
import { type Findings, type Release, webAddress } from '../notes/release.js'
import { groupBy, memoize, once, unique } from '../shared/lists.js'
import { compareText, fill, urlPath } from '../shared/text.js'
import { previousTagOf, rangeEnds } from '../source/range.js'
import { parseVersion } from '../source/version.js'
import { type Entry, toEntry, type Writer, writerFor } from './entry.js'
import { blockText, type Flavor } from './escape.js'

export function compareUrl(release: Findings): string | undefined {
  const [address, { base, head }] = [webAddress(release), rangeEnds(release.range)]
  return (
    address && (base ? `${address}/compare/${urlPath(base)}...${urlPath(head)}` : `${address}/commits/${urlPath(head)}`)
  )
}

function versionView(release: Findings) {
  const { version: tag } = release.range
  const version = parseVersion(tag ?? '')
  const address = webAddress(release)
  return {
    version: tag,
    bareVersion: version?.bare ?? tag,
    coreVersion: version?.core ?? tag,
    prerelease: version?.prerelease,
    candidate: /^rc/i.test(version?.prerelease ?? ''),
    releaseUrl: address && tag && `${address}/releases/tag/${urlPath(tag)}`,
  }
}

/** An area earns a sub-heading with two entries. The rest come first, under none. */
function groupsOf(entries: Entry[]) {
  const byArea = groupBy(entries, (entry) => entry.area)
  const groups = groupBy(entries, ({ area }) => ((byArea.get(area)?.length ?? 0) > 1 ? area : undefined))
  return [...groups]
    .map(([title, own]) => ({ title, entries: own }))
    .sort((a, b) => Number(Boolean(a.title)) - Number(Boolean(b.title)))
}

function migrationsView({ files, operations, unreadable, envFiles, isComplete }: Migrations, write: Writer) {
  const code = (text: string): string => write.line(`\`${text.replaceAll('`', '')}\``)
  const all = operations.map((operation) => ({
    ...operation,
    name: code(operation.name),
    table: operation.table && code(operation.table),
  }))
  const having = (impact: string) => all.filter((operation) => operation.impact === impact)
  return {
    files: files.map(code),
    unreadable: unreadable.map(code),
    envFiles: envFiles.map(code),
    operations: all,
    destructive: having('destructive'),
    risky: having('risky'),
    additive: isComplete && all.length > 0 && unreadable.length === 0 && having('additive').length === all.length,
    complete: isComplete,
  }
}

function peopleView({ contributors, listed, facts, config }: Release, write: Writer) {
  const view = (contributor: Contributor) => ({
    ...write.person(contributor.person),
    count: contributor.count,
    team: contributor.isTeam,
  })
  const people = contributors.filter(({ isBot }) => !isBot)
  const shown = new Set(listed)
  const led = (contributor: Contributor): number =>
    contributor.changes.filter((change) => shown.has(change) && change.authors[0]?.login === contributor.person.login)
      .length
  const owner = people
    .filter((contributor) => contributor.person.login && led(contributor) > 0)
    .sort((a, b) => led(b) - led(a))[0]
  const configured = [config.values?.contributors ?? []]
    .flat()
    .map((handle) => String(handle).replace(/^@/, ''))
    .map((login) => write.person({ name: login, login }))
  const everyone = [
    ...groupBy([...people.map(view), ...configured], (person) => person.mention.toLowerCase()).values(),
  ].flatMap((same) => same.slice(0, 1))
  return {
    contributors: people.map(view),
    bots: contributors.filter(({ isBot }) => isBot).map(view),
    everyone: everyone.sort((a, b) => compareText(a.login ?? a.name, b.login ?? b.name)),
    newContributors: facts.newContributors?.map(view) ?? [],
    credits: facts.credits?.map((name) => write.person({ name }).name) ?? [],
    owner: owner && view(owner),
  }
}

/** A config's texts may name `{version}` and `{tag}`. Double braces are another tool's, and stay. */
function valuesOf({ config, facts, range, next }: Release, flavor: Flavor): Record<string, unknown> {
  const tag = range.version ?? next.version
  const names = { tag, version: parseVersion(tag)?.bare ?? tag }
  const carried = Object.entries(facts.carried).map(([name, text]) => [name, blockText(text, flavor)])
  const given = Object.entries(config.values ?? {}).map(([name, value]) => [
    name,
    typeof value === 'string' ? fill(value, names) : value,
  ])
  return Object.fromEntries([...carried, ...given])
}

export function toContext(release: Release, flavor: Flavor) {
  const { config, facts, listed, range } = release
  const write = writerFor(release, flavor)
  const entryOf = memoize((change: Change) => toEntry(change, release, facts, write))
  const fromComponents = (pick: (part: Release['facts']['components'][number]['release']) => Change[]) =>
    facts.components.flatMap(({ name, release: part }) =>
      pick(part).map((change) => ({
        change,
        entry: Object.assign(toEntry(change, part, {}, write, true), { component: name }),
      })),
    )
  const own = (changes: Change[]) => changes.map((change) => ({ change, entry: entryOf(change) }))
  const shared = [...own(release.highlights), ...fromComponents((part) => part.highlights)]
  const highlights = facts.components.length
    ? shared.sort((a, b) => weightOf(b.change) - weightOf(a.change)).slice(0, config.highlights?.max)
    : shared
  const isBreaking = (change: Change): boolean => Boolean(change.breaking)
  const breaking = [...own(listed.filter(isBreaking)), ...fromComponents((part) => part.listed.filter(isBreaking))].map(
    ({ entry }) => entry,
  )
  const ranked = once(() => {
    const weighed = listed
      .filter((change) => isUserFacing(change.kind))
      .map((change) => ({ change, weight: weightOf(change) }))
    return unique([...highlights, ...weighed.sort((a, b) => b.weight - a.weight)].map(({ change }) => change)).slice(
      0,
      12,
    )
  })
  return {
    ...versionView(release),
    ...peopleView(release, write),
    project: release.project,
    repository: release.history.repository,
    repositoryUrl: webAddress(release),
    previousTag: previousTagOf(range),
    nextVersion: release.next.version,
    date: release.date,
    compare: { ...rangeEnds(range), url: compareUrl(release) },
    metrics: release.metrics,
    values: valuesOf(release, flavor),
    intro: release.summary && write.block(release.summary),
    get summary(): string {
      return write.line(release.summary ?? composeSummary(ranked(), listed))
    },
    get tagline(): string {
      return write.line(release.tagline ?? composeTagline(ranked(), listed))
    },
    get areas(): string[] {
      return unique(listed.flatMap((change) => entryOf(change).area ?? []))
    },
    entries: listed.map(entryOf),
    highlights: highlights.map(({ entry }) => entry),
    breaking,
    get upgradeSteps() {
      const entries = unique([...breaking, ...listed.filter((change) => change.migration).map(entryOf)])
      return entries.flatMap((entry) => (entry.migration ? entry.steps : [undefined]).map((text) => ({ text, entry })))
    },
    sections: release.sections.map(({ rule, changes }) => {
      const entries = changes.map(entryOf)
      return {
        title: rule.title,
        kind: rule.kinds?.[0],
        breaking: rule.breaking ?? false,
        entries,
        groups: rule.kinds?.join() === 'docs' ? [{ title: undefined, entries }] : groupsOf(entries),
        // Later entries overwrite earlier ones, which leaves the version that has them all.
        get packages() {
          return [...new Map(entries.flatMap((entry) => entry.packages).map((each) => [each.name, each])).values()]
        },
      }
    }),
    migrations: facts.migrations && migrationsView(facts.migrations, write),
    knownIssues:
      facts.knownIssues?.map((issue) => ({
        ...issue,
        symptom: write.line(issue.symptom),
        workaround: issue.workaround && write.line(issue.workaround),
      })) ?? [],
    components: facts.components.map(({ name, release: part }) => ({
      name,
      ...versionView(part),
      previousTag: previousTagOf(part.range),
      compareUrl: compareUrl(part),
      changes: part.listed.length,
    })),
  }
}

export type Context = ReturnType<typeof toContext>
