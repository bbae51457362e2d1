// release-drafter's variables for the version.

import { STEPS, type Step } from '../../history/version.js'

/** `$RESOLVED_VERSION`, `$NEXT_MINOR_VERSION_MAJOR` */
export const VERSION_VARIABLE =
  /\$(?:RESOLVED|INPUT|NEXT_(MAJOR|MINOR|PATCH|PRERELEASE))_VERSION(?:_(MAJOR|MINOR|PATCH|PRERELEASE))?/g

export interface VersionVariable {
  /** Where it asks for that step, whatever the changes are. */
  step?: Step
  /** `version`, or a part of it such as `major`. */
  part: string
}

/** The first one in the text. */
export function versionVariableIn(text = ''): VersionVariable | undefined {
  const [[found, next, part = 'version'] = []] = text.matchAll(VERSION_VARIABLE)
  return found ? { step: STEPS.find((step) => step === next?.toLowerCase()), part: part.toLowerCase() } : undefined
}
