import type { Change } from '../changes/change.js'
import { withUpgradeRisks } from '../changes/upgrade-risks.js'
import type { Access } from '../settings/access.js'
import { unique } from '../shared/lists.js'
import { type Fragments, NO_FRAGMENTS, readFragments } from './fragments/fragments.js'
import { withRatings } from './fragments/writers.js'
import { readRaisedFloors } from './manifests/raised-floors.js'
import { withOwnWords } from './own-words/apply.js'
import { readOwnWords } from './own-words/own-words.js'
import type { ReadRange } from './read-range.js'
import { Touches } from './touches.js'

/** The changes, with what the repository's files say of them. `changelog` is the file that the notes go into. */
export async function withEvidence(
  access: Access,
  contents: ReadRange,
  changes: Change[],
  changelog?: string,
): Promise<{ changes: Change[]; fragments: Fragments }> {
  const { source } = access
  const touches = new Touches(source, changes)
  const isRead = contents.config.ownWords !== false
  // Where fragments are kept, those from before the range have had their release.
  const waitingFor = contents.config.keepFragments ? undefined : changelog
  const reading = isRead ? readFragments(access, contents, touches, waitingFor) : Promise.resolve(NO_FRAGMENTS)
  const [attributions, floors, fragments] = await Promise.all([
    isRead ? readOwnWords(access, contents, changes, touches, reading) : [],
    readRaisedFloors(source, contents, touches),
    reading,
  ])
  // A fragment that has waited since before the range brings a change of its own.
  const all = unique([...changes, ...attributions.flatMap((each) => each.changes)])
  const described = withRatings(withOwnWords(all, attributions), all, fragments.found)
  return {
    changes: described.map((change, index) => withUpgradeRisks(change, floors.get(all[index] as Change))),
    fragments,
  }
}
