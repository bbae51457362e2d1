// Plain data for the rules that need no repository.
import type { Change, Unit } from '../../src/changes/change.js'
import { classify } from '../../src/changes/kinds/classify.js'
import { bareSubject } from '../../src/changes/subject.js'
import { parseMessage } from '../../src/history/messages.js'
import type { Range } from '../../src/history/range.js'
import { releasesAmong } from '../../src/history/version.js'
import type { Config } from '../../src/settings/config-schema.js'

/** The change that a commit message makes. `facts` adds labels, files, authors and the like. */
export function changeOf(message: string, facts: Partial<Unit> = {}, config: Config = {}): Change {
  const { subject, body } = parseMessage(message)
  const nothing = { commits: [], pulls: [], labels: [], issues: [], authors: [], isBackport: false, notes: [] }
  return classify({ ...nothing, subject: bareSubject(subject).subject, body, ...facts }, config)
}

/** From a tag to the unreleased tip of main. */
export const rangeAfter = (tag: string): Range => ({
  from: { kind: 'tag', name: tag, sha: 'a'.repeat(40), date: '2026-03-02T09:00:00Z' },
  to: { kind: 'branch', name: 'main', sha: 'b'.repeat(40), date: '2026-03-03T09:00:00Z' },
  family: '',
  releases: releasesAmong([tag]),
  why: 'Given by the test.',
})
