// The preview of one pull request.

import { type Change, isListed } from '../changes/change.js'
import { isChangelogPath } from '../documents/changelog/places.js'
import { mayBeFragment } from '../documents/fragment-places.js'
import { hasFragment } from '../evidence/fragments/in-use.js'
import type { Draft, Setup } from '../evidence/fragments/tool.js'
import { type AddedLine, readAddedLines, whereToPaste } from '../evidence/own-words/placing.js'
import { readBytes } from '../evidence/read-files.js'
import type { PullRequest } from '../history/history.js'
import { asMerged, type OpenPull, type Proposal } from '../history/proposal.js'
import { previousTagOf } from '../history/range.js'
import { parseVersion } from '../history/version.js'
import { arrange } from '../notes/arrange.js'
import type { RangeContents, Release } from '../notes/release.js'
import { asProposed, draftOf, judge } from '../notes/required.js'
import { linesFor, previewLines } from '../render/held-back.js'
import type { Composition } from '../render/render.js'
import { adviceFor } from '../report/advice.js'
import type { Preview, Wanted } from '../report/preview.js'
import type { Log } from '../shared/log.js'
import { foldersAbove, splitPath } from '../shared/paths.js'
import type { Session } from './open-session.js'
import type { Base } from './read-base.js'
import { readContents } from './read-contents.js'

/** A run's cautions are about a whole release. */
const SILENT: Log = { progress() {}, info() {}, notice() {}, warn() {}, wouldChange() {} }

export const compositionOf = ({ request }: Base, release: Release): Composition => ({
  release,
  template: request.template,
  facts: { carried: {}, components: [] },
})

async function contentsOf(session: Session, base: Base, proposal: Proposal): Promise<RangeContents> {
  const { request, style, wantsLines, tool } = base
  const { from, to } = request.range
  // The start keeps the previous release's name, which tells the released sections and the step.
  const range = {
    ...request.range,
    from: { ...(from ?? to), sha: proposal.from },
    to: { ...to, name: proposal.to, sha: proposal.to },
  }
  const source = asMerged(session.source, proposal)
  const contents = await readContents({ ...session, source, log: SILENT }, { ...request, range }, style)
  const isLineAsked = Boolean(wantsLines || tool)
  return { ...contents, changes: contents.changes.map((change) => asProposed(change, proposal.pull, isLineAsked)) }
}

const MOST_FILES = 5

async function addedLines({ source }: Session, { changelog, request }: Base, proposal: Proposal): Promise<AddedLine[]> {
  const { files = changelog ? [changelog.path] : [] } = proposal.pull
  const previous = parseVersion(previousTagOf(request.range))
  const paths = files.filter((path) => path === changelog?.path || isChangelogPath(path)).slice(0, MOST_FILES)
  // Other packages have other versions.
  const lists = paths.map((path) =>
    readAddedLines(source, proposal, path, path === changelog?.path ? previous : undefined),
  )
  return (await Promise.all(lists)).flat()
}

/** A fragment's reader asks for these one after another, which would take a request each. */
export function readFragmentsAhead({ source }: Session, { pull, from, to }: Proposal): Promise<unknown> {
  const paths = pull.files?.filter(mayBeFragment).slice(0, MOST_FILES) ?? []
  const ofPath = (path: string): Promise<unknown>[] => [
    readBytes(source, to, path),
    source.listFolder(from, splitPath(path)[0]),
    ...foldersAbove(path).map((folder) => source.listFolder(to, folder)),
  ]
  return Promise.all(paths.flatMap(ofPath))
}

/** Reads the files that the preview will, while the style is being learned. */
export function readProposalAhead(session: Session, base: Base, proposal: Proposal, setups: Setup[]): Promise<unknown> {
  const blank: Draft = {
    words: '',
    kind: 'changed',
    isBreaking: false,
    step: 'patch',
    files: proposal.pull.files ?? [],
  }
  const drafts = setups.map((setup) => setup.draft(blank))
  return Promise.all([contentsOf(session, base, proposal), addedLines(session, base, proposal), ...drafts])
}

async function wantedOf(base: Base, release: Release, change: Change, pull: OpenPull): Promise<Wanted | undefined> {
  const { wantsLines, changelog, tool } = base
  if (wantsLines && changelog) return whereToPaste(linesFor(compositionOf(base, release), release.listed), changelog)
  if (!tool || hasFragment(change.files ?? [], tool.setup, release.fragments)) return undefined
  const { path, text } = await tool.setup.draft(draftOf(change, release, pull), tool.model)
  return { instruction: `Save this as \`${path}\`:`, text }
}

export async function previewOf(
  session: Session,
  base: Base,
  proposal: Proposal,
): Promise<Preview & { contents: RangeContents }> {
  const { pull } = proposal
  const [contents, added] = await Promise.all([
    contentsOf(session, base, proposal),
    addedLines(session, base, proposal),
  ])
  const release = arrange(contents)
  const { change, faults, isLineWanted, isQuiet } = judge(release, pull, added)
  const wanted = isLineWanted ? await wantedOf(base, release, change, pull) : undefined
  const preview = { contents, name: pull.number ? `#${pull.number}` : (pull.branch ?? 'HEAD'), wanted, faults, isQuiet }
  if (faults.length > 0) return { ...preview, lines: '', advice: [] }

  // A line in the changelog is published as it is written.
  const written = added.filter(({ file }) => release.house && isListed(change) && file === change.ownEntries?.[0]?.file)
  const lines = written.map(({ text }) => text).join('\n') || previewLines(compositionOf(base, release))
  const practice = base.wantsLines
    ? `a line in ${base.changelog?.path}`
    : base.tool && `a fragment for ${base.tool.setup.tool}`
  const tryOut = async (changed: Partial<PullRequest>): Promise<Release> =>
    arrange(await contentsOf(session, base, { ...proposal, pull: { ...pull, ...changed } }))
  return { ...preview, lines, advice: await adviceFor({ pull, release, practice, tryOut }, Boolean(wanted)) }
}
