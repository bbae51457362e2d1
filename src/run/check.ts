// The verifier, run on someone's notes or on our own, and the vetting of an edits file.

import { nameOf } from '../changes/change.js'
import { asPlainMarkdown, linesAbout } from '../documents/changelog/for-check.js'
import { parseChangelog } from '../documents/changelog/parse.js'
import { vetEditsFile } from '../editorial/outside-writer.js'
import { extendIndex } from '../history/history.js'
import { arrange } from '../notes/arrange.js'
import type { RangeContents, Release } from '../notes/release.js'
import { readClaims } from '../notes/verify/claims.js'
import { type Problem, verify } from '../notes/verify/verify.js'
import type { Composition } from '../render/render.js'
import type { UserFile } from '../settings/user-files.js'
import { InputError } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { dialectOf } from '../text/pieces.js'
import { withEdits } from './edit.js'
import type { Session } from './open-session.js'

const boilerplateOf = ({ config }: Release, template?: UserFile): string =>
  JSON.stringify([config.values, config.knownIssues, config.callouts, config.audiences, template?.text]).replaceAll(
    '\\n',
    ' ',
  )

/** Told by its first key, since an assistant's answer gets saved under any name, and perhaps in its fence. */
function isEditsFile({ path, text }: UserFile): boolean {
  const start = text.split('\n').filter((line) => line.trim() && !/^(?:```|---|#)/.test(line))
  const opening = /^\s*(\{\s*)?"?(?:\$schema|summary|tagline|evidence|changes)"? *:/.exec(start.join('\n'))
  return opening !== null && (Boolean(opening[1]) || !/\.mdx?$/i.test(path))
}

async function problemsInNotes({ source }: Session, release: Release, file: UserFile): Promise<Problem[]> {
  const { history, range } = release
  const document = parseChangelog(file.text, dialectOf(file.path))
  const isAbout = linesAbout(document, range.version)
  if (!isAbout)
    return [
      {
        level: 'error',
        message: `There is no section for ${range.version ?? 'unreleased changes'}. Add one, or set "version".`,
      },
    ]
  const lines = readClaims(asPlainMarkdown(document), history.repository).filter(({ number }) => isAbout(number))
  const strangers = unique(lines.flatMap((line) => line.citations.map(({ number }) => number))).filter(
    (number) => !history.pulls.has(number),
  )
  if (strangers.length > 0) extendIndex(history, await source.findPulls(strangers, []))
  return verify({ release, lines, boilerplate: boilerplateOf(release) })
}

export async function findProblems(
  session: Session,
  unedited: RangeContents,
  file: UserFile,
  edits: UserFile | undefined,
): Promise<Problem[]> {
  const { source, log } = session
  if (file.path === edits?.path || isEditsFile(file)) return vetEditsFile(source, unedited, file)
  const { contents } = await withEdits(session, unedited, edits)
  // A person may know what no source says, so edits that only accompany the notes fail nothing.
  for (const { line = 1, message } of edits ? await vetEditsFile(source, unedited, edits) : [])
    log.warn(`${edits?.path}, line ${line}: ${message}`)
  return problemsInNotes(session, arrange(contents), file)
}

/** Edits can put a wrong fact into words, and that stops the run. Anything else that the verifier doubts is a warning. */
export function checkOwnNotes(
  { log, settings }: Session,
  { release, facts, template }: Composition,
  notes: string,
  edits: UserFile | undefined,
): void {
  if (release.listed.length === 0) return
  const { most = Infinity } = release.config.entries ?? {}
  if (release.listed.length > most)
    log.warn(`These notes have ${release.listed.length} entries, and this style is for at most ${most}. All are kept.`)
  const { carried, components } = facts
  const rolledUp = components.flatMap((component) => component.release.listed.map(nameOf))
  const boilerplate = [boilerplateOf(release, template), ...Object.values(carried), ...rolledUp].join(' ')
  const errors = verify({ release, lines: readClaims(notes, release.history.repository), boilerplate }).filter(
    ({ level }) => level === 'error',
  )
  const messages = unique(errors.map(({ message }) => message))
  if (edits && messages.length > 0 && settings.publish.length > 0) {
    throw new InputError(`The notes were not published: ${messages.join(' ')} Correct ${edits.path}.`, {
      file: edits.path,
    })
  }
  for (const message of messages) log.warn(`The notes may be wrong: ${message}`)
}
