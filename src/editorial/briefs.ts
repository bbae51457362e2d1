// What a writer and its second reader are told about each change. docs/editorial.md states these bounds.

import { type Change, isGrave } from '../changes/change.js'
import { roleOf } from '../changes/roles.js'
import { comparable, withoutBoldScope } from '../changes/subject.js'
import { diffTargetOf } from '../facts/examples.js'
import type { History } from '../history/history.js'
import type { Patch, Source } from '../history/source.js'
import { clip, printable } from '../shared/text.js'
import { isUserFacing } from '../text/kinds.js'
import { visibleText } from '../text/markdown.js'
import { codeExcerpt, docsExcerpt, startAndEnd, withoutDebris } from './excerpts.js'
import type { ChangeRecord } from './vetting/sources.js'

export const BUDGET = {
  changes: 100,
  changesPerRequest: 20,
  charactersPerRequest: 48_000,
  charactersPerPrompt: 120_000,
  ownWords: 3000,
  body: 3000,
  docsDiff: 3000,
  codeDiff: 2000,
  discussion: 1500,
  files: 12,
  styleSample: 4500,
  outline: 12_000,
} as const

/** Briefs can be halved down to this part of the budget. */
export const SMALLEST_SCALE = 1 / 8

const LONGEST_DIFF = 50_000
/** Secrets, and lock files, which would vouch for any name. */
const NEVER_READ = /(?:^|\/)\.env|[.-]lock(?:b|\.json|\.yaml)?$/

const readable = (patches: Patch[]): Patch[] =>
  patches
    .filter(({ path }) => ['product', 'docs', 'manifest'].includes(roleOf(path)) && !NEVER_READ.test(path))
    .map(({ path, hunks = '' }) => ({ path, hunks: printable(hunks.slice(0, LONGEST_DIFF)) }))

export async function readRecords(source: Source, history: History, changes: Change[]): Promise<ChangeRecord[]> {
  const [patches, discussions] = await Promise.all([
    source.patches(changes.map((change) => diffTargetOf(change, history))),
    Promise.all(changes.map(({ pulls: [number] }) => (number ? source.discussion(number) : []))),
  ])
  return changes.map((change, index) => {
    const others = change.pulls
      .flatMap((number) => history.pulls.get(number) ?? [])
      .filter((pull) => pull.body !== change.body)
    return {
      change,
      description: visibleText([change.body, ...others.map((pull) => `${pull.title}\n${pull.body}`)].join('\n\n')),
      discussion: visibleText(discussions[index]?.join('\n\n') ?? ''),
      patches: readable(patches[index] ?? []),
    }
  })
}

/** How edits name changes. */
export function namesOf(changes: Change[]): { pullRequests?: number[]; commits?: string[] } {
  const pullRequests = changes.flatMap((change) => change.pulls)
  const commits = changes.flatMap(({ pulls, commits }) =>
    pulls.length ? [] : commits.map(({ sha }) => sha.slice(0, 12)),
  )
  return { ...(pullRequests.length > 0 && { pullRequests }), ...(commits.length > 0 && { commits }) }
}

/** A line that a release tool made of the commit's title is no author's wording, and adds nothing. */
function ownWordsOf({ ownEntries = [], subject }: Change): string {
  const repeatsTitle = (line: string): boolean => comparable(subject).endsWith(comparable(withoutBoldScope(line)))
  return ownEntries
    .filter(({ title, details }) => details || !repeatsTitle(title))
    .flatMap(({ title, details }) => [title, details ?? []].flat())
    .join('\n\n')
}

/** Exactly what is sent, the most telling first. `scale` is the part of the budget that there is room for. */
export function briefOf({ change, description, discussion, patches }: ChangeRecord, scale: number): object {
  // Upkeep gets one line in the notes at most.
  const part = isUserFacing(change.kind) || isGrave(change) ? scale : Math.min(scale, 1 / 2)
  const room = (text: keyof typeof BUDGET): number => Math.ceil(BUDGET[text] * part)
  // Where room is short, it goes to what people wrote for readers.
  const isTight = part < 1 / 4
  const ownWords = ownWordsOf(change)
  const body = withoutDebris(description)
  const files = change.files?.filter((file) => roleOf(file) !== 'test' && roleOf(file) !== 'changelog')
  const brief = {
    ...namesOf([change]),
    ownWords: clip(ownWords, room('ownWords')),
    title: change.subject,
    kind: change.kind,
    breaking: change.breaking ? true : undefined,
    labels: change.labels.slice(0, 20),
    docsDiff: docsExcerpt(patches, room('docsDiff')),
    body: body === change.subject ? '' : startAndEnd(body, room('body')),
    migration: clip(change.migration ?? '', room('body')),
    files: (files?.length ? files : change.files)
      ?.slice(0, room('files'))
      .map((file) => clip(file, 200))
      .join('\n'),
    codeDiff: isTight ? '' : codeExcerpt(patches, `${change.subject} ${ownWords}`, room('codeDiff')),
    discussion: isTight ? '' : clip(discussion, room('discussion')),
  }
  return Object.fromEntries(Object.entries(brief).filter(([, value]) => value !== undefined && String(value) !== ''))
}

export const sizeOf = (records: ChangeRecord[], scale: number): number =>
  records.reduce((sum, record) => sum + JSON.stringify(briefOf(record, scale)).length, 0)

/** The part of the budget at which all of them fit one prompt. */
export function scaleForPrompt(records: ChangeRecord[]): number {
  const scales = [1, 3 / 4, 1 / 2, 3 / 8, 1 / 4, 3 / 16]
  return scales.find((scale) => sizeOf(records, scale) <= BUDGET.charactersPerPrompt) ?? SMALLEST_SCALE
}
