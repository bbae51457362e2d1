import { decode } from '../shared/encoding.js'
import { printable } from '../shared/text.js'
import type { ResolvedRef } from './refs.js'
import type { Source } from './source.js'

export async function readText(source: Source, ref: ResolvedRef, path: string): Promise<string | undefined> {
  const bytes = await source.readFile(ref.sha, path.replace(/^\.\//, ''))
  return bytes && printable(decode(bytes, path).text)
}
