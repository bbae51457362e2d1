// Parts the words of an entry from the citations and credits around them.

import { wordSet } from '../shared/text.js'
import { ANY_MARK, CITED, CREDITED, type Mark, maskMarks } from './citations.js'

export interface Frame {
  /** With a mask character for each of `marks`. */
  masked: string
  marks: Mark[]
}

export interface Framed {
  lead: Frame
  words: string
  /** With the full stop, where that comes before or after the marks. */
  trail: Frame
  /** What the line cites as its own: at either end, or in brackets of their own. */
  citations: Mark[]
  /** Numbers within its sentences. */
  mentions: Mark[]
}

const GLUE = wordSet(`by in via see and thanks thank you to for the pr prs pull request fix fixes fixed closes close
  resolves issue issues ref refs from contributed reported reporting props patch report commit also`)
/** Glue that a sentence does not end in, so that it belongs to the citation even with no bracket before it. */
const OPENS_CITATION = wordSet('by in via see pr prs thanks props contributed reported')
const TOKEN = /[\p{L}\p{N}]+|\S/gu
const LONGEST_FRAME = 600

const isMark = (token: string): boolean => token === CITED || token === CREDITED
const isGlue = (token: string): boolean =>
  isMark(token) || /^[-–—()[\],.;:!&/]$/.test(token) || GLUE.has(token.toLowerCase())
const isAllGlue = (text: string): boolean => (text.match(TOKEN) ?? []).every(isGlue)

function trailStart(masked: string): number {
  const offset = Math.max(0, masked.length - LONGEST_FRAME)
  const tokens = [...masked.slice(offset).matchAll(TOKEN)]
  const run = tokens.slice(tokens.findLastIndex(([token]) => !isGlue(token)) + 1)
  const firstMark = run.findIndex(([token]) => isMark(token))
  if (firstMark < 0) return masked.length - Number(/[^.]\.$/.test(masked))
  // Empty brackets are the end of a function's name.
  const own = run.slice(0, firstMark).findLastIndex(([token]) => /^[)\]!/]$/.test(token)) + 1
  const first = run.slice(own).find(([token]) => !/\p{L}/u.test(token) || OPENS_CITATION.has(token.toLowerCase()))
  return masked.slice(0, offset + (first?.index ?? 0)).trimEnd().length
}

/** `#1: `, `[#1] [1a2b3c4] Thanks @ada! - ` */
const LEAD =
  /^[([]?(?:PR )?\ue000(?:[-–—)\],:&/ ]{0,4}(?:and |PR |by |Thanks )?[([]?[\ue000\ue001]){0,20}[)\]!]?[-–—:, ]*(?=\S)/

export function frame(line: string): Framed {
  const { masked, marks } = maskMarks(line)
  const end = trailStart(masked)
  const start = LEAD.exec(masked.slice(0, end))?.[0].length ?? 0
  const take = (part: string): Frame => ({ masked: part, marks: marks.splice(0, part.match(ANY_MARK)?.length ?? 0) })
  const lead = take(masked.slice(0, start))
  const [cited, mentions]: [Mark[], Mark[]] = [[], []]
  const words = masked.slice(start, end).replace(/ ?\([^()]{1,200}\)|[\ue000\ue001]/g, (part) => {
    const inside = take(part).marks
    const isOwn = part.length > 1 && part.includes(CITED) && isAllGlue(part)
    ;(isOwn ? cited : mentions).push(...inside)
    return isOwn ? '' : part.replace(ANY_MARK, () => inside.shift()?.text ?? '')
  })
  const trail = take(masked.slice(end))
  const isLeftOpen = /\([^)]*$/.test(words.slice(-200)) && /^[^(]*\)/.test(trail.masked)
  const isCitation = (mark: Mark): boolean => !mark.person
  return {
    lead,
    words: isLeftOpen ? `${words})` : words,
    trail,
    citations: [...lead.marks, ...cited, ...trail.marks].filter(isCitation),
    mentions: mentions.filter(isCitation),
  }
}
