// How a project writes one entry: its earlier ones, with placeholders for all that we know of a change.

import type { Change } from '../../changes/change.js'
import type { WrittenEntry } from '../../documents/changelog/entries.js'
import { type Changelog, definitionsOf } from '../../documents/changelog/parse.js'
import { commonest, groupBy, shareOf, unique } from '../../shared/lists.js'
import { escapeRegExp } from '../../shared/patterns.js'
import { oneLine } from '../../shared/text.js'
import { ANY_MARK, CITED, CLOSING_WORD, type Mark, marksIn, maskMarks } from '../../text/citations.js'
import type { Frame } from '../../text/framing.js'
import { textOf } from '../../text/scan.js'

/** An entry, and the change that it tells of where that is known. */
export interface Sample {
  entry: WrittenEntry
  change?: Change
}

export type Part = 'numbers' | 'hash' | 'credit'

export interface LineForm {
  /** What stands before and after the words, with `{numbers}`, `{hash}` and `{credit}`. */
  lead: string
  trail: string
  /** A last paragraph that only cites, with `{numbers}`. */
  closing: string
  /** Where the usual line has no number, though some have: how one is written. A fragment's must not be lost. */
  rareNumber?: string
  /** How each of those is written, with `{number}`; `{sha}` and `{short}`; `{login}` and `{name}`. */
  parts: Partial<Record<Part, string>>
  /** The definitions that their links need. */
  definitions: Partial<Record<Part, string>>
  /** Whether the words end in a full stop. One after the citations is part of `trail`. */
  hasFullStop: boolean
  /** Whether the hash stands in for the number, where there is none. */
  citesDirectCommits: boolean
  /** The names of people whom the project does not thank, as a rule its own. */
  uncredited: string[]
}

const partOf = ({ person, sha }: Mark): Part => {
  if (person) return 'credit'
  return sha ? 'hash' : 'numbers'
}

/** The label of a link, in Markdown or reStructuredText: `[Ada](address)`, `` `Ada <address>`_ ``. */
const LABEL = /(?<=^\[)[^\]]+(?=\]\()|(?<=`)[^`<]+(?= <)/

function patternOf({ text, number, sha, person }: Mark): string {
  if (sha) return text.replace(new RegExp(`${sha}[\\da-f]*`, 'g'), (hash) => (hash.length > 12 ? '{sha}' : '{short}'))
  if (!person) return text.replace(new RegExp(String.raw`(?<![\da-z])${number}(?![\w.-]*/)\b`, 'g'), '{number}')
  const login = /<(.+)>/.exec(person)?.[1] ?? person
  if (login.includes(' ')) return text.replace(login, '{name}')
  const pattern = text.replace(new RegExp(String.raw`(?<![\w-])${escapeRegExp(login)}(?![\w.-])`, 'gi'), '{login}')
  // Any other words in a person's link are their name.
  return pattern.replace(LABEL, (label) => (/^\W*\{login\}\W*$/.test(label) ? label : '{name}'))
}

/** What an entry says of the issues that it closes is no part of its own citation: ", closes #1, #2". */
const CLOSES = new RegExp(
  String.raw`[,;]? (?:\(${CLOSING_WORD}:? ${CITED}\)|${CLOSING_WORD}:? ${CITED}(?:,? ${CITED})*)`,
  'i',
)
/** `{numbers}, {numbers} and {numbers}` */
const REPEATED = /(\{(?:numbers|hash|credit)\})(?:(?:,| and| &|\) \(|,? ) ?\1)+/g

function shapeOf(frame: Frame): { shape: string; marks: Mark[] } {
  const countIn = (text: string): number => text.match(ANY_MARK)?.length ?? 0
  const { 0: closes = '', index = 0 } = CLOSES.exec(frame.masked) ?? {}
  const marks = frame.marks.toSpliced(countIn(frame.masked.slice(0, index)), countIn(closes))
  const parts = marks.map(partOf)
  const shape = frame.masked.replace(CLOSES, '').replace(ANY_MARK, () => `{${parts.shift()}}`)
  return { shape: shape.replace(REPEATED, '$1'), marks }
}

/** `*PRs and issues:* #1, #2` or `(#1)`, masked. */
const CLOSING = new RegExp(
  String.raw`^(?:[*_]*\p{L}[\p{L} /]{0,60}[*_]*:[*_]* )?[([]?${CITED}(?:(?:,| and)? ${CITED})*[)\]]?\.?$`,
  'u',
)

/** The entry's last paragraph, if that is nothing but its numbers and a label for them. */
function closingOf(item: string): Frame {
  const last = maskMarks(
    oneLine(
      item
        .split(/\n\s*\n/)
        .slice(1)
        .at(-1) ?? '',
    ),
  )
  return CLOSING.test(last.masked) && last.marks.every(({ number }) => number) ? last : { masked: '', marks: [] }
}

interface Shaped extends Sample {
  lead: string
  trail: string
  closing: string
  marks: Mark[]
}

const has = ({ lead, trail, closing }: Pick<Shaped, 'lead' | 'trail' | 'closing'>, part: Part): boolean =>
  (lead + trail + closing).includes(`{${part}}`)

function isModel({ lead, trail, closing }: Shaped): boolean {
  const whole = lead + trail + closing
  const parts = whole.match(/\{\w+\}/g) ?? []
  // Whoever reported a fault is not its author.
  return (
    whole.split('(').length === whole.split(')').length &&
    unique(parts).length === parts.length &&
    !/report/i.test(whole)
  )
}

/** The words that only lead to a part: " by ", ", thanks to ". */
const INTRODUCTION = String.raw`(?:(?:[,;:/&]| [-–—]+)? ?(?:\p{L}+,? ){0,3}|[,;:/&] ?)`

/** One side of a line for a change that lacks the part: without it, its words, and brackets that are then empty. */
export function without(side: string, part: Part): string {
  if (!side.includes(`{${part}}`)) return side
  const rest = side
    .replace(new RegExp(String.raw`${INTRODUCTION}\{${part}\}(?: for(?: \p{L}+)+)?!?(?: in(?= \{))?`, 'u'), '')
    .replace(/\s?[([][,; ]*[)\]]/, '')
    .replace(/([([])[,; ]+(?:in )?/, '$1')
    .replace(/([.!])\s*\.$/, '$1')
  return /\{/.test(rest) ? rest.replace(/^\s*[-–—:,]* (?=.*\s$)/, '') : (/\./.exec(rest)?.[0] ?? '')
}

/** With fewer entries than this and no change to hold them against, the project may just have had nothing to cite. */
const ENOUGH_TO_OMIT = 6

function usualParts(all: Shaped[], uncredited: string[]): Part[] {
  const ofPulls = all.filter((each) => each.change?.pulls.length !== 0 || has(each, 'numbers'))
  const byOthers = all.filter(({ change }) => !uncredited.includes(change?.authors[0]?.name ?? ''))
  const isUsual = (part: Part, among: Shaped[], least: number): boolean =>
    shareOf(among, (each) => has(each, part)) >= least
  return [
    ...(isUsual('numbers', ofPulls, 0.4) ? (['numbers'] as const) : []),
    ...(isUsual('hash', all, 0.6) ? (['hash'] as const) : []),
    ...(isUsual('credit', byOthers, 0.5) ? (['credit'] as const) : []),
  ]
}

function definitionsFor(all: Shaped[], part: Part, changelog: Changelog): string | undefined {
  const addresses = definitionsOf(changelog)
  const marks = all.flatMap((each) => each.marks).filter((mark) => partOf(mark) === part)
  return commonest(
    marks.flatMap((mark) => {
      // `[#12]`, `[12][]`, `[#12][pr-12]` or `` `#12`_ ``
      const [, name, rstName] = /\[([^[\]]+)\]+(?:\[\])?$|^`([^<]+)`_$/.exec(mark.text) ?? []
      const address = addresses.get((name ?? rstName ?? '').toLowerCase())
      const text = name ? `[${name}]: ${address}` : `.. _\`${rstName}\`: ${address}`
      const pattern = address ? patternOf({ ...mark, text }) : ''
      return /: .*\{\w+\}/.test(pattern) ? pattern.replace('/issues/', '/pull/') : []
    }),
  )
}

/** Of the marks that are this repository's, the commonest form. A pull request's goes before an issue's, unless `ofIssues`. */
function usualPattern(
  all: Shaped[],
  part: Part,
  isOurs: (mark: Mark) => boolean,
  ofIssues: boolean,
): string | undefined {
  const marks = all.flatMap((each) =>
    each.marks
      .filter((mark) => partOf(mark) === part && isOurs(mark))
      .map((mark) => ({ ...mark, change: each.change })),
  )
  const ofPulls = marks.filter(({ isIssue, number = 0, change }) => !isIssue || change?.pulls.includes(number))
  const models = (ofPulls.length && !ofIssues ? ofPulls : marks).filter((mark) => /\{\w+\}/.test(patternOf(mark)))
  // A repository may have been renamed. Of forms that differ only so, the first is the newest.
  const model = commonest(models, (mark) => patternOf(mark).replace(mark.home ?? '', ''))
  return model && patternOf(model)
}

/** A link by reference would need its definition, so the number then stands plain. */
function rareNumberOf(samples: Sample[], { lines }: Changelog, isOurs: (mark: Mark) => boolean): string | undefined {
  const marks = samples.flatMap(({ entry }) => marksIn(textOf(entry.piece, lines)))
  const pattern = commonest(marks.filter((mark) => mark.number && isOurs(mark)).map(patternOf))
  return pattern && (/\]$|^`[^<]+`_$/.test(pattern) || !pattern.includes('{number}')) ? '#{number}' : pattern
}

const citesOnOwnLine = ({ entry }: Sample, lines: string[]): boolean =>
  new RegExp(`\\n\\s*[([]?${escapeRegExp(entry.framed.trail.marks[0]?.text ?? '\0')}`).test(textOf(entry.piece, lines))

/** `citesIssues`: the numbers will be those that fragments are named by. */
export function lineFormOf(
  samples: Sample[],
  changelog: Changelog,
  isOurs: (mark: Mark) => boolean,
  citesIssues: boolean,
): LineForm {
  const all = samples.map((sample): Shaped => {
    const [lead, trail] = [shapeOf(sample.entry.framed.lead), shapeOf(sample.entry.framed.trail)]
    const closing = shapeOf(closingOf(textOf(sample.entry.piece, changelog.lines)))
    const marks = [...lead.marks, ...trail.marks, ...closing.marks]
    return { ...sample, lead: lead.shape, trail: trail.shape, closing: closing.shape, marks }
  })
  const byAuthor = groupBy(all, ({ change }) => change?.authors[0]?.name)
  const uncredited = [...byAuthor].flatMap(([name, own]) =>
    name && own.length > 1 && !own.some((each) => has(each, 'credit')) ? name : [],
  )
  const patterns = usualParts(all, uncredited).map(
    (part) => [part, usualPattern(all, part, isOurs, citesIssues)] as const,
  )
  const parts: LineForm['parts'] = Object.fromEntries(patterns.filter(([, pattern]) => pattern))
  const used = Object.keys(parts) as Part[]
  const hasFullStop = (all.length > 1 || used.length > 0) && shareOf(all, ({ trail }) => trail.includes('.')) > 0.5
  const trimmed = all.filter(isModel).map((each) => {
    const unused = (['credit', 'hash', 'numbers'] as const).filter((part) => !parts[part])
    const closing = parts.numbers && each.closing.includes('{numbers}') ? each.closing : ''
    return { ...each, lead: unused.reduce(without, each.lead), trail: unused.reduce(without, each.trail), closing }
  })
  const fullest = Math.max(...trimmed.map((each) => used.filter((part) => has(each, part)).length))
  const models = trimmed.filter((each) => used.filter((part) => has(each, part)).length === fullest)
  // Full stops are settled apart, so that they do not split the vote.
  const bare = ({ lead, trail, closing }: Shaped): string => [lead, trail.replace(/^\.|\.$/g, ''), closing].join('\n')
  const usual = commonest(models.map(bare))
  const alike = models.filter((each) => bare(each) === usual)
  const agreeing = alike.filter(({ trail }) => trail.includes('.') === hasFullStop)
  const model = commonest(agreeing.length ? agreeing : alike, ({ trail }) => trail) ?? {
    lead: '',
    trail: '',
    closing: '',
  }
  const isStopLast = hasFullStop && /\}.*\.$/.test(model.trail)
  const trail = model.trail.replace(isStopLast ? /^\./ : /^\.|\.$/g, '')

  const shown = all.filter(({ change }) => change?.pulls.length).length
  const isUnknown = used.length === 0 && all.length < ENOUGH_TO_OMIT && shown < 2
  const direct = all.filter(({ change }) => change?.pulls.length === 0)
  const isOnOwnLine = shareOf(alike, (each) => citesOnOwnLine(each, changelog.lines)) > 0.6
  return {
    lead: model.lead,
    trail: isUnknown ? ' ({numbers})' : trail.replace(/^ /, isOnOwnLine ? '\n' : ' '),
    closing: model.closing,
    rareNumber: isUnknown || has(model, 'numbers') ? undefined : rareNumberOf(samples, changelog, isOurs),
    parts,
    definitions: Object.fromEntries(used.map((part) => [part, definitionsFor(all, part, changelog)])),
    hasFullStop: hasFullStop && (!isStopLast || model.trail.startsWith('.')),
    citesDirectCommits: isUnknown || (!parts.hash && shareOf(direct, (each) => has(each, 'hash')) > 0.5),
    uncredited,
  }
}
