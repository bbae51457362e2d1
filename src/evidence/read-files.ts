// Reading a project's own files, which may be anything.

import type { Source } from '../history/source.js'
import { decode } from '../shared/encoding.js'
import { InputError } from '../shared/errors.js'
import { printable } from '../shared/text.js'

/** The files of a commit or of the workspace. */
export interface Files {
  list(folder: string): Promise<string[]>
  read(path: string): Promise<string | undefined>
}

/** A file that cannot be read as text is no evidence, and no reason to stop. */
const ifUnreadable = (error: unknown): undefined => {
  if (error instanceof InputError) return undefined
  throw error
}

export const readBytes = async (source: Source, sha: string | undefined, path: string): Promise<Buffer | undefined> =>
  sha ? source.readFile(sha, path).catch(ifUnreadable) : undefined

export function asEvidence(bytes: Buffer | undefined, path: string, onUnreadable?: () => void): string | undefined {
  try {
    return bytes && printable(decode(bytes, path).text)
  } catch (error) {
    if (error instanceof InputError) onUnreadable?.()
    return ifUnreadable(error)
  }
}

export const readEvidence = async (
  source: Source,
  sha: string | undefined,
  path: string,
): Promise<string | undefined> => asEvidence(await readBytes(source, sha, path), path)

export const filesAt = (source: Source, sha: string): Files => ({
  list: (folder) => source.listFolder(sha, folder),
  read: (path) => readEvidence(source, sha, path),
})

/** What lies directly in the folders. */
export async function pathsIn(list: Files['list'], folders: string[]): Promise<string[]> {
  const listed = folders.map(async (folder) =>
    (await list(folder)).map((name) => (folder ? `${folder}/${name}` : name)),
  )
  return (await Promise.all(listed)).flat()
}
