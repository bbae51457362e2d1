import { resolve } from 'node:path'
import { InputError } from '../../shared/errors.js'
import { isDefined, memoize, once } from '../../shared/lists.js'
import { ancestorsOf, bySha, enclosingMerges, inMergeOrder } from '../graph.js'
import { type Commit, emptyIndex, type PullIndex } from '../history.js'
import { checkCommitCount, type Distance, type Revision, type Source } from '../source.js'
import { inferPulls, isoDate, LOG, readLog, readPatches } from './log.js'
import { isPartialClone, PartialClone } from './partial-clone.js'
import { asLines, type Git, gitIn, linesOf, objectReader } from './process.js'
import { filesWith } from './search.js'

async function measure(git: Git, tips: string[], head: string): Promise<Distance[]> {
  // History that all of them share counts for none, so it is not read.
  const shared = await git(['merge-base', '--octopus', head, ...tips]).then(linesOf, () => [])
  const revisions = [head, ...tips, ...shared.map((sha) => `^${sha}`)]
  const lines = linesOf(await git(['rev-list', '--parents', '--stdin'], asLines(revisions)))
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
  readWithFiles: (shas: string[]) => Promise<Commit[]>,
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
  const withFiles = bySha(await readWithFiles(tips))
  for (const pull of pulls)
    found.pulls.set(pull.number, { ...pull, files: withFiles.get(pull.merge?.sha ?? '')?.files })
  return found
}

export async function openGitSource(folder: string, repository: string | undefined): Promise<Source> {
  const git = gitIn(folder)
  const [isShallow, packs = ''] = linesOf(
    await git(['rev-parse', '--is-shallow-repository', '--git-path', 'objects/pack']),
  )
  if (isShallow === 'true') {
    throw new InputError(
      'This clone is shallow, so the range would be cut short. Set "fetch-depth: 0" on actions/checkout, or run: git fetch --unshallow --tags',
    )
  }
  const partial = isPartialClone(resolve(folder, packs)) ? new PartialClone(git) : undefined
  const readObject = objectReader(git, partial && ((names) => partial.fetchFiles(names)))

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
    const revisions = from ? [to, `^${from}`] : [to]
    if (files) await partial?.fetchFolders(revisions, { walk: true })
    return inMergeOrder(await readLog(git, revisions, { files, walk: true }), to)
  }

  async function readWithFiles(shas: string[]): Promise<Commit[]> {
    if (shas.length === 0) return []
    await partial?.fetchFolders(shas, { walk: false })
    return readLog(git, shas, { files: true, walk: false })
  }

  const mainTip = once(async () => {
    const branch = await defaultBranch()
    return (await commitAt(branch ? `refs/heads/${branch}` : 'HEAD'))?.sha
  })
  const mainlineSince = memoize(async (since: string | undefined) => {
    const tip = await mainTip()
    return tip ? walk(since, tip, false) : []
  })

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

    ancestors: (sha, most) => readLog(git, [sha], { files: false, walk: true, most }),

    async withPulls(bare) {
      const full = bySha(await readWithFiles(bare.flatMap((commit) => (commit.files ? [] : commit.sha))))
      const commits = bare.map((commit) => full.get(commit.sha) ?? commit)
      return { commits, ...inferPulls(commits, repository) }
    },

    async findPulls(numbers, shas, since) {
      return pickPulls(readWithFiles, await mainlineSince(since), repository, numbers, shas)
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

    async lastCommitTo(sha, path) {
      await partial?.fetchFolders([sha], { walk: true })
      return linesOf(await git(['rev-list', '-1', sha, '--', path]))[0]
    },

    async patches(targets) {
      const shas = targets.flatMap((target) => target.commits)
      await partial?.fetchDiffs(shas)
      const patches = await readPatches(git, shas)
      return targets.map((target) => target.commits.flatMap((sha) => patches.get(sha) ?? []))
    },

    async areFirstTimers(candidates, from) {
      const format = '--format=%an%n%ae%n%aN%n%aE'
      const earlier = new Set(linesOf(await git([...LOG, format, from])).map((line) => line.toLowerCase()))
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
