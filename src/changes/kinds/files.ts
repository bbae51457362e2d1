// What a change's files say about its kind.

import { kindTable } from '../../text/kinds.js'
import type { Verdict } from '../change.js'
import { hasOnly, type Role, roleOf } from '../roles.js'

/** Tests, CI, build files and lists of maintainers: nothing that ships. */
export function internalByFiles(roles: Set<Role>): Verdict | undefined {
  if (!hasOnly(roles, 'test', 'ci', 'build', 'people')) return undefined
  return {
    kind: 'internal',
    rule: `files: only ${[...roles].sort().join(' and ').replace('people', 'maintainer')} files`,
  }
}

const FRAGMENT_KINDS = kindTable({
  added: 'feature feat added',
  changed: 'change changed improvement',
  deprecated: 'deprecation deprecated',
  removed: 'removal removed',
  fixed: 'bugfix bug fix fixed',
  security: 'security',
  docs: 'doc docs',
})

export function kindFromFiles(files: string[], roles: Set<Role>): Verdict | undefined {
  for (const file of roles.has('changelog') && roles.has('product') ? files : []) {
    const kind = roleOf(file) === 'changelog' && FRAGMENT_KINDS.get(/\.([a-z]+)(?:\.\d+)?\.\w+$/.exec(file)?.[1] ?? '')
    if (kind) return { kind, rule: `files: the news fragment ${file}` }
  }
  if (roles.size === 0 || roles.has('product')) return undefined
  if (roles.has('docs') && !roles.has('manifest')) return { kind: 'docs', rule: 'files: only documentation' }
  // A changelog entry says that its author thought users would care.
  if (roles.has('changelog') && (roles.has('manifest') || roles.has('build'))) return undefined
  return { kind: 'internal', rule: 'files: no product code' }
}
