import type { Outputs } from '../settings/options.js'
import type { Destination } from '../settings/settings.js'
import { publishFiles } from './files/publish-files.js'
import { publishNotesPr } from './notes-pr.js'
import type { Publication } from './publication.js'
import { publishPullRequest } from './pull-request.js'
import { publishRelease } from './release/publish-release.js'

/** Files come first: a bad path or a broken site then stops the run before anything is public. */
const PUBLISHERS: [Destination, (publication: Publication) => Promise<Outputs>][] = [
  ['file', publishFiles],
  ['notes-pr', publishNotesPr],
  ['pull-request', publishPullRequest],
  ['release', publishRelease],
]

export async function publish(publication: Publication, report: (outputs: Outputs) => void): Promise<void> {
  for (const [place, publisher] of PUBLISHERS) {
    if (publication.access.settings.publish.includes(place)) report(await publisher(publication))
  }
}
