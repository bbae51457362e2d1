// The rules that give a change its kind, in order. `--explain` names them, and docs/changes.md lists them.

import { isUserFacing } from '../../text/kinds.js'
import type { Clues } from '../change.js'
import { isFromAdvisory } from '../identity/merge-title.js'
import { byBump, byLabelledBump, byLeadingLibrary, byNamedLibrary, byPin } from './dependencies.js'
import { byFragment, byNoProductCode, byUnshippedFiles } from './files.js'
import { byReleaseWork } from './release-work.js'
import { byConfig, byIssueLabel, byLabel, byListHeading, byTickedBox, byType } from './stated.js'
import { byUpkeepWords } from './upkeep.js'
import type { Finding, KindRuleName, Verdict } from './verdict.js'
import {
  isUpkeepType,
  kindFromWording,
  namesPlatform,
  retirementByWording,
  securityByDescription,
  securityByWording,
  supportByWording,
} from './wording.js'

/** Where a rule's evidence comes from. The report's `rule` starts with it. */
type Source =
  | 'config'
  | 'labels'
  | 'housekeeping'
  | 'files'
  | 'dependencies'
  | 'title'
  | 'body'
  | 'wording'
  | 'breaking'
  | 'own words'
  | 'manifest'
  | 'edits'

export interface KindRule {
  source: Source
  about: string
  /** The first rule that decides gives the kind. */
  decide?: (clues: Clues) => Finding | undefined
  /** Another generator has chosen the items of its list, so only the rules marked so decide their kinds. */
  readsLists?: boolean
  /** Then each of these may correct it. */
  correct?: (clues: Clues, soFar: Verdict) => Finding | undefined
  /** The file in src/ that applies it, once more is known than the change itself. */
  appliedIn?: string
}

export const KIND_RULES: Record<KindRuleName, KindRule> = {
  configured: { source: 'config', about: 'Your `kinds`', decide: byConfig, readsLists: true },
  'leading-library': {
    source: 'config',
    about: 'A title that only upgrades a library of `dependencies.first`',
    decide: ({ title, config }) => byLeadingLibrary(title.words, config),
    readsLists: true,
  },
  'labelled-bump': {
    source: 'dependencies',
    about: 'As `bump`, for a change with a `dependencies` label',
    decide: byLabelledBump,
    readsLists: true,
  },
  label: {
    source: 'labels',
    about: 'A label. One such as `docs` is passed over on a change that has both such files and product code',
    decide: byLabel,
    readsLists: true,
  },
  'list-heading': {
    source: 'labels',
    about: 'Its heading in the `startFrom` list',
    decide: byListHeading,
    readsLists: true,
  },
  housekeeping: {
    source: 'housekeeping',
    about: "Version bumps, changelog updates and release bots' commits are internal",
    decide: ({ isHousekeeping }) =>
      isHousekeeping ? { kind: 'internal', evidence: 'part of making a release' } : undefined,
  },
  'release-work': {
    source: 'housekeeping',
    about:
      "A title of nothing but versions, or a repair to the release job that leaves the product's code alone, is internal",
    decide: byReleaseWork,
  },
  'named-library': {
    source: 'dependencies',
    about: 'A title that starts with an upgrade of a library of `dependencies.first`',
    decide: byNamedLibrary,
  },
  'unshipped-files': {
    source: 'files',
    about: 'A change to only tests, CI, build files or lists of maintainers is internal',
    decide: byUnshippedFiles,
  },
  pin: { source: 'dependencies', about: 'A new pin whose title calls it a feature or a fix is that', decide: byPin },
  bump: {
    source: 'dependencies',
    about: "A library's update is a dependency, and a development tool's is internal",
    decide: byBump,
  },
  type: {
    source: 'title',
    about: 'A Conventional Commits type, a gitmoji, or a tag such as `[BUG]`',
    decide: byType,
    readsLists: true,
  },
  'ticked-box': { source: 'body', about: 'A ticked box of the pull request template', decide: byTickedBox },
  'issue-label': { source: 'labels', about: 'A label of an issue that it closes', decide: byIssueLabel },
  fragment: { source: 'files', about: 'The name of its news fragment, such as `12.bugfix.rst`', decide: byFragment },
  'no-product-code': {
    source: 'files',
    about: 'Without product code, it is docs or internal',
    decide: byNoProductCode,
  },
  'upkeep-words': { source: 'wording', about: 'A title about tests, typos or tidying', decide: byUpkeepWords },
  wording: {
    source: 'wording',
    about: "The title's verb and other words, then the branch's name and the description",
    decide: ({ title, unit }) => kindFromWording(title.words, unit),
    readsLists: true,
  },
  undecided: { source: 'wording', about: 'With no evidence, it is changed' },

  platform: {
    source: 'wording',
    about:
      'A title that adds or drops support is added or removed, unless a label or a type such as `fix` says otherwise',
    correct: byPlatform,
  },
  vulnerability: {
    source: 'wording',
    about: 'A title that names an advisory or a kind of vulnerability is security, if the change reaches users',
    correct: byVulnerability,
  },
  advisory: {
    source: 'body',
    about:
      'A fix whose description names an advisory, such as a CVE, or that comes from the private fork of one, is security',
    correct: byAdvisory,
  },
  retirement: {
    source: 'wording',
    about: 'A feature whose title deprecates or removes something is that, since `feat` stands for both',
    correct: byRetirement,
  },
  breaking: {
    source: 'breaking',
    about: 'A breaking change that would be hidden is changed',
    correct: (clues, soFar) =>
      isHiddenBreak(clues, soFar) ? { kind: 'changed', evidence: 'it is never internal' } : undefined,
  },
  'squashed-promotion': {
    source: 'housekeeping',
    about: 'A squashed branch that does not list its work is changed, unless a label says otherwise',
    correct: ({ unit }, soFar) =>
      unit.hidesWork && !isUserFacing(soFar.kind) && sourceOf(soFar) !== 'labels'
        ? { kind: 'changed', evidence: 'a squashed promotion' }
        : undefined,
  },
  'release-note': {
    source: 'body',
    about: 'An internal change with a `release-note` block is changed',
    correct: ({ hasReleaseNote }, { kind }) =>
      hasReleaseNote && kind === 'internal' ? { kind: 'changed', evidence: 'it has a release note' } : undefined,
  },

  'own-words': {
    source: 'own words',
    about: 'The heading, tag or type of [its line in the changelog, or its fragment](own-words.md)',
    appliedIn: 'evidence/own-words/apply.ts',
  },
  'raised-floor': {
    source: 'manifest',
    about: 'Upkeep that raises the oldest supported runtime is changed',
    appliedIn: 'changes/upgrade-risks.ts',
  },
  edits: { source: 'edits', about: 'An edits file', appliedIn: 'editorial/apply.ts' },
}

const IN_ORDER = Object.entries(KIND_RULES) as [KindRuleName, KindRule][]

export const sourceOf = ({ rule }: Verdict): Source => KIND_RULES[rule].source

/** A maintainer has said so, and no rule corrects them. */
export const isSetByHand = (verdict: Verdict): boolean => sourceOf(verdict) === 'config' || verdict.rule === 'edits'

/** A label or the title's type says so. */
export const isStated = (verdict: Verdict): boolean => sourceOf(verdict) === 'labels' || verdict.rule === 'type'

/** For display only. */
export const describeVerdict = (verdict: Verdict): string => `${sourceOf(verdict)}: ${verdict.evidence}`

/** Which platforms are supported matters to users, though it often changes only CI and manifests. */
function byPlatform({ title }: Clues, soFar: Verdict): Finding | undefined {
  const isSettled = ['label', 'labelled-bump', 'list-heading', 'housekeeping'].includes(soFar.rule)
  const stated = title.kind ?? (sourceOf(soFar) === 'wording' ? undefined : soFar.kind)
  // `feat` and `chore` are coarse, but `fix` or `perf` means just that.
  const isPrecise = stated !== undefined && stated !== 'added' && isUserFacing(stated)
  // A chore that removes "support" may only be deleting code.
  const isOnlyTidying = title.kind === 'internal' && !namesPlatform(title.words) && !/^drop/i.test(title.words)
  return isSettled || isPrecise || isOnlyTidying || isUpkeepType(title) ? undefined : supportByWording(title.words)
}

function byVulnerability({ unit, title, roles }: Clues, soFar: Verdict): Finding | undefined {
  const isDevelopmentTool = sourceOf(soFar) === 'dependencies' && soFar.kind === 'internal'
  // A fix for a vulnerability often changes only a manifest, and is titled as a chore.
  const isShippedChore = !isUpkeepType(title) && !isDevelopmentTool && (roles.has('manifest') || roles.has('product'))
  const reachesUsers = isUserFacing(soFar.kind) || soFar.kind === 'dependency' || isShippedChore
  const isCalledFeature = soFar.kind === 'added' && isStated(soFar)
  return reachesUsers ? securityByWording(unit.subject, isCalledFeature ? title.words : undefined) : undefined
}

function byAdvisory({ unit, bumps }: Clues, soFar: Verdict): Finding | undefined {
  if (unit.commits.some(isFromAdvisory) && unit.pulls.length === 0)
    return { kind: 'security', evidence: "it was merged from an advisory's private fork" }
  const mayBeFix = soFar.kind === 'fixed' || (soFar.kind === 'changed' && sourceOf(soFar) === 'wording')
  // The description of an update quotes the library's own notes.
  return mayBeFix && bumps.length === 0 ? securityByDescription(unit) : undefined
}

function isHiddenBreak({ isBreaking }: Clues, { kind }: Verdict): boolean {
  return isBreaking && !isUserFacing(kind)
}

function byRetirement(clues: Clues, soFar: Verdict): Finding | undefined {
  if (isHiddenBreak(clues, soFar)) return retirementByWording(clues.title.words)
  return soFar.kind === 'added' ? retirementByWording(clues.title.words, !clues.isBreaking) : undefined
}

function firstVerdict(clues: Clues): Verdict {
  for (const [rule, { decide, readsLists }] of IN_ORDER) {
    const finding = readsLists || !clues.unit.given ? decide?.(clues) : undefined
    if (finding) return { ...finding, rule }
  }
  return { kind: 'changed', rule: 'undecided', evidence: 'nothing more specific' }
}

export function decideKind(clues: Clues): Verdict {
  let verdict = firstVerdict(clues)
  if (isSetByHand(verdict)) return verdict
  for (const [rule, { correct }] of IN_ORDER) {
    const finding = correct?.(clues, verdict)
    if (finding) verdict = { ...finding, rule }
  }
  return verdict
}
