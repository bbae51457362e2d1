// Where a pull request has put its lines in a changelog, and where a new one belongs.

import { entriesIn } from '../../documents/changelog/entries.js'
import { type Changelog, type ChangelogSection, changelogIn, parseChangelog } from '../../documents/changelog/parse.js'
import { toBlocks, toText } from '../../documents/merge/blocks.js'
import type { Proposal } from '../../history/proposal.js'
import type { Source } from '../../history/source.js'
import { compareVersions, isSameVersion, type Version } from '../../history/version.js'
import { sameText } from '../../shared/text.js'
import { dialectOf } from '../../text/dialect.js'
import type { Piece } from '../../text/pieces.js'
import { textOf } from '../../text/scan.js'
import { readEvidence } from '../read-files.js'
import { isRewording } from './authorship.js'
import { ChangelogGrowth } from './new-entries.js'

export interface AddedLine {
  file: string
  /** The whole entry, as it is written. */
  text: string
  /** From 1, in the file of the pull request's own branch. */
  line: number
  numbers: number[]
  /** The released version that it stands under. */
  release?: string
  /** Where it belongs, for display. */
  place: string
}

/** For display. */
function placeForLine({ sections }: Changelog): string {
  const pending = sections.find(({ isPending }) => isPending)?.heading.words
  return pending ? `under "${pending.replace(/\]\(.*?\)|[[\]]/g, '')}"` : 'with what is not released yet'
}

/** What to paste of a line and its heading, and where. The pending section may have that heading already. */
export function whereToPaste(text: string, { path, text: whole = '' }: { path: string; text?: string }) {
  const changelog = changelogIn(path, whole)
  const [first, ...others] = toBlocks(text, changelog.dialect)
  const isThere = ({ type, words }: Piece): boolean => type === 'heading' && sameText(words, first?.words)
  const hasHeading = changelog.sections.find(({ isPending }) => isPending)?.body.some(isThere)
  const place = `${placeForLine(changelog)}${hasHeading ? ` and "${first?.words}"` : ''}`
  return { instruction: `Add this to ${path}, ${place}:`, text: hasHeading ? toText(others) : text }
}

/** `previous` is the last release. Without one, every version beside a pending section counts as released. */
export async function readAddedLines(
  source: Source,
  { from, to, pull }: Proposal,
  file: string,
  previous: Version | undefined,
): Promise<AddedLine[]> {
  const [before, after, own] = await Promise.all([from, to, pull.headSha].map((sha) => readEvidence(source, sha, file)))
  if (!before || !after || before === after) return []
  const dialect = dialectOf(file, after)
  const [earlier, later] = [parseChangelog(before, dialect), parseChangelog(after, dialect)]
  const { gained, lost } = new ChangelogGrowth(earlier, previous).compare(later)
  const isReleased = ({ version, isPending }: ChangelogSection): boolean => {
    if (!version || isPending) return false
    return previous ? compareVersions(version, previous) <= 0 : earlier.sections.some((each) => each.isPending)
  }
  /** A correction leaves a release as many lines as it had, and a release that is written late had none. */
  const hasGrown = (section: ChangelogSection): boolean => {
    const old = earlier.sections.find((each) => !each.isPending && isSameVersion(each.version, section.version))
    return old !== undefined && entriesIn(section.body, later).length > entriesIn(old.body, earlier).length
  }
  const ownLines = own?.split('\n') ?? []
  return gained.flatMap((entry) => {
    const { piece, citations } = entry
    const section = later.sections.find(({ body }) => body.includes(piece))
    const old = section && isReleased(section) ? section : undefined
    if ((old && !hasGrown(old)) || isRewording(entry, lost)) return []
    const inBranch = own === after ? -1 : ownLines.indexOf(later.lines[piece.start] ?? '')
    return {
      file,
      text: textOf(piece, later.lines),
      line: (inBranch < 0 ? piece.start : inBranch) + 1,
      numbers: citations.flatMap(({ number }) => number ?? []),
      release: old?.version?.tag,
      place: placeForLine(later),
    }
  })
}
