// reStructuredText as Markdown, for the markup that release notes use.

import { LIMITS } from '../shared/limits.js'
import { dedent, oneLine, wordSet } from '../shared/text.js'
import { addressesOf, definitionsIn } from './definitions.js'
import { fenced } from './markdown.js'
import { ADMONITIONS, ADORNMENT, CODE_DIRECTIVES, columnsOf, endOfIndented, indented, TABLE_BORDER } from './rst.js'

const ROLE = /(?::[\w-]+){1,2}:`([^`\n]{1,200})`|\{[\w:-]{2,20}\}`([^`\n]{1,200})`/g

/** A Sphinx role as code, or as the text that it shows. MyST has them in Markdown too. */
export const withoutRoles = (text: string): string =>
  text.replace(ROLE, (whole, rst: string | undefined, myst: string | undefined) => {
    const target = rst ?? myst ?? ''
    const shown = /^(.+?) ?<[^<>]+>$/.exec(target)?.[1]
    if (/^[:{](?:pep|rfc)\b/.test(whole)) return `${whole.slice(1, 4).toUpperCase()} ${target}`
    if (/^[:{](?:pr|pull|issue)\b/.test(whole)) return `#${target}`
    return (
      shown ??
      `\`${target.startsWith('~') ? target.split('.').at(-1)?.replace('~', '') : target.replace(/^[!.]/, '')}\``
    )
  })

const LITERAL = /(?<!\\)``(\S.{0,1000}?)``(?!`)/s
/** `` `the guide <https://a.io>`_ ``, `` `the guide`_ `` or `` `a default role` `` */
const BACKQUOTED = /(?<!\\)`([^`]{1,700})`(__?(?!\w))?/g
/** `\ `, which only parts markup from a word. */
const PARTING = /(?<=^|[`*_])\\ |(?<!\\)\\ (?=$|[`*:])/g
const BULLET = /^(?:[-*+•]|(?:\d{1,9}|#)[.)]) +/
const OPTION = /^:[\w-]+:(?: |$)/
/** They steer Sphinx, and say nothing. */
const SILENT_DIRECTIVES = wordSet('contents currentmodule highlight index meta module toctree')

interface Context {
  /** Addresses by the lower-case name of their target. */
  targets: Map<string, string>
  depth: number
}

/** What the lines from some start up to `end` are in Markdown. */
interface Converted {
  text: string
  end: number
}

type Reader = (lines: string[], start: number, context: Context) => Converted | undefined

function inline(text: string, { targets }: Context): string {
  const backquoted = (_: string, content: string, isReference?: string): string => {
    if (!isReference) return `\`${oneLine(content)}\``
    const [, label = oneLine(content), address] = /^(.*?) ?<([^<>]+)>$/.exec(oneLine(content)) ?? []
    const url = address?.endsWith('_') ? targets.get(address.slice(0, -1).toLowerCase()) : address?.replaceAll(' ', '')
    const target = url ?? targets.get(label.toLowerCase())
    return target ? `[${label || target}](${target})` : label
  }
  const code = (content: string): string => (content.includes('`') ? `\`\` ${content} \`\`` : `\`${content}\``)
  return text
    .split(LITERAL)
    .map((part, index) =>
      index % 2
        ? code(part.replace(/\n */g, ' '))
        : withoutRoles(part.replace(PARTING, '').replace(BACKQUOTED, backquoted)),
    )
    .join('')
}

const bodyOf = (lines: string[], start: number, end: number): string[] =>
  dedent(lines.slice(start, end).join('\n')).split('\n')

const codeOf = (lines: string[], language = ''): string =>
  fenced(
    lines
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd(),
    language,
  )

function endOfParagraph(lines: string[], start: number): number {
  const end = lines.indexOf('', start)
  return end < 0 ? lines.length : end
}

function tableOf([head = [], ...body]: string[][], context: Context): string {
  const row = (cells: string[]): string =>
    `| ${cells.map((cell) => inline(oneLine(cell), context).replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`
  return [row(head), row(head.map(() => '---')), ...body.map(row)].join('\n')
}

function admonition(name: string, argument: string, body: string[], context: Context): string {
  const label = ADMONITIONS.get(name)
  // These take a title or a version before their text.
  const title = label ? /^(?:version\w+|deprecated) (\S+)/.exec(`${name} ${argument}`)?.[1] : argument
  const text = blocks([argument.slice(title?.length).trim(), ...body], context)
  const lead = `**${inline([label, title].filter(Boolean).join(' '), context)}${text && ':'}**`
  return [lead, text].join(BULLET.test(text) || /^(?:```|\|)/.test(text) ? '\n\n' : ' ').trimEnd()
}

/** A directive, a footnote, or what shows nothing: a target, a substitution or a comment. */
const explicitMarkup: Reader = (lines, start, context) => {
  const line = lines[start] ?? ''
  if (!/^\.\.(?: |$)/.test(line)) return undefined
  const end = endOfIndented(lines, start + 1, 0)
  const [, written = '', argument = ''] = /^\.\. +([\w:-]+?) ?::(?: +(.*))?$/.exec(line) ?? []
  const name = written.toLowerCase()
  const all = bodyOf(lines, start + 1, end)
  const body = OPTION.test(all[0] ?? '') ? all.slice(endOfParagraph(all, 0)) : all
  if (line.startsWith('.. [')) return { text: blocks([line.slice(3), ...all], context), end }
  if (!name || SILENT_DIRECTIVES.has(name)) return { text: '', end }
  if (CODE_DIRECTIVES.has(name)) return { text: codeOf(body, argument), end }
  if (ADMONITIONS.has(name)) return { text: admonition(name, argument, body, context), end }
  if (name === 'table') return { text: blocks([argument, '', ...body], context), end }
  if (name !== 'list-table') return { text: codeOf(lines.slice(start, end), 'rst'), end }
  const cellsOf = (row: string): string[] =>
    dedent(row)
      .split(/^-(?: |$)/m)
      .slice(1)
  const rows = body
    .join('\n')
    .split(/^[*-](?= )/m)
    .slice(1)
    .map((row) => cellsOf(` ${row}`))
  return { text: `${inline(argument, context)}\n\n${tableOf(rows, context)}`.trim(), end }
}

/** Cuts a line at columns, which a wide letter takes two of. */
function cutAt(line: string, starts: number[]): string[] {
  const cells = starts.map(() => '')
  let column = 0
  for (const char of line) {
    const index = starts.findLastIndex((start) => start <= column)
    cells[Math.max(0, index)] += char
    column += columnsOf(char)
  }
  return cells
}

/** A simple table, in which a row opens with its first cell, or a grid, in which it opens below a border. */
const table: Reader = (lines, start, context) => {
  const top = lines[start] ?? ''
  const isGrid = /^(?:\+-+)+\+$/.test(top)
  if (!isGrid && !TABLE_BORDER.test(top)) return undefined
  const last = lines.findIndex((line, index) => index > start && TABLE_BORDER.test(line) && !lines[index + 1])
  const end = isGrid || last < 0 ? endOfParagraph(lines, start) : last + 1
  const starts = [...top.matchAll(/\+-+|=+/g)].map(({ index }) => index)
  const isBorder = (line = ''): boolean => /^[+=-][ +=-]{2,}$/.test(line)
  const rows: string[][] = []
  for (let index = start; index < end; index++) {
    if (isBorder(lines[index])) continue
    const line = lines[index] ?? ''
    const cells = isGrid ? cutAt(line.slice(0, -1), starts).map((cell) => cell.replace(/^\|/, '')) : cutAt(line, starts)
    const above = isBorder(lines[index - 1]) || (!isGrid && cells[0]?.trim()) ? undefined : rows.pop()
    rows.push(cells.map((cell, column) => `${above?.[column] ?? ''} ${cell}`))
  }
  return { text: tableOf(rows, context), end }
}

const item: Reader = (lines, start, context) => {
  const [bullet] = BULLET.exec(lines[start] ?? '') ?? []
  if (!bullet) return undefined
  const end = endOfIndented(lines, start + 1, 0)
  const margin = new RegExp(`^ {0,${bullet.length}}`)
  const rest = lines.slice(start + 1, end).map((line) => line.replace(margin, ''))
  const mark = `${bullet.trim().replace('#', '1').replace('•', '-')} `
  const text = blocks([lines[start]?.slice(bullet.length) ?? '', ...rest], context)
  return { text: mark + indented(text, mark.length).trimStart(), end }
}

/** A quote, or a definition's further paragraphs. Markdown would take the indentation for code. */
const indentedBlock: Reader = (lines, start, context) => {
  const end = endOfIndented(lines, start, 0)
  return end > start ? { text: blocks(bodyOf(lines, start, end), context), end } : undefined
}

/** A doctest, or a fence in a file that is Markdown after all. */
const otherCode: Reader = (lines, start) => {
  const line = lines[start] ?? ''
  const end = endOfParagraph(lines, start)
  if (line.startsWith('>>> ')) return { text: codeOf(lines.slice(start, end), 'pycon'), end }
  const closer = /^```\w*$/.test(line) ? lines.indexOf('```', start + 1) : -1
  return closer < 0 ? undefined : { text: lines.slice(start, closer + 1).join('\n'), end: closer + 1 }
}

const heading: Reader = (lines, start, context) => {
  const title = ADORNMENT.test(lines[start] ?? '') ? start + 1 : start
  const [words = '', underline = ''] = lines.slice(title, title + 2)
  const isHeading = words && ADORNMENT.test(underline) && underline !== '```'
  return isHeading ? { text: `### ${inline(words.trim(), context)}`, end: title + 2 } : undefined
}

function paragraph(lines: string[], start: number, context: Context): Converted {
  const end = endOfParagraph(lines, start)
  const text = lines.slice(start, end).join('\n')
  const codeEnd = text.endsWith('::') ? endOfIndented(lines, end, 0) : end
  if (codeEnd === end) return { text: inline(text, context), end }
  const lead = inline(text.replace(/(?:^|\s)::$|:$/, ''), context)
  return { text: `${lead}\n\n${codeOf(bodyOf(lines, end, codeEnd))}`.trim(), end: codeEnd }
}

const READERS = [indentedBlock, explicitMarkup, table, item, otherCode, heading]

function blocks(lines: string[], outer: Context): string {
  if (outer.depth > LIMITS.listDepth) return lines.join('\n')
  const context = { ...outer, depth: outer.depth + 1 }
  let markdown = ''
  for (let start = 0; start < lines.length; start++) {
    if (!lines[start]) continue
    let read: Converted | undefined
    for (const reader of READERS) read ??= reader(lines, start, context)
    const { text, end } = read ?? paragraph(lines, start, context)
    if (text) markdown += (lines[start - 1] ? '\n' : '\n\n') + text
    start = end - 1
  }
  return markdown.trim()
}

/** `known` are the addresses of targets that stand elsewhere in the file. */
export function rstToMarkdown(text: string, known = new Map<string, string>()): string {
  const own = definitionsIn(text, 'rst').filter(({ address }) => /^https?:/.test(address))
  const targets = new Map([...known, ...addressesOf(own)])
  const lines = text.split('\n').map((line) => line.trimEnd())
  return blocks(lines, { targets, depth: 0 })
}
