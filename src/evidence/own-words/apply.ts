// A contributor's line outranks what can be inferred from the change.

import { type Change, isGrave, type OwnEntry } from '../../changes/change.js'
import { isSetByHand, isStated } from '../../changes/kinds/rules.js'
import type { Verdict } from '../../changes/kinds/verdict.js'
import { kindFromWording, kindOfVerb, securityByWording, supportByWording } from '../../changes/kinds/wording.js'
import { comparable, withoutBoldScope } from '../../changes/subject.js'
import { parseTitle, sentenceCase } from '../../changes/title.js'
import type { Person } from '../../history/history.js'
import { indexBy, unique, uniqueBy } from '../../shared/lists.js'
import { sameText } from '../../shared/text.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'
import type { FragmentEntry } from '../fragments/tool.js'

/** An entry, where it was found, and the changes that it is about. */
export interface Attribution {
  entry: FragmentEntry
  file: string
  changes: Change[]
}

const DEFAULT_KINDS: Kind[] = ['added', 'changed', 'deprecated', 'removed', 'fixed', 'security', 'dependency']

/** `[cli] `, `cli: ` or `**cli**: ` */
const AREA = /^(?:`?\[[^\]]{1,60}\]`?:?|\S{1,60}:|\*\*[^*]{1,60}\*\*:?) +/

/** Where the heading leaves a choice, the line's own words make it, and then the change's kind. */
function kindOf({ kinds, words, step }: FragmentEntry, change: Change): Kind {
  const allowed = kinds.length ? kinds : DEFAULT_KINDS
  const isSecurity = allowed.includes('fixed') && securityByWording(words)
  if (isSecurity) return 'security'
  const sentence = words.replace(AREA, '')
  // Release tools copy a chore's title too, under a heading that names no kind.
  const isChore = change.kind === 'internal' && parseTitle(change.subject).kind === 'internal'
  if (kinds.length === 0 && isChore && comparable(sentence) === comparable(change.title)) return 'internal'
  const worded = kindFromWording(sentence, { body: '' })?.kind ?? 'changed'
  const stated = isStated(change) || change.kind === 'dependency' ? change.kind : undefined
  const guesses = [
    // `feat` and `chore` are coarse, but `fix` means just that.
    stated === 'fixed' ? stated : undefined,
    supportByWording(sentence)?.kind,
    stated,
    kindOfVerb(sentence) && worded,
    step === 'minor' ? 'added' : undefined,
    change.rule === 'undecided' ? undefined : change.kind,
    worded,
  ] as const
  return guesses.find((kind) => kind && allowed.includes(kind)) ?? kinds[0] ?? 'changed'
}

function toOwnEntry({ entry, file, changes }: Attribution): OwnEntry {
  const { words, details, scope, group, breaking, migration, step, fragment, pulls, logins, isOurPackage } = entry
  const lead = changes.find((change) => isUserFacing(change.kind)) ?? (changes[0] as Change)
  const kind = kindOf({ ...entry, words: words || lead.title }, lead)
  const title = words ? sentenceCase(words) : lead.title
  return {
    file,
    title,
    details,
    scope,
    kind: breaking && !isUserFacing(kind) ? 'changed' : kind,
    group,
    breaking,
    migration,
    step,
    fragment,
    pulls,
    logins,
    isOurPackage,
    isInOldRelease: entry.isInOldRelease,
  }
}

/** A line that a release tool made of the commit's title is nobody's wording of it. */
const isEcho = ({ title, details, fragment }: OwnEntry, change: Change): boolean =>
  !details && !fragment && /^\*\*/.test(title) && comparable(withoutBoldScope(title)) === comparable(change.title)

/** Those whom a fragment names come first. */
function authorsOf({ authors }: Change, { logins = [] }: OwnEntry): Person[] {
  const named = logins.map(
    (login) => authors.find((person) => sameText(person.login ?? person.name, login)) ?? { name: login, login },
  )
  return unique([...named, ...authors])
}

/** The change as one of its entries tells it. */
export function toldBy(change: Change, entry: OwnEntry): Change {
  const { title, file, group } = entry
  const hasOwnScope =
    /^\S+:? ?\S*: |^[`*[]/.test(title) || title.toLowerCase().includes(change.scope?.toLowerCase() ?? '')
  // Nothing that a change's own markers make grave is played down.
  const isKept = isSetByHand(change) || (change.kind === 'security' && entry.kind === 'fixed')
  const told: Verdict = {
    kind: isGrave(change) && !isUserFacing(entry.kind) ? 'changed' : entry.kind,
    rule: 'own-words',
    evidence: group ? `"${group}" in ${file}` : file,
  }
  const { kind, rule, evidence } = isKept ? change : told
  return {
    ...change,
    title,
    pulls: unique([...(entry.pulls ?? []), ...change.pulls]),
    authors: authorsOf(change, entry),
    kind,
    rule,
    evidence,
    scope: entry.scope ?? (hasOwnScope ? undefined : change.scope),
    filedUnder: isKept ? undefined : (group ?? (entry.step && `${entry.step} changes`)),
    details: entry.details,
    worded: true,
    housekeeping: false,
    bumps: kind === 'dependency' ? change.bumps : [],
    ...(isEcho(entry, change) && { title: change.title, scope: change.scope, worded: change.worded }),
  }
}

/** A bump that is told as a bump folds with its library's others, as if nobody had written it. */
const isPlainBump = ({ title, kind, details, fragment }: OwnEntry, change: Change): boolean =>
  !fragment &&
  kind === 'dependency' &&
  change.kind === 'dependency' &&
  change.bumps.length > 0 &&
  !details &&
  /^bump /i.test(title)

/** Fragments that open alike are still two, if their tool would write both. */
const keyOf = ({ title, group, scope, fragment }: OwnEntry): string =>
  fragment ? [title, group, scope, fragment.text, fragment.numbers].join('\n') : comparable(title)

function rank({ breaking, kind }: OwnEntry): number {
  if (breaking) return 0
  return isUserFacing(kind) ? 1 : 2
}

export function withOwnWords(changes: Change[], attributions: Attribution[]): Change[] {
  const told = attributions
    .filter(({ changes: about }) => about.length > 0)
    .map((each) => ({ about: each.changes, entry: toOwnEntry(each) }))
  const toldOf = indexBy(told, ({ about }) => about)
  return changes.map((change) => {
    if (!toldOf.has(change)) return change
    const entries = uniqueBy(toldOf.get(change)?.map(({ entry }) => entry) ?? [], keyOf)
    const ownEntries = entries.filter((entry) => !isPlainBump(entry, change)).sort((a, b) => rank(a) - rank(b))
    const [first] = ownEntries
    if (!first) return change
    return {
      ...toldBy(change, first),
      ownEntries,
      breaking: change.breaking ?? (first.breaking ? `its entry in ${first.file}` : undefined),
      migration: first.migration ?? change.migration,
      leftOut: change.leftOut?.reason === 'release-note-none' ? undefined : change.leftOut,
      notes: change.notes.filter((note) => note.isAboutLeavingOut),
    }
  })
}
