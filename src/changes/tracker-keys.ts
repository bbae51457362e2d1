// The keys of other trackers, such as SHOP-41, that the config's `links` name.

import type { Config } from '../settings/config-schema.js'
import { memoize, unique } from '../shared/lists.js'
import { replaceCode } from '../text/markdown.js'
import type { Change } from './change.js'

export interface TrackerKey {
  key: string
  index: number
  /** With `{match}` still in it. */
  url: string
}

const compile = memoize((pattern: string) => new RegExp(String.raw`(?<!\w)(?:${pattern})(?!\w)`, 'g'))

/** Whole words only, in order. Where two overlap, the one that starts first counts, and then the earlier rule. */
export function findKeys(text: string, { links = [] }: Config): TrackerKey[] {
  const found = links.flatMap(({ pattern, url }) =>
    [...text.matchAll(compile(pattern))].map(({ 0: key, index }) => ({ key, index, url })),
  )
  const keys: TrackerKey[] = []
  for (const each of found.sort((a, b) => a.index - b.index)) {
    const last = keys.at(-1)
    const isFree = !last || last.index + last.key.length <= each.index
    // A loose pattern can take in markup, which would end the link.
    if (isFree && /^[^\s[\]\\`<>*{}|](?:[^[\]\\`<>*{}|]{0,100})$/.test(each.key)) keys.push(each)
  }
  return keys
}

const keysIn = (text: string, config: Config): string[] =>
  findKeys(replaceCode(text, ' '), config).map(({ key }) => key)

/** In `fix(SHOP-41): …`, the key is no area of the product. */
export function withoutKeyScope(change: Change, config: Config): Change {
  const keys = change.scope && config.links?.length ? keysIn(change.scope, config) : []
  const rest = keys.reduce((scope, key) => scope.replace(key, ''), change.scope ?? '')
  return keys.length > 0 && !/\w/.test(rest) ? { ...change, scope: undefined } : change
}

/** Titles lose the keys that they start with. This puts those behind the words, unless `beside` shows them. */
export function withKeys(words: string, { subject }: Change, config: Config, beside = ''): string {
  if (!config.links?.length) return words
  const shown = keysIn(`${words} ${beside}`, config)
  const lost = unique(keysIn(subject, config)).filter((key) => !shown.includes(key))
  return lost.length ? words.replace(/\.?$/, (stop) => ` (${lost.join(', ')})${stop}`) : words
}
