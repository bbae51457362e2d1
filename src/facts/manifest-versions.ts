// A manifest states the last version that was released, so a change ships with the next one that it states.

import { readText } from '../history/refs.js'
import type { Source } from '../history/source.js'
import { parseVersion } from '../history/version.js'
import type { Release } from '../notes/release.js'
import { InputError } from '../shared/errors.js'
import { once } from '../shared/lists.js'

/** `"version": "1.2.0"`, `version = "1.2.0"`, `__version__ = '1.2.0'` */
const STATED = /^[ \t{]{0,4}"?_{0,2}version_{0,2}"? ?[:=] ?["']?(\d[\w.+-]*)/m
/** Each costs three lookups. */
const MOST_LATER_EDITS = 30

const statedIn = (text: string | Buffer | undefined): string | undefined => STATED.exec(String(text ?? ''))?.[1]

const isDevelopment = (version: string): boolean => /dev|snapshot/i.test(version)

/** Walks back through the manifest's edits on the default branch, until it states `current` again. */
async function versionAfter(source: Source, manifest: string, current: string): Promise<string | undefined> {
  const branch = await source.defaultBranch()
  let at = branch && (await source.commitAt(branch))?.sha
  let next: string | undefined
  for (let edits = 0; at && edits < MOST_LATER_EDITS; edits++) {
    const version = statedIn(await source.readFile(at, manifest))
    if (version === current) return next
    if (version && !isDevelopment(version)) next = version
    const edit = await source.lastCommitTo(at, manifest)
    at = edit && (await source.commitAt(`${edit}^`))?.sha
  }
  return undefined
}

/** For each commit, the first version that the manifest was given with it or after it. */
export async function manifestVersions(
  source: Source,
  { range, history, changes }: Release,
  name: string,
  manifest: string,
  shas: string[],
): Promise<(string | undefined)[]> {
  const text = await readText(source, range.to, manifest)
  const current = statedIn(text)
  if (!current)
    throw new InputError(
      `${manifest}, the manifest of ${name}, ${text === undefined ? 'does not exist' : 'states no version'} at ${range.to.name}. Correct "packages".`,
    )
  const placeOf = new Map(history.commits.map(({ sha }, place) => [sha, place]))
  const tips = new Set(changes.map(({ files, commits }) => files?.includes(manifest) !== false && commits.at(-1)?.sha))
  const edits = history.commits.flatMap(({ sha }) => (tips.has(sha) ? sha : []))
  const stated = await Promise.all(
    [range.from?.sha, ...edits].map(async (sha) => sha && statedIn(await source.readFile(sha, manifest))),
  )
  const bumps = edits.flatMap((sha, index) => {
    const version = stated[index + 1]
    return version && version !== stated[index] && !isDevelopment(version)
      ? { version, place: placeOf.get(sha) ?? 0 }
      : []
  })
  // Where the release's own version was set early, all that follows ships with it.
  const isThisRelease = bumps.length > 0 && current === parseVersion(range.version)?.bare
  const later = once(() => versionAfter(source, manifest, current))
  return Promise.all(
    shas.map(
      (sha) =>
        bumps.find(({ place }) => place >= (placeOf.get(sha) ?? Infinity))?.version ??
        (isThisRelease ? current : later()),
    ),
  )
}
