import { arrange } from '../notes/arrange.js'
import type { Problem } from '../notes/verify/verify.js'
import type { Composition } from '../render/render.js'
import type { Outputs } from '../settings/options.js'
import type { Settings } from '../settings/settings.js'
import type { Log } from '../shared/log.js'
import { checkOwnNotes, findProblems } from './check.js'
import { withEdits } from './edit.js'
import { publish, render, writePrompt } from './lazy.js'
import { openSession } from './open-session.js'
import { readContents } from './read-contents.js'
import { readEarlierReleases, readFacts } from './read-facts.js'
import { readRequest } from './read-request.js'

export interface Result extends Composition {
  notes: string
  editsFile?: string
}

/** Results are handed over as they come, so that a write that fails loses nothing. */
export interface Reporter extends Log {
  checked(file: string, problems: Problem[]): void
  /** A reporter that has this gets a prompt for a writer, in place of the notes. */
  prompted?(prompt: string): void
  rendered(result: Result): void
  published(outputs: Outputs): void
}

export async function run(settings: Settings, reporter: Reporter): Promise<void> {
  const session = await openSession(settings, reporter)
  try {
    const request = await readRequest(session)
    const { template, edits, toCheck } = request
    const unedited = await readContents(session, request)
    if (toCheck) return reporter.checked(toCheck.path, await findProblems(session, unedited, toCheck, edits))
    if (reporter.prompted) return reporter.prompted(await writePrompt(session.source, reporter, unedited, edits))

    const { contents, editsFile, memory } = await withEdits(session, unedited, edits)
    const release = arrange(contents)
    const composition = { release, template, facts: await readFacts(session, release) }
    const notes = await render(composition, 'notes')
    reporter.rendered({ ...composition, notes, editsFile })
    checkOwnNotes(session, composition, notes, edits)
    if (settings.publish.length === 0) return

    const earlier = await readEarlierReleases(session, composition, request)
    await publish({ ...composition, access: session, memory, earlier }, reporter.published)
  } finally {
    await session.close()
  }
}
