// A paragraph of parsed Markdown as reStructuredText, where markup neither nests nor touches a word.

import type { Token } from 'markdown-it'
import { anyOf } from '../shared/patterns.js'
import { oneLine, printable } from '../shared/text.js'

/** A stretch of text that has one look. */
interface Run {
  text: string
  mark: '' | '*' | '**' | '``'
  url?: string
}

/** What would escape, open markup or end a reference: `\`, `` ` ``, `*a`, `|a`, `a_`. */
const SPECIAL = /[\\`]|\*(?! )|(?<! )\*|\|(?! )|_(?!_{0,9}[\p{L}\p{N}])/gu
/** What makes a line more than text, other than a row of one mark. */
const OPENS_BLOCK = anyOf([
  // A directive, target or comment; a bullet, line block or doctest.
  /^(?:\.\.|__|[-+•‣⁃|]|>>>)(?:\s|$)/,
  // `1.`, `(a)`, `iv)`, `#.`
  /^\(?(?:\d+|[a-z#]|[ivxlcdm]+)[.)](?:\s|$)/,
  // A field, an option with its description, and a table's border.
  /^:\S.*:(?:\s|$)|^[-+/].*\s\s|^\+-|^=+\s+=/,
])
/** `----`, which would underline the line above or rule off the text, also once the line is wrapped. */
const ROW_OF_MARKS = /^([!-/:-@[-`{-~])(?:\1*$|\1{3,} )/

const escaped = (text: string): string => text.replace(SPECIAL, '\\$&')

function runsOf(tokens: Token[]): Run[] {
  const runs: Run[] = []
  const open = { strong: 0, em: 0 }
  let link: Run | undefined
  const add = (text: string): void => {
    const mark = (open.strong && '**') || (open.em && '*') || ''
    const last = link ?? runs.at(-1)
    if (last && (link || (last.mark === mark && !last.url))) last.text += text
    else runs.push({ text, mark })
  }
  for (const token of tokens) {
    const { type, tag, nesting, content, markup } = token
    if (tag === 'strong' || tag === 'em') open[tag] += nesting
    // `<https://a.io>` means the same in both.
    else if (markup === 'autolink') add(nesting > 0 ? '<' : '>')
    else if (type === 'link_open') {
      const url = String(token.attrGet('href') ?? '')
      link = url ? { text: '', mark: '', url } : undefined
      if (link) runs.push(link)
    } else if (type === 'link_close') link = undefined
    // Two backticks would end a literal, and nothing escapes them there.
    else if (type === 'code_inline' && !link && !content.includes('``')) runs.push({ text: content, mark: '``' })
    else if (type.endsWith('break')) add('\n')
    else add(tag === 's' ? markup : content)
  }
  return runs
}

/** Undefined where it is plain text. */
function marked({ text, mark, url }: Run): string | undefined {
  const words = oneLine(text)
  if (url) return `\`${(words || url).replace(/[\\`<]/g, '\\$&')} <${url.replace(/_$/, '\\_')}>\`__`
  if (mark === '``') return words ? `\`\`${text.trim()}\`\`` : undefined
  return mark && /[\p{L}\p{N}]/u.test(words) ? mark + words.replace(/[\\*]/g, '\\$&') + mark : undefined
}

/** An escaped space parts markup from what it may not touch, and does not show. */
function joined(runs: Run[]): string {
  let [line, isAfterMarkup] = ['', false]
  const addText = (text: string): void => {
    if (!text) return
    line += (isAfterMarkup && /^[^\s)\]}>'"/:.,;!?-]/.test(text) ? '\\ ' : '') + escaped(text)
    isAfterMarkup = false
  }
  for (const run of runs) {
    const markup = marked(run)
    if (!markup) {
      addText(run.text)
      continue
    }
    addText(run.text.slice(0, run.text.search(/\S|$/)))
    // Markup does not open between a pair of brackets or quotes.
    const mayFollow = /^\s*[)\]}>'"]/.test(run.text) ? /^\s?$/ : /^[\s([{<'"/-]?$/
    line += (mayFollow.test(line.slice(-1)) ? '' : '\\ ') + markup
    isAfterMarkup = true
    addText(run.text.slice(run.text.trimEnd().length))
  }
  return line
}

function asText(line: string): string {
  if (ROW_OF_MARKS.test(line)) return `\\ ${line}`
  return OPENS_BLOCK.test(line) ? `\\${line}` : line
}

export function inlineToRst(tokens: Token[]): string {
  const runs = runsOf(tokens).map((run) => ({ ...run, text: printable(run.text) }))
  const lines = joined(runs).split('\n')
  return (
    lines
      .map((line) => asText(line.trim()))
      .filter(Boolean)
      .join('\n')
      // Two colons announce a literal block.
      .replace(/::$/, ':\\:')
  )
}
