import * as z from 'zod'
import { readDocument } from '../settings/document.js'
import type { UserFile } from '../settings/user-files.js'
import { KINDS } from '../text/kinds.js'

const text = z.string().trim().min(1)
const quotes = z.array(z.string()).optional()
const EVIDENCE = 'Quotes from the sources, for whoever reads the file. They change nothing.'

export const editFields = z
  .strictObject({
    pullRequests: z.array(z.int().positive()).describe('Several numbers make one entry.'),
    commits: z
      .array(z.string().regex(/^[\da-f]{7,40}$/i, 'expected 7 to 40 characters of a SHA'))
      .describe('For changes without a pull request.'),
    title: text,
    kind: z.enum(KINDS),
    breaking: z.boolean().describe('true marks the change as breaking; false takes the mark away.'),
    section: text.describe("The title of one of the style's sections."),
    highlight: z.boolean().describe("Highlights appear in the file's order."),
    details: text,
    migration: text,
    exclude: z.boolean().describe('true hides the change; false lists one that was left out.'),
    evidence: z.strictObject({ title: quotes, details: quotes, migration: quotes }).describe(EVIDENCE),
  })
  .partial()

export const editSchema = editFields.refine(
  (edit) => edit.pullRequests?.length || edit.commits?.length,
  'it needs "pullRequests" or "commits"',
)

export const editsSchema = z
  .strictObject({
    $schema: z.string(),
    summary: text,
    tagline: text,
    evidence: z.strictObject({ summary: quotes, tagline: quotes }).describe(EVIDENCE),
    changes: z.array(editSchema),
  })
  .partial()

export type Edit = z.infer<typeof editSchema>
export type Edits = z.infer<typeof editsSchema>

export const readEdits = ({ text, path }: UserFile): Edits => readDocument(text, path, editsSchema)

export const editsJsonSchema = (): object => z.toJSONSchema(editsSchema)

/** Told by its first key, since an assistant's answer gets saved under any name, and perhaps in its fence. */
export function isEditsFile({ path, text }: UserFile): boolean {
  const start = text.split('\n').filter((line) => line.trim() && !/^(?:```|---|#)/.test(line))
  const opening = /^\s*(\{\s*)?"?(?:\$schema|summary|tagline|evidence|changes)"? *:/.exec(start.join('\n'))
  return opening !== null && (Boolean(opening[1]) || !/\.mdx?$/i.test(path))
}
