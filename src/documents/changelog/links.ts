// The link definitions at the foot of a changelog.

import { compareVersions } from '../../history/version.js'
import { escapeRegExp } from '../../shared/patterns.js'
import type { Block } from '../merge/blocks.js'
import { insertAt, splice } from '../merge/region.js'
import { DEFINITION, isUnreleased, type Line, linesOf, versionIn } from './outline.js'

export const isDefinition = ({ text }: Block): boolean => /^\[(?:unreleased|v?\d[^\]]*)\]: /i.test(text)

/** Adds the section's link definition among the others, and lets Unreleased start from the newest release. */
export function placeDefinition(text: string, definition: string, tag: string | undefined): string {
  const [, label = '', url = ''] = DEFINITION.exec(definition) ?? []
  const lines = linesOf(text)
  const known = lines.flatMap((line) => {
    const name = DEFINITION.exec(line.text)?.[1]
    return name && (isUnreleased(name) || /^v?\d/.test(name)) ? [{ ...line, name }] : []
  })
  const version = versionIn(label)
  const isLower = (name: string): boolean =>
    !isUnreleased(name) && (!version || compareVersions(versionIn(name) ?? version, version) < 0)
  const rebase = (target: string, line: Line, base: string): string =>
    splice(
      target,
      line.start,
      line.start + line.text.length,
      line.text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.)/, () => base),
    )
  const unreleased = known.find(({ name }) => isUnreleased(name))
  const base = /\/compare\/(\S+?)\.\.\./.exec(url)?.[1]
  if (!version && unreleased) return base ? rebase(text, unreleased, base) : text
  if (
    known.some(({ name }) => name === label) ||
    !new RegExp(`^#+ .*\\[${escapeRegExp(label)}\\](?!\\()`, 'im').test(text)
  )
    return text

  const [lower, last] = [known.find(({ name }) => isLower(name)), known.at(-1)]
  const end = last && last.start + last.text.length
  const added = lower
    ? splice(text, lower.start, lower.start, `${definition}\n`)
    : end
      ? splice(text, end, end, `\n${definition}`)
      : insertAt(text, text.length, definition)
  const isNewest = known.every(({ name }) => isUnreleased(name) || isLower(name))
  const moved = linesOf(added).find((line) => line.text === unreleased?.text)
  return moved && tag && isNewest ? rebase(added, moved, tag) : added
}
