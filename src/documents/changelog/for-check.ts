import { isSameVersion, parseVersion } from '../../history/version.js'
import { labelOf } from '../../text/definitions.js'
import { type Changelog, versionIn } from './parse.js'

/**
 * Which lines, counted from 1, are about the release: all of them, unless the text is a changelog with several.
 * Undefined when such a changelog has no section for it, and none that is pending.
 */
export function linesAbout(
  { sections, lines }: Changelog,
  tag: string | undefined,
): ((line: number) => boolean) | undefined {
  const version = parseVersion(tag)
  const named = sections.filter((section) => section.version || section.isPending)
  if (new Set(named.map((section) => section.version?.bare)).size < 2) return () => true
  const own =
    named.find((section) => isSameVersion(section.version, version)) ?? named.find(({ isPending }) => isPending)
  if (!own) return undefined
  return (number) =>
    (number > own.heading.start && number <= own.end) ||
    isSameVersion(versionIn(labelOf(lines[number - 1] ?? '')), version)
}

/** Line for line, but with `#` headings, and each entry on its first line. */
export function asPlainMarkdown({ lines, pieces, dialect }: Changelog): string {
  const plain = dialect === 'rst' ? lines.map((line) => line.replace(/^ *[~`]{3,}\s*$/, '')) : [...lines]
  for (const { type, start, end, level = 0, words } of pieces) {
    if (type === 'heading' && dialect === 'rst' && end > start + 1)
      plain.fill('', start, end)[start] = `${'#'.repeat(level)} ${words}`
    if (type === 'comment' && dialect === 'rst') plain.fill('', start, end)
    if (type !== 'item') continue
    const rest = lines.slice(start + 1, end).findIndex((line) => /^\S|^\s*(?:$|[-*+] |```|~~~)/.test(line))
    const last = rest < 0 ? end : start + 1 + rest
    plain.fill('', start, last)[start] = lines
      .slice(start, last)
      .map((line) => line.trim())
      .join(' ')
  }
  return plain.join('\n')
}
