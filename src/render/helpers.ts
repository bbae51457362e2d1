import { unique } from '../shared/lists.js'
import { capitalize, joinWithAnd, oneLine, plural, sameText } from '../shared/text.js'
import { formatDate } from '../text/dates.js'
import { escapeAlso, plainText } from './escape.js'

export const attributeText = (text: string): string =>
  plainText(text).replace(/[&"<>{}]/g, (char) => `&#x${char.charCodeAt(0).toString(16)};`)

const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value))
const textOf = (value: unknown): string => String(value ?? '')
const listOf = (value: unknown): unknown[] => (value === undefined || value === null ? [] : [value].flat())
const fieldOf = (item: unknown, name: unknown): unknown =>
  typeof item === 'object' && item !== null && Object.hasOwn(item, textOf(name))
    ? (item as Record<string, unknown>)[textOf(name)]
    : undefined
/** People, entries and references stand for their usual text. */
const labelOf = (item: unknown): string =>
  textOf(['mention', 'title', 'text', 'name'].map((name) => fieldOf(item, name)).find(Boolean) ?? item)
const matches = (item: unknown, name: unknown, values: unknown[]): boolean =>
  values.length ? values.includes(fieldOf(item, name)) : isSet(fieldOf(item, name))

function sortBy(list: unknown, ...path: unknown[]): unknown[] {
  const keyOf = (item: unknown) => path.reduce(fieldOf, item) as string | number
  return listOf(list).sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
}

const cell = (text: unknown): string => oneLine(textOf(text)).replaceAll('|', '\\|')

/** A list of mappings, or one mapping, as a table. A text stays as it is. */
function asTable(value: unknown): string {
  if (typeof value !== 'object' || value === null) return textOf(value)
  const rows = Array.isArray(value)
    ? value
    : Object.entries(value).map(([Component, Version]) => ({ Component, Version }))
  if (rows.some((row) => typeof row !== 'object' || row === null)) return rows.join(', ')
  const columns = unique(rows.flatMap((row) => Object.keys(row)))
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((name) => fieldOf(row, name)))]
  return lines.map((line) => `| ${line.map(cell).join(' | ')} |`).join('\n')
}

/** Each takes the arguments that the template wrote, without Handlebars' options. A helper hides a field of its name. */
export const HELPERS: Record<string, (...args: unknown[]) => unknown> = {
  eq: (a, b) => a === b,
  gt: (a, b) => Number(a) > Number(b),
  not: (value) => !isSet(value),
  and: (...values) => values.every(isSet),
  or: (...values) => values.find(isSet) ?? '',
  where: (list, name, ...values) => listOf(list).filter((item) => matches(item, name, values)),
  without: (list, name, ...values) => listOf(list).filter((item) => !matches(item, name, values)),
  pluck: (list, name) => listOf(list).flatMap((item) => fieldOf(item, name) ?? []),
  unique: (list) => unique(listOf(list)),
  sortBy,
  reverse: (list) => listOf(list).reverse(),
  first: (list, count = 1) => listOf(list).slice(0, Number(count)),
  join: (list, separator) =>
    separator === undefined
      ? joinWithAnd(listOf(list).map(labelOf))
      : listOf(list).map(labelOf).join(textOf(separator)),
  concat: (...values) => values.map(textOf).join(''),
  plural: (count, noun, many) => plural(Number(count), textOf(noun), many === undefined ? undefined : textOf(many)),
  increment: (number, offset = 0) => Number(number) + Number(offset) + 1,
  capitalize: (text) => capitalize(textOf(text)),
  slug: (text) =>
    textOf(text)
      .toLowerCase()
      .replace(/\band\b/g, '')
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-'),
  formatDate: (date, format) => formatDate(textOf(date), textOf(format)),
  indent: (text, width = 2) => textOf(text).replace(/\n(?=.)/g, `\n${' '.repeat(Number(width))}`),
  oneLine: (text) => oneLine(textOf(text)),
  underline: (text) => `${textOf(text)}\n${'='.repeat(textOf(text).length)}`,
  escapeAlso: (text, characters) => escapeAlso(textOf(text), textOf(characters)),
  forHtml: (text) => escapeAlso(attributeText(textOf(text)), '@'),
  cell,
  asTable,
  asFolder: (url) => textOf(url).replace(/\/?$/, '/'),
  yaml: (text) => JSON.stringify(plainText(textOf(text))).replaceAll('##[', '##\\u005b'),
  forRepository(value, pull) {
    if (typeof value !== 'object' || value === null) return fieldOf(pull, 'isOurs') ? value : undefined
    return Object.entries(value).find(([name]) => sameText(name, textOf(fieldOf(pull, 'repository'))))?.[1]
  },
}
