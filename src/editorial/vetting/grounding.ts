// Finds the first thing in a text that its sources do not say.

import { anyOf } from '../../shared/patterns.js'
import { sentencesOfBlocks } from '../../text/sentences.js'
import { findUnbackedClaim } from './claims.js'
import { findStrangeCode } from './code.js'
import { findStrangeFigure } from './figures.js'
import type { FinalCode } from './final-code.js'
import { withoutCodeSpans } from './names.js'
import { findFalseQuote, findUnquoted } from './quotes.js'
import type { Sources } from './sources.js'
import { splitCodeBlocks } from './words.js'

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
const POINTERS = [
  ['the address', ADDRESS],
  ['the handle', /(?<![\w/])@[\w-]+/g],
  ['the reference', /#\d+/g],
] as const

export interface Wording {
  field: 'title' | 'details' | 'migration' | 'summary' | 'tagline'
  text: string
  /** Without any, the text is held against the sources alone. */
  quotes: string[]
  /** It was accepted by an earlier run, perhaps under earlier rules, and is only checked for invented specifics. */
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

export async function findInvention(
  { field, text, quotes, isStored }: Wording,
  sources: Sources,
  final: FinalCode,
): Promise<string | undefined> {
  const { prose, code: lines } = splitCodeBlocks(text.normalize('NFKC'))
  const sentences = sentencesOfBlocks(prose)
  const plain = sentences.map(withoutCodeSpans)
  const isParagraph = field === 'details' || field === 'migration'
  return (
    findStrangePointer(plain.join(' '), sources) ??
    (await findStrangeCode({ sentences, lines, isMigration: field === 'migration', isStored }, sources, final)) ??
    findStrangeFigure(plain.map(withoutPointers), sources, isStored) ??
    (isStored ? undefined : findUnbackedClaim(claimsIn(sentences, field), sources, field === 'title')) ??
    findFalseQuote(quotes, sources) ??
    (isParagraph ? findUnquoted(sentences, quotes) : undefined)
  )
}

/** An upgrade step such as "Remove the key from your config" tells the reader what to do, and claims nothing. */
const claimsIn = (sentences: string[], field: Wording['field']): string[] =>
  field === 'migration'
    ? sentences.map((step) => step.replace(/(?<=^|, |\b(?:and|then|or) )(?:remove|drop|delete|rename)\b/gi, ''))
    : sentences
