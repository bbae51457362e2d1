// The stages that bring large libraries. Each loads on first use, as most runs need only some and start-up counts.

import { setTimeout as sleep } from 'node:timers/promises'
import type { UserFile } from '../settings/user-files.js'

type Loaded<F> = F extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : never

function lazy<M, K extends keyof M>(load: () => Promise<M>, name: K): Loaded<M[K]> {
  const call = async (...args: unknown[]): Promise<unknown> =>
    ((await load())[name] as (...args: unknown[]) => unknown)(...args)
  return call as Loaded<M[K]>
}

const renderer = () => import('../render/render.js')
const house = () => import('./read-house.js')
const outsideWriter = () => import('../editorial/outside-writer.js')
const published = () => import('../publish/published.js')

export const render = lazy(renderer, 'render')
export const inspectTemplate = lazy(renderer, 'inspectTemplate')
export const editContents = lazy(() => import('../editorial/editorial.js'), 'editContents')
export const writePrompt = lazy(outsideWriter, 'writePrompt')
export const vetEditsFile = lazy(outsideWriter, 'vetEditsFile')
export const readFragment = lazy(() => import('../documents/changelog/fragments.js'), 'readFragment')
export const locateChangelog = lazy(house, 'locateChangelog')
export const readHouse = lazy(house, 'readHouse')
export const publish = lazy(() => import('../publish/publish.js'), 'publish')
export const publishedRegions = lazy(published, 'publishedRegions')
export const unwrittenReleases = lazy(published, 'unwrittenReleases')
export const connectToGitHub = lazy(() => import('../history/github/connect.js'), 'connectToGitHub')

/** For while the range is being read, when there is nothing to do but wait. */
export async function warmUpRenderer(template: UserFile | undefined, profile: string, delayMs: number): Promise<void> {
  // Loading blocks the thread, so the next request gets out first.
  await sleep(delayMs)
  await lazy(renderer, 'warmUp')(template, profile)
}
