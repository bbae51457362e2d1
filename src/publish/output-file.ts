// The CLI's --output, which replaces a file as a shell's > does.

import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { type ChangelogSection, changelogIn, parseChangelog } from '../documents/changelog/parse.js'
import { decode } from '../shared/encoding.js'
import { codeOf, InputError, messageOf, UserError } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { plural } from '../shared/text.js'
import type { Dialect } from '../text/pieces.js'

/** `CHANGELOG.md` or `# History`, but not `RELEASE_NOTES.md`, which often holds one release after another. */
const NAMES_ALL_RELEASES = /^\W*(?:change.?log|changes|history|news)\b/i

const nameOf = ({ version, heading }: ChangelogSection): string | undefined => version?.bare ?? heading.words

/** One release's notes may replace another's. Put in place of a changelog, they would wipe out its history. */
function refuseToLoseReleases(path: string, text: string): void {
  if (!existsSync(path) || !statSync(path).isFile()) return
  const existing = decode(readFileSync(path), path).text
  const { sections, pieces, dialect: own } = changelogIn(path, existing)
  const title = pieces.find(({ type, start }) => type === 'heading' && start < (sections[0]?.start ?? 0))
  const isChangelog =
    sections.length > 1 || [basename(path), title?.words ?? ''].some((name) => NAMES_ALL_RELEASES.test(name))
  const written = unique<Dialect>(['markdown', own]).flatMap((dialect) => parseChangelog(text, dialect).sections)
  const kept = new Set(written.map(nameOf))
  const lost = sections.filter((section) => !section.isPending && !kept.has(nameOf(section)))
  if (isChangelog && lost.length > 0)
    throw new InputError(
      `${path} has the notes of ${plural(lost.length, 'other release')}, which --output would erase. To add to it, use --publish file --file ${path}; to start over, delete it.`,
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
