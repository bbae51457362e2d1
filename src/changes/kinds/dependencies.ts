// Whether a change updates a dependency, and whether that one reaches users.

import type { Config } from '../../settings/config-schema.js'
import { anyOf, anyWord, either, escapeRegExp } from '../../shared/patterns.js'
import type { Bump, Unit, Verdict } from '../change.js'
import { hasOnly, type Role, roleOf } from '../roles.js'
import type { Title } from '../title.js'
import { isDependencyBot } from './bumps.js'
import { kindOfVerb, withoutCode } from './wording.js'

const UPDATES = String.raw`^${either('bump, update, upgrade, refresh, pin')}\w*`
const GENERAL = anyOf([
  String.raw`${UPDATES} the \S+ group`,
  String.raw`${UPDATES} (?:[\w-]+ ){0,2}${either('dependencies, deps, lock ?files?, requirements$')}\b`,
  /^lock file maintenance/,
])
const CONSTRAINT = anyOf([
  /^(?:bump|updat|upgrad|downgrad|lower|pin|unpin|allow|requir|loosen|relax|rais|widen|constrain|cap)\w* /,
  /\b(?:dependency|dependencies|requirement|(?:upper|lower) bound)$/,
])

const TOOLS = anyWord(String.raw`actions/[\w-]+, [\w./-]*-action, github[- ]actions?, actions group,
  dev[- ]?dependenc\w+, @types/[\w.-]+, types-[\w-]+, [\w@/-]*(?:eslint|playwright)[\w/-]*, prettier[\w-]*, jest, vitest,
  mocha, pytest[\w-]*, mypy, ruff, black, flake8, isort, tox, coverage, [\w.:-]*(?:junit|mockito)[\w.:-]*, checkstyle,
  [\w.]*spotless, gradle, mkdocs[\w-]*, sphinx[\w-]*, pre-commit, [\w./]*golangci[\w/-]*, rubocop[\w-]*`)

function isForDevelopment(unit: Unit, title: Title, roles: Set<Role>): boolean {
  const types = unit.commits.flatMap((commit) => commit.body.match(/dependency-type: \S+/g) ?? [])
  return (
    /dev/.test(title.scope ?? '') ||
    /^(?:deps-dev|ci|tests?|docs?)$/.test(title.type ?? '') ||
    (types.length > 0 && types.every((type) => type.endsWith('development'))) ||
    (/\| devDependencies \|/.test(unit.body) && !/\| dependencies \|/.test(unit.body)) ||
    hasOnly(roles, 'ci', 'test', 'docs') ||
    (unit.files?.length !== 0 &&
      unit.files?.every((file) => /(?:^|[/_-])(?:dev|docs?|tests?|tools|examples?|website)[/_.-]/.test(file))) ||
    TOOLS.test(title.words)
  )
}

/** "Update timeout to 30" reads like a bump, so a person's title needs a manifest, or a real version, to count. */
export function dependencyVerdict(unit: Unit, title: Title, bumps: Bump[], roles: Set<Role>): Verdict | undefined {
  const isVersioned =
    bumps.some((bump) => /\d\.\d/.test(bump.to ?? '')) &&
    (!unit.files || bumps.some((bump) => /\d\.\d+\.\d/.test(bump.to ?? '')))
  const isUpdate =
    isDependencyBot(unit) ||
    title.kind === 'dependency' ||
    /^(?:deps|dependencies)\b/.test(title.scope ?? '') ||
    GENERAL.test(title.words) ||
    isVersioned ||
    (bumps.some(({ from, to }) => from || /\D/.test(to ?? '')) && /^bump /i.test(title.words)) ||
    (roles.has('manifest') && (bumps.length > 0 || (!roles.has('product') && CONSTRAINT.test(title.words))))
  if (!isUpdate) return undefined
  return isForDevelopment(unit, title, roles)
    ? { kind: 'internal', rule: 'dependencies: a development tool' }
    : { kind: 'dependency', rule: 'dependencies: a library update' }
}

const PACKAGING =
  anyWord(String.raw`dependenc\w+, deps?, dev, lock ?files?, requirements?, \S+\.\w{2,}, metadata, licen[cs]e,
  keywords?, classifiers?, authors?, urls?, links?, fields?, scripts?, versions?, build\w*, compil\w+, ci, tests?, lint\w*,
  docs?, config\w*, plugins?, extras?, warnings?, typos?, releases?, publish\w*, packag\w+, crates?, workspaces?`)

/** A feature or a fix can arrive as a newer pin of the library that holds it, so that only manifests change. */
export function arrivesByPin(unit: Unit, title: Title, roles: Set<Role>): Verdict | undefined {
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
  if (
    !isNews ||
    (kind !== 'added' && kind !== 'fixed') ||
    PACKAGING.test(plain) ||
    isForDevelopment(unit, title, roles)
  )
    return undefined
  return { kind, rule: 'dependencies: a pin that its title calls a feature or a fix' }
}

/** The config names the libraries that matter, so an upgrade of one counts however it is worded and whatever it touches. */
export function namedLibraryVerdict({ words }: Title, { dependencies }: Config): Verdict | undefined {
  const isNamed = (name: string): boolean =>
    new RegExp(String.raw`${UPDATES} (?:to |the )?\S*${escapeRegExp(name)}\S* (?:\S+ ){0,3}v?\d`, 'i').test(words)
  return dependencies?.first?.some(isNamed)
    ? { kind: 'dependency', rule: 'dependencies: a library in dependencies.first' }
    : undefined
}
