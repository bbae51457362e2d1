import type { Change } from '../../changes/change.js'
import { toText } from '../../documents/merge/blocks.js'
import { findRegions, HTML_COMMENT, isOfFamily, type Region } from '../../documents/merge/marker.js'
import { merge } from '../../documents/merge/merge.js'
import { blocksOf, updateBody } from '../../documents/merge/region.js'
import { compareVersions, parseVersion } from '../../history/version.js'
import { type Release, withVersion } from '../../notes/release.js'
import { render } from '../../render/render.js'
import type { Outputs } from '../../settings/options.js'
import { fitBody, isWorthCreating, metaOf, type Publication, write } from '../publication.js'
import { branchOf, findRelease, type GitHubRelease, metaIn } from './find-release.js'
import { despiteWorkflowsRule } from './workflows-rule.js'

const BODY_LIMIT = 125_000

/** The notes in the body of the merged release pull request, which people may have edited there. */
export function releasePullNotes({ changes, history, range }: Release): Region | undefined {
  const isReleasePull = (change: Change): boolean =>
    change.housekeeping ||
    change.leftOut?.reason === 'promotion' ||
    change.commits.at(-1)?.sha === range.to.sha ||
    /^(?:release|hotfix)\b/i.test(change.branch ?? '')
  const bodies = changes
    .filter(isReleasePull)
    .flatMap((change) => history.pulls.get(change.pulls.at(-1) ?? 0)?.body ?? [])
  return bodies.flatMap(findRegions).findLast(({ meta }) => isOfFamily(meta, range.family))
}

function notesFor(publication: Publication, tag: string): string {
  const { release } = publication
  // People publish a draft with a button, so its text already names the version.
  const notes = render({ ...publication, release: withVersion(release, tag) }, 'release')
  const edited = releasePullNotes(release)
  return edited ? toText(merge(edited.base, blocksOf(edited.body), blocksOf(notes)).blocks) : notes
}

/** A draft follows the suggested version until a person, or the `version` input, gives it another. */
function tagFor({ range, next }: Release, existing: GitHubRelease | undefined): string {
  const meta = existing && metaIn(existing)
  const isChosen = meta && existing.tag_name !== meta.suggested && !existing.tag_name.startsWith('untagged-')
  return range.version ?? (isChosen ? existing.tag_name : next.version)
}

function isOldLine({ range }: Release, tag: string): boolean {
  const version = parseVersion(tag)
  if (!version || version.prerelease) return false
  return range.releases.some((other) => !other.prerelease && compareVersions(other, version) > 0)
}

type Fields = Partial<GitHubRelease> & { make_latest?: 'false' }

/** What a release needs when it is created, renamed or published. */
function identityOf({ release, access }: Publication, tag: string, existing: GitHubRelease | undefined): Fields {
  const { range } = release
  const version = parseVersion(tag)
  const isTagged = range.to.kind === 'tag' && range.to.name === tag
  return {
    name: !existing?.name || existing.name === existing.tag_name ? tag : undefined,
    prerelease: Boolean(version?.prerelease) || (existing?.prerelease ?? false),
    // GitHub heeds this only in the request that publishes.
    make_latest: !access.settings.draft && (isOldLine(release, tag) || version?.prerelease) ? 'false' : undefined,
    // A draft is tagged when it is published, and by then its branch and its notes have moved on together.
    target_commitish: isTagged
      ? undefined
      : (access.settings.draft && !access.settings.baseBranch && range.branch) || range.to.sha,
  }
}

async function writeRelease(publication: Publication): Promise<GitHubRelease | undefined> {
  const { release, access } = publication
  const { range, config } = release
  const github = await access.github()
  const listed = await findRelease(github, release, range.version ?? release.next.version)
  // The listing may be stale, and a person may be typing.
  const existing = listed && (await github.get<GitHubRelease>(`/releases/${listed.id}`))
  if (!existing && !isWorthCreating(release)) return undefined
  if (existing && !existing.draft && (!range.version || existing.tag_name !== range.version)) return existing
  if (config.layout === 'site' && release.listed.length === 0) return existing

  const tag = tagFor(release, existing)
  const isRolling = range.to.kind !== 'tag' && (existing?.draft ?? true) && access.settings.draft
  const meta = {
    ...metaOf(publication),
    ...(isRolling && { branch: branchOf(release), suggested: range.version ? undefined : release.next.version }),
  }
  const place = config.foldReleaseBody ? 'folding' : 'below'
  const body = fitBody(publication, notesFor(publication, tag), `the release ${tag}`, BODY_LIMIT, (next) =>
    updateBody(existing?.body ?? '', next, { meta, syntax: HTML_COMMENT }, place),
  )
  const send = (
    action: string,
    method: 'POST' | 'PATCH',
    path: string,
    fields: Fields,
  ): Promise<GitHubRelease | undefined> =>
    write(publication, action, 'contents: write', () =>
      despiteWorkflowsRule(github, {
        tag,
        target: fields.target_commitish ?? existing?.target_commitish,
        // Without tag_name, GitHub renames a draft to "untagged-…".
        send: (more) => github.write<GitHubRelease>(method, path, { ...fields, ...more, tag_name: tag, body }),
      }),
    )

  const { draft } = access.settings
  if (draft && tag !== existing?.tag_name && isOldLine(release, tag)) {
    access.log.warn(
      `${tag} is on an older line, and a draft cannot record that. Untick "Set as the latest release" when you publish it, or publish it with "draft: false".`,
    )
  }
  if (!existing)
    return send(`create the ${draft ? 'draft ' : ''}release ${tag}`, 'POST', '/releases', {
      ...identityOf(publication, tag, undefined),
      draft,
    })
  const publishes = existing.draft && !draft
  if (body === existing.body && tag === existing.tag_name && !publishes) return existing
  const isRetargeted = tag !== existing.tag_name || publishes || /^[\da-f]{40}$/.test(existing.target_commitish)
  const fields =
    existing.draft && isRetargeted
      ? { ...identityOf(publication, tag, existing), ...(publishes && { draft: false }) }
      : {}
  return (await send(`update the release ${tag}`, 'PATCH', `/releases/${existing.id}`, fields)) ?? existing
}

export async function publishRelease(publication: Publication): Promise<Outputs> {
  const { client } = await publication.access.github()
  const written = await client.converge(() => writeRelease(publication))
  return written
    ? { 'release-id': String(written.id), 'release-url': written.html_url, 'upload-url': written.upload_url }
    : {}
}
