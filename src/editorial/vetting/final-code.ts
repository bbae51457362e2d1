// The code as the release ships it.

import { roleOf } from '../../changes/roles.js'
import type { Patch, Source } from '../../history/source.js'
import { UserError } from '../../shared/errors.js'
import { memoize, unique } from '../../shared/lists.js'
import { hasName, spellingsOf } from './names.js'

/** GitHub cannot search a commit, so there a name is looked for in this many of the files that the range changed. */
const MOST_FILES = { ofChange: 30, ofRange: 200 }

/** A changelog or a test may remember a name that the product has lost. */
const isCode = (path: string): boolean => ['product', 'manifest', 'build'].includes(roleOf(path))

export class FinalCode {
  constructor(
    private readonly source: Source,
    private readonly sha: string,
    private readonly changedFiles: string[],
  ) {}

  /** Whether the files that a change touched have the name now. */
  isInFilesOf(patches: Patch[], name: string): Promise<boolean> {
    const naming = patches.filter(({ hunks = '' }) => hasName(hunks, name))
    const paths = unique([...naming, ...patches].map(({ path }) => path)).filter(isCode)
    return this.isIn(paths.slice(0, MOST_FILES.ofChange), name)
  }

  /** Whether any code has it. `unseen` means that not all of the code could be searched. */
  readonly search = memoize(async (name: string): Promise<'found' | 'absent' | 'unseen'> => {
    const files = await this.source.filesWith?.(this.sha, spellingsOf(name))
    if (files) return files.some(isCode) ? 'found' : 'absent'
    const paths = unique(this.changedFiles).filter(isCode).slice(0, MOST_FILES.ofRange)
    return (await this.isIn(paths, name)) ? 'found' : 'unseen'
  })

  private async isIn(paths: string[], name: string): Promise<boolean> {
    return (await Promise.all(paths.map(this.read))).some((text) => hasName(text, name))
  }

  private readonly read = memoize(async (path: string): Promise<string> => {
    try {
      return (await this.source.readFile(this.sha, path))?.toString() ?? ''
    } catch (error) {
      // A file that is too large to read must not cost the release its notes.
      if (error instanceof UserError) return ''
      throw error
    }
  })
}
