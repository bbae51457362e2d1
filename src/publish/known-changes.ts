// The release's changes as the merge knows them: by their references, and by the words that stand for them.

import { type Change, refsOf } from '../changes/change.js'
import { sentenceCase } from '../changes/title.js'
import type { KnownChange } from '../documents/merge/uncited.js'
import { withCodeTerms } from '../notes/prose/casing.js'
import { proseOf } from '../notes/prose/entry.js'
import type { Release } from '../notes/release.js'
import { inlineText } from '../render/escape.js'
import { once, unique } from '../shared/lists.js'

/** The released versions named a feature by the start of its title's object: "Watch mode", "Watch mode in the CLI". */
function shortNamesOf({ title, kind }: Change): string[] {
  const object = kind === 'added' ? title.replace(/^\w+ (?:support )?(?:for )?(?:an? |the )?(?:new )?/, '') : ''
  const words = withCodeTerms(sentenceCase(object)).split(' ').slice(0, 9)
  const starts = object ? words.map((_, at) => words.slice(0, at + 1).join(' ')) : []
  return starts.flatMap((start) => [start, start.replace(' to ', ' in ')])
}

/** How the released versions wrote a change without citing it. Their markers hold only the hashes of these lines. */
function wordingsOf(change: Change): string[] {
  const { headline, topic, lead } = proseOf(change)
  const wordings = (['markdown', 'mdx'] as const).flatMap((flavor) => {
    const names = unique([change.title, headline, topic, ...shortNamesOf(change)]).map((name) =>
      inlineText(name, flavor),
    )
    return names.flatMap((name) => [
      `- ${name}`,
      `- **${name}**`,
      ...(change.scope ? [`- **${change.scope}:** ${name}`] : []),
      ...(lead ? [`- **${name}** — ${lead}`] : []),
      ...(change.breaking ? [`- **Breaking Change:** ${name}`, `# Breaking Change: ${name}`] : []),
      `# ${name}`,
      `## ${name}`,
      `### ${name}`,
    ])
  })
  return unique(wordings)
}

function featuredNames(change: Change): string[] {
  const { headline, topic } = proseOf(change)
  return [change.title, headline, topic]
}

export const knownChanges = ({ listed, highlights }: Release): KnownChange[] =>
  listed.map((change) => ({
    refs: refsOf(change),
    title: change.title,
    names: () => (change.breaking || highlights.includes(change) ? featuredNames(change) : []),
    wordings: once(() => wordingsOf(change)),
  }))
