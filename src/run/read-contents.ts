// From a range to its changes.

import { classifyUnits, findUnits, selectChanges } from '../changes/find-changes.js'
import { withEvidence } from '../evidence/evidence.js'
import { openingOf } from '../evidence/fragments/fragments.js'
import { withFragmentHeadings } from '../evidence/fragments/headings.js'
import type { Style } from '../evidence/house/style.js'
import { withPrecedent } from '../evidence/house/unwritten.js'
import { withAddedDocs } from '../facts/added-docs.js'
import { readStartList } from '../facts/start-list.js'
import { requireAncestor } from '../history/range.js'
import { addFileLists, probePaths, readHistory } from '../history/read-history.js'
import { chooseProfile } from '../notes/choose-profile.js'
import { asProjectName } from '../notes/prose/casing.js'
import type { RangeContents } from '../notes/release.js'
import { withProfile } from '../profiles/profiles.js'
import { warnOfIdlePaths, warnOfSwappedEnds } from '../settings/cautions.js'
import type { Request } from '../settings/request.js'
import { repositoryName } from '../settings/settings.js'
import type { Session } from './open-session.js'
import { readStyle } from './read-style.js'

export async function readContents(session: Session, request: Request, style?: Style): Promise<RangeContents> {
  const { source, settings, log } = session
  const { range, startList } = request
  log.progress('Reading the range')
  const [history, { config: own, why, form, precedent }] = await Promise.all([
    readHistory(source, startList ? { ...range, from: range.to } : range, settings.repository),
    style ?? readStyle(session, request),
  ])
  const first = withProfile(own)
  if (!startList) warnOfSwappedEnds(session, range, history)
  if (first.facts?.includes('migrations')) await addFileLists(source, history)
  const { units, notes } = startList
    ? await readStartList(source, history, startList)
    : { units: findUnits(history), notes: [] }
  const [untouched, { changes: described, fragments }] = await Promise.all([
    probePaths(source, history, first.paths ?? []),
    withEvidence(
      session,
      { range, history, config: first },
      classifyUnits(units, first),
      precedent?.isPartial ? undefined : precedent?.changelog?.path,
    ),
    warnOfIdlePaths(session, range, history, first.paths),
  ])
  const habitual = precedent ? withPrecedent(described, precedent, first, history.repository) : described
  // Learned sections have room for every kind, which is no wish to see them all.
  const changes = selectChanges(habitual, form ? { ...first, sections: request.config.sections } : first, untouched)

  const choice = first.standsForOthers ? chooseProfile(changes, range, first) : undefined
  const config = choice ? withProfile(own, choice.name) : first
  if (config.range?.ancestorOnly && !settings.from && !startList) requireAncestor(range, history.commits)
  return {
    config: form && !request.config.sections ? withFragmentHeadings(config, fragments) : config,
    profileWhy: choice?.why ?? why,
    house: form,
    range,
    history,
    changes: await withAddedDocs(
      source,
      { range, history, config },
      choice ? selectChanges(described, config, untouched) : changes,
    ),
    notes,
    fragments,
    summary: openingOf(fragments),
    date: settings.date ?? (range.to.kind === 'tag' ? range.to.date : new Date().toISOString()).slice(0, 10),
    project: config.project ?? asProjectName(repositoryName(settings)),
    serverUrl: settings.serverUrl,
  }
}
