// Gives a piece of work its words and its kind. The most deliberate evidence wins.

import type { Config } from '../../settings/config-schema.js'
import { LIMITS } from '../../shared/limits.js'
import { clip, oneLine } from '../../shared/text.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'
import { type Bump, type Change, isGrave, type Unit, type Verdict } from '../change.js'
import { releaseNote, tickedBoxes } from '../description.js'
import { parseRevert, revertedSubject } from '../revert-title.js'
import { type Role, rolesOf } from '../roles.js'
import { select } from '../selectors.js'
import { parseTitle, sentenceCase, type Title } from '../title.js'
import { readBreaking } from './breaking.js'
import { isDependencyBot, ownLabels, readBumps } from './bumps.js'
import { arrivesByPin, dependencyVerdict, namedLibraryVerdict } from './dependencies.js'
import { doubtsAbout } from './doubts.js'
import { internalByFiles, kindFromFiles } from './files.js'
import { isHousekeeping } from './housekeeping.js'
import { isSideLabel, kindFromLabels } from './labels.js'
import { leadingDependencyVerdict } from './leading-dependency.js'
import { upkeepByWording } from './upkeep.js'
import { kindFromWording, retirementByWording, securityByWording, supportByWording } from './wording.js'

interface Evidence {
  unit: Unit
  title: Title
  roles: Set<Role>
  bumps: Bump[]
  housekeeping: boolean
}

const isUpkeepType = (title: Title): boolean => title.kind === 'docs' || /^(?:ci|tests?)$/.test(title.type ?? '')

function byConfig({ unit, title }: Evidence, config: Config): Verdict | undefined {
  const rules = Object.entries(config.kinds ?? {}).map(([kind, selectors]) => ({ ...selectors, kind: kind as Kind }))
  const kind = select(rules, { ...unit, scope: title.scope })?.kind
  return kind ? { kind, rule: `config: kinds.${kind}` } : leadingDependencyVerdict(title.words, config)
}

function byType({ unit, title, roles }: Evidence): Verdict | undefined {
  if (!title.kind) return undefined
  const scope = title.scope?.toLowerCase() ?? ''
  if (scope === 'security' && title.kind === 'fixed') return { kind: 'security', rule: 'title: the scope "security"' }
  if (/^docs?$/.test(scope)) return { kind: 'docs', rule: `title: the scope "${scope}"` }
  if (
    scope === 'ci' ||
    (scope === 'release' && !roles.has('product')) ||
    (!unit.files && /^(?:tests?|e2e)$/.test(scope))
  )
    return { kind: 'internal', rule: `title: the scope "${scope}"` }
  if (title.kind === 'internal' && roles.has('changelog') && roles.has('product') && !/^tests?$/.test(title.type ?? ''))
    return undefined
  return { kind: title.kind, rule: `title: the prefix "${title.type}"` }
}

function byBoxes({ unit }: Evidence): Verdict | undefined {
  const names = tickedBoxes(unit.body).map(
    (words) =>
      words
        .replace(/^[^\p{L}]+/u, '')
        .split(/ ?[(:]| [-–—] /)[0]
        ?.replace(/ (?:update|change|only)s?\W*$/i, '') ?? '',
  )
  // "Tests" and "Documentation" are also items of a checklist, so they count only when ticked alone.
  const verdict = kindFromLabels(names, 'body: the ticked box')
  const isChecklist = names.length > 1 || /check ?list/i.test(unit.body.slice(0, unit.body.search(/\[x\]/i)))
  return verdict && (isUserFacing(verdict.kind) || !isChecklist) ? verdict : undefined
}

function byWording({ unit, title, roles }: Evidence): Verdict {
  const upkeep = roles.has('changelog') && !/\btests?\b/i.test(title.words) ? undefined : upkeepByWording(title.words)
  return upkeep ?? kindFromWording(title.words, unit)
}

function decide(evidence: Evidence, config: Config): Verdict {
  const { unit, title, roles, bumps } = evidence
  const labelled = kindFromLabels(
    unit.labels.filter((label) => !isSideLabel(label, roles)),
    'labels:',
  )
  const dependency = dependencyVerdict(unit, title, bumps, roles)
  if (labelled) return labelled.kind === 'dependency' ? (dependency ?? labelled) : labelled
  if (unit.given)
    return kindFromLabels([unit.given.label ?? ''], 'labels: the heading') ?? kindFromWording(title.words, unit)
  if (evidence.housekeeping) return { kind: 'internal', rule: 'housekeeping: part of making a release' }
  return (
    (isUpkeepType(title) ? undefined : supportByWording(title.words)) ??
    namedLibraryVerdict(title, config) ??
    internalByFiles(roles) ??
    arrivesByPin(unit, title, roles) ??
    dependency ??
    byType(evidence) ??
    byBoxes(evidence) ??
    kindFromLabels(
      unit.issues.flatMap((issue) => issue.labels),
      "labels: a linked issue's",
    ) ??
    kindFromFiles(unit.files ?? [], roles) ??
    byWording(evidence)
  )
}

/** `feat`, `fix` and their labels are coarser than the kinds, so the words may narrow them. */
function refine(verdict: Verdict, { unit, title, roles }: Evidence, isBreaking: boolean): Verdict {
  const { kind } = verdict
  // A fix for a vulnerability often changes only a manifest, and is titled as a chore.
  const reachesUsers =
    isUserFacing(kind) ||
    kind === 'dependency' ||
    (!isUpkeepType(title) && !verdict.rule.endsWith('tool') && (roles.has('manifest') || roles.has('product')))
  const security = reachesUsers ? securityByWording(unit.subject) : undefined
  if (security) return security
  const isHiddenBreak = isBreaking && !isUserFacing(kind)
  const retirement = kind === 'added' || isHiddenBreak ? retirementByWording(title.words) : undefined
  return retirement ?? (isHiddenBreak ? { kind: 'changed', rule: 'breaking: it is never internal' } : verdict)
}

/** A revert of shipped work is of interest to users exactly when that work was. */
function titleOf(subject: string): Title {
  const title = parseTitle(subject)
  const [revert, undone] = [parseRevert(subject), revertedSubject(subject)]
  if (!revert?.quotes || !undone?.subject) return title
  const inner = parseTitle(undone.subject)
  if (undone.restores) return inner
  const kind = inner.kind && isUserFacing(inner.kind) ? 'changed' : inner.kind
  return {
    ...title,
    scope: revert.scope ?? inner.scope,
    words: `Revert "${inner.words}"`,
    type: 'revert',
    kind: kind ?? 'changed',
  }
}

/** Whoever wrote a release note meant it to be read, in those words. */
function withReleaseNote(change: Change, note: string): Change {
  if (/^\W*(?:none|n\/a)\W*$/i.test(note)) {
    return isGrave(change)
      ? change
      : { ...change, leftOut: change.leftOut ?? { reason: 'release-note-none', detail: 'Its release note says NONE.' } }
  }
  const [lead = '', ...more] = note.split(/\n[ \t]*\n|\n(?=[-*] )/)
  const isOverruled = change.kind === 'internal' && !change.rule.startsWith('config')
  return {
    ...change,
    ...(isOverruled && { kind: 'changed', rule: 'body: it has a release note' }),
    title: sentenceCase(clip(oneLine(lead), LIMITS.titleCharacters * 2).replace(/^[-*] /, '')),
    details: more.join('\n\n').replace(/^([-*] .*)\n\n(?=[-*] )/gm, '$1\n') || undefined,
    worded: true,
  }
}

function asSquashedPromotion(change: Change): Change {
  const note = {
    decision: 'Listed as one entry',
    why: 'It squashes a long-lived branch, and does not say what was on it',
    alternative: 'Promote with a merge commit',
  }
  return {
    ...change,
    kind: 'changed',
    rule: 'housekeeping: a squashed promotion',
    housekeeping: false,
    notes: [note],
  }
}

export function classify(unit: Unit, config: Config): Change {
  const title = titleOf(unit.subject)
  const roles = rolesOf(unit.files)
  const bumps = readBumps(unit, title)
  const evidence = { unit, title, roles, bumps, housekeeping: isHousekeeping(unit, title, roles, config) }
  const quotesOthers = isDependencyBot(unit) || evidence.housekeeping || unit.body.startsWith('Bumps ')
  const note = quotesOthers ? undefined : releaseNote(unit.body)
  const labels = unit.labels.length ? ownLabels({ ...unit, bumps }, config) : unit.labels
  const { breaking, migration } = readBreaking({ ...unit, labels }, title, note, quotesOthers)
  const { kind, rule } = byConfig(evidence, config) ?? refine(decide(evidence, config), evidence, Boolean(breaking))
  const isBump = kind === 'dependency' && bumps.length > 0
  const change: Change = {
    ...unit,
    kind,
    rule,
    title: title.words,
    scope:
      kind === 'dependency' || /^(?:deps|deps-dev|\*|all|misc|other|security)$/i.test(title.scope ?? '')
        ? undefined
        : title.scope,
    details: unit.given?.details,
    breaking,
    migration,
    housekeeping: evidence.housekeeping && kind === 'internal',
    bumps: isBump ? bumps : [],
  }
  if (unit.hidesWork && !isUserFacing(kind) && !/^(?:config|labels)/.test(rule)) return asSquashedPromotion(change)
  return note
    ? withReleaseNote(change, note)
    : { ...change, notes: [...unit.notes, ...doubtsAbout(change, title, roles)] }
}
