import type { ChangelogEntry } from '../../documents/changelog/entries.js'
import { withWholeLinks } from '../../text/links.js'
import { mapLines } from '../../text/markdown.js'

/** The entry in a form that can stand outside its file, among text that allows no HTML. */
export function standalone(entry: ChangelogEntry, addresses: Map<string, string>): ChangelogEntry {
  const resolve = (text: string): string =>
    mapLines(text, (line) => withWholeLinks(line, { addresses })).replace(
      /<(kbd|code|tt)>([^<>`]{1,100})<\/\1>/g,
      '`$2`',
    )
  return { ...entry, words: resolve(entry.words), details: entry.details && resolve(entry.details) }
}
