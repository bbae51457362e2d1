import { InputError } from '../../shared/errors.js'
import { isDefined, once } from '../../shared/lists.js'
import { ancestorsOf, bySha, enclosingMerges, inMergeOrder } from '../graph.js'
import { type Commit, emptyIndex, type PullIndex } from '../history.js'
import { checkCommitCount, type Distance, type Revision, type Source } from '../source.js'
import { inferPulls, isoDate, readLog, readPatches } from './log.js'
import { type Git, gitIn, linesOf, objectReader } from './process.js'
import { filesWith } from './search.js'

async function measure(git: Git, tips: string[], head: string): Promise<Distance[]> {
  // History that all of them share counts for none, so it is not read.
  const shared = await git(['merge-base', '--octopus', head, ...tips]).then(linesOf, () => [])
  const revisions = [head, ...tips, ...shared.map((sha) => `^${sha}`)]
  const lines = linesOf(await git(['rev-list', '--parents', '--stdin'], `${revisions.join('\n')}\n`))
  const nodes = bySha(lines.map((line) => line.split(' ')).map(([sha = '', ...parents]) => ({ sha, parents })))
  const ours = ancestorsOf(head, nodes)
  return tips.map((tip) => {
    const theirs = [...ancestorsOf(tip, nodes)]
    const common = theirs.filter((sha) => ours.has(sha)).length
    return { ahead: ours.size - common, behind: theirs.length - common }
  })
}

/** Picks the wanted pull requests out of the default branch, and only then reads their files. */
async function pickPulls(
  git: Git,
  mainline: Commit[],
  repository: string | undefined,
  numbers: number[],
  shas: string[],
): Promise<PullIndex> {
  const all = inferPulls(mainline, repository)
  const merges = enclosingMerges(mainline)
  const found = emptyIndex()
  for (const sha of shas) {
    const full = sha.length < 40 ? (mainline.find((commit) => commit.sha.startsWith(sha))?.sha ?? sha) : sha
    const number = all.pullOf.get(full) ?? all.pullOf.get(merges.get(full)?.sha ?? '')
    if (number) found.pullOf.set(sha, number)
  }
  const pulls = [...numbers, ...found.pullOf.values()].map((number) => all.pulls.get(number)).filter(isDefined)
  const tips = pulls.flatMap((pull) => pull.merge?.sha ?? [])
  const withFiles = bySha(tips.length ? await readLog(git, tips, { files: true, walk: false }) : [])
  for (const pull of pulls)
    found.pulls.set(pull.number, { ...pull, files: withFiles.get(pull.merge?.sha ?? '')?.files })
  return found
}

export async function openGitSource(folder: string, repository: string | undefined): Promise<Source> {
  const git = gitIn(folder)
  if (linesOf(await git(['rev-parse', '--is-shallow-repository']))[0] === 'true') {
    throw new InputError(
      'This clone is shallow, so the range would be cut short. Set "fetch-depth: 0" on actions/checkout, or run: git fetch --unshallow --tags',
    )
  }
  const readObject = objectReader(git)

  async function commitAt(expression: string): Promise<Revision | undefined> {
    // A checkout in CI has most branches only as remote ones.
    const names = [expression, expression.replace(/^(refs\/heads\/)?/, 'refs/remotes/origin/')]
    const commit = (await Promise.all(names.map((name) => readObject(`${name}^{commit}`)))).find(isDefined)
    return (
      commit && { sha: commit.sha, date: isoDate(/^committer .* (\d+) \S+$/m.exec(commit.content.toString())?.[1]) }
    )
  }

  const defaultBranch = once(async () => {
    const usual = ['main', 'master', 'trunk', 'develop']
    const refs = [
      'refs/remotes/origin/HEAD',
      ...usual.flatMap((name) => [`refs/heads/${name}`, `refs/remotes/origin/${name}`]),
    ]
    const lines = linesOf(await git(['for-each-ref', '--format=%(refname) %(symref)', ...refs]))
    const remote = lines.find((line) => line.startsWith('refs/remotes/origin/HEAD '))?.split(' refs/remotes/origin/')[1]
    return remote ?? usual.find((name) => lines.some((line) => line.endsWith(`/${name} `)))
  })

  async function walk(from: string | undefined, to: string, files: boolean): Promise<Commit[]> {
    return inMergeOrder(await readLog(git, from ? [to, `^${from}`] : [to], { files, walk: true }), to)
  }

  return {
    name: 'git',
    commitAt,
    defaultBranch,
    tags: once(async () =>
      linesOf(await git(['for-each-ref', '--sort=-creatordate', '--format=%(refname:strip=2)', 'refs/tags'])),
    ),

    async distances(tags, sha) {
      if (tags.length === 0) return []
      const tips = await Promise.all(tags.map((tag) => commitAt(`refs/tags/${tag}`)))
      const measured = await measure(
        git,
        tips.map((tip) => tip?.sha ?? sha),
        sha,
      )
      // A tag can point at something other than a commit.
      return measured.map((distance, index) => (tips[index] ? distance : { ahead: Infinity, behind: Infinity }))
    },

    async commits(from, to) {
      if (!from) checkCommitCount(Number(await git(['rev-list', '--count', to])))
      const commits = await walk(from, to, true)
      checkCommitCount(commits.length)
      return { commits, ...inferPulls(commits, repository) }
    },

    async findPulls(numbers, shas, since) {
      const branch = await defaultBranch()
      const tip = await commitAt(branch ? `refs/heads/${branch}` : 'HEAD')
      return tip ? pickPulls(git, await walk(since, tip.sha, false), repository, numbers, shas) : emptyIndex()
    },

    changedPaths: async (commit, paths) =>
      paths.filter((path) => commit.files?.some((file) => `${file}/`.startsWith(`${path}/`))),

    async readFile(revision, path) {
      const object = await readObject(`${revision}:${path}`)
      return object?.type === 'blob' ? object.content : undefined
    },

    async listFolder(revision, path) {
      const tree = await readObject(`${revision}:${path}`)
      if (tree?.type !== 'tree') return []
      return (await git(['ls-tree', '-z', '--name-only', '--full-tree', tree.sha]))
        .toString()
        .split('\0')
        .filter(Boolean)
    },

    filesWith: (sha, words) => filesWith(git, sha, words),

    lastCommitTo: async (sha, path) => linesOf(await git(['rev-list', '-1', sha, '--', path]))[0],

    async patches(targets) {
      const patches = await readPatches(
        git,
        targets.flatMap((target) => target.commits),
      )
      return targets.map((target) => target.commits.flatMap((sha) => patches.get(sha) ?? []))
    },

    async areFirstTimers(candidates, from) {
      const format = '--format=%an%n%ae%n%aN%n%aE'
      const earlier = new Set(linesOf(await git(['log', format, from])).map((line) => line.toLowerCase()))
      return candidates.map(
        ({ person }) => ![person.name, person.email].some((key) => key && earlier.has(key.toLowerCase())),
      )
    },

    // Git holds no releases, reviews or issues.
    releaseNotes: async () => undefined,
    discussion: async () => [],
    openIssues: async () => [],
  }
}
