// The fragment that a change lacks: which tool a project uses, and what that tool needs to know to draft one.

import { meaningOfHeading } from '../../documents/changelog/meaning.js'
import { slugOf } from '../../shared/text.js'
import { kindOfWord } from '../../text/kind-words.js'
import type { Kind } from '../../text/kinds.js'
import type { Dialect } from '../../text/pieces.js'
import { markdownToRst } from '../../text/to-rst.js'
import type { Draft } from './tool.js'

/** For the file: its first words. */
export const nameFor = ({ words }: Draft): string => slugOf(words).split('-', 5).join('-').slice(0, 50) || 'change'

export const wordsIn = ({ words }: Draft, dialect: Dialect): string =>
  dialect === 'rst' ? markdownToRst(words).trim() : words

/** Where a tool has no type for a kind, these are the next best. */
const NEXT_BEST: Partial<Record<Kind, Kind[]>> = {
  security: ['fixed'],
  deprecated: ['removed', 'changed'],
  removed: ['changed', 'deprecated'],
}

/** The type of a tool that suits the change best. Each goes by a key and perhaps a heading. */
export function fittest<T>(
  types: T[],
  namesOf: (type: T) => (string | undefined)[],
  { kind, isBreaking }: Draft,
): T | undefined {
  const having = (fits: (name: string) => unknown): T | undefined =>
    types.find((type) => namesOf(type).some((name) => name && fits(name)))
  const ofKind = (wanted: Kind): T | undefined =>
    having((name) => kindOfWord(name.toLowerCase(), 'fragment') === wanted) ??
    having((name) => !meaningOfHeading(name).breaking && meaningOfHeading(name).kinds.includes(wanted))
  const breaking = isBreaking ? having((name) => meaningOfHeading(name).breaking) : undefined
  const kinds: Kind[] = [kind, ...(NEXT_BEST[kind] ?? []), 'changed', 'added']
  return breaking ?? kinds.map(ofKind).find(Boolean) ?? types[0]
}
