// Helpers that lay out the text between their tags.

import { underlined } from '../text/rst.js'

/** A word, with any code or link whole, and with a following mark that would start a list or make a heading. */
const UNBREAKABLE = /(?:``.+?``|`[^`]+`|\[[^\]]*\]|[^ ])+(?: +(?:[!-/:-@[-^{-~]+|_+|\d+[.)])(?= |$))*/g

function wrapped(line: string, width: number): string {
  const lines: string[] = []
  for (const word of line.match(UNBREAKABLE) ?? []) {
    if (lines.length === 0 || `${lines.at(-1)} ${word}`.length > width) lines.push(word)
    else lines[lines.length - 1] += ` ${word}`
  }
  return lines.join('\n')
}

/** Each takes the text, and then the arguments that the template wrote. */
export const BLOCK_HELPERS: Record<string, (text: string, ...args: unknown[]) => string> = {
  item(text, bullet = '- ', width = 0, asWritten = false) {
    const { length } = String(bullet)
    const body = width && !asWritten ? text.replace(/^.*/, (line) => wrapped(line, Number(width) - length)) : text
    const indented = body.replace(/\n(?=.)/g, `\n${' '.repeat(length)}`)
    return `${bullet}${indented}${text.includes('\n\n') ? '\n' : ''}`
  },
  underlined: (text, char = '=', width = 0, hasOverline = false) =>
    underlined(text, String(char), { width: Number(width) || 0, hasOverline: Boolean(hasOverline) }),
  trim: (text) => text.trim(),
}
