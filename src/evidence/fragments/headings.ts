// Joins the headings that a tool's config names with those that the last releases happened to need.

import type { ResolvedConfig } from '../../profiles/profiles.js'
import type { SectionRule } from '../../settings/config-schema.js'
import { groupBy, unique } from '../../shared/lists.js'
import { includesText, sameText } from '../../shared/text.js'
import type { Fragments } from './fragments.js'

/** Other sections keep their places. */
function withHeadings(sections: SectionRule[], headings: string[], needed: Set<string | undefined>): SectionRule[] {
  const known = (title: string) => sections.find((section) => sameText(section.title, title))
  const inOrder = headings.flatMap((title) => known(title) ?? (needed.has(title) ? { title, kinds: [] } : []))
  const replaced = sections.flatMap((section) =>
    includesText(headings, section.title) ? (inOrder.shift() ?? []) : section,
  )
  return [...replaced, ...inOrder]
}

/** The config with a section for every heading that a fragment needs, in the tool's order. */
export function withFragmentHeadings(config: ResolvedConfig, { found }: Fragments): ResolvedConfig {
  let { sections = [] } = config
  for (const [{ configFile, headings = [] }, own] of groupBy(found, ({ setup }) => setup)) {
    const needed = new Set(own.flatMap(({ entries }) => entries.map(({ group }) => group)))
    if (configFile) sections = withHeadings(sections, unique(headings), needed)
  }
  return { ...config, sections }
}
