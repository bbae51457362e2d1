// Which profile a run uses and what it goes by, where that depends on what the project has written before.

import { entriesIn } from '../../documents/changelog/entries.js'
import { findRegions, hasStartMarker, isOfFamily } from '../../documents/merge/marker.js'
import { isSameVersion, parseVersion } from '../../history/version.js'
import { withProfile } from '../../profiles/profiles.js'
import type { Access } from '../../settings/access.js'
import { ownSections } from '../../settings/config.js'
import type { Config, SectionRule } from '../../settings/config-schema.js'
import type { Request } from '../../settings/request.js'
import { sameText } from '../../shared/text.js'
import { readExamples } from './examples.js'
import { habitsOf } from './habits.js'
import { type HouseForm, houseFormOf } from './house-form.js'
import { notesInFile, notesOfReleases, type PastNotes } from './past-notes.js'
import { readPractice } from './practice.js'
import { withSections } from './sections.js'
import type { Precedent } from './unwritten.js'

export interface Style {
  /** The user's config, with what was left to the project. */
  config: Config
  why?: string
  form?: HouseForm
  precedent?: Precedent
}

/** The project's changelog, and whether the notes are to go into it. */
export interface ChangelogFile {
  path: string
  text?: string
  isWritten: boolean
}

/** Whether nobody has chosen a style. A section goes on in the one that it began in. */
function isLeftToUs({ config, template, range }: Request, text: string, { sections }: PastNotes): boolean {
  const regions = findRegions(text)
  const own = regions.find(
    ({ meta }) =>
      isOfFamily(meta, range.family) &&
      (meta.state ? meta.state === 'tagged' && meta.version === range.version : meta.from === range.from?.name),
  )
  // Until a file has a release, an edit to what we wrote is no style to follow.
  const begun = own ?? (sections.every(({ isPending }) => isPending) ? regions[0] : undefined)
  return !config.profile && !template && !ownSections(config) && (!begun || begun.meta.profile === 'house')
}

/** The lines that people have ready for this release. Those between markers are the merge's to look after. */
function linesWaiting({ changelog, path = '' }: PastNotes, { range }: Request): Precedent['changelog'] {
  const version = parseVersion(range.version)
  const open = changelog.sections.filter(
    ({ isPending, version: named, start, end }) =>
      (isPending || isSameVersion(named, version)) && !changelog.lines.slice(start, end).some(hasStartMarker),
  )
  return { path, waiting: open.flatMap(({ body }) => entriesIn(body, changelog)) }
}

const isKept = ({ sections }: PastNotes): boolean => sections.some(({ body }) => body.length > 0)

/** Whether a run that wrote into this changelog would follow its style. */
export function hasOwnStyle(request: Request, { path, text = '' }: Omit<ChangelogFile, 'isWritten'>): boolean {
  const notes = notesInFile(path, text, parseVersion(request.range.version))
  return isKept(notes) && isLeftToUs(request, text, notes)
}

export async function learnStyle(access: Access, request: Request, file: ChangelogFile | undefined): Promise<Style> {
  const { source, settings } = access
  const { learnsStyle } = withProfile(request.config)
  const config = { ...request.config, file: request.config.file ?? file?.path }
  const version = parseVersion(request.range.version)
  const inFile = notesInFile(file?.path ?? '', file?.text ?? '', version)
  const notes = isKept(inFile) || !learnsStyle ? inFile : await notesOfReleases(source, request.range)

  const examples = await readExamples(access, request, notes)
  const isForChangelog = file?.isWritten && !settings.backfill
  const { practice, early, ...shown } = await readPractice(source, notes, file?.isWritten ? examples : [])
  const precedent = { practice, ...shown, changelog: isForChangelog ? linesWaiting(inFile, request) : undefined }
  const isFollowed = learnsStyle || (isKept(inFile) && isLeftToUs(request, file?.text ?? '', inFile))
  const usesFragments = practice === 'fragments'
  const learned =
    isFollowed && houseFormOf(notes, examples, { repository: settings.repository, version, usesFragments })
  if (!learned) {
    const why = 'There are no earlier notes to learn a style from.'
    return learnsStyle ? { config: { ...config, profile: 'keep-a-changelog' }, why, precedent } : { config, precedent }
  }
  const { form, sections } = withSections(learned)
  const withLabels = (rule: SectionRule): SectionRule => ({
    ...rule,
    labels: config.sections?.find(({ title }) => sameText(title, rule.title))?.labels,
  })
  // A generator has a line for each change, and folds none.
  const entries = form.voice.copies ? { fold: false, ...config.entries } : config.entries
  return {
    config: { ...config, profile: 'house', sections: ownSections(config) ?? sections.map(withLabels), entries },
    why: `The style is that of ${notes.path ?? 'the last GitHub releases'}.`,
    form,
    precedent: {
      ...precedent,
      habits: habitsOf(
        examples,
        isForChangelog && practice === 'mixed' ? early : new Set(),
        Boolean(form.voice.copies),
      ),
    },
  }
}
