import { stringify } from 'yaml'
import type { RangeContents, Release } from '../notes/release.js'
import type { UserFile } from '../settings/user-files.js'
import { applyEdits } from './apply.js'
import { readEdits } from './edits-schema.js'
import { arrangeForWriter } from './material.js'
import { type ModelAccess, writeWithModel } from './model/model-writer.js'

export interface Edited {
  contents: RangeContents
  /** With a model: all accepted edits as a file, and the model's own packed for the marker. */
  editsFile?: string
  memory?: string
}

/** A person's edits win: the model is not asked about those changes, and its highlights come after theirs. */
export async function editContents(
  contents: RangeContents,
  file: UserFile | undefined,
  modelFor?: (release: Release) => Promise<ModelAccess>,
): Promise<Edited> {
  const own = file ? readEdits(file) : {}
  const edited = file ? applyEdits(contents, own, file.path) : contents
  if (!modelFor) return { contents: edited }

  const release = arrangeForWriter(contents)
  const { edits, notes, memory } = await writeWithModel(await modelFor(release), release, own)
  const all = { ...edits, ...own, changes: [...(own.changes ?? []), ...(edits.changes ?? [])] }
  const written = applyEdits(edited, { ...all, changes: edits.changes }, 'the model')
  return { contents: { ...written, notes: [...written.notes, ...notes] }, editsFile: stringify(all), memory }
}
