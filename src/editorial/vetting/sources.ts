// What a text about a change is held against. It is the change's whole record, however little of it a writer was sent.

import type { Change } from '../../changes/change.js'
import { roleOf } from '../../changes/roles.js'
import type { Patch } from '../../history/source.js'
import { oneLine } from '../../shared/text.js'
import type { Kind } from '../../text/kinds.js'
import { changedLines } from '../excerpts.js'

/** Everything that was read about one change. */
export interface ChangeRecord {
  change: Change
  description: string
  discussion: string
  patches: Patch[]
}

export interface Sources {
  kinds: Kind[]
  addedCode: string
  removedCode: string
  /** All of it on one line, with the diffs, file names, numbers and handles. */
  everything: string
  patches: Patch[]
}

/** For a change that was not read further. */
export const bareRecord = (change: Change): ChangeRecord => ({ change, description: '', discussion: '', patches: [] })

export function sourcesOf({ change, description, discussion, patches }: ChangeRecord): Sources {
  const code = patches.filter(({ path }) => roleOf(path) === 'product')
  const everything = [
    ...[change, ...(change.ownEntries ?? [])].flatMap(({ title, details, migration }) => [title, details, migration]),
    change.subject,
    description,
    discussion,
    ...(change.files ?? []),
    ...patches.flatMap(({ path, hunks = '' }) => [path, hunks.replace(/^(?:@@.*?@@|[+-])/gm, '')]),
    ...[...change.pulls, ...change.issues.map((issue) => issue.number)].map((number) => `#${number}`),
    ...change.authors.flatMap(({ login }) => (login ? `@${login}` : [])),
  ]
  return {
    kinds: [change.kind],
    addedCode: code.flatMap((patch) => changedLines(patch, '+')).join('\n'),
    removedCode: code.flatMap((patch) => changedLines(patch, '-')).join('\n'),
    everything: oneLine(everything.join('\n').normalize('NFKC')),
    patches,
  }
}

/** `also` is anything else that may be said, such as the version. */
export const joinSources = (parts: Sources[], also: string[] = []): Sources => ({
  kinds: parts.flatMap((part) => part.kinds),
  addedCode: parts.map((part) => part.addedCode).join('\n'),
  removedCode: parts.map((part) => part.removedCode).join('\n'),
  everything: [...also, ...parts.map((part) => part.everything)].join(' '),
  patches: parts.flatMap((part) => part.patches),
})
