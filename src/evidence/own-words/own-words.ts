import type { Change } from '../../changes/change.js'
import { isChangelogPath, rankChangelogs } from '../../documents/changelog/places.js'
import { isForChangelog } from '../../profiles/profiles.js'
import type { Access } from '../../settings/access.js'
import { foldersOf } from '../../shared/globs.js'
import { unique } from '../../shared/lists.js'
import { listChangelogs } from '../find-changelog.js'
import type { Fragments } from '../fragments/fragments.js'
import { attribute } from '../fragments/writers.js'
import { filesAt } from '../read-files.js'
import type { ReadRange } from '../read-range.js'
import type { Touches } from '../touches.js'
import type { Attribution } from './apply.js'
import { type ChangelogWords, readChangelogWords } from './changelog-words.js'
import { entryKey } from './new-entries.js'

/** A monorepo's release can touch hundreds. */
const MOST_CHANGELOGS = 20

/** A changelog that the range created may be a copy of another, and its lines are then not the copier's. */
function withoutCopies(changelogs: ChangelogWords[]): Attribution[][] {
  const keysOf = ({ words }: ChangelogWords): string[] => words.map(({ entry }) => entryKey(entry))
  const known = new Set(changelogs.filter(({ isNew }) => !isNew).flatMap(keysOf))
  return changelogs.map((changelog) => {
    if (!changelog.isNew) return changelog.words
    const own = changelog.words.filter(({ entry }) => !known.has(entryKey(entry)))
    for (const key of keysOf(changelog)) known.add(key)
    return own
  })
}

/** What contributors wrote about each change. Where several places tell of one, the first is taken. */
export async function readOwnWords(
  access: Access,
  contents: ReadRange,
  changes: Change[],
  touches: Touches,
  readingFragments: Promise<Fragments>,
): Promise<Attribution[]> {
  const { source } = access
  const { range, config } = contents
  const project = contents.history.repository?.split('/').at(-1)
  const folders = foldersOf(config.paths)
  const readChangelogs = async (): Promise<Attribution[][]> => {
    const { list } = filesAt(source, range.to.sha)
    const unseen = touches.blind.length > 0 ? await listChangelogs(list, { folders, range, project }) : []
    const { file = '' } = config
    const named = isForChangelog(config) && touches.paths.includes(file) && !isChangelogPath(file) ? [file] : []
    const paths = [...named, ...rankChangelogs(unique([...touches.paths, ...unseen]), folders)]
    const read = (path: string) => readChangelogWords(access, contents, changes, touches, path)
    return withoutCopies(await Promise.all(paths.slice(0, MOST_CHANGELOGS).map(read)))
  }
  const [changelogs, { found }] = await Promise.all([readChangelogs(), readingFragments])
  const fragments = attribute(found, changes, contents)

  const told = new Set<Change>()
  // What a release wrote from fragments has lost their kinds and steps, so they come first.
  return [fragments, ...changelogs].flatMap((place) => {
    const untold = place.map((each) => ({ ...each, changes: each.changes.filter((change) => !told.has(change)) }))
    for (const change of untold.flatMap((each) => each.changes)) told.add(change)
    return untold
  })
}
