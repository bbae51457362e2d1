// Between reStructuredText and Markdown, for the markup that release notes use.

import { unique } from '../shared/lists.js'
import { dedent } from '../shared/text.js'
import { eachLine, fenced, splitCodeSpans } from './markdown.js'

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

export function rstToMarkdown(text: string): string {
  const withFences = text.replace(
    /(?:^ *\.\. code(?:-block)?:: *(\w*)|(?<=\S):(?<=::))\n\n((?: {2,}.*(?:\n+|$))+)/gm,
    (_, language = '', code: string) => `\n\n${fenced(dedent(code).trimEnd(), language)}\n\n`,
  )
  const inline = (line: string): string =>
    line
      .split(/``(.+?)``/)
      .map((part, index) =>
        index % 2
          ? `\`${part}\``
          : withoutRoles(part)
              .replace(/`([^`<]{1,200}?) ?<([^>\s]{1,500})>`__?/g, '[$1]($2)')
              .replace(/`([^`]{1,200})`__?(?!\w)/g, '$1'),
      )
      .join('')
  const lines: string[] = []
  eachLine(withFences, (line, isFenced) => lines.push(isFenced ? line : inline(line)))
  return lines.join('\n')
}

function proseToRst(prose: string): string {
  return (
    prose
      .replace(
        /(?<!\\)\[([^\]]{1,200})\]\((\S{1,500}?)\)/g,
        (_, label: string, url) => `\ue002${label.replaceAll('<', '\\<')} <${url}>\ue003`,
      )
      .replace(/\\([[\]<>#&~])/g, '$1')
      .replace(/&grave;|`/g, '\\`')
      // These start a substitution and end a reference.
      .replace(/(?<![\w\\])\|(?=\S)|(?<=[\p{L}\p{N}\]])_(?![\p{L}\p{N}_])(?![^\ue002]*\ue003)/gu, '\\$&')
      .replaceAll('\ue002', '`')
      .replaceAll('\ue003', '`__')
  )
}

/** One line of escaped Markdown. Markup there must not touch a word, so an escaped space parts them. */
function inlineToRst(line: string): string {
  // A link cannot hold code.
  const flat = line.replace(/\[([^\]]{1,200})\](?=\(http)/g, (label) => label.replaceAll('`', ''))
  return splitCodeSpans(flat)
    .map((piece, index, all) => {
      if (index % 2 === 0) return proseToRst(piece)
      const before = /[^\s([{<'"/:-]$/.test(all[index - 1] ?? '') ? '\\ ' : ''
      const after = /^[^\s)\]}>'"/:.,;!?-]/.test(all[index + 1] ?? '') ? '\\ ' : ''
      return `${before}\`\`${piece.replace(/^`+ ?| ?`+$/g, '')}\`\`${after}`
    })
    .join('')
}

export const underlined = (title: string, char: string): string => {
  // An underline is measured in columns, and emoji and East Asian letters take two.
  const wide = title.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g)?.length ?? 0
  return `${title}\n${char.repeat(Math.max(3, title.length + wide))}`
}

/** `underlines` are for the text's first rank of heading, its second, and so on. */
export function markdownToRst(markdown: string, underlines: string[] = []): string {
  const definitions = new Map([...markdown.matchAll(/^\[([^\]]+)\]: (\S+)$/gm)].map(([, name, url]) => [name, url]))
  const chars = unique([...underlines, '-', '~', '^', '"', '+', "'"])
  const ranks: number[] = []
  const lines: string[] = []
  let codeIndent: string | undefined
  eachLine(markdown.replace(/^(.+)\n={3,}$/gm, '# $1'), (line, isFenced, opens) => {
    const [, indent = '', language] = /^( *)[`~]{3,}(\S*)/.exec(line) ?? []
    if (opens) {
      codeIndent = indent
      lines.push(language ? `${indent}.. code:: ${language}` : `${indent}::`, '')
    } else if (isFenced) {
      if (language === undefined || indent !== codeIndent) lines.push(line && `   ${line}`)
    } else if (!/^\[[^\]]+\]: \S+$|^-{3,}$|^> \[!\w+\]$/.test(line)) {
      const [, hashes, words = ''] = /^(#{1,6}) +(.*)/.exec(line) ?? []
      if (hashes && !ranks.includes(hashes.length)) ranks.push(hashes.length)
      const linked = words.replace(/\[([^\]]+)\](?!\()/g, (whole, name) => (definitions.has(name) ? name : whole))
      // A nested list needs a blank line above it.
      if (/^ +[-*+] /.test(line) && /^[-*+] /.test(lines.at(-1) ?? '')) lines.push('')
      lines.push(
        hashes
          ? underlined(inlineToRst(linked), chars[ranks.indexOf(hashes.length)] ?? '.')
          : inlineToRst(line.replace(/^> ?/, '')),
      )
    }
  })
  return lines.join('\n').replace(/\n{3,}/g, '\n\n')
}
