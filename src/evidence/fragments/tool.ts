// What every tool for news fragments provides. To add one, write its `FragmentTool` and list it in tools.ts.

import type { FragmentText, OwnEntry } from '../../changes/change.js'
import type { ChangelogEntry } from '../../documents/changelog/entries.js'
import type { Step } from '../../history/version.js'
import type { Kind } from '../../text/kinds.js'
import type { ProjectFiles } from './project-files.js'

export interface FragmentEntry
  extends ChangelogEntry,
    Pick<OwnEntry, 'migration' | 'step' | 'pulls' | 'logins' | 'isOurPackage' | 'isInOldRelease'> {
  fragment?: FragmentText
}

/** What one file says about the package that is being released. */
export interface Fragment {
  /** One without words gives only its kind. None at all says that there is nothing to announce. */
  entries: FragmentEntry[]
  /** Markdown that opens the release's notes. */
  opening?: string
  /** It names the packages that it is for: whether this one is among them, and whether another's step is major. */
  packages?: { hasOurs: boolean; breaksOthers: boolean }
  /** The file's text without this package, where others still need it. */
  rest?: string
}

/** A change that has no fragment yet. */
export interface Draft {
  /** Markdown, on one line. */
  words: string
  kind: Kind
  scope?: string
  isBreaking: boolean
  step: Step
  /** Its pull request, and who opened that. */
  number?: number
  login?: string
  files: string[]
}

export interface NewFile {
  path: string
  text: string
}

/** A tool as one project, or one of its packages, has set it up. */
export interface Setup {
  tool: string
  /** The file that sets it up. Without one, only the usual folders and names tell that the tool is in use. */
  configFile?: string
  /** Where fragments wait. */
  folders: string[]
  /** Undefined for a file outside its folders. */
  recognize(path: string): 'fragment' | 'misnamed' | 'other' | undefined
  /** Undefined for a file that the tool could not read either. */
  read(path: string, text: string): Fragment | undefined
  /** The fragment that a contributor would write. `model` is the path of an earlier one. */
  draft(change: Draft, model?: string): NewFile | Promise<NewFile>
  /** A type or package that we can read in a fragment, and that the tool would refuse or pass over. */
  unknownIn?(text: string): { word?: string; known: string[] }
  /** The headings of its types, in its order. */
  headings?: string[]
  /** It writes one entry for files that have the same text. */
  joinsSameText?: boolean
  /** Fragments stay after their release, or the tool still needs them. */
  keepsFragments?: boolean
  /** The file that it writes, where its config says so, from the package's folder. */
  changelog?: string
  /** What the tool does at a release and we cannot, with the fix. Undefined if that has been done. */
  leftToDo?(release: Written): Promise<string | undefined>
}

/** A release that has been written into a changelog. */
export interface Written {
  /** Without the tag's prefix. */
  version: string
  changelog: string
  removedAny: boolean
  /** The files as they will be. */
  files: { read(path: string): Promise<string | undefined>; list(folder: string): Promise<string[]> }
}

export type FragmentTool = (project: ProjectFiles) => Promise<Setup[]>
