// Whether a change updates a dependency, and whether that one reaches users.

import type { Config } from '../../settings/config-schema.js'
import { anyOf, anyWord, either, escapeRegExp } from '../../shared/patterns.js'
import { isUserFacing } from '../../text/kinds.js'
import type { Clues } from '../change.js'
import { hasOnly, roleOf } from '../roles.js'
import { isDependencyBot } from './bumps.js'
import { byLabel } from './stated.js'
import type { Finding } from './verdict.js'
import { kindOfVerb, withoutCode } from './wording.js'

const UPDATES = String.raw`^${either('bump, update, upgrade, refresh, pin')}\w*`
/** "Bump the core group", "Update all dependencies" */
const GENERAL = anyOf([
  /^bump\w* the \S+ group/,
  String.raw`${UPDATES} (?:[\w-]+ ){0,2}${either('dependencies, deps, lock ?files?, requirements$')}\b`,
])
/** "Relax the attrs pin", "Newer attrs requirement" */
const CONSTRAINT = /^(?:bump|updat|upgrad|pin|unpin|allow|requir|relax)\w* |\b(?:dependency|dependencies|requirement)$/i

const TOOLS = anyWord(String.raw`actions/[\w-]+, actions group, dev[- ]?dependenc\w+, @types/[\w.-]+,
  [\w@/-]*eslint[\w/-]*, prettier[\w-]*, jest, mocha, pytest[\w-]*, mypy, ruff, [\w.:-]*(?:junit|mockito)[\w.:-]*,
  checkstyle, [\w.]*spotless, gradle, sphinx[\w-]*, pre-commit, [\w./]*golangci[\w/-]*, rubocop[\w-]*`)

/** `requirements-dev.txt`, `website/package.json` */
const DEVELOPMENT_FILE = /(?:^|[/_-])(?:dev|docs?|tests?|tools|examples?|website)[/_.-]/

function isForDevelopment({ unit, title, roles }: Clues): boolean {
  const types = unit.commits.flatMap((commit) => commit.body.match(/dependency-type: \S+/g) ?? [])
  return (
    /dev/.test(title.scope ?? '') ||
    /^(?:deps-dev|ci|tests?|docs?)$/.test(title.type ?? '') ||
    (types.length > 0 && types.every((type) => type.endsWith('development'))) ||
    (/\| devDependencies \|/.test(unit.body) && !/\| dependencies \|/.test(unit.body)) ||
    hasOnly(roles, 'ci', 'test', 'docs') ||
    (unit.files?.length !== 0 && unit.files?.every((file) => DEVELOPMENT_FILE.test(file))) ||
    TOOLS.test(title.words)
  )
}

/** "Update timeout to 30" reads like a bump, so a person's title needs a manifest, or a real version, to count. */
function isWordedAsBump({ unit, title, bumps, roles }: Clues): boolean {
  if (roles.has('manifest') && (bumps.length > 0 || (!roles.has('product') && CONSTRAINT.test(title.words))))
    return true
  // Words alone do not make a bump of what is called a feature or a fix.
  if (unit.files && !roles.has('manifest') && title.kind && isUserFacing(title.kind)) return false
  const version = unit.files ? /\d\.\d+\.\d/ : /\d\.\d/
  return (
    GENERAL.test(title.words) ||
    bumps.some(({ to = '' }) => version.test(to)) ||
    (/^bump /i.test(title.words) && bumps.some(({ from, to = '' }) => from || /\D/.test(to)))
  )
}

export function byBump(clues: Clues): Finding | undefined {
  const { unit, title } = clues
  const isCalledBump = title.kind === 'dependency' || /^(?:deps|dependencies)\b/.test(title.scope ?? '')
  if (!isDependencyBot(unit) && !isCalledBump && !isWordedAsBump(clues)) return undefined
  return isForDevelopment(clues)
    ? { kind: 'internal', evidence: 'a development tool' }
    : { kind: 'dependency', evidence: 'a library update' }
}

export const byLabelledBump = (clues: Clues): Finding | undefined =>
  byLabel(clues)?.kind === 'dependency' ? byBump(clues) : undefined

/** With one of these, the title is about the manifest itself. */
const PACKAGING = anyWord(String.raw`dependenc\w+, lock ?files?, \S+\.\w{2,}, lint\w*, warnings?, typos?, packag\w+,
  workspaces?`)

/** A feature or a fix can arrive as a newer pin of the library that holds it, so that only manifests change. */
export function byPin(clues: Clues): Finding | undefined {
  const { unit, title, roles } = clues
  const movesPin = unit.files?.some((file) => roleOf(file) === 'manifest' && /lock|go\.(?:mod|sum)$/.test(file))
  if (!roles.has('manifest') || roles.has('product') || isDependencyBot(unit)) return undefined
  const plain = withoutCode(title.words)
  // "Update the engine to support joins" says what the pin is for.
  const hasPurpose = /\b(?:to (?:support|add|enable)|for \w+ support)\b/i.test(plain)
  const kind = title.kind ?? (hasPurpose ? 'added' : kindOfVerb(plain))
  const isNews =
    hasPurpose ||
    (title.type === 'feat' && /\d.* (?:for|with) /.test(plain)) ||
    /\bsupports?\b/i.test(plain) ||
    (movesPin && /^(?:add|fix|enable|implement|introduce)\w* \S+ \S/i.test(plain))
  if (!isNews || (kind !== 'added' && kind !== 'fixed') || PACKAGING.test(plain) || isForDevelopment(clues))
    return undefined
  return { kind, evidence: 'a pin that its title calls a feature or a fix' }
}

/** The config names the libraries that matter, so an upgrade of one counts however it is worded and whatever it touches. */
export function byNamedLibrary({ title: { words }, config: { dependencies } }: Clues): Finding | undefined {
  const isNamed = (name: string): boolean =>
    new RegExp(String.raw`${UPDATES} (?:to |the )?\S*${escapeRegExp(name)}\S* (?:\S+ ){0,3}v?\d`, 'i').test(words)
  return dependencies?.first?.some(isNamed)
    ? { kind: 'dependency', evidence: 'a library in dependencies.first' }
    : undefined
}

const MOVES = '(?:upgrad|updat|bump|mov|migrat|switch)(?:e|e?s|ed|ing)?'
const VERSION = String.raw`v?\d+(?:\.\d+)*\b`

/** "Move to Lucene 10", "Bump Lucene from 9 to 10", "Lucene upgrade to 10" or "Lucene 10 upgrade". */
function upgradeOf(name: string): RegExp {
  const library = String.raw`(?:\w+ )?\x60?${escapeRegExp(name)}[\w-]*\x60?`
  return anyOf([
    `^${MOVES} to ${library} ${VERSION}`,
    String.raw`^${MOVES} ${library} (?:version )?(?:from \S+ )?(?:to )?${VERSION}`,
    `^${library} (?:version )?(?:upgrade|update|bump) (?:to )?${VERSION}`,
    `^${library} ${VERSION} (?:upgrade|update)$`,
  ])
}

/** Porting to a library that the config puts first changes much code, and people title it freely. */
export function byLeadingLibrary(words: string, { dependencies }: Config): Finding | undefined {
  const name = dependencies?.first?.find((each) => upgradeOf(each).test(words))
  return name ? { kind: 'dependency', evidence: `dependencies.first names ${name}` } : undefined
}
