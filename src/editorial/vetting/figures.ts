// A number must be in the change's prose, with the same unit, and counting the same thing.

import { anyOf, either } from '../../shared/patterns.js'
import { isFunctionWord, stemOfWord } from '../../text/words.js'
import type { Sources } from './sources.js'
import { sharedTerms, termsOf } from './words.js'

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
const QUANTITY = new RegExp(
  String.raw`(?<![\w.,]|[a-z]-(?=\d+[a-z]))v?(\d+(?:\.\d+|,\d{3})*)(?:[ -]?(${UNIT}))?(?!\w|\.\d)`,
  'gi',
)
const VAGUE_QUANTITY = new RegExp(
  String.raw`\b${either(String.raw`twice, thrice, doubl(?:e[sd]?|ing)(?![- ](?:click|quot|count|free|slash|escap|encod)), tripl\w+, halv\w+, half,
    orders? of magnitude, dozens?, hundreds?, thousands?, millions?, billions?, (?:milli|micro|nano)seconds?`)}\b`,
  'gi',
)
const SAME_AS: Record<string, string> = { twice: '2 times', thrice: '3 times' }
/** Digits that measure nothing. */
const NOT_A_FIGURE = anyOf([/\bhttps?:\/\/\S+/, /#\d+/, /@@[^@]{1,40}@@/, /\b(?=\d*[a-f])[\da-f]{7,64}\b/], 'gi')
/** Letters and digits in one word, such as `h100` or `10k`. */
const MIXED = /\b(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]+\b/gi
const SYNONYMS = ['times attempts retries tries', 'requests calls', 'flags options arguments parameters'].map(termsOf)
const STATUSES = termsOf('errors responses statuses codes redirects replies answers')

interface Figure {
  written: string
  value: string
  unit: string
  /** The words that follow it and may name what it counts. */
  counted: string[]
  /** The name before it, as in "Python 3". */
  name?: string
  sentence: string
}

function unitOf(written = ''): string {
  const unit = written.toLowerCase()
  if (/^(?:×|times|fold)$/.test(unit)) return 'x'
  if (unit === 'percent') return '%'
  if (unit.startsWith('milli')) return 'ms'
  if (unit.startsWith('min')) return 'min'
  return /^(?:sec|hour|day)/.test(unit) ? unit.charAt(0) : unit
}

const inDigits = (sentence: string): string =>
  sentence
    .replace(/\b(?:twice|thrice)\b/gi, (word) => SAME_AS[word.toLowerCase()] ?? word)
    .replace(NUMBER_WORD, (_, tens?: string, units?: string, alone?: string) => {
      const ones = UNITS.indexOf((units ?? alone ?? 'zero').toLowerCase())
      return String(tens ? (TENS.indexOf(tens.toLowerCase()) + 2) * 10 + ones : ones)
    })

function figuresIn(original: string): Figure[] {
  const sentence = original.replace(NOT_A_FIGURE, ' ').replace(/[`*]/g, '')
  const spelled = [...sentence.matchAll(NUMBER_WORD), ...sentence.matchAll(/\b(?:twice|thrice)\b/gi)]
  const digits = inDigits(sentence)
  return [...digits.matchAll(QUANTITY)].map(({ 0: whole, 1: number = '', 2: unit, index }) => {
    const following =
      /^(?: [\p{L}\d-]+){1,3}/u
        .exec(digits.slice(index + whole.length))?.[0]
        .trim()
        .split(' ') ?? []
    const end = following.findIndex(isFunctionWord)
    const counted = end < 0 ? following : following.slice(0, end)
    const isInDigits = new RegExp(`(?<![\\d.])${number}(?!\\d)`).test(sentence)
    return {
      written:
        (!isInDigits && spelled.find(([word]) => Number.parseInt(inDigits(word), 10) === Number(number))?.[0]) || whole,
      value: number.replaceAll(',', ''),
      unit: unitOf(unit),
      counted: /times/i.test(unit ?? '') ? ['times'] : counted,
      name: /(?<=\S )\p{Lu}[\p{L}.]*(?= $)/u.exec(digits.slice(Math.max(0, index - 40), index))?.[0],
      sentence: digits,
    }
  })
}

/** Whether `known` can be the source of the count in "43 GPU types", or of the version in "Python 3". */
function countsTheSame({ counted, value, name, unit }: Figure, known: Figure): boolean {
  const noun = counted.findIndex((word) => /[^s]s$/.test(word))
  if (name && !unit && sharedTerms(termsOf(name), termsOf(known.sentence)).length > 0) return true
  if (name && !unit && noun < 0 && /^\d\d?$/.test(value)) return false
  if (noun < 0 || value.includes('.')) return true
  const terms = termsOf(counted.slice(0, noun + 1).join(' '))
  if (/^[1-5]\d\d$/.test(value) && sharedTerms(terms, STATUSES).length > 0) return true
  const theirs = termsOf(known.counted.length > 0 ? known.counted.join(' ') : known.sentence)
  const synonyms = SYNONYMS.filter((words) => sharedTerms(theirs, words).length > 0).flat()
  return sharedTerms(terms, [...theirs, ...synonyms]).length > 0
}

/** "Retries 3 times" counts, and "3 times faster" measures. */
const isMultiple = ({ unit, counted, sentence }: Figure): boolean =>
  unit === 'x' && (counted[0] !== 'times' || /\d times (?:as|more|less|\w+er)\b/i.test(sentence))

function hasSameUnit(figure: Figure, known: Figure): boolean {
  if (figure.unit === 'x') return isMultiple(figure) ? isMultiple(known) : known.unit === 'x' || !known.unit
  return !figure.unit || figure.unit === known.unit
}

/** With `isLenient`, a number may come from the diffs too, and count anything. */
export function findStrangeFigure(sentences: string[], sources: Sources, isLenient: boolean): string | undefined {
  // "One" and "two" are more often grammar than counts, and "zero" a prefix.
  const figures = sentences
    .flatMap(figuresIn)
    .filter(({ written, unit }) => unit || !/^(?:zero|one|two)$/i.test(written))
  const prose = [...sources.headline, ...sources.prose, ...(isLenient ? sources.everything.split('. ') : [])]
  const [headline, known] = figures.length ? [sources.headline.flatMap(figuresIn), prose.flatMap(figuresIn)] : [[], []]
  for (const figure of figures) {
    const isSame = (other: Figure): boolean => other.value === figure.value && hasSameUnit(figure, other)
    const same = known.filter(isSame)
    if (same.length === 0) return `the figure "${figure.written}" is not in the change's prose`
    if (!isLenient && !headline.some(isSame) && !same.some((other) => countsTheSame(figure, other)))
      return `the figure "${figure.written}" is about something else in the change's prose`
  }

  const rest = sentences
    .join(' ')
    .replace(NOT_A_FIGURE, ' ')
    .replace(QUANTITY, ' ')
    .replace(/\b(?:twice|thrice)\b/gi, ' ')
  const vague = rest
    .match(VAGUE_QUANTITY)
    ?.find((word) => !termsOf(prose.join(' ')).includes(stemOfWord(word.split(' ').at(-1) ?? '')))
  const mixed = rest.match(MIXED)?.find((word) => !sources.everything.toLowerCase().includes(word.toLowerCase()))
  return (vague ?? mixed) && `the figure "${vague ?? mixed}" is not in the change's prose`
}
