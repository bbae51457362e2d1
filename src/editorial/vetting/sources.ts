// What a text about a change is held against. It is the change's whole record, however little of it a writer was sent.

import type { Change } from '../../changes/change.js'
import { roleOf } from '../../changes/roles.js'
import type { Patch } from '../../history/source.js'
import { oneLine } from '../../shared/text.js'
import type { Kind } from '../../text/kinds.js'
import { sentencesOfBlocks } from '../../text/sentences.js'
import { addedProse, changedLines } from '../excerpts.js'
import { splitCodeBlocks } from './words.js'

/** Everything that was read about one change. */
export interface ChangeRecord {
  change: Change
  description: string
  discussion: string
  patches: Patch[]
}

export interface Sources {
  kinds: Kind[]
  isBreaking: boolean
  /** The sentences that say what the change is: its own words, title and migration text. */
  headline: string[]
  /** Its other sentences: the description, the docs that it added and the discussion. */
  prose: string[]
  addedCode: string
  removedCode: string
  /** All of it on one line, with the diffs, file names, numbers and handles. */
  everything: string
  patches: Patch[]
}

/** The rules read a sentence once for each match in it, so one without an end is taken in pieces. */
const sentencesIn = (texts: (string | undefined)[]): string[] =>
  texts
    .flatMap((text) => sentencesOfBlocks(splitCodeBlocks(text?.normalize('NFKC') ?? '').prose))
    .flatMap((sentence) => sentence.match(/.{1,600}(?: |$)|.{1,600}/gs) ?? [])

function headlineOf({ ownEntries = [], kind, title, subject, migration }: Change): (string | undefined)[] {
  // Under the heading "Removed", or with such a label, a title need not repeat the word.
  const stated = [{ kind, title }, ...ownEntries].flatMap((entry) =>
    entry.kind === 'removed' || entry.kind === 'deprecated' ? `${entry.kind} ${entry.title}` : [],
  )
  const own = ownEntries.flatMap((entry) => [entry.title, entry.details, entry.migration])
  return [...own, title, subject, migration, ...stated]
}

/** For a change that was not read further. */
export const bareRecord = (change: Change): ChangeRecord => ({ change, description: '', discussion: '', patches: [] })

export function sourcesOf({ change, description, discussion, patches }: ChangeRecord): Sources {
  const headline = headlineOf(change)
  const code = patches.filter(({ path }) => roleOf(path) === 'product')
  const everything = [
    ...headline,
    description,
    discussion,
    ...(change.files ?? []),
    ...patches.flatMap(({ path, hunks = '' }) => [path, hunks.replace(/^(?:@@.*?@@|[+-])/gm, '')]),
    ...[...change.pulls, ...change.issues.map((issue) => issue.number)].map((number) => `#${number}`),
    ...change.authors.flatMap(({ login }) => (login ? `@${login}` : [])),
  ]
  return {
    kinds: [change.kind],
    isBreaking: Boolean(change.breaking),
    headline: sentencesIn(headline),
    prose: sentencesIn([description, ...patches.map(addedProse), discussion]),
    addedCode: code.flatMap((patch) => changedLines(patch, '+')).join('\n'),
    removedCode: code.flatMap((patch) => changedLines(patch, '-')).join('\n'),
    everything: oneLine(everything.join('\n').normalize('NFKC')),
    patches,
  }
}

/** `also` is anything else that may be said, such as the version. */
export const joinSources = (parts: Sources[], also: string[] = []): Sources => ({
  kinds: parts.flatMap((part) => part.kinds),
  isBreaking: parts.some((part) => part.isBreaking),
  headline: [...also, ...parts.flatMap((part) => part.headline)],
  prose: parts.flatMap((part) => part.prose),
  addedCode: parts.map((part) => part.addedCode).join('\n'),
  removedCode: parts.map((part) => part.removedCode).join('\n'),
  everything: [...also, ...parts.map((part) => part.everything)].join(' '),
  patches: parts.flatMap((part) => part.patches),
})
