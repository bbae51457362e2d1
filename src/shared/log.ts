/** How the pipeline speaks to the runner or the terminal. */
export interface Log {
  progress(message: string): void
  info(message: string): void
  warn(message: string): void
}
