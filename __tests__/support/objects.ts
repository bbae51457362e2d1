// A repository's objects, all read by one git process. A process for each would cost more than most tests do.
import { runGit } from './run-git.js'

export interface StoredObject {
  oid: string
  type: string
  content: Buffer
}

export function readObjects(dir: string): Map<string, StoredObject> {
  const output = runGit(dir, ['cat-file', '--batch', '--batch-all-objects', '--unordered', '--buffer'])
  const objects = new Map<string, StoredObject>()
  for (let at = 0; at < output.length; ) {
    const start = output.indexOf('\n', at) + 1
    const [oid, type, size] = output.toString('latin1', at, start - 1).split(' ')
    objects.set(oid, { oid, type, content: output.subarray(start, start + Number(size)) })
    at = start + Number(size) + 1
  }
  return objects
}

/** A tree's entry: its mode, its name, a zero byte and the bytes of its id. */
const ENTRY = /\d+ ([^\0]+)\0(.{20})/gs

/** The ids in a folder, by name. */
export function entriesOf({ content }: StoredObject): Map<string, string> {
  const decoded = (bytes: string, encoding: BufferEncoding) => Buffer.from(bytes, 'latin1').toString(encoding)
  const entries = [...content.toString('latin1').matchAll(ENTRY)]
  return new Map(entries.map(([, name, id]) => [decoded(name, 'utf8'), decoded(id, 'hex')]))
}
