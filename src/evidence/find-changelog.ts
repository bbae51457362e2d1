import { CHANGELOG_FOLDERS, rankChangelogs } from '../documents/changelog/places.js'
import { globRoot } from '../shared/globs.js'
import { unique } from '../shared/lists.js'

/** The folders that `paths` names. None stands for the whole repository. */
export function foldersOf(paths: string[] = []): string[] {
  const folders = paths.filter((glob) => !glob.startsWith('!')).map(globRoot)
  return folders.includes('') ? [] : folders
}

/** The changelogs in the usual places of the folders and of those above them, best first. */
export async function findChangelogs(
  list: (folder: string) => Promise<string[]>,
  folders: string[],
): Promise<string[]> {
  const homes = unique([
    '',
    ...folders.flatMap((folder) => folder.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'))),
  ])
  const places = homes.flatMap((home) => CHANGELOG_FOLDERS.map((folder) => [home, folder].filter(Boolean).join('/')))
  const found = await Promise.all(
    places.map(async (place) => (await list(place)).map((name) => (place ? `${place}/${name}` : name))),
  )
  return rankChangelogs(found.flat(), folders)
}
