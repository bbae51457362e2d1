// Gives a piece of work its words, its kind and its breaking mark.

import type { Config } from '../../settings/config-schema.js'
import { LIMITS } from '../../shared/limits.js'
import { clip, oneLine, wordSet } from '../../shared/text.js'
import { isUserFacing } from '../../text/kinds.js'
import { type Change, type Clues, isGrave, type ReviewNote, type Unit } from '../change.js'
import { releaseNote } from '../description.js'
import { parseRevert, revertedSubject } from '../revert-title.js'
import { rolesOf } from '../roles.js'
import { parseTitle, sentenceCase, type Title } from '../title.js'
import { readBreaking } from './breaking.js'
import { isDependencyBot, ownLabels, readBumps } from './bumps.js'
import { byLeadingLibrary } from './dependencies.js'
import { isHousekeeping } from './housekeeping.js'
import { decideKind, describeVerdict, sourceOf } from './rules.js'

/** A revert of shipped work is of interest to users exactly when that work was. */
function titleOf(subject: string): Title {
  const title = parseTitle(subject)
  const [revert, undone] = [parseRevert(subject), revertedSubject(subject)]
  if (!revert?.quotes || !undone?.subject) return title
  const inner = parseTitle(undone.subject)
  if (undone.restores) return inner
  return {
    ...title,
    scope: revert.scope ?? inner.scope,
    words: `Revert "${inner.words}"`,
    type: 'revert',
    kind: inner.kind && !isUserFacing(inner.kind) ? inner.kind : 'changed',
  }
}

const saysNone = (note: string): boolean => /^\W*(?:none|n\/a)\W*$/i.test(note)

/** Whoever wrote a release note meant it to be read, in those words. */
function withReleaseNote(change: Change, note: string): Change {
  if (saysNone(note)) {
    if (isGrave(change) || change.leftOut) return change
    return { ...change, leftOut: { reason: 'release-note-none', detail: 'Its release note says NONE.' } }
  }
  const [lead = '', ...more] = note.split(/\n[ \t]*\n|\n(?=[-*] )/)
  return {
    ...change,
    title: sentenceCase(clip(oneLine(lead), LIMITS.titleCharacters * 2).replace(/^[-*] /, '')),
    details: more.join('\n\n').replace(/^([-*] .*)\n\n(?=[-*] )/gm, '$1\n') || undefined,
    worded: true,
  }
}

const SQUASHED_PROMOTION: ReviewNote = {
  decision: 'Listed as one entry',
  why: 'It squashes a long-lived branch, and does not say what was on it',
  alternative: 'Promote with a merge commit',
}

/** "backwards incompatible", "requires a migration" */
const SOUNDS_BREAKING = /(?<!not |no )\b(?:(?:backwards?[ -])?incompatible|requires? (?:a )?migration)\b/i

/** What a maintainer might see differently. */
function doubtsAbout(change: Change, { title, roles }: Clues): ReviewNote[] {
  const notes: ReviewNote[] = []
  const doubt = (decision: string, why: string, alternative: string) => notes.push({ decision, why, alternative })
  if (!isUserFacing(change.kind)) {
    const [decision, source, rule] = [`Treated as ${change.kind}`, sourceOf(change), describeVerdict(change)]
    if (source === 'wording') doubt(decision, `Only its title says so (${rule})`, 'List it as changed')
    if ((source === 'files' || source === 'labels') && title.kind && isUserFacing(title.kind))
      doubt(decision, `It is titled "${title.type}", but another rule came first (${rule})`, `List it as ${title.kind}`)
    return notes
  }
  if (change.rule === 'undecided' && !roles.has('changelog'))
    doubt('Listed as changed', 'Nothing says what kind of change it is', 'Leave it out as internal')
  const hint = !change.breaking && (SOUNDS_BREAKING.exec(change.subject) ?? SOUNDS_BREAKING.exec(change.body))
  if (hint) doubt('Not marked as breaking', `It says "${hint[0]}", but has no breaking marker`, 'Label it as breaking')
  return notes
}

/** These name no area of the product. */
const IDLE_SCOPES = wordSet('deps deps-dev * all misc other security')

export function classify(unit: Unit, config: Config): Change {
  const title = titleOf(unit.subject)
  const roles = rolesOf(unit.files)
  const bumps = readBumps(unit, title)
  const housekeeping = isHousekeeping(unit, title, roles, config)
  const quotesOthers = isDependencyBot(unit) || housekeeping || unit.body.startsWith('Bumps ')
  const note = quotesOthers ? undefined : releaseNote(unit.body)
  const labels = ownLabels(unit, bumps, config)
  const { breaking, migration } = readBreaking(unit, labels, title, note, quotesOthers)
  const clues: Clues = {
    unit,
    title,
    roles,
    bumps,
    config,
    isHousekeeping: housekeeping,
    isBreaking: Boolean(breaking),
    hasReleaseNote: note !== undefined && !saysNone(note),
  }
  const verdict = decideKind(clues)
  const isDependency = verdict.kind === 'dependency'
  const change: Change = {
    ...unit,
    ...verdict,
    title: title.words,
    scope: isDependency || IDLE_SCOPES.has(title.scope?.toLowerCase() ?? '') ? undefined : title.scope,
    details: unit.given?.details,
    breaking,
    migration,
    housekeeping: (housekeeping || verdict.rule === 'release-work') && verdict.kind === 'internal',
    bumps: isDependency ? bumps : [],
  }
  if (verdict.rule === 'squashed-promotion') return { ...change, notes: [SQUASHED_PROMOTION] }
  if (note) return withReleaseNote(change, note)
  const doubts = doubtsAbout(change, clues)
  return doubts.length > 0 ? { ...change, notes: [...unit.notes, ...doubts] } : change
}

/** A contributor's line may name the upgrade where the title does not, and stand under any heading. */
export function withLeadingLibrary(change: Change, config: Config): Change {
  if (!change.ownEntries || change.rule === 'edits' || isGrave(change)) return change
  const finding = byLeadingLibrary(change.title, config)
  return finding ? { ...change, ...finding, rule: 'leading-library', filedUnder: undefined } : change
}
