// Where memory is plentiful, V8 grows its nursery to 128 MB, and its heap to four times what is in use.

import { setFlagsFromString } from 'node:v8'

/** Called as a history is read, with the number of its commits so far. */
export function economize(commits: number): void {
  // A nursery that fits the processor's cache is also faster.
  if (commits === 1000) setFlagsFromString('--semi-space-growth-factor=1')
  // Collecting sooner costs time, so it is for very long histories only.
  if (commits === 20_000) setFlagsFromString('--heap-growing-percent=30')
}
