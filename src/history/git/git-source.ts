import { resolve } from 'node:path'
import { InputError, messageOf } from '../../shared/errors.js'
import { isDefined, once } from '../../shared/lists.js'
import { CommitStore } from '../commit-store.js'
import { ancestorsOf, bySha, inMergeOrder } from '../graph.js'
import type { Commit } from '../history.js'
import { withStore } from '../read-ahead.js'
import { checkCommitCount, type Distance, type Revision, type Source } from '../source.js'
import { isoDate, LOG, readLog, readPatches } from './log.js'
import { entriesOfTree, GitObjects } from './objects.js'
import { isPartialClone, PartialClone } from './partial-clone.js'
import { asLines, type Git, gitIn, linesOf } from './process.js'
import { inferPulls, pickPulls } from './pulls.js'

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
  const objects = new GitObjects(git, partial && ((names) => partial.fetchFiles(names)))
  const readObject = (name: string) => objects.read(name)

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

  /** What the tips have and the excluded commits lack. */
  async function walk(tips: string[], excluded: (string | undefined)[], files: boolean): Promise<Commit[]> {
    const revisions = [...tips, ...excluded.flatMap((sha) => (sha ? `^${sha}` : []))]
    if (files) await partial?.fetchFolders(revisions, { walk: true })
    const commits = await readLog(git, revisions, { files, walk: true })
    if (files) checkCommitCount(commits.length)
    return inMergeOrder(commits, ...tips)
  }

  const rangesAhead = new Map<string, Promise<Commit[]>>()

  async function withFiles(commits: Commit[]): Promise<Commit[]> {
    const shas = commits.flatMap(({ sha, files }) => (files ? [] : sha))
    if (shas.length === 0) return commits
    await partial?.fetchFolders(shas, { walk: false })
    const full = bySha(await readLog(git, shas, { files: true, walk: false }))
    return commits.map((commit) => full.get(commit.sha) ?? commit)
  }

  const mainTip = once(async () => {
    const branch = await defaultBranch()
    return (await commitAt(branch ? `refs/heads/${branch}` : 'HEAD'))?.sha
  })
  async function mainlineSince(since: string | undefined): Promise<Commit[]> {
    const tip = await mainTip()
    return tip ? walk([tip], [since], false) : []
  }

  const source: Source = {
    name: 'git',
    prefetch() {
      this.tags('').catch(() => {})
    },
    prefetchRange(from, to) {
      const commits = walk([to], [from], true)
      commits.catch(() => {})
      rangesAhead.set(`${from}..${to}`, commits)
    },
    close() {
      objects.close()
      partial?.close()
    },
    commitAt,
    defaultBranch,
    tags: once(async () =>
      linesOf(await git(['for-each-ref', '--sort=-creatordate', '--format=%(refname:strip=2)', 'refs/tags'])),
    ),

    async distances(tags, sha) {
      if (tags.length === 0) return []
      const tips = await Promise.all(tags.map((tag) => commitAt(`refs/tags/${tag}`)))
      const measured = await measureDistances(
        git,
        tips.map((tip) => tip?.sha ?? sha),
        sha,
      )
      // A tag can point at something other than a commit.
      return measured.map((distance, index) => (tips[index] ? distance : { ahead: Infinity, behind: Infinity }))
    },

    async commits(from, to) {
      if (!from) checkCommitCount(Number(await git(['rev-list', '--count', to])))
      const commits = await (rangesAhead.get(`${from}..${to}`) ?? walk([to], [from], true))
      return { commits, ...inferPulls(commits, repository) }
    },

    async readAhead(base, tips) {
      const store = new CommitStore(base)
      store.add(await walk(tips, [base], true))
      const storedMain = once(async () => {
        const tip = await mainTip()
        if (tip && !store.has(tip)) store.add(await walk([tip], [base, ...tips], false))
        return tip
      })
      return {
        ...withStore(source, store),
        async findPulls(numbers, shas, since) {
          const mainline = store.between(since, (await storedMain()) ?? '') ?? (await mainlineSince(since))
          return pickPulls(withFiles, mainline, repository, numbers, shas)
        },
      }
    },

    ancestors: (sha, most) => readLog(git, [sha], { files: false, walk: true, most }),

    async withPulls(bare) {
      const commits = await withFiles(bare)
      return { commits, ...inferPulls(commits, repository) }
    },

    async findPulls(numbers, shas, since) {
      return pickPulls(withFiles, await mainlineSince(since), repository, numbers, shas)
    },

    changedPaths: async (commit, paths) =>
      paths.filter((path) => commit.files?.some((file) => `${file}/`.startsWith(`${path}/`))),

    async readFile(revision, path) {
      const object = await readObject(`${revision}:${path}`)
      return object?.type === 'blob' ? object.content : undefined
    },

    async listFolder(revision, path) {
      const tree = await readObject(`${revision}:${path}`)
      return tree?.type === 'tree' ? [...entriesOfTree(tree).keys()] : []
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
  return source
}

/** Undefined where git cannot read every file, as in a clone without blobs. */
async function filesWith(git: Git, sha: string, words: string[]): Promise<string[] | undefined> {
  const args = ['grep', '-I', '-l', '-z', '-w', '-F', '--no-recurse-submodules', '-f', '-', `${sha}^{tree}`]
  try {
    const names = (await git(args, `${words.join('\n')}\n`)).toString().split('\0').filter(Boolean)
    return names.map((name) => name.slice(name.indexOf(':') + 1))
  } catch (error) {
    // Finding nothing is a failure too, but the only one that git gives no reason for.
    return messageOf(error).endsWith(': ') ? [] : undefined
  }
}

async function measureDistances(git: Git, tips: string[], head: string): Promise<Distance[]> {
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
