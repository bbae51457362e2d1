// The stages that bring large libraries. Each loads on first use, as most runs need only some and start-up counts.

import { lazy } from '../shared/lazy.js'

const house = () => import('./read-house.js')
const outsideWriter = () => import('../editorial/outside-writer.js')
const published = () => import('../publish/published.js')

export const editContents = lazy(() => import('../editorial/editorial.js'), 'editContents')
export const writePrompt = lazy(outsideWriter, 'writePrompt')
export const vetEditsFile = lazy(outsideWriter, 'vetEditsFile')
export const locateChangelog = lazy(house, 'locateChangelog')
export const readHouse = lazy(house, 'readHouse')
export const publish = lazy(() => import('../publish/publish.js'), 'publish')
export const publishedRegions = lazy(published, 'publishedRegions')
export const unwrittenReleases = lazy(published, 'unwrittenReleases')
export const connectToGitHub = lazy(() => import('../history/github/connect.js'), 'connectToGitHub')
