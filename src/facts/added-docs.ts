// What each change added to the user docs.
import { type Change, isListed } from '../changes/change.js'
import { isPageFor } from '../changes/user-docs.js'
import type { Source } from '../history/source.js'
import { heaviestFirst } from '../notes/highlights.js'
import { choosePassage, type EditedPage } from '../notes/prose/passage.js'
import type { RangeContents } from '../notes/release.js'
import { isDefined, memoize } from '../shared/lists.js'
import { splitPath } from '../shared/paths.js'
import { printable } from '../shared/text.js'
import { isUserFacing } from '../text/kinds.js'
import { diffTargetOf } from './examples.js'
import { readPage } from './read-page.js'

/** On GitHub each diff costs a request. */
const MOST_DIFFS = 24
/** A change that touches more pages than this is a sweep. */
const MOST_PAGES = 12

const pagesOf = ({ files = [], scope }: Change): string[] => files.filter((path) => isPageFor(path, scope))

/** Gives changes their `passage` and `newPages`. It reads nothing for a style that shows neither. */
export async function withAddedDocs(
  source: Source,
  { range, history, config }: Pick<RangeContents, 'range' | 'history' | 'config'>,
  changes: Change[],
): Promise<Change[]> {
  if (!config.facts?.includes('examples')) return changes
  const documented = heaviestFirst(
    changes.filter((change) => {
      const { length } = pagesOf(change)
      return isListed(change) && isUserFacing(change.kind) && length > 0 && length <= MOST_PAGES
    }),
  ).slice(0, MOST_DIFFS)
  const patches = await source.patches(documented.map((change) => diffTargetOf(change, history)))
  const textOf = memoize((path: string) => readPage(source, range.to.sha, path))

  async function read(change: Change, index: number): Promise<[Change, Change]> {
    const edits = (patches[index] ?? []).filter(({ path }) => isPageFor(path, change.scope))
    const pages = await Promise.all(
      edits.map(async ({ path, hunks = '' }): Promise<EditedPage | undefined> => {
        const text = await textOf(path)
        return text === undefined ? undefined : { path, text, hunks: printable(hunks) }
      }),
    )
    // A page that was moved is not new.
    const gone = new Set(edits.filter((_, at) => !pages[at]).map(({ path }) => splitPath(path)[1]))
    const kept = pages.filter(isDefined).filter(({ path }) => !gone.has(splitPath(path)[1]))
    const newPages = kept.filter(({ hunks }) => hunks.startsWith('@@ -0,0 ')).map(({ path }) => path)
    return [change, { ...change, newPages, passage: choosePassage(kept, change) }]
  }
  const told = new Map(await Promise.all(documented.map(read)))
  return changes.map((change) => told.get(change) ?? change)
}
