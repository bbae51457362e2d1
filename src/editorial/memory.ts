// The model's accepted edits ride in the marker, so that a re-run neither pays for them again nor rewords them.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { LIMITS } from '../shared/limits.js'
import type { Edits } from './edits-schema.js'

export const pack = (edits: Edits): string => deflateRawSync(JSON.stringify(edits)).toString('base64url')

/** Anyone who can edit the text can edit this, so it is vetted like a fresh answer. */
export function unpack(packed: string | undefined): unknown {
  try {
    return JSON.parse(
      inflateRawSync(Buffer.from(packed ?? '', 'base64url'), { maxOutputLength: LIMITS.documentBytes }).toString(),
    )
  } catch {
    return undefined
  }
}
