import type { Source } from '../history/source.js'
import { InputError } from '../shared/errors.js'
import { printable } from '../shared/text.js'

/** A page that is gone or too large gives no prose, and is no reason to stop. */
export async function readPage(source: Source, sha: string, path: string): Promise<string | undefined> {
  try {
    const bytes = await source.readFile(sha, path)
    return bytes && printable(bytes.toString())
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}
