// The news fragments that the range added, and whose they are.

import type { Change } from '../../changes/change.js'
import { isChangelogPath } from '../../documents/changelog/places.js'
import { FRAGMENT_FOLDERS, fragmentFormatOf } from '../../documents/fragment-places.js'
import type { Source } from '../../history/source.js'
import { isDefined } from '../../shared/lists.js'
import { isOurs } from '../../text/citations.js'
import type { ReadRange } from '../read-range.js'
import { readEvidence, type Touches, tipOf } from '../touches.js'
import type { Attribution } from './apply.js'
import { Authorship } from './authorship.js'
import { readFragment } from './fragments.js'

const MOST_FRAGMENTS = 2000

/** Each fragment's path, with the changes that touched it in order. */
async function findFragments(source: Source, touches: Touches, sha: string): Promise<Map<string, Change[]>> {
  const found = new Map(touches.paths.filter(fragmentFormatOf).map((path) => [path, touches.known(path)]))
  const root = touches.blind.length > 0 ? await source.listFolder(sha, '') : []
  for (const folder of FRAGMENT_FOLDERS.filter((name) => root.includes(name.split('/')[0] ?? ''))) {
    const changes = await touches.blindOf(folder)
    const listings = await Promise.all(
      changes.map(({ commits }) =>
        Promise.all(
          [commits[0]?.parents[0], commits.at(-1)?.sha].map((at) => (at ? source.listFolder(at, folder) : [])),
        ),
      ),
    )
    for (const [index, [before = [], after = []]] of listings.entries()) {
      const added = after.filter((name) => !before.includes(name)).map((name) => `${folder}/${name}`)
      for (const path of added.filter(fragmentFormatOf))
        found.set(path, [changes[index] as Change, ...(found.get(path) ?? [])])
    }
  }
  return found
}

/** A release deletes fragments as it writes them into the changelog. Any other change that does so takes them back. */
const isRelease = (change: Change): boolean =>
  change.housekeeping ||
  (change.files?.some(isChangelogPath) ?? true) ||
  (change.files?.filter(fragmentFormatOf).length ?? 0) > 3

export async function readFragmentWords(
  source: Source,
  { range, history }: ReadRange,
  changes: Change[],
  touches: Touches,
): Promise<Attribution[]> {
  const fragments = [...(await findFragments(source, touches, range.to.sha))].slice(0, MOST_FRAGMENTS)
  if (fragments.length === 0) return []
  const authorship = new Authorship(changes, ({ home }) => isOurs(home, history.repository))
  const read = async ([file, touching]: [string, Change[]]): Promise<Attribution[]> => {
    const [before, ...texts] = await Promise.all(
      [range.from?.sha, ...touching.map(tipOf)].map((sha) => readEvidence(source, sha, file)),
    )
    const latest = texts.findLastIndex(isDefined)
    const deleter = touching[latest + 1]
    if (before !== undefined || latest < 0 || (deleter && !isRelease(deleter))) return []
    return readFragment(file, texts[latest] ?? '').map((entry) => {
      const cited = authorship.cited(entry)
      return {
        entry,
        file,
        changes: cited.length ? cited : authorship.inferred(entry, touching[texts.findIndex(isDefined)]),
      }
    })
  }
  return (await Promise.all(fragments.map(read))).flat()
}
