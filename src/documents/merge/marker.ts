// The comments around generated text. This is stored data: docs/marker.md has the format, and it may only grow.

import { dialectOf } from '../../text/dialect.js'
import { type Memory, readBase, writeBase } from './memory.js'

const FORMAT = 2
const FIELDS = ['family', 'from', 'version', 'state', 'profile', 'branch', 'suggested', 'edits', 'seen'] as const

/** `state` is `tagged` once the notes were made from the version's tag, and `final` when no run may touch them again. */
export type Meta = Partial<Record<(typeof FIELDS)[number], string>>

/** A marker leaves the family out when the tags have no prefix. */
export const isOfFamily = (meta: Meta, family = ''): boolean => (meta.family ?? '') === family

/** Also one that is damaged, and so starts no region. */
export const hasStartMarker = (text: string): boolean => text.includes('release-notes:start')

export interface MarkedRegion extends Memory {
  /** Offsets of the start marker's first character and of the one after the end marker. */
  start: number
  end: number
  format: number
  meta: Meta
  body: string
}

export type Syntax = readonly [open: string, close: string]
export const HTML_COMMENT: Syntax = ['<!--', '-->']
export const MDX_COMMENT: Syntax = ['{/*', '*/}']
export const RST_COMMENT: Syntax = ['..', '..']

export function syntaxFor(path: string, text = ''): Syntax {
  if (/\.mdx$/i.test(path)) return MDX_COMMENT
  return dialectOf(path, text) === 'rst' ? RST_COMMENT : HTML_COMMENT
}

/** Nothing in a value can end the comment. */
const encodeValue = (value: string): string =>
  encodeURIComponent(value).replaceAll('%2C', ',').replaceAll('*', '%2A').replaceAll('--', '-%2D')

export function wrap(body: string, { base, declined }: Memory, meta: Meta, [open, close]: Syntax): string {
  const fields = [...FIELDS.map((name) => [name, meta[name]]), ['declined', declined.join('.')]]
  const written = fields.flatMap(([name, value]) => (value ? `${name}=${encodeValue(value)}` : []))
  const start = [
    open,
    'release-notes:start',
    `v${FORMAT}`,
    ...written,
    `base=${encodeValue(writeBase(base))}`,
    close,
  ].join(' ')
  return `${start}\n\n${body}\n\n${open} release-notes:end ${close}`
}

function parseStart(content: string): Omit<MarkedRegion, 'start' | 'end' | 'body'> | undefined {
  const [version, ...words] = content.trim().split(' ')
  const format = ['v1', 'v2'].indexOf(version ?? '') + 1
  const fields = new URLSearchParams(words.join('&'))
  const base = format && fields.has('base') && readBase(fields.get('base') ?? '')
  if (!base) return undefined
  return {
    format,
    base,
    declined: fields.get('declined')?.split('.') ?? [],
    meta: Object.fromEntries(FIELDS.flatMap((name) => (fields.has(name) ? [[name, fields.get(name)]] : []))),
  }
}

/** `<!-- release-notes:`, in any of the three syntaxes. */
const OPEN = String.raw`^[ \t]{0,8}(?:<!--|\{/\*|\.\.) ?release-notes:`
const CLOSE = String.raw`-->|\*/\}|(?<= )\.\.(?!\S)`

/**
 * `<!-- release-notes:start v2 from=v1.0.0 base=… -->`. A marker starts a line, which escaped titles never do. One
 * that lost its closing is matched as far as it goes.
 */
const MARKER = new RegExp(String.raw`${OPEN}(start|end)((?: (?:v\d+|[a-z]+=[\w%.,~!'()-]*))*)( ?(?:${CLOSE}))?`, 'gm')

/** A whole comment whatever it holds, or else as much of a marker as can be recognized. */
const ANY_MARKER = new RegExp(String.raw`(?:${OPEN}(?:start|end)[^\n]*?(?:${CLOSE})|${MARKER.source})(?:\r?\n)?`, 'gm')

/** Bots that quote another project's release keep its comments, and defuse its citations: `#&#8203;12`. */
const DEFUSED = /#&#8203;|#\u200b|\/\/redirect\.github\.com\/|\/\/togithub\.com\//

/** The markers that we wrote, as opposed to those that the text shows as code or quotes. */
function ownMarkers(text: string, pattern: RegExp): RegExpExecArray[] {
  const all = [...text.matchAll(pattern)]
  const fences = all.length ? [...text.matchAll(/^ {0,8}(`{3,})[^`\n]*$/gm)] : []
  const isFenced = (offset: number): boolean => fences.findIndex(({ index }) => index > offset) % 2 === 1
  const isQuoted = (start: RegExpExecArray | undefined, end: RegExpExecArray | undefined): boolean =>
    start?.[0].includes(':start') === true &&
    (isFenced(start.index) ||
      (/<details/i.test(text.slice(0, start.index)) && DEFUSED.test(text.slice(start.index, end?.index))))
  return all.filter(
    (marker, index) =>
      !(marker[0].includes(':start') ? isQuoted(marker, all[index + 1]) : isQuoted(all[index - 1], marker)),
  )
}

/** The regions whose markers are both whole. */
export function findRegions(text: string): MarkedRegion[] {
  const markers = ownMarkers(text, MARKER)
  return markers.flatMap((start, index) => {
    const end = markers[index + 1]
    const parsed = start[1] === 'start' && start[3] && end?.[1] === 'end' && end[3] && parseStart(start[2] ?? '')
    if (!parsed) return []
    const body = text.slice(start.index + start[0].length, end.index)
    return [{ ...parsed, start: start.index, end: end.index + end[0].length, body }]
  })
}

/** The text without what is left of markers, and where the generated text lay as far as they tell. */
export function splitAtMarkers(text: string): { before: string; inside: string; after: string; hadMarkers: boolean } {
  const remains = ownMarkers(text, ANY_MARKER)
  const start = remains.find((marker) => hasStartMarker(marker[0]))?.index ?? 0
  const last = remains.at(-1)
  const end =
    last?.[0].includes('release-notes:end') && last.index >= start ? last.index + last[0].trimEnd().length : text.length
  const clean = (from: number, to: number): string =>
    remains
      .filter(({ index }) => index >= from && index < to)
      .reduceRight(
        (part, marker) => part.slice(0, marker.index - from) + part.slice(marker.index - from + marker[0].length),
        text.slice(from, to),
      )
  return { before: clean(0, start), inside: clean(start, end), after: text.slice(end), hadMarkers: remains.length > 0 }
}

/** The text as a reader sees it. */
export const withoutMarkers = (text: string): string =>
  text.replace(new RegExp(`${ANY_MARKER.source}(?:\\r?\\n)?`, 'gm'), '')
