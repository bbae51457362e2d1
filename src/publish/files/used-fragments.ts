// Removes the fragments that a release used, so that their tool does not announce them again.

import { changelogIn } from '../../documents/changelog/parse.js'
import type { FoundFragment } from '../../evidence/fragments/fragments.js'
import { SectionWords } from '../../evidence/fragments/section-words.js'
import type { Setup } from '../../evidence/fragments/tool.js'
import { asEvidence } from '../../evidence/read-files.js'
import { isSameVersion, parseVersion } from '../../history/version.js'
import type { Release } from '../../notes/release.js'
import { indexBy } from '../../shared/lists.js'
import { isWithin, joinPath, listPaths, splitPath } from '../../shared/paths.js'
import { sameText } from '../../shared/text.js'
import type { Publication } from '../publication.js'
import type { FilePlan } from './file-plan.js'
import { notesFile } from './layout.js'

/** Why a fragment stays, with the fix. */
const STAYING = {
  untold: 'Not all of the words are in the release. Add them, or delete what is not to be announced',
  edited: 'The text is no longer the one that was read. Bring the release up to date, and delete it',
  outOfReach:
    'It is not where the changelog is written. Add a checkout step, or update the branch of the notes pull request, and run again',
}

/** Whether the tool would write to this changelog, and not to another of the repository. */
const writesTo = (path: string, { changelog }: Setup, home: string): boolean =>
  changelog && !changelog.includes('{') ? sameText(joinPath(home, changelog), path) : isWithin(path, home)

/** A fragment's words may have given way to an edit, or to the change's title where it has none. */
function toldTest({ listed }: Release, told: SectionWords): (fragment: FoundFragment) => boolean {
  const byFile = indexBy(listed, ({ ownEntries = [] }) => ownEntries.map(({ file }) => file))
  return ({ path, entries }) =>
    entries.every(
      (entry) =>
        told.hasAllOf(entry) ||
        // Only the number of an internal one would have been shown.
        (!entry.words && entry.kinds[0] === 'internal') ||
        byFile.get(path)?.some(({ rule, title }) => (rule === 'edits' || !entry.words) && told.has(title)),
    )
}

export async function planUsedFragments({ access, release }: Publication, plan: FilePlan): Promise<void> {
  const { found = [], setups = [] } = release.fragments ?? {}
  const version = parseVersion(release.range.version)
  if (!version || release.config.keepFragments || (found.length === 0 && !setups.some(({ leftToDo }) => leftToDo)))
    return
  const path = await notesFile(release, plan)
  const changelog = (await plan.read(path)) ?? ''
  const { sections, lines } = changelogIn(path, changelog)
  const own = sections.filter((section) => isSameVersion(section.version, version))
  if (own.length === 0) return
  const isTold = toldTest(release, new SectionWords(own, lines))

  const settle = async (fragment: FoundFragment): Promise<keyof typeof STAYING | 'used' | undefined> => {
    const bytes = await plan.readBytes(fragment.path)
    if (!isTold(fragment)) return bytes && !fragment.isShared ? 'untold' : undefined
    if (await plan.isOutOfReach(fragment.path)) return 'outOfReach'
    const text = asEvidence(bytes, fragment.path)
    if (!bytes || text === fragment.rest) return undefined
    if (text === undefined || !fragment.texts.includes(text)) return 'edited'
    if (fragment.rest) await plan.rewrite(fragment.path, async () => fragment.rest)
    else plan.remove(fragment.path, text)
    return 'used'
  }
  const waiting = found.filter(
    ({ isThere, setup, home, packages, entries, isShared }) =>
      isThere &&
      !setup.keepsFragments &&
      packages?.hasOurs !== false &&
      (entries.length > 0 || !isShared) &&
      writesTo(path, setup, home),
  )
  const outcomes = await Promise.all(waiting.map(settle))
  for (const [reason, why] of Object.entries(STAYING)) {
    const paths = waiting.filter((_, index) => outcomes[index] === reason).map((each) => each.path)
    if (paths.length > 0) access.log.warn(`Left ${listPaths(paths)} in place, to be announced again. ${why}.`)
  }
  for (const setup of setups) {
    const removedAny = waiting.some((each, index) => each.setup === setup && outcomes[index] === 'used')
    const bare = release.range.version?.slice(version.prefix.length) ?? version.core
    const isItsFile = writesTo(path, setup, splitPath(setup.configFile ?? '')[0])
    const message = isItsFile && (await setup.leftToDo?.({ version: bare, changelog: path, removedAny, files: plan }))
    if (message) access.log.warn(message)
  }
}
