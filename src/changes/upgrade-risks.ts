// What may break for people who upgrade, though nobody said so.

import { anyOf, either } from '../shared/patterns.js'
import { isUserFacing } from '../text/kinds.js'
import type { Change, RaisedFloor } from './change.js'
import { isSetByHand } from './kinds/rules.js'
import { supportByWording } from './kinds/wording.js'

/** `a` in backticks, --flag, snake_case, a.b or camelCase. */
const NAME = String.raw`(?:\x60[^\x60]+\x60|--?[a-z][\w-]*|\w+(?:[_.]\w+|[a-z][A-Z]\w*)+)`
const NAMED_THING = String.raw`\b${either('option, parameter, argument, key, variable')}s?\b`
/** "Rename max_size", "Rename the retry option" or "maxSize was renamed". */
const RENAME = anyOf(
  [String.raw`\b[Rr]enam(?:e[sd]?|ing)\b.{0,80}(?:${NAME}|${NAMED_THING})`, String.raw`${NAME}.{0,40} renamed\b`],
  '',
)
/** "Change the default port", "Enable colours by default" or "Default to UTC". */
const NEW_DEFAULT = anyOf([
  /\b(?:chang|increas|bump|updat)\w* (?:\S+ ){0,4}defaults?\b/,
  /^(?:enabl|disabl|mak|us)\w* .*\b(?:by|the) default\b/,
  /^default\w* (?:\S+ ){0,3}to /,
])

function riskOf({ kind, title, breaking }: Change): string | undefined {
  if (breaking || !isUserFacing(kind)) return undefined
  if (kind === 'removed' || supportByWording(title)?.kind === 'removed') return 'It removes something'
  if (RENAME.test(title.slice(0, 300))) return 'It renames something that users may refer to'
  // A new feature's own default changes nothing for anyone.
  const isNew = kind === 'added' && !/^(?:enabl|disabl)/i.test(title)
  return !isNew && NEW_DEFAULT.test(title.slice(0, 300)) ? 'It changes a default' : undefined
}

export function withUpgradeRisks(change: Change, floors: RaisedFloor[] | undefined): Change {
  const raised = floors?.map(
    ({ runtime, from, to, file }) => `${file} raises the oldest ${runtime} from ${from} to ${to}`,
  )
  const mayBreak = change.breaking ? undefined : (raised?.join('; ') ?? riskOf(change))
  if (!mayBreak && !floors) return change
  const isUpkeep = floors && !isUserFacing(change.kind) && !isSetByHand(change)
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
