// From what the user asked for to notes, and on to where they are published.

import type { Change } from '../changes/change.js'
import type { Edited } from '../editorial/editorial.js'
import { arrange } from '../notes/arrange.js'
import { checkOwnNotes } from '../notes/verify/own-notes.js'
import { publish } from '../publish/publish.js'
import { warnOfHeldBack } from '../render/held-back.js'
import { borrowedTexts, render } from '../render/render.js'
import type { Request } from '../settings/request.js'
import { backfill } from './backfill.js'
import { withEdits } from './edit.js'
import { asFinished, ledBy, readFinished } from './finished.js'
import type { Session } from './open-session.js'
import { readContents } from './read-contents.js'
import { readEarlierReleases, readFacts } from './read-facts.js'
import { pointToOwnStyle } from './read-style.js'
import type { Reporter } from './reporter.js'
import { warmUp } from './warm-up.js'

export async function runPipeline(session: Session, request: Request, reporter: Reporter): Promise<void> {
  const { settings } = session
  if (settings.backfill) return backfill(session, request, settings.backfill, reporter)

  const { template, edits, toCheck } = request
  const isForNotes = !toCheck && !reporter.prompted
  const [unedited, finished] = await Promise.all([
    readContents(session, request),
    isForNotes ? readFinished(session, request) : undefined,
    warmUp(session, request),
  ])
  // editorial/ brings zod, which most runs need not load.
  if (toCheck) {
    const { findProblems } = await import('./check.js')
    return reporter.checked(toCheck.path, await findProblems(session, unedited, toCheck, edits))
  }
  if (reporter.promptedReview && edits) {
    const { writeReviewPrompt } = await import('../editorial/outside-writer.js')
    return reporter.promptedReview(await writeReviewPrompt(session.source, unedited, edits))
  }
  if (reporter.prompted) {
    const { writePrompt } = await import('../editorial/outside-writer.js')
    return reporter.prompted(await writePrompt(session.source, reporter, unedited, edits))
  }

  const { contents, editsFile, memory }: Edited = finished?.isNotes
    ? { contents: asFinished(session, unedited, finished) }
    : await withEdits(session, unedited, edits)
  const release = arrange(finished?.isNotes ? contents : ledBy(finished, contents, request))
  const composition = { release, template, facts: await readFacts(session, release) }
  const notes = render(composition, 'notes')
  reporter.rendered({ ...composition, notes, editsFile })
  warnOfHeldBack(release, reporter)
  const isPublishing = settings.publish.length > 0
  const borrowed = borrowedTexts(composition)
  checkOwnNotes({ release, notes, borrowed, publishedEdits: isPublishing ? edits : undefined }, reporter)
  if (!isPublishing) return finished?.isNotes ? undefined : pointToOwnStyle(session, request, reporter)

  const earlier = await readEarlierReleases(session, composition, request)
  const skipped = new Set<Change>()
  await publish({ ...composition, access: session, memory, earlier, skipped }, reporter.published)
  if (skipped.size > 0) reporter.skipped?.(composition, [...skipped])
  warnOfHeldBack(release, reporter, [...skipped])
}
