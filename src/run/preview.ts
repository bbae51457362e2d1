// `preview`: the pipeline for work that is not merged yet, with the config and the style of its base.
//
// From GitHub it takes four rounds of reading: the pull request, the config and the tags; the files and the previous
// release; the commits before that release; and the changelog as they left it. Whatever is started together shares a request.

import { entriesIn } from '../documents/changelog/entries.js'
import { parseChangelog } from '../documents/changelog/parse.js'
import { listChangelogs } from '../evidence/find-changelog.js'
import { learnStyle, type Style } from '../evidence/house/style.js'
import { ENOUGH_LINES } from '../evidence/house/unwritten.js'
import { recentPast, sparing } from '../history/github/few-requests.js'
import { readOwnComments } from '../history/github/open-pulls.js'
import type { QueueGroup } from '../history/proposal.js'
import { arrange } from '../notes/arrange.js'
import { withProfile } from '../profiles/profiles.js'
import { keepComment } from '../publish/comment.js'
import { locateChangelog } from '../publish/files/changelog.js'
import { linesFor } from '../render/held-back.js'
import { inspectTemplate } from '../render/render.js'
import { readRange } from '../settings/range.js'
import type { Request } from '../settings/request.js'
import { repositoryName } from '../settings/settings.js'
import { dialectOf } from '../text/dialect.js'
import type { Session } from './open-session.js'
import { type Base, compositionOf, previewOf, readAhead } from './preview-pull.js'
import { findProposals } from './read-proposals.js'
import { readChoices } from './read-request.js'
import type { Reporter } from './reporter.js'

/** The session of a run for the next release of the base, which publishes nothing. */
function atBase(session: Session, { baseSha, baseBranch }: QueueGroup): Session {
  const ends = { to: baseSha, from: undefined, version: undefined, isEndGiven: true, branch: undefined, baseBranch }
  return { ...session, settings: { ...session.settings, ...ends, publish: [] } }
}

/** Without a release to learn from, the lines that wait show who writes them. */
function hasWaitingLines({ path, text = '' }: { path: string; text?: string }): boolean {
  const changelog = parseChangelog(text, dialectOf(path, text))
  const pending = changelog.sections.filter(({ isPending }) => isPending)
  return (
    !text.includes('release-notes:start') &&
    pending.flatMap(({ body }) => entriesIn(body, changelog)).length >= ENOUGH_LINES
  )
}

/** The style of a release into the project's changelog, and whether contributors are to write there. */
async function readBase(session: Session, request: Request): Promise<Base> {
  const { source } = session
  const { config, range } = request
  const file = await locateChangelog(session, request)
  if (!file && !withProfile(config).learnsStyle) return { request, style: { config } }
  const recent =
    source.name === 'github' && range.from
      ? recentPast(source, await session.github(), range.from.sha, file?.path ?? '')
      : source
  const learn = (asked: Request): Promise<Style> =>
    learnStyle({ ...session, source: recent }, asked, file && { ...file, isWritten: true })
  const learned = await learn(request)
  const { practice: past, earlyShare = 0 } = learned.precedent ?? {}
  // Where a release only adds the lines that were forgotten, the preview is there to ask for them.
  const isByContributors = past ? earlyShare >= 0.5 : file && hasWaitingLines(file)
  const practice = isByContributors ? 'contributors' : past
  const wantsLines = Boolean(file) && (practice === 'contributors' || config.unwritten === 'suggest')
  // Contributors write in the file's own form, whichever style the notes have elsewhere.
  const isRestyled = wantsLines && !learned.form
  const plain = {
    ...request,
    template: undefined,
    config: { ...config, profile: 'house', template: undefined, sections: undefined },
  }
  const style = isRestyled ? await learn(plain) : learned
  const precedent = {
    ...style.precedent,
    practice,
    changelog: file && { path: file.path, waiting: [] },
    isPartial: true,
  }
  // Who has release-drafter's categories publishes those, unless contributors write the changelog.
  const isDrafted = config.categories?.length && !wantsLines && !config.profile
  return {
    request: isRestyled ? plain : request,
    style: isDrafted ? { config } : { ...style, precedent },
    file,
    wantsLines,
  }
}

export async function runPreview(given: Session, reporter: Reporter): Promise<void> {
  const { settings } = given
  if (settings.publish.length > 0)
    reporter.warn('A preview publishes nothing, so "publish" has no effect. Give it a step of its own.')
  const source = settings.source === 'github' ? sparing(given.source, await given.github()) : given.source
  const number = settings.preview.includes('comment') ? settings.pullRequest : undefined
  const { base: ends, reading } = await findProposals({ ...given, source })
  const session = atBase({ ...given, source }, ends)

  const list = (folder: string): Promise<string[]> => source.listFolder(ends.baseSha, folder)
  const [proposals, choices, known] = await Promise.all([
    reading,
    readChoices(session),
    number ? given.github().then((github) => readOwnComments(github, number)) : [],
    listChangelogs(list, { folders: [], project: repositoryName(settings) }),
  ])
  const { to, readTemplate } = choices
  const config = { ...choices.config, ...(proposals[0]?.pull.number && { lacksLabels: false }) }
  const early = { config, range: { to, family: '', releases: [], why: '' } }
  const readRequest = async (): Promise<Request> => {
    const [range, template] = await Promise.all([readRange(session, { to }, withProfile(config)), readTemplate()])
    if (template) inspectTemplate(template)
    return { config, range, template }
  }
  const [base] = await Promise.all([
    readRequest().then((request) => readBase(session, request)),
    ...(source.name === 'github'
      ? [locateChangelog(session, early), ...proposals.map((each) => readAhead(session, early, each))]
      : []),
  ])

  const each = await Promise.all(proposals.map((proposal) => previewOf(session, base, proposal)))
  const last = each.at(-1)
  if (!last) return reporter.info('The merge group has no commits.')
  const release = arrange({ ...last.contents, changes: each.flatMap(({ contents }) => contents.changes) })
  const composition = compositionOf(base, release)
  const result = { ...composition, notes: linesFor(composition, release.listed) }
  reporter.previewed({ each, result, isRequired: settings.preview.includes('require') })
  if (number && proposals[0]?.pull.isOpen) await keepComment(session, { number, preview: last, config, known })
}
