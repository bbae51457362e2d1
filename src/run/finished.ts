// Where the changelog's finished section comes into a run.

import { withCoverage } from '../evidence/finished/coverage.js'
import { type FinishedSection, readFinishedSection } from '../evidence/finished/finished-section.js'
import type { RangeContents } from '../notes/release.js'
import { withProfile } from '../profiles/profiles.js'
import { layoutOf } from '../publish/files/layouts.js'
import { publishesFiles } from '../publish/publish.js'
import type { Request } from '../settings/request.js'
import type { Session } from './open-session.js'

const writesChangelog = ({ settings }: Session, { config }: Request): boolean =>
  publishesFiles(settings) && Boolean(layoutOf(withProfile(config)).isChangelog)

/** A run that writes the changelog may yet add to the section, unless the release is tagged. */
export async function readFinished(session: Session, request: Request): Promise<FinishedSection | undefined> {
  if (!writesChangelog(session, request)) return readFinishedSection(session, request)
  const section = request.range.to.kind === 'tag' ? await readFinishedSection(session, request) : undefined
  return section?.isNotes ? { ...section, opening: undefined, warnings: undefined } : undefined
}

/** The section is the notes. What a changelog gets is still for its own rules to say. */
export function asFinished(session: Session, contents: RangeContents, finished: FinishedSection): RangeContents {
  const profileWhy = `The notes are this release's section of ${finished.path}.`
  session.log.info(profileWhy)
  if (publishesFiles(session.settings)) return { ...contents, finished }
  const changes = withCoverage(contents.changes, finished, contents.history.repository)
  return { ...contents, finished, changes, profileWhy, config: { ...contents.config, file: finished.path } }
}

/** The section's first words lead notes in another style. Only an edits file has the right to others. */
export function ledBy(
  finished: FinishedSection | undefined,
  contents: RangeContents,
  { edits }: Request,
): RangeContents {
  const summary = (edits && contents.summary) || (finished?.opening ?? contents.summary)
  return { ...contents, finished, summary }
}
