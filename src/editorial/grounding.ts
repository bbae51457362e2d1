// Finds the first claim in a model's text that its sources do not make.

import { eachLine, splitCodeSpans } from '../shared/markdown.js'
import { anyOf, either } from '../shared/patterns.js'

const URL_LIKE = anyOf(
  [
    /\b(?:[a-z][a-z\d+.-]{1,20}:\/\/|www\.)[^\s<>)\]"'`]*[^\s<>)\]"'`.,;:!?]/,
    /(?<=\]\()[^)\s]+/,
    /\b[\w-]{1,63}\.[a-z]{2,20}\/[\w/-]*/,
    /\b[\w-]{1,63}\.(?:com|org|net|io|dev|app|ai|xyz|co|me|info)\b(?!\.?\w)/,
  ],
  'gi',
)
const HANDLE = /(?<![\w/])@[\w-]+/g
const REFERENCE = /#\d+/g
const QUANTITY = /(?<![\d.,])\d+(?:[.,]\d+)*(?: ?(?:%|×|(?:percent|x|times|ms|s|seconds?|minutes?|[kmgt]i?b)\b))?/gi
const WORDED_QUANTITY = new RegExp(
  String.raw`\b${either(String.raw`twice, thrice, doubl\w+, tripl\w+, halv\w+, half, orders? of magnitude, \w{3,20} percent,
    (?:two|three|four|five|ten|hundred|thousand)[- ]?(?:fold|times), three, four, five, six, seven, eight, nine, ten,
    eleven, twelve, \w{3,5}teen, twenty, thirty, fifty, dozens?, hundreds?, thousands?, millions?,
    (?:milli|micro|nano)seconds?`)}\b`,
  'gi',
)

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim()

const asQuantity = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[ ,]/g, '')
    .replace('percent', '%')
    .replace(/×|times/, 'x')
    .replace(/seconds?/, 's')

export function findInvention(text: string, sources: string): string | undefined {
  const source = squeeze(sources.normalize('NFKC'))
  const tokensOf = (pattern: RegExp, within: string): string[] => within.match(pattern) ?? []
  const code: string[] = []
  const prose: string[] = []
  eachLine(text.normalize('NFKC'), (line, isFenced) => {
    const isIndentedCode = /^(?: {4}|\t)(?! *(?:[-*+]|\d+\.) )/.test(line)
    if (!isFenced && !isIndentedCode) {
      for (const [index, piece] of splitCodeSpans(line).entries())
        (index % 2 ? code : prose).push(index % 2 ? piece.replace(/^`+|`+$/g, '') : piece)
    } else if (!/^\s*(?:```|~~~)/.test(line)) code.push(line)
  })
  const strangeCode = code.map(squeeze).find((line) => !source.includes(line))
  if (strangeCode) return `the code "${strangeCode}"`

  let rest = prose.join(' ')
  // A pull request's number or a URL's digits are no evidence for "12 new options", so each kind is taken out in turn.
  let known = source
  for (const [name, pattern] of [
    ['the address', URL_LIKE],
    ['the handle', HANDLE],
    ['the reference', REFERENCE],
    ['the figure', WORDED_QUANTITY],
  ] as const) {
    const made = new Set(tokensOf(pattern, known).map((token) => token.toLowerCase()))
    const isMade = (token: string): boolean =>
      made.has(token.toLowerCase()) || (pattern === URL_LIKE && !token.includes('/') && source.includes(token))
    const strange = tokensOf(pattern, rest).find((token) => !isMade(token))
    if (strange) return `${name} "${strange}"`
    if (pattern !== WORDED_QUANTITY) [rest, known] = [rest.replace(pattern, ' '), known.replace(pattern, ' ')]
  }
  const quantities = new Set(
    tokensOf(QUANTITY, known).flatMap((token) => [asQuantity(token), asQuantity(token).replace(/[^\d]+$/, '')]),
  )
  const strange = tokensOf(QUANTITY, rest).find((token) => !quantities.has(asQuantity(token)))
  return strange && `the figure "${strange}"`
}
