// A fragment's own reStructuredText may show things. It may not read files, pass HTML through or run code.

import { printable, wordSet } from '../shared/text.js'
import { ADMONITIONS, CODE_DIRECTIVES, endOfIndented, indentOf, TABLE_BORDER } from './rst.js'

const OTHERS_THAT_SHOW = wordSet('list-table table math image figure rubric replace unicode')
/** `.. raw::` or `.. |name| raw::`, unless it opens a literal. A substitution may name its directive a line later. */
const DIRECTIVE = /(?<!`)\.\.\s+(?:(?:\|[^|]{1,200}\|\s+)?([\w.+:-]{1,100}?)\s?::(?=\s|$)|(?=\|))/g

const defused = (line: string): string =>
  line.replace(DIRECTIVE, (whole, written = '') => {
    const shows = [CODE_DIRECTIVES, ADMONITIONS, OTHERS_THAT_SHOW].some((names) => names.has(written.toLowerCase()))
    return shows ? whole : `\\${whole.replace(/::$/, ':\\:').replace('|', '\\|')}`
  })

/** Not a field, an option, a doctest or a numbered item, each of which indents in its own way. */
const isProse = (line: string): boolean => /^ *(?!\w+[.)] )[\p{L}`].*\p{L}/u.test(line)

/** The lines of the code that the block at `start` opens, where that is certain. */
function codeAfter(lines: string[], start: number): [start: number, end: number] | undefined {
  const [, lead = '', first = ''] = /^( *(?:[-*+] +)?)(.*)/.exec(lines[start] ?? '') ?? []
  const end = lines.indexOf('', start)
  const others = lines.slice(start + 1, end)
  const isDeeper = (line: string): boolean => indentOf(line) > lead.length
  const isLevel = (line: string): boolean => isProse(line) && indentOf(line) === lead.length
  // The first line may get a citation in front, and is then no directive.
  const isDirective = start > 0 && CODE_DIRECTIVES.has(/^\.\. ([\w-]+)::(?: |$)/.exec(first)?.[1] ?? '')
  const isParagraph = (isProse(first) || first === '::') && others.every(isLevel)
  const opens = isDirective ? others.every(isDeeper) : isParagraph && /(?<!\\)::$/.test(others.at(-1) ?? first)
  return opens && end > 0 ? [end, endOfIndented(lines, end, lead.length)] : undefined
}

/** Turns each directive that could do more than show something into text. Code stays as it is. */
export function withoutLiveDirectives(rst: string): string {
  const lines = printable(rst).split('\n')
  const safe = lines.map(defused)
  // Tabs, wide spaces and a table's columns hide how far a line is indented.
  if (lines.some((line) => /[^\S ]/.test(line) || TABLE_BORDER.test(line))) return safe.join('\n')
  for (let index = 0; index < lines.length; index++) {
    const code = lines[index] && !lines[index - 1] ? codeAfter(lines, index) : undefined
    if (!code) continue
    const [start, end] = code
    for (index = start; index < end; index++) safe[index] = lines[index] ?? ''
  }
  return safe.join('\n')
}
