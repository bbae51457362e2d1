// Which libraries a change bumps, in the words of Dependabot, Renovate and people.

import { visibleText } from '../../shared/markdown.js'
import { either } from '../../shared/patterns.js'
import type { Bump, Unit } from '../change.js'
import type { Title } from '../title.js'

// \x60 is a backtick.
const VERSION = String.raw`\x60?((?:[<>=~^!]{1,2} ?)?(?:v?\d[\w.+*-]*|[\da-f]{7,40})(?:, ?[<>=]{1,2} ?[\d.]+)?)\x60?`
const NAME = String.raw`\x60?([@\w][\w@./:-]*)\x60?`
const VERB = `${either('bump, update, upgrade, downgrade, pin')}[sd]?`
const BEFORE = `(?:the )?(?:${either('dependency, module, rust crate, gem')} )?`
const AFTER = `(?: ${either('requirement, dependency, version, commit, crate, digest, action, monorepo, docker tag, docker digest')})?`
const VERSIONS = `(?: (?:from )?${VERSION})? (?:to|→|->) (?:version )?${VERSION}`
const REMARK = String.raw`(?: (?:in|across) .*| \[security\]| \(\w+\))?`
const BUMP = new RegExp(`^${VERB} ${BEFORE}${NAME}${AFTER}${VERSIONS}${REMARK}$`, 'i')
const IN_BODY = new RegExp(
  String.raw`^(?:Bumps|Updates) \[?${NAME}(?:\]\([^)\n]{0,300}\))? from ${VERSION} to ${VERSION}`,
  'gm',
)
const RENOVATE_ROW = /^\| \[?([@\w][\w@./:-]{0,200})[^\n`]{0,600}`([^`\n]{1,50})` (?:->|→) `([^`\n]{1,50})`/gm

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

/** Each library once, from its first version to its last. */
export function foldBumps(bumps: Bump[]): Bump[] {
  const folded = new Map<string, Bump>()
  for (const bump of bumps) {
    const earlier = folded.get(bump.name.toLowerCase())
    folded.set(bump.name.toLowerCase(), earlier ? { ...earlier, to: bump.to } : bump)
  }
  return [...folded.values()]
}
