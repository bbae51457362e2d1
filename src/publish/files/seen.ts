// Whoever writes a file has seen what landed before, and has chosen what to leave out.

import { type Change, isHeldBack, tipOf } from '../../changes/change.js'
import { changelogIn, hasRelease } from '../../documents/changelog/parse.js'
import { withCoverage } from '../../evidence/finished/coverage.js'
import { sectionText } from '../../evidence/finished/section-text.js'
import { readEvidence } from '../../evidence/read-files.js'
import { Touches } from '../../evidence/touches.js'
import { ancestorsOf, bySha } from '../../history/graph.js'
import type { Source } from '../../history/source.js'
import { isSameVersion, parseVersion, type Version } from '../../history/version.js'
import type { Release } from '../../notes/release.js'
import type { Publication } from '../publication.js'

/** None, for a commit outside the range. */
export function landedBy({ history, changes }: Release, sha = ''): Change[] {
  const seen = ancestorsOf(sha, bySha(history.commits))
  return changes.filter(({ commits }) => commits.every((commit) => seen.has(commit.sha)))
}

export async function landedByLastEdit({ access, release }: Publication, path: string): Promise<Change[]> {
  return landedBy(release, await access.source.lastCommitTo(release.range.to.sha, path))
}

export const hasReleaseAt = async (
  source: Source,
  ref: string,
  path: string,
  version: Version | undefined,
): Promise<boolean> => hasRelease(changelogIn(path, (await readEvidence(source, ref, path)) ?? ''), version)

/** Each takes a reading of the file. */
const MOST_EDITS = 20

/** For a release whose tag was never pushed: what had landed when the file first had its finished section. */
export async function landedBySection(
  { access: { source }, release }: Publication,
  path: string,
  version: Version | undefined,
): Promise<Change[]> {
  const hasSection = (sha: string): Promise<boolean> => hasReleaseAt(source, sha, path, version)
  if (!release.range.from || (await hasSection(release.range.from.sha))) return []
  const editors = await new Touches(source, release.changes).of(path)
  let writer: string | undefined
  for (const sha of editors.map(tipOf).slice(-MOST_EDITS).reverse()) {
    if (await hasSection(sha)) writer = sha
    else if (writer) break
  }
  return landedBy(release, writer)
}

/** Of some changes, those for users that the version's section does not tell of. */
export function withoutLine(
  some: Change[],
  { changes, range, history }: Release,
  path: string,
  file: string,
): Change[] {
  // A first release's section tells what the project is, and lacks no line for the steps that led there.
  if (some.length === 0 || !range.from) return []
  const changelog = changelogIn(path, file)
  const own = changelog.sections.filter(({ version }) => isSameVersion(version, parseVersion(range.version)))
  const text = own.map((section) => sectionText(section, changelog, undefined) ?? '').join('\n')
  const covered = withCoverage(changes, { path, text }, history.repository)
  const lacking = new Set(changes.filter((_, index) => isHeldBack(covered[index] as Change)))
  return some.filter((change) => lacking.has(change))
}
