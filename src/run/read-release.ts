// From a range to a release: reading, then the pure steps, then the extra facts.
import { basename } from 'node:path'
import { findUnits, selectChanges } from '../changes/find-changes.js'
import { type Component, gatherFacts } from '../facts/facts.js'
import { readStartList } from '../facts/start-list.js'
import { readFamily } from '../history/baseline.js'
import { openGitHubSource } from '../history/github/github-source.js'
import { chooseRange, type RangeRequest, requireAncestor } from '../history/range.js'
import { addFileLists, probePaths, readHistory } from '../history/read-history.js'
import { resolveRef } from '../history/refs.js'
import { arrange } from '../notes/arrange.js'
import type { Findings, Release } from '../notes/release.js'
import { withProfile } from '../profiles/profiles.js'
import type { Config } from '../settings/config-schema.js'
import { InputError } from '../shared/errors.js'
import { capitalize } from '../shared/text.js'
import type { Session } from './open-session.js'
import type { Request } from './read-request.js'

export async function survey(
  { source, settings, log }: Session,
  { range, config: own, startList }: Request,
): Promise<Findings> {
  const first = withProfile(own)
  log.progress('Reading the range')
  const history = await readHistory(source, startList ? { ...range, from: range.to } : range, settings.repository)
  if (settings.from && !startList && history.commits.length === 0 && range.from?.sha !== range.to.sha) {
    log.warn(
      `The range is empty, because ${settings.from} already has all of ${range.to.name}. Are "from" and "to" swapped?`,
    )
  }
  if (first.facts?.includes('migrations')) await addFileLists(source, history)
  const { units, notes } = startList
    ? await readStartList(source, history, startList)
    : { units: findUnits(history), notes: [] }
  const untouched = await probePaths(source, history, first.paths ?? [])
  const changes = selectChanges(units, first, untouched)

  const choice = first.choose?.(changes, range, first)
  const config = choice ? withProfile(own, choice.name) : first
  if (config.range?.ancestorOnly && !settings.from && !startList) requireAncestor(range, history.commits)
  return {
    config,
    profileWhy: choice?.why,
    range,
    history,
    changes: choice ? selectChanges(units, config, untouched) : changes,
    notes,
    date: settings.date ?? (range.to.kind === 'tag' ? range.to.date : new Date().toISOString()).slice(0, 10),
    project: config.project ?? capitalize(settings.repository?.split('/')[1] ?? basename(settings.workspace)),
    serverUrl: settings.serverUrl,
  }
}

async function readComponent(
  session: Session,
  config: Config,
  { repository, name, from, to }: NonNullable<Config['components']>[number],
): Promise<Component> {
  if (session.source.name === 'git')
    throw new InputError(
      `The component ${repository} can only be read from GitHub. Use "source: github", with a token that can read it.`,
    )
  const source = openGitHubSource((await session.github()).sibling(repository))
  const end = to ?? (await readFamily(source, undefined)).releases.find((release) => !release.prerelease)?.tag
  if (!end) throw new InputError(`The component ${repository} has no release tag. Give it a "to".`)
  const role = `components: ${repository}`
  const range = await chooseRange(source, {
    to: await resolveRef(source, end, role),
    from: from ? await resolveRef(source, from, role) : undefined,
  })
  const settings = { ...session.settings, repository, from }
  const findings = await survey({ ...session, source, settings }, { range, config: { ...config, paths: undefined } })
  return { name: name ?? repository.split('/')[1] ?? repository, release: arrange(findings) }
}

export async function complete(session: Session, findings: Findings): Promise<Release> {
  const { config } = findings
  const release = arrange(findings)
  const components = await Promise.all(
    (config.components ?? []).map((component) => readComponent(session, config, component)),
  )
  return { ...release, facts: await gatherFacts(session.source, release, components) }
}

/** An earlier release of the same repository, dated by its own tag. */
export async function composeRange(
  session: Session,
  config: Config,
  ends: Pick<RangeRequest, 'from' | 'to'>,
): Promise<Release> {
  const range = await chooseRange(session.source, { ...ends, tagPattern: config.tagPattern })
  const earlier = { ...session, settings: { ...session.settings, date: undefined } }
  return complete(earlier, await survey(earlier, { range, config }))
}
