import { isRecord } from '../shared/lists.js'
import type { Config } from './config-schema.js'

/** Later wins. Tables merge one level deep and lists are replaced, but exclusions, links and facts add up. */
export function mergeConfigs(base: Config, over: Config): Config {
  const merged: Record<string, unknown> = { ...base }
  for (const [key, value] of Object.entries(over)) {
    if (value !== undefined)
      merged[key] = isRecord(value) && isRecord(merged[key]) ? { ...merged[key], ...value } : value
  }
  const both = (key: keyof NonNullable<Config['exclude']>): string[] => [
    ...(base.exclude?.[key] ?? []),
    ...(over.exclude?.[key] ?? []),
  ]
  return {
    ...(merged as Config),
    exclude: { labels: both('labels'), authors: both('authors'), titles: both('titles'), paths: both('paths') },
    links: [...(over.links ?? []), ...(base.links ?? [])],
    facts: [...(base.facts ?? []), ...(over.facts ?? [])],
  }
}
