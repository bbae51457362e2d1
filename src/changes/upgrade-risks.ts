// What may break for people who upgrade, though nobody said so.

import { anyOf } from '../shared/patterns.js'
import { isUserFacing } from '../text/kinds.js'
import type { Change, RaisedFloor } from './change.js'
import { isOrdered } from './kinds/rules.js'
import { dropsPlatform } from './kinds/wording.js'

const NAME = String.raw`(?:\x60[^\x60]+\x60|--?[a-z][\w-]*|\w+(?:[_.]\w+|\(\)|[a-z][A-Z]\w*)+)`
const RENAME = new RegExp(
  String.raw`\b[Rr]enam(?:e[sd]?|ing)\b.{0,80}(?:${NAME}|\b(?:option|flag|setting|parameter|argument|command|field|key|method|endpoint|variable)s?\b)|${NAME}.{0,40} renamed\b`,
)
const NEW_DEFAULT = anyOf([
  /\b(?:chang|switch|increas|decreas|rais|lower|reduc|bump|updat|flip)\w* (?:\S+ ){0,4}defaults?\b/,
  /\b(?:now defaults?|defaults? (?:\S+ ){0,4}(?:is now|changed|from \S+ to)|the new default|(?:now|no longer) (?:\S+ ){1,3}by default)\b/,
  /^(?:enabl|disabl|turn|mak|us)\w* .*\b(?:by|the|as) default\b|^default\w* (?:\S+ ){0,3}to /,
])

function riskOf({ kind, title, breaking }: Change): string | undefined {
  if (breaking || !isUserFacing(kind)) return undefined
  if (kind === 'removed' || dropsPlatform(title)) return 'It removes something'
  if (RENAME.test(title.slice(0, 300))) return 'It renames something that users may refer to'
  // A new feature's own default changes nothing for anyone.
  const isNew = kind === 'added' && !/^(?:enabl|disabl|turn)/i.test(title)
  return !isNew && NEW_DEFAULT.test(title.slice(0, 300)) ? 'It changes a default' : undefined
}

export function withUpgradeRisks(change: Change, floors: RaisedFloor[] | undefined): Change {
  const raised = floors?.map(
    ({ runtime, from, to, file }) => `${file} raises the oldest ${runtime} from ${from} to ${to}`,
  )
  const mayBreak = change.breaking ? undefined : (raised?.join('; ') ?? riskOf(change))
  if (!mayBreak && !floors) return change
  const isUpkeep = floors && !isUserFacing(change.kind) && !isOrdered(change)
  const notes = mayBreak
    ? [{ decision: 'Not marked, but may be breaking', why: mayBreak, alternative: 'Label it as breaking' }]
    : []
  return {
    ...change,
    ...(isUpkeep && {
      kind: 'changed',
      rule: 'raised-floor',
      evidence: floors[0]?.file ?? '',
      housekeeping: false,
      bumps: [],
    }),
    floors,
    mayBreak,
    notes: [...(isUpkeep ? [] : change.notes), ...notes],
  }
}
