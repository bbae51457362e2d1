// One entry for each line that contributors wrote: a change may have several, and a line several changes.
import { type Change, isListed, type OwnEntry } from '../changes/change.js'
import { combine } from '../changes/combine.js'
import { hidden } from '../changes/exclusion.js'
import { isOrdered } from '../changes/kinds/rules.js'
import { withUpgradeRisks } from '../changes/upgrade-risks.js'
import { toldBy } from '../evidence/own-words/apply.js'
import type { Config } from '../settings/config-schema.js'
import { indexBy } from '../shared/lists.js'
import { capitalize } from '../shared/text.js'
import { leadingVerb } from '../text/verbs.js'

/** Under "Removed", a line may be only a name. Anywhere else that would announce the thing. */
function withVerb(change: Change, { sections = [] }: Config): Change {
  const { kind, title } = change
  const isSaid = /remov|drop|delet|deprecat|no longer|gone|retir|\bnot\b/i.test(title) || leadingVerb(title)
  if ((kind !== 'removed' && kind !== 'deprecated') || isSaid || sections.some(({ kinds }) => kinds?.join() === kind))
    return change
  return { ...change, title: `${capitalize(kind)}: ${title}` }
}

function entryFor(entry: OwnEntry, parts: Change[], config: Config): Change {
  // A change's marks go with its first line.
  const told = parts.map((part) =>
    part.ownEntries?.[0] === entry
      ? part
      : {
          ...toldBy({ ...part, breaking: undefined, kind: isOrdered(part) ? part.kind : entry.kind }, entry),
          breaking: entry.breaking ? `its entry in ${entry.file}` : undefined,
          migration: entry.migration,
          floors: undefined,
          mayBreak: undefined,
          highlight: false,
          notes: [],
        },
  )
  const lead = told.find((part) => part.ownEntries?.[0] === entry) ?? told[0]
  const change = withVerb({ ...combine(told, lead), ownEntries: [entry] }, config)
  const isFurther = parts.every((part) => part.ownEntries?.[0] !== entry)
  return isFurther
    ? { ...(change.breaking ? change : withUpgradeRisks(change, undefined)), leftOut: hidden(change, config) }
    : change
}

/** For a style that names each pull request once, and never folds. */
function withFurtherAsDetails(change: Change, config: Config): Change {
  const further = change.ownEntries?.slice(1).map(({ title }) => `- ${title}`) ?? []
  const details = [change.details, further.join('\n')].filter(Boolean).join('\n\n') || undefined
  return change.ownEntries ? withVerb({ ...change, details }, config) : change
}

export function oneForEachEntry(changes: Change[], config: Config): Change[] {
  if (config.entries?.fold === false) return changes.map((change) => withFurtherAsDetails(change, config))
  const entriesOf = (change: Change): OwnEntry[] => (isListed(change) && change.ownEntries) || []
  const partsOf = indexBy(changes, entriesOf)
  return changes.flatMap((change) =>
    entriesOf(change).length === 0
      ? change
      : entriesOf(change).flatMap((entry) => {
          const parts = partsOf.get(entry) ?? []
          return parts[0] === change ? entryFor(entry, parts, config) : []
        }),
  )
}
