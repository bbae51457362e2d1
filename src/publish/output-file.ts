// The CLI's --output, which replaces a file as a shell's > does.

import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parseChangelog } from '../documents/changelog/parse.js'
import { decode } from '../shared/encoding.js'
import { codeOf, InputError, messageOf, UserError } from '../shared/errors.js'
import { dialectOf } from '../text/dialect.js'

/** One release's notes may replace another's. Put in place of a whole changelog, they would wipe out its history. */
function refuseToLoseReleases(path: string, text: string): void {
  if (!existsSync(path) || !statSync(path).isFile()) return
  const existing = decode(readFileSync(path), path).text
  const { sections } = parseChangelog(existing, dialectOf(path, existing))
  const kept = new Set(parseChangelog(text, 'markdown').sections.map(({ version }) => version?.core))
  const lost = sections.filter(({ version }) => version && !kept.has(version.core))
  if (lost.length > 1)
    throw new InputError(
      `${path} has the notes of ${lost.length} other releases, which --output would erase. To add to it, use --publish file --file ${path}; to start over, delete it.`,
    )
}

export function writeOutput(path: string, text: string): void {
  try {
    refuseToLoseReleases(path, text)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  } catch (error) {
    if (error instanceof UserError) throw error
    throw new UserError(
      `${path} cannot be written (${codeOf(error) ?? messageOf(error)}). Check the path and its permissions.`,
    )
  }
}
