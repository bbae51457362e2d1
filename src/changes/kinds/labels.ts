// Labels in their usual spellings: `kind/bug`, `Type: Bug 🐛`, `C-bug`, `release_note:fix`.

import type { Step } from '../../history/version.js'
import { memoize } from '../../shared/lists.js'
import { anyOf } from '../../shared/patterns.js'
import { wordsOf } from '../../shared/text.js'
import { KIND_WORDS, kindOfWord } from '../../text/kind-words.js'
import type { Kind } from '../../text/kinds.js'
import type { Role } from '../roles.js'

/** The `kind-` of `kind/bug`, or the `c-` of `C-bug`. */
const NAMESPACE = /^(?:release-notes?|changelog|type|kind|category|pr|issue|semver|impact|is|tag|flag|[ctk])-(?=.)/

/** `BreakingChange` and `Breaking change` alike, as `breaking-change`. */
const dashed = (label: string): string =>
  wordsOf(label.replace(/(?<!\w):[a-z_]+:(?!\w)/g, '').replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .join('-')
    .replace(/\b(git)-(hub)\b|\b(change)-(log)\b|\b(sem)-(ver)\b/g, '$1$2$3$4$5$6')

const meaningOf = memoize((label: string) => dashed(label).replace(NAMESPACE, ''))

const BREAKING = anyOf([
  /^(?:api-?|has-|contains-)?breaking(?:-?api)?(?:-?changes?)?$/,
  /^backwards?-?incompatible(?:-?changes?)?$|^incompatible-?changes?$/,
  // `bc-break`, `breaks-api`
  /^(?:api|bc|backwards?|compat\w*)-?break(?:ing)?$|^breaks-(?:api|compat\w*)$/,
  /^action-?required$/,
])
const SKIP = anyOf([
  // `skip-changelog`, `no-news-needed`
  /^(?:skip|no|ignore|exclude)-?(?:(?:for|from|in)-)?(?:changelog|news|release-?notes?)(?:-needed|-entry)?$/,
  /^(?:changelog|release-notes?)-(?:none|skip|ignore|exclude|not-needed)$/,
  /^ignore-for-release$/,
])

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

export const kindOfLabel = (label: string): Kind | undefined => kindOfWord(meaningOf(label), 'label')

/** Of several kinds, the one that users most need to hear of. */
export function kindFromLabels(labels: string[]): { kind: Kind; label: string } | undefined {
  if (labels.length === 0) return undefined
  for (const kind of Object.keys(KIND_WORDS) as Kind[]) {
    const label = labels.find((name) => kindOfLabel(name) === kind)
    if (label) return { kind, label }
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
