// What the title of a revert says.
import { splitNumbers } from '../text/citations.js'
import { typePrefixOf } from '../text/type-prefix.js'
import { withoutTickets, withUsualType } from './title-types.js'

/** `Revert "A"`, `revert(ui): a` or `Reapply of A`. The groups are the verb, the scope and the rest. */
const REVERT_VERB = /^(revert(?:s|ed|ing)?|re-?apply|re-?land)(?:\(([^)]*)\))?!?:? +(?:of +)?(.+)/i
const REWIND = /^(?:⏪\ufe0f?|:rewind:) */

/** In `revert: Revert "A"`, the type was put in front to please a linter. It is one revert, not two. */
const TYPED_TWICE = /^(revert(?:\([^)]*\))?!?: )revert(?:s|ed)? (?!:)/i

const QUOTED = /^["'“‘](.*)["'”’](?: *\(#\d+\))*[^"'”’]*$/

export const unquote = (text: string): string => splitNumbers(QUOTED.exec(text)?.[1] ?? text).title

export interface RevertTitle {
  verb: string
  scope?: string
  rest: string
  /** The rest is another change's title. Else it may be part of a sentence: "Revert to the default theme". */
  quotes: boolean
}

export function parseRevert(subject: string): RevertTitle | undefined {
  if (!/revert|re-?apply|re-?land/i.test(subject)) return undefined
  const usual = withUsualType(withoutTickets(subject)).replace(REWIND, '')
  const prefix = typePrefixOf(usual)
  const words = prefix && ['chore', 'fix'].includes(prefix.type) ? prefix.rest : usual
  const [whole, verb, scope, rest] = REVERT_VERB.exec(words.replace(TYPED_TWICE, '$1')) ?? []
  if (!whole || !verb || !rest) return undefined
  const isTyped = /: +$/.test(whole.slice(0, -rest.length)) && !TYPED_TWICE.test(usual)
  return {
    verb,
    scope,
    rest,
    quotes: isTyped || /^["'“‘]/.test(rest) || (/^[a-z]/.test(rest) && typePrefixOf(rest) !== undefined),
  }
}

/** What a revert's title names, with nested reverts unwrapped. `restores` when they come to a re-application. */
export function revertedSubject(subject: string): { subject: string; restores: boolean } | undefined {
  const revert = parseRevert(subject)
  if (!revert) return undefined
  const named = unquote(revert.rest)
  const inner = revertedSubject(named)
  const isUndo = /^revert/i.test(revert.verb)
  return { subject: inner?.subject ?? named, restores: isUndo !== (inner?.restores ?? true) }
}
