// The release notes tab of a docs site's navigation file, edited in place.
import { applyEdits, modify, type ParseError, parse, printParseErrorCode } from 'jsonc-parser'
import { InputError } from '../../shared/errors.js'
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
  const key = ['groups', 'pages'].find((name) => Array.isArray(found?.tab[name]))
  if (!found || !key)
    throw new InputError(`${file} has no tab "${tabName}" with groups or pages. Add it, or set site.tab.`, { file })

  const indent = /\n([ \t]+)/.exec(text)?.[1]
  const formattingOptions = indent
    ? { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: text.includes('\r\n') ? '\r\n' : '\n' }
    : undefined
  const insert = (path: Path, value: unknown): string =>
    applyEdits(text, modify(text, [...found.path, key, ...path], value, { isArrayInsertion: true, formattingOptions }))
  const groups = found.tab[key] as (Fields | null)[]
  const index = groups.findIndex((group) => group?.group === month && Array.isArray(group.pages))
  if (index < 0) {
    const dates = groups.map((group) => sortableDate(group?.group) ?? /^\d{4}$/.exec(String(group?.group))?.[0])
    return insert([placeAmong(dates, sortableDate(month) ?? '')], { group: month, pages: [page] })
  }
  const pages = groups[index]?.pages as unknown[]
  return pages.includes(page)
    ? text
    : insert([index, 'pages', placeAmong(pages.map(sortableDate), sortableDate(page) ?? '')], page)
}
