// Answers GraphQL from hosted repositories. Every query is validated against GitHub's published schema.
import type { SelectionSetNode } from 'graphql'
import { answer, GraphQLError, parse } from './github-schema.js'
import { type Hosted, type HostedCommit, loginOf, type Pull, type Ref, VIEWER } from './hosted.js'
import { entriesOf } from './objects.js'

interface Paging {
  first: number
  after?: string
}

function refuse(type: string, message: string): never {
  throw new GraphQLError(message, { extensions: { type } })
}

function page<T>(items: T[], { first, after }: Paging, view: (item: T) => unknown = (item) => item) {
  if (!(first >= 1 && first <= 100)) refuse('EXCESSIVE_PAGINATION', 'A page holds 1 to 100 records.')
  const start = after ? Number(atob(after)) : 0
  const end = Math.min(items.length, start + first)
  return {
    totalCount: items.length,
    nodes: items.slice(start, end).map(view),
    pageInfo: { hasNextPage: end < items.length, endCursor: btoa(String(end)) },
  }
}

const actor = (login?: string | null) =>
  login && { __typename: login.endsWith('[bot]') ? 'Bot' : 'User', login: login.replace('[bot]', '') }
const gitActor = (name: string, email: string) => ({ name, email, user: loginOf(email) && { login: loginOf(email) } })
const labelled =
  (names: string[] = []) =>
  (paging: Paging) =>
    page(names, paging, (name) => ({ name }))

function repositoryView(repo: Hosted, denied: string[]) {
  const self = { nameWithOwner: repo.name }
  const issue = (closed: Pull['closes'][number]) => ({
    repository: self,
    title: '',
    ...(typeof closed === 'number'
      ? { number: closed, labels: labelled() }
      : { ...closed, labels: labelled(closed.labels) }),
  })
  const pull = (p: Pull) => ({
    ...p,
    merged: p.state === 'MERGED',
    mergedAt: p.merge?.date,
    baseRefName: p.base ?? 'main',
    headRefName: p.branch ?? 'branch',
    headRefOid: p.headSha ?? p.merge?.parents[1] ?? '0'.repeat(40),
    isCrossRepository: Boolean(p.isFromFork),
    baseRepository: self,
    author: actor(p.author),
    mergeCommit: p.merge && commit(p.merge),
    labels: labelled(p.labels),
    files: (paging: Paging) => page(p.files ?? [], paging, (path) => ({ path })),
    closingIssuesReferences: (paging: Paging) =>
      denied.includes('issues')
        ? refuse('FORBIDDEN', 'Resource not accessible by integration')
        : page(p.closes ?? [], paging, issue),
    reviews: (paging: Paging) => page([], paging),
    comments: (paging: Paging) =>
      page(
        p.thread ?? (p.comments ?? []).map((body, id) => ({ id, body, author: 'reviewer' })),
        paging,
        ({ id, body, author }) => ({
          fullDatabaseId: String(id),
          body,
          author: actor(author),
          viewerDidAuthor: author === VIEWER,
        }),
      ),
    baseRefOid: () => repo.commit(p.base ?? 'main').sha,
    updatedAt: p.updatedAt ?? '2026-03-03T00:00:00Z',
    commits: () => ({ nodes: repo.between(p.base ?? 'main', p.headSha).map((each) => ({ commit: commit(each) })) }),
  })
  const commit = (c: HostedCommit) => ({
    __typename: 'Commit',
    oid: c.sha,
    message: c.message,
    messageHeadline: c.message.split('\n')[0].slice(0, 72),
    authoredDate: c.date,
    committedDate: c.date,
    author: gitActor(c.name, c.email),
    authors: (paging: Paging) =>
      page(
        [
          gitActor(c.name, c.email),
          ...[...c.message.matchAll(/^Co-authored-by: (.+) <(.+)>/gim)].map(([, name, email]) => gitActor(name, email)),
        ],
        paging,
      ),
    parents: (paging: Paging) => page(c.parents, paging, (oid) => ({ oid })),
    history({ path, author, ...paging }: Paging & { path?: string; author?: { emails: string[] } }) {
      const all = path ? repo.lines('rev-list', c.sha, '--', path).map((sha) => repo.commit(sha)) : repo.log(c.sha)
      return page(
        all.filter(({ email }) => author?.emails.includes(email) ?? true),
        paging,
        commit,
      )
    },
    associatedPullRequests(paging: Paging) {
      const foreign = Array.from({ length: c.pull?.forks ?? 0 }, (_, index) => ({
        ...pull(c.pull),
        number: index + 1,
        baseRepository: { nameWithOwner: 'someone/fork' },
      }))
      return page([...foreign, ...(c.pull && !c.pull.unlinked ? [pull(c.pull)] : [])], paging)
    },
  })

  function tag({ ref, oid, peeled }: Ref) {
    return {
      name: ref.replace('refs/tags/', ''),
      target: peeled ? { __typename: 'Tag', target: commit(repo.commit(peeled)) } : commit(repo.commit(oid)),
    }
  }

  function object(expression: string) {
    if (!expression.includes(':')) {
      const found = repo.commits.get(repo.resolve(expression))
      return found ? commit(found) : null
    }
    const stored = repo.object(expression)
    const { oid, type, content: bytes } = stored ?? {}
    if (type === 'tree')
      return { __typename: 'Tree', oid, entries: [...entriesOf(stored).keys()].map((name) => ({ name })) }
    if (type !== 'blob') return null
    return {
      __typename: 'Blob',
      oid,
      byteSize: bytes.length,
      isTruncated: false,
      text: bytes.includes(0) ? null : bytes.toString(),
    }
  }

  return {
    ...self,
    defaultBranchRef: { name: 'main' },
    object: ({ expression }) => object(expression),
    refs: (paging: Paging) =>
      page(
        repo.refs.filter(({ ref }) => ref.startsWith('refs/tags/')),
        paging,
        tag,
      ),
    ref({ qualifiedName }) {
      const base = repo.commit(qualifiedName)?.sha
      return (
        base && {
          compare: ({ headRef }) => ({
            aheadBy: repo.between(base, headRef).length,
            behindBy: repo.between(headRef, base).length,
          }),
        }
      )
    },
    pullRequest({ number }) {
      if (denied.includes('pull-requests')) refuse('FORBIDDEN', 'Resource not accessible by integration')
      return pull(
        repo.pulls.get(number) ??
          refuse('NOT_FOUND', `Could not resolve to a PullRequest with the number of ${number}.`),
      )
    },
    pullRequests: (paging: Paging) => page([...repo.pulls.values()].filter((p) => p.merge).reverse(), paging, pull),
    issue: ({ number }) =>
      issue(
        [...repo.pulls.values()]
          .flatMap((p) => p.closes ?? [])
          .find((closed) => typeof closed !== 'number' && closed.number === number),
      ),
    issues: ({ labels, ...paging }: Paging & { labels: string[] }) =>
      page(
        repo.issues.filter((each) => each.labels.includes(labels[0])),
        paging,
      ),
    releases: (paging: Paging) =>
      page(repo.releases, paging, ({ tag_name, draft = false }) => ({ tagName: tag_name, isDraft: draft })),
    release: ({ tagName }) =>
      repo.releases
        .filter((release) => release.tag_name === tagName)
        .map((release) => ({ description: release.body }))[0],
  }
}

/** GitHub's formula: every connection that could be fetched if all pages were full, divided by 100. */
export function pointsOf(query: string): number {
  const { definitions } = parse(query)
  const selectionsOf = (name: string) =>
    definitions.flatMap((each) =>
      each.kind === 'FragmentDefinition' && each.name.value === name ? each.selectionSet : [],
    )[0]
  const count = (set: SelectionSetNode | undefined, times: number): number =>
    (set?.selections ?? []).reduce((sum, node) => {
      if (node.kind === 'FragmentSpread') return sum + count(selectionsOf(node.name.value), times)
      const first = node.kind === 'Field' && node.arguments.find((argument) => argument.name.value === 'first')?.value
      return (
        sum +
        (first && first.kind === 'IntValue'
          ? times + count(node.selectionSet, times * Number(first.value))
          : count(node.selectionSet, times))
      )
    }, 0)
  const [operation] = definitions
  return Math.max(
    1,
    Math.round(count(operation.kind === 'OperationDefinition' ? operation.selectionSet : undefined, 1) / 100),
  )
}

export async function answerGraphql(
  repos: Hosted[],
  denied: string[],
  request: { query: string; variables: Record<string, unknown> },
) {
  const named = (name: string) =>
    repos.find((repo) => repo.name === name) ??
    refuse('NOT_FOUND', `Could not resolve to a Repository with the name '${name}'.`)
  const rootValue = {
    repository: ({ owner, name }) => repositoryView(named(`${owner}/${name}`), denied),
    viewer: { login: VIEWER, name: null, databaseId: 41898282 },
    search({ query }) {
      const [, name, author, before = '9999'] = /^repo:(\S+) is:pr is:merged author:(\S+)(?: merged:<(\S+))?$/.exec(
        query,
      )
      const privacy = named(name).privateProfiles[author]
      if (privacy === 'refused') refuse('INVALID', 'The listed users cannot be searched.')
      return {
        issueCount: [...named(name).pulls.values()].filter(
          (pull) => !privacy && pull.author === author && pull.merge?.date < before,
        ).length,
      }
    },
    createCommitOnBranch({ input: { branch, expectedHeadOid, message, fileChanges } }) {
      const repo = named(branch.repositoryNameWithOwner)
      if (denied.includes('contents: write')) refuse('FORBIDDEN', 'Resource not accessible by integration')
      if (repo.commit(`refs/heads/${branch.branchName}`)?.sha !== expectedHeadOid)
        refuse('STALE_DATA', `Expected branch to point to "${expectedHeadOid}" but it did not.`)
      const files = Object.fromEntries([
        ...fileChanges.additions.map(({ path, contents }) => [path, Buffer.from(contents, 'base64')]),
        ...(fileChanges.deletions ?? []).map(({ path }) => [path, null]),
      ])
      return { commit: { oid: repo.commitFiles(branch.branchName, `${message.headline}\n\n${message.body}`, files) } }
    },
  }
  const { data, errors } = await answer(request.query, request.variables, rootValue)
  return { data, errors: errors?.map(({ message, path, extensions }) => ({ message, path, type: extensions.type })) }
}
