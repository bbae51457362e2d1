// Another project's history, merged into this one.
import { memoizeWeakly } from '../shared/lists.js'
import { ancestorsOf, bySha } from './graph.js'
import type { Commit } from './history.js'

const SUBTREE_TRAILER = /^git-subtree-dir: (\S.{0,200})/m
/** `Add 'vendor/lib/' from commit '1a2b'` or `Merge commit '1a2b' as 'vendor/lib'` */
const SUBTREE_SUBJECT = /^(?:Add '([^']+)' from commit|Merge commit '\w+' as '([^']+)')/

/** The folder that `git subtree` says a commit or merge fills. */
export function subtreeFolder({ subject, body }: Commit): string | undefined {
  const match = SUBTREE_TRAILER.exec(body) ?? SUBTREE_SUBJECT.exec(subject)
  return (match?.[1] ?? match?.[2])?.replace(/\/$/, '')
}

/** An import has a root of its own, or says that it is a subtree. */
function mayImport(commits: Commit[]): boolean {
  const isSubtree = (commit: Commit): boolean =>
    (commit.parents.length > 1 || commit.subject.startsWith('Squashed ')) && subtreeFolder(commit) !== undefined
  return commits.some(({ parents }) => parents.length === 0) || commits.some(isSubtree)
}

function importsIn(commits: Commit[]): Map<Commit, Commit[]> {
  const imports = new Map<Commit, Commit[]>()
  if (!mayImport(commits)) return imports
  const known = bySha(commits)
  // A history whose every root is inside the range shares nothing with the previous release.
  const unrelated = new Set<string>()
  const taken = new Set<string>()
  for (const commit of commits) {
    const { sha, parents } = commit
    const strangers = parents.filter((parent) => unrelated.has(parent))
    if (strangers.length === parents.length) unrelated.add(sha)
    if (parents.length < 2) continue
    const side = known.get(parents[1] ?? '')
    const isSubtree = subtreeFolder(commit) ?? (side?.subject.startsWith('Squashed ') ? subtreeFolder(side) : undefined)
    const tips = isSubtree ? parents.slice(1) : strangers
    if (tips.length === 0 || (!isSubtree && unrelated.has(sha))) continue
    const reach = (from: string[]): Set<string> => new Set(from.flatMap((tip) => [...ancestorsOf(tip, known)]))
    const [theirs, ours] = [reach(tips), reach(parents.filter((parent) => !tips.includes(parent)))]
    const brought = commits.filter((each) => theirs.has(each.sha) && !ours.has(each.sha) && !taken.has(each.sha))
    for (const each of brought) taken.add(each.sha)
    if (brought.length > 0) imports.set(commit, brought)
  }
  return imports
}

/** For each merge that brought in an unrelated history or a subtree, those commits. `commits` are in merge order. */
export const findImports = memoizeWeakly(importsIn)

export function withoutImported(commits: Commit[], imports = findImports(commits)): Commit[] {
  if (imports.size === 0) return commits
  const imported = new Set([...imports.values()].flat())
  return commits.filter((commit) => !imported.has(commit))
}
