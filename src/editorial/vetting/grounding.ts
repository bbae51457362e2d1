// Finds the first name, number, link or handle in a text that its sources do not have.

import { anyOf } from '../../shared/patterns.js'
import { BULLET, codeSpansOf, eachLine, isFence } from '../../text/markdown.js'
import { sentencesOfBlocks } from '../../text/sentences.js'
import { findStrangeCode } from './code.js'
import { findStrangeFigure } from './figures.js'
import type { FinalCode } from './final-code.js'
import { withoutCodeSpans } from './names.js'
import type { Sources } from './sources.js'

/** `https://example.com`, the target of a link, `example.de/docs` or `example.com` */
const ADDRESS = anyOf(
  [
    /\b(?:[a-z][a-z\d+.-]{1,20}:\/\/|www\.)[^\s<>)\]"'`]*[^\s<>)\]"'`.,;:!?]/,
    /(?<=\]\()[^)\s]+/,
    /\b[\w-]{1,63}\.[a-z]{2,20}\/[\w/-]*/,
    /\b[\w-]{1,63}\.(?:com|org|net|io|dev|app|ai|xyz|co|me|info)\b(?!\.?\w)/,
  ],
  'gi',
)
const URL_IN_CODE = /\bhttps?:\/\/[^\s<>)\]"'`]+/gi
/** An example's address that leads nowhere: `http://localhost:8080`, `https://api.example.com` or `https://$HOST`. */
const STAND_IN =
  /^https?:\/\/(?:[${]|(?:localhost|127\.0\.0\.1|(?:[\w-]+\.)*example\.(?:com|org|net))(?::\d+)?(?:\/|$))/i
const POINTERS = [
  ['the address', ADDRESS],
  ['the handle', /(?<![\w/])@[\w-]+/g],
  ['the reference', /#\d+/g],
] as const

export interface Wording {
  field: 'title' | 'details' | 'migration' | 'summary' | 'tagline'
  text: string
  /** It was accepted by an earlier run, perhaps under earlier rules. */
  isStored: boolean
}

const withoutPointers = (text: string): string =>
  POINTERS.reduce((rest, [, pattern]) => rest.replace(pattern, ' '), text)

function findStrangePointer(prose: string, { everything }: Sources): string | undefined {
  let rest = prose
  for (const [name, pattern] of POINTERS) {
    for (const token of rest.match(pattern) ?? []) {
      const isHost = pattern === ADDRESS && !token.includes('/') && everything.includes(token)
      const isKnown = everything.match(pattern)?.some((known) => known.toLowerCase() === token.toLowerCase())
      if (!isHost && !isKnown) return `${name} "${token}" is not in the change's sources`
    }
    rest = rest.replace(pattern, ' ')
  }
  return undefined
}

function findStrangeUrl(code: string[], { everything }: Sources): string | undefined {
  const urls = code.flatMap((line) => line.match(URL_IN_CODE) ?? [])
  const strange = urls.find((url) => !STAND_IN.test(url) && !everything.includes(url))
  return strange && `the address "${strange}" is not in the change's sources`
}

/** A text's lines outside code blocks, and those inside. */
function splitCodeBlocks(text: string): { prose: string; code: string[] } {
  const [prose, code]: [string[], string[]] = [[], []]
  let mayIndent = true
  eachLine(text, (line, isFenced) => {
    const isIndented = mayIndent && /^(?: {4}|\t)/.test(line) && !BULLET.test(line.trimStart())
    if ((isFenced || isIndented) && line.trim() && !isFence(line)) code.push(line)
    prose.push(isFenced || isIndented ? '' : line)
    mayIndent = isFenced || isIndented || !line.trim()
  })
  return { prose: prose.join('\n'), code }
}

export async function findInvention(
  { field, text, isStored }: Wording,
  sources: Sources,
  final: FinalCode,
): Promise<string | undefined> {
  const { prose, code: lines } = splitCodeBlocks(text.normalize('NFKC'))
  const sentences = sentencesOfBlocks(prose)
  const plain = sentences.map(withoutCodeSpans).join(' ')
  return (
    findStrangePointer(plain, sources) ??
    findStrangeUrl([...lines, ...sentences.flatMap(codeSpansOf)], sources) ??
    (await findStrangeCode({ sentences, lines, isMigration: field === 'migration', isStored }, sources, final)) ??
    findStrangeFigure(withoutPointers(plain), sources.everything)
  )
}
