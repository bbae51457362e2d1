// A partial clone, which a sparse checkout also is, lacks files or folders. Git would fetch them one request at a time,
// so that is switched off, and what a read will need is fetched here in one go.

import { existsSync, readdirSync } from 'node:fs'
import { messageOf, UserError } from '../../shared/errors.js'
import { groupBy, unique } from '../../shared/lists.js'
import { DIFFS, LOG } from './log.js'
import { asLines, type Git, linesOf } from './process.js'

export const isPartialClone = (packFolder: string): boolean =>
  existsSync(packFolder) && readdirSync(packFolder).some((name) => name.endsWith('.promisor'))

export class PartialClone {
  constructor(private readonly git: Git) {}

  /** The folders of the commits that `revisions` select, and of their parents. */
  async fetchFolders(revisions: string[], { walk }: { walk: boolean }): Promise<string[]> {
    const listed = await this.git(
      ['rev-list', '--parents', ...(walk ? [] : ['--no-walk', '--ignore-missing']), '--stdin'],
      asLines(revisions),
    )
    const commits = unique(linesOf(listed).flatMap((line) => line.split(' ')))
    await this.fetch(await this.missingIn(commits, '--filter=blob:none'))
    return commits
  }

  /** What `cat-file` needs for names like `revision:path`. */
  async fetchFiles(names: string[]): Promise<void> {
    const paths = groupBy(
      names.filter((name) => name.includes(':')),
      (name) => name.slice(0, name.indexOf(':')),
    )
    if (paths.size === 0) return
    const commits = await this.fetchFolders([...paths.keys()], { walk: false })
    const listings = [...paths].map(([revision, own]) => {
      const wanted = own.map((name) => name.slice(revision.length + 1)).filter(Boolean)
      // A revision that does not exist has no files to fetch.
      return this.git(['ls-tree', '--full-tree', '--', revision, ...wanted]).catch(() => '')
    })
    await this.fetchNamed((await Promise.all(listings)).join('\n'), commits)
  }

  async fetchDiffs(shas: string[]): Promise<void> {
    if (shas.length === 0) return
    const commits = await this.fetchFolders(shas, { walk: false })
    const changed = await this.git(
      [...LOG, '--no-walk', '--format=', '--raw', '--no-abbrev', ...DIFFS, '--stdin'],
      asLines(shas),
    )
    await this.fetchNamed(changed.toString(), commits)
  }

  /** Those objects in git's `listing` that the commits lack. */
  private async fetchNamed(listing: string, commits: string[]): Promise<void> {
    const named = new Set(listing.match(/\b[\da-f]{40,64}\b/g))
    if (named.size > 0) await this.fetch((await this.missingIn(commits)).filter((sha) => named.has(sha)))
  }

  private async missingIn(commits: string[], ...options: string[]): Promise<string[]> {
    if (commits.length === 0) return []
    const objects = await this.git(
      ['rev-list', '--objects', '--no-walk', '--missing=print', ...options, '--stdin'],
      asLines(commits),
    )
    return linesOf(objects).flatMap((line) => (line.startsWith('?') ? line.slice(1) : []))
  }

  private async fetch(shas: string[]): Promise<void> {
    if (shas.length === 0) return
    try {
      const promisors = await this.git(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`])
      const remote = /^remote\.(.+)\.promisor true/m.exec(promisors.toString())?.[1] ?? 'origin'
      const quiet = ['--quiet', '--no-tags', '--no-write-fetch-head', '--no-auto-gc', '--recurse-submodules=no']
      await this.git(
        ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...quiet, '--filter=blob:none', '--stdin', '--', remote],
        asLines(shas),
      )
    } catch (error) {
      throw new UserError(
        `This partial clone lacks files that could not be fetched (${messageOf(error)}). On actions/checkout, leave "persist-credentials" on, or drop "filter" and "sparse-checkout". Or use "source: github".`,
      )
    }
  }
}
