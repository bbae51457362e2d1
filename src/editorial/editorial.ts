import { stringify } from 'yaml'
import type { RangeContents, Release } from '../notes/release.js'
import { readDocument } from '../settings/document.js'
import type { UserFile } from '../settings/user-files.js'
import { applyEdits } from './apply.js'
import { editsSchema } from './edits-schema.js'
import { arrangeForWriter } from './material.js'
import { type ModelAccess, writeWithModel } from './model/model-writer.js'

export interface Edited {
  contents: RangeContents
  /** With a model: all accepted edits as a file, and the model's own packed for the marker. */
  editsFile?: string
  memory?: string
}

/** A person's edits come last, so they win over the model's. */
export async function editContents(
  contents: RangeContents,
  file: UserFile | undefined,
  modelFor?: (release: Release) => Promise<ModelAccess>,
): Promise<Edited> {
  const own = file ? readDocument(file.text, file.path, editsSchema) : {}
  const withOwn = (base: RangeContents): RangeContents => (file ? applyEdits(base, own, file.path) : base)
  const edited = withOwn(contents)
  if (!modelFor) return { contents: edited }

  const release = arrangeForWriter(contents)
  const { edits, notes, memory } = await writeWithModel(await modelFor(release), release, own)
  const written = withOwn(applyEdits(contents, edits, 'the model'))
  const all = { ...edits, ...own, changes: [...(edits.changes ?? []), ...(own.changes ?? [])] }
  return { contents: { ...written, notes: [...written.notes, ...notes] }, editsFile: stringify(all), memory }
}
