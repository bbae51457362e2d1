import type { Change } from '../changes/change.js'
import { type CodeExample, codeExample, isExample } from '../changes/description.js'
import { isMerge } from '../changes/identity/groups.js'
import { roleOf } from '../changes/roles.js'
import type { History } from '../history/history.js'
import type { DiffTarget, Patch, Source } from '../history/source.js'
import { printable } from '../shared/text.js'

export function diffTargetOf({ commits }: Change, history: History): DiffTarget {
  const last = commits.at(-1)
  // A merge's diff already holds its branch's.
  const shas = (last && isMerge(last) ? [last] : commits.slice(-3)).map((commit) => commit.sha)
  return { pull: history.pullOf.get(last?.sha ?? ''), commits: shas }
}

/** The first code block that the diff adds whole. */
function addedExample({ hunks = '' }: Patch): CodeExample | undefined {
  let open: { indent: number; language: string; lines: string[] } | undefined
  for (const line of printable(hunks).split('\n')) {
    const [, indent = '', language] = /^\+( {0,8})```(\w*)/.exec(line) ?? []
    if (!line.startsWith('+')) open = undefined
    else if (open && language === '') {
      const example = { code: open.lines.join('\n'), language: open.language }
      if (isExample(example)) return example
      open = undefined
    } else if (open) open.lines.push(line.slice(1 + open.indent))
    else if (language) open = { indent: indent.length, language, lines: [] }
  }
  return undefined
}

/** From the docs that a change added, where the example was reviewed, else from its description. */
export async function findExamples(
  source: Source,
  changes: Change[],
  history: History,
): Promise<Map<Change, CodeExample>> {
  const isPage = (path: string): boolean => roleOf(path) === 'docs' && /\.mdx?$/i.test(path)
  const documented = changes.filter((change) => change.files?.some(isPage))
  const patches = await source.patches(documented.map((change) => diffTargetOf(change, history)))
  return new Map(
    changes.flatMap((change) => {
      const pages = patches[documented.indexOf(change)]?.filter((patch) => isPage(patch.path)) ?? []
      const example = pages.map(addedExample).find(Boolean) ?? codeExample(change.body)
      return example ? [[change, example]] : []
    }),
  )
}
