import { createTwoFilesPatch } from 'diff'
import { withoutMarkers } from '../documents/merge/marker.js'
import { toLineFeeds } from '../shared/text.js'
import type { Publication } from './publication.js'

/** Past this many differing lines the search for a short diff gets slow, and nobody reads it line by line. */
const MOST_EDITS = 3000

/** In a dry run, shows what a reader of the place would see change. */
export function showDryRun({ access }: Publication, place: string, before: string, after: string): void {
  if (!access.settings.dryRun) return
  const [old, now] = [before, after].map((text) =>
    toLineFeeds(withoutMarkers(text)).replace(/(?<=[^\n])\n*$/, '\n'),
  ) as [string, string]
  if (old === now) return
  const patch = createTwoFilesPatch(place, place, old, now, undefined, undefined, {
    context: 2,
    maxEditLength: MOST_EDITS,
  })
  const whole = (): string =>
    [`--- ${place}`, `+++ ${place}`, old.replace(/^(?=.)/gm, '-') + now.replace(/^(?=.)/gm, '+')].join('\n')
  access.log.wouldChange(place, (patch?.replace(/^(?:Index: .*\n)?=+\n/, '') ?? whole()).trimEnd())
}
