// The runtimes whose oldest supported version the range raised, and the change that did it.

import type { Change, RaisedFloor } from '../../changes/change.js'
import { tipOf } from '../../changes/change.js'
import type { Source } from '../../history/source.js'
import { foldersOf, matchesGlobs } from '../../shared/globs.js'
import { unique, uniqueBy } from '../../shared/lists.js'
import { splitPath } from '../../shared/paths.js'
import { filesAt, pathsIn, readEvidence } from '../read-files.js'
import type { ReadRange } from '../read-range.js'
import type { Touches } from '../touches.js'
import { canStateFloor, compareFloors, type Floor, floorIn } from './runtime-floors.js'

const MOST_MANIFESTS = 8
/** How many states of a manifest are read at a time in search of the change. */
const SAMPLES = 8
const FOR_DEVELOPMENT =
  /(?:^|[/_.-])(?:docs?|tests?|testing|e2e|examples?|samples?|demos?|tools?|tooling|scripts|hack|internal|bench\w*|fixtures?|website|site|fuzz|ci|build\w*|vendor|xtask)[/_.-].*\/?[^/]*$/i

/** The first of the changes after which `holds`, as it does after the last. */
async function firstAfterWhich(
  changes: Change[],
  holds: (change: Change) => Promise<boolean>,
): Promise<Change | undefined> {
  if (changes.length < 2) return changes[0]
  const size = Math.ceil(changes.length / SAMPLES)
  const runs = Array.from({ length: Math.ceil(changes.length / size) }, (_, index) =>
    changes.slice(index * size, (index + 1) * size),
  )
  const found = await Promise.all(runs.slice(0, -1).map((run) => holds(run.at(-1) as Change)))
  return firstAfterWhich(runs.at(found.indexOf(true)) ?? [], holds)
}

export async function readRaisedFloors(
  source: Source,
  { range: { from, to }, config }: ReadRange,
  touches: Touches,
): Promise<Map<Change, RaisedFloor[]>> {
  if (!from) return new Map()
  const folders = foldersOf(config.paths)
  const homes = folders.length ? folders : ['']
  const listed = touches.blind.length > 0 ? await pathsIn(filesAt(source, to.sha).list, homes) : []
  const depthOf = (path: string): number => path.split('/').length - 1
  const isRelevant = (path: string): boolean => {
    const home = folders.findLast((folder) => path.startsWith(`${folder}/`)) ?? ''
    const isInScope = folders.length ? matchesGlobs(config.paths ?? [], path) : depthOf(path) <= 2
    return isInScope && !FOR_DEVELOPMENT.test(`${splitPath(path)[0].slice(home.length)}/`)
  }
  const manifests = unique([...touches.paths, ...listed])
    .filter(canStateFloor)
    .filter(isRelevant)
    .sort((a, b) => depthOf(a) - depthOf(b))

  const floorAt = async (sha: string, path: string): Promise<Floor | undefined> => {
    const text = (await readEvidence(source, sha, path)) ?? ''
    const [folder, name] = splitPath(path)
    // A crate or a Gradle subproject may leave it to the root whether it is published.
    const inherits = /^publish\b.*\bworkspace\b/m.test(text) || (name.includes('.gradle') && !homes.includes(folder))
    return floorIn(path, text, inherits ? ((await readEvidence(source, sha, name)) ?? '') : text)
  }
  const read = await Promise.all(
    manifests.slice(0, MOST_MANIFESTS).map(async (path) => {
      const [before, after] = await Promise.all([floorAt(from.sha, path), floorAt(to.sha, path)])
      return { path, before, after }
    }),
  )
  const raised = read.flatMap(({ path, after, ...own }) => {
    // The statement may have moved to another manifest beside this one.
    const before =
      own.before ??
      read.find((other) => other.before?.runtime === after?.runtime && splitPath(other.path)[0] === splitPath(path)[0])
        ?.before
    return before && after && compareFloors(after.version, before.version) > 0
      ? [{ runtime: after.runtime, from: before.version, to: after.version, file: path }]
      : []
  })
  const floors = new Map<Change, RaisedFloor[]>()
  for (const floor of uniqueBy(raised, ({ runtime }) => runtime)) {
    const change = await firstAfterWhich(
      await touches.of(floor.file),
      async (each) => (await floorAt(tipOf(each), floor.file))?.version === floor.to,
    )
    if (change) floors.set(change, [...(floors.get(change) ?? []), floor])
  }
  return floors
}
