// Files and diffs of a repository.

import { checkSize } from '../../shared/encoding.js'
import { UserError } from '../../shared/errors.js'
import type { DiffTarget, Patch } from '../source.js'
import { ifNoAnswer } from './failures.js'
import type { GitHubRepository } from './repository.js'

interface Blob {
  oid?: string
  text?: string | null
  byteSize: number
  isTruncated: boolean
}

interface RestFile {
  filename: string
  patch?: string
}

function lookupObject<T>(
  github: GitHubRepository,
  revision: string,
  path: string,
  selection: string,
  isLight = false,
): Promise<T | undefined> {
  return github.lookup<T>({
    field: `object(expression: $expression) { ${selection} }`,
    variables: { expression: ['String', `${revision}:${path}`] },
    isLight,
  })
}

export async function objectId(github: GitHubRepository, revision: string, path: string): Promise<string | undefined> {
  return (await lookupObject<{ oid: string }>(github, revision, path, 'oid'))?.oid
}

export async function readFile(github: GitHubRepository, revision: string, path: string): Promise<Buffer | undefined> {
  const blob = await lookupObject<Blob>(github, revision, path, '... on Blob { oid text byteSize isTruncated }')
  if (!blob?.oid) return undefined
  checkSize(blob.byteSize, path)
  const bytes = Buffer.from(blob.text ?? '')
  // GraphQL gives only UTF-8 text, and only so much. A last line feed is the one harmless difference.
  const isExact = [0, 1].includes(bytes.length - blob.byteSize) && !blob.isTruncated
  if (isExact) return bytes.subarray(0, blob.byteSize)
  const raw = await github.get<{ content: string }>(`/git/blobs/${blob.oid}`)
  if (!raw) throw new UserError(`${path} could not be read from GitHub. Save it as UTF-8, or add a checkout step.`)
  return Buffer.from(raw.content, 'base64')
}

export async function listFolder(github: GitHubRepository, revision: string, path: string): Promise<string[]> {
  const tree = await lookupObject<{ entries?: { name: string }[] | null }>(
    github,
    revision,
    path,
    '... on Tree { entries { name } }',
    true,
  )
  return tree?.entries?.map((entry) => entry.name) ?? []
}

/** GraphQL has no diffs, so this costs a request for each change. Callers ask for a bounded few. */
export async function readPatches(
  github: GitHubRepository,
  { pull, commits }: DiffTarget,
): Promise<Patch[] | undefined> {
  const ofCommit = async (sha: string): Promise<RestFile[]> =>
    (await github.get<{ files?: RestFile[] }>(`/commits/${sha}`))?.files ?? []
  const reading = pull
    ? github.list<RestFile>(`/pulls/${pull}/files`, 300)
    : Promise.all(commits.map(ofCommit)).then((lists) => lists.flat())
  return (await reading.catch(ifNoAnswer))?.map((file) => ({ path: file.filename, hunks: file.patch }))
}
