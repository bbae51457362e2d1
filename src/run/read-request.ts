// What the user asked for: the two ends, the config and the files that they name.

import { guess } from '../evidence/scope/guess.js'
import { readVersionFile } from '../facts/from-files.js'
import { resolveRef } from '../history/refs.js'
import { withProfile } from '../profiles/profiles.js'
import { warnOfIdleFile, warnOfOverlookedTags } from '../settings/cautions.js'
import { readConfig } from '../settings/config.js'
import { mergeConfigs } from '../settings/merge-configs.js'
import { readRange } from '../settings/range.js'
import type { Request } from '../settings/request.js'
import { type UserFile, UserFiles } from '../settings/user-files.js'
import type { Session } from './open-session.js'

export type Choices = Awaited<ReturnType<typeof readChoices>>

export async function readChoices(session: Session) {
  const { settings, source, workspace } = session
  source.prefetch(settings.to)
  const ends = Promise.all([
    resolveRef(source, settings.to, 'to'),
    settings.from ? resolveRef(source, settings.from, 'from') : undefined,
  ])
  const named = [settings.config, settings.template, settings.edits, settings.check]
  const skipsCheckout = settings.preview.length > 0 && settings.isPrivileged
  const filesAt = (revision: string): UserFiles => new UserFiles(workspace, source, revision, named, skipsCheckout)
  // GitHub can answer for the config in the same request as for the refs. A wrong ref is still the error that shows.
  const reading = readConfig({
    ...session,
    files: filesAt(source.name === 'github' ? settings.to : (await ends)[0].sha),
  })
  reading.catch(() => {})
  const [end, from] = await ends
  const given = { to: end, config: await reading }
  const { to, config } = settings.whereabouts ? await guess(session, settings.whereabouts, given) : given
  const files = filesAt(to.sha)
  const read = (path: string | undefined, role: string): Promise<UserFile> | undefined =>
    path ? files.require(path, role) : undefined
  const readTemplate = () =>
    config.template === config.baseTemplate?.path ? config.baseTemplate : read(config.template, 'template')
  return { to, from, config, read, readTemplate }
}

export async function readRequest(session: Session): Promise<Request> {
  const { settings, source } = session
  const { to, from, config, read, readTemplate } = await readChoices(session)
  const resolved = withProfile(config)
  const { versionFile, tagPattern, startFrom } = resolved
  const [template, edits, toCheck, startList, version] = await Promise.all([
    readTemplate(),
    read(settings.edits, 'edits file'),
    read(settings.check, 'file to check'),
    read(startFrom, 'list (startFrom)'),
    settings.version ?? (versionFile && to.kind !== 'tag' ? readVersionFile(source, to, versionFile) : undefined),
  ])
  // Imported here, so that Handlebars loads with the pipeline and not before the first request.
  const facts = template && (await import('../render/render.js')).inspectTemplate(template)
  const range = await readRange(session, { to, from, version }, resolved)
  if (!from && !tagPattern) await warnOfOverlookedTags(session, range)
  warnOfIdleFile(session, resolved)
  return { range, config: mergeConfigs(config, { facts }), template, edits, toCheck, startList }
}
