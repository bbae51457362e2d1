import { wordSet } from '../shared/text.js'

export const KINDS = [
  'added',
  'changed',
  'deprecated',
  'removed',
  'fixed',
  'security',
  'dependency',
  'docs',
  'internal',
] as const

export type Kind = (typeof KINDS)[number]

/** Whether the kind changes what the product does for its users. */
export const isUserFacing = (kind: Kind): boolean => kind !== 'dependency' && kind !== 'docs' && kind !== 'internal'

/** Looks a word up in a table written as kind → words. */
export function kindTable(table: Partial<Record<Kind, string>>): Map<string, Kind> {
  const entries = Object.entries(table) as [Kind, string][]
  return new Map(entries.flatMap(([kind, words]) => [...wordSet(words)].map((word) => [word, kind] as const)))
}
