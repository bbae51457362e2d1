import { setTimeout as sleep } from 'node:timers/promises'
import type { Edited } from '../editorial/editorial.js'
import type { Findings, Release } from '../notes/release.js'
import type { Problem } from '../notes/verify/verify.js'
import { withProfile } from '../profiles/profiles.js'
import type { Outputs } from '../settings/options.js'
import type { Settings } from '../settings/settings.js'
import type { Log } from '../shared/log.js'
import { checkFile, checkOwnNotes } from './check.js'
import { openSession, type Session } from './open-session.js'
import { complete, survey } from './read-release.js'
import { prepare, type Request } from './read-request.js'

export interface Result {
  release: Release
  notes: string
  editsFile?: string
}

/** Results are handed over as they come, so that a write that fails loses nothing. */
export interface Reporter extends Log {
  checked(file: string, problems: Problem[]): void
  rendered(result: Result): void
  published(outputs: Outputs): void
}

/** Loaded while the range is being read, when there is nothing to do but wait. */
async function loadRenderer({ template, config }: Request): Promise<typeof import('../render/render.js')> {
  // Loading blocks the thread, so the next request gets out first.
  await sleep(30)
  const renderer = await import('../render/render.js')
  renderer.warmUp(template ?? renderer.profileTemplate(withProfile(config).profile))
  return renderer
}

async function withEdits(session: Session, findings: Findings, { edits }: Request): Promise<Edited> {
  if (!edits && !session.settings.model) return { findings }
  return (await import('../editorial/editorial.js')).edit(session, findings, edits)
}

export async function run(settings: Settings, reporter: Reporter): Promise<void> {
  const session = await openSession(settings, reporter)
  try {
    const request = await prepare(session)
    const renderer = loadRenderer(request)
    const found = await survey(session, request).finally(() => renderer)
    const { profileTemplate, render } = await renderer
    const { findings, editsFile, memory } = await withEdits(session, found, request)
    if (request.toCheck)
      return reporter.checked(request.toCheck.path, await checkFile(session, findings, request.toCheck))

    const release = await complete(session, findings)
    const template = request.template ?? profileTemplate(release.config.profile)
    const notes = render(release, template, 'notes')
    reporter.rendered({ release, notes, editsFile })
    checkOwnNotes(session, release, notes, request)

    if (settings.publish.length === 0) return
    const { publish } = await import('../publish/publish.js')
    await publish({ session, release, template, memory }, reporter.published)
  } finally {
    session.close()
  }
}
