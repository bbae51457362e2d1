// The link definitions of a changelog.

import { compareVersions, isSameVersion, parseVersion } from '../../history/version.js'
import { escapeRegExp } from '../../shared/patterns.js'
import { compareText, sameText, toLineFeeds, urlPath } from '../../shared/text.js'
import { type Definition, labelOf, plainDefinitionsIn } from '../../text/definitions.js'
import type { Dialect } from '../../text/pieces.js'
import type { Block } from '../merge/blocks.js'
import { insertAt, splice } from '../merge/splice.js'
import { versionIn } from './parse.js'
import { findSections } from './sections.js'

const isUnreleased = (name: string): boolean => /^unreleased$/i.test(name)

export const isUnreleasedLink = ({ text }: Block): boolean => isUnreleased(labelOf(text))

/** Those for releases, citations and people go with their like, and not into the section. */
export const isSharedDefinition = ({ text }: Block): boolean => /^(?:unreleased$|[v#]?\d|@[\w-]+$)/i.test(labelOf(text))

function kindOf(label: string): 'person' | 'citation' | 'release' | 'other' {
  if (label.startsWith('@')) return 'person'
  if (/^#?\d+$/.test(label)) return 'citation'
  return isUnreleased(label) || /^v?\d/.test(label) ? 'release' : 'other'
}

export function usesLabel(text: string, label: string): boolean {
  const name = escapeRegExp(label)
  return new RegExp(
    `(?<!^)\\[${name}\\](?!\\()|\\[${name}\\](?![(:])|\`${name}\`_|(?<![\\w.])${name}_(?!\\w)`,
    'im',
  ).test(text)
}

const above = (text: string, { start }: Definition, line: string): string => splice(text, start, start, `${line}\n`)

function below(text: string, other: Definition | undefined, line: string): string {
  const end = other && other.start + other.text.length
  return end ? splice(text, end, end, `\n${line}`) : insertAt(text, text.length, line)
}

/** A comparison of two branches, such as `main...develop`, stays as it is. */
export const comparingFrom = (text: string, tag: string): string =>
  text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.?\w)/, (base) => (/\d/.test(base) ? urlPath(tag) : base))

/** Adds a release's definition among the others, and lets Unreleased start from the newest release. */
function placeRelease(text: string, line: string, label: string, tag: string | undefined): string {
  const known = plainDefinitionsIn(text).filter(({ name }) => isUnreleased(name) || /^v?\d+\.\d/.test(name))
  const version = versionIn(label)
  const isLower = ({ name }: Definition): boolean =>
    !isUnreleased(name) && (!version || compareVersions(versionIn(name) ?? version, version) < 0)
  const unreleased = known.find(({ name }) => isUnreleased(name))
  const base = version ? tag : /\/compare\/(\S+?)\.\.\./.exec(line)?.[1]
  const isNewest = !version || known.every((each) => each === unreleased || each.name === label || isLower(each))
  const rebased = (file: string): string =>
    unreleased && base && isNewest ? file.replace(unreleased.text, (own) => comparingFrom(own, decodeURI(base))) : file
  if (known.some(({ name }) => sameText(name, label)) || !usesLabel(text, label)) return rebased(text)
  const lower = known.find(isLower)
  return rebased(lower ? above(text, lower, line) : below(text, known.at(-1), line))
}

/** A citation's goes beside the nearest number, on the side that keeps the file's order. */
function placeCitation(text: string, line: string, label: string): string {
  const all = plainDefinitionsIn(text)
  if (all.some(({ name }) => sameText(name, label)) || !usesLabel(text, label)) return text
  const numberOf = (name: string): number => Number(/^#?(\d+)$/.exec(name)?.[1])
  if (label.startsWith('@')) {
    const people = all.filter(({ name }) => name.startsWith('@'))
    const later = people.find(({ name }) => compareText(name, label) > 0)
    return later ? above(text, later, line) : below(text, people.at(-1) ?? all.at(-1), line)
  }
  const numbered = all.filter(({ name }) => numberOf(name))
  const distance = ({ name }: Definition): number => Math.abs(numberOf(name) - numberOf(label))
  const [nearest] = numbered.toSorted((a, b) => distance(a) - distance(b))
  if (!nearest || !numberOf(label)) return below(text, all.at(-1), line)
  const rises = numbered.filter(({ name }, index) => numberOf(name) > numberOf(numbered[index - 1]?.name ?? '')).length
  const isRising = rises * 2 >= numbered.length - 1
  return numberOf(label) > numberOf(nearest.name) === isRising ? below(text, nearest, line) : above(text, nearest, line)
}

/** Among the others of its kind, or else at the foot. */
export function placeDefinition(text: string, line: string, tag: string | undefined): string {
  const label = labelOf(line)
  return kindOf(label) === 'release' ? placeRelease(text, line, label, tag) : placeCitation(text, line, label)
}

/** A heading with or without an underline, and the line ends after it. */
const HEADING = /^(?:[^\r\n]*\r?\n){0,3}?(?:#+ [^\r\n]*|[^\r\n]+\r?\n[-=~^*+]{3,})(?=\s*[\r\n])/

/** Right under the heading, with the blank lines around it that it has in `model`. Undefined if it is elsewhere there. */
function underHeading(part: string, line: string, model: string): string | undefined {
  const below = toLineFeeds(model.replace(HEADING, ''))
  const [, before, first = '', after] = /^(\n+)([^\n]+)(\n*)/.exec(below) ?? []
  const heading = HEADING.exec(part)?.[0]
  if (!heading || kindOf(labelOf(first)) !== 'release') return undefined
  const rest = part.slice(heading.length).replace(/^[\r\n]+/, '')
  return splice(part, heading.length, part.length - rest.length, `${before}${line}${after}`)
}

/** In the release's own section, where the releases beside it have theirs. Any others are left to `placeDefinition`. */
export function withDefinitionsInSection(
  text: string,
  lines: string[],
  tag: string | undefined,
  dialect: Dialect,
): string {
  const { sections } = findSections(text, dialect)
  const index = sections.findIndex((each) =>
    tag ? !each.isPending && isSameVersion(each.version, parseVersion(tag)) : each.isPending,
  )
  const own = sections[index]
  if (!own) return text
  const partAt = (at: number): string => text.slice(sections[at]?.start, sections[at + 1]?.start)
  const models = [index + 1, index + 2, index - 1].filter((at) => sections[at] && !sections[at].isPending)
  const defined = new Set(plainDefinitionsIn(text).map(({ name }) => name.toLowerCase()))
  const last = plainDefinitionsIn(partAt(index)).at(-1)
  const end = Math.max(own.end, last ? own.start + last.start + last.text.length : 0)

  const placed = (part: string, line: string): string => {
    const label = labelOf(line)
    const at = models.find((each) =>
      plainDefinitionsIn(partAt(each)).some(({ name }) => kindOf(name) === kindOf(label)),
    )
    if (at === undefined || defined.has(label.toLowerCase()) || !usesLabel(part, label)) return part
    const headed = kindOf(label) === 'release' && !own.region ? underHeading(part, line, partAt(at)) : undefined
    // What follows the last section is the foot of the file.
    return headed ?? (at === sections.length - 1 ? part : placeDefinition(part, line, undefined).trimEnd())
  }
  return text.slice(0, own.start) + lines.reduce(placed, text.slice(own.start, end)) + text.slice(end)
}

/** Takes out the definitions of versions whose headings a run has replaced. */
export function withoutUnusedDefinitions(text: string, before: string): string {
  const unused = plainDefinitionsIn(text)
    .slice(0, 20)
    .filter(({ name }) => versionIn(name) && !usesLabel(text, name) && usesLabel(before, name))
  return unused.reduceRight(
    (file, { start, text: line }) =>
      file.slice(0, start) + file.slice(start + line.length).replace(/^(?:\r\n?|\n)/, ''),
    text,
  )
}
