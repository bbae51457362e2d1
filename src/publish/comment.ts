// The one comment that a preview keeps on a pull request.

import { digest } from '../documents/merge/refs.js'
import { Refusal } from '../history/github/failures.js'
import { type Comment, readOwnComments } from '../history/github/open-pulls.js'
import { type Preview, previewText } from '../report/preview.js'
import type { Access } from '../settings/access.js'
import type { Config } from '../settings/config-schema.js'
import { toLineFeeds } from '../shared/text.js'
import { remedyFor } from './publication.js'

export interface Commenting {
  number: number
  preview: Preview
  config: Config
  /** Our comments, as read at the start of the run. */
  known: Comment[]
}

/** Each package of a monorepo may have a step, and so a comment, of its own. */
const markerFor = ({ paths }: Config): string =>
  `<!-- release-notes:preview${paths?.length ? ` ${digest(paths.join(), 8)}` : ''} -->\n`

export async function keepComment(access: Access, { number, preview, config, known }: Commenting): Promise<void> {
  const { settings, log } = access
  const github = await access.github()
  const marker = markerFor(config)
  const body = marker + previewText([preview]).trimEnd()
  let attempts = 0

  async function step(): Promise<void> {
    // A write whose answer was lost may have landed.
    const comments = attempts++ === 0 ? known : await readOwnComments(github, number)
    const ours = comments.find((comment) => toLineFeeds(comment.body).startsWith(marker))
    if (ours ? toLineFeeds(ours.body).trimEnd() === body : preview.isQuiet) return
    const action = `${ours ? 'update the' : 'write a'} comment on #${number}`
    if (settings.dryRun) return log.info(`Dry run: would ${action}.`)
    if (ours) await github.write('PATCH', `/issues/comments/${ours.id}`, { body })
    else await github.write('POST', `/issues/${number}/comments`, { body })
    log.info(`Done: ${action}.`)
  }

  await github.client.converge(step).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
    const remedy = settings.readOnlyToken
      ? 'A run for a fork has a read-only token. To comment there too, run on pull_request_target.'
      : remedyFor(error, 'pull-requests: write', false)
    log.notice(
      `GitHub refused the comment on #${number} (${error.status}: ${error.detail}), so the preview is only in the job summary. ${remedy}`,
    )
  })
}
