// Long patterns, written as lists that people can read.

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** A pattern for any of the others. Their own flags are ignored. */
export const anyOf = (patterns: (RegExp | string)[], flags = 'i'): RegExp =>
  new RegExp(patterns.map((pattern) => (typeof pattern === 'string' ? pattern : pattern.source)).join('|'), flags)

/** A group for use in a pattern, from alternatives that are separated by a comma and white space. */
export const either = (alternatives: string): string => `(?:${alternatives.trim().split(/,\s+/).join('|')})`

/** Any of the alternatives as whole words, in any letter case. */
export const anyWord = (alternatives: string): RegExp => new RegExp(`(?<![\\w-])${either(alternatives)}(?![\\w-])`, 'i')

/** As `matchAll`, which copies the pattern on every call. That is slow where most of many texts have no match. */
export function allMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  pattern.lastIndex = 0
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    matches.push(match)
    if (!match[0]) pattern.lastIndex++
  }
  return matches
}
