// Markdown as reStructuredText. It is parsed and written anew, so that text can only come out as text.

import MarkdownIt, { type Token } from 'markdown-it'
import { once } from '../shared/lists.js'
import { dedent, printable, wordSet } from '../shared/text.js'
import { type HeadingStyle, indented, stylesBelow, underlined } from './rst.js'
import { inlineToRst } from './to-rst-inline.js'

interface Node {
  token: Token
  children: Node[]
}

const parser = once(() => new MarkdownIt({ html: false }))

/** Docutils warns of a language that Pygments lacks, so other code is a plain literal block. */
const LANGUAGES = wordSet(`bash c console cpp csharp css diff go html ini java javascript js json kotlin php pycon py
  python rst ruby rust sh shell sql swift toml ts typescript xml yaml`)

function treeOf(tokens: Token[]): Node[] {
  const top: Node[] = []
  const open = [top]
  for (const token of tokens) {
    const children: Node[] = []
    if (token.nesting < 0) open.pop()
    else open.at(-1)?.push({ token, children })
    if (token.nesting > 0) open.push(children)
  }
  return top
}

const inlineOf = ({ children }: Node): Token[] => children[0]?.token.children ?? []

const hanging = (mark: string, text: string): string => (mark + indented(text, mark.length).trimStart()).trimEnd()

function codeBlock({ content, info }: Token): string {
  const code = dedent(printable(content))
    .replace(/^\s*\n/, '')
    .trimEnd()
  const [language = ''] = info.trim().toLowerCase().split(/\s/)
  return code && `${LANGUAGES.has(language) ? `.. code:: ${language}` : '::'}\n\n${indented(code, 3)}`
}

function list({ token, children }: Node): string {
  const first = Number(token.attrGet('start') ?? 1)
  const isLoose = children.some((item) => item.children[0]?.token.hidden === false)
  const items = children.map((item, index) => {
    const mark = token.type === 'ordered_list_open' ? `${first + index}. ` : `${token.markup} `
    const text = hanging(mark, blocks(item.children))
    return isLoose || text.includes('\n\n') ? `${text}\n` : text
  })
  return items.join('\n').trimEnd()
}

function table({ children }: Node): string {
  const rows = children.flatMap((part) => part.children)
  const cellsOf = (row: Node): string =>
    row.children.map((cell) => hanging('- ', inlineToRst(inlineOf(cell)))).join('\n')
  const body = rows.map((row) => hanging('* ', cellsOf(row))).join('\n')
  // A table cannot be all header.
  return `.. list-table::${rows.length > 1 ? '\n   :header-rows: 1' : ''}\n\n${indented(body, 3)}`
}

function block(node: Node): string {
  switch (node.token.type) {
    case 'fence':
    case 'code_block':
      return codeBlock(node.token)
    case 'bullet_list_open':
    case 'ordered_list_open':
      return list(node)
    case 'table_open':
      return table(node)
    case 'blockquote_open':
      // An indented quote would join the list or the code above it. "[!NOTE]" is only GitHub's.
      return blocks(node.children).replace(/^\[!\w+\]$\n*/m, '')
    default:
      return inlineToRst(inlineOf(node))
  }
}

const blocks = (nodes: Node[]): string => nodes.map(block).filter(Boolean).join('\n\n')

/** `## [1.2.0]` takes its address from a definition, and is plain here. */
function headingText(node: Node): string {
  const keepsLinks = node.children[0]?.token.content.includes('](')
  const tokens = inlineOf(node).filter(({ type }) => keepsLinks || !type.startsWith('link_'))
  return inlineToRst(tokens).replaceAll('\n', ' ')
}

/** `styles` are for the text's first rank of heading, its second, and so on. */
export function markdownToRst(markdown: string, styles: HeadingStyle[] = stylesBelow([], 0)): string {
  // A rank cannot be skipped, so it is the number of headings that are open.
  let open: string[] = []
  const parts = treeOf(parser().parse(markdown, {})).map((node) => {
    const { type, tag } = node.token
    if (type !== 'heading_open') return block(node)
    const text = headingText(node)
    if (!text) return ''
    open = [...open.filter((other) => other < tag), tag]
    const style = styles[open.length - 1]
    return style ? underlined(text, style.char, style) : text
  })
  return parts.filter(Boolean).join('\n\n') + (markdown.endsWith('\n') ? '\n' : '')
}
