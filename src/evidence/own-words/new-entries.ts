// Which entries a changelog has gained.

import { type ChangelogEntry, entriesIn, type WrittenEntry } from '../../documents/changelog/entries.js'
import type { Changelog, ChangelogSection } from '../../documents/changelog/parse.js'
import { compareVersions, type Version } from '../../history/version.js'
import { memoize, memoizeRecent } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import type { Piece } from '../../text/pieces.js'

export interface NewEntry extends WrittenEntry {
  /** It stands in a release that the earlier text already had, so it may be an old line with a correction. */
  isInOldRelease: boolean
}

const keyOf = memoizeRecent(5000, (words: string) => wordsOf(words).join(' '))

export const entryKey = ({ words }: ChangelogEntry): string => keyOf(words)

/** Each section's pieces, and those above the first, where some projects collect what is not released. */
function partsOf({
  pieces,
  sections,
  lines,
}: Changelog): { body: Piece[]; text: string; section?: ChangelogSection }[] {
  const top = pieces.filter(({ end }) => end <= (sections[0]?.start ?? lines.length))
  return [{ body: top }, ...sections.map((section) => ({ body: section.body, section }))].map((part) => ({
    ...part,
    text: lines.slice(part.body[0]?.start ?? 0, part.body.at(-1)?.end ?? 0).join('\n'),
  }))
}

/** Compares later states of a changelog with the one at the start of a range. */
export class ChangelogGrowth {
  private readonly parts: ReturnType<typeof partsOf>
  private readonly texts: Set<string>
  private readonly entriesOf = memoize((body: Piece[]) => entriesIn(body, this.before))

  constructor(
    private readonly before: Changelog,
    /** The release that the range starts from. */
    private readonly previous: Version | undefined,
  ) {
    this.parts = partsOf(before)
    this.texts = new Set(this.parts.map(({ text }) => text))
  }

  /** The heading from which the rest of `after` is as it was. Other states need only be read down to there. */
  unchangedFrom(after: Changelog): string | undefined {
    const parts = partsOf(after)
    const rest = parts[parts.findLastIndex(({ text, section }) => !this.texts.has(text) && !this.isOld(section)) + 2]
    return rest?.section && after.lines[rest.section.heading.start]
  }

  /** Its entries that are not in the earlier text, and those of that text that have changed or gone. */
  compare(after: Changelog, isCut = false): { gained: NewEntry[]; lost: ChangelogEntry[] } {
    const parts = partsOf(after)
    const now = new Set(parts.map(({ text }) => text))
    const changed = this.parts.filter(({ text, section }) => !now.has(text) && !(isCut && this.isOld(section)))
    const earlier = changed.flatMap(({ body }) => this.entriesOf(body))
    const entries = parts
      .filter(({ text }) => !this.texts.has(text))
      .flatMap(({ body, section }) =>
        entriesIn(body, after).map((entry) => ({ ...entry, isInOldRelease: this.isOld(section) })),
      )
    const identity = (entry: ChangelogEntry): string =>
      `${entryKey(entry)} ${entry.citations.map(({ number }) => number)}`
    const [known, kept] = [new Set(earlier.map(identity)), new Set(entries.map(identity))]
    return {
      gained: entries.filter((entry) => !known.has(identity(entry))),
      lost: earlier.filter((entry) => !kept.has(identity(entry))),
    }
  }

  private isOld(section: ChangelogSection | undefined): boolean {
    const { version, isPending } = section ?? {}
    return Boolean(version && !isPending && this.previous && compareVersions(version, this.previous) <= 0)
  }
}
