import type { ChangelogEntry } from '../../documents/changelog/entries.js'

/** Reference links and relative ones mean nothing outside their file. */
export function standalone(entry: ChangelogEntry, addresses: Map<string, string>): ChangelogEntry {
  const resolve = (text: string): string =>
    text
      .replace(
        /\[([^[\]]{1,200})\](?:\[([^[\]]{0,100})\]|\((?!https?:)[^)\s]{0,300}\)|(?![(:]))/g,
        (whole, label: string, name: string | undefined, at: number) => {
          const url = whole.endsWith(')') ? undefined : addresses.get((name || label).toLowerCase())
          const isCode = (text.slice(0, at).split('`').length & 1) === 0
          return isCode
            ? whole
            : url?.startsWith('http')
              ? `[${label}](${url})`
              : whole.endsWith(')') || url
                ? label
                : whole
        },
      )
      .replace(/<(kbd|code|tt)>([^<>`]{1,100})<\/\1>/g, '`$2`')
  return { ...entry, words: resolve(entry.words), details: entry.details && resolve(entry.details) }
}
