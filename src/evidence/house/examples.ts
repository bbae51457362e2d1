// The last few releases as worked examples: their changes, and what was written for them.

import { type Change, countsForRelease, tipOf } from '../../changes/change.js'
import { outsidePaths } from '../../changes/exclusion.js'
import { classifyUnits, findUnits } from '../../changes/find-changes.js'
import { entriesIn, ownMarks, type WrittenEntry } from '../../documents/changelog/entries.js'
import type { ChangelogSection } from '../../documents/changelog/parse.js'
import { ancestorsOf, bySha } from '../../history/graph.js'
import { previousTagOf, type Range } from '../../history/range.js'
import { readHistory } from '../../history/read-history.js'
import type { Source } from '../../history/source.js'
import { compareVersions, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import type { Access } from '../../settings/access.js'
import type { Request } from '../../settings/request.js'
import { lineUp } from './line-up.js'
import type { PastNotes } from './past-notes.js'

export interface Example {
  version: Version
  section: ChangelogSection
  /** In the order they were merged. */
  changes: Change[]
  /** The entries of its section, and of any between it and the example before, each with the changes that it tells of. */
  told: Map<WrittenEntry, Change[]>
  /** The release was too long, and `changes` are only its last ones. */
  isPartial: boolean
}

const MOST_RELEASES = 8
const MOST_COMMITS = 300

interface Stop {
  version: Version
  section?: ChangelogSection
  sha: string
}

/** The previous release and the tags before it on the same branch, newest first, as far as they are near enough. */
async function findStops(source: Source, range: Range, sections: ChangelogSection[]): Promise<Stop[]> {
  const last = parseVersion(previousTagOf(range))
  if (!range.from || !last) return []
  const sectionOf = (version: Version): ChangelogSection | undefined =>
    sections.find((section) => !section.isPending && isSameVersion(section.version, version))
  const older = range.releases
    .filter((tag) => compareVersions(tag, last) < 0 && (sectionOf(tag) || !tag.prerelease))
    .slice(0, MOST_RELEASES * 2)
  const tags = older.map(({ tag }) => tag)
  const [distances, commits] = await Promise.all([
    source.distances(tags, range.from.sha),
    Promise.all(tags.map((tag) => source.commitAt(`refs/tags/${tag}`))),
  ])
  const near = older.flatMap((version, index) => {
    const { ahead = Infinity, behind = 0 } = distances[index] ?? {}
    // A release is often tagged a commit or two to the side of its branch.
    const isOnBranch = behind <= 2 && ahead > 0 && ahead <= MOST_COMMITS
    return isOnBranch ? { version, section: sectionOf(version), sha: commits[index]?.sha ?? '' } : []
  })
  return [{ version: last, section: sectionOf(last), sha: range.from.sha }, ...near.slice(0, MOST_RELEASES)]
}

/** Newest first. Only released sections are examples, so that a second run learns what the first did. */
export async function readExamples(
  { source, settings }: Access,
  { range, config }: Request,
  { changelog, sections }: PastNotes,
): Promise<Example[]> {
  const stops = await findStops(source, range, sections)
  const [newest, oldest] = [stops[0], stops.at(-1)]
  if (!range.from || !newest || !oldest || !stops.some(({ section }) => section)) return []
  const isPartial = stops.length === 1
  const base = isPartial ? (await source.commitAt(`${newest.sha}~${MOST_COMMITS / 2}`))?.sha : oldest.sha
  // Nothing came before a first release, so its section tells what the project is, and not what it announces.
  if (!base) return []
  const from = { ...range.from, sha: base, name: base, kind: 'commit' as const }
  const history = await readHistory(source, { ...range, from, to: range.from }, settings.repository)
  const all = classifyUnits(findUnits(history), config).filter(
    (change) => countsForRelease(change) && !outsidePaths(change, config.paths, new Set()),
  )
  const commits = bySha(history.commits)
  const shippedBy = async (stop: Stop | undefined): Promise<Set<string>> => {
    if (!stop || stop === oldest) return new Set()
    const aside = commits.has(stop.sha) ? [] : await source.ancestors(stop.sha, 4)
    return ancestorsOf(aside.find(({ sha }) => commits.has(sha))?.sha ?? stop.sha, commits)
  }
  const shipped = [history.shas, ...(await Promise.all(stops.slice(1).map(shippedBy)))]

  return stops.slice(0, isPartial ? 1 : -1).flatMap(({ version, section }, index): Example[] => {
    if (!section) return []
    const before = stops[index + 1]?.version
    const isBetween = (other: ChangelogSection): boolean =>
      Boolean(before && other.version && !other.isPending) &&
      compareVersions(before as Version, other.version as Version) < 0 &&
      compareVersions(other.version as Version, version) < 0
    const entries = [section, ...sections.filter(isBetween)].flatMap(({ body }) => entriesIn(body, changelog))
    const changes = all.filter(
      (change) => shipped[index]?.has(tipOf(change)) && !shipped[index + 1]?.has(tipOf(change)),
    )
    const told = lineUp(entries, changes, ownMarks(entries, settings.repository))
    return entries.length > 0 && changes.length > 0 ? [{ version, section, changes, told, isPartial }] : []
  })
}
