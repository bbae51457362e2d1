import type { Source } from '../../history/source.js'
import { namesIn, type Workspace } from '../../settings/workspace.js'
import { type Decoded, decode, encode } from '../../shared/encoding.js'
import { unique } from '../../shared/lists.js'
import { spelledAmong, splitPath } from '../../shared/paths.js'

/** Where the files that are about to change are read from. */
interface FileStore {
  read(path: string): Promise<Buffer | undefined>
  list(folder: string): Promise<string[]>
}

interface Places {
  workspace: Workspace
  source: Source
}

const revisionStore = (source: Source, sha: string): FileStore => ({
  read: (path) => source.readFile(sha, path),
  list: (folder) => source.listFolder(sha, folder),
})

/** Without a checkout the workspace is empty, and a changelog must not start again from nothing. */
export function workspacePlan({ workspace, source }: Places, sha: string): FilePlan {
  const repository = workspace.isCheckout ? undefined : revisionStore(source, sha)
  return new FilePlan(workspace, {
    read: async (path) => workspace.read(path, { anywhere: false }) ?? repository?.read(path),
    list: async (folder) =>
      unique([...namesIn(workspace.locate(folder || '.')), ...((await repository?.list(folder)) ?? [])]),
  })
}

/** The files of a commit. */
export const revisionPlan = ({ workspace, source }: Places, sha: string): FilePlan =>
  new FilePlan(workspace, revisionStore(source, sha))

/** Collects changes to files in memory, so that nothing is written until all of them are known to be good. */
export class FilePlan {
  private readonly originals = new Map<string, Decoded | undefined>()
  private readonly texts = new Map<string, string>()

  constructor(
    private readonly workspace: Workspace,
    private readonly store: FileStore,
  ) {}

  async list(folder: string): Promise<string[]> {
    const planned = [...this.texts.keys()].map(splitPath).flatMap(([parent, name]) => (parent === folder ? name : []))
    return unique([...(await this.store.list(folder)), ...planned])
  }

  /** A user's path as the repository names it, in the letter case of the existing file. One that leads outside is refused. */
  async spelled(given: string): Promise<string> {
    this.workspace.locate(given)
    const path = this.workspace.repositoryPath(given) ?? given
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

  /** Where `change` gives undefined, the file stays as it is. */
  async rewrite(path: string, change: (existing: string | undefined) => Promise<string | undefined>): Promise<void> {
    const text = await change(await this.read(path))
    if (text !== undefined) this.set(path, text)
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
