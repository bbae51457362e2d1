// The comments around generated text. This is stored data: docs/publishing.md has the format, and it may only grow.
import type { Print } from './blocks.js'

const FORMAT = 'v1'
const FIELDS = ['family', 'from', 'version', 'branch', 'suggested', 'edits'] as const

export type Meta = Partial<Record<(typeof FIELDS)[number], string>>

/** A marker leaves the family out when the tags have no prefix. */
export const isOfFamily = (meta: Meta, family = ''): boolean => (meta.family ?? '') === family

export interface Region {
  /** Offsets of the start marker's first character and of the one after the end marker. */
  start: number
  end: number
  meta: Meta
  base: Print[]
  body: string
}

export type Syntax = readonly [open: string, close: string]
export const HTML_COMMENT: Syntax = ['<!--', '-->']
export const MDX_COMMENT: Syntax = ['{/*', '*/}']

export const syntaxFor = (path: string): Syntax => (/\.mdx$/i.test(path) ? MDX_COMMENT : HTML_COMMENT)

const TYPES = { h: 'heading', i: 'item', t: 'text' } as const
const PRINT = /^([hit])([\da-z]{6})([\da-z]{4})?((?:\.[\da-z]{1,9})*)$/

/** Nothing in a value can end the comment. */
const encodeValue = (value: string): string => encodeURIComponent(value).replaceAll('*', '%2A').replaceAll('--', '-%2D')

export function wrap(body: string, base: Print[], meta: Meta, [open, close]: Syntax): string {
  const fields = FIELDS.flatMap((name) => (meta[name] ? `${name}=${encodeValue(meta[name])}` : []))
  const prints = base.map(({ type, hash, shape = '', refs }) => [type.charAt(0) + hash + shape, ...refs].join('.'))
  const start = [open, 'release-notes:start', FORMAT, ...fields, `base=${prints.join(',')}`, close].join(' ')
  return `${start}\n\n${body}\n\n${open} release-notes:end ${close}`
}

function parseStart(content: string): Pick<Region, 'meta' | 'base'> | undefined {
  const [format, ...words] = content.trim().split(' ')
  const fields = new URLSearchParams(words.join('&'))
  const prints = fields
    .get('base')
    ?.split(',')
    .filter(Boolean)
    .map((print) => PRINT.exec(print))
  if (format !== FORMAT || !prints) return undefined
  const base: Print[] = []
  for (const print of prints) {
    if (!print) return undefined
    const [, type, hash = '', shape, refs = ''] = print
    base.push({ type: TYPES[type as keyof typeof TYPES], hash, shape, refs: refs.split('.').slice(1) })
  }
  return {
    base,
    meta: Object.fromEntries(FIELDS.flatMap((name) => (fields.has(name) ? [[name, fields.get(name)]] : []))),
  }
}

/** A marker starts a line, which escaped titles never do. One that lost its closing is matched as far as it goes. */
const MARKER =
  /^[ \t]{0,8}(?:<!--|\{\/\*) ?release-notes:(start|end)((?: (?:v\d+|[a-z]+=[\w%.,~!'()-]*))*)( ?(?:-->|\*\/\}))?/gm

/** The regions whose markers are both whole. */
export function findRegions(text: string): Region[] {
  const markers = [...text.matchAll(MARKER)]
  return markers.flatMap((start, index) => {
    const end = markers[index + 1]
    const parsed = start[1] === 'start' && start[3] && end?.[1] === 'end' && end[3] && parseStart(start[2] ?? '')
    if (!parsed) return []
    return [
      {
        ...parsed,
        start: start.index,
        end: end.index + end[0].length,
        body: text.slice(start.index + start[0].length, end.index),
      },
    ]
  })
}

/** A whole comment whatever it holds, or else as much of a marker as can be recognized. */
const REMAINS = new RegExp(
  String.raw`(?:^[ \t]{0,8}(?:<!--|\{/\*) ?release-notes:(?:start|end)[^\n]*?(?:-->|\*/\})|${MARKER.source})(?:\r?\n)?`,
  'gm',
)

/** Takes out what is left of markers, and says where the generated text lay as far as they tell. */
export function splitAtRemains(text: string): { before: string; inside: string; after: string; hadMarkers: boolean } {
  const remains = [...text.matchAll(REMAINS)]
  const start = remains.find((marker) => marker[0].includes('release-notes:start'))?.index ?? 0
  const last = remains.at(-1)
  const end =
    last?.[0].includes('release-notes:end') && last.index >= start ? last.index + last[0].trimEnd().length : text.length
  const clean = (part: string): string => part.replace(REMAINS, '')
  return {
    before: clean(text.slice(0, start)),
    inside: clean(text.slice(start, end)),
    after: text.slice(end),
    hadMarkers: remains.length > 0,
  }
}
