// A change as templates see it. Every text is already escaped.
import { openingSentences } from '../changes/body.js'
import type { Change } from '../changes/change.js'
import { select } from '../changes/selectors.js'
import { sentenceCase } from '../changes/title.js'
import type { Facts } from '../facts/facts.js'
import { asSentence, presentTense, scopeName, topicOf, verbFirst, withCodeTerms } from '../notes/prose.js'
import { type Arrangement, webAddress } from '../notes/release.js'
import type { Config } from '../settings/config-schema.js'
import { once, unique } from '../shared/lists.js'
import { fenced, mapProse, parseBlocks } from '../shared/markdown.js'
import { capitalize, escapeRegExp, includesText, oneLine } from '../shared/text.js'
import type { Person } from '../source/history.js'
import { parseVersion } from '../source/version.js'
import { blockText, defuseMarkers, type Flavor, inlineText } from './escape.js'

export interface PersonView {
  name: string
  login?: string
  /** `@login`, or the name where there is no handle. */
  mention: string
  url?: string
}

export interface Writer {
  line(text: string): string
  block(text: string): string
  person(person: Person): PersonView
}

const INSTALL = /\b(?:pip3?|npm|pnpm|yarn|uv|brew|cargo|gem) (?:install|add|i)\b/

function withoutCitations(text: string): string {
  const cleaned = mapProse(text, (prose) =>
    prose
      .replace(/\[([^\]]{1,200})\]\(\S{1,200}\/(?:pull|issues|commit)\/\w+\)/g, '$1')
      .replace(
        / ?\(?(?:\b(?:fix(?:es)?|closes|see|in|from|of|by|for) )?(?:(?<![\w&])(?:[\w.-]{1,60}\/[\w.-]{1,60})?#\d+\b|https:\S{1,200}\/(?:pull|issues|commit)\/\w+|\b(?=[a-f]{0,39}\d)(?=\d{0,39}[a-f])[\da-f]{7,40}\b)\)?/gi,
        '',
      ),
  )
  return cleaned
    .split('\n')
    .filter((line, _, all) => all.length === 1 || !INSTALL.test(line))
    .join('\n')
}

function glossaryOf({ glossary }: Config, flavor: Flavor): (text: string) => string {
  const replacements = new Map([
    ...(glossary?.uiLabels ?? []).map(
      (label) => [inlineText(label, flavor), `**${inlineText(label, flavor)}**`] as const,
    ),
    ...Object.entries(glossary?.terms ?? {}).map(
      ([term, replacement]) => [inlineText(term, flavor), replacement] as const,
    ),
  ])
  if (replacements.size === 0) return (text) => text
  const terms = [...replacements.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp)
  const pattern = new RegExp(`(?<![\\w/{-])(?:${terms.join('|')})(?![\\w}-])`, 'g')
  return (text) => mapProse(text, (prose) => prose.replace(pattern, (term) => replacements.get(term) ?? term))
}

export function writerFor({ config, serverUrl }: Arrangement, flavor: Flavor): Writer {
  const clean = config.entries?.citations === false ? withoutCitations : (text: string): string => text
  const applyGlossary = glossaryOf(config, flavor)
  return {
    line: (text) => applyGlossary(inlineText(clean(text), flavor)),
    block: (text) => applyGlossary(blockText(clean(text), flavor)),
    person({ name, login }) {
      const handle = login?.replace(/\[bot\]$/, '')
      const url = handle && `${serverUrl}/${handle === login ? '' : 'apps/'}${handle}`
      return {
        name: inlineText(name, flavor),
        login: handle,
        mention: handle ? `@${handle}` : inlineText(name, flavor),
        url,
      }
    },
  }
}

function wordsOfEntry(change: Change, { entries }: Config): string {
  if (entries?.wording === 'present') return presentTense(change.title) ?? change.title
  if (entries?.wording !== 'verb-first') return change.title
  return withCodeTerms(change.worded ? (presentTense(change.title) ?? change.title) : verbFirst(change).text)
}

/** A list's items, or else the whole text as one step. */
function stepsOf(migration: string): string[] {
  const blocks = parseBlocks(migration)
  const [list] = blocks
  return blocks.length === 1 && list?.type === 'list'
    ? list.text
        .split(/^(?:[-*+]|\d+[.)]) +/m)
        .map((step) => step.trim())
        .filter(Boolean)
    : [migration]
}

function referencesOf(change: Change, release: Arrangement, isComponent: boolean) {
  const pullOf = (number: number, repository?: string) => {
    const address = webAddress(release, repository)
    const shown = repository ?? (isComponent ? release.history.repository : undefined)
    return {
      number,
      text: `${shown ?? ''}#${number}`,
      url: address && `${address}/pull/${number}`,
      repository: repository ?? release.history.repository,
      isOurs: !shown,
    }
  }
  const [home = '', number] = change.foreignPull?.split('#') ?? []
  // `gui#12` does not say whose `gui`, so it gets no link.
  const foreign = number ? [{ ...pullOf(Number(number), home), ...(home.includes('/') ? {} : { url: undefined }) }] : []
  const pulls = [...foreign, ...change.pulls.map((each) => pullOf(each))]
  const address = webAddress(release)
  const commits = change.commits.map(({ sha }) => ({
    sha,
    text: sha.slice(0, 7),
    url: address && `${address}/commit/${sha}`,
  }))
  return { pulls, commits, references: pulls.length ? pulls : commits.slice(0, 5) }
}

const byLabel = (table: Record<string, string> | undefined, change: Change): string | undefined =>
  unique(
    Object.entries(table ?? {})
      .filter(([label]) => includesText(change.labels, label))
      .map(([, text]) => text),
  ).join(', ') || undefined

function packagesOf(change: Change, { range, history, project, config }: Arrangement, facts: Partial<Facts>) {
  const version = parseVersion(range.version ?? '')
  const name = config.project ?? (range.family.replace(/[-@/_]$/, '') || history.repository?.split('/')[1] || project)
  return facts.packages?.get(change) ?? (version ? [{ name, version: version.bare }] : [])
}

/** Prose is behind getters: most templates never read it, and parsing every body would be most of a long run. */
export function toEntry(
  change: Change,
  release: Arrangement,
  facts: Partial<Facts>,
  write: Writer,
  isComponent = false,
) {
  const { config } = release
  const sentences = once(() =>
    change.details
      ? []
      : openingSentences(change.body).filter(
          (sentence) => config.entries?.citations !== false || !INSTALL.test(sentence),
        ),
  )
  const lead = (): string | undefined =>
    change.details ? oneLine(parseBlocks(change.details)[0]?.text ?? '') : sentences()[0]
  const example = change.details?.includes('```') ? undefined : facts.examples?.get(change)
  const scope = change.scope && scopeName(change.scope)
  const area = select(config.areas ?? [], change)?.title ?? (scope && write.line(scope))
  const [author] = change.authors
  // With a sentence to explain it, the title is the headline. Without one, the title explains a shorter name.
  const name = (): string | undefined =>
    lead() || change.worded ? undefined : (topicOf(change) ?? scope ?? capitalize(change.kind))
  return {
    ...referencesOf(change, release, isComponent),
    title: write.line(wordsOfEntry(change, config)),
    scope: change.scope && write.line(change.scope),
    kind: change.kind,
    breaking: Boolean(change.breaking),
    highlight: release.highlights.includes(change),
    chosen: change.highlight === true,
    backport: change.isBackport,
    area,
    audience: byLabel(config.audiences, change),
    callout: byLabel(config.callouts, change),
    author: author && write.person(author),
    details: change.details && write.block(change.details),
    migration: change.migration && write.block(sentenceCase(change.migration)),
    docs: facts.docLinks?.get(change)?.map(({ page, url }) => ({ page: write.line(page), url })) ?? [],
    bumps: change.bumps.map(({ name, from, to }) => ({
      name: write.line(name),
      from: from && write.line(from),
      to: to && write.line(to),
    })),
    get subject(): string {
      return write.line(
        change.worded ? change.title : change.subject.replace(/^(?::\w+:|\p{Extended_Pictographic}\ufe0f?) */u, ''),
      )
    },
    get labels(): string[] {
      return change.labels.map(write.line)
    },
    get authors(): PersonView[] {
      return change.authors.map(write.person)
    },
    get packages() {
      return packagesOf(change, release, facts)
    },
    get steps(): string[] {
      return change.migration ? stepsOf(sentenceCase(change.migration)).map(write.block) : []
    },
    get example(): string | undefined {
      const code =
        example &&
        (config.entries?.citations === false
          ? example.code
              .split('\n')
              .filter((line) => !INSTALL.test(line))
              .join('\n')
          : example.code)
      return code?.trim() ? fenced(defuseMarkers(code.replace(/^\n+/, '')), example?.language) : undefined
    },
    get headline(): string {
      return write.line(name() ?? change.title)
    },
    get explanation(): string | undefined {
      const text = lead() || (name() && asSentence(change.title))
      return text && write.line(text)
    },
    get description(): string | undefined {
      const text = change.details ?? sentences().slice(0, 4).join(' ')
      return text ? write.block(text) : undefined
    },
    get sentenceCount(): number {
      return change.details ? 2 : sentences().length
    },
    get announcement(): string {
      const present = presentTense(change.title)
      return write.line(
        asSentence(present ? `This release ${present.charAt(0).toLowerCase()}${present.slice(1)}` : change.title),
      )
    },
  }
}

export type Entry = ReturnType<typeof toEntry>
