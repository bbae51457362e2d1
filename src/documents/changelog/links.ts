// The link definitions of a changelog.

import { compareVersions } from '../../history/version.js'
import { escapeRegExp } from '../../shared/patterns.js'
import { compareText, sameText, urlPath } from '../../shared/text.js'
import type { Block } from '../merge/blocks.js'
import { insertAt, splice } from '../merge/splice.js'
import { versionIn } from './parse.js'

interface Definition {
  name: string
  text: string
  start: number
}

const DEFINITION = /^\[([^\]\n]{1,200})\]: +(\S+)[^\r\n]*/gm

const isUnreleased = (name: string): boolean => /^unreleased$/i.test(name)

export const isUnreleasedLink = ({ text }: Block): boolean => /^(?:\[unreleased\]|\.\. _`?unreleased`?): /i.test(text)

/** Those for releases, citations and people go with their like, and not into the section. */
export const isSharedDefinition = ({ text }: Block): boolean =>
  /^\[(?:unreleased|[v#@]?\d[^\]]*|@[\w-]+)\]: /i.test(text)

const definitionsIn = (text: string): Definition[] =>
  [...text.matchAll(DEFINITION)].map((match) => ({ name: match[1] ?? '', text: match[0], start: match.index }))

const above = (text: string, { start }: Definition, line: string): string => splice(text, start, start, `${line}\n`)

function below(text: string, other: Definition | undefined, line: string): string {
  const end = other && other.start + other.text.length
  return end ? splice(text, end, end, `\n${line}`) : insertAt(text, text.length, line)
}

export const comparingFrom = (text: string, tag: string): string =>
  text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.?\w)/, () => urlPath(tag))

/** Adds a release's definition among the others, and lets Unreleased start from the newest release. */
function placeRelease(text: string, line: string, label: string, tag: string | undefined): string {
  const known = definitionsIn(text).filter(({ name }) => isUnreleased(name) || /^v?\d+\.\d/.test(name))
  const version = versionIn(label)
  const isLower = ({ name }: Definition): boolean =>
    !isUnreleased(name) && (!version || compareVersions(versionIn(name) ?? version, version) < 0)
  const unreleased = known.find(({ name }) => isUnreleased(name))
  const base = version ? tag : /\/compare\/(\S+?)\.\.\./.exec(line)?.[1]
  const isNewest = !version || known.every((each) => each === unreleased || each.name === label || isLower(each))
  const rebased = (file: string): string =>
    unreleased && base && isNewest ? file.replace(unreleased.text, (own) => comparingFrom(own, decodeURI(base))) : file
  const isUsed = new RegExp(`^(?:#+ )?[^\\r\\n]{0,40}\\[${escapeRegExp(label)}\\](?![(:])`, 'im').test(text)
  if (known.some(({ name }) => sameText(name, label)) || !isUsed) return rebased(text)
  const lower = known.find(isLower)
  return rebased(lower ? above(text, lower, line) : below(text, known.at(-1), line))
}

/** A citation's goes beside the nearest number, on the side that keeps the file's order. */
function placeCitation(text: string, line: string, label: string): string {
  const all = definitionsIn(text)
  if (all.some(({ name }) => sameText(name, label)) || !text.includes(`[${label}]`)) return text
  const numberOf = (name: string): number => Number(/^#?(\d+)$/.exec(name)?.[1])
  if (label.startsWith('@')) {
    const people = all.filter(({ name }) => name.startsWith('@'))
    const later = people.find(({ name }) => compareText(name, label) > 0)
    return later ? above(text, later, line) : below(text, people.at(-1) ?? all.at(-1), line)
  }
  const numbered = all.filter(({ name }) => numberOf(name))
  const distance = ({ name }: Definition): number => Math.abs(numberOf(name) - numberOf(label))
  const [nearest] = numbered.toSorted((a, b) => distance(a) - distance(b))
  if (!nearest) return below(text, all.at(-1), line)
  const rises = numbered.filter(({ name }, index) => numberOf(name) > numberOf(numbered[index - 1]?.name ?? '')).length
  const isRising = rises * 2 >= numbered.length - 1
  return numberOf(label) > numberOf(nearest.name) === isRising ? below(text, nearest, line) : above(text, nearest, line)
}

export function placeDefinition(text: string, line: string, tag: string | undefined): string {
  const label = definitionsIn(line)[0]?.name ?? ''
  return /^(?:@|#?\d+$)/.test(label) ? placeCitation(text, line, label) : placeRelease(text, line, label, tag)
}

/** Takes out the definitions of versions whose headings a run has replaced. */
export function withoutUnusedDefinitions(text: string, before: string): string {
  const isUsedIn = (file: string, name: string): boolean => new RegExp(`\\[${escapeRegExp(name)}\\](?![(:])`).test(file)
  const unused = definitionsIn(text)
    .slice(0, 20)
    .filter(({ name }) => versionIn(name) && !isUsedIn(text, name) && isUsedIn(before, name))
  return unused.reduceRight(
    (file, { start, text: line }) =>
      file.slice(0, start) + file.slice(start + line.length).replace(/^(?:\r\n?|\n)/, ''),
    text,
  )
}
