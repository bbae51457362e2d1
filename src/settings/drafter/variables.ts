// release-drafter's variables for the version. A release has one version, so each of them stands for it.

/** `$RESOLVED_VERSION`, `$NEXT_MINOR_VERSION_MAJOR` */
export const VERSION_VARIABLE =
  /\$(?:RESOLVED|INPUT|NEXT_(MAJOR|MINOR|PATCH|PRERELEASE))_VERSION(?:_(MAJOR|MINOR|PATCH|PRERELEASE))?/g

/** `version`, or a part such as `major`. Undefined for any other variable. */
export function partOf(variable: string): string | undefined {
  const [[whole, , part = 'version'] = []] = variable.matchAll(VERSION_VARIABLE)
  return whole === variable ? part.toLowerCase() : undefined
}
