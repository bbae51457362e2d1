// Turns other people's text into template text: citations removed if the profile says so, escaped, glossary and links applied.

import type { Person } from '../history/history.js'
import type { Release } from '../notes/release.js'
import type { Config } from '../settings/config-schema.js'
import { memoize } from '../shared/lists.js'
import { anyOf, escapeRegExp } from '../shared/patterns.js'
import { CITATION, CLOSING_WORD, HASH } from '../text/citations.js'
import { fenced, mapProse } from '../text/markdown.js'
import { sentencesOf } from '../text/sentences.js'
import { blockText, defuseMarkers, type Flavor, inlineProse, inlineText } from './escape.js'
import { withTrackerLinks } from './tracker-links.js'

export interface PersonView {
  name: string
  login?: string
  /** `@login`, or the name where there is no handle. */
  mention: string
  url?: string
  /** An app's account, whose `login` is given without `[bot]`. */
  app: boolean
}

export interface Writer {
  line(text: string): string
  prose(text: string): string
  block(text: string): string
  code(code: string, language: string | undefined): string | undefined
  person(person: Person): PersonView
}

/** `pip install`, `pnpm add` */
const INSTALL = /\b(?:pip3?|npm|pnpm|yarn|uv|brew|cargo|gem) (?:install|add|i)\b/
const CITED_WORK = String.raw`(?<![\w&])${CITATION}\b|https:\S{1,200}/commit/\w+|${HASH}`
/** With the brackets or the word that would be left hanging: " (see #12, #13)", " in 1a2b3c4", " PR #12." */
const CITING = anyOf(
  [
    String.raw`(?<=\.) (?:PR |issue )?(?:${CITED_WORK})\.`,
    String.raw` ?\((?:\w+ )?(?:(?:${CITED_WORK})(?:, )?){1,20}\)`,
    String.raw` ?(?:\b(?:${CLOSING_WORD}|see|in|from|of|by|for) )?(?:${CITED_WORK})`,
  ],
  'gi',
)

/** "gh-12: " or "[#12] " at the start of a line or an item. The group is the item's mark. */
const LEADING_CITATION = new RegExp(String.raw`^( *[-*+] )?\[?(?:${CITED_WORK})(?:\]:?|:| [-–—]) +`, 'gim')

const withoutCitations = (text: string): string =>
  mapProse(text.replace(LEADING_CITATION, '$1'), (prose) =>
    prose.replace(/\[([^\]]{1,200})\]\(\S{1,200}\/(?:pull|issues|commit)\/\w+\)/g, '$1').replace(CITING, ''),
  )

function withoutInstallIn(line: string): string {
  if (!INSTALL.test(line)) return line
  const kept = sentencesOf(line).filter((sentence) => !INSTALL.test(sentence))
  return kept.length > 0 ? line.slice(0, line.search(/\S/)) + kept.join(' ') : ''
}

const EMPTY_CODE_BLOCK = /^```\w*\n+```$/gm

const withoutInstalls = (text: string): string =>
  text.split('\n').map(withoutInstallIn).join('\n').replace(EMPTY_CODE_BLOCK, '')

function glossaryOf({ glossary }: Config, flavor: Flavor): (text: string) => string {
  const replacements = new Map([
    ...(glossary?.uiLabels ?? []).map(
      (label) => [inlineText(label, flavor), `**${inlineText(label, flavor)}**`] as const,
    ),
    ...Object.entries(glossary?.terms ?? {}).map(
      ([term, replacement]) => [inlineText(term, flavor), replacement] as const,
    ),
  ])
  if (replacements.size === 0) return (text) => text
  const terms = [...replacements.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp)
  const pattern = new RegExp(`(?<![\\w/{*-])(?:${terms.join('|')})(?![\\w}-])`, 'g')
  return (text) => mapProse(text, (prose) => prose.replace(pattern, (term) => replacements.get(term) ?? term))
}

export function writerFor({ config, serverUrl }: Release, flavor: Flavor): Writer {
  const cites = config.entries?.citations !== false
  const applyGlossary = glossaryOf(config, flavor)
  const finish = (escaped: string): string => withTrackerLinks(applyGlossary(escaped), config)
  const nameText = memoize((name: string) => inlineText(name, flavor))
  return {
    line: (text) => finish(inlineText(cites ? text : withoutCitations(text), flavor)),
    prose: (text) => finish(inlineProse(cites ? text : withoutCitations(text), flavor)),
    block: (text) => finish(blockText(cites ? text : withoutCitations(withoutInstalls(text)), flavor)),
    code(code, language) {
      const shown = (cites ? code : withoutInstalls(code)).replace(/^\n+/, '').trimEnd()
      return shown ? fenced(defuseMarkers(shown), language) : undefined
    },
    person({ name, login }) {
      const handle = login?.replace(/\[bot\]$/, '')
      const app = handle !== login
      const url = handle && `${serverUrl}/${app ? 'apps/' : ''}${handle}`
      return { name: nameText(name), login: handle, mention: handle ? `@${handle}` : nameText(name), url, app }
    },
  }
}
