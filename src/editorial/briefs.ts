// What a model is told about each change. docs/editorial.md states these bounds.
import type { Change } from '../changes/change.js'
import { roleOf } from '../changes/roles.js'
import { diffTargetOf } from '../facts/examples.js'
import type { History } from '../history/history.js'
import type { Patch, Source } from '../history/source.js'
import { visibleText } from '../shared/markdown.js'
import { clip, printable } from '../shared/text.js'

export const BUDGET = {
  changes: 100,
  changesPerRequest: 20,
  charactersPerRequest: 48_000,
  body: 3000,
  docsDiff: 3000,
  codeDiff: 2000,
  discussion: 1500,
  files: 30,
  styleSample: 3000,
} as const

export interface Brief {
  change: Change
  /** Exactly what is sent. */
  facts: object
  /** The same, as the text that an answer is checked against. */
  sources: string
}

function excerpt(patches: Patch[], role: string, limit: number): string {
  const diffs = patches.filter(({ path, hunks }) => hunks && roleOf(path) === role && !/(?:^|\/)\.env/.test(path))
  // Line numbers in hunk headers would vouch for any figure.
  return clip(
    printable(
      diffs.map(({ path, hunks = '' }) => `${path}\n${hunks.slice(0, limit).replace(/^@@.*\n/gm, '')}`).join('\n'),
    ),
    limit,
  )
}

export async function writeBriefs(source: Source, history: History, changes: Change[]): Promise<Brief[]> {
  const [patches, discussions] = await Promise.all([
    source.patches(changes.map((change) => diffTargetOf(change, history))),
    Promise.all(changes.map(({ pulls: [number] }) => (number ? source.discussion(number) : []))),
  ])
  return changes.map((change, index) => {
    const others = change.pulls
      .flatMap((number) => history.pulls.get(number) ?? [])
      .filter((pull) => pull.body !== change.body)
    const texts = {
      title: change.subject,
      body: clip(
        visibleText([change.body, ...others.map((pull) => `${pull.title}\n${pull.body}`)].join('\n\n')).trim(),
        BUDGET.body,
      ),
      migration: change.migration && clip(change.migration, BUDGET.body),
      files: change.files
        ?.slice(0, BUDGET.files)
        .map((file) => clip(file, 200))
        .join('\n'),
      docsDiff: excerpt(patches[index] ?? [], 'docs', BUDGET.docsDiff),
      codeDiff: excerpt(patches[index] ?? [], 'product', BUDGET.codeDiff),
      discussion: clip(visibleText(discussions[index]?.join('\n\n') ?? ''), BUDGET.discussion),
    }
    const references = [...change.pulls, ...change.issues.map((issue) => issue.number)].map((number) => `#${number}`)
    const handles = change.authors.flatMap(({ login }) => (login ? `@${login}` : []))
    return {
      change,
      facts: {
        ...namesOf(change),
        kind: change.kind,
        breaking: Boolean(change.breaking),
        labels: change.labels.slice(0, 20),
        ...texts,
      },
      sources: [
        change.title,
        ...Object.values(texts),
        texts.docsDiff.replace(/^[+-]/gm, ''),
        ...references,
        ...handles,
      ].join('\n'),
    }
  })
}

/** How an edit names a change. */
export const namesOf = ({ pulls, commits }: Change): { pullRequests?: number[]; commits?: string[] } =>
  pulls.length ? { pullRequests: pulls } : { commits: commits.map(({ sha }) => sha.slice(0, 12)) }

export function inBatches(briefs: Brief[]): Brief[][] {
  const batches: Brief[][] = []
  let size = Infinity
  for (const brief of briefs) {
    const length = JSON.stringify(brief.facts).length
    if (size + length > BUDGET.charactersPerRequest || batches.at(-1)?.length === BUDGET.changesPerRequest) {
      batches.push([])
      size = 0
    }
    batches.at(-1)?.push(brief)
    size += length
  }
  return batches
}
