// A branch that was merged without a pull request, or by one of another repository, under
// a message that says what it was for.

import type { Commit } from '../../history/history.js'
import { namedPull } from '../../history/landings.js'
import { soundsPromoting } from '../../history/promotions.js'
import { leadingVerb } from '../../text/verbs.js'
import { parseTitle } from '../title.js'

const ABOUT_MERGING = /\b(?:merg\w+|conflicts?|pull|sync|rebase|upstream|main|master)\b/i

const tellsOfChange = (subject: string): boolean =>
  Boolean(parseTitle(subject).kind ?? leadingVerb(parseTitle(subject).words))

/** The merge's own words, where one person's commits do not speak for themselves. */
export function titleOfMerge({ subject, body }: Commit, commits: Commit[]): string | undefined {
  const [title = ''] = subject.startsWith('Merge branch ')
    ? body.split('\n', 1)
    : [namedPull({ subject, body })?.title ?? subject]
  const isDraft =
    commits.some((commit) => !tellsOfChange(commit.subject)) &&
    commits.every(
      (commit) =>
        commit.parents.length === 1 &&
        commit.author.email === commits[0]?.author.email &&
        !parseTitle(commit.subject).kind,
    )
  return isDraft && tellsOfChange(title) && !ABOUT_MERGING.test(title) && !soundsPromoting(title) ? title : undefined
}

/** GitHub's subject for a fix that was prepared in the private fork of a security advisory. */
const FROM_ADVISORY = /^Merge (?:commit from fork|pull request from GHSA(?:-\w{4}){3})$/i

export const isFromAdvisory = ({ subject }: Commit): boolean => FROM_ADVISORY.test(subject)

/** That subject says nothing, and the message goes on with those of the squashed commits. */
export function titleOfAdvisoryFix({ body }: Commit): string {
  const [first = ''] = body.trim().split('\n', 1)
  const isTitle = first !== '' && !/^[\w-]+-by: /i.test(first)
  return isTitle ? first.replace(/^\* /, '') : 'Fix a security issue'
}
