// What every layout of files provides, and what those that write one file have in common.

import type { ResolvedRef } from '../../history/refs.js'
import { notesPath } from '../../notes/notes-path.js'
import type { Release } from '../../notes/release.js'
import type { Access } from '../../settings/access.js'
import { InputError } from '../../shared/errors.js'
import type { Publication } from '../publication.js'
import type { FilePlan } from './file-plan.js'

/** The range of an earlier release that the files lack. */
export interface Gap {
  from?: ResolvedRef
  to: ResolvedRef
}

/** How notes are laid out in files. */
export interface Layout {
  /** Puts one release's notes into the plan. */
  plan(publication: Publication, plan: FilePlan): Promise<void>
  /** The path of the file whose markers tell what was written for the release. */
  markedFile(release: Release, plan: FilePlan): Promise<string>
  /** Earlier releases that must be written first, oldest first. `plan` then gets them as `earlier`. */
  findGaps?(access: Access, release: Release, plan: FilePlan): Promise<Gap[]>
  /** Puts past releases that share a path into the plan, highest first. Without it, only a new file is written. */
  backfill?(all: Publication[], path: string, plan: FilePlan): Promise<void>
  /** The error, where the layout cannot be backfilled. */
  refusesBackfill?: string
  /** It is the project's own changelog, which is found without being named, and whose style is followed. */
  isChangelog?: boolean
  /** A release with nothing to list is not announced, even on GitHub. */
  skipsEmptyReleases?: boolean
}

/** Formats in which the notes and the markers would be damage. */
const OTHER_FORMATS = /\.(?:adoc|asciidoc|json|ya?ml|toml)$/i

/** The path that the config's `file` gives the release. */
export async function notesFile(release: Release, plan: FilePlan): Promise<string> {
  const path = await plan.spelled(notesPath(release))
  if (OTHER_FORMATS.test(path))
    throw new InputError(
      `${path} is neither Markdown nor reStructuredText, so it was left as it is. Set "file" to a .md or .rst path, or write that format with a template and read the "notes-file" output.`,
    )
  return path
}

/** A file's new text, or undefined to leave the file alone. */
export type Rewrite = (
  publication: Publication,
  path: string,
  existing: string | undefined,
) => Promise<string | undefined>

/** A layout that writes the config's `file` and no other. */
export const oneFile = (rewrite: Rewrite): Layout => ({
  markedFile: notesFile,
  async plan(publication, plan) {
    const path = await notesFile(publication.release, plan)
    await plan.rewrite(path, (existing) => rewrite(publication, path, existing))
  },
})
