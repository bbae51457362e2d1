// The verifier, run on the notes that this run wrote.

import type { UserFile } from '../../settings/user-files.js'
import { InputError } from '../../shared/errors.js'
import { unique } from '../../shared/lists.js'
import type { Log } from '../../shared/log.js'
import type { Release } from '../release.js'
import { readClaims } from './claims.js'
import { verify } from './verify.js'

export interface OwnNotes {
  release: Release
  notes: string
  /** Text that came from outside the range, and may say anything: a template, or what was carried over. */
  borrowed: string[]
  /** The edits file, if the notes are about to be published with it. */
  publishedEdits?: UserFile
}

/** Edits can put a wrong fact into words, and that stops the run. Anything else that the verifier doubts is a warning. */
export function checkOwnNotes({ release, notes, borrowed, publishedEdits }: OwnNotes, log: Log): void {
  const { listed, config, history } = release
  if (listed.length === 0 || release.finished?.isNotes) return
  const { most = Infinity } = config.entries ?? {}
  if (listed.length > most)
    log.warn(`These notes have ${listed.length} entries, and this style is for at most ${most}. All are kept.`)
  const problems = verify(release, readClaims(notes, history.repository), borrowed)
  const errors = unique(problems.flatMap(({ level, message }) => (level === 'error' ? message : [])))
  if (publishedEdits && errors.length > 0) {
    const file = publishedEdits.path
    throw new InputError(`The notes were not published: ${errors.join(' ')} Correct ${file}.`, { file })
  }
  for (const message of errors) log.warn(`The notes may be wrong: ${message}`)
}
