// A docs page as blocks of plain Markdown, whatever its site's dialect.

import { oneLine } from '../../shared/text.js'
import { rstToMarkdown } from '../../text/from-rst.js'
import { splitFrontMatter } from '../../text/front-matter.js'
import { type MarkdownBlock, parseBlocks } from '../../text/markdown.js'
import { yamlFields } from '../../text/yaml-fields.js'

/** A reStructuredText heading: "Usage" with `=====` under it, and perhaps above. */
const UNDERLINED = /^(?:([=~^*#-])\1{2,}\n)?(\S.*)\n([=~^*#-])\3{2,}$/gm
const MOST_CHARACTERS = 400_000
const MOST_FIELD_CHARACTERS = 300

/** Components wrap and indent what they hold; without them it is a page like any other. */
function withoutComponents(text: string): string {
  let indent = 0
  return text
    .split('\n')
    .map((line) => {
      const [, margin, closes] = /^( *)<(\/?)[A-Z]\w*\b[^\n]*>$/.exec(line) ?? []
      if (margin === undefined) return line.replace(new RegExp(`^ {0,${indent}}`), '')
      indent = closes || line.endsWith('/>') ? 0 : margin.length
      return ''
    })
    .join('\n')
}

export function blocksOfPage(path: string, text: string): MarkdownBlock[] {
  const [, body] = splitFrontMatter(text.slice(0, MOST_CHARACTERS))
  return parseBlocks(/\.rst$/i.test(path) ? rstToMarkdown(body.replace(UNDERLINED, '## $2')) : withoutComponents(body))
}

/** `[setup](./setup.md)`, `[setup][1]` */
const SITE_LINK = /\[([^\]\n]{1,200})\](?:\((?!https?:)[^)\n]{0,300}\)|\[[^\]\n]{0,100}\])/g

/** Links within the site lead nowhere from the notes, so only their words stay. */
export const withoutSiteLinks = (text: string): string =>
  text
    .replace(/\[`~?([^`\]\n]{1,100})`\](?![([])/g, '`$1`')
    .replace(SITE_LINK, '$1')
    .replace(/ ?(?:\{#[\w-]+\}|\[\[[\w-]+\]\])$/, '')

/** A short field of the front matter. */
export function statedIn(text: string, field: 'title' | 'description'): string | undefined {
  const value = yamlFields(splitFrontMatter(text)[0])[field]
  return typeof value === 'string' && value.length <= MOST_FIELD_CHARACTERS ? oneLine(value) || undefined : undefined
}

export function titleOfPage(path: string, text: string): string | undefined {
  const stated = statedIn(text, 'title')
  const [first] = stated ? [] : blocksOfPage(path, text.slice(0, 4000)).filter(({ type }) => type === 'heading')
  return stated ?? (first && withoutSiteLinks(first.text))
}
