// The release notes tab of a docs site's navigation file, edited in place.

import { applyEdits, modify, type ParseError, parse, printParseErrorCode } from 'jsonc-parser'
import { InputError } from '../../shared/errors.js'
import { isRecord } from '../../shared/lists.js'
import { sameText } from '../../shared/text.js'

type Path = (string | number)[]
type Fields = Record<string, unknown>

function findTab(node: unknown, name: string, path: Path = []): { tab: Fields; path: Path } | undefined {
  if (typeof node !== 'object' || node === null) return undefined
  if (sameText(String((node as Fields).tab), name)) return { tab: node as Fields, path }
  for (const [key, child] of Object.entries(node)) {
    const found = findTab(child, name, [...path, Array.isArray(node) ? Number(key) : key])
    if (found) return found
  }
  return undefined
}

/** `03.2026` and `…/03-23-2026-slug` as text that sorts by date. */
export function sortableDate(text: unknown): string | undefined {
  const [, month, day = '', year] = /(?:^|\/)(\d\d)[.-](?:(\d\d)[.-])?(\d{4})[^/]*$/.exec(String(text)) ?? []
  return year ? `${year}${month}${day}` : undefined
}

/** Where a date goes in a list that runs newest first. Undated items before the dated ones stay on top. */
function placeAmong(dates: (string | undefined)[], date: string): number {
  const older = dates.findIndex((other) => other !== undefined && other < date)
  return older >= 0 ? older : dates.findLastIndex(Boolean) + 1 || dates.length
}

interface List {
  items: unknown[]
  path: Path
}

const groupName = (item: unknown): string => (isRecord(item) ? String(item.group ?? '') : '')
const monthOf = (item: unknown): string | undefined => sortableDate(groupName(item))
const yearOf = (item: unknown): string | undefined => /^\d{4}$/.exec(groupName(item))?.[0]

/** A tab's or group's list, and every list nested in it, outermost first. */
function listsIn(node: unknown, path: Path): List[] {
  if (!isRecord(node)) return []
  return ['groups', 'pages'].flatMap((key) => {
    const items = node[key]
    if (!Array.isArray(items)) return []
    return [{ items, path: [...path, key] }, ...items.flatMap((item, at) => listsIn(item, [...path, key, at]))]
  })
}

/** Where a month that has no group yet goes: beside the other months, or into its year where years hold them. */
function placeOfMonth(lists: List[], month: string, page: string): { list: List; group: Fields } {
  const group = { group: month, pages: [page] }
  const year = month.slice(-4)
  const withMonths = lists.filter(({ items }) => items.some(monthOf))
  const within = ({ path }: List): string | undefined => {
    const parent = lists.find((other) => other.path.join() === path.slice(0, -2).join())
    return yearOf(parent?.items[Number(path.at(-2))])
  }
  const years = lists.find(({ items }) => items.some(yearOf))
  const ofYear = withMonths.find(({ items }) => items.some((item) => monthOf(item)?.startsWith(year)))
  const list = ofYear ?? lists.find((each) => within(each) === year) ?? withMonths.find((each) => !within(each))
  if (list) return { list, group }
  return years && withMonths.length > 0
    ? { list: years, group: { group: year, pages: [group] } }
    : { list: years ?? (lists[0] as List), group }
}

export function addToNavigation(text: string, file: string, tabName: string, month: string, page: string): string {
  const errors: ParseError[] = []
  const root: unknown = parse(text, errors, { allowTrailingComma: true })
  const [error] = errors
  if (error) {
    const line = text.slice(0, error.offset).split('\n').length
    throw new InputError(
      `${file}, line ${line}: not valid JSON (${printParseErrorCode(error.error)}). Correct it; no file was changed.`,
      { file, line },
    )
  }
  const found = findTab(root, tabName)
  const lists = found ? listsIn(found.tab, found.path) : []
  if (lists.length === 0)
    throw new InputError(`${file} has no tab "${tabName}" with groups or pages. Add it, or set site.tab.`, { file })

  const indent = /\n([ \t]+)/.exec(text)?.[1]
  const formattingOptions = indent
    ? { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: text.includes('\r\n') ? '\r\n' : '\n' }
    : undefined
  const insert = (path: Path, value: unknown): string =>
    applyEdits(text, modify(text, path, value, { isArrayInsertion: true, formattingOptions }))
  if (lists.some(({ items }) => items.includes(page))) return text
  const [own] = lists.flatMap(({ items, path }) =>
    items.flatMap((item, at) => (groupName(item) === month ? listsIn(item, [...path, at]) : [])),
  )
  if (own) return insert([...own.path, placeAmong(own.items.map(sortableDate), sortableDate(page) ?? '')], page)
  const { list, group } = placeOfMonth(lists, month, page)
  const dates = list.items.map((item) => monthOf(item) ?? yearOf(item))
  return insert([...list.path, placeAmong(dates, sortableDate(month) ?? '')], group)
}
