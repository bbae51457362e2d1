// Which libraries a change bumps, in the words of Dependabot, Renovate and people.

import type { Config } from '../../settings/config-schema.js'
import { unique, uniqueBy } from '../../shared/lists.js'
import { splitPath } from '../../shared/paths.js'
import { either } from '../../shared/patterns.js'
import { visibleText } from '../../text/markdown.js'
import type { Bump, Unit } from '../change.js'
import { isByBot } from '../people.js'
import { roleOf } from '../roles.js'
import type { Title } from '../title.js'
import { stepOfLabel } from './labels.js'

// \x60 is a backtick.
const VERSION = String.raw`\x60?((?:[<>=~^!]{1,2} ?)?(?:v?\d[\w.+*-]*|[\da-f]{7,40})(?:, ?[<>=]{1,2} ?[\d.]+)?)\x60?`
const NAME = String.raw`\x60?([@\w][\w@./:-]*)\x60?`
const VERB = `${either('bump, update, upgrade, downgrade, lower, pin, roll ?back, revert')}[sd]?`
const BEFORE = `(?:the )?(?:${either('dependency, module, rust crate')} )?`
const AFTER = `(?: ${either('requirement, version, commit, digest, action, monorepo, docker tag, docker digest')})?`
const VERSIONS = `(?: (?:from )?${VERSION})? (?:to|→|->) (?:version )?${VERSION}`
const REMARK = String.raw`(?: (?:in|across) .*| \[security\]| \(\w+\))?`
/** "Bump zod from 3.0 to 4.0 in /web", "Update dependency zod to v4" */
const BUMP = new RegExp(`^${VERB} ${BEFORE}${NAME}${AFTER}${VERSIONS}${REMARK}$`, 'i')
/** "Updates `zod` from 3.0 to 4.0" */
const IN_BODY = new RegExp(
  String.raw`^(?:Bumps|Updates) \[?${NAME}(?:\]\([^)\n]{0,300}\))? from ${VERSION} to ${VERSION}`,
  'gm',
)
/** | [zod](…) | `3.0` -> `4.0` | */
const RENOVATE_ROW = /^\| \[?([@\w][\w@./:-]{0,200})[^\n`]{0,600}`([^`\n]{1,50})` (?:->|→) `([^`\n]{1,50})`/gm

/** Dependabot's table of a large group, which is there even when the rest of the body was cut. */
const DEPENDABOT_ROW = /^\| \[?([@\w][\w@./:-]{0,200})[^\n|`]{0,600}\| `([^`\n]{1,50})` \| `([^`\n]{1,50})` \|/gm

const trimDot = (version: string | undefined): string | undefined => version?.replace(/\.$/, '')

export const isDependencyBot = (unit: Unit): boolean =>
  /^(?:dependabot|renovate|pyup|depfu|snyk|greenkeeper|scala-steward)/i.test(
    unit.authors[0]?.login ?? unit.authors[0]?.name ?? '',
  )

/** On a bot's bump, a label such as `major` is the library's step, and says nothing of this project's. */
export function ownLabels(unit: Unit, bumps: Bump[], config: Config): string[] {
  if (!unit.labels.some(stepOfLabel)) return unit.labels
  const isBotBump = isDependencyBot(unit) || (isByBot(unit, config) && bumps.length > 0)
  return isBotBump ? unit.labels.filter((label) => !stepOfLabel(label)) : unit.labels
}

/** Lock files are often shared by a whole workspace, so they count only when nothing else changed. */
function foldersOf({ files = [] }: Unit, title: Title): string[] | undefined {
  const named = / in (\/\S*)/.exec(title.words)?.[1]
  if (named) return [named.replace(/(?<=.)\/$/, '')]
  const manifests = files.filter((file) => roleOf(file) === 'manifest')
  const declared = manifests.filter((file) => !/lock|\.sum$/.test(splitPath(file)[1]))
  const folders = unique((declared.length ? declared : manifests).map((file) => `/${splitPath(file)[0]}`))
  return folders.length ? folders : undefined
}

function listedIn(body: string): Bump[] {
  const text = visibleText(body)
  const rows = [IN_BODY, RENOVATE_ROW, DEPENDABOT_ROW].flatMap((pattern) => [...text.matchAll(pattern)])
  const bumps = rows.map(([, name = '', from, to]) => ({ name, from, to: trimDot(to) }))
  return uniqueBy(bumps, (bump) => JSON.stringify(bump))
}

function verbOf(words: string): Bump['verb'] {
  if (/^(?:downgrade|lower|roll|revert)/i.test(words)) return 'downgrade'
  return /^pin/i.test(words) ? 'pin' : undefined
}

function readVersions(unit: Unit, { words }: Title): Bump[] {
  const [, name, from, to] = BUMP.exec(words) ?? []
  const verb = verbOf(words)
  const titled: Bump[] = name && !/^(?:version|it|year|copyright)$/i.test(name) ? [{ name, from, to, verb }] : []
  if (from || !(isDependencyBot(unit) || /^bump /i.test(words))) return titled
  const listed =
    [unit.body, ...unit.commits.map((commit) => commit.body)].map(listedIn).find((bumps) => bumps.length) ?? []
  if (titled.length === 0) return listed
  return titled.map((bump) => ({ ...bump, ...listed.find((other) => other.name === bump.name) }))
}

/** The libraries that a change bumps. A long or grouped title leaves the versions to the body. */
export function readBumps(unit: Unit, title: Title): Bump[] {
  const bumps = readVersions(unit, title)
  const folders = bumps.length ? foldersOf(unit, title) : undefined
  return bumps.map((bump) => ({ ...bump, folders }))
}
