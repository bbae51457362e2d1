import { parseVersion } from '../history/version.js'
import { fill, slugOf } from '../shared/text.js'
import type { Release } from './release.js'

/** Fills `{tag}`, `{version}` and `{name}`. Candidates that are cumulative share their release's file. */
export function fillNames(pattern: string, { range, config, project }: Release): string {
  const parsed = parseVersion(range.version)
  const version = parsed && (config.range?.cumulative ? parsed.core : parsed.bare)
  const tag = parsed ? parsed.prefix + version : range.version
  const safe = (name = 'unreleased'): string => name.replace(/[^\w.+-]+/g, '-').replace(/^-/, '')
  return fill(pattern, { version: safe(version ?? tag), tag: safe(tag), name: slugOf(project) })
}

export const notesPath = (release: Release): string => fillNames(release.config.file ?? '', release)
