// A change as templates see it. Every text is already escaped.

import type { Change } from '../changes/change.js'
import { sectionOf } from '../changes/description.js'
import { select } from '../changes/selectors.js'
import { sentenceCase } from '../changes/title.js'
import { withKeys } from '../changes/tracker-keys.js'
import { ownPackageName, type PackageVersion, spanOf } from '../facts/packages.js'
import { pagesAddress, pullReference } from '../history/forges.js'
import type { Person } from '../history/history.js'
import { parseVersion } from '../history/version.js'
import { proseOf, stepsOf, wordsOfEntry } from '../notes/prose/entry.js'
import { withoutRequirement } from '../notes/prose/requirements.js'
import { scopeName } from '../notes/prose/topic.js'
import { webAddress } from '../notes/release.js'
import { unique, uniqueBy } from '../shared/lists.js'
import { includesText } from '../shared/text.js'
import { parseBlocks } from '../text/markdown.js'
import { houseLineOf, inMarkup } from './house-line.js'
import { mergedView } from './merged.js'
import type { Scene } from './scene.js'
import type { Writer } from './writer.js'

const PROSE_NAMES = ['headline', 'topic', 'explanation', 'remainder', 'description', 'announcement', 'sentenceCount']

const LINE_NAMES = ['words', 'more', 'numbers', 'credit', 'definitions']

/** A title is plain text, unless someone wrote it for the notes. */
const lineOf = (change: Change, write: Writer): Writer['line'] =>
  change.worded || change.given ? write.prose : write.line

/** The title with its prefix. Own words that merely repeat it have lost that. */
function subjectOf({ subject, title, worded, ownEntries }: Change): string {
  const isReworded = worded && !(ownEntries && subject.toLowerCase().endsWith(title.toLowerCase()))
  return isReworded ? title : subject.replace(/^(?::\w+:|\p{Extended_Pictographic}\ufe0f?) */u, '')
}

function affectedBy({ breaking, body }: Change, write: Writer): string | undefined {
  const text = breaking && sectionOf(parseBlocks(body), /^(?:who is affected|affected users|impact)$/i)
  return text ? write.prose(text) : undefined
}

function referencesOf(change: Change, { release, component }: Scene) {
  const pullOf = (number: number, elsewhere = component && release.history.repository) => {
    const repository = elsewhere ?? release.history.repository
    if (!elsewhere) return { number, ...pullReference(release, number), repository, isOurs: true }
    // `gui#12` does not say whose `gui`, so it gets no link.
    const url = repository?.includes('/') ? `${webAddress(release, repository)}/pull/${number}` : undefined
    return { number, text: `${elsewhere}#${number}`, url, repository, isOurs: false }
  }
  const [home, number] = change.foreignPull?.split('#') ?? []
  const pulls = [...(number ? [pullOf(Number(number), home)] : []), ...change.pulls.map((each) => pullOf(each))]
  const address = pagesAddress(release)
  const commits = change.commits.map(({ sha }) => ({
    sha,
    text: sha.slice(0, 7),
    url: address && `${address}/commit/${sha}`,
  }))
  return { pulls, commits, references: pulls.length ? pulls : commits.slice(0, 5) }
}

/** The author of each change in the entry, without those who only helped. */
function mainAuthorsOf(change: Change): Person[] {
  const authors = (change.parts ?? [change]).flatMap((part) => part.authors[0] ?? [])
  return uniqueBy(authors, ({ login, name }) => login ?? name)
}

function byLabel(table: Record<string, string> | undefined, change: Change): string | undefined {
  const texts =
    table && Object.entries(table).flatMap(([label, text]) => (includesText(change.labels, label) ? text : []))
  return texts?.length ? unique(texts).join(', ') : undefined
}

function packagesOf(change: Change, { release, facts }: Scene): PackageVersion[] {
  const version = parseVersion(release.range.version)?.bare
  return facts?.packages?.get(change) ?? (version ? [{ name: ownPackageName(release), version }] : [])
}

function proseView(change: Change, { write, release: { config } }: Scene) {
  const { headline, topic, lead, remainder, description, announcement, sentenceCount, repeatsTitle, namesTitle } =
    proseOf(change)
  const line = lineOf(change, write)
  return {
    headline: line(lead ? headline : withKeys(headline, change, config)),
    topic: line(topic),
    explanation: lead && write.prose(withKeys(lead, change, config, headline)),
    remainder: (remainder && write.block(remainder)) || undefined,
    description: write.block(description) || undefined,
    announcement: line(announcement),
    sentenceCount,
    repeatsTitle,
    namesTitle,
  }
}

/** What the template does not name is not computed: on a long range, parsing every body would be most of the run. */
export function toEntry(change: Change, scene: Scene) {
  const { release, facts, write, names } = scene
  const { config } = release
  const example = change.details?.includes('```') ? undefined : facts?.examples?.get(change)
  const steps = names.has('requirements') ? withoutRequirement(change) : change.migration
  const migration = steps && sentenceCase(steps)
  const { pulls, commits, references } = referencesOf(change, scene)
  const areaScope = change.scope ?? change.formerScope
  const entry = {
    title: lineOf(change, write)(withKeys(wordsOfEntry(change, config), change, config, change.scope)),
    subject: names.has('subject') ? lineOf(change, write)(subjectOf(change)) : undefined,
    scope: change.scope && inMarkup(write.line(change.scope), scene),
    area: select(config.areas ?? [], change)?.title ?? (areaScope && write.line(scopeName(areaScope))),
    component: scene.component,
    kind: change.kind,
    breaking: Boolean(change.breaking),
    mayBreak: Boolean(change.mayBreak) && !change.floors,
    highlight: release.highlights.includes(change),
    backport: change.isBackport,
    pulls,
    commits,
    commit: commits.at(-1),
    references,
    merged: names.has('merged')
      ? Object.assign(mergedView(change, scene), { reference: references.at(-1) })
      : undefined,
    author: change.authors[0] && write.person(change.authors[0]),
    authors: names.has('authors') ? change.authors.map(write.person) : [],
    mainAuthors: names.has('mainAuthors') ? mainAuthorsOf(change).map(write.person) : [],
    labels: names.has('labels') ? change.labels.map(write.line) : [],
    audience: byLabel(config.audiences, change),
    affected: affectedBy(change, write),
    callout: byLabel(config.callouts, change),
    details: change.details && write.block(change.details),
    migration: migration && write.block(migration),
    steps: migration ? stepsOf(migration).map(write.block) : [],
    example: example && write.code(example.code, example.language),
    docs:
      facts?.docLinks
        ?.get(change)
        ?.map(({ page, title, url }) => ({ page: write.line(page), title: write.line(title), url })) ?? [],
    packages: names.has('packages') ? packagesOf(change, scene) : [],
    bumps: change.bumps.map(({ name, from, to }) => ({
      name: write.line(name),
      from: from && write.line(from),
      to: to && write.line(to),
    })),
  }
  const prose: Partial<ReturnType<typeof proseView>> = PROSE_NAMES.some((name) => names.has(name))
    ? proseView(change, scene)
    : {}
  const line: Partial<ReturnType<typeof houseLineOf>> = LINE_NAMES.some((name) => names.has(name))
    ? houseLineOf(change, scene)
    : {}
  return Object.assign(entry, prose, line)
}

export type Entry = ReturnType<typeof toEntry>

/** One entry for a feature: its leading change's words, with what all of its changes cite and link. */
export function toFeature(parts: Entry[]) {
  const [lead, ...others] = parts as [Entry, ...Entry[]]
  return {
    ...lead,
    parts,
    others,
    pulls: parts.flatMap((part) => part.pulls),
    commits: parts.flatMap((part) => part.commits),
    references: uniqueBy(
      parts.flatMap((part): Entry['references'][number][] => part.references),
      ({ text }) => text,
    ),
    docs: uniqueBy(
      parts.flatMap((part) => part.docs),
      ({ url }) => url,
    ),
    packages: spanOf(parts.flatMap((part) => part.packages)),
    example: parts.find((part) => part.example)?.example,
    migration: unique(parts.flatMap((part) => part.migration ?? [])).join('\n\n') || undefined,
  }
}
