// The release as templates see it. docs/templates.md is the reference; what is here is public.

import { type Change, countsForRelease } from '../changes/change.js'
import type { Facts } from '../facts/facts.js'
import type { Migrations } from '../facts/migrations.js'
import { spanOf } from '../facts/packages.js'
import { releaseAddress } from '../history/forges.js'
import { previousTagOf, rangeEnds } from '../history/range.js'
import { parseVersion } from '../history/version.js'
import type { Contributor } from '../notes/contributors.js'
import { heaviestFirst } from '../notes/highlights.js'
import { stepTaken } from '../notes/next-version.js'
import { composeSummary, composeTagline } from '../notes/prose/summary.js'
import { compareUrl, type Release, webAddress } from '../notes/release.js'
import type { Section } from '../notes/sections.js'
import { isUserFacing } from '../settings/kinds.js'
import { groupBy, memoize, unique, uniqueBy } from '../shared/lists.js'
import { compareText, fill, urlPath } from '../shared/text.js'
import { type Entry, toEntry } from './entry.js'
import { blockText, type Flavor } from './escape.js'
import { type Writer, writerFor } from './writer.js'

function versionView(release: Release) {
  const { version: tag } = release.range
  const version = parseVersion(tag)
  return {
    version: tag,
    bareVersion: version?.bare ?? tag,
    coreVersion: version?.core ?? tag,
    prerelease: version?.prerelease,
    candidate: /^rc/i.test(version?.prerelease ?? ''),
    releaseUrl: tag && releaseAddress(release, urlPath(tag)),
  }
}

/** An area earns a sub-heading with two entries, unless it is the only one. The rest come first, under none. */
function groupsOf(entries: Entry[]) {
  const byArea = groupBy(entries, (entry) => entry.area)
  const groups = groupBy(entries, ({ area }) =>
    byArea.size > 1 && (byArea.get(area)?.length ?? 0) > 1 ? area : undefined,
  )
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

function peopleView({ contributors, listed, config }: Release, facts: Facts, write: Writer) {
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
  const [owner] = people
    .filter(({ person }) => person.login)
    .map((each) => ({ each, count: led(each) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ each }) => each)
  const configured = [config.values?.contributors ?? []]
    .flat()
    .map((handle) => String(handle).replace(/^@/, ''))
    .map((login) => write.person({ name: login, login }))
  const everyone = uniqueBy([...people.map(view), ...configured], (person) => person.mention.toLowerCase())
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
function valuesOf({ config, range, next }: Release, facts: Facts, flavor: Flavor): Record<string, unknown> {
  const tag = range.version ?? next.version
  const names = { tag, version: parseVersion(tag)?.bare ?? tag }
  const carried = Object.entries(facts.carried).map(([name, text]) => [name, blockText(text, flavor)])
  const given = Object.entries(config.values ?? {}).map(([name, value]) => [
    name,
    typeof value === 'string' ? fill(value, names) : value,
  ])
  return Object.fromEntries([...carried, ...given])
}

function sectionView({ rule }: Section, entries: Entry[]) {
  const groups = rule.kinds?.join() === 'docs' ? [{ title: undefined, entries }] : groupsOf(entries)
  return {
    title: rule.title,
    kind: rule.kinds?.[0],
    breaking: rule.breaking ?? false,
    entries,
    groups,
    packages: spanOf(entries.flatMap((entry) => entry.packages)),
  }
}

function wordsView({ summary, tagline, listed }: Release, highlights: Change[], write: Writer, names: Set<string>) {
  const isNeeded = names.has('summary') || names.has('tagline') || names.has('theme')
  const ranked = isNeeded
    ? unique([...highlights, ...heaviestFirst(listed.filter((change) => isUserFacing(change.kind)))]).slice(0, 12)
    : []
  return {
    intro: summary && write.block(summary),
    summary: write.line(summary ?? composeSummary(ranked, listed)),
    theme: write.line(tagline ?? composeTagline(ranked, listed)),
    tagline: write.line(tagline ?? composeTagline(ranked, listed)),
  }
}

export function toContext(release: Release, facts: Facts, flavor: Flavor, names: Set<string>) {
  const { config, listed, range } = release
  const write = writerFor(release, flavor)
  const scene = { release, facts, write, names }
  const sceneOf = new Map(
    facts.components.flatMap(({ name, release: part }) =>
      part.listed.map((change) => [change, { ...scene, release: part, facts: undefined, component: name }] as const),
    ),
  )
  const entryOf = memoize((change: Change) => toEntry(change, sceneOf.get(change) ?? scene))
  const shared = [release, ...facts.components.map((component) => component.release)].flatMap((part) => part.highlights)
  const highlights = facts.components.length ? heaviestFirst(shared).slice(0, config.highlights?.max) : shared
  const everything = [...listed, ...sceneOf.keys()]
  const upgrades = everything
    .filter((change) => change.breaking || change.migration || change.mayBreak || change.floors)
    .map(entryOf)
  const entries = listed.map(entryOf)
  return {
    ...versionView(release),
    ...peopleView(release, facts, write),
    ...wordsView(release, highlights, write, names),
    project: release.project,
    repository: release.history.repository,
    repositoryUrl: webAddress(release),
    previousTag: previousTagOf(range),
    nextVersion: release.next.version,
    bareNextVersion: parseVersion(release.next.version)?.bare,
    date: release.date,
    compare: { ...rangeEnds(range), url: compareUrl(release) },
    metrics: release.metrics,
    values: valuesOf(release, facts, flavor),
    entries,
    packages: spanOf(entries.flatMap((entry) => entry.packages)),
    areas: unique(entries.flatMap((entry) => entry.area ?? [])),
    highlights: highlights.map(entryOf),
    breaking: upgrades.filter((entry) => entry.breaking),
    upgradeSteps: upgrades.flatMap((entry) =>
      (entry.migration ? entry.steps : [undefined]).map((text) => ({ text, entry })),
    ),
    needsNoAction:
      upgrades.length === 0 &&
      stepTaken(range) !== 'major' &&
      !release.changes.some((change) => countsForRelease(change) && (change.breaking || change.floors)),
    sections: release.sections.map((section) => sectionView(section, section.changes.map(entryOf))),
    migrations: facts.migrations && migrationsView(facts.migrations, write),
    knownIssues: (facts.knownIssues ?? []).map((issue) => ({
      ...issue,
      symptom: write.line(issue.symptom),
      workaround: issue.workaround && write.line(issue.workaround),
    })),
    components: facts.components.map(({ name, release: part }) => ({
      name,
      ...versionView(part),
      previousTag: previousTagOf(part.range),
      compareUrl: compareUrl(part),
      changes: part.listed.length,
    })),
  }
}
