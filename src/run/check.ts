// `check`: the verifier for someone's notes, or the vetting for an edits file.

import { isEditsFile } from '../editorial/edits-schema.js'
import { vetEditsFile } from '../editorial/outside-writer.js'
import { arrange } from '../notes/arrange.js'
import type { RangeContents } from '../notes/release.js'
import type { Problem } from '../notes/verify/verify.js'
import { problemsInNotes } from '../notes/verify/written-notes.js'
import type { UserFile } from '../settings/user-files.js'
import { withEdits } from './edit.js'
import type { Session } from './open-session.js'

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
  return problemsInNotes((numbers) => source.findPulls(numbers, []), arrange(contents), file)
}
