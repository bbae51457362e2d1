// Walks over commits that are already in memory.
interface Node {
  sha: string
  parents: string[]
}

export function bySha<T extends Node>(nodes: T[]): Map<string, T> {
  const known = new Map<string, T>()
  for (const node of nodes) known.set(node.sha, node)
  return known
}

export function ancestorsOf(sha: string, nodes: Map<string, Node>): Set<string> {
  const found = new Set(nodes.has(sha) ? [sha] : [])
  for (const next of found) {
    for (const parent of nodes.get(next)?.parents ?? []) if (nodes.has(parent)) found.add(parent)
  }
  return found
}

/** Parents before children, and a merged branch just before its merge: one order, whatever the source and the dates. */
export function inMergeOrder<T extends Node>(nodes: T[], ...tips: string[]): T[] {
  const waiting = bySha(nodes)
  const ordered: T[] = []
  const stack: (string | T)[] = tips.toReversed()
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    const node = typeof top === 'string' ? waiting.get(top) : undefined
    if (typeof top !== 'string') ordered.push(top)
    else if (node) {
      waiting.delete(top)
      stack.push(node, ...node.parents.toReversed())
    }
  }
  return ordered
}

/**
 * `from..to` in merge order, if every line of parents leads from `to` to `from` through these nodes; without a `from`,
 * to a first commit. Otherwise it would take dates to tell what `from` has, and they can be wrong.
 */
export function enclosedRange<T extends Node>(nodes: T[], from: string | undefined, to: string): T[] | undefined {
  const afterStart = nodes.filter(({ sha }) => sha !== from)
  const range = inMergeOrder(afterStart, to)
  const known = new Set([from, ...range.map(({ sha }) => sha)])
  const isEnclosed = ({ parents }: Node): boolean =>
    parents.length === 0 ? !from : parents.every((parent) => known.has(parent))
  return known.has(to) && range.every(isEnclosed) ? range : undefined
}

/** For each commit that arrived on a side branch, the merge that brought it in. `nodes` are in merge order. */
export function enclosingMerges<T extends Node>(nodes: T[]): Map<string, T> {
  const enclosing = new Map<string, T>()
  if (nodes.every(({ parents }) => parents.length < 2)) return enclosing
  const unclaimed = bySha(nodes)
  const branches: { tip?: string; merge?: T }[] = [{ tip: nodes.at(-1)?.sha }]
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    for (let node = unclaimed.get(branch.tip ?? ''); node; node = unclaimed.get(node.parents[0] ?? '')) {
      unclaimed.delete(node.sha)
      if (branch.merge) enclosing.set(node.sha, branch.merge)
      // Pushed newest first, so the oldest merge is the first to claim a commit.
      for (const tip of node.parents.slice(1)) branches.push({ tip, merge: node })
    }
  }
  return enclosing
}

/** The commit just before the range on the first-parent line. `nodes` are in merge order. */
export function forkPoint(nodes: Node[]): string | undefined {
  let sha = nodes.at(-1)?.sha
  for (const node of nodes.toReversed()) if (node.sha === sha) sha = node.parents[0]
  return sha
}
