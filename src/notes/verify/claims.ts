// The facts that a text of notes states, line by line.

import { allMatches, either } from '../../shared/patterns.js'
import type { Mark } from '../../text/citations.js'
import { CLOSING_WORD, isOurs, marksIn, mayCiteOtherwise, replaceMarks } from '../../text/citations.js'
import { eachLine, replaceCode } from '../../text/markdown.js'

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

/** Words before a number that show it to be an issue's, or something past: "fixes #1", "since #2 and #3". */
const NOT_AN_ENTRY = new RegExp(
  String.raw`\b(?:${CLOSING_WORD}|${either('issues?, bugs?, see, refs?, reported in, introduced (?:in|by), since, reverts?, follow-up to')}):? \(?(?:#\d+,? (?:and )?){0,9}$`,
  'i',
)
/** The end of an entry: "(#1, #2)", " in #1 by @ada". */
const CLOSING_REFERENCES = /(?:\(| in | )(?:#\d+(?:, | and | |\) \()?){1,50}\)?\.?(?: — .*| by @\S+| \(@\S+\))?$/
const LINK = /\[[^[\]]{0,200}\]\((https?:[^)\s]{1,300})\)/g

/** Writes each citation of this repository as `#N`, whatever its form, also where a link's words hide it. */
function plainReferences(text: string, repository: string | undefined): string {
  if (!mayCiteOtherwise(text)) return text
  const plain = ({ text: written, number, home, isIssue }: Mark): string => {
    if (!number) return written
    if (!isOurs(home, repository)) return 'elsewhere'
    // A link that shows one number and leads to another makes both claims.
    const shown = Number(/^\[#(\d+)\]\(/.exec(written)?.[1] ?? number)
    return `${isIssue ? 'issue ' : ''}${shown === number ? '' : `#${shown}, `}#${number}`
  }
  return replaceMarks(text, plain).replace(LINK, (link, address: string) => {
    const [mark] = marksIn(address)
    return mark?.number ? plain(mark) : link
  })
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
    const role = isAtAnEnd ? 'entry' : 'prose'
    return { number: Number(match[1]), role: isIssue ? 'issue' : role }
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
    const text = isFenced ? '' : replaceCode(plainReferences(raw, repository), '…')
    const isItem = /^(?:> )?(?:[-*+]|\d+\.) /.test(text)
    if (/^#{1,6} /.test(text)) heading = text
    const handles = (text.includes('@') ? marksIn(text) : []).flatMap(
      (mark) => (mark.text.includes('@') && mark.person) || [],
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
