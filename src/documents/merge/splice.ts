// Changes a part of a text, and leaves every other byte as it is.
import { toLineFeeds } from '../../shared/text.js'

/** Gives new text the line ends that most of the existing text has. */
export function lineEndsLike(existing: string): (text: string) => string {
  const crlf = existing.split('\r\n').length - 1
  const end =
    crlf * 2 > existing.split('\n').length - 1
      ? '\r\n'
      : existing.includes('\r') && !existing.includes('\n')
        ? '\r'
        : '\n'
  return (text) => text.replaceAll('\n', end)
}

/** Replaces a part of the text, unless only line ends would change. */
export function splice(text: string, start: number, end: number, replacement: string): string {
  if (toLineFeeds(text.slice(start, end)) === replacement) return text
  return text.slice(0, start) + lineEndsLike(text)(replacement) + text.slice(end)
}

/** Inserts a block of lines at the start of a line, or at the end, with a blank line on both sides. */
export function insertAt(text: string, offset: number, lines: string): string {
  const before = toLineFeeds(text.slice(Math.max(0, offset - 4), offset))
  const lead = offset === 0 || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n'
  return splice(text, offset, offset, `${lead}${lines}\n${offset < text.length ? '\n' : ''}`)
}
