// Which changes touched a file, also where the source lists no files.
import { type Change, isCarrier } from '../changes/change.js'
import type { Commit } from '../history/history.js'
import type { Source } from '../history/source.js'
import { indexBy } from '../shared/lists.js'

/** Each commit without a list of files costs a lookup for each path. */
const MOST_PROBES = 500

export class Touches {
  private readonly byPath: Map<string, Change[]>
  private readonly changes: Change[]
  /** Commits without a pull request, which GitHub gives without their files. */
  readonly blind: Change[]

  constructor(
    private readonly source: Source,
    changes: Change[],
  ) {
    // A carrier only brings other changes' work, files included.
    this.changes = changes.filter((change) => !isCarrier(change) && change.commits.length > 0)
    this.byPath = indexBy(this.changes, (change) => change.files ?? [])
    this.blind = this.changes.filter((change) => !change.files).slice(-MOST_PROBES)
  }

  get paths(): string[] {
    return [...this.byPath.keys()]
  }

  /** In the order they were merged. */
  async of(path: string): Promise<Change[]> {
    const probed = await this.blindOf(path)
    const known = this.byPath.get(path) ?? []
    return probed.length ? this.inOrder([...known, ...probed]) : known
  }

  inOrder(changes: Change[]): Change[] {
    return this.changes.filter((change) => changes.includes(change))
  }

  known(path: string): Change[] {
    return this.byPath.get(path) ?? []
  }

  async blindOf(path: string): Promise<Change[]> {
    const changed = await Promise.all(
      this.blind.map(({ commits }) => this.source.changedPaths(commits.at(-1) as Commit, [path])),
    )
    return this.blind.filter((_, index) => changed[index]?.length)
  }
}
