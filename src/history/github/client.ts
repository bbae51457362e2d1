import { setMaxListeners } from 'node:events'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { getOctokit } from '@actions/github'
import { GraphqlResponseError, withCustomRequest } from '@octokit/graphql'
import { UserError } from '../../shared/errors.js'
import type { Log } from '../../shared/log.js'
import {
  classify,
  type GraphqlProblem,
  gaveUp,
  isRateLimit,
  PassingFault,
  RateLimited,
  Refusal,
  rateLimitFrom,
} from './failures.js'
import type { Timing } from './timing.js'

export interface Connection {
  token: string
  apiUrl: string
  graphqlUrl: string
  timing: Timing
}

export interface GraphqlAnswer<T> {
  data?: T | null
  problems: GraphqlProblem[]
}

const IN_FLIGHT = 6
const ATTEMPTS = 5
const RATE_LIMIT_WAITS = 3
const LONGEST_WAIT_MS = 5 * 60_000
const quiet = { debug() {}, info() {}, warn() {}, error() {} }

async function parseBody(stream: Parameters<typeof json>[0]): Promise<object> {
  const body = await json(stream).catch(() => undefined)
  if (typeof body !== 'object' || body === null) throw new PassingFault('an empty or cut-off answer')
  return body
}

export class GitHubClient {
  private readonly octokit: ReturnType<typeof getOctokit>
  private readonly slots = new Slots(IN_FLIGHT)
  /** Shut by a rate limit, it also holds back requests that already have a slot. */
  private readonly gate = new Slots(IN_FLIGHT)
  private readonly closed = new AbortController()
  private resumeAt = 0
  private lastWriteAt = 0

  constructor(
    private readonly connection: Connection,
    private readonly log: Log,
  ) {
    this.octokit = getOctokit(connection.token, {
      baseUrl: connection.apiUrl,
      userAgent: 'release-notes-action',
      log: quiet,
    })
    // Octokit's parser looks for big integers, at ten times the cost, and takes a cut-off body for an empty one.
    this.octokit.hook.wrap('request', async (request, options) => {
      options.request.parseSuccessResponseBody = false
      const response = await request(options)
      return { ...response, data: await parseBody(response.data) }
    })
    setMaxListeners(0, this.closed.signal)
  }

  /** Ends what is still under way, so that a failed run exits at once. */
  close(): void {
    this.closed.abort()
  }

  backOff(failures: number): Promise<void> {
    return this.wait(this.connection.timing.backoffMs * 2 ** Math.min(failures - 1, 4))
  }

  /** Runs `task` when fewer than six are running. Requests other than `get` are made inside one. */
  inSlot<T>(task: () => Promise<T>): Promise<T> {
    return this.slots.run(task)
  }

  /** A REST read, with retries. Undefined for 404. `path` is already URL-encoded. */
  async get<T>(path: string, parameters: Record<string, string | number> = {}): Promise<T | undefined> {
    try {
      return await this.inSlot(() =>
        this.retry(
          () => this.rest<T>('GET', path, parameters),
          (count) => this.backOff(count),
        ),
      )
    } catch (error) {
      if (error instanceof Refusal && error.status === 404) return undefined
      throw error
    }
  }

  /** A REST write, sent once. Call it inside `converge`. */
  write<T>(method: 'POST' | 'PATCH', path: string, data: object): Promise<T> {
    this.lastWriteAt = Date.now()
    return this.rest<T>(method, path, { data })
  }

  /**
   * Runs a step that reads GitHub's state and writes what is missing. When the answer to a write is lost, the whole
   * step runs again after a pause, so it sees a write that did land and does not repeat it.
   */
  async converge<T>(step: () => Promise<T>): Promise<T> {
    // The pause comes before the step's reading, not between that and its write.
    await this.wait(Math.max(0, this.lastWriteAt + this.connection.timing.writeGapMs - Date.now()))
    return this.retry(step, (count) => this.wait(this.connection.timing.settleMs * count))
  }

  /** One GraphQL exchange. Partial data comes back with its problems. */
  graphql<T>(query: string, variables: Record<string, unknown>): Promise<GraphqlAnswer<T>> {
    return this.send(async (signal) => {
      const graphql = withCustomRequest(this.octokit.request).defaults({
        url: this.connection.graphqlUrl,
        request: { signal },
      })
      try {
        const data = await graphql<T | undefined>(query, variables)
        if (!data) throw new PassingFault('an empty answer')
        return { data, problems: [] }
      } catch (error) {
        if (!(error instanceof GraphqlResponseError)) throw error
        const problems: GraphqlProblem[] = error.errors ?? []
        if (problems.some(isRateLimit)) throw rateLimitFrom(error.headers)
        return { data: error.data as T | null | undefined, problems }
      }
    })
  }

  private rest<T>(method: string, path: string, parameters: object): Promise<T> {
    return this.send(async (signal) => {
      const { data } = await this.octokit.request(`${method} ${path}`, { ...parameters, request: { signal } })
      return data as T
    })
  }

  private async retry<T>(attempt: () => Promise<T>, pause: (failures: number) => Promise<void>): Promise<T> {
    for (let failures = 1; ; failures++) {
      try {
        return await attempt()
      } catch (error) {
        if (!(error instanceof PassingFault)) throw error
        if (failures === ATTEMPTS) throw gaveUp(error, failures)
        await pause(failures)
      }
    }
  }

  /** Sends a request, and again after a rate limit, which means that it was not carried out. */
  private async send<T>(request: (signal: AbortSignal) => Promise<T>): Promise<T> {
    for (let waits = 0; ; waits++) {
      try {
        return await this.gate.run(() => this.withDeadline(request))
      } catch (error) {
        const failure = classify(error)
        if (!(failure instanceof RateLimited)) throw failure
        this.slowDown(failure.waitMs ?? this.connection.timing.rateLimitMs * 2 ** waits, waits)
      }
    }
  }

  private async withDeadline<T>(request: (signal: AbortSignal) => Promise<T>): Promise<T> {
    while (Date.now() < this.resumeAt) await this.wait(this.resumeAt - Date.now())
    this.closed.signal.throwIfAborted()
    const deadline = new AbortController()
    const abort = (): void => deadline.abort()
    const timer = setTimeout(abort, this.connection.timing.timeoutMs)
    this.closed.signal.addEventListener('abort', abort)
    try {
      return await request(deadline.signal)
    } catch (error) {
      throw deadline.signal.aborted ? new PassingFault('no answer in time') : error
    } finally {
      clearTimeout(timer)
      this.closed.signal.removeEventListener('abort', abort)
    }
  }

  private slowDown(waitMs: number, waits: number): void {
    if (waitMs > LONGEST_WAIT_MS || waits === RATE_LIMIT_WAITS) {
      const minutes = Math.max(1, Math.ceil(waitMs / 60_000))
      throw new UserError(
        `The token's GitHub rate limit is used up. Run again in ${minutes} minute(s), or use "source: git".`,
      )
    }
    this.log.info(`GitHub asked for a pause of ${Math.ceil(waitMs / 1000)} s. Continuing one request at a time.`)
    this.slots.size = 1
    this.gate.size = 1
    this.resumeAt = Math.max(this.resumeAt, Date.now() + waitMs)
  }

  private wait(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.closed.signal })
  }
}

/** Lets a limited number of tasks run at once, in the order they came. */
class Slots {
  private running = 0
  private readonly waiting: (() => void)[] = []

  constructor(public size: number) {}

  async run<T>(task: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.waiting.push(start)
      this.admit()
    })
    try {
      return await task()
    } finally {
      this.running--
      this.admit()
    }
  }

  private admit(): void {
    while (this.running < this.size && this.waiting.length > 0) {
      this.running++
      this.waiting.shift()?.()
    }
  }
}
