// The facts that a text of notes states, line by line.

import { allMatches } from '../../shared/patterns.js'
import { isOurs } from '../../text/citations.js'
import { eachLine, splitCodeSpans } from '../../text/markdown.js'

export interface Citation {
  number: number
  /** `entry`: it stands where an entry names its pull request. `issue`: it is called an issue, or something past. */
  role: 'entry' | 'prose' | 'issue'
}

export interface NoteLine {
  /** From 1. */
  number: number
  /** Without code spans and comments. */
  text: string
  raw: string
  heading: string
  isItem: boolean
  citations: Citation[]
  handles: string[]
}

const LINK =
  /(?:\[([^[\]]{0,200})\]\()?<?https?:\/\/[^/\s]{1,100}\/([\w.-]{1,100}\/[\w.-]{1,100})\/(pull|issues)\/(\d{1,9})[\w/#-]{0,100}[>)]?/g
const NOT_AN_ENTRY =
  /\b(?:issues?|bugs?|fix(?:e[sd])?|close[sd]?|resolve[sd]?|see|refs?|reported in|introduced (?:in|by)|since|reverts?|follow-up to):? \(?(?:#\d+,? (?:and )?){0,9}$/i
const CLOSING_REFERENCES = /(?:\(| in | )(?:#\d+(?:, | and | |\) \()?){1,50}\)?\.?(?: — .*| by @\S+| \(@\S+\))?$/

/** Writes links to pull requests and issues as plain references. */
function plainReferences(text: string, repository: string | undefined): string {
  const plain = text.replace(LINK, (whole, label: string | undefined, home: string, kind: string, number: string) => {
    const closer = label === undefined && whole.endsWith(')') ? ')' : ''
    if (!isOurs(home, repository)) return `elsewhere${closer}`
    const shown = /^#(\d+)$/.exec(label ?? '')?.[1]
    return `${kind === 'issues' ? 'issue ' : ''}${shown && shown !== number ? `#${shown}, ` : ''}#${number}${closer}`
  })
  return plain
    .replace(/(?<=[ ([])!(?=\d)/g, '#')
    .replace(/\[(#\d+)\]\([^)\s]{0,300}\)/g, '$1')
    .replace(/(?<![\w./-])([\w.-]{1,100}\/[\w.-]{1,100})(?=#\d)/g, (name) =>
      repository && isOurs(name, repository) ? '' : name,
    )
}

function citationsIn(text: string, isItem: boolean): Citation[] {
  const tail = text.slice(-600)
  const found = isItem ? tail.search(CLOSING_REFERENCES) : -1
  const closing = found < 0 ? Infinity : text.length - tail.length + found
  return allMatches(text, /(?<![\w&/])(?<!\]\()#(\d{1,9})\b/g).map((match) => {
    const before = text.slice(Math.max(0, match.index - 120), match.index)
    const isCell = /^\|/.test(text) && /\| *$/.test(before)
    const isAtAnEnd =
      isCell ||
      (isItem && /^\s*[-*+] $/.test(before)) ||
      (match.index >= closing && /(?:\(|,| in| and) ?$/.test(before))
    // "Quick fix (#2)" cites an entry; "fixes #2" names an issue.
    const isIssue = NOT_AN_ENTRY.test(before) && !(isAtAnEnd && /\((?:#\d+,? )*$/.test(before))
    return { number: Number(match[1]), role: isIssue ? 'issue' : isAtAnEnd ? 'entry' : 'prose' }
  })
}

export function readClaims(notes: string, repository: string | undefined): NoteLine[] {
  const lines: NoteLine[] = []
  let [number, heading, inComment] = [0, '', false]
  eachLine(notes, (line, isFenced) => {
    number++
    const opensComment = !isFenced && /^\s*(?:<!--|\{\/\*)/.test(line)
    const isComment = inComment || opensComment
    inComment = isComment && !/-->|\*\/\}/.test(line)
    if (isComment) return
    const raw = isFenced ? '```' : line.trimEnd()
    const text = isFenced
      ? ''
      : plainReferences(
          splitCodeSpans(raw)
            .map((piece, index) => (index % 2 ? '…' : piece))
            .join(''),
          repository,
        )
    const isItem = /^(?:> )?(?:[-*+]|\d+\.) /.test(text)
    if (/^#{1,6} /.test(text)) heading = text
    const handles = allMatches(text, /(?<![\w/\\])@([A-Za-z\d][A-Za-z\d-]{0,38})(?![\w/-])/g).map(
      ([, handle = '']) => handle,
    )
    lines.push({
      number,
      raw,
      text,
      heading,
      isItem,
      citations: text.includes('#') ? citationsIn(text, isItem) : [],
      handles,
    })
  })
  return lines
}
