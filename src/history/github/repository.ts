import { UserError } from '../../shared/errors.js'
import type { Log } from '../../shared/log.js'
import { includesText } from '../../shared/text.js'
import type { GitHubClient } from './client.js'
import { type Lookup, Lookups } from './lookups.js'

export interface Page<T> {
  nodes: (T | null)[] | null
  pageInfo: { hasNextPage: boolean; endCursor: string | null }
}

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }'
export const PAGE_SIZE = 100

export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/')

/** The client, bound to one repository. */
export class GitHubRepository {
  private readonly lookups: Lookups

  constructor(
    readonly client: GitHubClient,
    readonly name: string,
    readonly log: Log,
  ) {
    this.lookups = new Lookups(client, name, log)
  }

  isNamed(name: string | undefined): boolean {
    return includesText([this.name, this.lookups.currentName ?? ''], name)
  }

  sibling(name: string): GitHubRepository {
    return new GitHubRepository(this.client, name, this.log)
  }

  lookup<T>(lookup: Lookup): Promise<T | undefined> {
    return this.lookups.get<T>(lookup)
  }

  get<T>(path: string, parameters?: Record<string, string | number>): Promise<T | undefined> {
    return this.client.get<T>(`/repos/${this.name}${path}`, parameters)
  }

  write<T>(method: 'POST' | 'PATCH', path: string, data: object): Promise<T> {
    return this.client.write<T>(method, `/repos/${this.name}${path}`, data)
  }

  /** The items of a REST listing, up to `most`. */
  async list<T>(path: string, most: number): Promise<T[]> {
    const items: T[] = []
    for (let page = 1; items.length < most; page++) {
      const found = (await this.get<T[]>(path, { per_page: PAGE_SIZE, page })) ?? []
      items.push(...found)
      if (found.length < PAGE_SIZE) break
    }
    return items
  }
}

/** Every node of a GraphQL connection, from its first page and a way to get the next. */
export async function allNodes<T>(
  first: Page<T> | null | undefined,
  next: (after: string) => Promise<Page<T> | null | undefined>,
): Promise<T[]> {
  const nodes: T[] = []
  for (let page = first; page; ) {
    for (const node of page.nodes ?? []) if (node) nodes.push(node)
    if (!page.pageInfo.hasNextPage) break
    page = await next(page.pageInfo.endCursor ?? '')
    if (!page) throw new UserError('GitHub stopped answering in the middle of a list. Run again.')
  }
  return nodes
}
