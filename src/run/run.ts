import { setTimeout as sleep } from 'node:timers/promises'
import type { Settings } from '../settings/settings.js'
import { openSession } from './open-session.js'
import { readRequest } from './read-request.js'
import type { Reporter } from './reporter.js'

/** Loading it while GitHub's first answer is awaited saves a small run about 70 ms. It blocks, so the request leaves first. */
async function loadPipeline({ source, timing }: Settings) {
  if (source === 'github') await sleep(timing.headStartMs)
  return import('./pipeline.js')
}

export async function run(settings: Settings, reporter: Reporter): Promise<void> {
  const session = await openSession(settings, reporter)
  try {
    if (settings.preview.length > 0) return await (await import('./preview.js')).runPreview(session, reporter)
    const [request, { runPipeline }] = await Promise.all([readRequest(session), loadPipeline(settings)])
    await runPipeline(session, request, reporter)
  } finally {
    session.close()
  }
}
