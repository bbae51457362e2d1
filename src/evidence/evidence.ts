import type { Change } from '../changes/change.js'
import { withUpgradeRisks } from '../changes/upgrade-risks.js'
import type { Source } from '../history/source.js'
import { readRaisedFloors } from './manifests/raised-floors.js'
import { withOwnWords } from './own-words/apply.js'
import { readOwnWords } from './own-words/own-words.js'
import type { ReadRange } from './read-range.js'
import { Touches } from './touches.js'

/** The changes, with what the repository's files say of them. */
export async function withEvidence(source: Source, contents: ReadRange, changes: Change[]): Promise<Change[]> {
  const touches = new Touches(source, changes)
  const [attributions, floors] = await Promise.all([
    contents.config.ownWords === false ? [] : readOwnWords(source, contents, changes, touches),
    readRaisedFloors(source, contents, touches),
  ])
  return withOwnWords(changes, attributions).map((change, index) =>
    withUpgradeRisks(change, floors.get(changes[index] as Change)),
  )
}
