// Names of functions, options and the like, in prose and in code.

import { escapeRegExp } from '../../shared/patterns.js'
import { capitalize } from '../../shared/text.js'
import { codeSpansOf, replaceCode } from '../../text/markdown.js'

const NAME = /(?<![\w-])--[a-z][\w-]*|(?<!\w)[a-z_]\w*/gi

/** No word of prose looks like this: `--flag`, `snake_case`, `camelCase`. */
export const isCodeLike = (name: string): boolean => /^--|[A-Za-z\d]_+[A-Za-z\d]|[a-z][A-Z][a-z]/.test(name)

export const namesInCode = (code: string): string[] => code.match(NAME) ?? []

export const withoutCodeSpans = (sentence: string): string => replaceCode(sentence, ' ')

/** `--dry-run`, `max_rows`, `maxRows` or `run()` */
const BARE_NAME = /(?<![\w-])(?:--[a-z][\w-]*|[a-zA-Z]\w*_[a-zA-Z\d]+|[a-z]{3,}[A-Z][a-z]\w*|\w+\(\))/g

/** Outside backticks, `GitHub` and `macOS` are words. */
export const bareNamesIn = (sentence: string): string[] =>
  withoutCodeSpans(sentence)
    .replace(/\]\(\S+\)|\b[a-z]{2,20}:\/\/\S+|@[\w-]+/g, ' ')
    .match(BARE_NAME) ?? []

export const namesIn = (sentence: string): string[] =>
  [...codeSpansOf(sentence), ...bareNamesIn(sentence)].flatMap(namesInCode)

/** Frameworks make `--dry-run` of a parameter named `dry_run` or `dryRun`. */
export function spellingsOf(name: string): string[] {
  if (!name.startsWith('--')) return [name]
  const parts = name.replace(/^--(?:no-)?/, '').split('-')
  const pascal = parts.map(capitalize).join('')
  return [name, parts.join('-'), parts.join('_'), `${parts[0]}${pascal.slice(parts[0]?.length)}`, pascal]
}

export const hasWord = (text: string, word: string): boolean =>
  text.includes(word) &&
  new RegExp(`(?<!\\w)${escapeRegExp(word)}(?!${word.startsWith('--') ? '[\\w-]' : '\\w'})`).test(text)

export const hasName = (code: string, name: string): boolean => spellingsOf(name).some((word) => hasWord(code, word))
