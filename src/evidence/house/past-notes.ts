// What a project has written before: in its changelog, or as GitHub releases.

import { type Changelog, type ChangelogSection, changelogIn, releaseNamedBy } from '../../documents/changelog/parse.js'
import { hasStartMarker } from '../../documents/merge/marker.js'
import type { Range } from '../../history/range.js'
import type { Source } from '../../history/source.js'
import { compareVersions, parseVersion, type Version } from '../../history/version.js'
import { toLineFeeds } from '../../shared/text.js'
import { scan } from '../../text/scan.js'

export interface PastNotes {
  changelog: Changelog
  /** Newest first. */
  sections: ChangelogSection[]
  /** Undefined for notes that were written as GitHub releases. */
  path?: string
}

const MOST_SECTIONS = 20
const MOST_RELEASES = 6

/** The pending section, and those before `version`. Its own is what a run may have written, and so no model. */
export function notesInFile(path: string, text: string, version: Version | undefined): PastNotes {
  const changelog = changelogIn(path, text)
  const { lines } = changelog
  const isMarked = ({ start, heading }: ChangelogSection): boolean =>
    lines.slice(start, heading.start).some(hasStartMarker)
  const isEarlier = (section: ChangelogSection): boolean =>
    !isMarked(section) && (!version || !section.version || compareVersions(section.version, version) < 0)
  const sections = changelog.sections.filter((section) => section.isPending || isEarlier(section))
  const versions = sections.flatMap((section) => section.version ?? [])
  const isOldestFirst = versions.length > 1 && compareVersions(versions[0] as Version, versions.at(-1) as Version) < 0
  return { changelog, path, sections: (isOldestFirst ? sections.toReversed() : sections).slice(0, MOST_SECTIONS) }
}

/** GitHub's generated list is nobody's style. */
const isByPeople = (body: string): boolean =>
  !hasStartMarker(body) && !/^## What's Changed\n\* .* by @\S+ in http/m.test(body)

export async function notesOfReleases(source: Source, { from, releases }: Range): Promise<PastNotes> {
  const last = parseVersion(from?.name)
  const tags = releases
    .filter((tag) => !tag.prerelease && (!last || compareVersions(tag, last) <= 0))
    .slice(0, MOST_RELEASES)
  const bodies = await Promise.all(tags.map(async ({ tag }) => toLineFeeds((await source.releaseNotes(tag)) ?? '')))
  const changelog: Changelog = { dialect: 'markdown', lines: [], pieces: [], sections: [], footer: 0 }
  for (const [index, body] of bodies.entries()) {
    const [start, lines] = [changelog.lines.length, isByPeople(body) ? body.split('\n') : []]
    const pieces = scan(lines, 'markdown').map((piece) => ({
      ...piece,
      start: piece.start + start,
      end: piece.end + start,
    }))
    const [heading] = pieces
    changelog.lines.push(...lines)
    changelog.pieces.push(...pieces)
    if (!heading) continue
    const hasTitle = heading.type === 'heading' && releaseNamedBy(heading)
    const section = { version: tags[index], isPending: false, heading, start, end: changelog.lines.length }
    changelog.sections.push({ ...section, body: pieces.slice(hasTitle ? 1 : 0) })
  }
  return { changelog, sections: changelog.sections }
}
