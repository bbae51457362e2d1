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
import { labelOf } from '../../text/definitions.js'
import type { Dialect } from '../../text/pieces.js'
import { underlined } from '../../text/rst.js'
import { type Block, refsAmong, toBlocks, toText } from '../merge/blocks.js'
import { findRegions, type Meta, type Syntax, splitAtMarkers, wrap } from '../merge/marker.js'
import type { Merged } from '../merge/merge.js'
import { citedIn, isChangeRef } from '../merge/refs.js'
import { dialectFor, isUpToDate, type Update } from '../merge/region.js'
import { finishedSections, hasTag, relatedSections, type TargetRelease } from './life.js'
import { isSharedDefinition, placeDefinition, withDefinitionsInSection, withoutUnusedDefinitions } from './links.js'
import { releaseNamedBy } from './parse.js'
import { isDated } from './pending.js'
import { findSections, isOldestFirst, type Outline, type Section, textIn, withRegionsRepaired } from './sections.js'
import type { ChangelogOptions } from './take-over.js'
import { mergeSections, takeSections } from './take-over.js'
import { replaced, withAnchor, writeSection } from './write-section.js'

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

/** A section that already has markers keeps them until it is final. */
function sectionText(merged: Merged, own: Section | undefined, options: ChangelogOptions): string {
  const { meta, syntax, version, isTagged, isTracked } = options
  if (isTagged && !version?.prerelease) return finalText(merged.blocks, meta, syntax)
  if (isTracked && !own?.region && namesVersion(merged.blocks, version)) return toText(merged.blocks)
  return wrap(toText(merged.blocks), merged, meta, syntax)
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

/** Whether the newest section names its version, and has not yet the date that the two before it have. */
function waitsForDate(text: string, own: Section | undefined, outline: Outline, dialect: Dialect): boolean {
  const released = outline.sections.filter(({ isPending }) => !isPending)
  const [newest, ...before] = isOldestFirst(outline) ? released.toReversed() : released
  const hasDate = (section: Section): boolean => isDated(toBlocks(textIn(text, section), dialect))
  if (!own || own !== newest || own.region || hasDate(own)) return false
  return before.length > 0 && before.slice(0, 2).every(hasDate)
}

function placeSection(text: string, next: Block[], given: ChangelogOptions): ChangelogUpdate {
  const dialect = dialectFor(given.syntax)
  const outline = findSections(text, dialect)
  const related = relatedSections(text, outline.sections, given)
  const lacksDate = !given.isOnlyPrepared && isDated(next) && waitsForDate(text, related.own, outline, dialect)
  if (related.own && !(lacksDate && given.isTagged) && isFinal(text, related.own, given)) return { text, isFinal: true }

  const options = {
    ...given,
    lacksDate,
    meta: { ...given.meta, state: given.isTagged ? 'tagged' : undefined },
    told: [...(given.told ?? []), ...related.covering.flatMap((section) => changesSettledIn(text, section))],
  }
  const taken = takeSections(text, related, next, options)
  const merged = mergeSections(taken, next, options)

  const [only, another] = taken
  const staysOpen = only && !another && !only.remainder && !options.isTagged
  if (staysOpen && only.section.region && isUpToDate(only.section.region, only.saved, merged, options))
    return { ...merged, text }
  // People's own section needs no marker while it gains nothing.
  const isAsWritten =
    staysOpen &&
    !(options.version && only.section.isPending) &&
    !only.section.region &&
    toText(merged.blocks) === toText(only.saved.present)
  if (isAsWritten && !hasDamagedMarkers(text, only.section)) return { ...merged, text }
  const written = sectionText(merged, related.own, options)
  const isNew = !related.own && findRegions(written).length === 0
  return {
    ...merged,
    wasAdopted: taken.some(({ section }) => hasDamagedMarkers(text, section)),
    text: writeSection(text, isNew ? withAnchor(written, text, options) : written, taken, related.own, options),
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
  const definitions = update.isFinal ? [] : notes.flatMap((block) => (labelOf(block.text) ? block.text : []))
  const tag = options.meta.version
  const linked = definitions.reduce(
    (file, line) => placeDefinition(file, line, tag),
    definitions.length
      ? withDefinitionsInSection(update.text, definitions, tag, dialectFor(options.syntax))
      : update.text,
  )
  return {
    ...update,
    text: withoutOldMarkers(linked === text ? text : withoutUnusedDefinitions(linked, text), options),
  }
}
