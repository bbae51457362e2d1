// Adds the headings that a tool's config names to those that the last releases happened to need.

import type { ResolvedConfig } from '../../profiles/profiles.js'
import { includesText, sameText } from '../../shared/text.js'
import type { Fragments } from './fragments.js'

/** The config with a section for every heading that a fragment needs, each before those that the tool puts after it. */
export function withFragmentHeadings(config: ResolvedConfig, { found }: Fragments): ResolvedConfig {
  const all = [...(config.sections ?? [])]
  for (const { setup, entries } of found) {
    const { configFile, headings = [] } = setup
    for (const { group: title = '' } of configFile ? entries : []) {
      if (!headings.includes(title) || all.some((section) => sameText(section.title, title))) continue
      const later = headings.slice(headings.indexOf(title) + 1)
      const place = all.findIndex((section) => includesText(later, section.title))
      all.splice(place < 0 ? all.length : place, 0, { title, kinds: [] })
    }
  }
  return { ...config, sections: all }
}
