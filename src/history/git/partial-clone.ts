// A partial clone, which a sparse checkout also is, lacks files or folders. Git would fetch them one request at a time,
// so that is switched off, and what a read will need is fetched here in one go.

import { existsSync, readdirSync } from 'node:fs'
import { messageOf, UserError } from '../../shared/errors.js'
import { isDefined, once, unique } from '../../shared/lists.js'
import { splitPath } from '../../shared/paths.js'
import { DIFFS, LOG } from './log.js'
import { entriesOfTree, GitObjects } from './objects.js'
import { asLines, type Git, linesOf } from './process.js'

export const isPartialClone = (packFolder: string): boolean =>
  existsSync(packFolder) && readdirSync(packFolder).some((name) => name.endsWith('.promisor'))

export class PartialClone {
  /** A reader of its own, since the source's waits for `fetchFiles`. */
  private readonly objects: GitObjects
  /** The commits whose folders are here, and the files that are. */
  private readonly present = new Set<string>()

  constructor(private readonly git: Git) {
    this.objects = new GitObjects(git)
  }

  close(): void {
    this.objects.close()
  }

  /** The folders of the commits that `revisions` select, and of their parents. */
  async fetchFolders(revisions: string[], { walk }: { walk: boolean }): Promise<string[]> {
    const listed = await this.git(
      ['rev-list', '--parents', ...(walk ? [] : ['--no-walk', '--ignore-missing']), '--stdin'],
      asLines(revisions),
    )
    const commits = unique(linesOf(listed).flatMap((line) => line.split(' ')))
    await this.fetch(await this.missingIn(this.unchecked(commits), '--filter=blob:none'))
    for (const sha of commits) this.present.add(sha)
    return commits
  }

  /** What `cat-file` needs for names like `revision:path`. */
  async fetchFiles(names: string[]): Promise<void> {
    const paths = names.filter((name) => name.includes(':'))
    const revisions = this.unchecked(paths.map((name) => name.slice(0, name.indexOf(':'))))
    if (revisions.length > 0) await this.fetchFolders(revisions, { walk: false })
    const found = await Promise.all(paths.map((name) => this.findFile(name)))
    const files = found.filter(isDefined).filter(({ sha }) => !this.present.has(sha))
    const folders = unique(files.map(({ folder }) => folder))
    // The filter keeps git out of the folders further down.
    const missing = await this.missingIn(folders, '--filter=tree:2')
    const wanted = new Set(files.map(({ sha }) => sha))
    await this.fetch(missing.filter((sha) => wanted.has(sha)))
    for (const sha of wanted) this.present.add(sha)
  }

  async fetchDiffs(shas: string[]): Promise<void> {
    if (shas.length === 0) return
    const commits = await this.fetchFolders(shas, { walk: false })
    const changed = await this.git(
      [...LOG, '--no-walk', '--format=', '--raw', '--no-abbrev', ...DIFFS, '--stdin'],
      asLines(shas),
    )
    const wanted = new Set(changed.toString().match(/\b[\da-f]{40,64}\b/g))
    if (wanted.size > 0) await this.fetch((await this.missingIn(commits)).filter((sha) => wanted.has(sha)))
  }

  private unchecked(shas: string[]): string[] {
    return unique(shas).filter((sha) => !this.present.has(sha))
  }

  /** The ids of a file and of its folder, which can be read without the file. */
  private async findFile(name: string): Promise<{ sha: string; folder: string } | undefined> {
    const pathStart = name.indexOf(':') + 1
    const [folder, file] = splitPath(name.slice(pathStart))
    // With the slash, git does not try to read a file that has the folder's name.
    const parent = await this.objects.read(name.slice(0, pathStart) + (folder && `${folder}/`))
    const sha = parent?.type === 'tree' && entriesOfTree(parent).get(file)
    return sha ? { sha, folder: parent.sha } : undefined
  }

  /** What these commits or folders have, and the clone lacks. */
  private async missingIn(shas: string[], ...options: string[]): Promise<string[]> {
    if (shas.length === 0) return []
    const objects = await this.git(
      ['rev-list', '--objects', '--no-walk', '--missing=print', ...options, '--stdin'],
      asLines(shas),
    )
    return linesOf(objects).flatMap((line) => (line.startsWith('?') ? line.slice(1) : []))
  }

  private readonly remote = once(async () => {
    const promisors = await this.git(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`])
    return /^remote\.(.+)\.promisor true/m.exec(promisors.toString())?.[1] ?? 'origin'
  })

  private async fetch(shas: string[]): Promise<void> {
    if (shas.length === 0) return
    try {
      const quiet = ['--quiet', '--no-tags', '--no-write-fetch-head', '--no-auto-gc', '--recurse-submodules=no']
      const command = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...quiet, '--filter=blob:none', '--stdin']
      await this.git([...command, '--', await this.remote()], asLines(shas))
    } catch (error) {
      throw new UserError(
        `This partial clone lacks files that could not be fetched (${messageOf(error)}). On actions/checkout, leave "persist-credentials" on, or drop "filter" and "sparse-checkout". Or use "source: github".`,
      )
    }
  }
}
