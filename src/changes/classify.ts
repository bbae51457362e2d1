// Gives a piece of work its words and its kind. The most deliberate evidence wins.
import type { Config } from '../settings/config-schema.js'
import { oneLine } from '../shared/text.js'
import { releaseNote, tickedBoxes } from './body.js'
import { readBreaking } from './breaking.js'
import type { Bump, Change, ReviewNote, Unit, Verdict } from './change.js'
import { dependencyVerdict, describeBumps, isDependencyBot, readBumps } from './dependencies.js'
import { internalByFiles, kindFromFiles, type Role, rolesOf } from './files.js'
import { isHousekeeping } from './housekeeping.js'
import { isUserFacing, type Kind } from './kinds.js'
import { kindFromLabels } from './labels.js'
import { revertedSubject } from './reverts.js'
import { select } from './selectors.js'
import { parseTitle, sentenceCase, type Title } from './title.js'
import { upkeepByWording } from './upkeep.js'
import { kindFromWording, retirementByWording, securityByWording, supportByWording, UNDECIDED } from './wording.js'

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
  return kind && { kind, rule: `config: kinds.${kind}` }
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
  const upkeep = roles.has('changelog') ? undefined : upkeepByWording(title.words)
  return upkeep ?? kindFromWording(title.words, unit)
}

function decide(evidence: Evidence): Verdict {
  const { unit, title, roles, bumps } = evidence
  const labelled = kindFromLabels(unit.labels, 'labels:')
  const dependency = dependencyVerdict(unit, title, bumps, roles)
  if (labelled) return labelled.kind === 'dependency' ? (dependency ?? labelled) : labelled
  if (unit.given)
    return kindFromLabels([unit.given.label ?? ''], 'labels: the heading') ?? kindFromWording(title.words, unit)
  if (evidence.housekeeping) return { kind: 'internal', rule: 'housekeeping: part of making a release' }
  return (
    (isUpkeepType(title) ? undefined : supportByWording(title.words)) ??
    internalByFiles(roles) ??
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

function doubtsAbout({ kind, rule }: Verdict, { unit, title, roles }: Evidence, isBreaking: boolean): ReviewNote[] {
  const notes: ReviewNote[] = []
  const isGuess = rule.startsWith('wording') && (roles.has('product') || !unit.files)
  if (!isUserFacing(kind) && isGuess) {
    notes.push({
      decision: `Treated as ${kind}`,
      why: `Only its title says so (${rule})`,
      alternative: 'List it as changed',
    })
  }
  if (kind === 'internal' && rule.startsWith('files') && title.kind && isUserFacing(title.kind)) {
    notes.push({
      decision: 'Treated as internal',
      why: `It is titled "${title.type}", but changes no product code`,
      alternative: `List it as ${title.kind}`,
    })
  }
  if (rule === UNDECIDED.rule && !roles.has('changelog')) {
    notes.push({
      decision: 'Listed as changed',
      why: 'Nothing says what kind of change it is',
      alternative: 'Leave it out as internal',
    })
  }
  const hint =
    isBreaking || isDependencyBot(unit)
      ? undefined
      : /(?<!not |no )\b(?:(?:backwards?[ -])?incompatible|requires? (?:a )?migration)\b/i.exec(
          `${unit.subject}\n${unit.body}`,
        )
  if (hint && isUserFacing(kind)) {
    notes.push({
      decision: 'Not marked as breaking',
      why: `It says "${hint[0]}", but has no breaking marker`,
      alternative: 'Label it as breaking',
    })
  }
  return notes
}

/** A revert of shipped work is of interest to users exactly when that work was. */
function titleOf(subject: string): Title {
  const title = parseTitle(subject)
  const undone = revertedSubject(subject)
  if (!undone?.subject) return title
  const inner = parseTitle(undone.subject)
  if (undone.restores) return inner
  const kind = inner.kind && isUserFacing(inner.kind) ? 'changed' : inner.kind
  return {
    ...title,
    scope: title.scope ?? inner.scope,
    words: `Revert "${inner.words}"`,
    type: 'revert',
    kind: kind ?? 'changed',
  }
}

export function classify(unit: Unit, config: Config): Change {
  const title = titleOf(unit.subject)
  const roles = rolesOf(unit.files)
  const bumps = readBumps(unit, title)
  const evidence = { unit, title, roles, bumps, housekeeping: isHousekeeping(title, roles) }
  const quotesOthers = isDependencyBot(unit) || evidence.housekeeping || /^Bumps /.test(unit.body)
  const note = quotesOthers ? undefined : releaseNote(unit.body)
  const { breaking, migration } = readBreaking(unit, title, note, quotesOthers)
  const hasNoNote = /^\W*(?:none|n\/a)\W*$/i.test(note ?? '')
  const [lead = '', ...more] = note && !hasNoNote ? note.split(/\n[ \t]*\n/) : []

  let verdict = byConfig(evidence, config) ?? refine(decide(evidence), evidence, Boolean(breaking))
  // Whoever wrote a release note meant it to be read.
  if (lead && verdict.kind === 'internal' && !verdict.rule.startsWith('config'))
    verdict = { kind: 'changed', rule: 'body: it has a release note' }
  const isBump = verdict.kind === 'dependency' && bumps.length > 0
  const change: Change = {
    ...unit,
    ...verdict,
    title: lead ? sentenceCase(oneLine(lead).replace(/^[-*] /, '')) : isBump ? describeBumps(bumps) : title.words,
    scope:
      verdict.kind === 'dependency' || /^(?:deps|deps-dev|\*|all|misc)$/i.test(title.scope ?? '')
        ? undefined
        : title.scope,
    worded: Boolean(lead),
    details: more.join('\n\n') || unit.given?.details,
    breaking,
    migration,
    housekeeping: evidence.housekeeping && verdict.kind === 'internal',
    bumps: isBump ? bumps : [],
    notes: [...unit.notes, ...doubtsAbout(verdict, evidence, Boolean(breaking))],
  }
  if (hasNoNote && !breaking && verdict.kind !== 'security')
    change.leftOut ??= { reason: 'release-note-none', detail: 'Its release note says NONE.' }
  return change
}
