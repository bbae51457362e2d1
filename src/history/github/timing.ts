export interface Timing {
  /** GitHub itself ends a query after 10 seconds. */
  timeoutMs: number
  backoffMs: number
  /** How long a write may take to show in listings. */
  settleMs: number
  /** GitHub asks for a second between writes. */
  writeGapMs: number
  /** The first pause after a rate limit that names none. */
  rateLimitMs: number
  modelTimeoutMs: number
  /** How long a request gets to leave before work that blocks fills the wait for its answer. */
  headStartMs: number
}

export const TIMING: Timing = {
  timeoutMs: 30_000,
  backoffMs: 250,
  settleMs: 3000,
  writeGapMs: 1000,
  rateLimitMs: 60_000,
  modelTimeoutMs: 120_000,
  headStartMs: 50,
}
