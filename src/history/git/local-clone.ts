import { gitIn, linesOf } from './process.js'

export interface LocalClone {
  root?: string
  head?: string
  branch?: string
  repository?: string
  serverUrl?: string
}

function parseRemote(url: string): Pick<LocalClone, 'repository' | 'serverUrl'> {
  const match =
    /^(?:(?:https?|ssh|git):\/\/(?:[^@/]+@)?([\w.-]+)(?::\d+)?\/|[\w.-]+@([\w.-]+):)((?:[\w.-]+\/)+[\w.-]+?)(?:\.git)?\/?$/.exec(
      url,
    )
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
  const [[root], [head, ref], remotes] = await Promise.all([
    ask('rev-parse', '--show-toplevel'),
    ask('rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'),
    ask('config', '--get-regexp', '^remote\\..*\\.url$'),
  ])
  // In a clone of a fork, the pull requests are upstream's.
  const named = (name: string): string | undefined => remotes.find((line) => line.startsWith(`remote.${name}.url `))
  const remote = named('upstream') ?? named('origin') ?? remotes[0]
  return { root, head, branch: ref?.split('refs/heads/')[1], ...parseRemote(remote?.split(' ')[1] ?? '') }
}
