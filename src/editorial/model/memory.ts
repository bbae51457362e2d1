// The model's accepted edits ride in the marker, so that a re-run neither pays for them again nor rewords them.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type * as z from 'zod'
import { LIMITS } from '../../shared/limits.js'
import { editSchema, editsSchema } from '../edits-schema.js'

/** An edit without words records that the model saw the change. `before` names what was published before it came. */
const memorySchema = editsSchema.extend({ before: editSchema.optional() })

export type Memory = z.infer<typeof memorySchema>

export const pack = (memory: Memory): string =>
  deflateRawSync(JSON.stringify(memorySchema.parse(memory))).toString('base64url')

/** Anyone who can edit the text can edit this, so it is vetted again. */
export function unpack(packed: string | undefined): Memory | undefined {
  try {
    const json = inflateRawSync(Buffer.from(packed ?? '', 'base64url'), { maxOutputLength: LIMITS.documentBytes })
    return memorySchema.parse(JSON.parse(json.toString()))
  } catch {
    return undefined
  }
}
