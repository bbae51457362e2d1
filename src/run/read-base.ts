// What the base branch of a preview says: the style of its next release, and what contributors are to write.

import { findToolInUse, type ToolInUse } from '../evidence/fragments/in-use.js'
import { projectFiles } from '../evidence/fragments/project-files.js'
import { findSetups } from '../evidence/fragments/tools.js'
import { learnStyle, type Style } from '../evidence/house/style.js'
import { recentPast } from '../history/github/few-requests.js'
import { askedOfContributors, keepsOtherLook } from '../notes/required.js'
import { withProfile } from '../profiles/profiles.js'
import type { Request } from '../settings/request.js'
import type { Session } from './open-session.js'

export interface Base {
  request: Request
  style: Style
  changelog?: { path: string; text?: string }
  /** Contributors write their lines in the changelog, or else fragments for this tool. */
  wantsLines?: boolean
  tool?: ToolInUse
}

/** `known` are paths at which fragments have been. */
export async function readTools(session: Session, request: Request, known: string[] = []) {
  const project = projectFiles(session, request, known)
  const setups = await findSetups(project)
  return { setups, findInUse: () => findToolInUse(project, setups) }
}

/** Learns the style of a release into the changelog. From GitHub, the commits are read once, and only the last ones. */
async function learner(session: Session, { range }: Request, changelog: Base['changelog']) {
  const source =
    session.source.name === 'github' && range.from
      ? recentPast(session.source, await session.github(), range.from.sha, changelog?.path ?? '')
      : session.source
  return async (request: Request): Promise<Style> =>
    changelog || withProfile(request.config).learnsStyle
      ? learnStyle({ ...session, source }, request, changelog && { ...changelog, isWritten: true })
      : { config: request.config }
}

export async function learnFromBase(
  session: Session,
  request: Request,
  changelog: Base['changelog'],
  findInUse: () => Promise<ToolInUse | undefined>,
): Promise<Base> {
  const { config } = request
  const learn = await learner(session, request, changelog)
  const [seen, learned] = await Promise.all([findInUse(), learn(request)])
  const { precedent: past = {} } = learned
  const asked = askedOfContributors(past, changelog, seen, config)
  // A release may have left no trace of the tool but the fragments that it deleted.
  const fromPast = async () => (await readTools(session, request, [past.lastFragment ?? ''])).findInUse()
  const tool = asked === 'fragments' ? (seen ?? (await fromPast())) : undefined
  const wantsLines = asked === 'contributors'
  const base = { request, changelog, wantsLines, tool: tool && { ...tool, model: tool.model ?? past.lastFragment } }
  if (keepsOtherLook(config, wantsLines)) return { ...base, style: { config } }

  // Contributors write in the file's own form, whichever style the notes have elsewhere.
  const plain = {
    range: request.range,
    config: { ...config, profile: 'house', template: undefined, sections: undefined },
  }
  const isRestyled = wantsLines && !learned.form
  const style = isRestyled ? await learn(plain) : learned
  const precedent = {
    ...style.precedent,
    practice: asked ?? past.practice,
    changelog: changelog && { path: changelog.path, waiting: [] },
    isPartial: true,
  }
  return { ...base, request: isRestyled ? plain : request, style: { ...style, precedent } }
}
