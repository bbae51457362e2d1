import { stringify } from 'yaml'
import { arrange } from '../notes/arrange.js'
import type { Findings } from '../notes/release.js'
import type { Session } from '../run/open-session.js'
import { readDocument } from '../settings/document.js'
import type { UserFile } from '../settings/user-files.js'
import { applyEdits } from './apply.js'
import { editsSchema } from './edits-schema.js'
import { writeWithModel } from './model-writer.js'

export interface Edited {
  findings: Findings
  /** With a model: all accepted edits as a file, and the model's own packed for the marker. */
  editsFile?: string
  memory?: string
}

/** A person's edits come last, so they win over the model's. */
export async function edit(session: Session, findings: Findings, file: UserFile | undefined): Promise<Edited> {
  const own = file ? readDocument(file.text, file.path, editsSchema) : {}
  const withOwn = (base: Findings): Findings => (file ? applyEdits(base, own, file.path) : base)
  const edited = withOwn(findings)
  const { model } = session.settings
  if (!model) return { findings: edited }

  const { edits, notes, memory } = await writeWithModel(session, model, arrange(findings), own)
  const written = withOwn(applyEdits(findings, edits, 'the model'))
  const all = { ...edits, ...own, changes: [...(edits.changes ?? []), ...(own.changes ?? [])] }
  return { findings: { ...written, notes: [...written.notes, ...notes] }, editsFile: stringify(all), memory }
}
