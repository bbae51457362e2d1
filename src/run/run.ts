import { setImmediate, setTimeout } from 'node:timers/promises'
import type { Settings } from '../settings/settings.js'
import { openSession, type Session } from './open-session.js'
import { readRequest } from './read-request.js'
import type { Reporter } from './reporter.js'

/** Loading the pipeline blocks, so the source is first given something to do. */
async function start(session: Session) {
  const { settings, source } = session
  const reading = readRequest(session)
  // GitHub's first query brings the newest commits. git must be told the range.
  const sent = source.prefetchRange
    ? reading.then(({ range: { from, to }, startList }) => {
        if (from && !startList && !settings.backfill) source.prefetchRange?.(from.sha, to.sha)
        return setImmediate()
      })
    : setTimeout(settings.timing.headStartMs)
  return Promise.all([reading, sent.then(() => import('./pipeline.js'))])
}

export async function run(settings: Settings, reporter: Reporter): Promise<void> {
  const session = await openSession(settings, reporter)
  try {
    if (settings.preview.length > 0) return await (await import('./preview.js')).runPreview(session, reporter)
    const [request, { runPipeline }] = await start(session)
    await runPipeline(session, request, reporter)
  } finally {
    session.close()
  }
}
