import type { Change } from '../changes/change.js'
import { sentenceCase } from '../changes/title.js'
import { isReferencePage } from '../changes/user-docs.js'
import type { Source } from '../history/source.js'
import { titleOfPage } from '../notes/prose/page.js'
import type { Config } from '../settings/config-schema.js'
import { isDefined, memoize } from '../shared/lists.js'
import { splitPath } from '../shared/paths.js'
import { fill, includesText, urlPath } from '../shared/text.js'
import { readPage } from './read-page.js'

export interface DocLink {
  page: string
  /** The page's own title for a highlight or a breaking change, else its file's name in words. */
  title: string
  url: string
}

const PAGE = /\.(?:mdx?|rst|adoc|html)$/i
/** Notes of other releases are no documentation. */
const NOTES = /(?:^|\/)(?:release[-_]?notes|changelog)[/.]/i
/** A change that touches more pages than this is a sweep, and no one page documents it. */
const MOST_PAGES = 8

const nameInWords = (page: string): string =>
  sentenceCase(splitPath(page.replace(/\/(?:index|readme)$/i, ''))[1].replaceAll('-', ' '))

/** The page that explains the change comes first, and references last. */
function rankOf(path: string, { passage }: Change): number {
  if (path === passage?.page) return 0
  return isReferencePage(path) ? 2 : 1
}

/** Links to the pages that each change touched and that still exist at the end of the range. */
export async function findDocLinks(
  source: Source,
  sha: string,
  changes: Change[],
  mappings: NonNullable<Config['docLinks']>,
  highlights: Change[],
): Promise<Map<Change, DocLink[]>> {
  const namesIn = memoize((folder: string) => source.listFolder(sha, folder))
  const byLabelFirst = mappings.toSorted((a, b) => Number(!a.label) - Number(!b.label))
  const prefixOf = (folder: string): string => `${folder}/`.replace(/^\.?\/+/, '').replace(/\/+$/, '/')

  async function linkTo(path: string, change: Change): Promise<DocLink | undefined> {
    const { labels } = change
    const mapping = byLabelFirst.find(
      ({ folder, label }) => path.startsWith(prefixOf(folder)) && (!label || includesText(labels, label)),
    )
    const [parent, name] = splitPath(path)
    if (!mapping || !(await namesIn(parent)).includes(name)) return undefined
    const page = path.slice(prefixOf(mapping.folder).length).replace(PAGE, '')
    const text = highlights.includes(change) || change.breaking ? await readPage(source, sha, path) : undefined
    return {
      page,
      title: (text && titleOfPage(path, text)) || nameInWords(page),
      url: fill(mapping.url, { page: urlPath(page) }),
    }
  }

  const linksOf = async (change: Change): Promise<[Change, DocLink[]]> => {
    const pages =
      change.kind === 'internal' || change.kind === 'dependency'
        ? []
        : (change.files?.filter((path) => PAGE.test(path) && !NOTES.test(path)) ?? [])
    const links = await Promise.all(
      (pages.length > MOST_PAGES ? [] : pages)
        .sort((a, b) => rankOf(a, change) - rankOf(b, change))
        .map((path) => linkTo(path, change)),
    )
    return [change, links.filter(isDefined)]
  }
  return new Map(await Promise.all(changes.map(linksOf)))
}
