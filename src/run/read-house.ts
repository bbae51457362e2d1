// The project's own style: where its notes are, their form, and what it announces.

import { outsidePaths } from '../changes/exclusion.js'
import { classifyUnits, findUnits } from '../changes/find-changes.js'
import { entriesIn } from '../documents/changelog/entries.js'
import { type Changelog, type ChangelogSection, parseChangelog, releaseNamedBy } from '../documents/changelog/parse.js'
import { type Habits, habitsOf } from '../evidence/house/habits.js'
import { type HouseForm, houseFormOf, sectionsByPeople } from '../evidence/house/house-form.js'
import { withSections } from '../evidence/house/sections.js'
import { previousTagOf, type Range } from '../history/range.js'
import { readHistory } from '../history/read-history.js'
import type { Source } from '../history/source.js'
import { compareVersions, isSameVersion, parseVersion, type Version } from '../history/version.js'
import type { Access } from '../settings/access.js'
import type { SectionRule } from '../settings/config-schema.js'
import type { Request } from '../settings/request.js'
import { toLineFeeds } from '../shared/text.js'
import { dialectOf, type Piece } from '../text/pieces.js'
import { scan } from '../text/scan.js'

export interface House {
  form: HouseForm
  sections: SectionRule[]
  why: string
  habits: Habits
}

interface Notes {
  changelog: Changelog
  sections: ChangelogSection[]
  place: string
}

const MOST_RELEASES = 6
const MOST_COMMITS = 300

/** GitHub's generated list is nobody's style. */
const isByPeople = (body: string): boolean =>
  !body.includes('release-notes:start') && !/^## What's Changed\n\* .* by @\S+ in http/m.test(body)

async function notesOfReleases(source: Source, { from, releases }: Range): Promise<Notes> {
  const last = parseVersion(from?.name)
  const tags = releases
    .filter((tag) => !tag.prerelease && (!last || compareVersions(tag, last) <= 0))
    .slice(0, MOST_RELEASES)
  const bodies = await Promise.all(tags.map(async ({ tag }) => toLineFeeds((await source.releaseNotes(tag)) ?? '')))
  const changelog: Changelog = { dialect: 'markdown', lines: [], pieces: [], sections: [], footer: 0 }
  for (const [index, body] of bodies.entries()) {
    const [offset, lines] = [changelog.lines.length, isByPeople(body) ? body.split('\n') : []]
    const pieces = scan(lines, 'markdown').map((piece) => ({
      ...piece,
      start: piece.start + offset,
      end: piece.end + offset,
    }))
    const [heading] = pieces
    changelog.lines.push(...lines)
    changelog.pieces.push(...pieces)
    const isTitle = (piece: Piece): boolean =>
      piece === heading && piece.type === 'heading' && Boolean(releaseNamedBy(piece))
    if (heading)
      changelog.sections.push({
        version: tags[index],
        isPending: false,
        heading,
        body: pieces.filter((piece) => !isTitle(piece)),
        start: offset,
        end: changelog.lines.length,
      })
  }
  return { changelog, sections: changelog.sections, place: 'the last GitHub releases' }
}

/** Holds the changes of the last few releases against what was written for them. */
async function readHabits(
  { source, settings }: Access,
  { range, config }: Request,
  { changelog, sections }: Notes,
): Promise<Habits> {
  const last = parseVersion(previousTagOf(range))
  if (!range.from || !last) return new Map()
  const past = sections.filter(({ version, isPending }) => version && !isPending && compareVersions(version, last) <= 0)
  const tags = past
    .flatMap(({ version }) => range.releases.find((tag) => isSameVersion(tag, version)) ?? [])
    .filter((tag) => compareVersions(tag, last) < 0)
    .slice(0, MOST_RELEASES * 2)
  const distances = await source.distances(
    tags.map(({ tag }) => tag),
    range.from.sha,
  )
  const start = tags.findLast((_, index) => (distances[index]?.ahead ?? Infinity) <= MOST_COMMITS)
  const base = await source.commitAt(start ? `refs/tags/${start.tag}` : `${range.from.sha}~${MOST_COMMITS / 2}`)
  if (!base || !past.some(({ version }) => isSameVersion(version, last))) return new Map()
  const from = { ...base, name: base.sha, kind: 'commit' as const }
  const history = await readHistory(source, { ...range, from, to: range.from }, settings.repository)
  const earlier = classifyUnits(findUnits(history), config).filter(
    (change) => !outsidePaths(change, config.paths, new Set()),
  )
  const since = start ?? tags[0]
  const written = past.filter(({ version }) => !since || compareVersions(version as Version, since) > 0)
  return habitsOf(
    earlier,
    written.flatMap(({ body }) => entriesIn(body, changelog)),
  )
}

/** Undefined where people have written nothing to learn from. */
export async function readHouse(
  access: Access,
  request: Request,
  file: { path: string; text?: string } | undefined,
  orReleases: boolean,
): Promise<House | undefined> {
  const changelog = parseChangelog(file?.text ?? '', dialectOf(file?.path ?? ''))
  const sections = sectionsByPeople(changelog, parseVersion(request.range.version))
  const isInFile = sections.some(({ body }) => body.length > 0)
  if (!isInFile && !orReleases) return undefined
  const notes = isInFile
    ? { changelog, sections, place: file?.path ?? '' }
    : await notesOfReleases(access.source, request.range)
  const form = houseFormOf(notes.changelog, notes.sections, access.settings.repository)
  if (!form) return undefined
  return {
    ...withSections(isInFile ? form : { ...form, title: undefined }),
    why: `The style is that of ${notes.place}.`,
    habits: await readHabits(access, request, notes),
  }
}
