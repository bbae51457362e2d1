// What a heading, a line's tag or a fragment's type says about the entries under it.

import { memoize, unique } from '../../shared/lists.js'
import { anyOf } from '../../shared/patterns.js'
import { wordSet, wordsOf } from '../../shared/text.js'
import { BETTERMENT_HEADINGS, kindOfWord } from '../../text/kind-words.js'
import type { Kind } from '../../text/kinds.js'

export interface Meaning {
  /** Empty when it names no kind; several when it leaves the choice to the entry's words. */
  kinds: Kind[]
  breaking: boolean
  /** All of its words are the usual ones, so it is about no one component. */
  isPlain?: boolean
}

/** "Breaking changes", "BC breaks" or "Major changes", but not "Non-breaking". */
const BREAKING = /(?<!non-?|no |not )(?:breaking|\bbc[ -]breaks?\b|incompatib)|^\W*major changes\W*$/i
const FILLER = wordSet(`and or the of changes updates upgrades only facing other minor major notable breaking bc break
  breaks backward backwards incompatible code build advisories what s potentially`)

/** These hide an entry or raise an alarm, so "Test runner" and "Acme Security" must not be taken for them. */
const WEIGHTY: Kind[] = ['security', 'docs', 'dependency', 'internal']

/** "Docs and bug fixes" holds more than docs. */
const MIXED = / (?:and|&) .*(?:fix|feat)|(?:fix|feat).* (?:and|&) /i

function readMeaning(name: string): Meaning {
  const words = wordsOf(name.replace(/:\w+:|\{#.*\}/g, ''))
  const isPlain =
    words.length > 0 &&
    words.every((word) => kindOfWord(word, 'heading') || BETTERMENT_HEADINGS.has(word) || FILLER.has(word))
  const breaking = BREAKING.test(name)
  const named = unique(
    words.flatMap((word) => (BETTERMENT_HEADINGS.has(word) ? [] : (kindOfWord(word, 'heading') ?? []))),
  )
  const weighty = isPlain ? WEIGHTY.find((kind) => named.includes(kind)) : undefined
  const ordinary = named.filter((kind) => !WEIGHTY.includes(kind))
  if (weighty === 'security' || (weighty && !MIXED.test(name))) return { kinds: [weighty], breaking, isPlain }
  if (/^\W*what.s (?:changed|new)\W*$/i.test(name))
    return { kinds: /new/i.test(name) ? ['added'] : [], breaking, isPlain }
  const isBetter = words.some((word) => BETTERMENT_HEADINGS.has(word)) && !ordinary.includes('changed')
  const kinds = unique<Kind>([...ordinary, ...(isBetter ? (['changed', 'added'] as const) : [])])
  return {
    kinds: breaking && kinds.every((kind) => kind === 'changed') ? ['changed', 'removed'] : kinds,
    breaking,
    isPlain,
  }
}

export const meaningOfHeading = memoize(readMeaning)

/** Undefined for words that could as well be the name of a component. */
export function meaningOfTag(name: string): Meaning | undefined {
  const meaning = meaningOfHeading(name)
  return meaning.isPlain && !/^(?:code|build|the)$/i.test(name) ? meaning : undefined
}

const ASIDE = anyOf([
  /\b(?:contributors|thanks|credits|acknowledg\w+|known (?:issues|problems)|checksums|downloads|sponsors)\b/,
  // "Migrating", "Upgrade guide"
  /^\W*(?:migrat\w+|upgrad(?:e|ing))(?: (?:guide|tips|steps|instructions))?\W*$/,
])

/** A list under such a heading is not a list of changes. */
export const isAside = (name: string): boolean => ASIDE.test(name)

const VAGUE = /^\W*(?:changes|minor|major)\W*$/i
const ANY_KIND: Kind[] = ['changed', 'added', 'fixed', 'removed', 'deprecated', 'dependency']

/** "Changes" alone can hold anything. Beside "Features" and "Bug fixes" it holds neither. */
export function withKindsLeftOver<T extends Meaning & { group?: string }>(entries: T[]): T[] {
  const taken = new Set(entries.flatMap(({ kinds }) => (kinds.length === 1 ? kinds : [])))
  if (!taken.has('added') && !taken.has('fixed')) return entries
  const kinds = ANY_KIND.filter((kind) => kind === 'changed' || !taken.has(kind))
  return entries.map((entry) =>
    entry.kinds.length === 0 && VAGUE.test(entry.group ?? '') ? { ...entry, kinds } : entry,
  )
}
