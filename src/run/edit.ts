import type { Edited } from '../editorial/editorial.js'
import type { RangeContents } from '../notes/release.js'
import { publishedRegions } from '../publish/publish.js'
import type { UserFile } from '../settings/user-files.js'
import type { Session } from './open-session.js'

/** The contents with the edits file and the model's wording, where there are any. */
export async function withEdits(
  session: Session,
  contents: RangeContents,
  file: UserFile | undefined,
): Promise<Edited> {
  const { source, log, settings } = session
  const { model, timing } = settings
  if (!model && !file) return { contents }
  const { editContents } = await import('../editorial/editorial.js')
  if (!model) return editContents(contents, file)
  return editContents(contents, file, async (release) => ({
    model,
    timing,
    source,
    log,
    published: await publishedRegions(session, release),
  }))
}
