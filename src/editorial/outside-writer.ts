// For a writer that this program does not call: the prompts for it and its second reader, and the vetting of the file that it returns.

import { isNode, LineCounter, parseDocument } from 'yaml'
import type { Change } from '../changes/change.js'
import type { Source } from '../history/source.js'
import type { RangeContents, Release } from '../notes/release.js'
import type { Problem } from '../notes/verify/verify.js'
import type { UserFile } from '../settings/user-files.js'
import { unique } from '../shared/lists.js'
import type { Log } from '../shared/log.js'
import { applyEdits } from './apply.js'
import { BUDGET, readRecords } from './briefs.js'
import { type Edits, readEdits } from './edits-schema.js'
import {
  arrangeForWriter,
  changesNamedIn,
  openChanges,
  readMaterial,
  releaseOutline,
  withinBudget,
} from './material.js'
import { promptFor } from './prompt.js'
import { reviewPromptFor } from './review-prompt.js'
import { lastReleases } from './style-sample.js'
import { partOf, vetEdits, vetOverview } from './vetting/vetting.js'

export async function writePrompt(source: Source, log: Log, contents: RangeContents, file?: UserFile): Promise<string> {
  const release = arrangeForWriter(contents)
  const own = file ? readEdits(file) : {}
  const [records, styleSample] = await Promise.all([
    readRecords(source, release.history, withinBudget(openChanges(release, own), 0, log)),
    lastReleases(source, release),
  ])
  return promptFor(release, { records, styleSample, outline: releaseOutline(release, own.changes) })
}

/** The changes whose sources bear on the edits: those named, and for a summary all that a writer is sent. */
function changesBehind(edits: Edits, release: Release): Change[] {
  const summarized = edits.summary || edits.tagline ? openChanges(release, {}).slice(0, BUDGET.changes) : []
  return unique([...changesNamedIn(edits, release.changes), ...summarized])
}

export async function writeReviewPrompt(source: Source, contents: RangeContents, file: UserFile): Promise<string> {
  const edits = readEdits(file)
  // A file that cannot be applied is refused before anyone reviews it.
  applyEdits(contents, edits, file.path)
  const release = arrangeForWriter(contents)
  const records = await readRecords(source, release.history, changesBehind(edits, release))
  const outline = edits.summary || edits.tagline ? releaseOutline(release) : undefined
  return reviewPromptFor(release, { records, outline }, edits)
}

function lineFinder(text: string): (...path: (string | number)[]) => number | undefined {
  const lineCounter = new LineCounter()
  // An answer that was pasted from a chat may still have its fence.
  const document = parseDocument(text.replace(/^`{3,}\w*\s*?$/gm, ''), { lineCounter })
  return (...path) => {
    const node = [path, path.slice(0, -1)].map((each) => document.getIn(each, true)).find(isNode)
    return node?.range ? lineCounter.linePos(node.range[0]).line : undefined
  }
}

/** What the word rules would drop if the file were a model's answer. */
export async function vetEditsFile(source: Source, contents: RangeContents, file: UserFile): Promise<Problem[]> {
  const edits = readEdits(file)
  const release = arrangeForWriter(contents)
  const named = unique(changesNamedIn(edits, release.changes))
  const material = await readMaterial(source, release, changesBehind(edits, release))
  const vetting = { final: material.final, config: release.config, origin: 'file' } as const
  const overview = await vetOverview(edits, material.wholeRelease, vetting)
  const vettedEdits = await vetEdits(edits, material.sourcesFor(named), vetting)

  const lineOf = lineFinder(file.text)
  const problem = (line: number | undefined, what: string, why: string): Problem => ({
    level: 'error',
    line,
    message: `The ${what} does not hold: ${why}. Correct it, or take it out.`,
  })
  return [
    ...overview.objections.map(({ field = 'summary', why }) => problem(lineOf(field), field, why)),
    ...vettedEdits.flatMap((vetted, index) =>
      vetted.objections.map(({ field, why }) =>
        problem(lineOf('changes', index, field ?? 'edit'), partOf(vetted, field), why),
      ),
    ),
  ].sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
}
