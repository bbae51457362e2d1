// The destination `pull-request`: the body of a pull request.

import { findRegions, HTML_COMMENT, type MarkedRegion } from '../documents/merge/marker.js'
import { updateBody } from '../documents/merge/region.js'
import type { GitHubRepository } from '../history/github/repository.js'
import { render } from '../render/render.js'
import type { Outputs } from '../settings/options.js'
import { InputError } from '../shared/errors.js'
import { CITATION, CLOSING_WORD } from '../text/citations.js'
import { mapProse } from '../text/markdown.js'
import { showDryRun } from './dry-run.js'
import { releasePullNotes, withEditsFrom } from './earlier-notes.js'
import { blocksFor, type Destination, fitBody, mergeOptionsOf, type Publication, write } from './publication.js'

export interface GitHubPull {
  number: number
  body: string | null
  html_url: string
  state: string
  merged_at: string | null
  head: { sha: string }
}

const BODY_LIMIT = 65_536

/** `Fixes #1`, `**Closes:** <https://…/issues/1>`, `fixed [the crash](https://…/issues/1)` */
const CLOSING = new RegExp(
  String.raw`\b(${CLOSING_WORD})([*_:]{0,4}\s{0,4})(\[[^\]\n]{1,100}\]\(<?${CITATION}>?\)|<${CITATION}>|${CITATION})`,
  'gi',
)

/** "Fixes #1" in a body closes the issue when the pull request merges. "Fixes (#1)" only links to it. */
export const disarm = (text: string): string => text.replace(CLOSING, '$1$2($3)')

const linkMentions = (text: string, serverUrl: string): string =>
  mapProse(text, (prose) => prose.replace(/(?<![\w/[])@([A-Za-z\d][\w-]{0,38})/g, `[@$1](${serverUrl}/$1)`))

/** The body with the notes merged in. */
export function pullBody(
  publication: Publication,
  existing: string,
  notes: string,
  place: string,
  earlier: MarkedRegion[] = [],
): string {
  const { config, serverUrl } = publication.release
  const text = disarm(config.linkMentions ? linkMentions(notes, serverUrl) : notes)
  const { next, declined } = withEditsFrom(publication.release, earlier, blocksFor(publication, text))
  const merging = mergeOptionsOf(publication, HTML_COMMENT)
  const options = { ...merging, meta: { ...merging.meta, seen: publication.notesBranch?.seen }, declined }
  const body = fitBody(publication, next, place, BODY_LIMIT, (blocks) => updateBody(existing, blocks, options))
  showDryRun(publication, place, existing, body)
  return body
}

export async function updatePull(
  publication: Publication,
  github: GitHubRepository,
  number: number,
  notes: string,
  earlier?: MarkedRegion[],
): Promise<GitHubPull> {
  const pull = await github.get<GitHubPull>(`/pulls/${number}`)
  if (!pull) throw new InputError(`Pull request #${number} was not found in ${github.name}. Check "pull-request".`)
  const body = pullBody(publication, pull.body ?? '', notes, `pull request #${number}`, earlier)
  if (body !== pull.body)
    await write(publication, `update pull request #${number}`, 'pull-requests: write', () =>
      github.write('PATCH', `/pulls/${number}`, { body }),
    )
  return pull
}

async function publishPullRequest(publication: Publication): Promise<Outputs> {
  const { access } = publication
  const github = await access.github()
  const notes = render(publication, 'pull-request')
  if (!notes.trim()) return {}
  const pull = await github.client.converge(() =>
    updatePull(publication, github, access.settings.pullRequest ?? 0, notes, releasePullNotes(publication.release)),
  )
  return { 'pull-request-url': pull.html_url }
}

export const pullRequest: Destination = {
  publish: publishPullRequest,
  async readRegions(access) {
    const github = await access.github()
    const pull = await github.get<GitHubPull>(`/pulls/${access.settings.pullRequest}`)
    return findRegions(pull?.body ?? '')
  },
}
