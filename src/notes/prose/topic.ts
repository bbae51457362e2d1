// Short names for what a change is about.

import type { Change } from '../../changes/change.js'
import { select } from '../../changes/selectors.js'
import { isLowerCaseName, sentenceCase } from '../../changes/title.js'
import type { Config } from '../../settings/config-schema.js'
import { anyOf, either } from '../../shared/patterns.js'
import { capitalize } from '../../shared/text.js'
import { maskCode } from '../../text/markdown.js'
import { sentencesOf, wordCount } from '../../text/sentences.js'
import { leadingVerb } from '../../text/verbs.js'
import { midSentence, withCodeTerms } from './casing.js'
import { certainVerb, NAMES_WORK } from './tense.js'

/** After these comes the new thing itself. After "migrate" or "refine" comes one that was there already. */
const INTRODUCES = /^(?:add|introduce|support|implement|expose|provide)$/
/** " and add ", where a title goes on to a second change. */
const AND_VERB = / (?:and|&|\+) (?:add|fix|remove|support|update|use|make)\w* /
/** Where a name has ended, and what it is for, or how it works, begins. */
const PURPOSE = anyOf(
  [/ (?:when|while|that|which|so|if|after|before|instead|built|based|using|by|via) /, AND_VERB, /[,;:] | \(| [-–—] /],
  '',
)
const CLAUSE_END = anyOf([`,?${AND_VERB.source}`, /; | [-–—] | \(/], '')
const FLAGS = /^(?:`?--[\w-]+`?, )+(?=(?:and )?`?--)/
const PLACE = / (?:to|for|in|on|with|from|as|into|inside|at) /
const VAGUE_NOUN = either(
  'option, support, ability, flag, setting, method, function, command, logic, way, check, helper',
)
/** What names nothing: "a new option", "support", "to skip hooks". */
const VAGUE = new RegExp(`^(?:(?:an?|the|new|missing|config|configuration) )*(?:${VAGUE_NOUN}s?|it|this)?$|^to `, 'i')
/** "A runtime parameter for X" is about X. */
const CARRIER = /^(?:an? )?(?:new )?(?:runtime|REST) (?:parameter|endpoint)s?$/i

export const isClause = (text: string): boolean =>
  /\b(?:is|are|was|can|now|will|should|must|has|no longer)\b/i.test(maskCode(text))

function before(text: string, end: RegExp): string {
  const at = maskCode(text).search(end)
  return at < 0 ? text : text.slice(0, at)
}

export interface Topic {
  /** As it would stand in a sentence: "a watch mode". */
  phrase: string
  /** "Watch mode" */
  name: string
  /** With where it is: "Watch mode in the CLI". */
  fullName: string
}

/** "deepinfra support" is about a name. */
const asName = (phrase: string): string =>
  /^\S+ (?:support|integration|plugin)\b/.test(phrase)
    ? phrase
    : sentenceCase(phrase.replace(/^(?:an? |the )?(?:new )?/i, ''))

function thingIn(title: string, change: Change): string | undefined {
  const { verb, rest = '' } = certainVerb(title) ?? {}
  if (verb) return INTRODUCES.test(verb) ? rest.replace(/^(?:support )?for /, '') : undefined
  const isThing = change.kind === 'added' && !isClause(before(title, PURPOSE)) && !NAMES_WORK.test(title)
  // An unknown verb shows by its object: "Wire the panel", "Pluralize `name`".
  const mayBeOrder =
    /^\S+ (?:an? |the |`)|^\w+ly |^\S+: |^\S+ \S+ as /.test(title) || (leadingVerb(title) && wordCount(title) > 3)
  return isThing && !mayBeOrder ? midSentence(title, change) : undefined
}

/** The new thing that a title announces. Undefined when that is not clear. */
export function topicOf(change: Change): Topic | undefined {
  const thing = thingIn((sentencesOf(change.title)[0] ?? '').replace(/\.$/, ''), change)
  if (!thing) return undefined
  const flags = FLAGS.exec(thing)?.[0] ?? ''
  const whole = flags + before(thing.slice(flags.length), PURPOSE)
  // Any other list that was cut at its first comma would name a part for the whole.
  if (/^, (?!so|which|with|\w+ing)/.test(thing.slice(whole.length))) return undefined
  const phrase = withCodeTerms(before(whole, PLACE))
  if (VAGUE.test(phrase) || CARRIER.test(phrase) || wordCount(maskCode(phrase)) > 6 || /[*[\]]/.test(maskCode(phrase)))
    return undefined
  // "To the CLI" is a place, and "to list them" a purpose.
  const placed = before(whole, / to (?!the |an? |all |[A-Zx]{2}|[A-Z])/).replace(/ to /, (to) =>
    /^Add/i.test(change.title) && !/ support |\blinks? to /.test(whole) ? ' in ' : to,
  )
  return {
    phrase,
    name: asName(phrase),
    fullName: asName(wordCount(maskCode(placed)) > 9 ? phrase : withCodeTerms(placed)),
  }
}

/** A long title up to its second clause, for a heading with more below it. */
export function firstClause(title: string): string {
  const clause = before(title, CLAUSE_END)
  return wordCount(title) > 8 && wordCount(clause) > 3 ? clause : title
}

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
