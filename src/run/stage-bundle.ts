// What stages.ts loads, as one piece.

export { arrange } from '../notes/arrange.js'
export { inspectTemplate, render } from '../render/render.js'
export { checkOwnNotes, findProblems } from './check.js'
export { withEdits } from './edit.js'
export { readContents } from './read-contents.js'
export { readEarlierReleases, readFacts } from './read-facts.js'
export { rehearse } from './rehearse.js'
