// Writes one release's section into a changelog's text.

import { refsOf } from '../../changes/change.js'
import type { TargetRelease } from '../../documents/changelog/life.js'
import { updateChangelog } from '../../documents/changelog/update.js'
import { syntaxFor } from '../../documents/merge/marker.js'
import { previousTagOf } from '../../history/range.js'
import { readText } from '../../history/refs.js'
import { compareVersions, isSameVersion, parseVersion } from '../../history/version.js'
import type { Release } from '../../notes/release.js'
import { blocksFor, mergeOptionsOf, type Publication, warnOfConflicts } from '../publication.js'
import { markupOf, notesForFile } from './markup.js'

export function targetOf({ range, changes }: Release): TargetRelease {
  const { family, releases, to } = range
  const version = parseVersion(range.version)
  const isTagged = to.kind === 'tag' && isSameVersion(parseVersion(to.name), version)
  // A start that is no tag is still after some release.
  const from =
    parseVersion(previousTagOf(range)) ??
    (range.from && releases.find((tag) => !version || compareVersions(tag, version) < 0))
  return { family, releases, version, from, isTagged, refs: new Set(changes.flatMap(refsOf)) }
}

export async function withSection(publication: Publication, path: string, text: string | undefined): Promise<string> {
  const { access, release } = publication
  const { range, listed } = release
  const target = targetOf(release)
  const [atTag, atStart] = await Promise.all(
    [target.isTagged ? range.to : undefined, range.version ? range.from : undefined].map(
      (ref) => ref && readText(access.source, ref, path),
    ),
  )
  const told = listed.filter((change) => change.ownEntries?.some(({ file }) => file === path)).flatMap(refsOf)
  const markup = markupOf(path, text)
  const notes = blocksFor(publication, notesForFile(publication, markup), markup.dialect)
  const update = updateChangelog(text, notes, {
    ...target,
    ...mergeOptionsOf(publication, syntaxFor(path, text)),
    told,
    // A backfill comes long after the tag. If the file was not there then, no pending line was.
    atTag: access.settings.backfill && target.isTagged ? atTag || '\n' : atTag,
    atStart,
  })
  if (update.isFinal)
    access.log.info(
      `${path} has a section for ${range.version}, which is released, so that stays as it is. To have it written anew, delete it.`,
    )
  warnOfConflicts(publication, update, path)
  return update.text
}
