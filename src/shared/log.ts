import { oneLine } from './text.js'

/** How the pipeline speaks to the runner or the terminal. */
export interface Log {
  progress(message: string): void
  info(message: string): void
  warn(message: string): void
}

/** One line that the runner cannot take for a command. It reads `::` at the start of a line, and `##[` anywhere. */
export const forLog = (message: string): string => oneLine(message).replaceAll('##[', '## [').replace(/^::/, ': :')
