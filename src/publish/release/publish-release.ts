// The destination `release`: a GitHub release or its draft.

import { findRegions, HTML_COMMENT } from '../../documents/merge/marker.js'
import { updateBody } from '../../documents/merge/region.js'
import { parseVersion } from '../../history/version.js'
import { type Release, withVersion } from '../../notes/release.js'
import { render } from '../../render/render.js'
import { fillVersion, namingIn, versionInTag } from '../../settings/naming.js'
import type { Outputs } from '../../settings/options.js'
import { showDryRun } from '../dry-run.js'
import { releasePullNotes, withEditsFrom } from '../earlier-notes.js'
import { layoutOf } from '../files/layouts.js'
import {
  blocksFor,
  type Destination,
  fitBody,
  isWorthCreating,
  mergeOptionsOf,
  type Publication,
  write,
} from '../publication.js'
import { branchOf, findRelease, type GitHubRelease, metaIn } from './find-release.js'
import { isOldLine, latestOnPublishing, latestToCorrect, type MakeLatest, warnOfLatestDraft } from './latest.js'
import { despiteWorkflowsRule } from './workflows-rule.js'

const BODY_LIMIT = 125_000

/** A draft follows the suggested version until a person, or the `version` input, gives it another. */
function tagFor({ range, next }: Release, existing: GitHubRelease | undefined): string {
  const meta = existing && metaIn(existing)
  const isChosen = meta && existing.tag_name !== meta.suggested && !existing.tag_name.startsWith('untagged-')
  return range.version ?? (isChosen ? existing.tag_name : next.version)
}

function nameFor({ config, range }: Release, tag: string): string {
  const naming = namingIn(range.family, config.naming)
  const version = versionInTag(tag, naming)
  return naming.name && version ? fillVersion(naming.name, version, naming) : tag
}

type Fields = Partial<GitHubRelease> & { make_latest?: MakeLatest }

/** What a release needs when it is created, renamed or published. */
function identityOf(
  publication: Publication,
  tag: string,
  existing: GitHubRelease | undefined,
  isOld: boolean,
): Fields {
  const { release, access } = publication
  const { range } = release
  // A flag that came with the draft's former tag goes with it. One that a person set stays.
  const isFlagged = Boolean(existing?.prerelease) && !parseVersion(existing?.tag_name)?.prerelease
  const prerelease = Boolean(parseVersion(tag)?.prerelease || release.config.isPrerelease) || isFlagged
  const isNamedByHand =
    existing?.name && ![existing.tag_name, nameFor(release, existing.tag_name)].includes(existing.name)
  const isTagged = range.to.kind === 'tag' && range.to.name === tag
  return {
    name: isNamedByHand ? undefined : nameFor(release, tag),
    prerelease,
    // GitHub heeds this only in the request that publishes.
    make_latest: access.settings.draft
      ? undefined
      : latestOnPublishing(publication, tag, { isPrerelease: prerelease, isOld }),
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
  const {
    found: listed,
    twins,
    earlier,
    recent,
  } = await findRelease(github, release, range.version ?? release.next.version)
  // The listing may be stale, and a person may be typing.
  const existing = listed && (await github.get<GitHubRelease>(`/releases/${listed.id}`))
  if (!existing && !isWorthCreating(release)) return undefined
  if (existing && !existing.draft && (!range.version || existing.tag_name !== range.version)) return existing
  if (layoutOf(config).skipsEmptyReleases && release.listed.length === 0) return existing

  const tag = tagFor(release, existing)
  const isRolling = range.to.kind !== 'tag' && (existing?.draft ?? true) && access.settings.draft
  const options = mergeOptionsOf(publication, HTML_COMMENT)
  const meta = {
    ...options.meta,
    ...(isRolling && { branch: branchOf(release), suggested: range.version ? undefined : release.next.version }),
  }
  const place = config.foldReleaseBody ? 'folding' : 'below'
  // People publish a draft with a button, so its text already names the version.
  const notes = render({ ...publication, release: withVersion(release, tag) }, 'release')
  const { next, declined } = withEditsFrom(
    release,
    [...releasePullNotes(release), ...earlier],
    blocksFor(publication, notes),
  )
  const body = fitBody(publication, next, `the release ${tag}`, BODY_LIMIT, (blocks) =>
    updateBody(existing?.body ?? '', blocks, { ...options, meta, declined }, place),
  )
  showDryRun(publication, `the release ${tag}`, existing?.body ?? '', body)
  if (existing && twins.length > 0) {
    const others = twins.map(({ html_url }) => html_url).join(', ')
    access.log.warn(
      `There is more than one draft for ${tag}, as happens when two runs race. This run keeps ${existing.html_url}. Move any edits there and delete ${others}; a "concurrency" group prevents it.`,
    )
  }
  // Without tag_name, GitHub renames a draft to "untagged-…".
  const tag_name = existing?.immutable ? undefined : tag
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
        isImmutable: existing?.immutable,
        send: (more) => github.write<GitHubRelease>(method, path, { ...fields, ...more, tag_name, body }),
      }),
    )

  const { draft } = access.settings
  const isOld = isOldLine(release, tag, recent)
  if (draft && (existing?.draft ?? true) && tag !== existing?.tag_name) warnOfLatestDraft(publication, tag, isOld)
  if (!existing)
    return send(`create the ${draft ? 'draft ' : ''}release ${tag}`, 'POST', '/releases', {
      ...identityOf(publication, tag, undefined, isOld),
      draft,
    })
  const publishes = existing.draft && !draft
  const make_latest = await latestToCorrect(publication, existing)
  if (body === existing.body && tag === existing.tag_name && !publishes && !make_latest) return existing
  const isRetargeted = tag !== existing.tag_name || publishes || /^[\da-f]{40}$/.test(existing.target_commitish)
  const fields =
    existing.draft && isRetargeted
      ? { ...identityOf(publication, tag, existing, isOld), ...(publishes && { draft: false }) }
      : { make_latest }
  return (await send(`update the release ${tag}`, 'PATCH', `/releases/${existing.id}`, fields)) ?? existing
}

async function publishRelease(publication: Publication): Promise<Outputs> {
  const { client } = await publication.access.github()
  const written = await client.converge(() => writeRelease(publication))
  if (written?.immutable)
    publication.access.log.info(
      `The release ${written.tag_name} is immutable, so no file can be added to it. To attach files, upload them to a draft, and then run again with "draft: false".`,
    )
  return written
    ? { 'release-id': String(written.id), 'release-url': written.html_url, 'upload-url': written.upload_url }
    : {}
}

export const githubRelease: Destination = {
  publish: publishRelease,
  async readRegions(access, release) {
    const tag = release.range.version ?? release.next.version
    const { found, earlier } = await findRelease(await access.github(), release, tag)
    return [...findRegions(found?.body ?? ''), ...[...releasePullNotes(release), ...earlier].reverse()]
  },
}
