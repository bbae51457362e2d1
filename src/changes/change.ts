import { subjectRef } from '../documents/merge/refs.js'
import type { Commit, LinkedIssue, Person } from '../history/history.js'
import type { Config } from '../settings/config-schema.js'
import type { Kind } from '../text/kinds.js'
import type { Dialect } from '../text/pieces.js'
import type { CodeExample } from './description.js'
import type { Verdict } from './kinds/verdict.js'
import type { Role } from './roles.js'
import type { Title } from './title.js'

export interface ReviewNote {
  decision: string
  why: string
  alternative?: string
  /** It questions leaving the change out, so it outlasts the doubts about its kind. */
  isAboutLeavingOut?: boolean
}

/** Commits that only bring in work which is listed on its own. */
const CARRIERS = ['merge-commit', 'promotion', 'batch-backport'] as const
/** Work that came to nothing, that an earlier release has, or that is not this project's. */
const NOT_THIS_RELEASE = [...CARRIERS, 'reverted', 'already-shipped', 'outside-paths', 'imported'] as const

export interface LeftOut {
  /** A kind stands for being hidden as that kind. */
  reason:
    | (typeof NOT_THIS_RELEASE)[number]
    | Kind
    | 'housekeeping'
    | 'bot-bump'
    | 'habit'
    | 'held-back'
    | 'closed'
    | 'release-note-none'
    | 'excluded-label'
    | 'excluded-author'
    | 'excluded-title'
    | 'excluded-path'
    | 'not-included'
    | 'edits'
  /** The label that excluded it. */
  label?: string
  detail: string
}

/** One piece of work, as history describes it. */
export interface Unit {
  commits: Commit[]
  /** What an entry cites: originals first, then the pull request that brought it here. */
  pulls: number[]
  /** A pull request of another repository, as written: `gui#12`. */
  foreignPull?: string
  /** The title without numbers and backport tags. */
  subject: string
  body: string
  labels: string[]
  issues: LinkedIssue[]
  branch?: string
  /** The author first. */
  authors: Person[]
  files?: string[]
  isBackport: boolean
  /** It squashes a long-lived branch without listing what was on it. */
  hidesWork?: boolean
  /** For an item of another generator's list: the kind that its heading names, and its nested lines. */
  given?: { label?: string; details?: string }
  leftOut?: LeftOut
  notes: ReviewNote[]
}

export interface Bump {
  name: string
  from?: string
  to?: string
  /** Whose manifests were changed, where that is known: `/`, `/server`. */
  folders?: string[]
  /** The folder, where the same library is also updated in another. */
  place?: string
  /** What its title calls it, for when the versions cannot tell. */
  verb?: 'downgrade' | 'pin'
}

/** What the rules for kinds may look at. */
export interface Clues {
  unit: Unit
  title: Title
  roles: Set<Role>
  bumps: Bump[]
  config: Config
  isHousekeeping: boolean
  isBreaking: boolean
  hasReleaseNote: boolean
}

/** What a contributor wrote about a change, in the changelog or a news fragment. Changes can share one. */
export interface OwnEntry {
  file: string
  /** Markdown, without citations and marks. */
  title: string
  details?: string
  scope?: string
  kind: Kind
  /** The heading or tag that it stands under, as written. */
  group?: string
  breaking?: boolean
  migration?: string
  /** A merge put it under a release that had shipped. */
  isInOldRelease?: boolean
  /** The version step that a fragment asks for. */
  step?: 'major' | 'minor' | 'patch'
  /** The pull requests and the people that a fragment names as its work's. */
  pulls?: number[]
  logins?: string[]
  /** A fragment is for the package that is being released, whichever files its change touched. */
  isOurPackage?: boolean
  fragment?: FragmentText
}

/** A fragment's entry as its tool would put it into the changelog. */
export interface FragmentText {
  /** Empty where there is nothing to copy. */
  text: string
  /** Those of its links, which may stand anywhere in the file. */
  definitions?: string[]
  dialect: Dialect
  /** Those that it is filed under. Undefined where its tool cites the pull request. */
  numbers?: number[]
}

export interface RaisedFloor {
  runtime: string
  from: string
  to: string
  /** The manifest that says so. */
  file: string
}

/** What a change added to the user docs about itself. */
export interface Passage {
  page: string
  heading?: string
  sentences: string[]
  example?: CodeExample
}

export interface Change extends Unit, Verdict {
  /** The words of the entry. */
  title: string
  scope?: string
  /** The subject of each, where several changes were joined. */
  subjects?: string[]
  /** The changes that were joined into this one, each with its own authors. */
  parts?: Unit[]
  /** The scope of a title that an edit replaced. It is not shown, but still says which area the change is in. */
  formerScope?: string
  /** What marks it as breaking. */
  breaking?: string
  migration?: string
  housekeeping: boolean
  bumps: Bump[]
  /** The title came from a release-note block or an edit, and is not to be reworded. */
  worded?: boolean
  /** It came from an edit. */
  isRetitled?: boolean
  /** What the project's last releases did with its kind, whether it would announce this, and under which heading. */
  habit?: string
  isAnnounced?: boolean
  filedUnder?: string
  floors?: RaisedFloor[]
  /** Why it may break for users, though nothing marks it so. It never affects the version. */
  mayBreak?: string
  /** The first gives the title, kind and details. */
  ownEntries?: OwnEntry[]
  /** Its fragments are all for other packages. */
  isForOthers?: boolean
  details?: string
  passage?: Passage
  /** The pages of the user docs that it created. */
  newPages?: string[]
  highlight?: boolean
  /** Its place among the highlights that edits chose, from 1. */
  highlightPlace?: number
  /** The title of the section that an edit chose. */
  section?: string
}

export const isListed = (change: Unit): boolean => !change.leftOut

/** Listed, or only waiting for someone to write its line. */
export const isNews = (change: Unit): boolean => isListed(change) || isHeldBack(change)

/** `#12`, or a short SHA. */
export const nameOf = (unit: Unit): string =>
  unit.pulls[0] ? `#${unit.pulls[0]}` : (unit.foreignPull ?? unit.commits[0]?.sha.slice(0, 7) ?? unit.subject)

/** The SHA of its last commit. */
export const tipOf = (unit: Unit): string => unit.commits.at(-1)?.sha ?? ''

/** A copy and its original share one of these, and so do two copies of the same thing. */
export const identitiesOf = (unit: Unit): string[] => [
  ...unit.pulls.map((number) => `#${number}`),
  ...(unit.foreignPull ? [unit.foreignPull] : []),
]

/** Whether it earns credit and a version step. */
export const countsForRelease = ({ leftOut }: Unit): boolean =>
  !leftOut || !NOT_THIS_RELEASE.some((reason) => reason === leftOut.reason)

export const isCarrier = ({ leftOut }: Unit): boolean => CARRIERS.some((reason) => reason === leftOut?.reason)

/** What must never be buried. */
export const isGrave = (change: Change): boolean => Boolean(change.breaking) || change.kind === 'security'

/** Every way in which the notes can cite the change. */
export const refsOf = ({ pulls, commits }: Unit): string[] => [
  ...pulls.map(String),
  ...commits.map(({ sha }) => `c${sha.slice(0, 7)}`),
  ...(pulls.length ? [] : commits.map(({ subject }) => subjectRef(subject))),
]

/** It is for users and has no line in the changelog, and one is offered. */
export const isHeldBack = ({ leftOut }: Unit): boolean => leftOut?.reason === 'held-back'
