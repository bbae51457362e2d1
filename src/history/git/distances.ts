import { ancestorsOf, bySha } from '../graph.js'
import type { Distance } from '../source.js'
import { asLines, type Git, linesOf } from './process.js'

export async function measure(git: Git, tips: string[], head: string): Promise<Distance[]> {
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
