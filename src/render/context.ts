// The release as templates see it. docs/templates.md is the reference; what is here is public.

import { type Change, countsForRelease, isHeldBack } from '../changes/change.js'
import type { Facts } from '../facts/facts.js'
import type { Migrations } from '../facts/migrations.js'
import { spanOf } from '../facts/packages.js'
import { releaseAddress } from '../history/forges.js'
import { previousTagOf, rangeEnds } from '../history/range.js'
import { parseVersion, STEPS } from '../history/version.js'
import type { Contributor } from '../notes/contributors.js'
import { OTHER } from '../notes/filing.js'
import { heaviestFirst, isNewThing } from '../notes/highlights.js'
import { bumped, previousVersion, stepTaken } from '../notes/next-version.js'
import { requirementsOf } from '../notes/prose/requirements.js'
import { composeScope, composeSummary, composeTagline, composeTitle } from '../notes/prose/summary.js'
import { compareUrl, type Release, webAddress } from '../notes/release.js'
import type { Section } from '../notes/sections.js'
import { namingIn, versionInTag, versionParts } from '../settings/naming.js'
import { groupBy, memoize, once, unique, uniqueBy } from '../shared/lists.js'
import { compareText, fill, urlPath } from '../shared/text.js'
import type { Dialect } from '../text/pieces.js'
import { type Entry, toEntry, toFeature } from './entry.js'
import { blockText, type Flavor } from './escape.js'
import { inMarkup } from './house-line.js'
import { creditedIn } from './merged.js'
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

/** The release's version, or else the next, and the one that each step would give, as the config spells them. */
function partsView({ range, next, config, date }: Release) {
  const naming = namingIn(range.family, config.naming)
  const partsOf = (tag: string) => {
    const version = versionInTag(tag, naming)
    return version ? versionParts(version, naming) : { version: tag }
  }
  const previous = previousVersion(range)
  const after = STEPS.map((step) => [step, partsOf(previous ? bumped(previous, step, date, range) : next.version)])
  return { versionParts: partsOf(range.version ?? next.version), versionAfter: Object.fromEntries(after) }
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

function migrationsView({ files, names, operations, unreadable, envFiles, isComplete }: Migrations, write: Writer) {
  const code = (text: string): string => write.line(`\`${text.replaceAll('`', '')}\``)
  const all = operations.map((operation) => ({
    ...operation,
    name: code(operation.name),
    table: operation.table && code(operation.table),
    newName: operation.newName && code(operation.newName),
  }))
  const having = (impact: string) => all.filter((operation) => operation.impact === impact)
  return {
    files: files.map(code),
    names: names.map(code),
    unreadable: unreadable.map(code),
    envFiles: envFiles.map(code),
    operations: all,
    destructive: having('destructive'),
    risky: having('risky'),
    additive: isComplete && all.length > 0 && unreadable.length === 0 && having('additive').length === all.length,
    complete: isComplete,
  }
}

function peopleView(
  { contributors, listed, config }: Release,
  facts: Facts,
  write: Writer,
  entryOf: (change: Change) => Entry,
) {
  const view = (contributor: Contributor) => ({
    ...write.person(contributor.person),
    count: contributor.count,
    team: contributor.isTeam,
  })
  const people = contributors.filter(({ isBot }) => !isBot)
  // The owner answers for the migration, if there is one. Where they have no handle, nobody stands in for them.
  const migrating = facts.migrations?.changes ?? []
  const owned = new Set(migrating.length ? migrating : listed)
  const share = ({ authored }: Contributor): number => authored.filter((change) => owned.has(change)).length
  const [owner] = people.filter(share).sort((a, b) => share(b) - share(a))
  const newcomer = (contributor: Contributor) => {
    const position = listed.indexOf(contributor.authored[0] as Change)
    const first = listed[position]
    return { ...view(contributor), firstChange: first && entryOf(first).references.at(-1), position }
  }
  const configured = [config.values?.contributors ?? []]
    .flat()
    .map((handle) => String(handle).replace(/^@/, ''))
    .map((login) => write.person({ name: login, login }))
  const everyone = uniqueBy([...people.map(view), ...configured], (person) => person.mention.toLowerCase())
  return {
    contributors: people.map(view),
    bots: contributors.filter(({ isBot }) => isBot).map(view),
    everyone: everyone.sort((a, b) => compareText(a.login ?? a.name, b.login ?? b.name)),
    newContributors: facts.newContributors?.map(newcomer) ?? [],
    credits: facts.credits?.map((name) => write.person({ name }).name) ?? [],
    owner: owner?.person.login ? view(owner) : undefined,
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
  const grouped = (some: Entry[]) =>
    rule.kinds?.join() === 'docs' ? [{ title: undefined, entries: some }] : groupsOf(some)
  return {
    title: rule.title,
    kind: rule.kinds?.[0],
    breaking: rule.breaking ?? false,
    other: rule === OTHER || !rule.title,
    entries,
    groups: grouped(entries),
    groupsWithoutFixes: grouped(entries.filter(({ kind }) => kind !== 'fixed' && kind !== 'security')),
    packages: spanOf(entries.flatMap((entry) => entry.packages)),
  }
}

function wordsView(release: Release, leading: Change[], needsNoAction: boolean, write: Writer, names: Set<string>) {
  const { summary, tagline, listed, config, finished } = release
  const named = (name: string, compose: () => string | undefined): string =>
    write.line((names.has(name) && compose()) || '')
  const focus = once(() => tagline ?? composeTagline(leading, listed, config))
  // What a highlight's further changes add is part of it, and not counted again.
  const parts = new Set(release.features.flatMap((feature) => feature.slice(1)))
  const features = once(() => heaviestFirst(listed.filter(({ kind }) => kind === 'added')).slice(0, 12))
  const title = (): string => focus() || composeTitle(features(), listed)
  const composed = (): string | undefined =>
    composeSummary(
      leading.length ? leading : features(),
      listed.filter((change) => !parts.has(change)),
      needsNoAction,
      config,
    )
  // A template that has no place for the changelog's warnings gets them with its first words.
  const lead = [summary, !names.has('upgradeSteps') && finished?.warnings].filter(Boolean).join('\n\n')
  return {
    intro: lead && write.block(lead),
    summary:
      summary && summary === finished?.opening ? write.prose(summary) : named('summary', () => summary ?? composed()),
    focus: named('focus', focus),
    tagline: named('tagline', title),
    theme: named('theme', title),
    extent: named('extent', () => composeScope(listed, config)),
  }
}

/** A highlight that has its entry's words is not told again. A list of one kind stays whole, unless word for word. */
function isToldAbove(entry: Entry, features: ReturnType<typeof toFeature>[], { rule }: Section): boolean {
  const feature = features.find(({ parts }) => parts[0] === entry)
  if (!feature?.headline || entry.breaking || entry.kind === 'security') return false
  if (!feature.explanation) return true
  return feature.namesTitle ? rule.kinds?.length !== 1 || Boolean(entry.details) : Boolean(feature.repeatsTitle)
}

export function toContext(release: Release, facts: Facts, flavor: Flavor, names: Set<string>, dialect: Dialect) {
  const { config, listed, range } = release
  const write = writerFor(release, flavor)
  const scene = { release, facts, write, names, flavor, dialect }
  const sceneOf = new Map(
    facts.components.flatMap(({ name, release: part }) =>
      part.listed.map((change) => [change, { ...scene, release: part, facts: undefined, component: name }] as const),
    ),
  )
  const entryOf = memoize((change: Change) => toEntry(change, sceneOf.get(change) ?? scene))
  const shared = [release, ...facts.components.map((component) => component.release)].flatMap((part) => part.features)
  const featureOf = new Map(shared.map((parts) => [parts[0] as Change, parts]))
  const everything = [...listed, ...sceneOf.keys()]
  const leads = [...featureOf.keys()]
  // A roll-up shows nothing else of its components, so their new features need no more evidence.
  const leading = facts.components.length
    ? heaviestFirst(
        unique([
          ...leads,
          ...[...sceneOf.keys()].filter((change) => isNewThing(change) && !shared.flat().includes(change)),
        ]),
      ).slice(0, config.highlights?.max)
    : leads
  const highlights = leading.map((lead) => toFeature((featureOf.get(lead) ?? [lead]).map(entryOf)))
  const upgrades = everything.filter(
    (change) => change.breaking || change.migration || change.mayBreak || change.floors,
  )
  const entries = listed.map(entryOf)
  const { warnings } = release.finished ?? {}
  const needsNoAction =
    upgrades.length === 0 &&
    !warnings &&
    stepTaken(range) !== 'major' &&
    !release.changes.some((change) => countsForRelease(change) && (change.breaking || change.floors))
  const words = wordsView(release, leading, needsNoAction, write, names)
  return {
    ...versionView(release),
    ...peopleView(release, facts, write, entryOf),
    credited: names.has('credited') ? creditedIn(release, write) : [],
    ...partsView(release),
    ...words,
    project: release.project,
    repository: release.history.repository,
    repositoryOwner: release.history.repository?.split('/')[0],
    repositoryName: release.history.repository?.split('/').at(-1),
    repositoryUrl: webAddress(release),
    opening: words.intro && inMarkup(words.intro, scene),
    previousTag: previousTagOf(range),
    barePrevious: parseVersion(previousTagOf(range))?.bare,
    nextVersion: release.next.version,
    bareNextVersion: parseVersion(release.next.version)?.bare,
    date: release.date,
    compare: { ...rangeEnds(range), url: compareUrl(release) },
    metrics: release.metrics,
    values: valuesOf(release, facts, flavor),
    entries,
    packages: spanOf(entries.flatMap((entry) => entry.packages)),
    areas: unique(entries.flatMap((entry) => entry.area ?? [])),
    highlights,
    breaking: upgrades.filter((change) => change.breaking).map(entryOf),
    upgradeSteps: [
      ...(warnings ? [{ text: write.block(warnings) }] : []),
      ...upgrades.flatMap((change) => {
        const entry = entryOf(change)
        if (entry.migration) return entry.steps.map((text): { text?: string; entry: Entry } => ({ text, entry }))
        // A raised floor is its own step.
        if (!change.floors || change.breaking) return [{ text: undefined, entry }]
        return names.has('requirements')
          ? []
          : requirementsOf([change]).map((text) => ({ text: write.line(text), entry }))
      }),
    ],
    requirements: requirementsOf([...release.changes, ...sceneOf.keys()]).map(write.line),
    needsNoAction,
    heldBack: release.changes.filter(isHeldBack).length,
    sections: release.sections.map((section) => sectionView(section, section.changes.map(entryOf))),
    otherSections: (names.has('otherSections') ? release.sections : [])
      .map((section) =>
        sectionView(
          section,
          section.changes.map(entryOf).filter((entry) => !isToldAbove(entry, highlights, section)),
        ),
      )
      .filter((section) => section.entries.length > 0),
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
