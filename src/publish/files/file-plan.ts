import type { Source } from '../../history/source.js'
import { namesIn } from '../../settings/workspace.js'
import { type Decoded, decode, encode } from '../../shared/encoding.js'
import { unique } from '../../shared/lists.js'
import { spelledAmong, splitPath } from '../../shared/paths.js'
import type { Access } from '../publication.js'

/** Where the files that are about to change are read from. */
export interface FileStore {
  read(path: string): Promise<Buffer | undefined>
  list(folder: string): Promise<string[]>
}

export const revisionStore = (source: Source, sha: string): FileStore => ({
  read: (path) => source.readFile(sha, path),
  list: (folder) => source.listFolder(sha, folder),
})

/** Without a checkout the workspace is empty, and a changelog must not start again from nothing. */
export function workspaceStore({ workspace, source }: Access, sha: string): FileStore {
  const repository = workspace.isCheckout ? undefined : revisionStore(source, sha)
  return {
    read: async (path) => workspace.read(path, { anywhere: false }) ?? repository?.read(path),
    list: async (folder) =>
      unique([...namesIn(workspace.locate(folder || '.')), ...((await repository?.list(folder)) ?? [])]),
  }
}

/** Collects changes to files in memory, so that nothing is written until all of them are known to be good. */
export class FilePlan {
  private readonly originals = new Map<string, Decoded | undefined>()
  private readonly texts = new Map<string, string>()

  constructor(private readonly store: FileStore) {}

  async list(folder: string): Promise<string[]> {
    const planned = [...this.texts.keys()].map(splitPath).flatMap(([parent, name]) => (parent === folder ? name : []))
    return unique([...(await this.store.list(folder)), ...planned])
  }

  /** The path with its name spelled as the existing file's is. */
  async spelled(path: string): Promise<string> {
    const [folder, name] = splitPath(path)
    return path.slice(0, -name.length) + spelledAmong(await this.list(folder), name)
  }

  async read(path: string): Promise<string | undefined> {
    if (!this.originals.has(path)) {
      const bytes = await this.store.read(path)
      this.originals.set(path, bytes && decode(bytes, path))
    }
    return this.texts.get(path) ?? this.originals.get(path)?.text
  }

  set(path: string, text: string): void {
    this.texts.set(path, text)
  }

  /** The files that differ, each in the encoding it had. */
  get changes(): { path: string; bytes: Buffer; before: string; after: string }[] {
    return [...this.texts].flatMap(([path, text]) => {
      const original = this.originals.get(path) ?? { text: undefined, charset: 'utf8', bom: false }
      const bytes = encode({ ...original, text })
      return original.text !== undefined && bytes.equals(encode(original))
        ? []
        : [{ path, bytes, before: original.text ?? '', after: text }]
    })
  }
}
