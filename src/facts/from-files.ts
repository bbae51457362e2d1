// Values that are read out of the repository's files by pattern.

import type { ResolvedRef } from '../history/refs.js'
import { readText } from '../history/refs.js'
import type { Source } from '../history/source.js'
import { parseVersion } from '../history/version.js'
import type { Config } from '../settings/config-schema.js'
import { InputError } from '../shared/errors.js'
import { fill } from '../shared/text.js'

const firstGroup = (pattern: string, text: string): string | undefined => {
  const match = new RegExp(pattern, 'm').exec(text)
  return (match?.[1] ?? match?.[0])?.trim()
}

export async function readVersionFile(
  source: Source,
  to: ResolvedRef,
  { path, patterns, format, candidate = '' }: NonNullable<Config['versionFile']>,
): Promise<string> {
  const text = await readText(source, to, path)
  if (text === undefined)
    throw new InputError(`${path} (versionFile.path) does not exist at ${to.name}. Correct the path.`)
  const read = ([name, pattern]: [string, string]): [string, string] => {
    const value = firstGroup(pattern, text)
    if (value === undefined)
      throw new InputError(`Nothing in ${path} matches versionFile.patterns.${name}. Correct the pattern or the file.`)
    return [name, value]
  }
  const values = Object.fromEntries(Object.entries(patterns).map(read))
  const isCandidate = Object.entries(values).some(
    ([name, value]) => candidate.includes(`{${name}}`) && Number(value) !== 0,
  )
  // A zero that only fills a slot is not written: 29.3.0 with `{build}` = 0 and format `{major}.{minor}.{build?}` is 29.3.
  const withOptional = format.replace(/\.?\{(\w+)\?\}/g, (whole, name: string) =>
    Number(values[name]) === 0 ? '' : whole.replace('?', ''),
  )
  const version = fill(withOptional + (isCandidate ? candidate : ''), values)
  if (!parseVersion(version))
    throw new InputError(
      `${path} gives "${version}", which is not a version. Correct versionFile.format or its patterns.`,
    )
  return version
}

/** A first release has nothing to carry over. */
export async function carryOver(
  source: Source,
  from: ResolvedRef | undefined,
  rules: Config['carryOver'],
  notesFile: string,
): Promise<Record<string, string>> {
  if (!from) return {}
  const entries = Object.entries(rules ?? {}).map(async ([name, { path = notesFile, pattern, optional }]) => {
    const text = await readText(source, from, path)
    const value = text && firstGroup(pattern, text)
    if (value) return [[name, value]]
    if (optional) return []
    const cause =
      text === undefined
        ? `${path} does not exist at ${from.name}`
        : `Nothing in ${path} at ${from.name} matches the pattern`
    throw new InputError(`${cause}, so carryOver.${name} has no value. Correct it, or set values.${name}.`)
  })
  return Object.fromEntries((await Promise.all(entries)).flat())
}
