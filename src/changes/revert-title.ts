// What the title of a revert says.
import { splitNumbers } from '../history/messages.js'

export const REVERT_VERB =
  /^(?:(?:⏪\ufe0f?|:rewind:) *)?(?:(?:chore|fix)(?:\([^)]*\))?: )?(revert(?:s|ed|ing)?|reapply|re-apply|reland|re-land)(?:\([^)]*\))?!?:? +(?:of +)?(.+)/i

const QUOTED = /^["'“‘](.*)["'”’](?: *\(#\d+\))*[^"'”’]*$/

export const unquote = (text: string): string => splitNumbers(QUOTED.exec(text)?.[1] ?? text).title

/** What a revert's title names, with nested reverts unwrapped. `restores` when they come to a re-application. */
export function revertedSubject(subject: string): { subject: string; restores: boolean } | undefined {
  const [, verb, rest] = REVERT_VERB.exec(subject) ?? []
  if (!verb || !rest) return undefined
  const named = unquote(rest)
  const inner = revertedSubject(named)
  const isUndo = /^revert/i.test(verb)
  return { subject: inner?.subject ?? named, restores: isUndo !== (inner?.restores ?? true) }
}
