// One sentence, or a few words, for the whole release.
import type { Change } from '../../changes/change.js'
import type { Kind } from '../../settings/kinds.js'
import { capitalize, joinWithAnd, plural, uncapitalize } from '../../shared/text.js'
import { lowerFirst, presentTense } from './tense.js'
import { topicOf } from './topic.js'

function tally(listed: Change[]): string {
  const count = (...kinds: Kind[]): number => listed.filter((change) => kinds.includes(change.kind)).length
  const [added, fixed, changed] = [
    count('added'),
    count('fixed', 'security'),
    count('changed', 'removed', 'deprecated'),
  ]
  const parts = [
    added && plural(added, 'new feature'),
    changed && plural(changed, 'improvement'),
    fixed && plural(fixed, 'fix', 'fixes'),
  ]
  return joinWithAnd(parts.filter((part) => typeof part === 'string'))
}

/** One sentence from the changes that matter most; `ranked` is best first. */
export function composeSummary(ranked: Change[], listed: Change[]): string {
  const clauses = ranked
    .flatMap(
      ({ title, kind }) =>
        presentTense(title) ?? (kind === 'added' && title.split(' ').length <= 4 ? `Adds ${lowerFirst(title)}` : []),
    )
    .filter((clause) => clause.length <= 80 && !/[:;,]|\. /.test(clause))
    .slice(0, 3)
  const counted = tally(listed)
  if (clauses.length === 0)
    return counted ? `This release brings ${counted}.` : 'This is a maintenance release with no user-facing changes.'
  return `This release ${joinWithAnd(clauses.map(uncapitalize))}.`
}

export function composeTagline(ranked: Change[], listed: Change[]): string {
  const topics = ranked
    .filter((change) => change.kind === 'added')
    .flatMap((change) => topicOf(change) ?? [])
    .slice(0, 2)
  const [first] = ranked
  if (topics.length === 0)
    return first && (listed.length === 1 || first.kind === 'added')
      ? first.title
      : capitalize(tally(listed)) || 'Maintenance release'
  return joinWithAnd([
    ...topics.map((topic, index) => (index ? lowerFirst(topic) : topic)),
    ...(listed.length > topics.length ? ['more'] : []),
  ])
}

export const cutNotice = (count: number, url: string | undefined): string =>
  `…and ${plural(count, 'more entry', 'more entries')} that did not fit.${url ? ` [See every change](${url}).` : ''}`
