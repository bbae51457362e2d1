// Work on releasing that is titled like any other change.

import type { Clues } from '../change.js'
import { changesProduct } from './housekeeping.js'
import type { Finding } from './verdict.js'

const VERSION = /^(?:\S*[@/-])?v?\d+\.\d+\.\d\S*$/
/** What stands between the versions of one release: "Release v1.1.0 / v0.7.0", "1.1.0 - @acme/widget". */
const BESIDE_VERSIONS = /^(?:released?|prepare|publish|and|[-–/&+]|@[\w-]+\/[\w.-]+)$/i
const RELEASE_SCOPE = /^(?:release|releasing|publish|publishing|ci|cd)$/i
/** "Fix the release workflow", "Repair the publish job" */
const RELEASE_JOB = /\b(?:release|publish)(?:ing)? (?:job|workflow|pipeline|script|action)s?\b/i

function isOnlyVersions(title: string): boolean {
  const words = title.split(/,? +/)
  return (
    words.some((word) => VERSION.test(word)) && words.every((word) => VERSION.test(word) || BESIDE_VERSIONS.test(word))
  )
}

export function byReleaseWork({ unit: { subject, files }, title, roles }: Clues): Finding | undefined {
  if (isOnlyVersions(subject)) return { kind: 'internal', evidence: 'its title is only versions' }
  const isAboutJob = RELEASE_SCOPE.test(title.scope ?? '') || RELEASE_JOB.test(title.words)
  // A release tool's own `fix(release)` changes its product, and a fix to a manifest alone changes what is shipped.
  const isInJob = (roles.has('ci') || roles.has('build')) && !changesProduct(files)
  return isAboutJob && isInJob ? { kind: 'internal', evidence: 'the release job' } : undefined
}
