// The labels, scopes, titles and paths by which a config picks out changes.
import type { Selectors } from '../settings/config-schema.js'
import { matchesGlobs } from '../shared/globs.js'
import { memoize } from '../shared/lists.js'
import { includesText } from '../shared/text.js'
import type { Unit } from './change.js'
import { roleOf } from './roles.js'

export type Selectable = Pick<Unit, 'labels' | 'subject' | 'files'> & {
  scope?: string
  formerScope?: string
  title?: string
}

const compile = memoize((pattern: string) => new RegExp(pattern.normalize(), 'i'))

export const matchingPattern = (patterns: string[] | undefined, text: string): string | undefined =>
  patterns?.find((pattern) => compile(pattern).test(text.normalize()))

/** Every prefix of a subject counts as a scope, first one first: `net, validation: …`, `bugfix: miner: …`. */
function scopesOf({ formerScope = '', scope = formerScope, subject, title = '' }: Selectable): string[] {
  // A contributor's own line keeps its prefix.
  const [prefixes, own] = [subject, title].map((text) => /^(?:[\w ,/-]{1,40}: ){1,3}/.exec(text)?.[0] ?? '')
  return `${prefixes},${scope},${own}`
    .split(/[:,/]/)
    .map((name) => name.trim())
    .filter(Boolean)
}

function mostlyIn(globs: string[], files: string[] = []): boolean {
  const product = files.filter((file) => roleOf(file) === 'product')
  const counted = product.length ? product : files
  return counted.filter((file) => matchesGlobs(globs, file)).length * 2 > counted.length
}

/** The most deliberate evidence first. */
export const SELECTORS = ['labels', 'scopes', 'titles', 'paths'] as const

export type Selector = (typeof SELECTORS)[number]

/** The first rule that the change matches by one kind of selector. */
export function selectBy<T extends Selectors>(selector: Selector, rules: T[], change: Selectable): T | undefined {
  const having = rules.filter((rule) => rule[selector])
  if (having.length === 0) return undefined
  if (selector === 'labels')
    return having.find((rule) => change.labels.some((label) => includesText(rule.labels, label)))
  if (selector === 'titles') return having.find((rule) => matchingPattern(rule.titles, change.subject))
  if (selector === 'paths') return having.find((rule) => mostlyIn(rule.paths ?? [], change.files))
  return scopesOf(change).flatMap((scope) => having.find((rule) => includesText(rule.scopes, scope)) ?? [])[0]
}

export const select = <T extends Selectors>(rules: T[], change: Selectable): T | undefined =>
  SELECTORS.map((selector) => selectBy(selector, rules, change)).find(Boolean)
