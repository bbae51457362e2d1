// A change's kind as data: which rule gave it, on what evidence.

import type { Kind } from '../../text/kinds.js'

/** rules.ts has each one, and their order. */
export type KindRuleName =
  | 'configured'
  | 'leading-library'
  | 'labelled-bump'
  | 'label'
  | 'list-heading'
  | 'housekeeping'
  | 'release-work'
  | 'named-library'
  | 'unshipped-files'
  | 'pin'
  | 'bump'
  | 'type'
  | 'ticked-box'
  | 'issue-label'
  | 'fragment'
  | 'no-product-code'
  | 'upkeep-words'
  | 'wording'
  | 'undecided'
  | 'platform'
  | 'vulnerability'
  | 'advisory'
  | 'retirement'
  | 'breaking'
  | 'squashed-promotion'
  | 'release-note'
  | 'own-words'
  | 'raised-floor'
  | 'edits'

export interface Finding {
  kind: Kind
  /** What shows it, for display: `the prefix "fix"`. */
  evidence: string
}

export interface Verdict extends Finding {
  rule: KindRuleName
}
