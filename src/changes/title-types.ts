// The type that a title starts with, as people really type it: loosely, and behind or before a ticket key.

import { kindOfWord } from '../text/kind-words.js'
import { leadingVerb } from '../text/verbs.js'

/** `:bug:` or 🐛, with the name or the sign as a group. */
export const EMOJI =
  /^(?::([a-z\d_+-]{2,40}):|(\p{Extended_Pictographic})(?:\ufe0f|\u200d\p{Extended_Pictographic})*) */u
/** `BREAKING CHANGE:`, `breaking(db):` or `[breaking]` */
export const BREAKING =
  /^(?:breaking(?:[ -]changes?)?(?:\(([^()]{1,60})\))?[:!]+|[[(]breaking(?:[ -]changes?)?[\])]:?) */i
export const TAG = /^\[([^\]]{1,40})\](?!\()[:-]? */

/** `OPS-7`, `[OPS-7]` or `AB#7` */
const KEY = String.raw`[[(【]?(?:[A-Za-z][A-Za-z\d_]{1,19}-|(?:AB)?#)\d+[\])】]?`
/** `OPS-7, OPS-8: ` */
const LEADING_KEYS = new RegExp(`^${KEY}(?:[ ,/&+]{0,3}${KEY}){0,4}(?: ?[:：|/–—-] ?| )`)
/** Before a type, less is needed to tell a key, or the words that stand in for one: `OPS_7`, `1234`, `NO-TICKET`. */
const LOOSE_KEY =
  /^[[(]?(?:(?:[a-z][a-z\d]{1,19}[-_]|[a-z]{2,10} )?\d+|[a-z]{2,10}-\d[a-z\d]{4,12}|no[- _]?(?:ticket|jira))[\])]?(?: ?[:|-] ?|[ _])/i
/** Names that are spelled like a ticket key. */
const STANDARD = /^\W?(?:CVE|CWE|UTF|SHA|AES|RSA|ISO|RFC|PEP|IEEE|ECMA|GPT|HTTP|TLS|X86)-/i
/** A type as people mistype it: with spaces, in full-width characters, or with nothing after the colon. */
const LOOSE_TYPE =
  /^([A-Za-z-]+)(!)? ?(?:[(（[]([^()（）[\]]{0,60})[)）\]])? ?([!！])? ?(?::(?![:/])(?<! :(?=[a-z]))|：) ?/

const isType = (name = ''): boolean => Boolean(kindOfWord(name.toLowerCase(), 'type')) || /^revert$/i.test(name)

function withoutLooseKey(text: string): string {
  const key = LOOSE_KEY.exec(text)?.[0] ?? ''
  const rest = text.slice(key.length)
  // "Python 3 fix: …" starts with a name.
  const isName = /^\W?[A-Z]?[a-z]+ \d/.test(key) || STANDARD.test(key)
  return key && !isName && isType(LOOSE_TYPE.exec(rest)?.[1]) ? rest : text
}

/** Drops the keys that a title starts with, where what follows is plainly a title of its own. */
export function withoutTickets(text: string): string {
  const keys = LEADING_KEYS.exec(text)?.[0]
  if (!keys) return withoutLooseKey(text)
  if (STANDARD.test(keys)) return text
  const rest = text.slice(keys.length)
  const isOrder =
    /^(?:[A-Z]|add|fix|remove|update)/.test(rest) && /^(?!(?:for|in|of|on|to)\b)./.test(leadingVerb(rest)?.rest ?? '')
  return isType(LOOSE_TYPE.exec(rest)?.[1]) ||
    EMOJI.test(rest) ||
    BREAKING.test(rest) ||
    ((isOrder || TAG.test(rest)) && /^\W?[A-Z]{2}/.test(keys))
    ? rest
    : text
}

/** No sentence starts with these, so less is needed to take them for a type. */
const JARGON = '(?:feat|chore|perf|ci)'
const SCOPE = String.raw`\([^()]{1,60}\)`
const NAME = '[a-z]{2,11}'

/** In each, the first group is a type with its scope, and the whole is what stands for `type(scope): `. */
const WITHOUT_COLON = [
  String.raw`\((${NAME})\):? `, // (feat):
  String.raw`\[(revert)\]:? `, // [revert]
  `(${NAME}(?:${SCOPE})?!?) [-–—|] `, // chore -
  String.raw`(${NAME}${SCOPE}!?|${JARGON}(?:${SCOPE})?!?) \[?[A-Za-z]\w{1,19}-\d+\]?: `, // chore(api) OPS-7:
  String.raw`(${NAME}(?:${SCOPE})?!?) ?\p{Extended_Pictographic}\ufe0f? ?: `, // feat✨:
  `(${NAME}${SCOPE}!?) (?=[a-z])`, // feat(api) add
  `(${JARGON}) :(?=[a-z]+ )`, // feat :add
].map((pattern) => new RegExp(`^${pattern}`, 'iu'))

function withColon(text: string): string {
  if (!isType(/^[[(]?([a-z]+)/i.exec(text)?.[1])) return text
  const [whole, type = ''] = WITHOUT_COLON.map((pattern) => pattern.exec(text)).find(Boolean) ?? []
  // "remove(key) returns the value" is about a function.
  const isCall = /^(?:add|new|remove|change|ref|release)\(/.test(type)
  return whole && !isCall ? `${type}: ${text.slice(whole.length)}` : text
}

/** Rewrites a loose type as `type(scope)!: `. */
export const withUsualType = (text: string): string =>
  withColon(text)
    .replace(/^【([^】]{1,40})】/, '[$1] ')
    .replace(LOOSE_TYPE, (whole, name: string, early?: string, scope?: string, late?: string) =>
      isType(name) || whole.includes('：')
        ? `${name}${scope ? `(${scope})` : ''}${(early ?? late) ? '!' : ''}: `
        : whole,
    )
