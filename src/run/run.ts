import type { Settings } from '../settings/settings.js'
import { publish, writePrompt } from './lazy.js'
import { openSession } from './open-session.js'
import { readRequest } from './read-request.js'
import type { Reporter } from './reporter.js'
import {
  arrange,
  backfill,
  checkOwnNotes,
  findProblems,
  readContents,
  readEarlierReleases,
  readFacts,
  render,
  warmUp,
  withEdits,
} from './stages.js'

export async function run(settings: Settings, reporter: Reporter): Promise<void> {
  const session = await openSession(settings, reporter)
  try {
    const request = await readRequest(session)
    if (settings.source === 'github') session.inBackground(warmUp(settings.timing.headStartMs, reporter))
    if (settings.backfill) return await backfill(session, request, settings.backfill, reporter)

    const { template, edits, toCheck } = request
    const unedited = await readContents(session, request)
    if (toCheck) return await reporter.checked(toCheck.path, await findProblems(session, unedited, toCheck, edits))
    if (reporter.prompted) return reporter.prompted(await writePrompt(session.source, reporter, unedited, edits))

    const { contents, editsFile, memory } = await withEdits(session, unedited, edits)
    const release = await arrange(contents)
    const composition = { release, template, facts: await readFacts(session, release) }
    const notes = await render(composition, 'notes')
    await reporter.rendered({ ...composition, notes, editsFile })
    await checkOwnNotes(session, composition, notes, edits)
    if (settings.publish.length === 0) return

    const earlier = await readEarlierReleases(session, composition, request)
    await publish({ ...composition, access: session, memory, earlier }, reporter.published)
  } finally {
    await session.close()
  }
}
