// The kind that someone gave a change: in the config, by a label, by the title's type or by ticking a box.

import type { Config } from '../../settings/config-schema.js'
import { isUserFacing, type Kind } from '../../text/kinds.js'
import type { Clues } from '../change.js'
import { tickedBoxes } from '../description.js'
import { type Selectable, select } from '../selectors.js'
import { isSideLabel, kindFromLabels } from './labels.js'
import type { Finding } from './verdict.js'

export function configuredKind(change: Selectable, kinds: Config['kinds'] = {}): Kind | undefined {
  const rules = Object.entries(kinds).map(([kind, selectors]) => ({ ...selectors, kind: kind as Kind }))
  return select(rules, change)?.kind
}

export function byConfig({ unit, title, config }: Clues): Finding | undefined {
  const kind = config.kinds && configuredKind({ ...unit, scope: title.scope }, config.kinds)
  return kind && { kind, evidence: `kinds.${kind}` }
}

function byLabels(labels: string[], whose: string): Finding | undefined {
  const found = kindFromLabels(labels)
  return found && { kind: found.kind, evidence: `${whose}"${found.label}"` }
}

export function byLabel({ unit, roles }: Clues): Finding | undefined {
  const labels = unit.labels.filter((label) => !isSideLabel(label, roles))
  return byLabels(labels, '')
}

export function byIssueLabel({ unit }: Clues): Finding | undefined {
  const labels = unit.issues.flatMap((issue) => issue.labels)
  return byLabels(labels, "a linked issue's ")
}

export const byListHeading = ({ unit }: Clues): Finding | undefined =>
  unit.given?.label ? byLabels([unit.given.label], 'the heading ') : undefined

/** `fix(docs)` is about the docs, and `feat(ci)` about CI. */
function kindOfScope(scope: string, { unit, title, roles }: Clues): Kind | undefined {
  if (scope === 'security' && title.kind === 'fixed') return 'security'
  if (scope === 'doc' || scope === 'docs') return 'docs'
  const isAboutTests = !unit.files && ['test', 'tests', 'e2e'].includes(scope)
  const isAboutReleasing = scope === 'release' && !roles.has('product')
  return scope === 'ci' || isAboutTests || isAboutReleasing ? 'internal' : undefined
}

export function byType(clues: Clues): Finding | undefined {
  const { unit, title, roles } = clues
  if (!title.kind) return undefined
  const byPrefix = { kind: title.kind, evidence: `the prefix "${title.type}"` }
  if (unit.given) return isUserFacing(title.kind) ? byPrefix : undefined
  const scope = title.scope?.toLowerCase() ?? ''
  const kind = kindOfScope(scope, clues)
  if (kind) return { kind, evidence: `the scope "${scope}"` }
  // Whoever gives a chore a line in the changelog thinks that users will notice it.
  const isAnnounced = roles.has('changelog') && roles.has('product') && !/^tests?$/.test(title.type ?? '')
  return title.kind === 'internal' && isAnnounced ? undefined : byPrefix
}

/** "Bug fix" of "🐛 Bug fix (non-breaking change)". */
function nameOfBox(words: string): string {
  const [name = ''] = words.replace(/^[^\p{L}]+/u, '').split(/ ?[(:]| [-–—] /)
  return name.replace(/ (?:update|change|only)s?\W*$/i, '')
}

export function byTickedBox({ unit: { body } }: Clues): Finding | undefined {
  const names = tickedBoxes(body).map(nameOfBox)
  const finding = byLabels(names, 'the ticked box ')
  if (!finding || isUserFacing(finding.kind)) return finding
  // "Tests" and "Documentation" are also items of a checklist, so they count only when ticked alone.
  const isChecklist = names.length > 1 || /check ?list/i.test(body.slice(0, body.search(/\[x\]/i)))
  return isChecklist ? undefined : finding
}
