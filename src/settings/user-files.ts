import type { Source } from '../history/source.js'
import { decode } from '../shared/encoding.js'
import { InputError } from '../shared/errors.js'
import { toLineFeeds } from '../shared/text.js'
import type { Workspace } from './workspace.js'

export interface UserFile {
  path: string
  text: string
}

export const toUserFile = (path: string, bytes: Buffer): UserFile => ({
  path,
  text: toLineFeeds(decode(bytes, path).text),
})

/** Reads what users wrote: from the workspace, else from the repository, so that no checkout step is needed. */
export class UserFiles {
  constructor(
    private readonly workspace: Workspace,
    private readonly source: Source,
    private readonly revision: string,
    /** Paths that came from inputs. */
    private readonly trusted: (string | undefined)[],
    /** The checkout may be a stranger's, so the repository's files are read only from `revision`. */
    private readonly skipsCheckout = false,
  ) {}

  /** The first of the paths that exists. */
  async find(...paths: string[]): Promise<UserFile | undefined> {
    const local = paths.map((path) => this.inWorkspace(path))
    const contents = local.some(Boolean) ? local : await Promise.all(paths.map((path) => this.inRepository(path)))
    const index = contents.findIndex(Boolean)
    const [path, bytes] = [paths[index], contents[index]]
    if (!path || !bytes) return undefined
    return toUserFile(this.workspace.repositoryPath(path) ?? path, bytes)
  }

  async require(path: string, role: string): Promise<UserFile> {
    const file = await this.find(path)
    if (file) return file
    const shown = this.workspace.repositoryPath(path) ?? path
    throw new InputError(`The ${role} ${shown} was not found in the workspace or the repository. Check the path.`)
  }

  private inWorkspace(path: string): Buffer | undefined {
    if (this.skipsCheckout && this.workspace.repositoryPath(path)) return undefined
    return this.workspace.read(path, { anywhere: this.trusted.includes(path) })
  }

  private async inRepository(path: string): Promise<Buffer | undefined> {
    const inside = this.workspace.repositoryPath(path)
    return inside ? this.source.readFile(this.revision, inside) : undefined
  }
}
