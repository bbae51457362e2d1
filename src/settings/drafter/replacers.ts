// release-drafter's `replacers`: a search, and a replacement as VS Code writes one.

import { escapeRegExp } from '../../shared/patterns.js'
import type { Replacement } from '../look.js'

/** `/fix(es)?/gi`. Anything else is searched for as it stands. */
const BETWEEN_SLASHES = /^\/(.+)\/([AJUXgimsux]*)$/
/** A group (`$1`, `$&`), a dollar (`$$`), a change of case (`\u`) or an escape (`\n`). */
const SPECIAL = /\$([1-9]\d?|[0&])|\$\$|\\([uUlLE])|\\[nt\\]/g
const ESCAPES: Record<string, string> = { $$: '$', '\\n': '\n', '\\t': '\t', '\\\\': '\\' }

function toPattern(search: string): RegExp | undefined {
  const [, source = escapeRegExp(search), flags = 'g'] = BETWEEN_SLASHES.exec(search) ?? []
  try {
    return new RegExp(source, [...'gimsu'].filter((flag) => flags.includes(flag)).join(''))
  } catch {
    return undefined
  }
}

/** `u` and `l` change one letter, `U` and `L` all the rest, and `E` none. */
function recased(text: string, [change, ...later]: string[]): string {
  if (!change || change === 'E') return text
  const end = change === 'u' || change === 'l' ? 1 : text.length
  const start = text.slice(0, end)
  return (/u/i.test(change) ? start.toUpperCase() : start.toLowerCase()) + recased(text.slice(end), later)
}

/** Where there is no twelfth group, `$12` is the first and a 2. */
function groupOf(groups: string[], name: string): string {
  const [whole, first] = [groups[name === '&' ? 0 : Number(name)], groups[Number(name[0])]]
  return whole ?? (first === undefined ? `$${name}` : first + name.slice(1))
}

function filled(replacement: string, groups: string[]): string {
  const changes: string[] = []
  return replacement.replace(SPECIAL, (written, group?: string, change?: string) => {
    if (group) return recased(groupOf(groups, group), changes.splice(0))
    if (change) changes.push(change)
    return ESCAPES[written] ?? ''
  })
}

/** Undefined where the search is empty, or no valid regular expression. */
export function toReplacement(search: string, replacement: string): Replacement | undefined {
  const pattern = search ? toPattern(search) : undefined
  return pattern && { pattern, replace: (groups) => filled(replacement, groups) }
}
