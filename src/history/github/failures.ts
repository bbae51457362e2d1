// Sorts what can go wrong with a request into: wait, try again, or tell the user.
import { messageOf, UserError } from '../../shared/errors.js'

export interface GraphqlProblem {
  type?: string
  message: string
  path?: (string | number)[]
}

type Headers = Record<string, string | number | undefined>

/** Trying again may work. After a write, it is unknown whether the write happened. */
export class PassingFault extends Error {}

/** GitHub was asked as often as is of any use, and did not answer. */
class NoAnswer extends UserError {}

export class RateLimited extends Error {
  constructor(readonly waitMs: number | undefined) {
    super('rate limit')
  }
}

/** GitHub understood the request and said no. */
export class Refusal extends UserError {
  constructor(
    readonly status: number,
    readonly detail: string,
  ) {
    super(
      `GitHub refused a request (${status}: ${detail}). Check that the token may read the repository ("contents: read" and "pull-requests: read").`,
    )
  }

  /** GitHub also answers 404 for what a token may not do. */
  get isDenial(): boolean {
    return this.status === 403 || this.status === 404
  }
}

export function rateLimitFrom(headers: Headers): RateLimited {
  const retryAfter = headers['retry-after']
  const now = Date.parse(String(headers.date)) || Date.now()
  if (retryAfter !== undefined) {
    const wait = Number.isNaN(Number(retryAfter)) ? Date.parse(String(retryAfter)) - now : Number(retryAfter) * 1000
    return new RateLimited(Number.isNaN(wait) ? undefined : wait)
  }
  const reset = String(headers['x-ratelimit-remaining']) === '0' ? Number(headers['x-ratelimit-reset']) : 0
  return new RateLimited(reset ? reset * 1000 - now + 1000 : undefined)
}

export const isRateLimit = ({ type = '', message }: GraphqlProblem): boolean =>
  /^RATE_LIMIT(ED)?$/.test(type) || /secondary rate limit/i.test(message)

export const isSlowDiff = (message: string): boolean =>
  /\bdiff\b.*(?:too long|too large|unavailable|not_available)/i.test(message)

export function classify(error: unknown): Error {
  if (error instanceof PassingFault || error instanceof RateLimited || error instanceof UserError) return error
  const { status = 500, response } = error as { status?: number; response?: { headers: Headers } }
  const message = messageOf(error)
    .replace(/ - https:\S+$/, '')
    .slice(0, 300)
  const headers = response?.headers ?? {}
  if (status === 401) {
    return new UserError(
      'GitHub rejected the token (401). Pass a valid one as "token"; this one may have expired or been revoked.',
    )
  }
  if (status === 429 || (status === 403 && ('retry-after' in headers || /rate limit|abuse/i.test(message)))) {
    return rateLimitFrom(headers)
  }
  if (isSlowDiff(message)) return new NoAnswer(`GitHub could not make a diff (${message}). Use "source: git".`)
  if (status >= 400 && status < 500 && status !== 408) return new Refusal(status, message)
  return new PassingFault(response ? `HTTP ${status}` : message)
}

export const gaveUp = (fault: Error, attempts: number): NoAnswer =>
  new NoAnswer(
    `GitHub gave no usable answer in ${attempts} attempts (${fault.message}). Run again later, or use "source: git".`,
  )

/** For what can be done without, or another way. */
export function ifNoAnswer(error: unknown): undefined {
  if (error instanceof NoAnswer) return undefined
  throw error
}
