// Verdicts that a maintainer might see differently.

import { isUserFacing } from '../../text/kinds.js'
import type { Change, ReviewNote } from '../change.js'
import type { Role } from '../roles.js'
import type { Title } from '../title.js'
import { UNDECIDED } from './wording.js'

const SOUNDS_BREAKING = /(?<!not |no )\b(?:(?:backwards?[ -])?incompatible|requires? (?:a )?migration)\b/i

export function doubtsAbout(change: Change, title: Title, roles: Set<Role>): ReviewNote[] {
  const { kind, rule } = change
  const notes: ReviewNote[] = []
  const doubt = (decision: string, why: string, alternative: string): number =>
    notes.push({ decision, why, alternative })
  if (!isUserFacing(kind) && rule.startsWith('wording'))
    doubt(`Treated as ${kind}`, `Only its title says so (${rule})`, 'List it as changed')
  if (!isUserFacing(kind) && /^(?:files|labels)/.test(rule) && title.kind && isUserFacing(title.kind)) {
    doubt(
      `Treated as ${kind}`,
      `It is titled "${title.type}", but another rule came first (${rule})`,
      `List it as ${title.kind}`,
    )
  }
  if (rule === UNDECIDED.rule && !roles.has('changelog'))
    doubt('Listed as changed', 'Nothing says what kind of change it is', 'Leave it out as internal')
  const hint =
    isUserFacing(kind) &&
    !change.breaking &&
    (SOUNDS_BREAKING.exec(change.subject) ?? SOUNDS_BREAKING.exec(change.body))
  if (hint) doubt('Not marked as breaking', `It says "${hint[0]}", but has no breaking marker`, 'Label it as breaking')
  return notes
}
