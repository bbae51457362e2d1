// What the user asked for: the two ends, the config and the files that they name.

import { readVersionFile } from '../facts/from-files.js'
import { overlookedTag } from '../history/baseline.js'
import { chooseRange, type Range } from '../history/range.js'
import { type ResolvedRef, resolveRef } from '../history/refs.js'
import { isSameVersion, parseVersion } from '../history/version.js'
import { withProfile } from '../profiles/profiles.js'
import { mergeConfigs, readUserConfig } from '../settings/config.js'
import { type UserFile, UserFiles } from '../settings/user-files.js'
import { inspectTemplate, warmUpRenderer } from './lazy.js'
import type { Session } from './open-session.js'
import type { Request } from './request.js'

export async function readRequest({ settings, source, workspace, log, inBackground }: Session): Promise<Request> {
  source.warmUp?.()
  const ends = Promise.all([
    resolveRef(source, settings.to, 'to'),
    settings.from ? resolveRef(source, settings.from, 'from') : undefined,
  ])
  const filesAt = (revision: string): UserFiles =>
    new UserFiles(workspace, source, revision, [settings.config, settings.template, settings.edits, settings.check])
  // GitHub can answer for the config in the same request as for the refs. A wrong ref is still the error that shows.
  const reading = readUserConfig(settings, filesAt(source.name === 'github' ? settings.to : (await ends)[0].sha))
  reading.catch(() => {})
  const [to, from] = await ends
  const config = await reading
  const { versionFile, tagPattern, range: rules, startFrom, profile } = withProfile(config)

  const files = filesAt(to.sha)
  const read = (path: string | undefined, role: string): Promise<UserFile> | undefined =>
    path ? files.require(path, role) : undefined
  const [template, edits, toCheck, startList, version] = await Promise.all([
    read(config.template, 'template'),
    read(settings.edits, 'edits file'),
    read(settings.check, 'file to check'),
    read(startFrom, 'list (startFrom)'),
    settings.version ?? (versionFile && to.kind !== 'tag' ? readVersionFile(source, to, versionFile) : undefined),
  ])
  const facts = template && (await inspectTemplate(template))
  const { branch, baseBranch } = settings
  const rangeTo = (end: ResolvedRef): Promise<Range> =>
    chooseRange(source, {
      to: end,
      from,
      version,
      branch: end === to ? branch : undefined,
      baseBranch,
      tagPattern,
      cumulative: rules?.cumulative,
      draftsStable: settings.publish.includes('release'),
    })
  const asked = await rangeTo(to)
  // A version that is tagged has what its tag has, whatever has landed since.
  const tag =
    settings.version &&
    !settings.isEndGiven &&
    asked.releases.find((release) => isSameVersion(release, parseVersion(asked.version)))
  const range =
    tag && tag.tag !== to.name
      ? { ...(await rangeTo(await resolveRef(source, `refs/tags/${tag.tag}`, 'version'))), version: tag.tag }
      : asked
  const overlooked = !from && !tagPattern && !range.family && (await overlookedTag(source, range.releases[0]))
  if (overlooked)
    log.warn(
      `Only tags like v1.2.3 count as releases, but the recent ones are like ${overlooked}. Set "tag-pattern" to use those.`,
    )
  inBackground(warmUpRenderer(template, profile, settings.timing.headStartMs))
  return { range, config: mergeConfigs(config, { facts }), template, edits, toCheck, startList }
}
