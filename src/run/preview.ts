// `preview`: the pipeline for work that is not merged yet, with the config and the style of its base.
//
// Reads that start together share a request to GitHub, so they come in four rounds:
// 1. the pull request, its comments, the config, the tags, and the folders where a changelog may be;
// 2. the previous release, the base's changelog and the configs of fragment tools;
// 3. the commits before that release, and the files that the pull request changes;
// 4. the changelog as those commits left it.

import { listChangelogs } from '../evidence/find-changelog.js'
import { filesAt } from '../evidence/read-files.js'
import { sparing } from '../history/github/few-requests.js'
import { readOwnComments } from '../history/github/open-pulls.js'
import type { Ends, Proposal } from '../history/proposal.js'
import { arrange } from '../notes/arrange.js'
import { withProfile } from '../profiles/profiles.js'
import { keepComment } from '../publish/comment.js'
import { locateChangelog } from '../publish/files/changelog.js'
import { previewLines } from '../render/held-back.js'
import { inspectTemplate } from '../render/render.js'
import type { Config } from '../settings/config-schema.js'
import { readRange } from '../settings/range.js'
import { repositoryName } from '../settings/settings.js'
import type { Session } from './open-session.js'
import { compositionOf, previewOf, readFragmentsAhead, readProposalAhead } from './preview-pull.js'
import { learnFromBase, readTools } from './read-base.js'
import { findProposals } from './read-proposals.js'
import { type Choices, readChoices } from './read-request.js'
import type { Reporter } from './reporter.js'

/** The session of a run for the next release of the base, which publishes nothing. */
function atBase(session: Session, { baseSha, baseBranch }: Ends): Session {
  const ends = { to: baseSha, from: undefined, version: undefined, isEndGiven: true, branch: undefined, baseBranch }
  return { ...session, settings: { ...session.settings, ...ends, publish: [] } }
}

/** The second round of reading. Until the previous release is known, the base's files are read as if there were none. */
async function readBaseFiles(session: Session, { to, readTemplate }: Choices, config: Config, proposals: Proposal[]) {
  const early = { config, range: { to, family: '', releases: [], why: '' } }
  const [range, template, tools] = await Promise.all([
    readRange(session, { to }, withProfile(config)),
    readTemplate(),
    readTools(session, early),
    locateChangelog(session, early),
    ...proposals.map((proposal) => readFragmentsAhead(session, proposal)),
  ])
  if (template) inspectTemplate(template)
  const request = { config, range, template }
  return { request, changelog: await locateChangelog(session, request), ...tools }
}

export async function runPreview(given: Session, reporter: Reporter): Promise<void> {
  const { settings } = given
  if (settings.publish.length > 0)
    reporter.warn('A preview publishes nothing, so "publish" has no effect. Give it a step of its own.')
  const source = settings.source === 'github' ? sparing(given.source, await given.github()) : given.source
  const number = settings.preview.includes('comment') ? settings.pullRequest : undefined
  const { base: ends, reading } = await findProposals({ ...given, source })
  const session = atBase({ ...given, source }, ends)

  const { list } = filesAt(source, ends.baseSha)
  const [proposals, choices, known] = await Promise.all([
    reading,
    readChoices(session),
    number ? given.github().then((github) => readOwnComments(github, number)) : [],
    // Only so that the source has these folders when the changelog is looked for.
    listChangelogs(list, { folders: [], project: repositoryName(settings) }),
  ])
  const config = { ...choices.config, ...(proposals[0]?.pull.number && { lacksLabels: false }) }
  const { request, changelog, setups, findInUse } = await readBaseFiles(session, choices, config, proposals)
  const unstyled = { request, changelog, style: { config: { ...config, file: changelog?.path ?? config.file } } }
  const [base] = await Promise.all([
    learnFromBase(session, request, changelog, findInUse),
    ...proposals.map((proposal) => source.name === 'github' && readProposalAhead(session, unstyled, proposal, setups)),
  ])

  const each = await Promise.all(proposals.map((proposal) => previewOf(session, base, proposal)))
  const last = each.at(-1)
  if (!last) return reporter.info('The merge group has no commits.')
  const release = arrange({ ...last.contents, changes: each.flatMap(({ contents }) => contents.changes) })
  const composition = compositionOf(base, release)
  const result = { ...composition, notes: previewLines(composition) }
  reporter.previewed({ each, result, isRequired: settings.preview.includes('require') })
  if (number && proposals[0]?.pull.isOpen) await keepComment(session, { number, preview: last, config, known })
}
