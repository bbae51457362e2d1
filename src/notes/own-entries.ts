// One entry for each line that contributors wrote: a change may have several, and a line several changes.
import { type Change, isListed, type OwnEntry } from '../changes/change.js'
import { combine } from '../changes/combine.js'
import { hidden } from '../changes/exclusion.js'
import { isSetByHand } from '../changes/kinds/rules.js'
import { withUpgradeRisks } from '../changes/upgrade-risks.js'
import { toldBy } from '../evidence/own-words/apply.js'
import type { Config } from '../settings/config-schema.js'
import { indexBy } from '../shared/lists.js'
import { capitalize } from '../shared/text.js'
import { leadingVerb } from '../text/verbs.js'

/** In the project's own form, each fragment is a line, as it was written. */
const isCarriedOver = ({ ownEntries }: Change, { profile }: Config): boolean =>
  profile === 'house' && Boolean(ownEntries?.[0]?.fragment)

/** Under "Removed", a line may be only a name. Anywhere else that would announce the thing. */
function withVerb(change: Change, config: Config): Change {
  const { kind, title } = change
  const { sections = [] } = config
  if (isCarriedOver(change, config)) return change
  const isSaid = /remov|drop|delet|deprecat|no longer|gone|retir|\bnot\b/i.test(title) || leadingVerb(title)
  if ((kind !== 'removed' && kind !== 'deprecated') || isSaid || sections.some(({ kinds }) => kinds?.join() === kind))
    return change
  return { ...change, title: `${capitalize(kind)}: ${title}` }
}

/** A change's marks go with its first line, so a further one has only its own. */
function asFurtherEntry(change: Change, entry: OwnEntry): Change {
  const kind = isSetByHand(change) ? change.kind : entry.kind
  return {
    ...toldBy({ ...change, breaking: undefined, kind }, entry),
    breaking: entry.breaking ? `its entry in ${entry.file}` : undefined,
    migration: entry.migration,
    floors: undefined,
    mayBreak: undefined,
    highlight: false,
    notes: [],
  }
}

function entryFor(entry: OwnEntry, parts: Change[], config: Config): Change {
  const told = parts.map((part) => (part.ownEntries?.[0] === entry ? part : asFurtherEntry(part, entry)))
  const lead = told.find((part) => part.ownEntries?.[0] === entry) ?? told[0]
  const change = withVerb({ ...combine(told, lead), ownEntries: [entry] }, config)
  const isFurther = parts.every((part) => part.ownEntries?.[0] !== entry)
  if (!isFurther) return change
  return { ...(change.breaking ? change : withUpgradeRisks(change, undefined)), leftOut: hidden(change, config) }
}

/** For a style that names each pull request once, and never folds. */
function withFurtherAsDetails(change: Change, config: Config): Change {
  const further = change.ownEntries?.slice(1).map(({ title }) => `- ${title}`) ?? []
  const details = [change.details, further.join('\n')].filter(Boolean).join('\n\n') || undefined
  return change.ownEntries ? withVerb({ ...change, details }, config) : change
}

export function oneForEachEntry(changes: Change[], config: Config): Change[] {
  if (config.entries?.fold === false && !changes.some((change) => isCarriedOver(change, config)))
    return changes.map((change) => withFurtherAsDetails(change, config))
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
