// A subject without what merging and backporting added to it, and how two subjects compare.

import { countShared } from '../shared/lists.js'
import { anyOf } from '../shared/patterns.js'
import { wordsOf } from '../shared/text.js'
import { CITATION, CLOSING_WORD, splitNumbers } from '../text/citations.js'

const BRANCH = String.raw`(?:(?:release|stable|branch|maint)[-/ ]?)?v?\d+(?:\.(?:\d+|x))+(?:-(?:stable|lts))?|(?:release|stable)[-/][\w.-]+|v\d+`
const PICK = 'back-?ports?|cherry[- ]?pick(?:ed)?'
const BACKPORT_TAG = anyOf(
  [
    String.raw`^(?:\[(?:${BRANCH})\]|🍒):? *`,
    String.raw` *(?:\[[^\]]{0,20}\b(?:${PICK})\b[^\]]{0,40}\]|\((?:[\w.]+ )?(?:${PICK})\b[^)]{0,40}\)):?`,
    String.raw`^(?:automated )?(?:${PICK})(?: ?\([^)]{1,30}\))?(?: (?:of|PR|to|for|on|branch|#\d+|${BRANCH}))*: +`,
  ],
  'gi',
)

/** `(fixes #12)` or `(acme/widget#12)` at the end. */
const OTHER_CITATION = new RegExp(String.raw` *\((?:(?:${CLOSING_WORD}|refs?|see):? ${CITATION}|[\w./-]+#\d+)\)$`, 'i')

/** The title as its author meant it, without the numbers and tags that merging added. */
export function bareSubject(title: string): { subject: string; tagged: boolean } {
  const unnumbered = splitNumbers(title.replace(/ *\[(?:skip ci|ci skip|no ci)\]|^\[Merged by Bors\] - /gi, '')).title
  const untagged = unnumbered.replace(BACKPORT_TAG, '').trim()
  const subject = splitNumbers(untagged).title.replace(OTHER_CITATION, '')
  return { subject: subject || unnumbered || title, tagged: untagged !== unnumbered.trim() }
}

export const comparable = (subject: string): string => wordsOf(subject).join(' ')

/** Whether two titles are the same but for small rewording. */
export function areAlike(a: string, b: string): boolean {
  const [left, right] = [new Set(wordsOf(bareSubject(a).subject)), new Set(wordsOf(bareSubject(b).subject))]
  const shared = countShared(left, right)
  return left.has('revert') === right.has('revert') && shared >= 0.7 * Math.max(left.size, right.size)
}

/** Release tools write a commit's title as "**scope**: title". */
export const withoutBoldScope = (line: string): string => line.replace(/^\*\*[^*]{1,60}\*\*:?/, '')
