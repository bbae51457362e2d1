import { parseAllDocuments } from 'yaml'
import { LIMITS } from '../shared/limits.js'
import { isRecord } from '../shared/lists.js'

/** The fields of a project's own YAML or front matter, as text. A broken one has none: their own tools report that. */
export function yamlFields(text: string): Record<string, unknown> {
  try {
    // The line that closes front matter opens a second, empty document.
    const [document] = parseAllDocuments(text, { logLevel: 'error', schema: 'failsafe' })
    const value: unknown = document?.errors.length === 0 && document.toJS({ maxAliasCount: LIMITS.yamlAliases })
    return isRecord(value) ? value : {}
  } catch {
    return {}
  }
}
