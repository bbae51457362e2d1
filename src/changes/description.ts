// What can be lifted from a pull request's description or a commit's body.

import { oneLine } from '../shared/text.js'
import { fenced, hasFence, type MarkdownBlock, parseBlocks } from '../text/markdown.js'

/** `Signed-off-by: …`, `Fixes #12`, or the line that ends a message. */
export const TRAILER =
  /^(?:[A-Z][a-z]+(?:-[A-Za-z]+)+: |(?:Refs?|Closes|Fixes|Resolves|Related|Issue)(?:: | #)|\(cherry picked from |-{5,}$)/i

/** Answers that people give to a template's question when there is nothing to say. */
const NOTHING = new RegExp(
  `^\\W{0,8}(?:${[
    String.raw`(?:none|no|nope|nothing|nil|n/?a|not applicable|tbd|todo|false|no response|yes ?/ ?no)(?:[^\w ]|$| [-–—(]| (?:expected|known|needed|required|here|at |that |in this|for ))`,
    String.raw`(?:there (?:are|is) |(?:this|it)(?: pr| change)? (?:is|has|introduces|contains|does) )?(?:not?|non)\b[^.\n]{0,40}\b(?:breaking|changes?|break|migration|action|impact)\b`,
    '(?:(?:this|it|all|the)(?: pr| changes?)? (?:is|are) )?(?:fully |100% )?(?:backwards?[ -]compatible|additive)',
    // The template's own instruction, left in place.
    String.raw`(?:please |if )[^.\n]{0,80}\b(?:describe|list|explain)\b|(?:describe|list|explain) (?:any|the|here)`,
  ].join('|')})`,
  'i',
)

export const saysNothing = (text: string): boolean =>
  !/[\p{L}\p{N}]/u.test(text) || NOTHING.test(text.slice(0, 200).replace(/[*_]/g, '').trim())

export function sourceOf({ type, text, language }: MarkdownBlock): string {
  if (type === 'code') return fenced(text, language)
  return type === 'heading' ? `**${text}**` : text
}

/** A heading, or a line in bold that stands for one. */
export function asHeading(block: MarkdownBlock): { words: string; level: number; rest: string } | undefined {
  if (block.type === 'heading') return { words: block.text, level: block.level ?? 1, rest: '' }
  const bold = block.type === 'paragraph' && /^\*\*([^*\n]{1,80}?)(?::\*\*|\*\*:|\*\*$)(.*)/ms.exec(block.text)
  return bold && bold.index === 0 ? { words: bold[1] ?? '', level: 7, rest: bold[2]?.trim() ?? '' } : undefined
}

/** The text under the first heading whose words match, down to the next heading of its rank. */
export function sectionOf(blocks: MarkdownBlock[], words: RegExp): string | undefined {
  const start = blocks.findIndex((block) =>
    words.test(oneLine((asHeading(block)?.words ?? '').replace(/[^\p{L}\p{N}]/gu, ' '))),
  )
  const heading = blocks[start] && asHeading(blocks[start])
  if (!heading) return undefined
  const parts = [heading.rest]
  for (const block of blocks.slice(start + 1)) {
    if (
      (asHeading(block)?.level ?? Infinity) <= heading.level ||
      TRAILER.test(block.text) ||
      /^[-*_]{3,}$/.test(block.text)
    )
      break
    parts.push(sourceOf(block))
  }
  return parts.filter(Boolean).join('\n\n')
}

export function tickedBoxes(body: string): string[] {
  if (!/\[x\]/i.test(body)) return []
  const lists = parseBlocks(body).filter((block) => block.type === 'list')
  return lists.flatMap((list) =>
    [...list.text.matchAll(/^ {0,8}[-*+] {1,4}\[x\] (.{1,200})/gim)].map(([, words = '']) => words),
  )
}

/** The text of the `release-note` fences. Empty means that it was not filled in. */
export function releaseNote(body: string): string | undefined {
  if (!/[`~] ?release-note/i.test(body)) return undefined
  const blocks = parseBlocks(body).filter(
    ({ type, language = '' }) => type === 'code' && /^release-notes?(?::|$)/i.test(language),
  )
  return (
    blocks
      .map((block) => block.text.trim())
      .filter(Boolean)
      .join('\n\n') || undefined
  )
}

/** A squash lists its commits, each after a star. The later ones answer reviews, and only the first tells the change. */
export function ownBody({ body, commits }: { body: string; commits: { body: string }[] }): string {
  const isSquash =
    commits.some((commit) => commit.body.trim() === body.trim()) ||
    /^\* .*\n\n(?:.*\n)*?\* .*\n\n/.test(body.slice(0, 8000))
  return isSquash ? (body.replace(/^\s*\* .*/, '').split(/\n\n\* /)[0] ?? '') : body
}

export interface CodeExample {
  code: string
  language?: string
}

const NOT_EXAMPLES = /^(?:release-notes?.*|diff|patch|text|txt|log|mermaid|suggestion|output|traceback|pytb)$/i

export const isExample = ({ code, language }: CodeExample): boolean =>
  Boolean(language) &&
  !NOT_EXAMPLES.test(language ?? '') &&
  code.trim() !== '' &&
  code.split('\n').length <= 30 &&
  !/Traceback|\b(?:pytest|(?:npm|pnpm|yarn|go|cargo|make) test)\b/.test(code)

/** The first block of code that shows the change in use, not how it was tested or how it failed. */
export function codeExample(body: string): CodeExample | undefined {
  if (!hasFence(body)) return undefined
  let isUsage = true
  for (const block of parseBlocks(body)) {
    const heading = asHeading(block)
    if (heading)
      isUsage = !/test|before|repro|verif|valid|migrat|breaking|error|implement|internal|check/i.test(heading.words)
    const example = { code: block.text, language: block.language }
    if (block.type === 'code' && isUsage && isExample(example)) return example
  }
  return undefined
}
