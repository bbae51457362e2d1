// Changes a part of a text, and leaves every other byte as it is.
import { toLineFeeds } from '../../shared/text.js'

function usualLineEnd(text: string): string {
  const count = (end: string): number => text.split(end).length - 1
  if (count('\r\n') * 2 > count('\n')) return '\r\n'
  return text.includes('\r') && !text.includes('\n') ? '\r' : '\n'
}

/** Gives new text the line ends that most of the existing text has. */
export function lineEndsLike(existing: string): (text: string) => string {
  const end = usualLineEnd(existing)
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
  const lead = offset === 0 ? '' : '\n\n'.slice(/\n{0,2}$/.exec(before)?.[0].length)
  return splice(text, offset, offset, `${lead}${lines}\n${offset < text.length ? '\n' : ''}`)
}
