// The stages that come after the range is known. They load while GitHub's first answer is awaited.

import { setTimeout as sleep } from 'node:timers/promises'
import { lazy } from '../shared/lazy.js'
import type { Reporter } from './reporter.js'

const stages = () => import('./stage-bundle.js')

export const inspectTemplate = lazy(stages, 'inspectTemplate')
export const readContents = lazy(stages, 'readContents')
export const findProblems = lazy(stages, 'findProblems')
export const withEdits = lazy(stages, 'withEdits')
export const arrange = lazy(stages, 'arrange')
export const readFacts = lazy(stages, 'readFacts')
export const render = lazy(stages, 'render')
export const checkOwnNotes = lazy(stages, 'checkOwnNotes')
export const readEarlierReleases = lazy(stages, 'readEarlierReleases')
export const backfill = lazy(() => import('./backfill.js'), 'backfill')

export async function preloadStages(delayMs: number): Promise<void> {
  // Loading blocks the thread, so the request gets out first.
  await sleep(delayMs)
  await stages()
}

export async function warmUp(delayMs: number, reporter: Reporter): Promise<void> {
  await sleep(delayMs)
  await lazy(stages, 'rehearse')()
  await reporter.prepare?.()
}
