// The REST routes that the product uses, with the fields and refusals of GitHub's OpenAPI description.
import { git } from './history.js'
import { type Hosted, type HostedCommit, type HostedRelease, loginOf, type Pull, VIEWER } from './hosted.js'

export interface Answer {
  status?: number
  headers?: Record<string, string>
  json?: unknown
  text?: string
}

interface Request {
  repo: Hosted
  repos: Hosted[]
  /** Permissions that the token lacks. */
  denied: string[]
  query: URLSearchParams
  body: HostedRelease & Record<'ref' | 'sha' | 'head' | 'base' | 'title', string> & { maintainer_can_modify?: boolean }
}

const NOT_FOUND: Answer = { status: 404, json: { message: 'Not Found' } }
const found = (json: unknown): Answer => (json ? { json } : NOT_FOUND)
const invalid = (message: string): Answer => ({
  status: 422,
  json: { message: 'Validation Failed', errors: [{ message }] },
})

function paged<T>(items: T[], query: URLSearchParams): T[] {
  const [size, number] = [Math.min(100, Number(query.get('per_page') ?? 30)), Number(query.get('page') ?? 1)]
  return items.slice((number - 1) * size, number * size)
}

const commitView = ({ sha, parents, name, email, date, message }: HostedCommit) => ({
  sha,
  parents: parents.map((parent) => ({ sha: parent })),
  author: loginOf(email) ? { login: loginOf(email) } : null,
  commit: { message, author: { name, email, date } },
})

const filesView = (repo: Hosted, { sha, parents, files }: HostedCommit) =>
  files.map((filename) => ({
    filename,
    patch: repo.git('diff', parents[0] ?? sha, sha, '--', filename).replace(/^.*?(?=^@@)/ms, ''),
  }))

const pullView = (repo: Hosted, pull?: Pull) =>
  pull && {
    number: pull.number,
    body: pull.body || null,
    state: pull.state === 'OPEN' ? 'open' : 'closed',
    merged_at: pull.state === 'MERGED' ? '2026-03-03T00:00:00Z' : null,
    head: { sha: pull.headSha },
    html_url: `https://github.com/${repo.name}/pull/${pull.number}`,
  }

const releaseView = (repo: Hosted, release?: HostedRelease) =>
  release && {
    name: null,
    draft: false,
    prerelease: false,
    target_commitish: 'main',
    ...release,
    html_url: `https://github.com/${repo.name}/releases/${release.id}`,
    upload_url: `${repo.apiUrl}/repos/${repo.name}/releases/${release.id}/assets{?name,label}`,
  }

export const SLOW_DIFF: Answer = {
  status: 422,
  json: {
    message: 'Server Error: Sorry, this diff is taking too long to generate.',
    errors: [{ field: 'diff', code: 'not_available' }],
  },
}

const changesWorkflows = (repo: Hosted, target = 'main'): boolean =>
  repo.resolve(`${target}:.github/workflows`) !== repo.resolve('main:.github/workflows')

function saveRelease({ repo, denied, body: fields }: Request, release: HostedRelease): Answer {
  if (fields.body?.length > 125_000) return invalid('body is too long (maximum is 125000 characters)')
  if (!['true', 'false', 'legacy', undefined].includes(fields.make_latest))
    return invalid('make_latest must be a string')
  if (fields.target_commitish && !repo.commit(fields.target_commitish)) return invalid('target_commitish is invalid')
  if (
    denied.includes('workflows: write') &&
    changesWorkflows(repo, fields.target_commitish ?? release.target_commitish)
  )
    return NOT_FOUND
  const locked = ['tag_name', 'target_commitish'].find((name) => release.immutable && name in fields)
  if (locked) return invalid(`${locked} cannot be changed when release is immutable`)
  const isLocking = repo.immutableTags && fields.draft === false
  if (isLocking && repo.immutableTags.includes(fields.tag_name))
    return invalid('tag_name was used by an immutable release')
  if (isLocking) {
    release.immutable = true
    repo.immutableTags.push(fields.tag_name)
  }
  Object.assign(release, release.draft && { tag_name: `untagged-${release.id}` }, fields)
  if (release.draft) release.make_latest = undefined
  if (!repo.releases.includes(release)) repo.releases.unshift(release)
  return { json: releaseView(repo, release) }
}

const releaseWithId = (repo: Hosted, id: string) => repo.releases.find((release) => release.id === Number(id))

export const ROUTES: Record<string, (request: Request, ...parts: string[]) => Answer> = {
  'GET /compare/(\\w+)\\.\\.\\.(\\w+)'({ repo, query }, base, head) {
    const commits = repo.between(base, head)
    return found(
      repo.areRelated(base, head) && {
        total_commits: commits.length,
        ahead_by: commits.length,
        commits: paged(commits, query).map(commitView),
      },
    )
  },
  'GET /commits/(\\w+)': ({ repo }, sha) => found({ files: filesView(repo, repo.commit(sha)) }),
  'GET /git/matching-refs/(.*)': ({ repo }, prefix) =>
    found(
      repo.refs
        .map(({ ref }) => ref)
        .sort()
        .filter((ref) => ref.startsWith(`refs/${prefix}`))
        .map((ref) => ({ ref })),
    ),
  'GET /git/blobs/(\\w+)': ({ repo }, sha) =>
    found({ encoding: 'base64', content: repo.object(sha).content.toString('base64').replace(/.{60}/g, '$&\n') }),
  'POST /git/refs'({ repo, repos, body }) {
    if (repo.commit(body.ref)) return invalid('Reference already exists')
    // Forks share their objects with the repository they came from.
    if (!repo.commit(body.sha)) git(repo.dir, 'fetch', '-q', repos[0].dir, body.sha)
    repo.setBranch(body.ref.replace('refs/heads/', ''), body.sha)
    return { status: 201, json: { ref: body.ref } }
  },
  'PATCH /git/refs/heads/(.+)'({ repo, body }, branch) {
    repo.setBranch(branch, body.sha)
    return { json: { ref: `refs/heads/${branch}` } }
  },
  'GET /pulls': ({ repo, query }) =>
    found(
      [...repo.pulls.values()]
        .filter((pull) => pull.head === query.get('head') && (query.get('state') === 'all' || pull.state === 'OPEN'))
        .map((pull) => pullView(repo, pull)),
    ),
  'GET /pulls/(\\d+)': ({ repo }, number) => found(pullView(repo, repo.pulls.get(Number(number)))),
  'GET /pulls/(\\d+)/files': ({ repo, query }, number) =>
    found(paged(filesView(repo, repo.pulls.get(Number(number)).merge), query)),
  'POST /pulls'({ repo, repos, body: { head, base, title, body, maintainer_can_modify = true } }) {
    const [owner, branch] = head.split(':')
    if (maintainer_can_modify && !repo.name.startsWith(`${owner}/`))
      return invalid("fork_collab Fork collab can't be granted by someone without permission")
    const tip = repos.find(({ name }) => name.startsWith(`${owner}/`)).commit(`refs/heads/${branch}`)
    if (!tip || tip.sha === repo.commit(base).sha) return invalid(`No commits between ${base} and ${branch}`)
    if ([...repo.pulls.values()].some((pull) => pull.head === head && pull.state === 'OPEN'))
      return invalid('A pull request already exists')
    const pull: Pull = { number: 900 + repo.pulls.size, state: 'OPEN', head, base, title, body }
    repo.pulls.set(pull.number, pull)
    return { status: 201, json: pullView(repo, pull) }
  },
  'PATCH /pulls/(\\d+)'({ repo, body }, number) {
    if (body.body.length > 65_536) return invalid('Body is too long (maximum is 65536 characters)')
    return found(pullView(repo, Object.assign(repo.pulls.get(Number(number)), body)))
  },
  'POST /issues/(\\d+)/comments'({ repo, body: { body } }, number) {
    if (body.length > 65_536) return invalid('Body is too long (maximum is 65536 characters)')
    const { thread } = repo.pulls.get(Number(number))
    thread.push({ id: 5_000_000_000 + thread.length, body, author: VIEWER })
    return { status: 201, json: thread.at(-1) }
  },
  'PATCH /issues/comments/(\\d+)'({ repo, body }, id) {
    const comment = [...repo.pulls.values()].flatMap(({ thread = [] }) => thread).find((each) => each.id === Number(id))
    return found(comment && Object.assign(comment, body))
  },
  'GET /releases': ({ repo, query }) => found(paged(repo.releases, query).map((release) => releaseView(repo, release))),
  'GET /releases/latest': ({ repo }) =>
    found(
      releaseView(
        repo,
        repo.releases.find(({ draft, prerelease, make_latest }) => !draft && !prerelease && make_latest !== 'false'),
      ),
    ),
  'GET /releases/tags/(.+)': ({ repo }, tag) =>
    found(
      releaseView(
        repo,
        repo.releases.find((release) => release.tag_name === tag && !release.draft),
      ),
    ),
  'GET /releases/(\\d+)': ({ repo }, id) => found(releaseView(repo, releaseWithId(repo, id))),
  'POST /releases'(request) {
    const { repo, body } = request
    const isTaken = repo.releases.some((release) => release.tag_name === body.tag_name && !release.draft && !body.draft)
    return isTaken
      ? invalid('tag_name already_exists')
      : saveRelease(request, { id: repo.releases.length + 1, tag_name: '' })
  },
  'POST /releases/(\\d+)/assets'({ repo, query }, id) {
    const release = releaseWithId(repo, id)
    if (release.immutable) return invalid('Cannot upload assets to an immutable release.')
    release.assets = [...(release.assets ?? []), query.get('name')]
    return { status: 201, json: { name: query.get('name') } }
  },
  'PATCH /releases/(\\d+)': (request, id) => saveRelease(request, releaseWithId(request.repo, id)),
}

export function answerRest(repos: Hosted[], denied: string[], method: string, url: URL, body: Request['body']): Answer {
  const [, name, path] = /\/repos\/([^/]+\/[^/]+)(.*)/.exec(decodeURIComponent(url.pathname)) ?? []
  const repo = repos.find((each) => each.name === name)
  for (const [pattern, route] of Object.entries(ROUTES)) {
    const match = repo && new RegExp(`^${pattern}$`).exec(`${method} ${path}`)
    if (match) return route({ repo, repos, denied, query: url.searchParams, body }, ...match.slice(1))
  }
  return NOT_FOUND
}
