import { InputError, UserError } from '../../shared/errors.js'
import { once, unique } from '../../shared/lists.js'
import type { Log } from '../../shared/log.js'
import type { GitHubClient } from './client.js'
import { type GraphqlProblem, gaveUp, isSlowDiff, PassingFault } from './failures.js'

/** One field of a query. Users' text only ever travels in `variables`. */
export interface Lookup {
  /** The field and its selection, with `$name` for each variable. */
  field: string
  variables?: Record<string, [type: string, value: unknown]>
  fragment?: string
  /** A field of the query itself, not of the repository. */
  topLevel?: boolean
  /** GitHub may refuse it, and the answer is then undefined. */
  optional?: boolean
  /** A field of the selection that the caller can do without. It is null if GitHub fails on it. */
  spare?: string
  /** It costs GitHub little, so a few such ride along with a full batch. */
  isLight?: boolean
}

interface Pending extends Lookup {
  failures: number
  largestBatch: number
  resolve(value: unknown): void
  reject(error: unknown): void
}

type Fields = Record<string, unknown>

const BATCH = 50
const RIDERS = 20
/** Enough halvings to get from a full batch to a single field, and one more try. */
const ATTEMPTS = 8

function buildQuery(batch: Lookup[], repository: string): { query: string; variables: Fields } {
  const [owner, name] = repository.split('/')
  const variables: Fields = { owner, name }
  const declarations = ['$owner: String!', '$name: String!']
  const [inner, outer]: [string[], string[]] = [[], []]
  for (const [index, lookup] of batch.entries()) {
    for (const [key, [type, value]] of Object.entries(lookup.variables ?? {})) {
      declarations.push(`$${key}${index}: ${type}`)
      variables[`${key}${index}`] = value
    }
    const place = lookup.topLevel ? outer : inner
    place.push(`f${index}: ${lookup.field.replace(/\$\w+/g, (key) => key + index)}`)
  }
  const fragments = unique(batch.map((lookup) => lookup.fragment ?? '')).join(' ')
  const fields = `repository(owner: $owner, name: $name) { nameWithOwner ${inner.join(' ')} } ${outer.join(' ')}`
  return { query: `query(${declarations.join(', ')}) { ${fields} } ${fragments}`, variables }
}

/** Gathers the fields that are asked for together into queries, and halves a query that GitHub cannot answer. */
export class Lookups {
  private readonly queue: Pending[] = []
  private batchSize = BATCH
  private scheduled = false
  /** The repository's name today, which differs from the one given after a rename. */
  currentName?: string
  private readonly warnAboutIssues: () => void

  constructor(
    private readonly client: GitHubClient,
    private readonly repository: string,
    log: Log,
  ) {
    this.warnAboutIssues = once(() =>
      log.warn('Linked issues could not be read. Add "issues: read" to the permissions.'),
    )
  }

  /** Undefined when GitHub has no such thing. */
  get<T>(lookup: Lookup): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      this.queue.push({ ...lookup, failures: 0, largestBatch: BATCH, resolve: resolve as Pending['resolve'], reject })
      this.schedule()
    })
  }

  private nextSize(): number {
    const size = Math.min(this.batchSize, this.queue[0]?.largestBatch ?? BATCH)
    if (size < BATCH) return size
    let riders = 0
    for (const [index, { isLight }] of this.queue.entries()) {
      if (isLight && riders < RIDERS) riders++
      else if (index - riders === size) return index
    }
    return this.queue.length
  }

  private schedule(): void {
    if (this.scheduled || this.queue.length === 0) return
    this.scheduled = true
    // The batch is cut only once it has a slot, so it is as full, and as small, as is right by then.
    const send = (): Promise<void> => {
      const batch = this.queue.splice(0, this.nextSize())
      this.scheduled = false
      this.schedule()
      return this.settle(batch).catch((error) => {
        for (const pending of [...batch, ...this.queue.splice(0)]) pending.reject(error)
      })
    }
    setImmediate(() => this.client.inSlot(send))
  }

  private async settle(batch: Pending[]): Promise<void> {
    if (batch.length === 0) return
    try {
      await this.ask(batch)
    } catch (error) {
      if (!(error instanceof PassingFault)) throw error
      const failures = Math.max(...batch.map((pending) => pending.failures)) + 1
      if (failures === ATTEMPTS) throw gaveUp(error, failures)
      const largestBatch = Math.ceil(batch.length / 2)
      // A small batch that fails says nothing about the size that others should have.
      if (batch.length >= 20) this.batchSize = Math.min(this.batchSize, largestBatch)
      await this.client.backOff(failures)
      this.queue.unshift(...batch.map((pending) => ({ ...pending, failures, largestBatch })))
      this.schedule()
    }
  }

  private async ask(batch: Pending[]): Promise<void> {
    const { query, variables } = buildQuery(batch, this.repository)
    const { data, problems } = await this.client.graphql<Fields & { repository: Fields | null }>(query, variables)
    const askerOf = ({ path = [] }: GraphqlProblem): Pending | undefined =>
      batch[Number(/^f(\d+)$/.exec(String(path[0]))?.[1])]
    const refusals = problems.filter((problem) => problem.type && askerOf(problem)?.optional)
    const isSpared = ({ path = [] }: GraphqlProblem): boolean =>
      path.length > 2 && batch[Number(String(path[1]).slice(1))]?.spare === path.at(-1)
    for (const problem of problems) if (!refusals.includes(problem) && !isSpared(problem)) this.judge(problem)
    const refused = refusals.map(askerOf)
    const values = batch.map((pending, index) => (pending.topLevel ? data : data?.repository)?.[`f${index}`])
    if (values.includes(undefined)) {
      if (refused.length === 0) throw new PassingFault('an incomplete answer')
      // A refused field that cannot be null takes the whole answer with it.
      for (const pending of refused) pending?.resolve(undefined)
      return this.settle(batch.filter((pending) => !refused.includes(pending)))
    }
    this.currentName = String(data?.repository?.nameWithOwner)
    for (const [index, pending] of batch.entries()) pending.resolve(values[index] ?? undefined)
  }

  /** Returns only for a problem that leaves the data usable. */
  private judge({ type = '', path = [], message }: GraphqlProblem): void {
    if (type === 'NOT_FOUND' && path.join() === 'repository') {
      throw new InputError(
        `The repository ${this.repository} was not found. Check its name, and that the token may read it.`,
      )
    }
    if (type === 'NOT_FOUND' || (path.at(-1) === 'files' && isSlowDiff(message))) return
    if (!/FORBIDDEN|INSUFFICIENT_SCOPES/.test(type)) throw new PassingFault(message.slice(0, 200))
    if (!path.includes('closingIssuesReferences')) {
      throw new UserError(
        `GitHub refused a query (${message}). The token needs "contents: read", "pull-requests: read" and "issues: read".`,
      )
    }
    this.warnAboutIssues()
  }
}
