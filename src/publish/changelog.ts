// One section of a changelog, in its place among the others.
import { escapeRegExp } from '../shared/text.js'
import { compareVersions, familyOf, parseVersion, type Version } from '../source/version.js'
import type { Block } from './blocks.js'
import {
  DEFINITION,
  endOf,
  footerStart,
  isUnreleased,
  type Line,
  linesOf,
  type ReleaseHeading,
  releaseHeadings,
  startOf,
  versionIn,
} from './changelog-outline.js'
import { findRegions, type Region } from './marker.js'
import { adoptPart, blocksOf, insertAt, newRegion, type Stamp, splice, type Update, updateRegion } from './region.js'

function ownRegion(
  regions: Region[],
  { meta }: Stamp,
  version: Version | undefined,
  headings: ReleaseHeading[],
): Region | undefined {
  const family = regions.filter((region) => (region.meta.family ?? '') === (meta.family ?? ''))
  const isOurs = ({ meta: theirs }: Region): boolean => {
    const other = parseVersion(theirs.version ?? '')
    return version && other ? compareVersions(version, other) === 0 : theirs.version === meta.version
  }
  // Unreleased becomes the version, unless that is a fix on an older line.
  const isNewest =
    !version || headings.every((heading) => !heading.version || compareVersions(heading.version, version) < 0)
  return family.find(isOurs) ?? (isNewest || meta.family ? family.find((region) => !region.meta.version) : undefined)
}

function placeSection(text: string, next: Block[], stamp: Stamp): Update {
  const version = parseVersion(stamp.meta.version ?? '')
  const [lines, regions] = [linesOf(text), findRegions(text)]
  const headings = releaseHeadings(lines)
  const region = ownRegion(regions, stamp, version, headings)
  if (region) return updateRegion(text, region, next, stamp)

  const around = (offset: number): Region | undefined =>
    regions.find(({ start, end }) => start <= offset && offset < end)
  const placeOf = (heading: Line | undefined): number =>
    heading ? (around(heading.start)?.start ?? startOf(heading, lines)) : footerStart(lines, text.length)
  const order = (heading: ReleaseHeading): number =>
    heading.version && version
      ? compareVersions(heading.version, version)
      : Number(Boolean(version)) - Number(Boolean(heading.version))
  const index = headings.findIndex((heading) => order(heading) <= 0)
  const heading = headings[index]
  const isNamed = !stamp.meta.version || (version && (!familyOf(version) || regions.length === 0))
  if (!heading || order(heading) < 0 || around(heading.start) || !isNamed)
    return { text: insertAt(text, placeOf(heading), newRegion(next, stamp)), orphans: [] }
  const start = placeOf(heading)
  return { text: adoptPart(text, start, endOf(start, placeOf(headings[index + 1]), lines), next, stamp), orphans: [] }
}

/** Adds the section's link definition among the others, and lets Unreleased start from the newest release. */
function placeDefinition(text: string, definition: string, tag: string | undefined): string {
  const [, label = '', url = ''] = DEFINITION.exec(definition) ?? []
  const lines = linesOf(text)
  const known = lines.flatMap((line) => {
    const name = DEFINITION.exec(line.text)?.[1]
    return name && (isUnreleased(name) || /^v?\d/.test(name)) ? [{ ...line, name }] : []
  })
  const version = versionIn(label)
  const isLower = (name: string): boolean =>
    !isUnreleased(name) && (!version || compareVersions(versionIn(name) ?? version, version) < 0)
  const rebase = (target: string, line: Line, base: string): string =>
    splice(
      target,
      line.start,
      line.start + line.text.length,
      line.text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.)/, () => base),
    )
  const unreleased = known.find(({ name }) => isUnreleased(name))
  const base = /\/compare\/(\S+?)\.\.\./.exec(url)?.[1]
  if (!version && unreleased) return base ? rebase(text, unreleased, base) : text
  if (
    known.some(({ name }) => name === label) ||
    !new RegExp(`^#+ .*\\[${escapeRegExp(label)}\\](?!\\()`, 'im').test(text)
  )
    return text

  const [lower, last] = [known.find(({ name }) => isLower(name)), known.at(-1)]
  const end = last && last.start + last.text.length
  const added = lower
    ? splice(text, lower.start, lower.start, `${definition}\n`)
    : end
      ? splice(text, end, end, `\n${definition}`)
      : insertAt(text, text.length, definition)
  const isNewest = known.every(({ name }) => isUnreleased(name) || isLower(name))
  const moved = linesOf(added).find((line) => line.text === unreleased?.text)
  return moved && tag && isNewest ? rebase(added, moved, tag) : added
}

export function updateChangelog(existing: string | undefined, notes: string, stamp: Stamp): Update {
  const blocks = blocksOf(notes)
  const isDefinition = ({ text }: Block): boolean => /^\[(?:unreleased|v?\d[^\]]*)\]: /i.test(text)
  const update = placeSection(
    existing?.trim() ? existing : '# Changelog\n',
    blocks.filter((block) => !isDefinition(block)),
    stamp,
  )
  const text = blocks
    .filter(isDefinition)
    .reduce((file, { text: definition }) => placeDefinition(file, definition, stamp.meta.version), update.text)
  return { ...update, text }
}
