// Writes one release's section into a changelog's text.

import { type Change, refsOf } from '../../changes/change.js'
import { hasTag, type TargetRelease } from '../../documents/changelog/life.js'
import { findSections, textIn } from '../../documents/changelog/sections.js'
import { type Told, toldChanges } from '../../documents/changelog/told.js'
import { updateChangelog } from '../../documents/changelog/update.js'
import { syntaxFor } from '../../documents/merge/marker.js'
import { citedIn } from '../../documents/merge/refs.js'
import { previousTagOf } from '../../history/range.js'
import { readText } from '../../history/refs.js'
import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import type { Release } from '../../notes/release.js'
import { printable, toLineFeeds, wordsOf } from '../../shared/text.js'
import { dialectOf } from '../../text/dialect.js'
import { blocksFor, mergeOptionsOf, type Publication, warnOfConflicts } from '../publication.js'
import { markupOf, notesForFile } from './markup.js'
import { hasReleaseAt, landedBy, landedByLastEdit, landedBySection, withoutLine } from './seen.js'

/** People cite the issue as often as the pull request, and a line that came with a change is its own whatever it cites. */
function tellsOf(text: string, changes: Change[]): boolean {
  const cited = citedIn(text)
  const words = wordsOf(text).join(' ')
  return changes.some(
    ({ issues, ownEntries = [] }) =>
      issues.some(({ number }) => cited.has(String(number))) ||
      ownEntries.some(({ title }) => title && words.includes(wordsOf(title).join(' '))),
  )
}

export function targetOf({ range, changes }: Release): TargetRelease {
  const { family, releases, to } = range
  const version = parseVersion(range.version)
  const isTagged = to.kind === 'tag' && isSameVersion(parseVersion(to.name), version)
  // A start that is no tag is still after some release.
  const from =
    parseVersion(previousTagOf(range)) ??
    (range.from && releases.find((tag) => !version || compareVersions(tag, version) < 0))
  return {
    family,
    releases,
    version,
    from,
    isTagged,
    refs: new Set(changes.flatMap(refsOf)),
    isAboutRange: (text) => tellsOf(text, changes),
  }
}

/** A workspace that is no clone may never be committed. */
export const isTracked = ({ access, notesBranch }: Publication): boolean =>
  Boolean(notesBranch) || access.workspace.isCheckout

/** The candidates since the last release whose sections the file did not have at their tags. */
async function lateCandidates({ access }: Publication, path: string, target: TargetRelease): Promise<Version[]> {
  const candidates = target.releases.filter(
    (tag) => tag.prerelease && tag.core === target.version?.core && compareVersions(tag, target.version) < 0,
  )
  const had = await Promise.all(
    candidates.map((each) => hasReleaseAt(access.source, `refs/tags/${each.tag}`, path, each)),
  )
  return candidates.filter((_, index) => !had[index])
}

/** The changes that the file has dealt with, though no marker says so. */
async function findTold(
  publication: Publication,
  path: string,
  text: string,
  target: TargetRelease,
): Promise<Told<Change>> {
  const { access, release, notesBranch } = publication
  const { range, history } = release
  const landed = release.listed.map((change) => ({
    change,
    refs: refsOf(change),
    lines: change.ownEntries?.flatMap(({ file, title }) => (file === path ? title : [])) ?? [],
  }))
  const among = (changes: Change[]): typeof landed => {
    const given = new Set(changes)
    return landed.filter(({ change }) => given.has(change))
  }
  const { changes, passedOver, isUncommitted } = await toldChanges(
    text,
    landed,
    { ...target, dialect: dialectOf(path, text) },
    {
      isTracked: isTracked(publication),
      async seenBy(section) {
        if (notesBranch?.seen && history.shas.has(notesBranch.seen)) return among(landedBy(release, notesBranch.seen))
        const committed = toLineFeeds((await readText(access.source, range.to, path)) ?? '')
        const { sections } = findSections(committed, dialectOf(path, text))
        if (sections.some((each) => textIn(committed, each) === printable(section)))
          return among(await landedByLastEdit(publication, path))
        // On a branch whose record is lost, what the section cites must tell.
        return notesBranch && []
      },
      async shippedIn({ version }) {
        const tag = target.releases.find((each) => isSameVersion(each, version))?.tag
        if (!tag) return among(await landedBySection(publication, path, version))
        return among(landedBy(release, (await access.source.commitAt(`refs/tags/${tag}`))?.sha))
      },
    },
  )
  if (isUncommitted && !hasTag(target.version, target))
    access.log.info(
      `The section for ${range.version} in ${path} is not committed yet, so nothing was added to it. Commit it, and the next run adds what lands after that.`,
    )
  return {
    changes: new Set([...changes].map(({ change }) => change)),
    passedOver: passedOver.map(({ change }) => change),
  }
}

/** Summaries and counts still speak of the whole release. */
function without(release: Release, told: Set<Change>): Release {
  const sections = release.sections.flatMap((section) => {
    const changes = section.changes.filter((change) => !told.has(change))
    return changes.length === 0 && section.changes.length > 0 ? [] : { ...section, changes }
  })
  return { ...release, sections }
}

/** `isOnlyPrepared`: the version is the one that the file is ready for, and the run was given none. */
export async function withSection(
  publication: Publication,
  path: string,
  text: string | undefined,
  isOnlyPrepared = false,
): Promise<string> {
  const { access, release } = publication
  const { range } = release
  const target = targetOf(release)
  if (isTracked(publication)) target.lateCandidates = await lateCandidates(publication, path, target)
  const [atTag, atStart] = await Promise.all(
    [target.isTagged ? range.to : undefined, range.version ? range.from : undefined].map(
      (ref) => ref && readText(access.source, ref, path),
    ),
  )
  const { changes: told, passedOver } = await findTold(publication, path, text ?? '', target)
  const markup = markupOf(path, text)
  const notes = notesForFile({ ...publication, release: without(release, told) }, markup)
  const update = updateChangelog(text, blocksFor(publication, notes, markup.dialect), {
    ...target,
    ...mergeOptionsOf(publication, syntaxFor(path, text)),
    told: [...told].flatMap(refsOf),
    isTracked: isTracked(publication),
    isOnlyPrepared,
    summary: release.summary,
    // A backfill comes long after the tag. If the file was not there then, no pending line was.
    atTag: access.settings.backfill && target.isTagged ? atTag || '\n' : atTag,
    atStart,
  })
  if (update.isFinal)
    access.log.info(
      `${path} has a section for ${range.version}, which is released, so that stays as it is. To have it written anew, delete it.`,
    )
  warnOfConflicts(publication, update, path)
  for (const change of withoutLine(passedOver, release, path, update.text)) publication.skipped?.add(change)
  return update.text
}
