// Labels in their usual spellings: `kind/bug`, `Type: Bug 🐛`, `C-bug`, `release_note:fix`.

import type { Step } from '../../history/version.js'
import { memoize } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import { type Kind, kindTable } from '../../text/kinds.js'
import type { Verdict } from '../change.js'
import type { Role } from '../roles.js'

const NAMESPACE = /^(?:release-notes?|changelog|type|kind|category|pr|issue|semver|impact|is|tag|flag|[ctk])-(?=.)/

/** `BreakingChange` and `Breaking change` alike, as `breaking-change`. */
const dashed = (label: string): string =>
  wordsOf(label.replace(/(?<!\w):[a-z_]+:(?!\w)/g, '').replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .join('-')
    .replace(/\b(git)-(hub)\b|\b(change)-(log)\b|\b(sem)-(ver)\b/g, '$1$2$3$4$5$6')

const meaningOf = memoize((label: string) => dashed(label).replace(NAMESPACE, ''))

const KIND_OF = kindTable({
  security: 'security vulnerability cve security-fix',
  deprecated: 'deprecation deprecations deprecated deprecate',
  removed: 'removal removed remove',
  dependency: 'dependencies dependency deps dependency-upgrade dependency-update',
  fixed: 'bug bugs bug-report bugfix bugfixes bug-fix bug-fixes fix fixed fixes regression defect hotfix hot-fix crash',
  added:
    'feature features feat new-feature new-features newfeature feature-request enhancement enhancements added addition requirement',
  changed: 'improvement improvements perf performance changed change optimization',
  docs: 'documentation docs doc',
  internal: `internal chore ci ci-cd build test tests testing refactor refactoring maintenance infrastructure cleanup
    tooling housekeeping tech-debt flake github-actions`,
})

/** Where a change has several, the one that users most need to hear of decides. */
const PRECEDENCE: Kind[] = [...new Set(KIND_OF.values())]

const BREAKING =
  /^(?:(?:api-?|has-|contains-)?breaking(?:-?api)?(?:-?changes?)?|backwards?-?incompatible(?:-?changes?)?|incompatible-?changes?|(?:api|bc|backwards?|compat\w*)-?break(?:ing)?|breaks-(?:api|compat\w*)|action-?required)$/
const SKIP =
  /^(?:(?:skip|no|ignore|exclude)-?(?:(?:for|from|in)-)?(?:changelog|news|release-?notes?)(?:-needed|-entry)?|ignore-for-release|(?:changelog|release-notes?)-(?:none|skip|ignore|exclude|not-needed))$/

export function isBreakingLabel(label: string): boolean {
  // Any namespace will do, as in `topic: breaking` and `M-breaking-change`, but not one that doubts it.
  const inner = /^(?!no[nt]?\b|maybe|possibl|potential)(?:[\w ]+[:/]|[a-z]-)(.+)/i.exec(label)?.[1] ?? ''
  return BREAKING.test(meaningOf(label)) || BREAKING.test(dashed(inner)) || dashed(label) === 'semver-major'
}

const STEP =
  /^(?:(?:semver|release|version|bump|changelog|type|pr)-){0,2}(major|minor|patch)(?:-(?:release|version|bump|change))?$/

/** `major`, `semver:minor` or `release/patch`, but not `priority: major`. */
export const stepOfLabel = memoize((label: string) => STEP.exec(dashed(label))?.[1] as Step | undefined)

const NARROW = /^(?:perf|optimiz|ci\b|build|test|refactor|flake|github-actions|regression|hot-?fix|crash)/

/** Whether a label says more than its kind does, and the title does not: not every internal change is `ci`. */
export function isTooNarrow(label: string, subject: string): boolean {
  const word = NARROW.exec(meaningOf(label))?.[0]
  return word !== undefined && !new RegExp(String.raw`\b${word}`, 'i').test(subject)
}

export const isSkipLabel = memoize((label: string) =>
  [dashed(label), wordsOf(label).join('-')].some((words) => SKIP.test(words)),
)

export const isHighlightLabel = (label: string): boolean => /^(?:release-)?highlights?$/.test(meaningOf(label))

export function kindFromLabels(labels: string[], rule: string): Verdict | undefined {
  for (const kind of labels.length ? PRECEDENCE : []) {
    const label = labels.find((name) => KIND_OF.get(meaningOf(name)) === kind)
    if (label) return { kind, rule: `${rule} "${label}"` }
  }
  return undefined
}

const ROLE_OF: Record<string, Role> = {
  documentation: 'docs',
  docs: 'docs',
  doc: 'docs',
  test: 'test',
  tests: 'test',
  testing: 'test',
  ci: 'ci',
  'github-actions': 'ci',
  build: 'build',
  dependencies: 'manifest',
}

/** Bots label by path. On a change to product code that also has its docs or tests, such a label is not its kind. */
export function isSideLabel(label: string, roles: Set<Role>): boolean {
  return (
    roles.has('product') && Object.hasOwn(ROLE_OF, meaningOf(label)) && roles.has(ROLE_OF[meaningOf(label)] as Role)
  )
}
