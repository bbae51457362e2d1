// What a person should know about the model's work.

import { isGrave, nameOf, type ReviewNote } from '../../changes/change.js'
import { capitalize, clip } from '../../shared/text.js'
import { type Overview, partOf, stands, type VettedEdit } from '../vetting/vetting.js'

const dropped = (what: string, why: string): ReviewNote => ({
  decision: `Dropped the model's ${what}`,
  why: clip(capitalize(why), 300),
  alternative: 'Write it in an edits file',
})

function judgementIn({ accepted: edit, targets, doubt }: VettedEdit): ReviewNote[] {
  const names = targets.map(nameOf).join(', ')
  const note = (decision: string, alternative: string): ReviewNote[] => [
    { decision, why: doubt ? clip(doubt, 300) : "The model's judgement", alternative },
  ]
  if (edit.exclude) return note(`The model left out ${names}`, 'List it')
  if (edit.breaking) return note(`The model marked ${names} as breaking`, 'Set "breaking: false" in an edits file')
  if (targets.length > 1) return note(`The model grouped ${names}`, 'List each on its own')
  if (edit.kind && edit.kind !== targets[0]?.kind)
    return note(`The model filed ${names} as ${edit.kind}`, `File it as ${targets[0]?.kind}`)
  if (edit.title && targets.some(isGrave))
    return note(`The model reworded ${names}, a breaking or security change`, 'Keep its own title')
  if (edit.title && targets.some((change) => change.ownEntries?.length))
    return note(`The model reworded ${names}, whose author wrote its entry`, "Keep the author's words")
  return doubt ? note(`The model was unsure of ${names}`, 'Check the wording') : []
}

export function reviewNotesOf(vettedEdits: VettedEdit[], overviews: Overview[]): ReviewNote[] {
  const ofEdits = vettedEdits.flatMap((vetted) => [
    ...vetted.objections.map(({ field, why }) => dropped(partOf(vetted, field), why)),
    ...(stands(vetted) ? judgementIn(vetted) : []),
  ])
  const ofOverviews = overviews.flatMap(({ objections }) =>
    objections.map(({ field = 'summary', why }) => dropped(field, why)),
  )
  return [...ofEdits, ...ofOverviews]
}
