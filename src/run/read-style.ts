import { hasOwnStyle, learnStyle, type Style } from '../evidence/house/style.js'
import { withProfile } from '../profiles/profiles.js'
import { locateChangelog } from '../publish/files/changelog.js'
import { layoutOf } from '../publish/files/layouts.js'
import { publishesFiles } from '../publish/publish.js'
import type { Request } from '../settings/request.js'
import type { Session } from './open-session.js'
import type { Reporter } from './reporter.js'

/** The project's earlier notes are read only where the run writes its changelog, or asks for its style. */
export async function readStyle(session: Session, request: Request): Promise<Style> {
  const { layout, learnsStyle } = withProfile(request.config)
  const isWritten = Boolean(layoutOf({ layout }).isChangelog) && publishesFiles(session.settings)
  if (!isWritten && !learnsStyle) return { config: request.config }
  const file = await locateChangelog(session, request)
  return learnStyle(session, request, file && { ...file, isWritten })
}

export async function pointToOwnStyle(session: Session, request: Request, reporter: Reporter): Promise<void> {
  const file = reporter.foundOwnStyle && (await locateChangelog(session, request))
  if (file && hasOwnStyle(request, file)) reporter.foundOwnStyle?.(file.path)
}
