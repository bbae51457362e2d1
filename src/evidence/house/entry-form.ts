// How a project writes one entry.

import type { WrittenEntry } from '../../documents/changelog/entries.js'
import { type Changelog, definitionsOf } from '../../documents/changelog/parse.js'
import { commonest, unique } from '../../shared/lists.js'
import { escapeRegExp } from '../../shared/patterns.js'
import type { Mark } from '../../text/citations.js'
import type { Frame } from '../../text/framing.js'
import { BULLET } from '../../text/markdown.js'
import { textOf } from '../../text/scan.js'
import { leadingVerb, thirdPerson } from '../../text/verbs.js'

/** Text around an entry's words. Each mask character has a pattern with `{number}`, `{login}` or `{name}`. */
export interface FrameForm {
  masked: string
  patterns: string[]
}

export interface EntryForm {
  /** With its indentation and the space after it. */
  bullet: string
  /** Both undefined where there is nothing to learn from. Empty where the project cites nothing. */
  lead?: FrameForm
  trail?: FrameForm
  /** Definitions that the citations and credits need, as patterns. */
  definitions: string[]
  hasFullStop: boolean
  citesOnOwnLine: boolean
  isTagFirst: boolean
  tense: 'imperative' | 'past' | 'present'
  isLowerCase: boolean
  /** With `{scope}`. */
  scope: string
  breaking: string
  width?: number
  /** Blank lines between entries. */
  gap: number
}

/** With fewer entries than this and no citation among them, the project may just not have had one to give. */
const ENOUGH_TO_OMIT = 8

const share = <T>(items: T[], holds: (item: T) => unknown): number => items.filter(holds).length / (items.length || 1)

function markPattern({ text, number, person }: Mark): string {
  if (!person) return text.replaceAll(String(number), '{number}').replace('/issues/', '/pull/')
  return person.includes(' ')
    ? '{name}'
    : text.replaceAll(person, '{login}').replace(/^\[(?![@[`]|\{login\})[^\]]+\]/, '[{name}]')
}

const frameForm = ({ masked, marks }: Frame): FrameForm => ({ masked, patterns: marks.map(markPattern) })

function framesOf(entries: WrittenEntry[], isOurs: (mark: Mark) => boolean): Pick<EntryForm, 'lead' | 'trail'> {
  const usable = entries.flatMap(({ framed: { lead, trail } }) => {
    const marks = [...lead.marks, ...trail.marks]
    const [citation, ...others] = marks.filter((mark) => !mark.person)
    const whole = lead.masked + trail.masked
    const isBalanced = whole.split('(').length === whole.split(')').length
    const isModel =
      citation?.number &&
      isOurs(citation) &&
      others.length === 0 &&
      marks.length <= 2 &&
      isBalanced &&
      !/fix|clos|resolv|report|issue|`_$/i.test(whole + citation.text.slice(-2))
    return isModel ? [{ lead: frameForm(lead), trail: frameForm(trail), isIssue: citation.isIssue }] : []
  })
  const ofPulls = usable.filter(({ isIssue }) => !isIssue)
  const models = ofPulls.length
    ? ofPulls
    : usable.filter(
        ({ lead, trail }) => ![...lead.patterns, ...trail.patterns].some((pattern) => /^[:{]issue/.test(pattern)),
      )
  // The citation's form is settled first, so that credits and full stops do not split the vote.
  const citationOf = ({ lead, trail }: (typeof models)[number]): string =>
    [lead, trail]
      .map(
        ({ masked, patterns }) =>
          `${/[([]*\ue000/.exec(masked)}${patterns.filter((pattern) => pattern.includes('{number}'))}`,
      )
      .join()
  const usual = commonest(models.map(citationOf))
  const model = commonest(
    models.filter((each) => citationOf(each) === usual),
    ({ lead, trail }) => JSON.stringify([lead, trail]),
  )
  if (model) return { lead: model.lead, trail: model.trail }
  const none = { masked: '', patterns: [] }
  return entries.length >= ENOUGH_TO_OMIT && entries.every(({ citations }) => citations.length === 0)
    ? { lead: none, trail: none }
    : {}
}

/** The patterns of the definitions that the entries' reference links have. */
function definitionPatterns(entries: WrittenEntry[], changelog: Changelog): string[] {
  const addresses = definitionsOf(changelog)
  const patterns = entries.flatMap(({ framed: { lead, trail } }) =>
    [...lead.marks, ...trail.marks].flatMap((mark) => {
      const name = /\[([^[\]]+)\]+(?:\[\])?$/.exec(mark.text)?.[1]
      const address = name && addresses.get(name.toLowerCase())
      const isOwn =
        address &&
        !mark.isIssue &&
        !address.includes('/issues/') &&
        address.toLowerCase().includes(String(mark.number ?? mark.person).toLowerCase())
      return isOwn ? markPattern({ ...mark, text: `[${name}]: ${address}` }).replace(/^\[\{name\}\]/, '[{login}]') : []
    }),
  )
  return ['{number}', '{login}'].flatMap(
    (name) => commonest(patterns.filter((pattern) => pattern.includes(name))) ?? [],
  )
}

const SCOPES: [RegExp, string][] = [
  [/^\*\*[^*:]{1,40}:\*\* /, '**{scope}:** '],
  [/^\*\*[^*:]{1,40}\*\*: /, '**{scope}**: '],
  [/^`\[[^\]]{1,60}\]` /, '`[{scope}]` '],
  [/^\[[^\]]{1,40}\] /, '[{scope}] '],
  [/^`[^`]{1,60}`: /, '`{scope}`: '],
  [/^[\w/-]{1,40}: /, '{scope}: '],
]

const withoutScope = (words: string): string =>
  words.replace(SCOPES.find(([pattern]) => pattern.test(words))?.[0] ?? '', '')

function tenseOf(words: string): EntryForm['tense'] | undefined {
  const verb = leadingVerb(words)?.verb
  const first = words.split(' ', 1)[0]?.toLowerCase()
  return verb === undefined
    ? undefined
    : first === verb
      ? 'imperative'
      : first === thirdPerson(verb)
        ? 'present'
        : 'past'
}

function widthOf(items: string[][]): number | undefined {
  const prose = (line: string): string => line.replace(/\]\(\S+\)|https?:\S+/g, '')
  const long = items.filter((lines) => prose(lines.join(' ')).length > 100)
  const isWrapped = (lines: string[]): boolean =>
    lines.some(
      (line, index) =>
        lines[index + 1] &&
        /[\p{L},`]$/u.test(line) &&
        !/^\s*(?:[-*+] |[([]*(?:#|http|PR|:\w+:))/.test(lines[index + 1] ?? ''),
    )
  if (long.length < 2 || share(long, isWrapped) < 0.7) return undefined
  const lengths = long
    .flat()
    .filter((line) => !/https?:/.test(line))
    .map(({ length }) => length)
    .sort((a, b) => a - b)
  return [72, 80, 88, 100, 120].find((width) => width >= (lengths[Math.floor(lengths.length * 0.9)] ?? 0))
}

export function entryFormOf(entries: WrittenEntry[], changelog: Changelog, isOurs: (mark: Mark) => boolean): EntryForm {
  const pieces = unique(entries.map(({ piece }) => piece))
  const items = pieces.map((piece) => textOf(piece, changelog.lines))
  const sentences = entries.map(({ words }) => withoutScope(words))
  const scopes = entries.flatMap(({ words }) => SCOPES.find(([pattern]) => pattern.test(words))?.[1] ?? [])
  const neighbours = pieces.flatMap((piece, index) => {
    const gap = (pieces[index + 1]?.start ?? -1) - piece.end
    return gap === 0 || gap === 1 ? gap : []
  })
  const cited = entries.filter(({ framed }) => framed.trail.marks.length > 0)
  const tagged = entries.filter(({ tag }) => tag)
  const tenses = sentences.flatMap((words) => tenseOf(words) ?? [])
  const marks = items.flatMap(
    (item) => /^\s*\S+ +((?:\*{1,2}|_{1,2}|\[)?breaking(?: change)?[:\]*_]{1,4} )/i.exec(item)?.[1] ?? [],
  )
  return {
    bullet: commonest(items.flatMap((item) => /^ {0,3}[-*+] {1,3}/.exec(item)?.[0] ?? [])) ?? '- ',
    ...framesOf(entries, isOurs),
    definitions: definitionPatterns(entries, changelog),
    hasFullStop: entries.length > 1 && share(entries, ({ framed }) => framed.trail.masked.includes('.')) > 0.5,
    citesOnOwnLine:
      share(cited, ({ piece, framed }) =>
        new RegExp(`\\n\\s*[([]?${escapeRegExp(framed.trail.marks[0]?.text ?? '')}`).test(
          textOf(piece, changelog.lines),
        ),
      ) > 0.6,
    isTagFirst:
      share(tagged, ({ piece, tag = '' }) => changelog.lines[piece.start]?.replace(BULLET, '').startsWith(tag)) >= 0.5,
    tense: tenses.length >= 3 ? (commonest(tenses) ?? 'imperative') : 'imperative',
    isLowerCase: sentences.length >= 3 && share(sentences.filter(leadingVerb), (words) => /^\p{Ll}/u.test(words)) > 0.7,
    scope: commonest(scopes) ?? '{scope}: ',
    breaking: commonest(marks) ?? '**Breaking:** ',
    width: widthOf(items.map((item) => item.split('\n\n', 1)[0]?.split('\n') ?? [])),
    gap: commonest(neighbours) ?? 0,
  }
}
