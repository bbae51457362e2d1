// Writes one release's section of a changelog, in its place among the others.
//
// v1.1.0 is tagged with #2 and #3 in it. A contributor wrote a line for #2, and #4 has landed since the tag.
//
//   the file                 the notes              the file afterwards
//   ## Unreleased            ## 1.1.0               ## Unreleased
//   - Tabs at last! (#2)     - Add tabs (#2)        - Add maps (#4)
//   - Add maps (#4)          - Add charts (#3)      ## 1.1.0
//   ## 1.0.0                                        - Tabs at last! (#2)
//   - First cut                                     - Add charts (#3)
//                                                   ## 1.0.0
//                                                   - First cut
//
// 1. `relatedSections` finds the sections that the release has to do with: here, Unreleased.
// 2. `takeSections` takes from them what is the release's, #2. The remainder, #4, stays.
// 3. `mergeSections` merges that with the notes. The contributor's line wins, and #3 is added.
// 4. `writeSection` puts the result in version order. It is final, so it gets no markers.
// 5. `updateChangelog` then places link definitions, and takes the markers off older sections.

import { isSameVersion, parseVersion, type Version } from '../../history/version.js'
import type { Dialect } from '../../text/pieces.js'
import { underlined } from '../../text/rst.js'
import { type Block, refsAmong, toBlocks, toText } from '../merge/blocks.js'
import { findRegions, type Meta, type Syntax, splitAtMarkers, wrap } from '../merge/marker.js'
import type { Merged } from '../merge/merge.js'
import { citedIn, isChangeRef } from '../merge/refs.js'
import { dialectFor, isUpToDate, type Update } from '../merge/region.js'
import { insertAt, splice } from '../merge/splice.js'
import { finishedSections, hasTag, relatedSections, type TargetRelease } from './life.js'
import { isSharedDefinition, placeDefinition, withoutUnusedDefinitions } from './links.js'
import { releaseNamedBy } from './parse.js'
import { findSections, placeFor, type Section, textIn, withRegionsRepaired } from './sections.js'
import type { ChangelogOptions, TakenSection } from './take-over.js'
import { mergeSections, takeSections } from './take-over.js'

export interface ChangelogUpdate extends Update {
  /** The release's section is final, and was left as it is. */
  isFinal?: boolean
}

const namesVersion = ([title]: Block[], version: Version | undefined): boolean =>
  title?.type === 'heading' && isSameVersion(releaseNamedBy(title)?.version, version)

/** A final section needs no marker, unless only that says whose it is. */
export function finalText(blocks: Block[], { family, version }: Meta, syntax: Syntax): string {
  if (namesVersion(blocks, parseVersion(version))) return toText(blocks)
  return wrap(toText(blocks), { base: [], declined: [] }, { family, version, state: 'final' }, syntax)
}

function sectionText(merged: Merged, { meta, syntax, version, isTagged }: ChangelogOptions): string {
  if (isTagged && !version?.prerelease) return finalText(merged.blocks, meta, syntax)
  return wrap(toText(merged.blocks), merged, meta, syntax)
}

function replaced(text: string, { start, end }: Section, replacement: string | undefined): string {
  if (replacement) return splice(text, start, end, replacement)
  const rest = text.slice(end).replace(/^(?:[ \t]*(?:\r\n?|\n))+/, '')
  return rest ? text.slice(0, start) + rest : text.slice(0, start).replace(/(\r\n?|\n)\s*$/, '$1')
}

function withoutOldMarkers(text: string, options: ChangelogOptions): string {
  if (findRegions(text).length === 0) return text
  const dialect = dialectFor(options.syntax)
  return finishedSections(findSections(text, dialect).sections, options).reduceRight(
    (file, section) =>
      replaced(
        file,
        section,
        finalText(toBlocks(section.region?.body ?? '', dialect), section.region?.meta ?? {}, options.syntax),
      ),
    text,
  )
}

/** The section goes where the last one taken was, if that has the same name, and otherwise in version order. */
function writeSection(
  text: string,
  written: string,
  taken: TakenSection[],
  own: Section | undefined,
  options: ChangelogOptions,
): string {
  const last = taken.at(-1)
  const home = last && (last.section === own || !options.version) ? last : undefined
  const cleared = taken
    .toSorted((a, b) => b.section.start - a.section.start)
    .reduce((file, each) => replaced(file, each.section, each === home ? written : each.remainder), text)
  if (home) return cleared
  return insertAt(cleared, placeFor(options.version, findSections(cleared, dialectFor(options.syntax))), written)
}

const hasDamagedMarkers = (text: string, section: Section): boolean =>
  !section.region && splitAtMarkers(textIn(text, section)).hadMarkers

function isFinal(text: string, section: Section, target: TargetRelease): boolean {
  if (section.region) return section.region.meta.state === 'final'
  return hasTag(section.version, target) && !hasDamagedMarkers(text, section)
}

/** The changes that a section cites, or from which a person deleted them. */
const changesSettledIn = (text: string, section: Section): string[] =>
  [
    ...citedIn(textIn(text, section)),
    ...refsAmong(section.region?.base ?? []),
    ...(section.region?.declined ?? []),
  ].filter(isChangeRef)

function placeSection(text: string, next: Block[], given: ChangelogOptions): ChangelogUpdate {
  const related = relatedSections(text, findSections(text, dialectFor(given.syntax)).sections, given)
  if (related.own && isFinal(text, related.own, given)) return { text, isFinal: true }

  const options = {
    ...given,
    meta: { ...given.meta, state: given.isTagged ? 'tagged' : undefined },
    told: [...(given.told ?? []), ...related.covering.flatMap((section) => changesSettledIn(text, section))],
  }
  const taken = takeSections(text, related, next, options)
  const merged = mergeSections(taken, next, options)

  const [only, another] = taken
  const staysOpen = only && !another && !only.remainder && !options.isTagged
  if (staysOpen && only.section.region && isUpToDate(only.section.region, only.saved, merged, options))
    return { ...merged, text }
  return {
    ...merged,
    wasAdopted: taken.some(({ section }) => hasDamagedMarkers(text, section)),
    text: writeSection(text, sectionText(merged, options), taken, related.own, options),
  }
}

export function orNewChangelog(existing: string | undefined, dialect: Dialect): string {
  return existing?.trim() ? existing : `${dialect === 'rst' ? underlined('Changelog', '=') : '# Changelog'}\n`
}

export function updateChangelog(
  existing: string | undefined,
  notes: Block[],
  options: ChangelogOptions,
): ChangelogUpdate {
  const text = withRegionsRepaired(orNewChangelog(existing, dialectFor(options.syntax)), options.syntax)
  const update = placeSection(
    text,
    notes.filter((block) => !isSharedDefinition(block)),
    options,
  )
  const definitions = update.isFinal ? [] : notes.filter(isSharedDefinition)
  const linked = definitions.reduce(
    (file, block) => placeDefinition(file, block.text, options.meta.version),
    update.text,
  )
  return {
    ...update,
    text: withoutOldMarkers(linked === text ? text : withoutUnusedDefinitions(linked, text), options),
  }
}
