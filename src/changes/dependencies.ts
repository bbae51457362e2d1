// Dependency bumps by Dependabot, Renovate and people.
import { visibleText } from '../shared/markdown.js'
import { anyWord, joinWithAnd } from '../shared/text.js'
import type { Bump, Unit, Verdict } from './change.js'
import { hasOnly, type Role } from './files.js'
import type { Title } from './title.js'

const VERSION = String.raw`\x60?((?:[<>=~^!]{1,2} ?)?(?:v?\d[\w.+*-]*|[\da-f]{7,40})(?:, ?[<>=]{1,2} ?[\d.]+)?)\x60?`
const NAME = String.raw`\x60?([@\w][\w@./:-]*)\x60?`
const BUMP = new RegExp(
  String.raw`^(?:bump|update|upgrade|downgrade|pin)[sd]? (?:the )?(?:dependency |module |rust crate |gem )?${NAME}(?: (?:requirement|dependency|version|commit|crate|digest|action|monorepo|docker (?:tag|digest)))?(?: (?:from )?${VERSION})? (?:to|→|->) (?:version )?${VERSION}(?: (?:in|across) .*| \[security\]| \(\w+\))?$`,
  'i',
)
const IN_BODY = new RegExp(
  String.raw`^(?:Bumps|Updates) \[?${NAME}(?:\]\([^)\n]{0,300}\))? from ${VERSION} to ${VERSION}`,
  'gm',
)
const RENOVATE_ROW = /^\| \[?([@\w][\w@./:-]{0,200})[^\n`]{0,600}`([^`\n]{1,50})` (?:->|→) `([^`\n]{1,50})`/gm
const GENERAL =
  /^(?:bump|update|upgrade|refresh|pin)\w* (?:the \S+ group|(?:[\w-]+ ){0,2}(?:dependencies|deps|lock ?files?|requirements$)\b)|^lock file maintenance/i
const CONSTRAINT =
  /^(?:bump|updat|upgrad|downgrad|pin|unpin|allow|requir|loosen|relax|rais|widen|constrain|cap)\w* |\b(?:dependency|dependencies|requirement|(?:upper|lower) bound)$/i

const TOOLS =
  anyWord(String.raw`actions/[\w-]+, [\w./-]*-action, github[- ]actions?, actions group, dev[- ]?dependenc\w+, @types/[\w.-]+, types-[\w-]+, [\w@/-]*eslint[\w/-]*, prettier[\w-]*, [\w@/-]*playwright[\w/-]*, jest, vitest, mocha,
  pytest[\w-]*, mypy, ruff, black, flake8, isort, tox, coverage, [\w.:-]*junit[\w.:-]*, [\w.:-]*mockito[\w.:-]*, checkstyle, [\w.]*spotless, gradle, mkdocs[\w-]*, sphinx[\w-]*, pre-commit, [\w./]*golangci[\w/-]*, rubocop[\w-]*`)

const trimDot = (version: string | undefined): string | undefined => version?.replace(/\.$/, '')

export const isDependencyBot = (unit: Unit): boolean =>
  /^(?:dependabot|renovate|pyup|depfu|snyk|greenkeeper|scala-steward)/i.test(
    unit.authors[0]?.login ?? unit.authors[0]?.name ?? '',
  )

/** The libraries that a change bumps. A long or grouped title leaves the versions to the body. */
export function readBumps(unit: Unit, title: Title): Bump[] {
  const [, name, from, to] = BUMP.exec(title.words) ?? []
  const titled = name && !/^(?:version|it|year|copyright)$/i.test(name) ? [{ name, from, to }] : []
  if (from || !(isDependencyBot(unit) || /^bump /i.test(title.words))) return titled
  const body = visibleText(unit.body)
  const listed = [...body.matchAll(IN_BODY), ...body.matchAll(RENOVATE_ROW)].map(([, name = '', from, to]) => ({
    name,
    from,
    to: trimDot(to),
  }))
  if (titled.length === 0) return listed
  return titled.map((bump) => listed.find((other) => other.name === bump.name) ?? bump)
}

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
    (bumps.length > 0 && /^bump /i.test(title.words)) ||
    (roles.has('manifest') && (bumps.length > 0 || (!roles.has('product') && CONSTRAINT.test(title.words))))
  if (!isUpdate) return undefined
  return isForDevelopment(unit, title, roles)
    ? { kind: 'internal', rule: 'dependencies: a development tool' }
    : { kind: 'dependency', rule: 'dependencies: a library update' }
}

/** Each library once, from its first version to its last. */
export function foldBumps(bumps: Bump[]): Bump[] {
  const folded = new Map<string, Bump>()
  for (const bump of bumps) {
    const earlier = folded.get(bump.name.toLowerCase())
    folded.set(bump.name.toLowerCase(), earlier ? { ...earlier, to: bump.to } : bump)
  }
  return [...folded.values()]
}

export function describeBumps(bumps: Bump[]): string {
  const described = bumps.map(
    ({ name, from, to }) => `\`${name}\`${from ? ` from ${from}` : ''}${to ? ` to ${to}` : ''}`,
  )
  return `Bump ${joinWithAnd(described.length > 6 ? [...described.slice(0, 5), `${described.length - 5} more`] : described)}`
}
