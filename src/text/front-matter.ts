// The fields that a page may open with, between two lines of `---` (YAML) or `+++` (TOML).

/** A closing line further down than this is taken for a rule. */
const MOST_LINES = 100

/** How many lines the front matter takes, with the two around it. 0 where there is none. */
export function frontMatterLength(lines: string[], mostLines = MOST_LINES): number {
  const fence = lines[0]?.trimEnd()
  if (fence !== '---' && fence !== '+++') return 0
  const closing = lines.slice(0, mostLines).findIndex((line, at) => at > 0 && line.trimEnd() === fence)
  return closing + 1
}

/** The YAML front matter as written, with the blank line after it, and the rest of the text. */
export function splitFrontMatter(text: string, mostLines?: number): [frontMatter: string, rest: string] {
  const lines = text.startsWith('---') ? text.split(/(?<=\n)/) : []
  const length = frontMatterLength(lines, mostLines)
  const hasGap = length > 0 && /^\r?\n$/.test(lines[length] ?? '')
  const frontMatter = lines.slice(0, hasGap ? length + 1 : length).join('')
  return [frontMatter, text.slice(frontMatter.length)]
}
