export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export const uncapitalize = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1)

export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : many}`

export const sameText = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && a.normalize().toLowerCase() === b?.normalize().toLowerCase()

export const includesText = (list: readonly string[] | undefined, text: string | undefined): boolean =>
  list?.some((item) => sameText(item, text)) ?? false

/** Orders without regard to case, and without the locale, so that every machine agrees. */
export function compareText(a: string, b: string): number {
  const [left, right] = [a.toLowerCase(), b.toLowerCase()]
  return left < right ? -1 : Number(left > right)
}

export function joinWithAnd(items: readonly string[]): string {
  if (items.length < 3) return items.join(' and ')
  return `${items.slice(0, -1).join(', ')}, and ${items.at(-1)}`
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []

export const slugOf = (text: string): string => wordsOf(text.normalize('NFKD').replace(/\p{M}/gu, '')).join('-')

export const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/))

export const toLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

/** Drops terminal escapes, other control characters and the marks that reverse the reading order. */
export const printable = (text: string): string =>
  toLineFeeds(text).replace(/[^\P{Cc}\n\t](?:\[[\d;]{1,20}m)?|[\u2028-\u202e\u2066-\u2069\ufeff]/gu, '')

export const oneLine = (text: string): string => printable(text).replace(/\s+/g, ' ').trim()

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text

/** Fills `{name}` from the values; other braces stay. */
export const fill = (pattern: string, values: Record<string, string | undefined>): string =>
  pattern.replace(
    /(?<!\{)\{(\w+)\}/g,
    (whole, name: string) => (Object.hasOwn(values, name) ? values[name] : whole) ?? whole,
  )

/** "Did you mean …?" for the known name that shares the most letter pairs with the typo, else nothing. */
export function suggestion(typo: string, known: readonly string[]): string {
  const pairs = (word: string): string[] => [...word.toLowerCase()].map((_, i) => word.toLowerCase().slice(i, i + 2))
  const typed = new Set(pairs(typo))
  const score = (name: string): number =>
    pairs(name).filter((pair) => typed.has(pair)).length / Math.max(name.length, typo.length)
  const best = known.toSorted((a, b) => score(b) - score(a))[0]
  return best && score(best) >= 0.4 ? ` Did you mean "${best}"?` : ''
}

/** A path or ref as part of a URL that is safe inside a Markdown link. */
export const urlPath = (path: string): string =>
  encodeURI(path).replace(/[()#?]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)

/** Takes off the indentation that all lines share. */
export function dedent(text: string): string {
  const width = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((least, { length }) => Math.min(least, length), 1000)
  return text.replace(new RegExp(`^[ \\t]{0,${width}}`, 'gm'), '')
}
