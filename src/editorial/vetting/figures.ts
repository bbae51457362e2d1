// A number must be in the change's sources, and not with another unit. What it counts is for the second reader.

import { anyOf, either } from '../../shared/patterns.js'

const UNITS = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/)
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ')
const NUMBER_WORD = new RegExp(
  String.raw`\b(?:(${TENS.join('|')})(?:[- ](${UNITS.slice(1, 10).join('|')}))?|(${UNITS.join('|')}))(?=fold\b|\b)`,
  'gi',
)
const UNIT =
  either(`%, ×, percent, x, times, fold, ms, milliseconds?, s, secs?, seconds?, mins?, minutes?, h, hours?, days?,
  [kmgt]i?b`)
/** `40`, `1,000`, `3.12` or `10_000`, and the unit after it. */
const QUANTITY = String.raw`(\d+(?:\.\d+|[,_]\d{3})*)(?:[ -]?(${UNIT})(?!\w))?`
/** A text states a number only where it stands alone. A source may have it anywhere, as in `py3.12`. */
const STATED = new RegExp(String.raw`(?<![\w.,])v?${QUANTITY}(?!\w|\.\d)`, 'gi')
const KNOWN = new RegExp(QUANTITY, 'gi')
/** Digits that measure nothing: an address, `#12` or a hash. */
const NOT_A_FIGURE = anyOf([/\bhttps?:\/\/\S+/, /#\d+/, /\b(?=\d*[a-f])[\da-f]{7,64}\b/], 'gi')
/** "four edges": a writer can count what a source lists. */
const SMALL_COUNT = new RegExp(
  String.raw`(?<!-)\b(?:one|(?:${UNITS.slice(0, 13).join('|')})(?![ -]?${UNIT}(?!\w)))\b`,
  'gi',
)
/** Letters and digits in one word, such as `h100` or `10k`. */
const MIXED = /\b(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]+\b/gi

interface Figure {
  written: string
  value: string
  unit: string
}

function unitOf(written = ''): string {
  const unit = written.toLowerCase()
  if (/^(?:×|times|fold)$/.test(unit)) return 'x'
  if (unit === 'percent') return '%'
  if (unit.startsWith('milli')) return 'ms'
  if (unit.startsWith('min')) return 'min'
  return /^(?:sec|hour|day)/.test(unit) ? unit.charAt(0) : unit
}

const inDigits = (text: string): string =>
  text.replace(NUMBER_WORD, (_, tens?: string, units?: string, alone?: string) => {
    const ones = UNITS.indexOf((units ?? alone ?? 'zero').toLowerCase())
    return String(tens ? (TENS.indexOf(tens.toLowerCase()) + 2) * 10 + ones : ones)
  })

const figuresIn = (text: string, pattern: RegExp): Figure[] =>
  [...inDigits(text).matchAll(pattern)].map(([written, number = '', unit]) => ({
    written,
    value: number.replace(/[,_]/g, ''),
    unit: unitOf(unit),
  }))

/** A bare number in code may have any unit, and `3.12.1` is a version of `3.12` and of `3`. */
function bearsOut(known: Figure, { value, unit }: Figure): boolean {
  const isSame = known.value === value || known.value.startsWith(`${value}.`)
  return isSame && (!unit || !known.unit || unit === known.unit)
}

export function findStrangeFigure(prose: string, everything: string): string | undefined {
  const text = prose.replace(NOT_A_FIGURE, ' ').replaceAll('*', '')
  const stated = figuresIn(text.replace(SMALL_COUNT, ' '), STATED)
  const known = stated.length > 0 ? figuresIn(everything.replace(NOT_A_FIGURE, ' '), KNOWN) : []
  const strange =
    stated.find((figure) => !known.some((each) => bearsOut(each, figure)))?.written ??
    text
      .replace(STATED, ' ')
      .match(MIXED)
      ?.find((word) => !everything.toLowerCase().includes(word.toLowerCase()))
  return strange && `the figure "${strange}" is not in the change's sources`
}
