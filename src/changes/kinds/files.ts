// What a change's files say about its kind.

import { kindOfWord } from '../../text/kind-words.js'
import type { Clues } from '../change.js'
import { hasOnly, roleOf } from '../roles.js'
import type { Finding } from './verdict.js'

export function byUnshippedFiles({ roles }: Clues): Finding | undefined {
  if (!hasOnly(roles, 'test', 'ci', 'build', 'people')) return undefined
  const names = [...roles].sort().map((role) => (role === 'people' ? 'maintainer' : role))
  return { kind: 'internal', evidence: `only ${names.join(' and ')} files` }
}

/** "bugfix" of `12.bugfix.rst` or `12.bugfix.1.rst`. */
const FRAGMENT_TYPE = /\.([a-z]+)(?:\.\d+)?\.\w+$/

export function byFragment({ unit: { files = [] }, roles }: Clues): Finding | undefined {
  if (!roles.has('changelog') || !roles.has('product')) return undefined
  for (const file of files.filter((each) => roleOf(each) === 'changelog')) {
    const kind = kindOfWord(FRAGMENT_TYPE.exec(file)?.[1] ?? '', 'fragment')
    if (kind) return { kind, evidence: `the news fragment ${file}` }
  }
  return undefined
}

export function byNoProductCode({ roles }: Clues): Finding | undefined {
  if (roles.size === 0 || roles.has('product')) return undefined
  if (roles.has('docs') && !roles.has('manifest')) return { kind: 'docs', evidence: 'only documentation' }
  // A changelog entry says that its author thought users would care.
  if (roles.has('changelog') && (roles.has('manifest') || roles.has('build'))) return undefined
  return { kind: 'internal', evidence: 'no product code' }
}
