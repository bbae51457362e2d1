// Which changes build one feature.
import type { Change } from '../changes/change.js'
import { joinBy } from '../changes/combine.js'
import { isReferencePage, isUserPage } from '../changes/user-docs.js'
import { stemsOf } from '../text/words.js'

const IDENTIFIER = /`[^`]{3,80}`|--[a-z][\w-]+|\b\w+(?:_\w+|[a-z][A-Z]\w+)\b/g

function keysOf({ title, scope, issues, files = [], newPages = [] }: Change, allNewPages: Set<string>): string[] {
  const pages = files.filter((file) => isUserPage(file) && !isReferencePage(file))
  const stems = scope || pages.length === 1 ? [...stemsOf(title)] : []
  const pairs = stems.slice(1).map((stem, at) => `${stems[at]} ${stem}`)
  const identifiers = title.match(IDENTIFIER)?.map((name) => name.replace(/`|\(\)/g, '')) ?? []
  return [
    ...issues.map(({ number }) => `issue ${number}`),
    ...(scope ? [...identifiers, ...pairs].map((name) => `scope ${scope.toLowerCase()} ${name}`) : []),
    ...(pages.length > 3 ? newPages : pages.filter((page) => allNewPages.has(page))).map((page) => `page ${page}`),
    // Much goes into a long-standing page, so there the titles must agree too.
    ...(pages.length === 1 ? stems.map((stem) => `page ${pages[0]} ${stem}`) : []),
  ]
}

/** Each change is in exactly one group. Only additions and improvements join, and a group has an addition. */
export function intoFeatures(changes: Change[]): Change[][] {
  const newPages = new Set(changes.flatMap((change) => change.newPages ?? []).filter((page) => !/readme/i.test(page)))
  const canJoin = ({ kind, breaking }: Change): boolean => !breaking && (kind === 'added' || kind === 'changed')
  const partsOf = new Map<Change, Change[]>()
  const firsts = joinBy(
    changes,
    (change) => (canJoin(change) ? keysOf(change, newPages) : []),
    (parts) => {
      partsOf.set(parts[0] as Change, parts)
      return parts[0] as Change
    },
  )
  return firsts.flatMap((first) => {
    const parts = partsOf.get(first) ?? [first]
    return parts.some(({ kind }) => kind === 'added') ? [parts] : parts.map((part) => [part])
  })
}
