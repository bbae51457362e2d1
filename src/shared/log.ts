import { oneLine, printable } from './text.js'

/** How the pipeline speaks to the runner or the terminal. */
export interface Log {
  progress(message: string): void
  info(message: string): void
  /** More than information, and no fault of anyone's. */
  notice(message: string): void
  warn(message: string): void
  /** What a dry run would change in a place, as a unified diff. */
  wouldChange(place: string, diff: string): void
}

/** One line that the runner cannot take for a command. It reads `::` at the start of a line, and `##[` anywhere. */
export const forLog = (message: string): string => oneLine(message).replaceAll('##[', '## [').replace(/^::/, ': :')

/** Several lines, with their indentation. White space in front does not hide a command from the runner. */
export const linesForLog = (text: string): string =>
  printable(text)
    .replaceAll('##[', '## [')
    .replace(/^([^\S\n]*)::/gm, '$1: :')
