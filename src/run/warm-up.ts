// Code, patterns and templates are compiled when they first run, which for a small release takes longer than the work.
// Doing that while GitHub's answer is awaited saves over a tenth of such a run.

import { setTimeout as sleep } from 'node:timers/promises'
import { classifyUnits, findUnits, selectChanges } from '../changes/find-changes.js'
import { type Commit, historyOf } from '../history/history.js'
import { arrange } from '../notes/arrange.js'
import { withProfile } from '../profiles/profiles.js'
import { render } from '../render/render.js'
import type { Request } from '../settings/request.js'
import type { Session } from './open-session.js'

const COMMITS = ['feat(a): add b (#1)', 'Fix c (#2)', 'Some words (#3)', 'More words'].map(
  (subject, index): Commit => ({
    sha: String(index),
    parents: [],
    subject,
    body: 'A description.',
    authoredAt: 0,
    author: { name: 'a' },
    coAuthors: [],
    files: [`${index}.c`],
  }),
)

const HISTORY = historyOf(COMMITS)

/** Writes notes for made-up commits, and drops them. The user's config plays no part, so it cannot make this fail. */
export async function warmUp({ settings: { source, timing, serverUrl } }: Session, { range }: Request): Promise<void> {
  if (source !== 'github' || !timing.headStartMs) return
  // It blocks, so the requests leave first.
  await sleep(timing.headStartMs / 2)
  const config = withProfile({})
  const changes = selectChanges(classifyUnits(findUnits(HISTORY), config), config)
  const date = range.to.date.slice(0, 10)
  const release = arrange({ config, range, history: HISTORY, changes, notes: [], date, project: '', serverUrl })
  render({ release, facts: { carried: {}, components: [] } }, 'notes')
}
