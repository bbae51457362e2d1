import { groupBy } from '../../shared/lists.js'
import { splitPath } from '../../shared/paths.js'
import { type Folder, isManifest, nameInManifest } from '../packages.js'
import { GitObjects } from './objects.js'
import { gitIn, linesOf } from './process.js'

export interface LocalClone {
  root?: string
  /** The current folder, from the root. */
  folder?: string
  head?: string
  branch?: string
  repository?: string
  serverUrl?: string
}

/** `https://ada@example.com:8443/` */
const URL_START = String.raw`(?:https?|ssh|git)://(?:[^@/]+@)?([\w.-]+)(?::\d+)?/`
/** `git@example.com:` */
const SCP_START = String.raw`[\w.-]+@([\w.-]+):`
/** Either, and then `acme/widget.git`. */
const REMOTE = new RegExp(String.raw`^(?:${URL_START}|${SCP_START})((?:[\w.-]+/)+[\w.-]+?)(?:\.git)?/?$`)

function parseRemote(url: string): Pick<LocalClone, 'repository' | 'serverUrl'> {
  const match = REMOTE.exec(url)
  const host = match?.[1] ?? match?.[2]
  if (!host) return {}
  // A host without a dot, or like github.com-work, is an alias from an ssh config.
  const isGitHub = !host.includes('.') || /^(ssh\.|www\.)?github\.com\b/.test(host)
  return { repository: match?.[3], serverUrl: isGitHub ? 'https://github.com' : `https://${host}` }
}

/** What the CLI's defaults come from. Outside a clone, everything is undefined. */
export async function describeClone(folder: string): Promise<LocalClone> {
  const git = gitIn(folder)
  const ask = (...args: string[]): Promise<string[]> => git(args).then(linesOf, () => [])
  const ABOUT_HEAD = ['HEAD', '--symbolic-full-name', 'HEAD']
  const ABOUT_PLACE = ['--show-toplevel', '--show-prefix']
  // One process tells both, unless the clone has no work tree or no commit.
  async function whereAmI(): Promise<(string | undefined)[]> {
    const both = await ask('rev-parse', ...ABOUT_HEAD, ...ABOUT_PLACE)
    if (both.length > 0) return both
    const [[head, ref], place] = await Promise.all([ask('rev-parse', ...ABOUT_HEAD), ask('rev-parse', ...ABOUT_PLACE)])
    return [head, ref, ...place]
  }
  const [[head, ref, root, prefix], remotes] = await Promise.all([
    whereAmI(),
    ask('config', '--get-regexp', '^remote\\..*\\.url$'),
  ])
  // In a clone of a fork, the pull requests are upstream's.
  const named = (name: string): string | undefined => remotes.find((line) => line.startsWith(`remote.${name}.url `))
  const remote = named('upstream') ?? named('origin') ?? remotes[0]
  return {
    root,
    folder: prefix?.replace(/\/$/, ''),
    head,
    branch: ref?.split('refs/heads/')[1],
    ...parseRemote(remote?.split(' ')[1] ?? ''),
  }
}

/** `sha` is a full one. The clone may lack a commit that only GitHub has. */
export const tagsAt = (root: string, sha: string): Promise<string[]> =>
  gitIn(root)(['for-each-ref', `--points-at=${sha}`, '--format=%(refname:strip=2)', 'refs/tags']).then(
    linesOf,
    () => [],
  )

/** The paths in which two commits differ. Both are full SHAs. */
export async function filesBetween(root: string, from: string, to: string): Promise<string[]> {
  const names = await gitIn(root)(['diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to])
  return names.toString().split('\0').filter(Boolean)
}

/** Every folder at HEAD, with what its manifests say. */
export async function readFolders(root: string): Promise<Folder[]> {
  const git = gitIn(root)
  const listing = await git(['ls-tree', '-r', '-t', '-z', '--full-tree', 'HEAD']).catch(() => '')
  const entries = listing.toString().split('\0')
  const pathOf = (entry: string): string => entry.slice(entry.indexOf('\t') + 1)
  const manifests = groupBy(entries.map(pathOf).filter(isManifest), (path) => splitPath(path)[0])
  const objects = new GitObjects(git)
  const nameIn = async (path: string): Promise<string | never[]> =>
    nameInManifest(path, (await objects.read(`HEAD:${path}`).catch(() => {}))?.content.toString() ?? '') ?? []
  return Promise.all(
    ['', ...entries.filter((entry) => entry.startsWith('040000')).map(pathOf)].map(async (path) => ({
      path,
      isPackage: manifests.has(path),
      names: (await Promise.all((manifests.get(path) ?? []).map(nameIn))).flat(),
    })),
  ).finally(() => objects.close())
}
