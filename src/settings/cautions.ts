// Inputs that are valid, and yet cannot be what was meant.

import { overlookedTag } from '../history/baseline.js'
import { formInBetween } from '../history/former-tags.js'
import type { History } from '../history/history.js'
import type { Range } from '../history/range.js'
import type { Source } from '../history/source.js'
import type { ResolvedConfig } from '../profiles/profiles.js'
import { globRoot, matchesGlobs } from '../shared/globs.js'
import { spelledAmong } from '../shared/paths.js'
import { suggestion } from '../shared/text.js'
import type { Access } from './access.js'
import { writesFiles } from './settings.js'

/** The `house` profile also reads its style from the file. */
export function warnOfIdleFile({ settings, log }: Access, { learnsStyle }: ResolvedConfig): void {
  if (settings.file && !writesFiles(settings) && !settings.check && !learnsStyle)
    log.warn('"file" is set, but nothing is written to it. Add "file" or "notes-pr" to "publish".')
}

/** Undefined if the path exists. Else a hint, which may be empty. */
async function hintIfMissing(source: Source, sha: string, path: string): Promise<string | undefined> {
  let folder = ''
  for (const part of path.split('/').filter(Boolean)) {
    const names = await source.listFolder(sha, folder.slice(0, -1))
    const name = spelledAmong(names, part)
    if (!names.includes(name)) return suggestion(part, names).replace('"', () => `"${folder}`)
    folder += `${name}/`
  }
  return undefined
}

/** A package in which nothing happened is no mistake, so a folder that exists draws no warning. */
export async function warnOfIdlePaths(
  { source, log }: Access,
  { to }: Range,
  { commits, pulls }: History,
  paths: string[] = [],
): Promise<void> {
  const matches = (glob: string) => (each: { files?: string[] }) =>
    each.files?.some((file) => matchesGlobs([glob], file))
  const idle = paths.filter(
    (glob) => !glob.startsWith('!') && !commits.some(matches(glob)) && ![...pulls.values()].some(matches(glob)),
  )
  const roots = idle.map((glob) => globRoot(glob).replace(/\\(?=\W)/g, ''))
  const hints = await Promise.all(roots.map((root) => hintIfMissing(source, to.sha, root)))
  for (const [index, glob] of idle.entries()) {
    const [root, hint] = [roots[index], hints[index]]
    if (hint !== undefined)
      log.warn(
        `"${glob}" in "paths" matches nothing: there is no ${root}.${hint} Paths start at the repository's root.`,
      )
    else if (idle.length === paths.length && commits.length > 0 && /[*?]/.test(glob.replace(/\/?\*\*(?:\/\*)?$/, '')))
      log.warn(`"${glob}" in "paths" matches no file that the range changed. A * stops at a slash, and ** does not.`)
  }
}

export async function warnOfOverlookedTags({ source, log }: Access, range: Range): Promise<void> {
  const { family, releases, from } = range
  // A start of another form has had its own warning.
  if (family || (from && !releases.some(({ tag }) => tag === from.name))) return
  const skipped = formInBetween(await source.tags(''), range)
  if (skipped)
    return log.warn(`The notes start at ${from?.name}. If ${skipped} was the last release, set "from" to it.`)
  const overlooked = await overlookedTag(source, releases[0])
  if (overlooked)
    log.warn(
      `Only tags like v1.2.3 count as releases, but the recent ones are like ${overlooked}. Set "tag-pattern" to use those.`,
    )
}

export function warnOfSwappedEnds({ settings, log }: Access, { from, to }: Range, { commits }: History): void {
  if (settings.from && commits.length === 0 && from?.sha !== to.sha)
    log.warn(`The range is empty, because ${settings.from} already has all of ${to.name}. Are "from" and "to" swapped?`)
}
