import { decode } from '../shared/encoding.js'
import { InputError } from '../shared/errors.js'
import { printable } from '../shared/text.js'
import type { Revision, Source } from './source.js'

export interface ResolvedRef extends Revision {
  /** As people write it: a tag or branch without `refs/…`, else what was given. */
  name: string
  kind: 'tag' | 'branch' | 'commit'
}

const shortRef = (ref: string): string => ref.replace(/^refs\/(tags|heads)\//, '')

async function findRef(source: Source, ref: string): Promise<ResolvedRef | undefined> {
  if (/^-|[\s\p{Cc}:]/u.test(ref)) return undefined
  const name = shortRef(ref)
  const isName = !/[~^{]|^[\da-f]{40}$|^HEAD$/.test(name)
  const [tag, branch, commit] = await Promise.all([
    isName && !ref.startsWith('refs/heads/') ? source.commitAt(`refs/tags/${name}`) : undefined,
    isName && !ref.startsWith('refs/tags/') ? source.commitAt(`refs/heads/${name}`) : undefined,
    ref === name ? source.commitAt(ref) : undefined,
  ])
  if (tag) return { ...tag, name, kind: 'tag' }
  if (branch) return { ...branch, name, kind: 'branch' }
  return commit && { ...commit, name, kind: 'commit' }
}

export async function resolveRef(source: Source, ref: string, input: string): Promise<ResolvedRef> {
  const found = await findRef(source, ref)
  if (found) return found
  const fix = source.name === 'git' ? 'fetch it (git fetch --tags)' : 'push it'
  throw new InputError(
    `"${shortRef(ref)}" (${input}) is not a tag, branch or commit of the repository. Check the spelling, or ${fix}.`,
  )
}

export async function readText(source: Source, ref: ResolvedRef, path: string): Promise<string | undefined> {
  const bytes = await source.readFile(ref.sha, path.replace(/^\.\//, ''))
  return bytes && printable(decode(bytes, path).text)
}
