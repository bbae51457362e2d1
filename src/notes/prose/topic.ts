// Names for what a change is about. A title is never cut to make one.

import type { Change } from '../../changes/change.js'
import { select } from '../../changes/selectors.js'
import { isLowerCaseName, sentenceCase } from '../../changes/title.js'
import type { Config } from '../../settings/config-schema.js'
import { capitalize } from '../../shared/text.js'
import { maskCode } from '../../text/markdown.js'
import { leadingVerb } from '../../text/verbs.js'
import { isFunctionWord } from '../../text/words.js'
import { midSentence, withCodeTerms } from './casing.js'

/** "Add a watch mode", "Introduces support for Parquet". The groups are the object, and the name in it. */
const ADDS = /^(?:add(?:s|ed)?|introduce[sd]?) ((?:an? |the )?(?:new )?(?:support for )?(.+))$/i
const MOST_NAME_WORDS = 5

function isPlainName(text: string): boolean {
  const words = maskCode(text).split(' ')
  return words.length <= MOST_NAME_WORDS && !words.some((word) => isFunctionWord(word) || /[,;:.()]$/.test(word))
}

/** The object of "Add …", where all of it is a plain name: "a watch mode", but not "a watch mode to the CLI". */
export function thingAdded({ title, kind }: Pick<Change, 'title' | 'kind'>): string | undefined {
  const [, object, name = ''] = (kind === 'added' && ADDS.exec(title)) || []
  return object && isPlainName(name) ? withCodeTerms(object) : undefined
}

/** What a feature is called, by its title or else by its docs, for the middle of a sentence. */
export function featureName(change: Change): string | undefined {
  const heading = change.kind === 'added' ? change.passage?.heading : undefined
  const isName = heading?.includes(' ') && isPlainName(heading) && !leadingVerb(heading)
  return thingAdded(change) ?? (heading && isName ? midSentence(heading, change) : undefined)
}

export const withoutArticle = (thing: string): string => thing.replace(/^(?:an?|the) /i, '')

/** "a watch mode" → "Watch mode". In "deepinfra support", the first word is a name. */
export const asName = (thing: string): string =>
  /^\S+ (?:support|integration|plugin)$/.test(thing) ? thing : sentenceCase(withoutArticle(thing))

/** A scope as a heading: `base-ui` → "Base UI". */
export const scopeName = (scope: string): string =>
  isLowerCaseName(scope) && !/^(?:css|sdk|sql|rpc|mcp|llm|http)\b/.test(scope)
    ? scope
    : capitalize(
        scope
          .replace(/(?<=[a-z])-(?=[a-z])/g, ' ')
          .replace(/\b(?:ui|ux|cli|api|sdk|db|tui|rpc|css|sql|mcp|llm|http)\b/g, (word) => word.toUpperCase()),
      )

export const areaOf = (change: Change, { areas = [] }: Config): string | undefined =>
  select(areas, change)?.title ?? (change.scope && scopeName(change.scope))
