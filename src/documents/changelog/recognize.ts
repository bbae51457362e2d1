// Whether a file that is named like a changelog is one.

import { posix } from 'node:path'
import { splitPath } from '../../shared/paths.js'
import { dialectOf } from '../../text/dialect.js'
import { textOf } from '../../text/scan.js'
import { meaningOfHeading } from './meaning.js'
import { parseChangelog } from './parse.js'
import { isChangelogPath, isInManual } from './places.js'

/** The first release is never further down. */
const OPENING = 20_000
/** A title and a word about the format. */
const MOST_PROSE = 600

/** `Version 1.2 (2025-01-01):` or `* v1.2.0`, in a file that has no headings for its releases. */
const RELEASE_LINE = /^\W{0,4}(?:version |release |v)?\d+\.\d+/im
/** `docs/changelog.rst`, `https://example.org/releases` */
const ADDRESS = /[\w@.:/-]*[\w/][./]\w[\w@./-]*/g
/** `https://github.com/acme/widget/blob/main/` */
const BLOB_ADDRESS = /^https?:.*?\/(?:blob|tree)\/[^/]+\//

const addressesIn = (text: string): string[] =>
  text
    .split(/[\s()<>[\]"'`]+/)
    .flatMap((word) => (word.length < 300 && word.match(ADDRESS)) || [])
    .map((address) => address.replace(/[./]+$/, ''))

const leadsToChangelog = (address: string): boolean =>
  isChangelogPath(`${splitPath(address)[1].replace(/\.[a-z]+$/i, '')}.md`)

/** The changelogs of the repository that a file sends its readers to, as a symbolic link does too. */
export function pathsPointedTo(path: string, text: string): string[] {
  return addressesIn(text.slice(0, OPENING))
    .map((address) =>
      BLOB_ADDRESS.test(address) ? address.replace(BLOB_ADDRESS, '') : posix.join(splitPath(path)[0], address),
    )
    .filter((target) => isChangelogPath(target) && !/^\.\.|^\/|:/.test(target))
}

/** It has releases or a pending section, or is new and nearly empty. A manual's page or a pointer is neither. */
export function isChangelog(path: string, text: string): boolean {
  const opening = text.slice(0, OPENING)
  const { sections, pieces, lines } = parseChangelog(opening, dialectOf(path, text))
  if (sections.length > 0 || (!isInManual(path) && RELEASE_LINE.test(opening))) return true

  const written = pieces.filter(({ type }) => type !== 'comment')
  const words = written.map((piece) => textOf(piece, lines))
  const prose = words.filter((_, index) => written[index]?.type !== 'item').join('\n')
  const isPointer = /\bmoved\b/i.test(prose) || addressesIn(opening).some(leadsToChangelog)
  const hasTopics = written
    .slice(1)
    .some(({ type, words = '' }) => type === 'heading' && !meaningOfHeading(words).isPlain)
  const hasSteps = written.some(({ type }) => type === 'item') && !/^change.?log/i.test(splitPath(path)[1])
  return !isPointer && !hasTopics && !hasSteps && prose.length <= MOST_PROSE
}
