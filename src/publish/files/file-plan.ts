import type { Source } from '../../history/source.js'
import { namesIn, type Workspace } from '../../settings/workspace.js'
import { type Decoded, decode, encode } from '../../shared/encoding.js'
import { unique } from '../../shared/lists.js'
import { listPaths, spelledAmong, splitPath } from '../../shared/paths.js'
import { compareText } from '../../shared/text.js'

/** Where the files that are about to change are read from. */
interface FileStore {
  read(path: string): Promise<Buffer | undefined>
  list(folder: string): Promise<string[]>
  /** Whether a file of the repository cannot be removed from here. */
  isOutOfReach(path: string): Promise<boolean>
}

/** One without bytes is to be removed. */
export interface FileChange {
  path: string
  bytes?: Buffer
  before: string
  after: string
}

interface Places {
  workspace: Workspace
  source: Source
}

const revisionStore = (source: Source, sha: string): FileStore => ({
  read: (path) => source.readFile(sha, path),
  list: (folder) => source.listFolder(sha, folder),
  // A branch that started before the file was added has never had it.
  isOutOfReach: async (path) => !(await source.readFile(sha, path)) && !(await source.lastCommitTo(sha, path)),
})

/** Without a checkout the workspace is empty, and a changelog must not start again from nothing. */
export function workspacePlan({ workspace, source }: Places, sha: string): FilePlan {
  const repository = workspace.isCheckout ? undefined : revisionStore(source, sha)
  return new FilePlan(workspace, {
    read: async (path) => workspace.read(path, { anywhere: false }) ?? repository?.read(path),
    list: async (folder) =>
      unique([...namesIn(workspace.locate(folder || '.')), ...((await repository?.list(folder)) ?? [])]),
    isOutOfReach: async (path) => !workspace.isCheckout && !workspace.read(path, { anywhere: false }),
  })
}

/** The files of a commit. */
export const revisionPlan = ({ workspace, source }: Places, sha: string): FilePlan =>
  new FilePlan(workspace, revisionStore(source, sha))

/** For a message: `NEWS.rst`, or `NEWS.rst and the removal of news/2.feature`. */
export function namesOf(files: FileChange[]): string {
  const written = files.flatMap(({ path, bytes }) => (bytes ? path : [])).join(', ')
  const removed = listPaths(files.flatMap(({ path, bytes }) => (bytes ? [] : path)))
  return [written, removed && `the removal of ${removed}`].filter(Boolean).join(' and ')
}

/** Collects changes to files in memory, so that nothing is written until all of them are known to be good. */
export class FilePlan {
  private readonly originals = new Map<string, Decoded | undefined>()
  private readonly texts = new Map<string, string>()
  private readonly removals: FileChange[] = []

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

  /** As the file was, whatever its encoding. */
  readBytes(path: string): Promise<Buffer | undefined> {
    return this.store.read(path)
  }

  isOutOfReach(path: string): Promise<boolean> {
    return this.store.isOutOfReach(path)
  }

  remove(path: string, before: string): void {
    this.removals.push({ path, before, after: '' })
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
  get changes(): FileChange[] {
    const written = [...this.texts].flatMap(([path, text]) => {
      const original = this.originals.get(path) ?? { text: undefined, charset: 'utf8', bom: false }
      const bytes = encode({ ...original, text })
      return original.text !== undefined && bytes.equals(encode(original))
        ? []
        : [{ path, bytes, before: original.text ?? '', after: text }]
    })
    return [...written, ...this.removals.toSorted((a, b) => compareText(a.path, b.path))]
  }
}
