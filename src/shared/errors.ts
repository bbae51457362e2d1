export interface Location {
  file: string
  line?: number
}

/** Something to correct in a file. */
export interface Fault extends Location {
  message: string
}

/** A failure that the user can act on. Its message names the cause and the fix, and is shown without a stack. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly location?: Location,
  ) {
    super(message)
  }
}

/** The inputs, or a file that they name, are wrong: running again cannot help. */
export class InputError extends UserError {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code

export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message
  return `Unexpected failure: ${messageOf(error)}. Please report it, with the inputs that caused it.`
}
