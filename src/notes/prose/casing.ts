// Letter case. A name keeps its own, and any word may be a name until something shows that it is not.

import type { Change } from '../../changes/change.js'
import { anyOf } from '../../shared/patterns.js'
import { capitalize, uncapitalize, wordSet } from '../../shared/text.js'
import { outsideCode } from '../../text/markdown.js'

const NEVER_NAMES = wordSet('a an the new more automatic missing wrong incorrect users when option')

/** The start of a title, for the middle of a sentence: in lower case only where its author also wrote it so. */
export function midSentence(text: string, { subject, body }: Pick<Change, 'subject' | 'body'>): string {
  const word = /^\p{Lu}\p{Ll}*(?=[ -]|$)/u.exec(text)?.[0].toLowerCase()
  if (!word) return text
  const inLowerCase = new RegExp(`(?:^| )${word}(?=[ ,-]|$)`, 'm')
  return NEVER_NAMES.has(word) || inLowerCase.test(`${subject}\n${body.slice(0, 2000)}`) ? uncapitalize(text) : text
}

const CODE_SHAPE = anyOf([
  /--[a-z][\w-]*/, // --dry-run
  /(?:GET|POST|PUT|PATCH|DELETE) \/[\w/{}:-]*[\w}]/, // POST /traces
  /[A-Za-z]\w*\.[a-z]+(?:_[a-z\d]+)+(?:\(\))?/, // Table.max_rows
  /[a-z_][\w.]*\(\)/, // run()
  /_?[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)+|_[a-z]+/, // max_rows, _id
  /[a-z]{2,}(?:[A-Z][a-z\d]+)+/, // maxRows
  /[a-z]{2,}(?:\.[a-z_]\w+){2,}/, // index.cache.size
  /\/[a-z_]+(?:\/[\w-]+)+/, // /api/rules
])
const CODE_TERM = new RegExp(String.raw`(?<![\w./@:-])(?:${CODE_SHAPE.source})(?![\w/-]|\.\w)`, 'g')

/** Sets what looks like code in backticks, but for the `names` of products. */
export const withCodeTerms = (text: string, names: string[] = []): string =>
  outsideCode(text, (prose) => prose.replace(CODE_TERM, (term) => (names.includes(term) ? term : `\`${term}\``)))

/** `widget` reads as a word, and `lobe-ui` or `openAPI` as a name with a spelling of its own. */
export const asProjectName = (repository: string): string =>
  /^\p{Ll}+$/u.test(repository) ? capitalize(repository) : repository
