// Code and patterns are compiled when they first run, which for a small release takes longer than the work itself.
import { classifyUnits, findUnits } from '../changes/find-changes.js'
import { withUpgradeRisks } from '../changes/upgrade-risks.js'
import { type Commit, emptyIndex } from '../history/history.js'
import { inlineText } from '../render/escape.js'
import { blockParser } from '../text/markdown.js'

const SUBJECTS = ['feat(a): add b (#1)', 'Fix c (#2)', 'Some words', 'More words', 'Bump d from 1.0 to 1.1 (#3)']

const toCommit = (subject: string, index: number): Commit => ({
  sha: String(index),
  parents: [],
  subject,
  body: 'A description.',
  authoredAt: 0,
  author: { name: 'a' },
  coAuthors: [],
  files: [`${index}.c`],
})

/** Runs the rules on made-up commits and drops the result. It is for time that would be spent waiting. */
export function rehearse(): void {
  blockParser()
  const commits = SUBJECTS.map(toCommit)
  const shas = new Set(commits.map(({ sha }) => sha))
  const history = { ...emptyIndex(), commits, shas, shipped: [], revertedElsewhere: new Set<string>(), confirmed: true }
  for (const change of classifyUnits(findUnits(history), {}))
    inlineText(withUpgradeRisks(change, undefined).title, 'markdown')
}
